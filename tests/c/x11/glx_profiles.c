// Contexts of a chosen version and kind (GLX_ARB_create_context and its kin), and the renderer that offers them.
#include "../contexts.h"
#include "glx.h"

static GLXContext create(Display *d, GLXContext share, ContextKind k) {
	return glXCreateContextAttribsARB(d, best_config(d, NULL), share, True, ARB_ATTRIBUTES(k));
}

BARE_TEST(each_kind_of_context_is_current_without_a_drawable) {
	Display *d = open_display(BARE_SERVER);
	for (int i = 0; i < COUNT(CONTEXT_KINDS); i++) {
		GLXContext context = create(d, NULL, CONTEXT_KINDS[i]);
		REQUIRE(context && glXMakeContextCurrent(d, None, None, context));
		expect_kind(CONTEXT_KINDS[i]);
		EXPECT(glXGetCurrentContext() == context && glXGetCurrentDrawable() == None && glXGetCurrentReadDrawable() == None);
		EXPECT_EQ(glXSwapIntervalMESA(1), GLX_BAD_CONTEXT);
	}
	glXMakeCurrent(d, None, NULL);
	XCloseDisplay(d);
}

BARE_TEST(profiles_share_objects_unless_their_reset_strategies_differ) {
	View v = open_view(BARE_SERVER, SINGLE_BUFFERED, 20, 20);
	GLuint texture;
	glGenTextures(1, &texture);
	glBindTexture(GL_TEXTURE_2D, texture);
	ContextKind core = {.major = 3, .minor = 3, .profile = CORE};
	REQUIRE(glXMakeCurrent(v.display, None, create(v.display, v.context, core)));
	EXPECT(glIsTexture(texture));
	core.lose_on_reset = true;
	EXPECT_X_ERROR(v.display, EXPECT(!create(v.display, v.context, core)), BadMatch);
	close_view(v);
}

BARE_TEST(drawing_survives_a_release_without_a_flush) {
	Display *d = open_display(BARE_SERVER);
	GLXContext context = create(d, NULL, (ContextKind){.major = 3, .profile = CORE, .no_flush = true});
	GLXPbuffer pbuffer = glXCreatePbuffer(d, best_config(d, NULL), ATTRIBUTES(GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 8));
	REQUIRE(glXMakeCurrent(d, pbuffer, context));
	fill_window(0);
	glXMakeCurrent(d, None, context);
	GLuint framebuffer, renderbuffer;
	glGenFramebuffers(1, &framebuffer);
	glGenRenderbuffers(1, &renderbuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8, 8);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
	glColor3f(0, 1, 0);
	fill_window(0);
	glXMakeCurrent(d, None, NULL);
	glXMakeCurrent(d, pbuffer, context);
	EXPECT_COLOR(pixel_at(4, 4), 0, 1, 0, 1);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	EXPECT_COLOR(pixel_at(4, 4), 1, 1, 1, 1);
	glXMakeCurrent(d, None, NULL);
	XCloseDisplay(d);
}

BARE_TEST(the_setting_caps_requests) {
	Display *d = open_display(BARE_SERVER);
	use_gl_version("3.0");
	EXPECT_GLX_ERROR(d, create(d, NULL, (ContextKind){.major = 3, .minor = 2, .profile = CORE}), GLXBadFBConfig);
	REQUIRE(glXMakeCurrent(d, None, create(d, NULL, (ContextKind){.major = 3, .profile = CORE, .flags = ASK_FORWARD})));
	EXPECT_STRING(glGetString(GL_VERSION), "3.0 Glint");
	EXPECT_ERROR(glLoadIdentity(), GL_INVALID_OPERATION);
	use_gl_version("2.1");
	EXPECT_X_ERROR(d, glXMakeCurrent(d, None, create(d, NULL, (ContextKind){.major = 2, .profile = CORE})), BadMatch);
	use_gl_version("1.5");
	EXPECT_GLX_ERROR(d, create(d, NULL, (ContextKind){.major = 1, .profile = CORE, .flags = ASK_ROBUST}), GLXBadFBConfig);
	glXMakeCurrent(d, None, NULL);
	XCloseDisplay(d);
}

BARE_TEST(the_renderer_states_the_highest_versions) {
	View v = open_view(BARE_SERVER, SINGLE_BUFFERED, 20, 20);
	unsigned values[2];
	EXPECT(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA, values) && values[0] == 3 && values[1] == 3);
	EXPECT(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_ACCELERATED_MESA, values) && values[0] == 0);
	EXPECT_STRING(glXQueryRendererStringMESA(v.display, 0, 0, GLX_RENDERER_DEVICE_ID_MESA), (const char *)glGetString(GL_RENDERER));
	EXPECT(!glXQueryRendererIntegerMESA(v.display, 0, 1, GLX_RENDERER_ACCELERATED_MESA, values));
	EXPECT(!glXQueryRendererIntegerMESA(v.display, 0, 0, GLX_RED_SIZE, values));
	use_gl_version("2.1");
	EXPECT(glXQueryRendererIntegerMESA(v.display, 0, 0, GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA, values) && values[0] == 0);
	EXPECT(glXQueryRendererIntegerMESA(v.display, 0, 0, GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA, values) && values[0] == 2);
	close_view(v);
}

BARE_TEST(the_es_profile_gives_opengl_es) {
	Display *d = open_display(BARE_SERVER);
	const int *list = ATTRIBUTES(GLX_CONTEXT_MAJOR_VERSION_ARB, 2, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT);
	REQUIRE(glXMakeContextCurrent(d, None, None, glXCreateContextAttribsARB(d, best_config(d, NULL), NULL, True, list)));
	EXPECT(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES 3.0", 13) == 0);
	unsigned version[2];
	EXPECT(glXQueryRendererIntegerMESA(d, 0, 0, GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA, version) && version[0] == 3 && version[1] == 0);
	glXMakeCurrent(d, None, NULL);
}
