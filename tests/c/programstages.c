// Programs in the place of fixed-function stages, in any mix (GL 2.1, 2.15.4 and 3.11.2).
#include "programs.h"

TEST(every_vertex_stage_goes_with_every_fragment_stage) {
	use_arb_vertex(INVARIANT "MOV result.color, {.4, 0, 0};");
	use_arb_fragment("ADD result.color, fragment.color, {0, .4, 0, 0};");
	glColor3f(.2, 0, 0);
	const char *vertex = "void main() { gl_Position = ftransform(); gl_FrontColor = vec4(.6, 0, 0, 1); }";
	const char *fragment = "void main() { gl_FragColor = gl_Color + vec4(0, .6, 0, 0); }";
	const GLuint programs[2][2] = {{0, linked(NULL, fragment)}, {linked(vertex, NULL), linked(vertex, fragment)}};
	for (int i = 0; i < 200; i++) {
		int v = random_bits() % 3, f = random_bits() % 3; // fixed function, ARB, or GLSL over ARB
		describe_case("vertex stage %d, fragment stage %d", v, f);
		(v ? glEnable : glDisable)(GL_VERTEX_PROGRAM_ARB);
		(f ? glEnable : glDisable)(GL_FRAGMENT_PROGRAM_ARB);
		glUseProgram(programs[v == 2][f == 2]);
		EXPECT_COLOR(filled(), .2 + .2 * v, f ? .2 + .2 * f : 0, 0, 1);
	}
}

TEST(fixed_function_sees_what_changed_while_programs_ran) {
	filled();
	use_arb_vertex("MOV result.position, vertex.position;");
	use_arb_fragment("MOV result.color, 0;");
	use_texel(GL_RGBA, GREEN);
	glTranslatef(1, 0, 0);
	filled();
	glDisable(GL_VERTEX_PROGRAM_ARB);
	glDisable(GL_FRAGMENT_PROGRAM_ARB);
	filled();
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS / 2);
}

TEST(fixed_fragments_take_a_programs_coordinates_colours_and_fog) {
	use_coordinate_texture();
	use_arb_vertex(INVARIANT "MOV result.color, 2; MOV result.color.secondary, {0, 0, .5};"
	                         "MOV result.texcoord, {1, 3, 0, 4}; MOV result.fogcoord, .5;");
	glEnable(GL_LIGHTING);
	glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
	EXPECT_COLOR(filled(), .25, .75, 0, 1);
	glEnable(GL_COLOR_SUM);
	EXPECT_COLOR(filled(), .25, .75, .5, 1);
	glEnable(GL_FOG);
	glFogi(GL_FOG_MODE, GL_LINEAR);
	EXPECT_COLOR(filled(), .125, .375, .25, 1);
}

TEST(colours_from_a_program_are_interpolated_unless_shading_is_flat) {
	use_arb_vertex(INVARIANT "MAD result.color, vertex.position.x, .5, .5;");
	EXPECT_COLOR(filled(), .508, .508, .508, .508);
	glShadeModel(GL_FLAT);
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){BLACK}) + count_pixels((Color){WHITE}), ALL_PIXELS);
}

TEST(back_colours_and_point_sizes_need_their_enables) {
	use_arb_vertex(INVARIANT "MOV result.color, {0, 1}; MOV result.color.back, {1, 0}; MOV result.pointsize, 4;");
	glFrontFace(GL_CW);
	glEnable(GL_LIGHTING);
	glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
	EXPECT_COLOR(filled(), GREEN);
	glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
	EXPECT_COLOR(filled(), RED);
	glPointSize(2);
	for (int size = 2; size <= 4; size += 2) {
		glBegin(GL_POINTS);
		glVertex2f(0, 0);
		glEnd();
		EXPECT_EQ(count_pixels((Color){GREEN}), size * size);
		glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
	}
}

TEST(clip_planes_test_the_clip_vertex_or_else_the_position) {
	glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){1, 0, 0, -.25});
	glEnable(GL_CLIP_PLANE0);
	glMatrixMode(GL_PROJECTION);
	glScalef(2, 1, 1);
	use_glsl("void main() { gl_Position = ftransform(); gl_FrontColor = vec4(1); }", NULL);
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){WHITE}), ALL_PIXELS / 4);
	clear_to(BLACK);
	use_glsl("void main() { gl_Position = gl_Vertex; gl_ClipVertex = gl_Vertex.yxzw; gl_FrontColor = vec4(1); }", NULL);
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){WHITE}), ALL_PIXELS * 3 / 8);
	EXPECT_COLOR(pixel_at(0, 63), WHITE);
}

TEST(the_raster_position_and_feedback_run_the_vertex_program) {
	use_arb_vertex("ADD result.position, vertex.position, vertex.attrib[1]; MOV result.color, {0, 1}; MOV result.texcoord, {1, 2, 3, 4};");
	glVertexAttrib4f(1, .5, 0, 0, 0);
	glRasterPos2f(0, 0);
	EXPECT_STATE(GL_CURRENT_RASTER_POSITION, 48, 32, .5, 1);
	EXPECT_STATE(GL_CURRENT_RASTER_COLOR, GREEN);
	EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 1, 2, 3, 4);
	GLfloat feedback[16];
	glFeedbackBuffer(COUNT(feedback), GL_3D_COLOR, feedback);
	glRenderMode(GL_FEEDBACK);
	glBegin(GL_POINTS);
	glVertex2f(-1, 0);
	glEnd();
	EXPECT_EQ(glRenderMode(GL_RENDER), 8);
	EXPECT_FLOATS(feedback, GL_POINT_TOKEN, 16, 32, .5, GREEN);
}

TEST(pixel_rectangles_and_bitmaps_run_the_fragment_program) {
	use_arb_fragment("ADD result.color, fragment.color.gbra, fragment.texcoord;");
	glColor4f(GREEN);
	glTexCoord4f(0, 0, .5, 0);
	glWindowPos2i(0, 0);
	glBitmap(1, 1, 0, 0, 1, 0, (const GLubyte[]){0x80});
	glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, VEC(BLUE));
	EXPECT_COLOR(pixel_at(0, 0), 1, 0, .5, 1);
	EXPECT_COLOR(pixel_at(1, 0), 0, 1, .5, 1);
}

TEST(programs_sample_any_unit_whether_or_not_it_is_enabled) {
	EXPECT_EQ(get_integer(GL_MAX_TEXTURE_IMAGE_UNITS), 32);
	glActiveTexture(GL_TEXTURE15);
	use_arb_fragment("TEX result.color, 0, texture[15], 2D;");
	EXPECT_COLOR(filled(), 0, 0, 0, 1);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, VEC(RED));
	glRectf(-1, -1, 0, 1);
	glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_FLOAT, VEC(GREEN));
	glRectf(0, -1, 1, 1);
	EXPECT_COLOR(pixel_at(0, 0), RED);
	EXPECT_COLOR(pixel_at(63, 0), GREEN);
}

TEST(units_past_the_coordinate_sets_have_no_fixed_function_state) {
	glActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_TEXTURE_COORDS));
	glMatrixMode(GL_TEXTURE);
	EXPECT_ERROR(glLoadIdentity(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glPushMatrix(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glEnable(GL_TEXTURE_GEN_S), GL_INVALID_OPERATION);
	EXPECT_ERROR(glIsEnabled(GL_TEXTURE_GEN_T), GL_INVALID_OPERATION);
	EXPECT_ERROR(get_floats(GL_TEXTURE_GEN_Q), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE), GL_INVALID_OPERATION);
	EXPECT_ERROR(get_floats(GL_CURRENT_TEXTURE_COORDS), GL_INVALID_OPERATION);
	EXPECT_ERROR(glActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS)), GL_INVALID_ENUM);
}

TEST(every_image_unit_has_bindings_and_enables) { // GL 2.1, 2.11.2
	int units = get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
	EXPECT(units >= get_integer(GL_MAX_TEXTURE_IMAGE_UNITS) + get_integer(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS));
	glActiveTexture(GL_TEXTURE0 + units - 1);
	glBindTexture(GL_TEXTURE_2D, 7);
	EXPECT_ERROR(glEnable(GL_TEXTURE_2D), GL_NO_ERROR);
	glPushAttrib(GL_ENABLE_BIT);
	glDisable(GL_TEXTURE_2D);
	glPushAttrib(GL_TEXTURE_BIT);
	glBindTexture(GL_TEXTURE_2D, 8);
	glEnable(GL_TEXTURE_2D);
	glPopAttrib();
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 7);
	EXPECT(!glIsEnabled(GL_TEXTURE_2D));
	glPopAttrib();
	EXPECT(glIsEnabled(GL_TEXTURE_2D));
}

TEST(a_units_bias_applies_to_programs) {
	glActiveTexture(GL_TEXTURE9);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 2, 0, GL_RGBA, GL_FLOAT, VEC(RED, RED));
	glTexImage1D(GL_TEXTURE_1D, 1, GL_RGBA, 1, 0, GL_RGBA, GL_FLOAT, VEC(GREEN));
	use_arb_fragment("TEMP s; MUL s, fragment.position, .5; TEX result.color, s, texture[9], 1D;");
	EXPECT_COLOR(filled(), RED);
	glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1);
	EXPECT_COLOR(filled(), GREEN);
}

TEST(both_stages_of_a_shader_sample_the_units_that_their_uniforms_name) {
	use_texel(GL_RGBA, RED);
	glActiveTexture(GL_TEXTURE1);
	use_texel(GL_RGBA, GREEN);
	use_glsl("uniform sampler2D a; void main() { gl_Position = gl_Vertex; gl_FrontColor = texture2DLod(a, vec2(0), 0.); }",
	         "uniform sampler2D b; void main() { gl_FragColor = gl_Color + texture2D(b, vec2(0)); }");
	EXPECT_COLOR(filled(), RED);
	glUniform1i(uniform("a"), 1);
	EXPECT_COLOR(filled(), 1, 1, 0, 1);
	glUniform1i(uniform("b"), 1);
	EXPECT_COLOR(filled(), GREEN);
}

TEST(samplers_of_different_types_cannot_share_a_unit) {
	GLuint program = use_glsl(NULL, "uniform sampler2D a; uniform sampler1D b;"
	                                "void main() { gl_FragColor = texture2D(a, vec2(0)) + texture1D(b, 0.); }");
	glValidateProgram(program);
	EXPECT(!program_parameter(program, GL_VALIDATE_STATUS));
	EXPECT(program_parameter(program, GL_INFO_LOG_LENGTH) > 1);
	EXPECT_ERROR(glRectf(-1, -1, 1, 1), GL_INVALID_OPERATION);
	glUniform1i(uniform("b"), 1);
	glValidateProgram(program);
	EXPECT(program_parameter(program, GL_VALIDATE_STATUS));
	EXPECT_COLOR(filled(), 0, 0, 0, 1);
}

TEST(a_program_gets_the_normal_of_a_surface_at_its_own_length) {
	glMap2f(GL_MAP2_VERTEX_4, 0, 2, 4, 2, 0, 4, 8, 2, VEC(-2, -2, 0, 2, 2, -2, 0, 2, -2, 2, 0, 2, 2, 2, 0, 2));
	glEnable(GL_MAP2_VERTEX_4);
	glEnable(GL_AUTO_NORMAL);
	glMapGrid2f(1, 0, 2, 1, 0, 4);
	use_arb_vertex(INVARIANT "MOV result.color, vertex.normal;");
	glEvalMesh2(GL_FILL, 0, 1, 0, 1);
	EXPECT_COLOR(pixel_at(1, 1), 0, 0, 2. / 2 * 2. / 4, 1);
}
