/* The extensions of OpenGL ES 3 are in GLES2/gl2ext.h. Programs include this file all the same. */
