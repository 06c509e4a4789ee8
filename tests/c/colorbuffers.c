// Choosing a window's colour buffers (GL 2.1, 4.2.1 and 4.3.2).
#include "harness.h"

TEST(the_window_describes_itself) {
	static const GLint values[][2] = {
		{GL_RED_BITS, 8},     {GL_ALPHA_BITS, 8},  {GL_DEPTH_BITS, 24},        {GL_STENCIL_BITS, 8},
		{GL_DOUBLEBUFFER, 0}, {GL_STEREO, 0},      {GL_DRAW_BUFFER, GL_FRONT}, {GL_READ_BUFFER, GL_FRONT},
		{GL_RGBA_MODE, 1},    {GL_AUX_BUFFERS, 0}, {GL_ACCUM_RED_BITS, 16},    {GL_INDEX_MODE, 0},
	};
	for (int i = 0; i < COUNT(values); i++)
		EXPECT_EQ(get_integer(values[i][0]), values[i][1]);
}

TEST(only_buffers_that_exist_can_be_chosen) {
	static const GLenum cases[][2] = {
		{GL_FRONT_LEFT, GL_NO_ERROR},    {GL_LEFT, GL_NO_ERROR},           {GL_FRONT_AND_BACK, GL_NO_ERROR},
		{GL_BACK, GL_INVALID_OPERATION}, {GL_RIGHT, GL_INVALID_OPERATION}, {GL_AUX0, GL_INVALID_OPERATION},
		{GL_TEXTURE_2D, GL_INVALID_ENUM},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("buffer %#x", cases[i][0]);
		glDrawBuffer(GL_FRONT);
		glReadBuffer(GL_FRONT);
		EXPECT_ERROR(glDrawBuffer(cases[i][0]), cases[i][1]);
		EXPECT_ERROR(glReadBuffer(cases[i][0]), cases[i][1]);
		EXPECT_EQ(get_integer(GL_DRAW_BUFFER), cases[i][1] ? GL_FRONT : cases[i][0]);
		EXPECT_EQ(get_integer(GL_READ_BUFFER), cases[i][1] ? GL_FRONT : cases[i][0]);
	}
}

TEST(drawing_to_no_buffer_changes_depth_alone) {
	glPushAttrib(GL_COLOR_BUFFER_BIT);
	glDrawBuffer(GL_NONE);
	glClearColor(1, 0, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	glEnable(GL_DEPTH_TEST);
	fill_window(0);
	EXPECT_COLOR(pixel_at(0, 0), 0, 0, 0, 0);
	EXPECT_NEAR(depth_at(0, 0), .5, 1e-6);
	glPopAttrib();
	fill_window(-.5);
	EXPECT_COLOR(pixel_at(0, 0), 1, 1, 1, 1);
}
