// Generated texture coordinates (GL 2.1, 2.11.4), as the raster position shows them.
#include "geometry.h"

static void generate(int coords, GLenum mode) {
	for (int i = 0; i < coords; i++) {
		glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode);
		glEnable(GL_TEXTURE_GEN_S + i);
	}
}

TEST(an_object_plane_ignores_the_modelview_matrix) {
	generate(2, GL_OBJECT_LINEAR);
	glTexGenfv(GL_S, GL_OBJECT_PLANE, VEC(1, 2, 3, 4));
	glTranslatef(.25, .25, 0);
	glTexCoord4f(9, 9, 7, 8);
	glRasterPos3f(.1, .2, .3);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 5.4, .2, 7, 8);
}

TEST(an_eye_plane_stays_where_it_was_put) {
	GLfloat got[4];
	generate(1, GL_EYE_LINEAR);
	glTranslatef(3, 0, 0);
	glTexGenfv(GL_S, GL_EYE_PLANE, VEC(2, 0, 0, 0));
	glGetTexGenfv(GL_S, GL_EYE_PLANE, got);
	EXPECT_FLOATS(got, 2, 0, 0, -6);
	glLoadIdentity();
	glRasterPos2f(.5, 0);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, -5, 0, 0, 1);
}

TEST(the_three_maps_follow_the_normal) {
	glNormal3f(0, .6, .8);
	generate(3, GL_NORMAL_MAP);
	glRasterPos3f(0, 0, -.5);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 0, .6, .8, 1);
	generate(3, GL_REFLECTION_MAP);
	glRasterPos3f(0, 0, -.5);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 0, .96, .28, 1);
	generate(2, GL_SPHERE_MAP);
	glRasterPos3f(0, 0, -.5);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, .5, .8);
}

TEST(rescaling_undoes_a_uniform_scale_of_normals) {
	generate(3, GL_NORMAL_MAP);
	glScalef(4, 4, 4);
	glNormal3f(0, 2, 0);
	glEnable(GL_RESCALE_NORMAL);
	glRasterPos2f(0, 0);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 0, 2, 0, 1);
}

TEST(a_generated_q_divides_what_is_drawn) {
	use_coordinate_texture();
	glTexCoord2f(1, 2);
	glTexGenfv(GL_Q, GL_EYE_PLANE, VEC(0, 0, 0, 4));
	glEnable(GL_TEXTURE_GEN_Q);
	EXPECT_COLOR(filled(), .25, .5, 0, 1);
}

TEST(a_mode_serves_only_some_coordinates) {
	GLint mode;
	EXPECT_ERROR(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexGeni(GL_S, GL_EYE_PLANE, 1), GL_INVALID_ENUM);
	glGetTexGeniv(GL_R, GL_TEXTURE_GEN_MODE, &mode);
	EXPECT_EQ(mode, GL_EYE_LINEAR);
}
