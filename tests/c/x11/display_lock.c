// Calls made inside XLockDisplay, while other threads use the same display. A wrong order of locks is a hang.
#include "../egl.h"
#include "glx.h"

#include <pthread.h>

enum { THREADS = 3, ROUNDS = 150, SIZE = 24 };

typedef struct {
	Display *display, *other; // the second is one that the thread does not lock
	XVisualInfo *visual;
	Window window, other_window;
	bool locks;
} Client;

// CALL leaves Xlib owning the socket, so that any other thread's next request must wait for the lock.
#define CALL(client, ...) (enter(client), (void)(__VA_ARGS__), leave(client))

static void enter(Client *c) {
	if (c->locks) {
		XLockDisplay(c->display);
		XNoOp(c->display);
		sched_yield();
	}
}

static void leave(Client *c) {
	if (c->locks)
		XUnlockDisplay(c->display);
}

// draw makes each GL call that talks to the server.
static void draw(Client *c, int round) {
	CALL(c, XResizeWindow(c->display, c->window, SIZE + round % 2, SIZE));
	CALL(c, glViewport(0, 0, SIZE + round, SIZE), glGetError());
	glDrawBuffer(GL_FRONT_AND_BACK);
	CALL(c, clear_to(0, 1, 0), glFlush());
	CALL(c, EXPECT_COLOR(pixel_at(1, 1), 0, 1, 0, 1), glFinish());
}

static void *use_glx(void *client) {
	Client *c = client;
	Display *d = c->display;
	for (int round = 0; round < ROUNDS; round++) {
		GLXContext context, copy;
		CALL(c, context = glXCreateContext(d, c->visual, NULL, True), copy = glXCreateContext(d, c->visual, context, True));
		CALL(c, EXPECT(glXMakeCurrent(d, c->window, context)));
		draw(c, round);
		CALL(c, glXSwapBuffers(d, c->window), glXWaitX());
		CALL(c, EXPECT_EQ(drawable_value(d, c->window, GLX_HEIGHT), SIZE));
		CALL(c, clear_to(1, 0, 0), glXCopyContext(d, context, copy, GL_CURRENT_BIT));
		if (c->other) // which releases a drawable of one display in a call that names another
			EXPECT(glXMakeCurrent(c->other, c->other_window, copy));
		CALL(c, glXMakeCurrent(d, None, NULL), glXDestroyContext(d, context), glXDestroyContext(d, copy));
	}
	return NULL;
}

static void *use_egl(void *client) {
	Client *c = client;
	Session s;
	CALL(c, s = start_egl(eglGetDisplay(c->display), EGL_WINDOW_BIT));
	for (int round = 0; round < ROUNDS; round++) {
		EGLSurface surface;
		CALL(c, surface = eglCreateWindowSurface(s.display, s.config, c->window, NULL));
		CALL(c, EXPECT(eglMakeCurrent(s.display, surface, surface, s.context)));
		draw(c, round);
		CALL(c, EXPECT(eglSwapBuffers(s.display, surface)), eglWaitNative(EGL_CORE_NATIVE_ENGINE));
		CALL(c, EXPECT_EQ(surface_value(s, surface, EGL_HEIGHT), SIZE));
		CALL(c, eglDestroySurface(s.display, surface), eglMakeCurrent(s.display, NULL, NULL, NULL));
	}
	return NULL;
}

static void *await_message(void *display) {
	for (XEvent event = {0}; event.type != ClientMessage;)
		XNextEvent(display, &event);
	return NULL;
}

static Window plain_window(Display *display) {
	XVisualInfo visual = {.visual = DefaultVisual(display, 0), .depth = DefaultDepth(display, 0)};
	return create_window(display, &visual, SIZE, SIZE);
}

// run has the first thread lock the display, and the last move to a second display, while one more waits for events.
static void run(Server server, void *(*first)(void *), void *(*rest)(void *)) {
	Display *display = open_display(server), *other = open_display(server);
	XVisualInfo visual = {.visualid = XVisualIDFromVisual(DefaultVisual(display, 0))};
	Client clients[THREADS];
	pthread_t threads[THREADS], listener;
	pthread_create(&listener, NULL, await_message, display);
	for (int i = 0; i < THREADS; i++)
		clients[i] = (Client){display, i == THREADS - 1 ? other : NULL, &visual, plain_window(display), plain_window(other), i == 0};
	for (int i = 0; i < THREADS; i++)
		pthread_create(&threads[i], NULL, i == 0 ? first : rest, &clients[i]);
	for (int i = 0; i < THREADS; i++)
		pthread_join(threads[i], NULL);
	XEvent message = {.xclient = {.type = ClientMessage, .format = 8}};
	XSendEvent(display, clients[0].window, False, 0, &message);
	XFlush(display);
	pthread_join(listener, NULL);
	EXPECT_EQ(take_x_error(display), Success);
	XCloseDisplay(other);
	XCloseDisplay(display);
}

PROCESS_TEST(glx_calls_may_be_made_under_the_lock) { run(USUAL_SERVER, use_glx, use_glx); }
PROCESS_TEST(egl_calls_may_be_made_under_the_lock) { run(USUAL_SERVER, use_egl, use_egl); }
PROCESS_TEST(the_bindings_may_be_mixed_without_shared_memory) { run(BARE_SERVER, use_egl, use_glx); }
