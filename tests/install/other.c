// Stands for another OpenGL: it has the names that program.c needs, and does nothing.
#define NOTHING(name) void *name(void) { return 0; }

NOTHING(OSMesaCreateContext)
NOTHING(OSMesaMakeCurrent)
NOTHING(glColor3ub)
NOTHING(glRecti)
NOTHING(glFinish)
NOTHING(glGetString)
