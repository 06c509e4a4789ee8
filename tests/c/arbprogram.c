// ARB_vertex_program and ARB_fragment_program: instructions, options and objects.
#include "programs.h"

enum { VERTEX = 1, FRAGMENT = 2, BOTH = 3 };

static GLint arb_parameter(GLenum target, GLenum name) {
	GLint value = INT32_MIN;
	glGetProgramivARB(target, name, &value);
	return value;
}

TEST(each_instruction_follows_its_formula) {
	static const GLfloat operands[3][4] = {{-1.25, 2, .5, 3}, {4, -3, .5, 2}, {.25, 1, 0, -2}};
	static const struct {
		int targets;
		const char *code;
		Color want;
	} cases[] = {
		{BOTH, "ABS r, a", {1.25, 2, .5, 3}},
		{BOTH, "ADD r, a, -b.wzyx", {-3.25, 1.5, 3.5, -1}},
		{BOTH, "DP3 r, a, b", {-10.75, -10.75, -10.75, -10.75}},
		{BOTH, "DP4 r.y, a, b", {0, -4.75, 0, 0}},
		{BOTH, "DPH r.xw, a, b", {-8.75, 0, 0, -8.75}},
		{BOTH, "DST r, a, b", {1, -6, .5, 2}},
		{BOTH, "EX2 r.x, b.y; LG2 r.y, c.x; RCP r.z, a.x; RSQ r.w, -b.x", {.125, -2, -.8, .5}},
		{BOTH, "FLR r, a", {-2, 2, 0, 3}},
		{BOTH, "FRC r, a", {.75, 0, .5, 0}},
		{BOTH, "LIT r, a", {1, 0, 0, 1}},
		{BOTH, "LIT r, a.yzxw", {1, 2, .125, 1}},
		{BOTH, "LIT r, c.yzzz", {1, 1, 1, 1}},
		{BOTH, "MAD r, a, b, c", {-4.75, -5, .25, 4}},
		{BOTH, "MAX r.xy, a, b; MIN r.zw, a, b", {4, 2, .5, 2}},
		{BOTH, "MOV r, a; MUL r, r.yxwz, r", {-2.5, -2.5, 1.5, 1.5}},
		{BOTH, "POW r.x, b.x, a.z; SUB r.y, a, 3", {2, -1, 0, 0}},
		{BOTH, "SGE r, a, b", {0, 1, 1, 1}},
		{BOTH, "SLT r, a, b", {1, 0, 0, 0}},
		{BOTH, "SWZ r, a, -w, 0, -1, x", {-3, 0, -1, -1.25}},
		{BOTH, "XPD r.xyz, a, b", {2.5, 2.625, -4.25, 0}},
		{VERTEX, "EXP r, a.x", {.25, .75, .420448, 1}},
		{VERTEX, "LOG r, b.y", {1, 1.5, 1.584963, 1}},
		{VERTEX, "ADDRESS i; PARAM t[] = {5, program.env[1], 7}; ARL i.x, a.x; MOV r, t[i.x + 3]", {4, -3, .5, 2}},
		{FRAGMENT, "CMP r, c.wzyx, a, b", {-1.25, -3, .5, 2}},
		{FRAGMENT, "LRP r, c, a, b", {2.6875, 2, .5, 0}},
		{FRAGMENT, "SCS r.xy, a.y; SIN r.z, a.x; COS r.w, a.w", {-.416147, .909297, -.948985, -.989992}},
		{FRAGMENT, "MOV_SAT r, a.abgr", {1, .5, 1, 0}},
	};
	draw_to_floats();
	for (int kind = VERTEX; kind <= FRAGMENT; kind++) {
		GLenum target = kind == VERTEX ? GL_VERTEX_PROGRAM_ARB : GL_FRAGMENT_PROGRAM_ARB;
		for (int i = 0; i < 3; i++)
			glProgramEnvParameter4fvARB(target, i, operands[i]);
		for (int i = 0; i < COUNT(cases); i++) {
			if (!(cases[i].targets & kind))
				continue;
			char body[512];
			snprintf(body, sizeof body, "%s PARAM a = program.env[0]; PARAM b = program.env[1]; PARAM c = program.env[2];"
				"TEMP r; MOV r, 0; %s; MOV result.color, r;", kind == VERTEX ? INVARIANT : "", cases[i].code);
			describe_case("%s", body);
			use_arb(target, body);
			Color want = cases[i].want;
			EXPECT_COLOR_WITHIN(1e-5, filled(), want.r, want.g, want.b, want.a);
		}
	}
}

TEST(a_wild_address_stays_inside_its_array) {
	use_arb_vertex(INVARIANT "ADDRESS i; PARAM t[] = {{0, 1}, {0, 1}}; ARL i.x, program.local[0].x; MOV result.color, t[i.x];");
	const float addresses[] = {-1, 2, 1e9, -1e30, INFINITY, NAN};
	for (int i = 0; i < COUNT(addresses); i++) {
		glProgramLocalParameter4fARB(GL_VERTEX_PROGRAM_ARB, 0, addresses[i], 0, 0, 0);
		EXPECT_COLOR(filled(), GREEN);
	}
}

TEST(kil_drops_fragments_and_depth_is_replaced) {
	glEnable(GL_DEPTH_TEST);
	clear_to(BLACK);
	use_arb_fragment("TEMP t; SUB t, {16, 1000, 1, 1}, fragment.position; KIL t; MOV result.color, 1; MOV result.depth.z, .25;");
	fill_window(.9);
	EXPECT_EQ(count_pixels((Color){WHITE}), 16 * WINDOW_SIZE);
	EXPECT_NEAR(depth_at(15, 0), .25, 1e-6);
	EXPECT_NEAR(depth_at(16, 0), 1, 0);
}

TEST(fog_applies_only_with_an_option) {
	glEnable(GL_FOG);
	glFogfv(GL_FOG_COLOR, VEC(BLUE));
	glFogf(GL_FOG_END, 2);
	use_arb_fragment("MOV result.color, {2, 0, 0, .5};");
	fill_window(.5);
	EXPECT_COLOR(pixel_at(1, 1), 1, 0, 0, .5);
	glDisable(GL_FOG);
	const char *const bodies[] = {
		"OPTION ARB_fog_linear; MOV result.color, {2, 0, 0, .5};",
		"OPTION ARB_fog_exp; MOV result.color, {2, 0, 0, .5};",
		"OPTION ARB_fog_exp2; MOV result.color, {2, 0, 0, .5};",
	};
	const float factors[] = {.75, expf(-.5), expf(-.25)};
	for (int i = 0; i < COUNT(bodies); i++) {
		use_arb_fragment(bodies[i]);
		fill_window(.5);
		EXPECT_COLOR(pixel_at(1, 1), factors[i], 0, 1 - factors[i], .5);
	}
}

TEST(an_invariant_position_is_that_of_fixed_function_and_is_clipped) {
	glEnable(GL_DEPTH_TEST);
	clear_to(BLACK);
	glRotatef(31, 1, 2, 3);
	fill_window(.1);
	int covered = count_pixels((Color){WHITE});
	glDepthFunc(GL_EQUAL);
	use_arb_vertex(INVARIANT "MOV result.color, {0, 1};");
	fill_window(.1);
	EXPECT_EQ(count_pixels((Color){GREEN}), covered);

	glDisable(GL_DEPTH_TEST);
	glLoadIdentity();
	clear_to(BLACK);
	glClipPlane(GL_CLIP_PLANE3, (const GLdouble[]){1, 0, 0, 0});
	glEnable(GL_CLIP_PLANE3);
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS / 2);
	use_arb_vertex("MOV result.position, vertex.position; MOV result.color, {0, 1};");
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS);
}

TEST(a_failed_load_leaves_the_program_as_it_was) {
	const char good[] = "!!ARBfp1.0 MOV result.color, {0, 1}; END", bad[] = "!!ARBfp1.0 MOV nothing, 1; END";
	glEnable(GL_FRAGMENT_PROGRAM_ARB);
	EXPECT_ERROR(glBegin(GL_POINTS), GL_INVALID_OPERATION);
	EXPECT_ERROR(glRasterPos2f(0, 0), GL_INVALID_OPERATION);
	glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(good), good);
	EXPECT_EQ(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), -1);
	EXPECT_ERROR(glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(bad), bad), GL_INVALID_OPERATION);
	EXPECT_EQ(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), strstr(bad, "nothing") - bad);
	EXPECT(strstr((const char *)glGetString(GL_PROGRAM_ERROR_STRING_ARB), "nothing"));
	EXPECT_ERROR(glProgramStringARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(good), good), GL_INVALID_OPERATION);
	EXPECT_ERROR(glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_FLOAT, strlen(good), good), GL_INVALID_ENUM);
	char text[64] = {0};
	glGetProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_STRING_ARB, text);
	EXPECT_STRING(text, good);
	EXPECT_EQ(arb_parameter(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_LENGTH_ARB), strlen(good));
	EXPECT_EQ(arb_parameter(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_ALU_INSTRUCTIONS_ARB), 1);
	EXPECT_ERROR(arb_parameter(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_ALU_INSTRUCTIONS_ARB), GL_INVALID_ENUM);
	EXPECT_COLOR(filled(), GREEN);
}

TEST(locals_belong_to_a_program_and_the_environment_to_a_target) {
	const GLenum target = GL_FRAGMENT_PROGRAM_ARB;
	GLuint names[2];
	glGenProgramsARB(2, names);
	EXPECT(!glIsProgramARB(names[0]));
	for (int i = 0; i < 2; i++) {
		glBindProgramARB(target, names[i]);
		use_arb_fragment("ADD result.color, program.local[9], program.env[3];");
		EXPECT_COLOR(filled(), BLACK);
		glProgramLocalParameter4dARB(target, 9, i, !i, 0, 0);
	}
	glProgramEnvParameter4fARB(target, 3, 0, 0, 0, 1);
	glProgramEnvParameter4fARB(GL_VERTEX_PROGRAM_ARB, 3, WHITE);
	EXPECT_COLOR(filled(), RED);
	glBindProgramARB(target, names[0]);
	EXPECT_COLOR(filled(), GREEN);
	GLdouble value[4];
	glGetProgramLocalParameterdvARB(target, 9, value);
	EXPECT_FLOATS(value, 0, 1, 0, 0);
	EXPECT_ERROR(glGetProgramEnvParameterdvARB(target, arb_parameter(target, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB), value), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindProgramARB(GL_VERTEX_PROGRAM_ARB, names[0]), GL_INVALID_OPERATION);
	EXPECT(glIsProgramARB(names[0]));
	glDeleteProgramsARB(2, names);
	EXPECT(!glIsProgramARB(names[0]));
	EXPECT_EQ(arb_parameter(target, GL_PROGRAM_BINDING_ARB), 0);
}

TEST(a_display_list_keeps_a_program_and_its_parameters) {
	char text[] = "!!ARBfp1.0 MOV result.color, program.local[0]; END";
	glNewList(1, GL_COMPILE);
	glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, 5);
	glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(text), text);
	glProgramLocalParameter4fvARB(GL_FRAGMENT_PROGRAM_ARB, 0, VEC(GREEN));
	glEnable(GL_FRAGMENT_PROGRAM_ARB);
	glEndList();
	memset(text, 0, sizeof text);
	EXPECT_COLOR(filled(), WHITE);
	glCallList(1);
	EXPECT_COLOR(filled(), GREEN);
}

TEST(program_matrices_are_stacks_of_their_own) {
	glMatrixMode(GL_MATRIX7_ARB);
	glPushMatrix();
	glTranslatef(2, 3, 4);
	EXPECT_EQ(get_integer(GL_CURRENT_MATRIX_STACK_DEPTH_ARB), 2);
	EXPECT_STATE(GL_TRANSPOSE_CURRENT_MATRIX_ARB, 1, 0, 0, 2, 0, 1, 0, 3);
	EXPECT_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
	EXPECT_ERROR(glMatrixMode(GL_MATRIX0_ARB + get_integer(GL_MAX_PROGRAM_MATRICES_ARB)), GL_INVALID_ENUM);
	draw_to_floats();
	use_arb_fragment("MOV result.color, state.matrix.program[7].inverse.row[1];");
	EXPECT_COLOR(filled(), 0, 1, 0, -3);
}

// The second lookup's coordinates are the same everywhere, so it magnifies, even at a primitive's edge.
TEST(a_dependent_lookup_has_its_level_of_detail_in_a_lone_pixel) {
	const GLfloat white[] = {WHITE}, green[4][4] = {{GREEN}, {GREEN}, {GREEN}, {GREEN}}, red[] = {RED};
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, white);
	glActiveTexture(GL_TEXTURE1);
	glBindTexture(GL_TEXTURE_2D, 1);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_FLOAT, green);
	glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, red);
	use_arb_fragment("TEMP t; TEX t, fragment.texcoord, texture[0], 2D; TEX result.color, t, texture[1], 2D;");
	glEnable(GL_SCISSOR_TEST);
	glScissor(4, 4, 1, 1);
	fill_window(0);
	EXPECT_COLOR(pixel_at(4, 4), GREEN);
}

TEST(several_parameters_are_set_in_one_call) {
	const GLenum target = GL_FRAGMENT_PROGRAM_ARB;
	GLfloat values[] = {.25, 0, 0, 0, 0, .5, 0, 1}, got[4];
	use_arb_fragment("ADD result.color, program.env[4], program.local[1];");
	glNewList(1, GL_COMPILE);
	glProgramEnvParameters4fvEXT(target, 3, 2, values);
	glEndList();
	glProgramLocalParameters4fvEXT(target, 1, 2, values);
	values[5] = 1;
	EXPECT_COLOR(filled(), .25, 0, 0, 0);
	glCallList(1);
	EXPECT_COLOR(filled(), .25, .5, 0, 1);

	GLuint last = arb_parameter(target, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB) - 1;
	EXPECT_ERROR(glProgramEnvParameters4fvEXT(target, last, 2, values), GL_INVALID_VALUE);
	EXPECT_ERROR(glProgramLocalParameters4fvEXT(target, ~0u, 2, values), GL_INVALID_VALUE);
	EXPECT_ERROR(glProgramEnvParameters4fvEXT(target, 0, -1, values), GL_INVALID_VALUE);
	EXPECT_ERROR(glProgramEnvParameters4fvEXT(GL_TEXTURE_2D, 0, 1, values), GL_INVALID_ENUM);
	glGetProgramEnvParameterfvARB(target, last, got);
	EXPECT_FLOATS(got, 0, 0, 0, 0);
	EXPECT_ERROR(glProgramEnvParameters4fvEXT(target, last, 1, values), GL_NO_ERROR);
}
