// Shaders and programs in OpenGL ES (ES 3.0, 2.12), and the extensions of its shading language.
#include "es.h"

#define PASS_POSITION "attribute vec4 position; void main() { gl_Position = position; }"
#define WRITE_WHITE "void main() { gl_FragColor = vec4(1); }"

static Color drawn(const char *vertex, const char *fragment) {
	use_glsl(vertex, fragment);
	use_corners();
	glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
	return pixel_at(0, 0);
}

ES_TEST(a_shader_without_a_version_is_glsl_es_100) {
	EXPECT_COLOR(drawn(PASS_POSITION, "void main() { gl_FragColor = vec4(GL_ES, __VERSION__ == 100, 0, 1); }"), 1, 1, 0, 1);
}

static void expect_version_300(void) {
	EXPECT_COLOR(drawn("#version 300 es\nin vec4 position; flat out uint bits; void main() { gl_Position = position; bits = 0xFFFFu; }",
		"#version 300 es\nflat in highp uint bits; out lowp vec4 color; void main() { color = unpackUnorm2x16(bits).xyyx; }"), 1, 0, 0, 1);
}

ES_TEST(glsl_es_300_runs) { expect_version_300(); }

TEST(glsl_es_300_runs_in_opengl_too) { expect_version_300(); }

ES_TEST(a_program_has_one_shader_for_each_stage) {
	GLuint program = glCreateProgram(), second = compiled(GL_VERTEX_SHADER, "void f() {}");
	glAttachShader(program, compiled(GL_VERTEX_SHADER, PASS_POSITION));
	EXPECT_ERROR(glAttachShader(program, second), GL_INVALID_OPERATION);
	glLinkProgram(program);
	EXPECT(!program_parameter(program, GL_LINK_STATUS));
	glAttachShader(program, compiled(GL_FRAGMENT_SHADER, WRITE_WHITE));
	glLinkProgram(program);
	EXPECT(program_parameter(program, GL_LINK_STATUS));
}

static void expect_transposing(GLenum error) {
	use_glsl("uniform mat2 m; void main() { gl_Position = vec4(m); }", WRITE_WHITE);
	EXPECT_ERROR(glUniformMatrix2fv(uniform("m"), 1, GL_TRUE, (GLfloat[]){1, 2, 3, 4}), error);
}

ES2_TEST(es2_cannot_transpose_a_uniform) { expect_transposing(GL_INVALID_VALUE); }

ES_TEST(es3_can_transpose_a_uniform) { expect_transposing(GL_NO_ERROR); }

ES_TEST(there_is_no_format_for_program_binaries) {
	GLuint program = linked(PASS_POSITION, WRITE_WHITE);
	GLenum format = 0;
	char binary[16] = "";
	EXPECT_EQ(get_integer(GL_NUM_PROGRAM_BINARY_FORMATS), 0);
	EXPECT_EQ(program_parameter(program, GL_PROGRAM_BINARY_LENGTH), 0);
	EXPECT_ERROR(glGetProgramBinary(program, sizeof binary, NULL, &format, binary), GL_INVALID_OPERATION);
	EXPECT_ERROR(glProgramBinary(program, format, binary, sizeof binary), GL_INVALID_ENUM);
}

ES_TEST(the_retrievable_hint_takes_effect_at_the_next_link) {
	GLuint program = linked(PASS_POSITION, WRITE_WHITE);
	EXPECT_ERROR(glProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, 2), GL_INVALID_VALUE);
	glProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
	EXPECT(!program_parameter(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT));
	glLinkProgram(program);
	EXPECT(program_parameter(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT));
}

ES2_TEST(the_secondary_color_is_the_second_source_of_blending) {
	glEnable(GL_BLEND);
	glBlendFunc(GL_SRC1_COLOR, GL_ZERO);
	EXPECT_COLOR(drawn(PASS_POSITION, "#extension GL_EXT_blend_func_extended : require\n"
		"void main() { gl_FragColor = vec4(0.5); gl_SecondaryFragColorEXT = vec4(1, 0.5, 0, 1); }"), .5, .25, 0, .5);
}

ES2_TEST(frag_depth_replaces_the_depth) {
	glEnable(GL_DEPTH_TEST);
	glClearDepthf(0.25);
	glClear(GL_DEPTH_BUFFER_BIT);
	EXPECT_COLOR(drawn(PASS_POSITION, WRITE_WHITE), 0, 0, 0, 0);
	EXPECT_COLOR(drawn(PASS_POSITION, "#extension GL_EXT_frag_depth : require\n"
		"void main() { gl_FragColor = vec4(1); gl_FragDepthEXT = 0.125; }"), 1, 1, 1, 1);
}

ES2_TEST(a_fragment_shader_can_choose_a_level) {
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[8]){0});
	glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0, 255});
	EXPECT_COLOR(drawn(PASS_POSITION, "#extension GL_EXT_shader_texture_lod : require\n"
		"uniform sampler2D map; void main() { gl_FragColor = texture2DLodEXT(map, vec2(0.5), 1.0); }"), 0, 1, 0, 1);
}

ES_TEST(the_limit_on_clip_planes_can_be_asked_for) { EXPECT(get_integer(GL_MAX_CLIP_PLANES) >= 6); }
