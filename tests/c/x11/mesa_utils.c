// The system's glxinfo and glxgears, unmodified, with Glint preloaded and on the search path.
#include "support/server.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *const ways[] = {
	"LD_LIBRARY_PATH= LD_PRELOAD='" GLINT_LIB_DIR "/libGL.so.1'",
	"LD_LIBRARY_PATH='" GLINT_LIB_DIR "'",
};

static const char *command(const char *way, const char *program) {
	static char text[4200];
	describe_case("%s", way);
	snprintf(text, sizeof text, "exec env %s %s", way, program);
	return text;
}

BARE_TEST(glxinfo_names_glint) {
	use_server(USUAL_SERVER);
	for (int i = 0; i < COUNT(ways); i++) {
		char output[8192] = "";
		FILE *pipe = popen(command(ways[i], "glxinfo -B"), "r");
		EXPECT(fread(output, 1, sizeof output - 1, pipe) > 0);
		EXPECT_EQ(pclose(pipe), 0);
		EXPECT(strstr(output, "direct rendering: Yes"));
		EXPECT(strstr(output, "OpenGL renderer string: Glint"));
	}
}

// shows_gears reports whether the screen has a good deal of each of red, green and blue.
static bool shows_gears(Display *display) {
	enum { SIZE = 300 };
	XImage *image = XGetImage(display, DefaultRootWindow(display), 0, 0, SIZE, SIZE, AllPlanes, ZPixmap);
	int red = 0, green = 0, blue = 0;
	for (int i = 0; i < SIZE * SIZE; i++) {
		unsigned long strong = XGetPixel(image, i % SIZE, i / SIZE) & 0x808080;
		red += strong == 0x800000, green += strong == 0x8000, blue += strong == 0x80;
	}
	XDestroyImage(image);
	return red > 2000 && green > 2000 && blue > 2000;
}

static bool wait_until_gears_are(bool shown, Display *display) {
	for (int tries = 0; tries < 1000; tries++, usleep(20000))
		if (shows_gears(display) == shown)
			return true;
	return false;
}

BARE_TEST(glxgears_shows_its_gears) {
	Display *display = open_display(USUAL_SERVER);
	for (int i = 0; i < COUNT(ways); i++) {
		REQUIRE(wait_until_gears_are(false, display));
		const char *line = command(ways[i], "glxgears");
		pid_t child = fork();
		if (child == 0) {
			execl("/bin/sh", "sh", "-c", line, (char *)NULL);
			_exit(127);
		}
		REQUIRE(child > 0);
		EXPECT(wait_until_gears_are(true, display));
		int status;
		kill(child, SIGTERM);
		waitpid(child, &status, 0);
		EXPECT(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
	}
	XCloseDisplay(display);
}
