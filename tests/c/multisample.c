// Multisample renderbuffers (GL 2.1, 3.2.1 and 4.1.3, and EXT_framebuffer_multisample).
#include "framebuffers.h"
#include "multisampling.h"

static GLuint multisample_framebuffer(GLenum format) {
	GLuint name = color_framebuffer(format, 4);
	attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 4);
	return name;
}

// resolved fills the framebuffer, and returns the mean of a pixel's samples.
static Color resolved(GLuint framebuffer) {
	fill_window(0);
	blit_all(framebuffer, 0, GL_COLOR_BUFFER_BIT);
	Color mean = pixel_at(5, 5);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	return mean;
}

TEST(a_slanted_edge_covers_pixels_in_part) {
	static const GLenum formats[] = {GL_RGBA8, GL_RG8, GL_RGB10_A2, GL_RGBA16F, GL_RGB32F};
	for (int i = 0; i < COUNT(formats); i++) {
		describe_case("format %#x", formats[i]);
		GLuint framebuffer = multisample_framebuffer(formats[i]);
		EXPECT_EQ(get_integer(GL_SAMPLE_BUFFERS), 1);
		EXPECT_EQ(get_integer(GL_SAMPLES), 4);
		draw_slanted_edge();
		blit_all(framebuffer, 0, GL_COLOR_BUFFER_BIT);
		expect_smooth_line(pixel_at);
	}
}

TEST(the_line_where_triangles_cut_through_each_other_is_smooth) {
	GLuint framebuffer = multisample_framebuffer(GL_RGBA8);
	draw_crossing_triangles();
	blit_all(framebuffer, 0, GL_COLOR_BUFFER_BIT);
	expect_smooth_line(pixel_at);
}

TEST(with_multisampling_off_a_pixel_is_covered_whole_or_not_at_all) {
	GLuint framebuffer = multisample_framebuffer(GL_RGBA8);
	glPushAttrib(GL_MULTISAMPLE_BIT);
	glDisable(GL_MULTISAMPLE);
	draw_slanted_edge();
	glPopAttrib();
	EXPECT(glIsEnabled(GL_MULTISAMPLE));
	blit_all(framebuffer, 0, GL_COLOR_BUFFER_BIT);
	EXPECT_EQ(count_pixels((Color){RED}), 640); // the area under the line
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS - 640);
}

TEST(samples_survive_blits_and_mirroring) {
	GLuint copy = multisample_framebuffer(GL_RGBA8), mirror = multisample_framebuffer(GL_RGBA8);
	GLuint drawn = multisample_framebuffer(GL_RGBA8);
	draw_crossing_triangles();
	glBindFramebuffer(GL_FRAMEBUFFER, copy);
	clear_to(GREEN);
	blit_all(drawn, copy, GL_DEPTH_BUFFER_BIT);
	glEnable(GL_DEPTH_TEST);
	glDepthFunc(GL_GREATER);
	glColor4f(RED);
	glRectf(0, 0, 64, 64); // which passes at the samples where the red triangle was nearer
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, mirror);
	glBlitFramebuffer(0, 0, 64, 64, 64, 64, 0, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, mirror);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
	glBlitFramebuffer(0, 0, 64, 64, 64, 64, 0, 0, GL_COLOR_BUFFER_BIT, GL_LINEAR);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	expect_smooth_line(pixel_at);
}

TEST(a_blit_gives_every_sample_the_source_pixel) {
	clear_to(.2, .4, .6, .8);
	GLuint framebuffer = multisample_framebuffer(GL_RGBA8);
	blit_all(0, framebuffer, GL_COLOR_BUFFER_BIT);
	glColorMask(1, 0, 0, 0);
	EXPECT_COLOR(resolved(framebuffer), 1, .4, .6, .8);
}

TEST(sample_coverage_keeps_a_share_and_its_inverse_the_rest) {
	GLuint framebuffer = multisample_framebuffer(GL_RGBA8);
	glEnable(GL_SAMPLE_COVERAGE);
	for (float share = 0; share <= 1; share += .25) {
		clear_to(BLUE);
		glSampleCoverage(share, GL_FALSE);
		glColor4f(RED);
		EXPECT_COLOR(resolved(framebuffer), share, 0, 1 - share, 1);
		glSampleCoverage(share, GL_TRUE);
		glColor4f(GREEN);
		EXPECT_COLOR(resolved(framebuffer), share, 1 - share, 0, 1);
	}
	glSampleCoverage(7, GL_TRUE);
	EXPECT_STATE(GL_SAMPLE_COVERAGE_VALUE, 1);
	EXPECT_STATE(GL_SAMPLE_COVERAGE_INVERT, GL_TRUE);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	glColor4f(WHITE);
	EXPECT_COLOR(filled(), WHITE); // with no multisample buffer it has no effect
}

TEST(alpha_becomes_coverage_and_then_one) {
	GLuint framebuffer = multisample_framebuffer(GL_RGBA8);
	glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
	for (float alpha = 0; alpha <= 1; alpha += .25) {
		glColor4f(1, 0, 0, alpha);
		clear_to(BLACK);
		glDisable(GL_SAMPLE_ALPHA_TO_ONE);
		EXPECT_COLOR(resolved(framebuffer), alpha, 0, 0, alpha * alpha);
		glEnable(GL_SAMPLE_ALPHA_TO_ONE);
		EXPECT_COLOR(resolved(framebuffer), alpha, 0, 0, alpha);
	}
}

TEST(pixel_rectangles_are_subject_to_coverage_too) {
	GLuint framebuffer = multisample_framebuffer(GL_RGBA8);
	glEnable(GL_SAMPLE_COVERAGE);
	glSampleCoverage(.25, GL_FALSE);
	glWindowPos2i(0, 0);
	glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, VEC(WHITE));
	glDisable(GL_SAMPLE_COVERAGE);
	glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
	glWindowPos2i(1, 0);
	glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, VEC(1, 1, 1, .5));
	blit_all(framebuffer, 0, GL_COLOR_BUFFER_BIT);
	EXPECT_COLOR(pixel_at(0, 0), .25, .25, .25, .25);
	EXPECT_COLOR(pixel_at(1, 0), .5, .5, .5, .25);
}

TEST(only_a_blit_reads_a_multisample_object) {
	multisample_framebuffer(GL_RGBA8);
	EXPECT_ERROR(pixel_at(0, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCopyPixels(0, 0, 1, 1, GL_COLOR), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, 1, 0), GL_INVALID_OPERATION);
}
