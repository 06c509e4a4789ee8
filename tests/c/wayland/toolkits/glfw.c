// GLFW on Wayland.
#include "../../pattern.h"
#include "../support/weston.h"

#include <GLFW/glfw3.h>
#define GLFW_EXPOSE_NATIVE_WAYLAND
#include <GLFW/glfw3native.h>

BARE_TEST(a_window_is_drawn_and_resized) {
	use_weston("pixman");
	REQUIRE(glfwInit());
	glfwWindowHint(GLFW_DECORATED, GLFW_FALSE);
	GLFWwindow *window = glfwCreateWindow(90, 60, "test", NULL, NULL);
	REQUIRE(window);
	glfwMakeContextCurrent(window);
	glfwSwapInterval(1);
	for (int width = 90; width >= 50; width -= 40) {
		glfwSetWindowSize(window, width, 60);
		glViewport(0, 0, width, 60);
		draw_pattern();
		glfwSwapBuffers(window);
		expect_pattern_on_screen(glfwGetWaylandDisplay(), width, 60);
	}
	glfwTerminate();
}
