#include "server.h"

#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static struct {
	const char *options;
	pid_t process;
	char name[16];
} servers[SERVER_COUNT] = {
	[USUAL_SERVER] = {.options = "-screen 0 640x480x24"},
	[BARE_SERVER] = {.options = "-screen 0 640x480x24 -extension GLX -extension MIT-SHM"},
	[SHALLOW_SERVER] = {.options = "-screen 0 640x480x16 -extension GLX"},
};

__attribute__((destructor)) static void stop_servers(void) {
	for (int i = 0; i < SERVER_COUNT; i++)
		if (servers[i].process > 0 && kill(servers[i].process, SIGTERM) == 0)
			waitpid(servers[i].process, NULL, 0);
}

static void start_server(Server server) {
	int ends[2], number;
	REQUIRE(pipe(ends) == 0);
	// The server's own GLX is the system's, so it must not get the tests' search paths.
	char command[256];
	snprintf(command, sizeof command,
	         "unset LD_LIBRARY_PATH LIBGL_DRIVERS_PATH; exec Xvfb -displayfd 1 -nolisten tcp -noreset %s 2>/dev/null",
	         servers[server].options);
	servers[server].process = fork();
	if (servers[server].process == 0) {
		prctl(PR_SET_PDEATHSIG, SIGTERM);
		dup2(ends[1], STDOUT_FILENO);
		execl("/bin/sh", "sh", "-c", command, (char *)NULL);
		_exit(127);
	}
	close(ends[1]);
	FILE *output = fdopen(ends[0], "r");
	bool xvfb_started = fscanf(output, "%d", &number) == 1;
	fclose(output);
	REQUIRE(xvfb_started);
	snprintf(servers[server].name, sizeof servers[server].name, ":%d", number);
}

void use_server(Server server) {
	if (!*servers[server].name)
		start_server(server);
	setenv("DISPLAY", servers[server].name, 1);
}

static int first_error;

static int keep_error(Display *display, XErrorEvent *event) {
	(void)display;
	if (first_error == Success)
		first_error = event->error_code;
	return 0;
}

Display *open_display(Server server) {
	XInitThreads();
	use_server(server);
	XSetErrorHandler(keep_error);
	first_error = Success;
	Display *display = XOpenDisplay(NULL);
	REQUIRE(display);
	return display;
}

int take_x_error(Display *display) {
	XSync(display, False);
	int code = first_error;
	first_error = Success;
	return code;
}

Window create_window(Display *display, const XVisualInfo *visual, int width, int height) {
	Window root = RootWindow(display, visual->screen);
	XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
	Window window = XCreateWindow(display, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
	                              CWColormap | CWBackPixel | CWBorderPixel, &attributes);
	XMapWindow(display, window);
	XSync(display, False);
	return window;
}

Color shown_at(Display *display, Drawable drawable, int x, int y) {
	XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
	REQUIRE(image);
	unsigned long p = XGetPixel(image, 0, 0);
	int depth = image->depth;
	XDestroyImage(image);
	if (depth == 16)
		return (Color){(p >> 11) / 31.f, (p >> 5 & 63) / 63.f, (p & 31) / 31.f, 1};
	return (Color){(p >> 16 & 255) / 255.f, (p >> 8 & 255) / 255.f, (p & 255) / 255.f, depth == 32 ? (p >> 24) / 255.f : 1};
}
