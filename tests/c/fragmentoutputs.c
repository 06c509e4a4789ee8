// Where a fragment shader's outputs go: draw buffers, and the second source of blending (GL 3.3, 3.9.2 and 4.1.7).
#include "framebuffers.h"
#include "programs.h"

static const char vertex[] = "#version 330 compatibility\n void main() { gl_Position = gl_Vertex; }";

static void use_two_buffers(void) {
	color_framebuffer(GL_RGBA8, 0);
	attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
	glDrawBuffers(2, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
}

static void use_two_sources(void) {
	use_glsl(vertex, "#version 330\n layout(location = 0, index = 0) out vec4 a; layout(location = 0, index = 1) out vec4 b;"
	                 "void main() { a = vec4(1, 1, 1, .25); b = vec4(.2, .4, .6, .8); }");
	glEnable(GL_BLEND);
}

TEST(the_second_source_gives_factors) {
	static const struct {
		GLenum src, dst;
		Color want;
	} cases[] = {
		{GL_SRC1_COLOR, GL_ZERO, {.2, .4, .6, .2}},
		{GL_SRC1_ALPHA, GL_ZERO, {.8, .8, .8, .2}},
		{GL_ZERO, GL_ONE_MINUS_SRC1_COLOR, {.4, .3, .2, .1}},
		{GL_ZERO, GL_ONE_MINUS_SRC1_ALPHA, {.1, .1, .1, .1}},
		{GL_ZERO, GL_SRC_ALPHA_SATURATE, {.125, .125, .125, .5}},
	};
	use_two_sources();
	for (int i = 0; i < 2 * COUNT(cases); i++) {
		describe_case("case %d", i);
		color_framebuffer(i % 2 ? GL_RGBA32F : GL_RGBA8, 0);
		clear_to(.5, .5, .5, .5);
		glBlendFunc(cases[i / 2].src, cases[i / 2].dst);
		Color want = cases[i / 2].want;
		EXPECT_COLOR(filled(), want.r, want.g, want.b, want.a);
	}
}

TEST(a_second_source_limits_the_draw_buffers) {
	EXPECT_EQ(get_integer(GL_MAX_DUAL_SOURCE_DRAW_BUFFERS), 1);
	use_two_buffers();
	use_two_sources();
	glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ONE, GL_SRC1_ALPHA);
	EXPECT_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_NO_ERROR);
	glDrawBuffer(GL_COLOR_ATTACHMENT1);
	EXPECT_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_NO_ERROR);
}

TEST(a_buffer_with_no_output_is_left_alone) {
	use_two_buffers();
	clear_to(BLUE);
	use_glsl(vertex, "#version 330\n layout(location = 1) out vec4 a; layout(location = 5) out vec4 b;"
	                 "void main() { a = vec4(0, 1, 0, 1); b = vec4(1); }");
	fill_window(0);
	EXPECT_COLOR(attachment_pixel(0, 5, 5), BLUE);
	EXPECT_COLOR(attachment_pixel(1, 5, 5), GREEN);
}

TEST(gl_FragColor_goes_to_every_buffer) {
	use_two_buffers();
	use_glsl(NULL, "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
	fill_window(0);
	EXPECT_COLOR(attachment_pixel(0, 5, 5), GREEN);
	EXPECT_COLOR(attachment_pixel(1, 5, 5), GREEN);
}
