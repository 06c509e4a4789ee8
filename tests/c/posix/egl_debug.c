// EGL_KHR_debug.
#include "../egl.h"

static struct {
	int count;
	EGLenum error;
	const char *command;
	EGLLabelKHR thread, object;
} last;

static void note(EGLenum error, const char *command, EGLint type, EGLLabelKHR thread, EGLLabelKHR object, const char *text) {
	EXPECT(type == EGL_DEBUG_MSG_ERROR_KHR && text);
	last = (__typeof__(last)){last.count + 1, error, command, thread, object};
}

ES_TEST(a_failed_call_reaches_the_callback_with_its_labels) {
	EGLDisplay display = eglGetCurrentDisplay();
	EGLSurface surface = eglGetCurrentSurface(EGL_DRAW);
	int thread_label, surface_label;
	EXPECT_EQ(eglDebugMessageControlKHR(note, NULL), EGL_SUCCESS);
	EXPECT_EQ(eglLabelObjectKHR(NULL, EGL_OBJECT_THREAD_KHR, NULL, &thread_label), EGL_SUCCESS);
	EXPECT_EQ(eglLabelObjectKHR(display, EGL_OBJECT_SURFACE_KHR, surface, &surface_label), EGL_SUCCESS);
	EXPECT_EGL_ERROR(eglSurfaceAttrib(display, surface, EGL_WIDTH, 1), EGL_BAD_ATTRIBUTE);
	REQUIRE(last.count == 1);
	EXPECT_STRING(last.command, "eglSurfaceAttrib");
	EXPECT(last.error == EGL_BAD_ATTRIBUTE && last.thread == &thread_label && last.object == &surface_label);

	EXPECT_EQ(eglDebugMessageControlKHR(note, (EGLAttrib[]){EGL_DEBUG_MSG_ERROR_KHR, EGL_FALSE, EGL_NONE}), EGL_SUCCESS);
	EXPECT_EQ(eglLabelObjectKHR(display, EGL_OBJECT_CONTEXT_KHR, surface, NULL), EGL_BAD_PARAMETER);
	EXPECT_EQ(last.count, 1);
	EGLAttrib value;
	EXPECT(eglQueryDebugKHR(EGL_DEBUG_CALLBACK_KHR, &value) && value == (EGLAttrib)note);
	EXPECT_EQ(eglDebugMessageControlKHR(NULL, NULL), EGL_SUCCESS);
	EXPECT(eglQueryDebugKHR(EGL_DEBUG_MSG_ERROR_KHR, &value) && value == EGL_TRUE);
}
