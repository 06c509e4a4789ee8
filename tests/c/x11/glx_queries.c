// Asking a display for GLX's version does not start the Go runtime. posix/host_queries.c has the other such calls.
#include "glx.h"

#include "../posix/process.h"

static void expect_glx_1_4(Display *display) {
	int major = 0, minor = 0;
	EXPECT(glXQueryExtension(display, NULL, NULL));
	EXPECT(glXQueryVersion(display, NULL, NULL));
	EXPECT(glXQueryVersion(display, &major, &minor));
	EXPECT_EQ(10 * major + minor, 14);
	EXPECT(glXMakeCurrent(display, None, NULL));
}

PROCESS_TEST(the_version_is_the_same_before_and_after_the_start) {
	Display *display = open_display(BARE_SERVER);
	expect_glx_1_4(display);
	EXPECT_EQ(status_number("Threads:"), 1);
	REQUIRE(open_window());
	expect_glx_1_4(display);
}
