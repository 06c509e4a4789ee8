// glBlitFramebuffer (ARB_framebuffer_object, 4.3.3).
#include "framebuffers.h"

#include <GL/osmesa.h>

typedef struct {
	int x0, y0, x1, y1;
} Box;

static void blit(Box from, Box to, GLbitfield mask, GLenum filter) {
	glBlitFramebuffer(from.x0, from.y0, from.x1, from.y1, to.x0, to.y0, to.x1, to.y1, mask, filter);
}

// draw_ramps makes each pixel's red and green the coordinates of its centre, as fractions of the window.
static void draw_ramps(void) {
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++) {
		int right = i == 1 || i == 2, top = i >= 2;
		glColor3f(right, top, 0);
		glVertex2f(2 * right - 1, 2 * top - 1);
	}
	glEnd();
}

// ramp_from returns the ramp's value that a destination pixel gets along one axis, or NAN if it gets none.
static double ramp_from(int pixel, int from0, int from1, int to0, int to1, GLenum filter) {
	double share = (pixel + .5 - to0) / ((double)to1 - to0), x = from0 + share * ((double)from1 - from0);
	if (share < 0 || share > 1 || x < 0 || x > WINDOW_SIZE)
		return NAN;
	return (filter == GL_NEAREST ? floor(x) + .5 : fmax(.5, fmin(x, WINDOW_SIZE - .5))) / WINDOW_SIZE;
}

// No destination centre in these falls on the edge between two source pixels.
static const Box cases[][2] = {
	{{3, 5, 40, 30}, {10, 20, 47, 45}},  {{3, 5, 40, 30}, {10, 45, 47, 20}},   {{40, 5, 3, 30}, {10, 20, 47, 45}},
	{{40, 30, 3, 5}, {47, 45, 10, 20}},  {{-9, -7, 80, 90}, {-3, -2, 86, 95}}, {{-9, 90, 80, -7}, {-3, -2, 86, 95}},
	{{0, 0, 15, 9}, {2, 1, 62, 55}},     {{2, 1, 62, 61}, {30, 9, 10, 21}},    {{-5, 70, 10, 55}, {0, 0, 60, 60}},
	{{0, 0, 1, 1}, {INT32_MIN, 0, INT32_MAX, 9}}, {{5, 5, 5, 9}, {0, 0, 9, 9}},
};

static void expect_blits(GLuint source) {
	static Color got[WINDOW_SIZE][WINDOW_SIZE];
	GLuint destination = color_framebuffer(GL_RGBA16, 0);
	for (int i = 0; i < 2 * COUNT(cases); i++) {
		describe_case("case %d, filter %d", i / 2, i % 2);
		Box from = cases[i / 2][0], to = cases[i / 2][1];
		GLenum filter = i % 2 ? GL_LINEAR : GL_NEAREST;
		clear_to(BLUE);
		glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
		blit(from, to, GL_COLOR_BUFFER_BIT, filter);
		glBindFramebuffer(GL_READ_FRAMEBUFFER, destination);
		glReadPixels(0, 0, WINDOW_SIZE, WINDOW_SIZE, GL_RGBA, GL_FLOAT, got);
		for (int k = 0, right = true; k < ALL_PIXELS && right; k++) {
			int x = k % WINDOW_SIZE, y = k / WINDOW_SIZE;
			double r = ramp_from(x, from.x0, from.x1, to.x0, to.x1, filter), g = ramp_from(y, from.y0, from.y1, to.y0, to.y1, filter);
			bool untouched = isnan(r + g) || from.x0 == from.x1;
			right = untouched ? EXPECT_COLOR(got[y][x], BLUE) : EXPECT_COLOR_WITHIN(1. / 255, got[y][x], r, g, 0, 1);
		}
	}
}

TEST(blits_move_mirror_scale_and_clip) {
	GLuint source = color_framebuffer(GL_RGBA32F, 0);
	draw_ramps();
	expect_blits(source);
}

TEST(a_window_whose_rows_descend_blits_alike) {
	OSMesaPixelStore(OSMESA_Y_UP, 0);
	draw_ramps();
	expect_blits(0);
}

TEST(only_the_scissor_affects_a_blit_to_each_draw_buffer) {
	clear_to(GREEN);
	GLuint destination = color_framebuffer(GL_RGBA8, 0);
	attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA16F, 0);
	glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
	glEnable(GL_SCISSOR_TEST);
	glColorMask(0, 0, 0, 0);
	glEnable(GL_ALPHA_TEST);
	glAlphaFunc(GL_NEVER, 0);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
	for (int size = 32; size <= 64; size += 32) {
		glScissor(size / 2, 3, 5, 7);
		blit((Box){0, 0, size, size}, (Box){0, 0, 64, 64}, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_NEAREST);
	}
	glBindFramebuffer(GL_READ_FRAMEBUFFER, destination);
	for (int i = 0; i < 2; i++) {
		glReadBuffer(GL_COLOR_ATTACHMENT0 + i);
		EXPECT_EQ(count_pixels((Color){GREEN}), 2 * 5 * 7);
	}
}

static GLuint depth_stencil_framebuffer(GLenum depth_format) {
	GLuint name = color_framebuffer(GL_RGBA8, 0);
	attach_renderbuffer(GL_DEPTH_ATTACHMENT, depth_format, 0);
	attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0);
	return name;
}

TEST(depth_and_stencil_are_copied_exactly_and_only_as_masked) {
	static const GLbitfield masks[] = {GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT};
	glClearDepth(.7);
	glClearStencil(0xa5);
	glClear(masks[2]);
	GLuint source, got;
	glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &source);
	glDepthMask(GL_FALSE);
	glStencilMask(0);
	for (int i = 0; i < 12; i++) {
		describe_case("case %d", i);
		GLbitfield mask = masks[i % 3];
		GLuint destination = depth_stencil_framebuffer(GL_DEPTH_COMPONENT24);
		if (i / 3 % 2)
			attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0);
		glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
		blit((Box){0, 0, i < 6 ? 20 : 3, 20}, (Box){0, 0, 20, 20}, mask, GL_NEAREST);
		glBindFramebuffer(GL_READ_FRAMEBUFFER, destination);
		glReadPixels(19, 19, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &got);
		EXPECT_EQ(got, (mask & masks[0] ? source & ~0xffu : 0) | (mask & masks[1] ? 0xa5 : 0));
		EXPECT_EQ(stencil_at(20, 19), 0);
	}
}

TEST(drawing_goes_on_where_it_was_after_a_blit) {
	GLuint source = color_framebuffer(GL_RGBA8, 0);
	clear_to(RED);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
	glEnable(GL_DEPTH_TEST);
	clear_to(BLUE);
	glRectf(-1, -1, 0, 1);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
	blit((Box){0, 0, 1, 1}, (Box){0, 0, 64, 64}, GL_COLOR_BUFFER_BIT, GL_LINEAR);
	fill_window(.5);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
	EXPECT_COLOR(pixel_at(0, 0), RED);
	EXPECT_COLOR(pixel_at(63, 0), WHITE);
}

TEST(bad_blits_copy_nothing) {
	const Box all = {0, 0, 64, 64};
	clear_to(RED);
	GLuint multisample = color_framebuffer(GL_RGBA8, 4), destination = depth_stencil_framebuffer(GL_DEPTH_COMPONENT16);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
	EXPECT_ERROR(blit(all, all, GL_ACCUM_BUFFER_BIT, GL_NEAREST), GL_INVALID_VALUE);
	EXPECT_ERROR(blit(all, all, GL_COLOR_BUFFER_BIT, GL_NEAREST_MIPMAP_NEAREST), GL_INVALID_ENUM);
	EXPECT_ERROR(blit(all, all, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_LINEAR), GL_INVALID_OPERATION);
	EXPECT_ERROR(blit(all, all, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, multisample);
	EXPECT_ERROR(blit(all, (Box){0, 0, 64, 63}, GL_COLOR_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, destination);
	EXPECT_EQ(count_pixels((Color){BLACK}), ALL_PIXELS);
}
