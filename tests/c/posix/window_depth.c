// Each size of depth buffer that a window system offers, with and without stencil.
#include "../egl.h"

enum { SIZE = 16 };

// for_each_config runs a check on a cleared pbuffer of each kind.
static void for_each_config(void (*check)(int bits, int stencil)) {
	Session s = start_egl(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT);
	EGLConfig configs[256];
	EGLint count, bits, stencil, samples, kinds = 0;
	REQUIRE(eglChooseConfig(s.display, EGL_LIST(EGL_SURFACE_TYPE, 0, EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 1), configs, COUNT(configs), &count));
	for (int i = 0; i < count; i++) {
		eglGetConfigAttrib(s.display, configs[i], EGL_DEPTH_SIZE, &bits);
		eglGetConfigAttrib(s.display, configs[i], EGL_STENCIL_SIZE, &stencil);
		eglGetConfigAttrib(s.display, configs[i], EGL_SAMPLES, &samples);
		describe_case("%d depth bits, %d stencil bits, %d samples", bits, stencil, samples);
		kinds |= 1 << ((bits - 16) / 4 + stencil / 8);
		EGLSurface pbuffer = eglCreatePbufferSurface(s.display, configs[i], EGL_LIST(EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE));
		REQUIRE(eglMakeCurrent(s.display, pbuffer, pbuffer, eglCreateContext(s.display, configs[i], NULL, NULL)));
		EXPECT_EQ(get_integer(GL_DEPTH_BITS), bits);
		EXPECT_EQ(get_integer(GL_STENCIL_BITS), stencil);
		glClearStencil(7);
		glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
		glEnable(GL_DEPTH_TEST);
		check(bits, stencil);
		EXPECT_EQ(glGetError(), GL_NO_ERROR);
	}
	EXPECT_EQ(kinds, 0x3f);
	end_egl(s);
}

static GLuint stored_depth(int x, int y, int bits) {
	GLuint value;
	glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &value);
	return value >> (32 - bits);
}

// draw_depth stores a depth that uses every bit, and returns it.
static GLuint draw_depth(int x, int y, int bits) {
	GLuint depth = 0x9abcdef1u >> (32 - bits), value = llround(depth / (ldexp(1, bits) - 1) * 0xffffffffu);
	glWindowPos2i(x, y);
	glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &value);
	return depth;
}

static void check_tests(int bits, int stencil) {
	glEnable(GL_STENCIL_TEST);
	glStencilOp(GL_KEEP, GL_DECR, GL_INCR);
	const float z[] = {.6, -.5, .2, -.6};
	for (int i = 0; i < COUNT(z); i++)
		fill_window(z[i]);
	EXPECT_NEAR(depth_at(3, 3), .2, ldexp(1, -bits) + 1e-7);
	if (stencil)
		EXPECT_EQ(stencil_at(3, 3), 7 + 3 - 1);
}
BARE_TEST(both_tests_work) { for_each_config(check_tests); }

static void check_offset(int bits, int stencil) {
	(void)stencil;
	fill_window(.5);
	glEnable(GL_POLYGON_OFFSET_FILL);
	glPolygonOffset(0, -1);
	glColor3f(0, 1, 0);
	fill_window(.5);
	EXPECT_COLOR(pixel_at(3, 3), 0, 1, 0, 1);
	EXPECT_NEAR(depth_at(3, 3), .75, fmax(ldexp(2, -bits), 3e-7));
}
BARE_TEST(one_unit_of_polygon_offset_is_resolved) { for_each_config(check_offset); }

static void check_copies(int bits, int stencil) {
	GLuint depth = draw_depth(1, 1, bits);
	EXPECT_EQ(stored_depth(1, 1, bits), depth);
	glWindowPos2i(5, 5);
	glCopyPixels(1, 1, 1, 1, GL_DEPTH);
	EXPECT_EQ(stored_depth(5, 5, bits), depth);
	if (!stencil)
		return;
	GLuint both = 0x80008042, read;
	glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &both);
	glWindowPos2i(7, 7);
	glCopyPixels(5, 5, 1, 1, GL_DEPTH_STENCIL);
	glReadPixels(7, 7, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &read);
	EXPECT_EQ(read, both);
	EXPECT_EQ(stencil_at(1, 1), 7);
}
BARE_TEST(pixels_are_drawn_copied_and_read_exactly) { for_each_config(check_copies); }

static void attach(GLenum attachment, GLenum format) {
	GLuint renderbuffer;
	glGenRenderbuffers(1, &renderbuffer);
	glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
	glRenderbufferStorage(GL_RENDERBUFFER, format, SIZE, SIZE);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static void check_blits(int bits, int stencil) {
	const GLbitfield both = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
	GLuint depth = draw_depth(1, 1, bits), framebuffer;
	glGenFramebuffers(1, &framebuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
	attach(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
	attach(GL_DEPTH_ATTACHMENT, bits == 16 ? GL_DEPTH_COMPONENT16 : bits == 24 ? GL_DEPTH_COMPONENT24 : GL_DEPTH_COMPONENT32);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
	glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, both, GL_NEAREST);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	glClearStencil(0);
	glClear(both);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
	glBlitFramebuffer(0, 0, SIZE, SIZE, SIZE, 0, 0, SIZE, both, GL_NEAREST);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	EXPECT_EQ(stored_depth(SIZE - 2, 1, bits), depth);
	if (stencil)
		EXPECT_EQ(stencil_at(0, 0), 7);

	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	attach(GL_DEPTH_ATTACHMENT, bits == 24 ? GL_DEPTH_COMPONENT16 : GL_DEPTH_COMPONENT24);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
	EXPECT_ERROR(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
}
BARE_TEST(blits_keep_every_bit) { for_each_config(check_blits); }
