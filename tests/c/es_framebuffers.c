// The rules that OpenGL ES has for framebuffers, blits and read-back (ES 3.0, 4).
#include "es.h"

static GLenum status(void) { return glCheckFramebufferStatus(GL_FRAMEBUFFER); }

ES_TEST(only_some_formats_can_be_drawn_to) {
	static const GLenum refused[] = {GL_RGBA, GL_SRGB8, GL_RGB8UI, GL_RGB32F, GL_RGB9_E5, GL_R8_SNORM, GL_ALPHA8, GL_STENCIL_INDEX4};
	GLint initial = 0;
	glBindRenderbuffer(GL_RENDERBUFFER, 7);
	glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_INTERNAL_FORMAT, &initial);
	EXPECT_EQ(initial, GL_RGBA4);
	for (int i = 0; i < COUNT(refused); i++)
		EXPECT_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, refused[i], 1, 1), GL_INVALID_ENUM);

	glBindFramebuffer(GL_FRAMEBUFFER, 1);
	glBindTexture(GL_TEXTURE_2D, 1);
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, NULL);
	EXPECT_EQ(status(), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
	EXPECT_COLOR(shaded("vec4(1, 0.4, 0, 0.2)"), 1, .4, 0, .2);
	EXPECT_ERROR(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, 1, 0), GL_INVALID_ENUM);
}

ES_TEST(depth_and_stencil_must_be_one_image) {
	use_color_buffer(1, GL_RGBA8, 0);
	attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 8, 0);
	EXPECT_EQ(status(), GL_FRAMEBUFFER_COMPLETE);
	attach_storage(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 8, 0);
	EXPECT_EQ(status(), GL_FRAMEBUFFER_UNSUPPORTED);
}

ES2_TEST(es_2_needs_equal_sizes_and_has_one_target) {
	use_color_buffer(1, GL_RGB565, 0);
	attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 8, 0);
	EXPECT_EQ(status(), FRAMEBUFFER_INCOMPLETE_DIMENSIONS);
	EXPECT_ERROR(glBindFramebuffer(GL_READ_FRAMEBUFFER, 0), GL_INVALID_ENUM);
}

ES_TEST(integers_have_no_samples) {
	GLint counts = -1;
	glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA8UI, GL_NUM_SAMPLE_COUNTS, 1, &counts);
	EXPECT_EQ(counts, 0);
	glBindRenderbuffer(GL_RENDERBUFFER, 1);
	EXPECT_ERROR(glRenderbufferStorageMultisample(GL_RENDERBUFFER, 1, GL_RGBA8UI, 1, 1), GL_INVALID_OPERATION);
}

ES_TEST(a_window_has_a_back_buffer_and_an_object_its_attachments_in_order) {
	GLint bits = 0;
	EXPECT_EQ(get_integer(GL_DRAW_BUFFER0), GL_BACK);
	glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_BACK, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, &bits);
	EXPECT_EQ(bits, 8);
	EXPECT_ERROR(glDrawBuffers(1, (GLenum[]){GL_BACK}), GL_NO_ERROR);
	EXPECT_ERROR(glDrawBuffers(2, ((GLenum[]){GL_BACK, GL_NONE})), GL_INVALID_OPERATION);
	EXPECT_ERROR(glReadBuffer(GL_FRONT), GL_INVALID_ENUM);
	EXPECT_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_BACK_LEFT}), GL_INVALID_ENUM);
	glBindFramebuffer(GL_FRAMEBUFFER, 1);
	EXPECT_ERROR(glDrawBuffers(2, ((GLenum[]){GL_NONE, GL_COLOR_ATTACHMENT1})), GL_NO_ERROR);
	EXPECT_ERROR(glDrawBuffers(1, (GLenum[]){GL_COLOR_ATTACHMENT1}), GL_INVALID_OPERATION);
}

ES_TEST(srgb_is_encoded_until_that_is_disabled) {
	use_color_buffer(1, GL_SRGB8_ALPHA8, 0);
	EXPECT_COLOR(shaded("vec4(0.5)"), .735, .735, .735, .5);
	glDisable(GL_FRAMEBUFFER_SRGB);
	EXPECT_COLOR(shaded("vec4(0.5)"), .5, .5, .5, .5);
}

static void blit(GLuint from, GLuint to, int shift) {
	glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
	glBlitFramebuffer(0, 0, 2, 2, shift, 0, shift + 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

ES_TEST(a_blit_of_samples_only_resolves_them) {
	enum { SAMPLES = 1, SAME, OTHER };
	use_color_buffer(SAMPLES, GL_RGBA8, 4);
	use_color_buffer(SAME, GL_RGBA8, 0);
	use_color_buffer(OTHER, GL_RGBA4, 0);
	EXPECT_ERROR(blit(SAMPLES, SAME, 0), GL_NO_ERROR);
	EXPECT_ERROR(blit(SAMPLES, 0, 0), GL_NO_ERROR);
	EXPECT_ERROR(blit(SAME, OTHER, 1), GL_NO_ERROR);
	EXPECT_ERROR(blit(SAMPLES, SAME, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(blit(SAMPLES, OTHER, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(blit(SAME, SAMPLES, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(blit(SAME, SAME, 2), GL_INVALID_OPERATION);
}

ES_TEST(pixels_are_read_in_the_general_pair_or_the_buffers_own) {
	static const struct {
		GLenum internal, general_format, general_type, own_format, own_type;
	} cases[] = {
		{GL_RGB565, GL_RGBA, GL_UNSIGNED_BYTE, GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
		{GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_BYTE, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},
		{GL_RG16F, GL_RGBA, GL_FLOAT, GL_RG, GL_HALF_FLOAT},
		{GL_R8I, GL_RGBA_INTEGER, GL_INT, GL_RED_INTEGER, GL_BYTE},
	};
	GLfloat pixel[4];
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("case %d", i);
		use_color_buffer(1, cases[i].internal, 0);
		EXPECT_EQ(get_integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT), cases[i].own_format);
		EXPECT_EQ(get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), cases[i].own_type);
		EXPECT_ERROR(glReadPixels(0, 0, 1, 1, cases[i].own_format, cases[i].own_type, pixel), GL_NO_ERROR);
		EXPECT_ERROR(glReadPixels(0, 0, 1, 1, cases[i].general_format, cases[i].general_type, pixel), GL_NO_ERROR);
		EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT, pixel), GL_INVALID_OPERATION);
	}
}
