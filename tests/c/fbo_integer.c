// Colour buffers of integers (GL 3.3, 4.1, 4.2.3 and 4.3.2, and EXT_texture_integer).
#include "framebuffers.h"
#include "programs.h"

#define EXPECT_INTEGERS(type, ...) EXPECT_BYTES(integers_at(type).values, ((const GLuint[]){__VA_ARGS__}), sizeof(Integers))

typedef struct {
	GLuint values[4];
} Integers;

static Integers integers_at(GLenum type) {
	Integers got = {{0}};
	glReadPixels(5, 5, 1, 1, GL_RGBA_INTEGER, type, got.values);
	return got;
}

// draw_integers fills the window with a colour that comes through a flat varying.
static void draw_integers(GLuint r, GLuint g, GLuint b, GLuint a) {
	use_glsl("#version 130\n uniform uvec4 u; flat out uvec4 v; void main() { v = u; gl_Position = gl_Vertex; }",
	         "#version 130\n flat in uvec4 v; out uvec4 color; void main() { color = v; }");
	glUniform4ui(uniform("u"), r, g, b, a);
	fill_window(0);
}

TEST(bits_that_would_be_strange_floats_reach_memory) {
	color_framebuffer(GL_RGBA32UI, 0);
	EXPECT(get_integer(GL_RGBA_INTEGER_MODE_EXT));
	EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_UNSIGNED_INT);
	glClearBufferuiv(GL_COLOR, 0, (const GLuint[]){0x7f800001, 0xffffffff, 1, 0x80000000});
	EXPECT_INTEGERS(GL_UNSIGNED_INT, 0x7f800001, 0xffffffff, 1, 0x80000000);
	glClearColorIuiEXT(0xff800001, 2, 0x7fffffff, 0);
	glClear(GL_COLOR_BUFFER_BIT);
	EXPECT_INTEGERS(GL_UNSIGNED_INT, 0xff800001, 2, 0x7fffffff, 0);
	draw_integers(0x80000000, 0x7f800001, 0xffffffff, 1);
	EXPECT_INTEGERS(GL_UNSIGNED_INT, 0x80000000, 0x7f800001, 0xffffffff, 1);
}

TEST(signed_buffers_keep_the_sign) {
	color_framebuffer(GL_RG16I, 0);
	glClearBufferiv(GL_COLOR, 0, (const GLint[]){-32768, 32767, 5, 5});
	EXPECT_INTEGERS(GL_INT, -32768, 32767, 0, 1);
	glClearColorIiEXT(-1, -2, 5, 5);
	glClear(GL_COLOR_BUFFER_BIT);
	EXPECT_INTEGERS(GL_INT, -1, -2, 0, 1);
}

TEST(nothing_that_needs_an_alpha_applies) {
	GLuint resolved = color_framebuffer(GL_RGBA8UI, 0), multisample = color_framebuffer(GL_RGBA8UI, 4);
	glEnable(GL_BLEND);
	glBlendFunc(GL_ZERO, GL_ZERO);
	glEnable(GL_ALPHA_TEST);
	glAlphaFunc(GL_NEVER, 0);
	glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
	glEnable(GL_SAMPLE_ALPHA_TO_ONE);
	glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
	draw_integers(255, 3, 2, 0);
	blit_all(multisample, resolved, GL_COLOR_BUFFER_BIT);
	EXPECT_INTEGERS(GL_UNSIGNED_INT, 255, 3, 2, 0);
}

TEST(masks_and_logical_operations_apply) {
	color_framebuffer(GL_RGBA16UI, 0);
	draw_integers(0xff00, 0xff00, 0xff00, 0xff00);
	glEnable(GL_COLOR_LOGIC_OP);
	glLogicOp(GL_XOR);
	glColorMask(1, 0, 1, 1);
	draw_integers(0x0ff0, 0x0ff0, 0xffff, 0);
	EXPECT_INTEGERS(GL_UNSIGNED_INT, 0xf0f0, 0xff00, 0x00ff, 0xff00);
}

TEST(a_buffer_beside_one_of_integers_still_blends) {
	color_framebuffer(GL_R32I, 0);
	attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
	glDrawBuffers(2, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
	use_glsl("#version 330 compatibility\n void main() { gl_Position = gl_Vertex; }",
	         "#version 330\n layout(location = 0) out int id; layout(location = 1) out vec4 color;"
	         "void main() { id = -7; color = vec4(.25); }");
	glEnable(GL_BLEND);
	glBlendFunc(GL_ONE, GL_ONE);
	fill_window(0);
	fill_window(0);
	EXPECT_INTEGERS(GL_INT, -7, 0, 0, 1);
	EXPECT_COLOR(attachment_pixel(1, 5, 5), .5, .5, .5, .5);
}

TEST(the_fixed_function_cannot_draw_integers) {
	color_framebuffer(GL_RGBA8I, 0);
	EXPECT_ERROR(glBegin(GL_POINTS), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBitmap(1, 1, 0, 0, 0, 0, (const GLubyte[4]){255}), GL_INVALID_OPERATION);
	EXPECT_ERROR(draw_integers(0, 0, 0, 0), GL_NO_ERROR);
	glUseProgram(0);
	EXPECT_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
}

CORE_TEST(a_blit_keeps_to_one_kind_and_does_not_filter) {
	GLuint from = color_framebuffer(GL_RGBA32UI, 0);
	glClearBufferuiv(GL_COLOR, 0, (const GLuint[]){1, 2, 0xffff, 4});
	EXPECT_ERROR(blit_all(from, color_framebuffer(GL_RGBA32I, 0), GL_COLOR_BUFFER_BIT), GL_INVALID_OPERATION);
	EXPECT_ERROR(blit_all(from, 0, GL_COLOR_BUFFER_BIT), GL_INVALID_OPERATION);
	EXPECT_ERROR(blit_all(0, from, GL_COLOR_BUFFER_BIT), GL_INVALID_OPERATION);
	GLuint to = color_framebuffer(GL_RGBA16UI, 0);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
	EXPECT_ERROR(glBlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_LINEAR), GL_INVALID_OPERATION);
	glBlitFramebuffer(0, 0, 2, 2, 8, 0, 0, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, to);
	EXPECT_INTEGERS(GL_UNSIGNED_INT, 1, 2, 0xffff, 4);
}
