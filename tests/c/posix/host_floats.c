// The host's floating-point state changes nothing, and is not changed.
#define _GNU_SOURCE
#include "harness.h"

#include <fenv.h>

// awkward_calls round, overflow, divide by zero and make NaNs, if they compute at all.
static void awkward_calls(GLfloat matrix[16], GLfloat color[4]) {
	glLoadIdentity();
	glScaled(0, 1e300, 1e-300);
	glEnable(GL_LIGHTING);
	fill_window(0);
	glDisable(GL_LIGHTING);
	glLoadIdentity();
	glRotated(0.1, 1, 2, 3);
	glColor3d(0.1, 0.7, 1. / 3);
	glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
	glGetFloatv(GL_CURRENT_COLOR, color);
	glFinish();
}

PROCESS_TEST(traps_and_rounding_mode) {
	GLfloat matrix[2][16], color[2][4];
	const int traps = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW | FE_UNDERFLOW;
	feenableexcept(traps);
	int enabled = fegetexcept(); // some processors have no traps
	fesetround(FE_TOWARDZERO);
	REQUIRE(open_window());
	awkward_calls(matrix[0], color[0]);
	volatile float one = 1, three = 3;
	volatile float third = one / three;
	EXPECT_EQ(fegetexcept(), enabled);

	fesetenv(FE_DFL_ENV);
	EXPECT(third < one / three);
	awkward_calls(matrix[1], color[1]);
	EXPECT_BYTES(matrix[0], matrix[1], sizeof *matrix);
	EXPECT_BYTES(color[0], color[1], sizeof *color);
}

TEST(exception_flags_stay_clear) {
	GLfloat matrix[16], color[4];
	feclearexcept(FE_ALL_EXCEPT);
	awkward_calls(matrix, color);
	EXPECT_EQ(fetestexcept(FE_ALL_EXCEPT), 0);
}

static void GLAPIENTRY note_rounding(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *third) {
	(void)source, (void)type, (void)id, (void)severity, (void)length, (void)text;
	volatile float one = 1, three = 3;
	*(float *)third = one / three;
}

TEST(debug_callback_runs_in_the_hosts_rounding_mode) {
	float third = 0;
	glDebugMessageCallback(note_rounding, &third);
	glEnable(GL_DEBUG_OUTPUT);
	fesetround(FE_TOWARDZERO);
	EXPECT_ERROR(glEnable(0), GL_INVALID_ENUM);
	fesetround(FE_TONEAREST);
	EXPECT(third == nextafterf(1.f / 3, 0));
}
