// Framebuffer objects and renderbuffers: names, attachments, completeness and queries
// (ARB_framebuffer_object, 4.4 and 6.1).
#include "framebuffers.h"

static GLint renderbuffer_parameter(GLenum name) {
	GLint value = -1;
	glGetRenderbufferParameteriv(GL_RENDERBUFFER, name, &value);
	return value;
}

TEST(binding_creates_an_object_and_deleting_unbinds_it) {
	GLuint names[2];
	glGenFramebuffers(2, names);
	EXPECT(!glIsFramebuffer(names[0]));
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, names[0]);
	EXPECT(glIsFramebuffer(names[0]));
	EXPECT_EQ(get_integer(GL_READ_FRAMEBUFFER_BINDING), 0);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, names[1]);
	glDeleteFramebuffers(1, &names[0]);
	EXPECT(!glIsFramebuffer(names[0]));
	EXPECT_EQ(get_integer(GL_DRAW_FRAMEBUFFER_BINDING), 0);
	EXPECT_EQ(get_integer(GL_READ_FRAMEBUFFER_BINDING), names[1]);
	GLuint renderbuffer = new_renderbuffer(GL_RGBA8, 0, 1, 1);
	EXPECT_EQ(get_integer(GL_RENDERBUFFER_BINDING), renderbuffer);
	glDeleteRenderbuffers(1, &renderbuffer);
	EXPECT(!glIsRenderbuffer(renderbuffer));
	EXPECT_EQ(get_integer(GL_RENDERBUFFER_BINDING), 0);
}

TEST(only_the_ext_commands_bind_names_of_the_programs_choosing) {
	EXPECT_ERROR(glBindFramebuffer(GL_FRAMEBUFFER, 7), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindRenderbuffer(GL_RENDERBUFFER, 7), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindFramebufferEXT(GL_RENDERBUFFER, 7), GL_INVALID_ENUM);
	EXPECT_ERROR(glBindRenderbufferEXT(GL_FRAMEBUFFER, 7), GL_INVALID_ENUM);
	glBindFramebufferEXT(GL_FRAMEBUFFER, 7);
	glBindRenderbufferEXT(GL_RENDERBUFFER, 7);
	EXPECT(glIsFramebufferEXT(7) && glIsRenderbufferEXT(7));
}

TEST(a_renderbuffer_reports_its_storage_and_keeps_it_after_an_error) {
	use_gl_version("2.1"); // ARB_internalformat_query changes the error for too many samples.
	EXPECT_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1), GL_INVALID_OPERATION);
	glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
	EXPECT_EQ(renderbuffer_parameter(GL_RENDERBUFFER_INTERNAL_FORMAT), GL_RGBA);
	EXPECT_EQ(renderbuffer_parameter(GL_RENDERBUFFER_RED_SIZE), 0);
	glRenderbufferStorageMultisample(GL_RENDERBUFFER, 1, GL_DEPTH24_STENCIL8, 5, 3);
	static const GLenum refused[] = {4, GL_COMPRESSED_RGB, GL_COMPRESSED_RED_RGTC1, GL_BGRA};
	for (int i = 0; i < COUNT(refused); i++)
		EXPECT_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, refused[i], 1, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, -1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, 1, get_integer(GL_MAX_RENDERBUFFER_SIZE) + 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glRenderbufferStorageMultisample(GL_RENDERBUFFER, 5, GL_RGBA, 1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA32F, 16384, 16384), GL_OUT_OF_MEMORY);
	EXPECT_ERROR(renderbuffer_parameter(GL_TEXTURE_WIDTH), GL_INVALID_ENUM);
	static const GLint wanted[][2] = {
		{GL_RENDERBUFFER_WIDTH, 5},       {GL_RENDERBUFFER_HEIGHT, 3},       {GL_RENDERBUFFER_SAMPLES, 4},
		{GL_RENDERBUFFER_DEPTH_SIZE, 24}, {GL_RENDERBUFFER_STENCIL_SIZE, 8}, {GL_RENDERBUFFER_RED_SIZE, 0},
		{GL_RENDERBUFFER_INTERNAL_FORMAT, GL_DEPTH24_STENCIL8},
	};
	for (int i = 0; i < COUNT(wanted); i++)
		EXPECT_EQ(renderbuffer_parameter(wanted[i][0]), wanted[i][1]);
}

CORE_TEST(from_version_3_the_selection_may_name_an_empty_attachment_point) {
	color_framebuffer(GL_RGBA8, 0);
	glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT0});
	glReadBuffer(GL_COLOR_ATTACHMENT2);
	EXPECT_STATUS(COMPLETE);
	clear_to(RED);
	EXPECT_ERROR(pixel_at(0, 0), GL_INVALID_OPERATION);
	EXPECT_COLOR(attachment_pixel(0, 0, 0), RED);
}

CORE_TEST(a_core_profile_has_no_auxiliary_buffers_and_clamps_no_output) {
	EXPECT_ERROR(glDrawBuffer(GL_AUX0), GL_INVALID_ENUM);
	EXPECT_ERROR(attachment_parameter(GL_AUX0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_INVALID_ENUM);
	EXPECT_EQ(attachment_parameter(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
	EXPECT_EQ(attachment_parameter(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), 24);
	glBlendColor(2, -1, 0, 0);
	EXPECT_STATE(GL_BLEND_COLOR, 2, -1, 0, 0);
}

TEST(each_rule_of_completeness_has_its_status) {
	use_gl_version("2.1");
	EXPECT_STATUS(COMPLETE);
	new_framebuffer();
	EXPECT_STATUS(INCOMPLETE_MISSING_ATTACHMENT);
	attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_STENCIL_INDEX8, 0);
	EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT, 0, 4);
	EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT, 4, 4);
	EXPECT_STATUS(COMPLETE);
	attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4);
	EXPECT_STATUS(INCOMPLETE_MULTISAMPLE);
	attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
	EXPECT_STATUS(COMPLETE);
	EXPECT_ERROR(pixel_at(0, 0), GL_INVALID_OPERATION);
	glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
	EXPECT_STATUS(INCOMPLETE_DRAW_BUFFER);
	glDrawBuffer(GL_COLOR_ATTACHMENT1);
	glReadBuffer(GL_COLOR_ATTACHMENT2);
	EXPECT_STATUS(INCOMPLETE_READ_BUFFER);
	glReadBuffer(GL_NONE);
	EXPECT_STATUS(COMPLETE);
	attach_texture(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT);
	EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
	EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE), 4);
	EXPECT_ERROR(EXPECT_EQ(glCheckFramebufferStatus(GL_TEXTURE_2D), 0), GL_INVALID_ENUM);
}

TEST(a_renderbuffer_may_have_shared_exponents_but_cannot_be_drawn_to) {
	EXPECT_ERROR(color_framebuffer(GL_RGB9_E5, 0), GL_NO_ERROR);
	EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
}

TEST(an_incomplete_framebuffer_is_neither_drawn_nor_read) {
	new_framebuffer();
	attach_texture(GL_RGBA8);
	clear_to(RED);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 0, GL_RGBA, GL_FLOAT, NULL);
	GLubyte pixel[4] = {0};
	EXPECT_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
	EXPECT_ERROR(glRectf(0, 0, 1, 1), GL_INVALID_FRAMEBUFFER_OPERATION);
	EXPECT_ERROR(glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel), GL_INVALID_FRAMEBUFFER_OPERATION);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel), GL_INVALID_FRAMEBUFFER_OPERATION);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, 1, 0), GL_INVALID_FRAMEBUFFER_OPERATION);
	EXPECT_ERROR(glBlitFramebuffer(0, 0, 1, 1, 1, 1, 2, 2, 0, GL_NEAREST), GL_INVALID_FRAMEBUFFER_OPERATION);
}

TEST(bad_attachments_change_nothing) {
	EXPECT_ERROR(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0), GL_INVALID_OPERATION);
	new_framebuffer();
	const GLenum target = GL_FRAMEBUFFER, point = GL_COLOR_ATTACHMENT0;
	GLuint volume = new_texture(GL_TEXTURE_3D), flat = attach_texture(GL_RGBA8);
	EXPECT_ERROR(glFramebufferRenderbuffer(target, point, GL_RENDERBUFFER, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glFramebufferTexture2D(target, point, GL_TEXTURE_2D, 9, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glFramebufferTexture2D(target, point, GL_TEXTURE_CUBE_MAP_POSITIVE_X, flat, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glFramebufferTexture2D(target, point, GL_TEXTURE_3D, volume, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glFramebufferTextureLayer(target, point, flat, 0, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glFramebufferTexture2D(target, point, GL_TEXTURE_2D, flat, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glFramebufferTexture2D(target, point, GL_TEXTURE_2D, flat, 15), GL_INVALID_VALUE);
	EXPECT_ERROR(glFramebufferTextureLayer(target, point, volume, 0, get_integer(GL_MAX_3D_TEXTURE_SIZE)), GL_INVALID_VALUE);
	EXPECT_ERROR(glFramebufferTexture2D(target, GL_BACK, GL_TEXTURE_2D, flat, 0), GL_INVALID_ENUM);
	EXPECT_EQ(attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), flat);
}

TEST(attachments_describe_themselves) {
	EXPECT_EQ(attachment_parameter(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
	EXPECT_EQ(attachment_parameter(GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
	EXPECT_EQ(attachment_parameter(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), 24);
	EXPECT_ERROR(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_INVALID_ENUM);
	new_framebuffer();
	const GLenum point = GL_COLOR_ATTACHMENT0, face = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y;
	EXPECT_EQ(attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), 0);
	EXPECT_ERROR(attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE), GL_INVALID_OPERATION);
	GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
	glTexImage2D(face, 2, GL_RG16F, 4, 4, 0, GL_RG, GL_FLOAT, NULL);
	glFramebufferTexture2D(GL_FRAMEBUFFER, point, face, cube, 2);
	EXPECT_EQ(attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE), face);
	EXPECT_EQ(attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), 2);
	EXPECT_EQ(attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_FLOAT);
	EXPECT_EQ(attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE), 16);
	EXPECT_EQ(get_integer(GL_GREEN_BITS), 16);
	EXPECT_EQ(get_integer(GL_BLUE_BITS) + get_integer(GL_DEPTH_BITS) + get_integer(GL_ACCUM_RED_BITS), 0);
	GLuint both = attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 0);
	EXPECT_EQ(attachment_parameter(GL_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), both);
	EXPECT_EQ(get_integer(GL_DEPTH_BITS), 32);
	EXPECT_ERROR(attachment_parameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), GL_INVALID_ENUM);
	attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0);
	EXPECT_ERROR(attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_INVALID_OPERATION);
}

TEST(deleting_an_image_detaches_it_only_from_the_bound_framebuffer) {
	GLuint unbound = new_framebuffer(), texture = attach_texture(GL_RGBA8);
	GLuint depth = attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT, 0);
	new_framebuffer();
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
	glClearDepth(.25);
	clear_to(GREEN);
	glDeleteTextures(1, &texture);
	glDeleteRenderbuffers(1, &depth);
	EXPECT_STATUS(INCOMPLETE_MISSING_ATTACHMENT);
	glBindFramebuffer(GL_FRAMEBUFFER, unbound);
	EXPECT_COLOR(pixel_at(3, 3), GREEN);
	EXPECT_NEAR(depth_at(3, 3), .25, 1e-6);
}

TEST(each_framebuffer_selects_among_its_own_buffers) {
	EXPECT_ERROR(glDrawBuffer(GL_COLOR_ATTACHMENT0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawBuffers(1, (GLenum[]){GL_FRONT}), GL_INVALID_ENUM);
	new_framebuffer();
	EXPECT_EQ(get_integer(GL_READ_BUFFER), GL_COLOR_ATTACHMENT0);
	EXPECT_ERROR(glReadBuffer(GL_FRONT), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawBuffer(GL_RED), GL_INVALID_ENUM);
	EXPECT_ERROR(glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT1}), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawBuffers(1, (GLenum[]){GL_COLOR_ATTACHMENT8}), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawBuffers(9, (GLenum[9]){GL_NONE}), GL_INVALID_VALUE);
	glNewList(1, GL_COMPILE);
	glDrawBuffers(2, (GLenum[]){GL_NONE, GL_COLOR_ATTACHMENT7});
	glEndList();
	glCallList(1);
	glPushAttrib(GL_COLOR_BUFFER_BIT);
	glDrawBuffer(GL_COLOR_ATTACHMENT2);
	EXPECT_EQ(get_integer(GL_DRAW_BUFFER1), GL_NONE);
	glPopAttrib();
	EXPECT_EQ(get_integer(GL_DRAW_BUFFER1), GL_COLOR_ATTACHMENT7);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	EXPECT_EQ(get_integer(GL_DRAW_BUFFER0), GL_FRONT);
}
