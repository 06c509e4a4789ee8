// EGL images, and pbuffers that are bound to textures.
#include "../egl.h"
#include "../es.h"

void glEGLImageTargetTexture2DOES(GLenum target, EGLImage image);
void glEGLImageTargetRenderbufferStorageOES(GLenum target, EGLImage image);

static const GLubyte red[] = {255, 0, 0, 255}, green[] = {0, 255, 0, 255};

static EGLImage image_of(EGLenum target, uintptr_t name, const EGLint *list) {
	return eglCreateImageKHR(eglGetCurrentDisplay(), eglGetCurrentContext(), target, (EGLClientBuffer)name, list);
}

static GLuint new_texture(GLenum target) {
	GLuint texture;
	glGenTextures(1, &texture);
	glBindTexture(target, texture);
	return texture;
}

static void define_texel(const GLubyte *color) { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, color); }

// read_texture leaves the texture attached to the bound framebuffer.
static Color read_texture(GLuint texture) {
	GLuint framebuffer;
	glGenFramebuffers(1, &framebuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
	return pixel_at(0, 0);
}

static GLuint sibling_of(EGLImage image) {
	GLuint texture = new_texture(GL_TEXTURE_2D);
	glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image);
	return texture;
}

ES_TEST(siblings_share_texels_until_one_is_specified_again) {
	GLuint source = new_texture(GL_TEXTURE_2D);
	define_texel(red);
	EGLImage image = image_of(EGL_GL_TEXTURE_2D, source, NULL);
	GLuint sibling = sibling_of(image);
	EXPECT(eglDestroyImage(eglGetCurrentDisplay(), image));
	EXPECT_COLOR(read_texture(sibling), 1, 0, 0, 1);
	glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green);
	EXPECT_COLOR(read_texture(source), 0, 1, 0, 1);
	define_texel(red);
	EXPECT_COLOR(read_texture(source), 0, 1, 0, 1);
	EXPECT_COLOR(read_texture(sibling), 1, 0, 0, 1);
}

ES_TEST(an_image_reaches_a_context_that_shares_nothing) {
	EGLDisplay display = eglGetCurrentDisplay();
	EGLContext first = eglGetCurrentContext();
	glBindRenderbuffer(GL_RENDERBUFFER, 1);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
	EGLImage image = image_of(EGL_GL_RENDERBUFFER, 1, NULL);
	GLuint texture = sibling_of(image);

	REQUIRE(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, NULL, NULL, EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 2))));
	glBindRenderbuffer(GL_RENDERBUFFER, 1);
	glEGLImageTargetRenderbufferStorageOES(GL_RENDERBUFFER, image);
	glBindFramebuffer(GL_FRAMEBUFFER, 1);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
	glClearColor(0, 0, 1, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	EGLSyncKHR fence = eglCreateSyncKHR(display, EGL_SYNC_FENCE_KHR, NULL);

	REQUIRE(eglMakeCurrent(display, NULL, NULL, first));
	EXPECT(eglWaitSyncKHR(display, fence, 0));
	EXPECT_COLOR(read_texture(texture), 0, 0, 1, 1);
	EGLint status[2] = {0, -1};
	EXPECT_EQ(eglClientWaitSyncKHR(display, fence, 0, EGL_FOREVER_KHR), EGL_CONDITION_SATISFIED_KHR);
	EXPECT(eglGetSyncAttribKHR(display, fence, EGL_SYNC_STATUS_KHR, status) && status[0] == EGL_SIGNALED_KHR && status[1] == -1);
}

ES_TEST(a_slice_or_a_face_can_be_an_image) {
	GLuint volume = new_texture(GL_TEXTURE_3D);
	glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 0, 255, 0, 255, 0, 255});
	EXPECT_COLOR(read_texture(sibling_of(image_of(EGL_GL_TEXTURE_3D, volume, EGL_LIST(EGL_GL_TEXTURE_ZOFFSET, 1)))), 0, 1, 0, 1);
	EXPECT_EGL_ERROR(image_of(EGL_GL_TEXTURE_3D, volume, EGL_LIST(EGL_GL_TEXTURE_ZOFFSET, 2)), EGL_BAD_PARAMETER);
	GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
	for (int face = 0; face < 6; face++)
		glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, face == 5 ? green : red);
	EXPECT_COLOR(read_texture(sibling_of(image_of(EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, cube, NULL))), 0, 1, 0, 1);
}

ES_TEST(a_bad_source_or_image_is_refused) {
	GLuint texture = new_texture(GL_TEXTURE_2D);
	EXPECT_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, texture, NULL), EGL_BAD_PARAMETER);
	define_texel(red);
	EXPECT_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, 0, NULL), EGL_BAD_PARAMETER);
	EXPECT_EGL_ERROR(image_of(EGL_GL_TEXTURE_3D, texture, NULL), EGL_BAD_PARAMETER);
	EXPECT_EGL_ERROR(image_of(EGL_GL_RENDERBUFFER, texture, NULL), EGL_BAD_PARAMETER);
	EXPECT_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, texture, EGL_LIST(EGL_GL_TEXTURE_LEVEL, INT32_MAX)), EGL_BAD_MATCH);
	EGLImage image = image_of(EGL_GL_TEXTURE_2D, texture, NULL);
	EXPECT_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, texture, NULL), EGL_BAD_ACCESS);
	EXPECT_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_3D, image), GL_INVALID_ENUM);
	EXPECT(eglDestroyImageKHR(eglGetCurrentDisplay(), image));
	EXPECT_EGL_ERROR(eglDestroyImageKHR(eglGetCurrentDisplay(), image), EGL_BAD_PARAMETER);
	EXPECT_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image), GL_INVALID_VALUE);
}

ES_TEST(a_pbuffer_is_bound_to_one_texture_at_a_time) {
	EGLDisplay display = eglGetCurrentDisplay();
	EGLConfig config;
	EGLint count;
	REQUIRE(eglChooseConfig(display, EGL_LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_BIND_TO_TEXTURE_RGBA, 1), &config, 1, &count) && count);
	EXPECT_EGL_ERROR(eglBindTexImage(display, eglGetCurrentSurface(EGL_DRAW), EGL_BACK_BUFFER), EGL_BAD_MATCH);
	EXPECT_EGL_ERROR(eglCreatePbufferSurface(display, config, EGL_LIST(EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB)), EGL_BAD_MATCH);
	const EGLint *list = EGL_LIST(EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB, EGL_TEXTURE_TARGET, EGL_TEXTURE_2D);
	EGLSurface pbuffer = eglCreatePbufferSurface(display, config, list);
	REQUIRE(eglMakeCurrent(display, pbuffer, pbuffer, eglGetCurrentContext()));
	glClearColor(1, 0, 1, 0);
	glClear(GL_COLOR_BUFFER_BIT);
	GLuint texture = new_texture(GL_TEXTURE_2D);
	EXPECT(eglBindTexImage(display, pbuffer, EGL_BACK_BUFFER));
	EXPECT_EGL_ERROR(eglBindTexImage(display, pbuffer, EGL_BACK_BUFFER), EGL_BAD_ACCESS);
	EXPECT_COLOR(read_texture(texture), 1, 0, 1, 1);
	define_texel(red); // which releases the pbuffer
	EXPECT(eglBindTexImage(display, pbuffer, EGL_BACK_BUFFER));
	EXPECT(eglReleaseTexImage(display, pbuffer, EGL_BACK_BUFFER));
	EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

ES_TEST(an_external_texture_takes_only_an_image_and_cannot_repeat) {
	enum { EXTERNAL = 0x8D65, BINDING_EXTERNAL = 0x8D67, REQUIRED_UNITS = 0x8D68 }; // OES_EGL_image_external
	GLuint source = new_texture(GL_TEXTURE_2D);
	define_texel(green);
	GLuint external = new_texture(EXTERNAL);
	EXPECT_ERROR(glEGLImageTargetTexture2DOES(EXTERNAL, image_of(EGL_GL_TEXTURE_2D, source, NULL)), GL_NO_ERROR);
	glBindTexture(GL_TEXTURE_2D, 0);
	use_glsl("attribute vec4 position; void main() { gl_Position = position; }",
		"#extension GL_OES_EGL_image_external : require\n"
		"uniform samplerExternalOES image; void main() { gl_FragColor = texture2D(image, vec2(0.5)); }");
	use_corners();
	glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);
	EXPECT_EQ(get_integer(BINDING_EXTERNAL), external);
	GLint value = 0;
	EXPECT_EQ((glGetTexParameteriv(EXTERNAL, REQUIRED_UNITS, &value), value), 1);
	EXPECT_EQ((glGetTexParameteriv(EXTERNAL, GL_TEXTURE_WRAP_S, &value), value), GL_CLAMP_TO_EDGE);
	EXPECT_ERROR(glTexParameteri(EXTERNAL, GL_TEXTURE_WRAP_S, GL_REPEAT), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(EXTERNAL, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(EXTERNAL, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage2D(EXTERNAL, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexStorage2D(EXTERNAL, 1, GL_RGBA8, 1, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glGenerateMipmap(EXTERNAL), GL_INVALID_ENUM);
}
