// Buffer textures (GL 3.3, 3.8.7, and ARB_texture_buffer_object).
#include "lookups.h"

// attach_buffer binds a new buffer, which the bound buffer texture reads.
static GLuint attach_buffer(GLenum internal, GLsizeiptr size, const void *data) {
	GLuint buffer;
	glGenBuffers(1, &buffer);
	glBindBuffer(GL_TEXTURE_BUFFER, buffer);
	glBufferData(GL_TEXTURE_BUFFER, size, data, GL_DYNAMIC_DRAW);
	glTexBuffer(GL_TEXTURE_BUFFER, internal, buffer);
	return buffer;
}

CORE_TEST(the_format_says_how_the_bytes_make_texels) {
	GLuint buffer = attach_buffer(GL_RG8UI, 7, (const GLubyte[]){1, 2, 3, 4, 255, 0, 7});
	EXPECT_INTS(evaluate("usamplerBuffer", "texelFetch(s, 1)"), 3, 4, 0, 1);
	EXPECT_INTS(evaluate("usamplerBuffer", "textureSize(s)"), 3);
	EXPECT_INTS(evaluate("usamplerBuffer", "texelFetch(s, 3)"), 0, 0, 0, 1);
	glTexBuffer(GL_TEXTURE_BUFFER, GL_R8, buffer);
	EXPECT_COLOR(evaluate("samplerBuffer", "texelFetch(s, 4)").color, 1, 0, 0, 1);
	glTexBuffer(GL_TEXTURE_BUFFER, GL_R32I, buffer);
	EXPECT_INTS(evaluate("isamplerBuffer", "texelFetch(s, 0)"), 0x04030201, 0, 0, 1);
}

TEST(a_compatibility_profile_has_the_legacy_formats) {
	EXPECT_EQ(get_integer(GL_TEXTURE_BUFFER_FORMAT_ARB), GL_LUMINANCE8);
	GLuint buffer = attach_buffer(GL_LUMINANCE_ALPHA32F_ARB, 8, (const GLfloat[]){2, -3});
	EXPECT_COLOR(evaluate("samplerBuffer", "texelFetch(s, 0)").color, 2, 2, 2, -3);
	glTexBuffer(GL_TEXTURE_BUFFER, GL_INTENSITY32F_ARB, buffer);
	EXPECT_COLOR(evaluate("samplerBuffer", "texelFetch(s, 1)").color, -3, -3, -3, -3);
}

CORE_TEST(without_a_whole_texel_every_fetch_gives_zeros) {
	EXPECT_INTS(evaluate("isamplerBuffer", "texelFetch(s, 0)"), 0);
	attach_buffer(GL_RGBA32I, 15, "fifteen letters");
	EXPECT_INTS(evaluate("isamplerBuffer", "texelFetch(s, 1 << 26)"), 0);
	EXPECT_INTS(evaluate("isamplerBuffer", "textureSize(s)"), 0);
}

CORE_TEST(each_draw_sees_the_buffer_as_it_then_is) {
	for (int i = 0; i < COUNT(STAGES); i++) {
		describe_case("stage %#x", STAGES[i]);
		new_texture(GL_TEXTURE_BUFFER);
		GLuint buffer = attach_buffer(GL_R32I, 8, (const GLint[]){0, 10});
		draw_to_integers();
		use_expression(STAGES[i], "isamplerBuffer", "ivec2(texelFetch(s, 1).x, textureSize(s))");
		draw_value(0);
		glBufferSubData(GL_TEXTURE_BUFFER, 4, 4, (const GLint[]){11});
		draw_value(1);
		glBufferSubData(GL_TEXTURE_BUFFER, 0, 8, (const GLint[]){0, 12});
		draw_value(2);
		((GLint *)glMapBuffer(GL_TEXTURE_BUFFER, GL_WRITE_ONLY))[1] = 13;
		glUnmapBuffer(GL_TEXTURE_BUFFER);
		draw_value(3);
		((GLint *)glMapBufferRange(GL_TEXTURE_BUFFER, 0, 8, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT))[1] = 14;
		glUnmapBuffer(GL_TEXTURE_BUFFER);
		draw_value(4);
		glBufferData(GL_TEXTURE_BUFFER, 12, (const GLint[]){0, 15, 0}, GL_STATIC_DRAW);
		draw_value(5);
		glDeleteBuffers(1, &buffer); // The texture keeps it.
		draw_value(6);
		for (int x = 0; x < 7; x++)
			EXPECT_INTS(value_at(x), x < 6 ? 10 + x : 15, x < 5 ? 2 : 3);
	}
}

CORE_TEST(a_draw_reads_what_transform_feedback_wrote_before_it) {
	GLuint buffer = attach_buffer(GL_R32I, 4, (const GLint[]){1}), writer = glCreateProgram();
	glAttachShader(writer, compiled(GL_VERTEX_SHADER, "#version 330\nflat out int n; void main() { n = 2; }"));
	glTransformFeedbackVaryings(writer, 1, (const char *[]){"n"}, GL_INTERLEAVED_ATTRIBS);
	glLinkProgram(writer);
	glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
	draw_to_integers();
	GLuint reader = use_expression(GL_FRAGMENT_SHADER, "isamplerBuffer", "texelFetch(s, 0).x");
	draw_value(0);

	glUseProgram(writer);
	glEnable(GL_RASTERIZER_DISCARD);
	glBeginTransformFeedback(GL_POINTS);
	glDrawArrays(GL_POINTS, 0, 1);
	glEndTransformFeedback();
	glDisable(GL_RASTERIZER_DISCARD);

	glUseProgram(reader);
	draw_value(1);
	EXPECT_INTS(value_at(0), 1);
	EXPECT_INTS(value_at(1), 2);
}

CORE_TEST(the_texels_end_at_the_limit) {
	GLint limit = get_integer(GL_MAX_TEXTURE_BUFFER_SIZE);
	EXPECT(limit >= 128 << 20);
	attach_buffer(GL_R8I, limit + 1, NULL);
	glBufferSubData(GL_TEXTURE_BUFFER, limit - 1, 2, (const GLbyte[]){5, 6});
	EXPECT_INTS(evaluate("isamplerBuffer", "ivec3(textureSize(s), texelFetch(s, textureSize(s) - 1).x, texelFetch(s, textureSize(s)).x)"), limit, 5, 0);
}

CORE_TEST(queries_describe_the_buffer) {
	EXPECT_EQ(level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_R8);
	GLuint texture = new_texture(GL_TEXTURE_BUFFER), buffer = attach_buffer(GL_RG16F, 40, NULL);
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_BUFFER), texture);
	EXPECT_EQ(get_integer(GL_TEXTURE_BUFFER), buffer);
	EXPECT_EQ(level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_BUFFER_DATA_STORE_BINDING), buffer);
	EXPECT_EQ(level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 10);
	EXPECT_EQ(level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_GREEN_TYPE), GL_FLOAT);
	EXPECT_ERROR(level_parameter(GL_TEXTURE_BUFFER, 1, GL_TEXTURE_WIDTH), GL_INVALID_VALUE);
	glTexBuffer(GL_TEXTURE_BUFFER, GL_R8, 0);
	EXPECT_EQ(get_integer(GL_TEXTURE_BUFFER_DATA_STORE_BINDING), 0);
}

CORE_TEST(errors) {
	static const GLenum refused[] = {GL_RGBA, GL_RGB8, GL_RGB32F, GL_RGBA4, GL_RGB10_A2UI, GL_R8_SNORM, GL_DEPTH_COMPONENT32F, GL_ALPHA8};
	for (int i = 0; i < COUNT(refused); i++)
		EXPECT_ERROR(glTexBuffer(GL_TEXTURE_BUFFER, refused[i], 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexBuffer(GL_TEXTURE_1D, GL_R8, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexBuffer(GL_TEXTURE_BUFFER, GL_R8, 77), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_BUFFER, 0, GL_R8, 1, 0, GL_RED, GL_FLOAT, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(GL_TEXTURE_BUFFER, GL_TEXTURE_MAX_LEVEL, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetTexImage(GL_TEXTURE_BUFFER, 0, GL_RED, GL_FLOAT, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_BUFFER), GL_INVALID_ENUM);
}
