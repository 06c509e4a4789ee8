// The built-in state that GLSL and ARB programs read (GLSL 1.20, 7.5; ARB_vertex_program, 2.14.3.2).
#include "programs.h"

static void set_state(void) {
	glLightfv(GL_LIGHT2, GL_AMBIENT, VEC(1, 2, 3, 4));
	glLightfv(GL_LIGHT2, GL_DIFFUSE, VEC(2, 3, 4, 5));
	glLightfv(GL_LIGHT2, GL_SPECULAR, VEC(3, 4, 5, 6));
	glLightfv(GL_LIGHT2, GL_POSITION, VEC(0, 7, 0, 0));
	glLightfv(GL_LIGHT2, GL_SPOT_DIRECTION, VEC(1, 2, 3));
	glLightf(GL_LIGHT2, GL_SPOT_CUTOFF, 60);
	glLightf(GL_LIGHT2, GL_SPOT_EXPONENT, 9);
	glLightf(GL_LIGHT2, GL_LINEAR_ATTENUATION, 2);
	glLightf(GL_LIGHT2, GL_QUADRATIC_ATTENUATION, 3);
	glLightModelfv(GL_LIGHT_MODEL_AMBIENT, VEC(5, 6, 7, 8));
	glMaterialfv(GL_FRONT, GL_SPECULAR, VEC(2, 2, 2, .5));
	glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, VEC(1, 2, 3, .25));
	glMaterialfv(GL_BACK, GL_EMISSION, VEC(1, 1, 1, 1));
	glMaterialf(GL_BACK, GL_SHININESS, 11);
	glFogfv(GL_FOG_COLOR, VEC(.1, .2, .3, .4));
	glFogf(GL_FOG_DENSITY, 3);
	glFogf(GL_FOG_START, 1);
	glFogf(GL_FOG_END, 5);
	glPointSize(2);
	glPointParameterf(GL_POINT_SIZE_MIN, 1);
	glPointParameterf(GL_POINT_SIZE_MAX, 8);
	glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 3);
	glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, VEC(4, 5, 6));
	glDepthRange(.25, .75);
	glClipPlane(GL_CLIP_PLANE5, (const GLdouble[]){9, 8, 7, 6});
	glActiveTexture(GL_TEXTURE3);
	glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, VEC(.4, .3, .2, .1));
	glTexGenfv(GL_R, GL_EYE_PLANE, VEC(1, 3, 5, 7));
	glTexGenfv(GL_Q, GL_OBJECT_PLANE, VEC(2, 4, 6, 8));
	glMatrixMode(GL_TEXTURE);
	glTranslatef(1, 2, 3);
	glMatrixMode(GL_PROJECTION);
	glScalef(2, 2, 1);
	glMatrixMode(GL_MODELVIEW);
	glTranslatef(.5, 0, 0);
	glScalef(4, 4, 2);
}

static const struct {
	const char *arb, *glsl;
	Color want;
} values[] = {
	{"light[2].ambient", "gl_LightSource[2].ambient", {1, 2, 3, 4}},
	{"light[2].diffuse", "gl_LightSource[2].diffuse", {2, 3, 4, 5}},
	{"light[2].specular", "gl_LightSource[2].specular", {3, 4, 5, 6}},
	{"light[2].position", "gl_LightSource[2].position", {0, 7, 0, 0}},
	{"light[2].half", "gl_LightSource[2].halfVector", {0, .707107, .707107, 1}},
	{"light[2].spot.direction", "gl_LightSource[2].spotDirection, gl_LightSource[2].spotCosCutoff", {1, 2, 3, .5}},
	{"light[2].attenuation", "gl_LightSource[2].constantAttenuation, gl_LightSource[2].linearAttenuation,"
	                         "gl_LightSource[2].quadraticAttenuation, gl_LightSource[2].spotExponent", {1, 2, 3, 9}},
	{NULL, "gl_LightSource[2].spotCutoff, gl_NormalScale, 0, 0", {60, 2, 0, 0}},
	{"lightmodel.ambient", "gl_LightModel.ambient", {5, 6, 7, 8}},
	{"lightmodel.back.scenecolor", "gl_BackLightModelProduct.sceneColor", {6, 13, 22, .25}},
	{"lightprod[2].specular", "gl_FrontLightProduct[2].specular", {6, 8, 10, .5}},
	{"lightprod[2].back.diffuse", "gl_BackLightProduct[2].diffuse", {2, 6, 12, .25}},
	{"material.front.specular", "gl_FrontMaterial.specular", {2, 2, 2, .5}},
	{"material.back.emission", "gl_BackMaterial.emission", {1, 1, 1, 1}},
	{"material.back.shininess", "gl_BackMaterial.shininess, 0, 0, 1", {11, 0, 0, 1}},
	{"fog.color", "gl_Fog.color", {.1, .2, .3, .4}},
	{"fog.params", "gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale", {3, 1, 5, .25}},
	{"point.size", "gl_Point.size, gl_Point.sizeMin, gl_Point.sizeMax, gl_Point.fadeThresholdSize", {2, 1, 8, 3}},
	{"point.attenuation", "gl_Point.distanceConstantAttenuation, gl_Point.distanceLinearAttenuation,"
	                      "gl_Point.distanceQuadraticAttenuation, 1", {4, 5, 6, 1}},
	{"depth.range", "gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 1", {.25, .75, .5, 1}},
	{"clip[5].plane", "gl_ClipPlane[5]", {9, 8, 7, 6}},
	{"texenv[3].color", "gl_TextureEnvColor[3]", {.4, .3, .2, .1}},
	{"texgen[3].eye.r", "gl_EyePlaneR[3]", {1, 3, 5, 7}},
	{"texgen[3].object.q", "gl_ObjectPlaneQ[3]", {2, 4, 6, 8}},
	{"matrix.modelview.row[0]", "gl_ModelViewMatrixTranspose[0]", {4, 0, 0, .5}},
	{"matrix.modelview[0].invtrans.row[3]", "gl_ModelViewMatrixInverse[3]", {-.125, 0, 0, 1}},
	{"matrix.projection.inverse.row[1]", "gl_ProjectionMatrixInverseTranspose[1]", {0, .5, 0, 0}},
	{"matrix.mvp.transpose.row[3]", "gl_ModelViewProjectionMatrix[3]", {1, 0, 0, 1}},
	{"matrix.texture[3].row[2]", "gl_TextureMatrixTranspose[3][2]", {0, 0, 1, 3}},
	{NULL, "gl_NormalMatrix[2], gl_NormalMatrix[1].y", {0, 0, .5, .25}},
};

// expect_value draws before the state is set as well, so that the program has to notice each change.
static void expect_value(Color want) {
	draw_to_floats();
	filled();
	set_state();
	EXPECT_COLOR_WITHIN(1e-5, filled(), want.r, want.g, want.b, want.a);
	close_window();
}

BARE_TEST(arb_programs_read_the_state) {
	for (int i = 0; i < COUNT(values); i++) {
		if (!values[i].arb)
			continue;
		REQUIRE(open_window());
		describe_case("%s", values[i].arb);
		bool fragment = strstr(values[i].arb, "depth") || strstr(values[i].arb, "texenv");
		char body[256];
		snprintf(body, sizeof body, "%s MOV result.color, state.%s;", fragment ? "" : INVARIANT, values[i].arb);
		(fragment ? use_arb_fragment : use_arb_vertex)(body);
		expect_value(values[i].want);
	}
}

BARE_TEST(shaders_read_the_state) {
	for (int i = 0; i < COUNT(values); i++) {
		REQUIRE(open_window());
		describe_case("%s", values[i].glsl);
		char source[512];
		snprintf(source, sizeof source, "void main() { gl_FragColor = vec4(%s); }", values[i].glsl);
		use_glsl(NULL, source);
		expect_value(values[i].want);
	}
}

TEST(each_primitive_sees_its_own_material) {
	use_arb_fragment("MOV result.color, state.material.diffuse;");
	glMaterialfv(GL_FRONT, GL_DIFFUSE, VEC(RED));
	glRectf(-1, -1, 0, 0);
	glMaterialfv(GL_FRONT, GL_DIFFUSE, VEC(GREEN));
	glBegin(GL_TRIANGLES);
	glMaterialfv(GL_FRONT, GL_DIFFUSE, VEC(WHITE)); // takes effect after glEnd
	glVertex2f(0, -1);
	glVertex2f(2, -1);
	glVertex2f(1, 0);
	glEnd();
	glEnable(GL_COLOR_MATERIAL);
	glColor4f(BLUE);
	glRectf(-1, 0, 0, 1);
	glColor4f(WHITE);
	glRectf(0, 0, 1, 1);
	EXPECT_COLOR(pixel_at(0, 0), RED);
	EXPECT_COLOR(pixel_at(63, 0), GREEN);
	EXPECT_COLOR(pixel_at(0, 63), BLUE);
	EXPECT_COLOR(pixel_at(63, 63), WHITE);
}

TEST(state_that_changes_while_a_program_is_off_reaches_it) {
	use_arb_fragment("MOV result.color, state.fog.color;");
	EXPECT_COLOR(filled(), BLACK);
	glDisable(GL_FRAGMENT_PROGRAM_ARB);
	glFogfv(GL_FOG_COLOR, VEC(GREEN));
	EXPECT_COLOR(filled(), WHITE);
	glEnable(GL_FRAGMENT_PROGRAM_ARB);
	EXPECT_COLOR(filled(), GREEN);
}
