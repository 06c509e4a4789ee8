// GLEW.
#include <GL/glew.h>
#include <GL/glxew.h>

#include "buffered_quad.h"

BARE_TEST(glew_finds_the_versions_and_extensions) {
	View v = open_view(BARE_SERVER, DOUBLE_BUFFERED, 40, 40);
	REQUIRE(glewInit() == GLEW_OK);
	EXPECT(GLXEW_VERSION_1_4 && GLXEW_ARB_create_context && GLXEW_EXT_swap_control);
	REQUIRE(GLEW_VERSION_1_1 && GLEW_ARB_vertex_buffer_object);
	expect_buffer_objects_to_draw(v);
	close_view(v);
}
