// The colour sum and fog (GL 2.1, 3.9 and 3.10).
#include "geometry.h"

static void use_fog(GLenum mode) {
	glEnable(GL_FOG);
	glFogi(GL_FOG_MODE, mode);
	glFogfv(GL_FOG_COLOR, VEC(0, 0, 2, 0));
	glColor4f(RED);
}

#define FOGGED(f) f, 0, 1 - (f), 1

TEST(each_mode_follows_its_equation) {
	glTranslatef(0, 0, -.5);
	glFogf(GL_FOG_DENSITY, 3);
	glFogf(GL_FOG_START, .25);
	glFogf(GL_FOG_END, 1.25);
	use_fog(GL_LINEAR);
	EXPECT_COLOR(filled(), FOGGED(.75));
	use_fog(GL_EXP);
	EXPECT_COLOR(filled(), FOGGED(exp(-1.5)));
	use_fog(GL_EXP2);
	EXPECT_COLOR(filled(), FOGGED(exp(-2.25)));
}

TEST(a_polygon_that_passes_the_eye_is_clear_there) {
	use_fog(GL_LINEAR);
	glBegin(GL_QUADS);
	glVertex3f(-1, 1, -1), glVertex3f(-1, -1, -1), glVertex3f(1, -1, 1), glVertex3f(1, 1, 1);
	glEnd();
	EXPECT_COLOR(pixel_at(32, 9), FOGGED(1 - 1. / 64));
	EXPECT_COLOR(pixel_at(48, 9), FOGGED(1 - 33. / 64));
}

TEST(a_fog_coordinate_replaces_the_distance) {
	use_fog(GL_LINEAR);
	glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
	glFogCoordf(.6);
	EXPECT_COLOR(filled(), FOGGED(.4));
	glFogCoordf(-.6);
	EXPECT_COLOR(filled(), FOGGED(1));
}

TEST(the_secondary_colour_is_added_only_when_asked) {
	glColor4f(.5, .5, 0, .4);
	glSecondaryColor3f(.25, 1, .25);
	EXPECT_COLOR(filled(), .5, .5, 0, .4);
	glEnable(GL_COLOR_SUM);
	EXPECT_COLOR(filled(), .75, 1, .25, .4);
}

TEST(bad_parameters_are_errors) {
	EXPECT_ERROR(glFogf(GL_FOG_DENSITY, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glFogi(GL_FOG_MODE, GL_NEAREST), GL_INVALID_ENUM);
	EXPECT_ERROR(glFogf(GL_FOG_COLOR, 1), GL_INVALID_ENUM);
}
