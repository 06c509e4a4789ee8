// What OpenGL 3 adds to multisampling: the sample mask, sample positions, centroids, and textures as attachments.
#include "framebuffers.h"
#include "programs.h"

static Color resolved_pixel(int x, int y) {
	GLuint multisample = get_integer(GL_DRAW_FRAMEBUFFER_BINDING);
	blit_all(multisample, 0, GL_COLOR_BUFFER_BIT);
	Color color = pixel_at(x, y);
	glBindFramebuffer(GL_FRAMEBUFFER, multisample);
	return color;
}

static void attach_multisample_texture(GLenum point, GLenum format, GLboolean fixed) {
	GLuint name = new_texture(GL_TEXTURE_2D_MULTISAMPLE);
	glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, format, WINDOW_SIZE, WINDOW_SIZE, fixed);
	glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D_MULTISAMPLE, name, 0);
}

TEST(the_mask_limits_draws_but_not_clears) {
	GLint mask;
	glGetIntegeri_v(GL_SAMPLE_MASK_VALUE, 0, &mask);
	EXPECT_EQ(mask, -1);
	EXPECT_ERROR(glSampleMaski(get_integer(GL_MAX_SAMPLE_MASK_WORDS), 0), GL_INVALID_VALUE);
	color_framebuffer(GL_RGBA8, 4);
	glSampleMaski(0, 0xf4);
	glEnable(GL_SAMPLE_MASK);
	clear_to(BLUE);
	fill_window(0);
	EXPECT_COLOR(resolved_pixel(5, 5), .25, .25, 1, 1);
	glDisable(GL_MULTISAMPLE);
	fill_window(0);
	EXPECT_COLOR(resolved_pixel(5, 5), WHITE);
}

TEST(each_sample_is_where_the_query_says) {
	GLfloat at[2];
	EXPECT_ERROR(glGetMultisamplefv(GL_SAMPLE_POSITION, 0, at), GL_INVALID_VALUE);
	new_framebuffer();
	attach_multisample_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, GL_TRUE);
	use_window_coordinates();
	glEnable(GL_SAMPLE_MASK);
	for (int i = 0; i < get_integer(GL_SAMPLES); i++) {
		glGetMultisamplefv(GL_SAMPLE_POSITION, i, at);
		glSampleMaski(0, 1 << i);
		glRectf(4.95 + at[0], 4.95 + at[1], 5.05 + at[0], 5.05 + at[1]);
		EXPECT_NEAR(resolved_pixel(5, 5).r, (i + 1) / 4., COLOR_TOLERANCE);
	}
	EXPECT_ERROR(glGetMultisamplefv(GL_SAMPLES, 0, at), GL_INVALID_ENUM);
}

TEST(a_centroid_lies_inside_the_primitive) {
	color_framebuffer(GL_RGBA8, 4);
	use_window_coordinates();
	use_glsl("#version 130\n centroid out float inside; out float center; void main() { inside = center = gl_Vertex.x; gl_Position = ftransform(); }",
	         "#version 130\n centroid in float inside; in float center; void main() { gl_FragColor = vec4(inside < 5.45, center < 5.45, 0, 1); }");
	glRectf(0, 0, 5.45, 9); // It covers two samples of column 5, but not the centre.
	EXPECT_COLOR(resolved_pixel(5, 2), .5, 0, 0, .5);
}

CORE_TEST(attachments_must_agree_on_fixed_locations) {
	new_framebuffer();
	attach_multisample_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, GL_FALSE);
	attach_multisample_texture(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, GL_FALSE);
	EXPECT_STATUS(COMPLETE);
	attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
	EXPECT_STATUS(INCOMPLETE_MULTISAMPLE);
	attach_multisample_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, GL_TRUE);
	EXPECT_STATUS(COMPLETE);
	attach_texture(GL_RGBA8);
	EXPECT_STATUS(INCOMPLETE_MULTISAMPLE);
}
