// The raster position, selection and feedback (GL 2.1, 2.13, 5.2 and 5.3).
#include "geometry.h"

TEST(the_raster_position_is_transformed_lit_and_clipped) {
	EXPECT_STATE(GL_CURRENT_RASTER_POSITION, 0, 0, 0, 1);
	glEnable(GL_LIGHTING);
	glMultiTexCoord2f(GL_TEXTURE6, 3, 4);
	glRasterPos4f(1, -1, -1, 2);
	EXPECT_STATE(GL_CURRENT_RASTER_POSITION, 48, 16, .25, 2);
	EXPECT_STATE(GL_CURRENT_RASTER_COLOR, .04, .04, .04, 1);
	glActiveTexture(GL_TEXTURE6);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 3, 4, 0, 1);
	glRasterPos3f(0, 0, .5);
	EXPECT_STATE(GL_CURRENT_RASTER_DISTANCE, .5);
	EXPECT_STATE(GL_CURRENT_RASTER_POSITION_VALID, GL_TRUE);
	glRasterPos2f(1.01, 0);
	EXPECT_STATE(GL_CURRENT_RASTER_POSITION_VALID, GL_FALSE);
}

TEST(a_window_position_takes_the_current_values_as_they_are) {
	glEnable(GL_LIGHTING);
	glDepthRange(.5, .7);
	glColor4f(2, .5, 0, 1);
	glWindowPos3f(-5, 900, .5);
	EXPECT_STATE(GL_CURRENT_RASTER_POSITION, -5, 900, .6, 1);
	EXPECT_STATE(GL_CURRENT_RASTER_POSITION_VALID, GL_TRUE);
	EXPECT_STATE(GL_CURRENT_RASTER_COLOR, 1, .5, 0, 1);
}

TEST(selection_records_the_names_and_depths_of_hits) {
	GLuint got[16];
	glSelectBuffer(COUNT(got), got);
	glRenderMode(GL_SELECT);
	glPushName(7);
	fill_window(-1), fill_window(1);
	glLoadName(8);
	fill_window(2);
	glPushName(9);
	glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
	glRectf(-3, -3, 3, 3);
	clear_to(RED);
	EXPECT_EQ(glRenderMode(GL_RENDER), 2);
	const GLuint want[] = {1, 0, UINT32_MAX, 7, 2, 1u << 31, 1u << 31, 8, 9};
	EXPECT_BYTES(got, want, sizeof want);
	EXPECT_EQ(count_pixels((Color){BLACK}), ALL_PIXELS);
}

TEST(an_overflow_fills_the_buffer_and_no_more) {
	GLuint got[3] = {5, 5, 5};
	glSelectBuffer(2, got);
	glRenderMode(GL_SELECT);
	glWindowPos2i(0, 0);
	EXPECT_EQ(glRenderMode(GL_SELECT), -1);
	EXPECT_BYTES(got, ((GLuint[]){0, 0, 5}), sizeof got);
	EXPECT_EQ(glRenderMode(GL_RENDER), 0);
}

TEST(the_name_stack_has_errors_only_in_selection_mode) {
	GLuint buffer[1];
	EXPECT_ERROR(glPopName(), GL_NO_ERROR);
	EXPECT_ERROR(glRenderMode(GL_SELECT), GL_INVALID_OPERATION);
	glSelectBuffer(1, buffer);
	glRenderMode(GL_SELECT);
	EXPECT_ERROR(glSelectBuffer(1, buffer), GL_INVALID_OPERATION);
	EXPECT_ERROR(glPopName(), GL_STACK_UNDERFLOW);
	EXPECT_ERROR(glLoadName(1), GL_INVALID_OPERATION);
	for (int i = get_integer(GL_MAX_NAME_STACK_DEPTH); i > 0; i--)
		glPushName(i);
	EXPECT_ERROR(glPushName(0), GL_STACK_OVERFLOW);
	glInitNames();
	EXPECT_EQ(get_integer(GL_NAME_STACK_DEPTH), 0);
}

TEST(feedback_gives_clipped_primitives_in_order) {
	GLfloat got[32];
	glFeedbackBuffer(COUNT(got), GL_2D, got);
	glRenderMode(GL_FEEDBACK);
	glBegin(GL_LINE_STRIP), glVertex2f(-1, 0), glVertex2f(0, 0), glVertex2f(0, 3), glEnd();
	glPassThrough(42);
	glBegin(GL_TRIANGLES), glVertex2f(-1, -1), glVertex2f(0, -1), glVertex2f(0, 0), glEnd();
	EXPECT_EQ(glRenderMode(GL_RENDER), 20);
	EXPECT_FLOATS(got, GL_LINE_RESET_TOKEN, 0, 32, 32, 32, GL_LINE_TOKEN, 32, 32, 32, 64, GL_PASS_THROUGH_TOKEN, 42,
	              GL_POLYGON_TOKEN, 3, 0, 0, 32, 0, 32, 32);
}

TEST(feedback_has_colours_and_coordinates_that_no_fragment_reads) {
	GLfloat got[16];
	glFeedbackBuffer(COUNT(got), GL_4D_COLOR_TEXTURE, got);
	glRenderMode(GL_FEEDBACK);
	glRasterPos2f(0, 0);
	glColor4f(.1, .2, .3, .4), glTexCoord4f(5, 6, 7, 8);
	glBegin(GL_POINTS), glVertex4f(0, 0, 0, 2), glEnd();
	EXPECT_EQ(glRenderMode(GL_RENDER), 13);
	EXPECT_FLOATS(got, GL_POINT_TOKEN, 32, 32, .5, 2, .1, .2, .3, .4, 5, 6, 7, 8);
}
