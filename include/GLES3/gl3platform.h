/* OpenGL ES 3 has the calling convention of OpenGL ES 2. */
#include <GLES2/gl2platform.h>
