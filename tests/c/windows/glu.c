// The system's glu32.dll, which links to whichever opengl32.dll the process has.
#include "wgl.h"

#include <GL/glu.h>

WINDOW_TEST(glu_draws_through_glint, DOUBLE_BUFFERED) {
	const GLubyte red[3 * 3][4] = {[0 ... 8] = {255, 0, 0, 255}};
	EXPECT_EQ(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 3, 3, GL_RGBA, GL_UNSIGNED_BYTE, red), 0);
	glEnable(GL_TEXTURE_2D);
	gluOrtho2D(0, WINDOW_SIZE, 0, WINDOW_SIZE);
	glTranslatef(32, 32, 0);
	clear_to(BLUE);
	GLUquadric *quadric = gluNewQuadric();
	gluDisk(quadric, 10, 20, 32, 1);
	gluDeleteQuadric(quadric);
	SwapBuffers(w.dc);
	EXPECT_EQ(GetPixel(w.dc, 32 + 5, 32), BLUE);
	EXPECT_EQ(GetPixel(w.dc, 32 + 15, 32), RED);
	EXPECT_EQ(GetPixel(w.dc, 32 + 25, 32), BLUE);
}
