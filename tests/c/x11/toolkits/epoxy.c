// libepoxy, which opens the libraries by their names.
#include <epoxy/gl.h>
#include <epoxy/glx.h>

#include "buffered_quad.h"

BARE_TEST(epoxy_finds_the_versions_and_extensions) {
	View v = open_view(SHALLOW_SERVER, DOUBLE_BUFFERED, 40, 40);
	EXPECT_EQ(epoxy_glx_version(v.display, 0), 14);
	EXPECT(epoxy_has_glx_extension(v.display, 0, "GLX_ARB_create_context"));
	REQUIRE(epoxy_is_desktop_gl() && epoxy_gl_version() >= 11 && epoxy_has_gl_extension("GL_ARB_vertex_buffer_object"));
	expect_buffer_objects_to_draw(v);
	close_view(v);
}
