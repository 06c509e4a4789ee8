// Indexed binding points, and when a uniform block sees its buffer change (GL 3.3, 2.9.1 and 2.11.4).
#include "feedback.h"

static GLint64 indexed(GLenum name, GLuint index) {
	GLint64 value = -1;
	glGetInteger64i_v(name, index, &value);
	return value;
}

CORE_TEST(a_range_is_bound_to_an_index_and_to_the_general_binding_point) {
	GLint alignment = get_integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT), last = get_integer(GL_MAX_UNIFORM_BUFFER_BINDINGS) - 1;
	GLuint buffer = bind_new_buffer(GL_ARRAY_BUFFER, 1024, NULL);
	glBindBufferRange(GL_UNIFORM_BUFFER, last, buffer, alignment, 5);
	EXPECT_EQ(get_integer(GL_UNIFORM_BUFFER_BINDING), buffer);
	EXPECT_ERROR(glBindBufferRange(GL_UNIFORM_BUFFER, last, buffer, 1, 16), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindBufferRange(GL_UNIFORM_BUFFER, last, buffer, -alignment, 16), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindBufferRange(GL_UNIFORM_BUFFER, last, buffer, 0, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, 0, 6), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindBufferBase(GL_UNIFORM_BUFFER, last + 1, buffer), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindBufferBase(GL_ARRAY_BUFFER, 0, buffer), GL_INVALID_ENUM);
	EXPECT_ERROR(indexed(GL_UNIFORM_BUFFER_START, last + 1), GL_INVALID_VALUE);
	EXPECT_EQ(indexed(GL_UNIFORM_BUFFER_BINDING, last), buffer);
	EXPECT_EQ(indexed(GL_UNIFORM_BUFFER_START, last), alignment);
	EXPECT_EQ(indexed(GL_UNIFORM_BUFFER_SIZE, last), 5);

	glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 1, buffer);
	EXPECT_EQ(indexed(GL_TRANSFORM_FEEDBACK_BUFFER_SIZE, 1), 0);
	glDeleteBuffers(1, &buffer);
	EXPECT_EQ(indexed(GL_UNIFORM_BUFFER_BINDING, last), 0);
	EXPECT_EQ(indexed(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 1), 0);
}

// use_block makes a program current that colours pixel (gl_VertexID, 0) with element 1 of a uniform block.
static void use_block(void) {
	bind_new_vertex_array();
	use_330(.vertex = "void main() { gl_Position = vec4((gl_VertexID + 0.5) / 32 - 1, 0.5 / 32 - 1, 0, 1); }",
		.fragment = "layout(std140) uniform Block { vec4 colors[2]; }; out vec4 color; void main() { color = colors[1]; }");
}

CORE_TEST(each_draw_sees_the_buffer_as_it_was_then_however_it_was_changed) {
	enum { SIZE = 32, SECOND = 16 };
	use_block();
	GLuint source = bind_new_buffer(GL_COPY_READ_BUFFER, 4, &(GLfloat){.4});
	GLuint buffer = bind_new_buffer(GL_UNIFORM_BUFFER, SIZE, (GLfloat[8]){[4] = .1});
	glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
	glDrawArrays(GL_POINTS, 0, 1);
	glBufferSubData(GL_UNIFORM_BUFFER, SECOND, 4, &(GLfloat){.2});
	glDrawArrays(GL_POINTS, 1, 1);
	*(GLfloat *)glMapBufferRange(GL_UNIFORM_BUFFER, SECOND, 4, GL_MAP_WRITE_BIT) = .3;
	glUnmapBuffer(GL_UNIFORM_BUFFER);
	glDrawArrays(GL_POINTS, 2, 1);
	glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_UNIFORM_BUFFER, 0, SECOND, 4);
	glDrawArrays(GL_POINTS, 3, 1);
	glBufferData(GL_UNIFORM_BUFFER, 1024, (GLfloat[256]){[4] = .5, [132] = .6}, GL_STREAM_DRAW);
	glDrawArrays(GL_POINTS, 4, 1);
	glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, 512, SIZE);
	glDrawArrays(GL_POINTS, 5, 1);
	glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
	glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, (void *)(512 + SECOND));
	glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
	glDrawArrays(GL_POINTS, 6, 1);
	glDeleteBuffers(2, (GLuint[]){source, buffer});
	for (int x = 0; x < 7; x++)
		EXPECT_COLOR(pixel_at(x, 0), (x % 6 + 1) / 10.f, 0, 0, 0);
}

// The specification leaves the values open, but ARB_robustness forbids reading other memory.
CORE_TEST(what_a_block_has_beyond_its_range_is_zero) {
	use_block();
	glClearColor(1, 1, 1, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glDrawArrays(GL_POINTS, 0, 1);
	GLuint buffer = bind_new_buffer(GL_UNIFORM_BUFFER, 32, (GLfloat[]){1, 1, 1, 1, 1, 1, 1, 1});
	glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, 0, 24);
	glDrawArrays(GL_POINTS, 1, 1);
	glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, 1024, 32);
	glDrawArrays(GL_POINTS, 2, 1);
	EXPECT_COLOR(pixel_at(0, 0), 0, 0, 0, 0);
	EXPECT_COLOR(pixel_at(1, 0), 1, 1, 0, 0);
	EXPECT_COLOR(pixel_at(2, 0), 0, 0, 0, 0);
}

CORE_TEST(a_change_reaches_whichever_stages_use_the_uniform_or_block) {
	bind_new_vertex_array();
	GLuint program = use_330(
		.vertex = "uniform float x, both; uniform Vertex { float y; };"
				  "void main() { gl_Position = vec4((vec2(x + both, y) + 0.5) / 32 - 1, 0, 1); }",
		.fragment = "uniform float both; uniform Fragment { float green; }; out vec4 color;"
					"void main() { color = vec4(both / 4, green, 1, 1); }");
	glUniformBlockBinding(program, glGetUniformBlockIndex(program, "Fragment"), 1);
	glBindBufferBase(GL_UNIFORM_BUFFER, 0, bind_new_buffer(GL_COPY_READ_BUFFER, 16, (GLfloat[4]){0}));
	glBindBufferBase(GL_UNIFORM_BUFFER, 1, bind_new_buffer(GL_COPY_WRITE_BUFFER, 16, (GLfloat[4]){0}));
	glDrawArrays(GL_POINTS, 0, 1);
	glUniform1f(uniform("x"), 1);
	glDrawArrays(GL_POINTS, 0, 1);
	glUniform1f(uniform("both"), 1);
	glDrawArrays(GL_POINTS, 0, 1);
	glBufferSubData(GL_COPY_READ_BUFFER, 0, 4, &(GLfloat){1});
	glDrawArrays(GL_POINTS, 0, 1);
	glBufferSubData(GL_COPY_WRITE_BUFFER, 0, 4, &(GLfloat){.5});
	glUniform1f(uniform("x"), 2);
	glDrawArrays(GL_POINTS, 0, 1);
	EXPECT_COLOR(pixel_at(0, 0), 0, 0, 1, 1);
	EXPECT_COLOR(pixel_at(1, 0), 0, 0, 1, 1);
	EXPECT_COLOR(pixel_at(2, 0), .25, 0, 1, 1);
	EXPECT_COLOR(pixel_at(2, 1), .25, 0, 1, 1);
	EXPECT_COLOR(pixel_at(3, 1), .25, .5, 1, 1);
}
