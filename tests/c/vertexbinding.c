// Formats of attributes apart from their buffers (ARB_vertex_attrib_binding), and what else OpenGL ES 2.0 has
// (ARB_ES2_compatibility).
#include "programs.h"

static const char VERTEX[] = "#version 330\n"
                             "layout(location = 0) in vec2 position; layout(location = 1) in vec4 color; out vec4 c;"
                             "void main() { gl_Position = vec4(position, 0, 1); c = color; }";
static const char FRAGMENT[] = "#version 330\n in vec4 c; out vec4 o; void main() { o = c; }";

// The buffer has a green colour, and then a triangle that covers the window, each of whose vertices is red.
static const GLfloat DATA[] = {0, 1, 0, 1, -1, -1, 1, 0, 0, 1, 3, -1, 1, 0, 0, 1, -1, 3, 1, 0, 0, 1};

static GLuint start(const void *data, GLsizeiptr size) {
	GLuint array, buffer;
	use_glsl(VERTEX, FRAGMENT);
	glGenVertexArrays(1, &array);
	glBindVertexArray(array);
	glGenBuffers(1, &buffer);
	glBindBuffer(GL_ARRAY_BUFFER, buffer);
	glBufferData(GL_ARRAY_BUFFER, size, data, GL_STATIC_DRAW);
	glEnableVertexAttribArray(0);
	glEnableVertexAttribArray(1);
	return buffer;
}

static Color drawn(void) {
	glClear(GL_COLOR_BUFFER_BIT);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	return pixel_at(9, 9);
}

static GLint binding_value(GLenum name, GLuint binding) {
	GLint value = -1;
	glGetIntegeri_v(name, binding, &value);
	return value;
}

CORE_TEST(attributes_follow_their_bindings) {
	GLuint buffer = start(DATA, sizeof DATA);
	glVertexAttribFormat(0, 2, GL_FLOAT, GL_FALSE, 0);
	glVertexAttribFormat(1, 4, GL_FLOAT, GL_FALSE, 8);
	glVertexAttribBinding(0, 5);
	glVertexAttribBinding(1, 5);
	glBindVertexBuffer(5, buffer, 16, 24);
	EXPECT_COLOR(drawn(), 1, 0, 0, 1);

	glBindVertexBuffer(6, buffer, 0, 0); // With a stride of 0, all vertices share the first element.
	glVertexAttribBinding(1, 6);
	glVertexAttribFormat(1, 4, GL_FLOAT, GL_FALSE, 0);
	EXPECT_COLOR(drawn(), 0, 1, 0, 1);

	glBindVertexBuffer(6, buffer, 0, 16);
	glVertexBindingDivisor(6, 1);
	EXPECT_COLOR(drawn(), 0, 1, 0, 1);

	glDeleteBuffers(1, &buffer);
	EXPECT_EQ(binding_value(GL_VERTEX_BINDING_BUFFER, 5), 0);
	EXPECT_COLOR(drawn(), 0, 0, 0, 0);
}

CORE_TEST(a_pointer_sets_the_format_and_the_attributes_own_binding) {
	GLuint buffer = start(DATA, sizeof DATA);
	EXPECT_EQ(binding_value(GL_VERTEX_BINDING_STRIDE, 3), 16);
	glVertexAttribBinding(3, 7);
	glVertexAttribPointer(3, 3, GL_SHORT, GL_FALSE, 0, (void *)8);
	GLint binding = -1;
	glGetVertexAttribiv(3, GL_VERTEX_ATTRIB_BINDING, &binding);
	EXPECT_EQ(binding, 3);
	EXPECT_EQ(binding_value(GL_VERTEX_BINDING_BUFFER, 3), buffer);
	EXPECT_EQ(binding_value(GL_VERTEX_BINDING_OFFSET, 3), 8);
	EXPECT_EQ(binding_value(GL_VERTEX_BINDING_STRIDE, 3), 6);
}

CORE_TEST(bad_bindings_are_refused) {
	EXPECT_ERROR(glVertexAttribBinding(0, 0), GL_INVALID_OPERATION);
	GLuint buffer = start(DATA, sizeof DATA);
	EXPECT_ERROR(glBindVertexBuffer(get_integer(GL_MAX_VERTEX_ATTRIB_BINDINGS), buffer, 0, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindVertexBuffer(0, buffer, -1, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindVertexBuffer(0, buffer, 0, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindVertexBuffer(0, buffer + 1, 0, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glVertexAttribFormat(0, 4, GL_FLOAT, GL_FALSE, get_integer(GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET) + 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glVertexAttribIFormat(0, 4, GL_FLOAT, 0), GL_INVALID_ENUM);
}

CORE_TEST(fixed_point_has_16_bits_of_fraction) {
	enum { ONE = 1 << 16 };
	const GLfixed data[] = {-ONE, -ONE, 3 * ONE, -ONE, -ONE, 3 * ONE, ONE / 4, ONE / 2, -ONE, ONE};
	start(data, sizeof data);
	glVertexAttribPointer(0, 2, GL_FIXED, GL_FALSE, 0, NULL);
	glVertexAttribPointer(1, 4, GL_FIXED, GL_TRUE, 0, (void *)24);
	glVertexAttribDivisor(1, 1);
	EXPECT_COLOR(drawn(), .25, .5, 0, 1);
}

CORE_TEST(a_draw_buffer_needs_no_image) {
	GLuint framebuffer, renderbuffer;
	glGenFramebuffers(1, &framebuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glGenRenderbuffers(1, &renderbuffer);
	glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB565, 4, 4);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, renderbuffer);
	glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT3});
	glReadBuffer(GL_COLOR_ATTACHMENT2);
	EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
	glClearColor(1, 0, 1, 0);
	glClear(GL_COLOR_BUFFER_BIT);
	EXPECT_ERROR(pixel_at(0, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), GL_INVALID_OPERATION);
	glReadBuffer(GL_COLOR_ATTACHMENT1);
	EXPECT_COLOR(pixel_at(0, 0), 1, 0, 1, 1);
	EXPECT_EQ(get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), GL_UNSIGNED_BYTE);
}

CORE_TEST(the_compiler_has_single_precision_and_no_binaries) {
	GLint range[2], precision;
	glGetShaderPrecisionFormat(GL_FRAGMENT_SHADER, GL_LOW_FLOAT, range, &precision);
	EXPECT(range[0] == 127 && range[1] == 127 && precision == 23);
	EXPECT_ERROR(glGetShaderPrecisionFormat(GL_GEOMETRY_SHADER, GL_LOW_INT, range, &precision), GL_INVALID_ENUM);
	EXPECT_ERROR(glShaderBinary(0, NULL, 0, NULL, 0), GL_INVALID_ENUM);
	EXPECT_EQ(4 * get_integer(GL_MAX_VERTEX_UNIFORM_VECTORS), get_integer(GL_MAX_VERTEX_UNIFORM_COMPONENTS));
	glClearDepthf(.25);
	EXPECT_EQ(4 * get_float(GL_DEPTH_CLEAR_VALUE), 1);
}
