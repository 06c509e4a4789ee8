// What a frame uses stays compiled. These tests count kernels through GLINT_STATS.
#include "../programs.h"
#include "messages.h"

#include <sys/wait.h>

enum { PROGRAMS = 5000, FRAMES = 3 };

static GLuint programs[PROGRAMS];

// Each program has a vertex and a fragment shader of its own, and so two kernels.
static void link_programs(void) {
	for (int i = 0; i < PROGRAMS; i++) {
		char vertex[120], fragment[120];
		snprintf(vertex, sizeof vertex, "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color / %d.5; }", i);
		snprintf(fragment, sizeof fragment, "void main() { gl_FragColor = gl_Color * %d.5; }", i);
		programs[i] = linked(vertex, fragment);
	}
}

static void draw_frame(void) {
	for (int i = 0; i < PROGRAMS; i++) {
		glUseProgram(programs[i]);
		glRectf(0, 0, .1, .1);
	}
	glFinish();
}

PROCESS_TEST(five_thousand_programs_in_every_frame_are_compiled_once) {
	setenv("GLINT_STATS", "1", 1);
	catch_messages();
	if (fork() == 0) { // the last statistics are printed at exit
		open_window();
		link_programs();
		for (int i = 0; i < FRAMES; i++)
			draw_frame();
		exit(0);
	}
	wait(NULL);
	int frames = 0, triangles = 0, kernels = 0;
	sum_lines(release_messages(), &frames, &triangles, &kernels);
	EXPECT_EQ(frames, FRAMES);
	EXPECT_NEAR(kernels, 2 * PROGRAMS, 10); // a few more serve every program, such as the one that culls
}
