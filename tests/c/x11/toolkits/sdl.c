// SDL 2, on X and with its off-screen driver, which uses an EGL device.
#include "../support/pattern.h"

#include <SDL2/SDL.h>
#include <SDL2/SDL_syswm.h>

static SDL_Window *start(const char *driver) {
	use_setting("SDL_VIDEODRIVER", driver);
	REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
	SDL_GL_SetAttribute(SDL_GL_STENCIL_SIZE, 8);
	SDL_Window *window = SDL_CreateWindow("test", 0, 0, 90, 60, SDL_WINDOW_OPENGL);
	REQUIRE(window && SDL_GL_CreateContext(window));
	EXPECT_EQ(get_integer(GL_STENCIL_BITS), 8);
	draw_pattern();
	return window;
}

static void draw_on(Server server) {
	use_server(server);
	SDL_Window *window = start("x11");
	EXPECT_EQ(SDL_GL_SetSwapInterval(1), 0);
	SDL_GL_SwapWindow(window);
	SDL_SysWMinfo info;
	SDL_VERSION(&info.version);
	REQUIRE(SDL_GetWindowWMInfo(window, &info));
	expect_pattern(info.info.x11.display, info.info.x11.window, 90, 60);
	SDL_Quit();
}

PROCESS_TEST(the_usual_server) { draw_on(USUAL_SERVER); }

PROCESS_TEST(a_server_with_neither_glx_nor_shared_memory) { draw_on(BARE_SERVER); }

PROCESS_TEST(a_screen_of_16_bits) { draw_on(SHALLOW_SERVER); }

PROCESS_TEST(no_display) {
	use_setting("DISPLAY", NULL);
	start("offscreen");
	EXPECT_COLOR(pixel_at(0, 59), 1, 1, 0, 1);
	EXPECT_COLOR(pixel_at(89, 0), 0, 0, 1, 1);
	SDL_Quit();
}
