// freeglut with GLU, which links to libOpenGL.
#include "../glx.h"

#include <GL/freeglut.h>

static void display(void) {
	draw_pattern();
	glMatrixMode(GL_PROJECTION);
	gluPerspective(60, 1.5, 1, 10);
	gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);
	GLubyte red[5 * 5][4];
	for (int i = 0; i < COUNT(red); i++)
		memcpy(red[i], (GLubyte[]){255, 0, 0, 255}, 4);
	EXPECT_EQ(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 5, 5, GL_RGBA, GL_UNSIGNED_BYTE, red), 0);
	glEnable(GL_TEXTURE_2D);
	GLUquadric *quadric = gluNewQuadric();
	gluSphere(quadric, 1, 12, 12);
	gluDeleteQuadric(quadric);
	glutSwapBuffers();
	glFlush();

	expect_pattern(glXGetCurrentDisplay(), glXGetCurrentDrawable(), 90, 60);
	EXPECT_COLOR(shown_at(glXGetCurrentDisplay(), glXGetCurrentDrawable(), 45, 30), 1, 0, 0, 1);
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	glutLeaveMainLoop();
}

static void run(Server server, unsigned mode) {
	use_server(server);
	glutInit(&(int){1}, (char *[]){"test", NULL});
	glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
	glutInitDisplayMode(mode);
	glutInitWindowPosition(0, 0);
	glutInitWindowSize(90, 60);
	glutCreateWindow("test");
	EXPECT_EQ(glutGet(GLUT_WINDOW_DOUBLEBUFFER), (mode & GLUT_DOUBLE) != 0);
	glutDisplayFunc(display);
	glutMainLoop();
}

PROCESS_TEST(double_buffered) { run(USUAL_SERVER, GLUT_RGBA | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM); }

PROCESS_TEST(single_buffered_on_a_bare_server) { run(BARE_SERVER, GLUT_RGB | GLUT_SINGLE); }

PROCESS_TEST(multisampled_on_a_screen_of_16_bits) { run(SHALLOW_SERVER, GLUT_RGB | GLUT_DOUBLE | GLUT_MULTISAMPLE); }
