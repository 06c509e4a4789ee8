// Points and lines that are narrower than a pixel, and points that fade (GL 2.1, 3.3, 3.4 and 3.13).
#include "framebuffers.h"
#include "programs.h"

static GLuint use_multisampling(GLenum format) {
	use_window_coordinates();
	return color_framebuffer(format, 4);
}

// take_sum returns the sum of a framebuffer's resolved pixels, and clears it. For white, red is the area drawn.
static Color take_sum(GLuint framebuffer) {
	static Color pixels[ALL_PIXELS];
	if (framebuffer)
		blit_all(framebuffer, 0, GL_COLOR_BUFFER_BIT);
	glReadPixels(0, 0, WINDOW_SIZE, WINDOW_SIZE, GL_RGBA, GL_FLOAT, pixels);
	Color sum = {0};
	for (int i = 0; i < ALL_PIXELS; i++)
		sum.r += pixels[i].r, sum.a += pixels[i].a;
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	clear_to(BLACK);
	return sum;
}

static void draw_line(float width) {
	describe_case("width %g", width);
	glLineWidth(width);
	glBegin(GL_LINES);
	glVertex2f(10, 10.25);
	glVertex2f(50, 10.25);
	glEnd();
}

// The point lies at a pixel's centre, 2 from the eye once its x and y are taken away.
static void draw_point(float size) {
	describe_case("size %g", size);
	glPointSize(size);
	glMatrixMode(GL_PROJECTION);
	glLoadIdentity();
	glOrtho(-20.5, WINDOW_SIZE - 20.5, -20.5, WINDOW_SIZE - 20.5, 1, 3);
	glMatrixMode(GL_MODELVIEW);
	glLoadIdentity();
	glBegin(GL_POINTS);
	glVertex3f(0, 0, -2);
	glEnd();
}

// expect_point checks the area that a white point covers, and its alpha.
static void expect_point(GLuint framebuffer, float area, float alpha) {
	Color sum = take_sum(framebuffer);
	EXPECT_NEAR(sum.r, area, .03 * area);
	EXPECT_NEAR(sum.a / sum.r, alpha, COLOR_TOLERANCE);
}

static const float widths[] = {.01, .5, .9, 1, 1.5, 3};

TEST(a_multisampled_line_is_at_least_one_wide) {
	GLuint framebuffer = use_multisampling(GL_RGBA8);
	for (int i = 0; i < COUNT(widths); i++) {
		draw_line(widths[i]);
		EXPECT_NEAR(take_sum(framebuffer).a, 40 * fmax(widths[i], 1), .5);
		EXPECT_STATE(GL_LINE_WIDTH, widths[i]);
	}
}

TEST(a_smooth_line_is_at_least_one_wide) {
	EXPECT_STATE(GL_SMOOTH_LINE_WIDTH_RANGE, 1);
	use_window_coordinates();
	glEnable(GL_LINE_SMOOTH);
	for (int i = 0; i < COUNT(widths); i++) {
		draw_line(widths[i]);
		EXPECT_NEAR(take_sum(0).a, 40 * fmax(widths[i], 1), .5);
	}
}

TEST(a_small_point_of_any_kind_is_one_wide) {
	EXPECT_STATE(GL_SMOOTH_POINT_SIZE_RANGE, 1);
	glEnable(GL_POINT_SMOOTH);
	draw_point(.25);
	expect_point(0, 1, 1);
	GLuint framebuffer = use_multisampling(GL_RGBA8);
	glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 0);
	draw_point(.25);
	expect_point(framebuffer, 1, 1);
	glEnable(GL_POINT_SPRITE);
	draw_point(.25);
	expect_point(framebuffer, 1, 1);
}

TEST(a_multisampled_point_fades_below_the_threshold) {
	static const GLenum formats[] = {GL_RGBA8, GL_RGBA16F};
	const float pi = acos(-1);
	for (int i = 0; i < COUNT(formats); i++) {
		GLuint framebuffer = use_multisampling(formats[i]);
		glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 1);
		draw_point(.5);
		expect_point(framebuffer, 1, .25);
		glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 16);
		draw_point(12);
		expect_point(framebuffer, pi * 8 * 8, .75 * .75);
		draw_point(20);
		expect_point(framebuffer, pi * 10 * 10, 1);
	}
}

TEST(the_size_that_fades_is_attenuated_and_clamped) {
	GLuint framebuffer = use_multisampling(GL_RGBA8);
	glEnable(GL_POINT_SPRITE);
	glColor4f(1, 1, 1, .8);
	glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 8);
	glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, VEC(0, 0, 1));
	draw_point(8);
	expect_point(framebuffer, 64, .8 * .5 * .5);
	glPointParameterf(GL_POINT_SIZE_MIN, 6);
	draw_point(8);
	expect_point(framebuffer, 64, .8 * .75 * .75);
}

TEST(points_of_shaders_fade_before_alpha_becomes_coverage) {
	GLuint framebuffer = use_multisampling(GL_RGBA8);
	glEnable(GL_POINT_SPRITE);
	glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 8);
	use_glsl("void main() { gl_Position = ftransform(); gl_PointSize = 4.; }", "void main() { gl_FragColor = vec4(1); }");
	draw_point(6);
	expect_point(framebuffer, 64, .75 * .75);
	glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
	draw_point(6);
	expect_point(framebuffer, 64, .25);
	glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
	glEnable(GL_SAMPLE_ALPHA_TO_ONE);
	draw_point(6);
	expect_point(framebuffer, 64 * .25, 1);
}

TEST(nothing_fades_without_multisampling) {
	glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 8);
	draw_point(3);
	expect_point(0, 9, 1);
	GLuint framebuffer = use_multisampling(GL_RGBA8);
	glDisable(GL_MULTISAMPLE);
	draw_point(3);
	expect_point(framebuffer, 9, 1);
}
