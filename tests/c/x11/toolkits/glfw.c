// GLFW, through each of its ways to a context.
#include "../support/pattern.h"

#include <GLFW/glfw3.h>

// From glfw3native.h, which would need the headers of more X libraries.
Display *glfwGetX11Display(void);
Window glfwGetX11Window(GLFWwindow *window);

static GLFWwindow *start(Server server, int api) {
	use_server(server);
	REQUIRE(glfwInit());
	glfwWindowHint(GLFW_CONTEXT_CREATION_API, api);
	glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
	EXPECT(!glfwCreateWindow(90, 60, "newer", NULL, NULL));
	glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
	glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
	glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
	GLFWwindow *core = glfwCreateWindow(90, 60, "core", NULL, NULL);
	EXPECT(core && glfwGetWindowAttrib(core, GLFW_OPENGL_PROFILE) == GLFW_OPENGL_CORE_PROFILE);
	glfwDestroyWindow(core);
	glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_ANY_PROFILE);
	glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 1);
	GLFWwindow *window = glfwCreateWindow(90, 60, "test", NULL, NULL);
	REQUIRE(window);
	glfwMakeContextCurrent(window);
	glfwSwapInterval(1);
	draw_pattern();
	glfwSwapBuffers(window);
	return window;
}

BARE_TEST(glx_and_egl_on_every_server) {
	for (int i = 0; i < 2 * SERVER_COUNT; i++) {
		describe_case("server %d, %s", i / 2, i % 2 ? "EGL" : "GLX");
		GLFWwindow *window = start(i / 2, i % 2 ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
		expect_pattern(glfwGetX11Display(), glfwGetX11Window(window), 90, 60);
		glfwTerminate();
	}
}

BARE_TEST(osmesa) {
	start(BARE_SERVER, GLFW_OSMESA_CONTEXT_API);
	EXPECT_COLOR(pixel_at(0, 59), 1, 1, 0, 1);
	glfwTerminate();
}
