// A program that includes glcorearb.h in place of gl.h and glext.h.
#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>

#if defined(GL_MODELVIEW) || defined(GL_QUAD_STRIP) || defined(GL_ARB_vertex_program)
#error "glcorearb.h has what the core profile lacks"
#endif

#define __glext_h_ // which keeps the harness from including the other headers
#include "harness.h"

CORE_TEST(the_header_declares_versions_and_extensions) {
	PFNGLGETSTRINGIPROC get_string = glGetStringi;
	EXPECT(get_string(GL_EXTENSIONS, 0));
	EXPECT_EQ(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
	EXPECT_EQ(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
}
