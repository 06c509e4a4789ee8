#include "weston.h"

#include <png.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static char folder[] = "/tmp/glint-weston-XXXXXX";
static bool has_folder;
static pid_t weston;
static uint8_t screen[SCREEN_HEIGHT][SCREEN_WIDTH][3];

void kill_weston(void) {
	if (weston > 0 && kill(weston, SIGKILL) == 0)
		waitpid(weston, NULL, 0);
	weston = 0;
}

static bool run_on_folder(const char *command) {
	char line[256];
	snprintf(line, sizeof line, "folder=%s; %s", folder, command);
	return system(line) == 0;
}

__attribute__((destructor)) static void clean_up(void) {
	kill_weston();
	if (has_folder)
		run_on_folder("rm -rf $folder");
}

static void start_weston(const char *renderer) {
	// --debug lets any client take a screenshot.
	char command[4096];
	snprintf(command, sizeof command,
	         "cd %s && printf '[shell]\\nbackground-color=0xffff0000\\n' >weston.ini && exec weston --config=$PWD/weston.ini "
	         "--backend=headless-backend.so --shell=kiosk-shell.so --use-%s --width=%d --height=%d "
	         "--socket=$WAYLAND_DISPLAY --modules='%s/../tests/seat.so' --debug --idle-time=0 >log 2>&1",
	         folder, renderer, SCREEN_WIDTH, SCREEN_HEIGHT, GLINT_LIB_DIR);
	weston = fork();
	if (weston == 0) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		execl("/bin/sh", "sh", "-c", command, (char *)NULL);
		_exit(127);
	}
	REQUIRE(weston > 0);
	struct wl_display *display;
	while (!(display = wl_display_connect(NULL)) && waitpid(weston, NULL, WNOHANG) == 0)
		usleep(10000);
	bool weston_started = display && wl_display_roundtrip(display) >= 0;
	if (display)
		wl_display_disconnect(display);
	else
		weston = 0;
	if (!weston_started)
		run_on_folder("cat $folder/log");
	REQUIRE(weston_started);
}

void use_weston(const char *renderer) {
	REQUIRE(has_folder = has_folder || mkdtemp(folder));
	setenv("XDG_RUNTIME_DIR", folder, 1);
	setenv("WAYLAND_DISPLAY", "weston", 1);
	unsetenv("WAYLAND_SOCKET");
	if (!weston)
		start_weston(renderer);
}

void take_screenshot(struct wl_display *display) {
	REQUIRE(wl_display_roundtrip(display) >= 0);
	REQUIRE(run_on_folder("cd $folder && XDG_PICTURES_DIR=$folder weston-screenshooter && mv wayland-screenshot*.png screen.png"));
	char path[64];
	snprintf(path, sizeof path, "%s/screen.png", folder);
	png_image image = {.version = PNG_IMAGE_VERSION};
	REQUIRE(png_image_begin_read_from_file(&image, path) && image.width == SCREEN_WIDTH && image.height == SCREEN_HEIGHT);
	memset(screen, 0, sizeof screen); // libpng blends over it
	image.format = PNG_FORMAT_RGB;
	REQUIRE(png_image_finish_read(&image, NULL, screen, 0, NULL));
}

Color on_screen(int x, int y) {
	const uint8_t *p = screen[y][x];
	return (Color){p[0] / 255.f, p[1] / 255.f, p[2] / 255.f, 1};
}

void expect_pattern_on_screen(struct wl_display *display, int width, int height) {
	take_screenshot(display);
	for (int y = 0; y < SCREEN_HEIGHT; y++) {
		for (int x = 0; x < SCREEN_WIDTH; x++) {
			bool inside = abs(2 * x + 1 - SCREEN_WIDTH) < width && abs(2 * y + 1 - SCREEN_HEIGHT) < height;
			bool yellow = inside && x < SCREEN_WIDTH / 2 && y < SCREEN_HEIGHT / 2;
			if (!EXPECT_COLOR(on_screen(x, y), yellow || !inside, yellow, inside && !yellow, 1)) {
				printf("    at (%d, %d), for a window of %d by %d\n", x, y, width, height);
				return;
			}
		}
	}
}
