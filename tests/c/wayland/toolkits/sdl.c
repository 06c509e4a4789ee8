// SDL 2 on Wayland.
#include "../../pattern.h"
#include "../support/weston.h"

#include <SDL2/SDL.h>
#include <SDL2/SDL_syswm.h>

BARE_TEST(a_window_that_fills_the_screen) {
	use_weston("pixman");
	setenv("SDL_VIDEODRIVER", "wayland", 1);
	setenv("SDL_VIDEO_WAYLAND_ALLOW_LIBDECOR", "0", 1);
	setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
	setenv("DBUS_SYSTEM_BUS_ADDRESS", "disabled:", 1);
	REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
	SDL_Window *window = SDL_CreateWindow("test", 0, 0, 90, 60, SDL_WINDOW_OPENGL | SDL_WINDOW_FULLSCREEN_DESKTOP);
	REQUIRE(window && SDL_GL_CreateContext(window));
	EXPECT_EQ(SDL_GL_SetSwapInterval(1), 0);
	SDL_SysWMinfo info;
	SDL_VERSION(&info.version);
	REQUIRE(SDL_GetWindowWMInfo(window, &info));
	for (int i = 0; i < 3; i++) { // SDL takes the screen's size once the window is shown.
		wl_display_roundtrip(info.info.wl.display);
		SDL_PumpEvents();
		glViewport(0, 0, SCREEN_WIDTH, SCREEN_HEIGHT);
		draw_pattern();
		SDL_GL_SwapWindow(window);
	}
	expect_pattern_on_screen(info.info.wl.display, SCREEN_WIDTH, SCREEN_HEIGHT);
	SDL_Quit();
}
