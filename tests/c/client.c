// A whole small client. It is built twice: against include/, and against the system's GL headers.
#include "harness.h"

static void draw_textured(float left, float right) {
	static const GLfloat coordinates[] = {0, 0, 1, 0, 1, 1, 0, 1};
	const GLfloat corners[] = {left, -1, right, -1, right, 1, left, 1};
	glEnableClientState(GL_VERTEX_ARRAY);
	glEnableClientState(GL_TEXTURE_COORD_ARRAY);
	glVertexPointer(2, GL_FLOAT, 0, corners);
	glTexCoordPointer(2, GL_FLOAT, 0, coordinates);
	glDrawArrays(GL_QUADS, 0, 4);
}

TEST(textures_are_uploaded_copied_drawn_and_read_back) {
	const GLubyte row[] = {255, 0, 0, 0, 255, 0};
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, row);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	draw_textured(-1, 0);

	const GLubyte square[] = {0, 0, 255, 255, 255, 255, 0, 255, 0, 255, 255, 255, 255, 0, 255, 255};
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, square);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	draw_textured(0, 1);
	glDisable(GL_TEXTURE_2D);
	EXPECT_COLOR(pixel_at(8, 8), 1, 0, 0, 1);
	EXPECT_COLOR(pixel_at(24, 8), 0, 1, 0, 1);
	EXPECT_COLOR(pixel_at(40, 8), 0, 0, 1, 1);
	EXPECT_COLOR(pixel_at(56, 8), 1, 1, 0, 1);

	// The top row, drawn from right to left over the whole window.
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, WINDOW_SIZE - 1, WINDOW_SIZE, 0);
	draw_textured(1, -1);
	EXPECT_COLOR(pixel_at(8, 8), 1, 0, 1, 1);
	EXPECT_COLOR(pixel_at(24, 8), 0, 1, 1, 1);
	EXPECT_COLOR(pixel_at(40, 8), 0, 1, 0, 1);
	EXPECT_COLOR(pixel_at(56, 8), 1, 0, 0, 1);
}

TEST(a_bad_argument_sets_its_error_and_changes_nothing) {
	const GLubyte green[] = {0, 255, 0}, red[16] = {255};
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, green);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, red), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_RGB, GL_RGB, red), GL_INVALID_ENUM);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, -1, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glViewport(9, 9, -1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glEnd(), GL_INVALID_OPERATION);
	EXPECT_COLOR(sample_1d(0), 0, 1, 0, 1);
}
