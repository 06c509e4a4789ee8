// Display lists (GL 2.1, 5.4).
#include "harness.h"

// The tests count with the modelview matrix: each step moves it along x.
static void step(float distance) { glTranslatef(distance, 0, 0); }

static float distance(void) {
	GLfloat m[16];
	glGetFloatv(GL_MODELVIEW_MATRIX, m);
	glLoadIdentity();
	return m[12];
}

static void define_step(GLuint list, float distance) {
	glNewList(list, GL_COMPILE);
	step(distance);
	glEndList();
}

TEST(compile_defers_and_compile_and_execute_does_not) {
	define_step(1, 2);
	EXPECT_EQ(distance(), 0);
	glNewList(2, GL_COMPILE_AND_EXECUTE);
	EXPECT_EQ(get_integer(GL_LIST_INDEX), 2);
	EXPECT_EQ(get_integer(GL_LIST_MODE), GL_COMPILE_AND_EXECUTE);
	step(1);
	glCallList(1);
	glEndList();
	EXPECT_EQ(get_integer(GL_LIST_INDEX), 0);
	EXPECT_EQ(get_integer(GL_LIST_MODE), 0);
	EXPECT_EQ(distance(), 3);
	define_step(1, 10); // list 2 holds the call, not what it did
	glCallList(2);
	EXPECT_EQ(distance(), 11);
}

TEST(a_list_is_replaced_only_at_end_list) {
	define_step(1, 5);
	glNewList(1, GL_COMPILE_AND_EXECUTE);
	glCallList(1);
	glEndList();
	EXPECT_EQ(distance(), 5);
	glNewList(2, GL_COMPILE);
	EXPECT(!glIsList(2));
	glEndList();
	EXPECT(glIsList(2));
}

TEST(calls_nest_up_to_the_limit) {
	glNewList(1, GL_COMPILE);
	step(1);
	glCallList(1);
	glEndList();
	glCallList(1);
	EXPECT(get_integer(GL_MAX_LIST_NESTING) >= 64);
	EXPECT_EQ(distance(), get_integer(GL_MAX_LIST_NESTING));
}

TEST(a_list_that_calls_itself_twice_ends) {
	glNewList(1, GL_COMPILE);
	glCallList(1);
	glCallList(1);
	glListBase(9);
	glEndList();
	glCallList(1);
	EXPECT_EQ(get_integer(GL_LIST_BASE), 9);
}

TEST(names) {
	define_step(2, 1);
	GLuint first = glGenLists(3);
	EXPECT(first > 2);
	EXPECT(glIsList(first) && glIsList(first + 2) && !glIsList(first + 3) && !glIsList(0));
	EXPECT_EQ(glGenLists(0), 0);
	glDeleteLists(first + 1, INT32_MAX);
	EXPECT(glIsList(first) && !glIsList(first + 1) && !glIsList(first + 2));
	glDeleteLists(2, 1);
	glCallList(2);
	EXPECT_EQ(distance(), 0);
}

TEST(errors_of_the_list_commands) {
	EXPECT_ERROR(glNewList(0, GL_COMPILE), GL_INVALID_VALUE);
	EXPECT_ERROR(glNewList(1, GL_RENDER), GL_INVALID_ENUM);
	EXPECT_ERROR(glCallList(0), GL_INVALID_VALUE);
	EXPECT_ERROR(glEndList(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGenLists(-1), GL_INVALID_VALUE);
	EXPECT_ERROR(glDeleteLists(1, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glCallLists(-1, GL_BYTE, ""), GL_INVALID_VALUE);
	EXPECT_ERROR(glCallLists(1, GL_DOUBLE, ""), GL_INVALID_ENUM);
	glNewList(1, GL_COMPILE);
	EXPECT_ERROR(glNewList(2, GL_COMPILE), GL_INVALID_OPERATION);
	glEndList();
	EXPECT(glIsList(1) && !glIsList(2));
}

TEST(errors_wait_for_execution) {
	glNewList(1, GL_COMPILE);
	EXPECT_ERROR(glEnable(0), GL_NO_ERROR);
	step(1);
	glEndList();
	glNewList(2, GL_COMPILE);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, -1, 0, GL_RGBA, GL_FLOAT, ""), GL_NO_ERROR);
	step(1);
	glEndList();
	EXPECT_ERROR(glCallList(1), GL_INVALID_ENUM);
	EXPECT_ERROR(glCallList(2), GL_INVALID_VALUE);
	EXPECT_EQ(distance(), 2);
}

TEST(call_lists_takes_every_type) {
	const struct {
		GLenum type;
		const void *offsets;
		GLuint list;
	} cases[] = {
		{GL_BYTE, (GLbyte[]){0, -3}, 997},
		{GL_UNSIGNED_BYTE, (GLubyte[]){0, 200}, 1200},
		{GL_SHORT, (GLshort[]){0, -300}, 700},
		{GL_UNSIGNED_SHORT, (GLushort[]){0, 40000}, 41000},
		{GL_INT, (GLint[]){0, -999}, 1},
		{GL_UNSIGNED_INT, (GLuint[]){0, 3000000000}, 3000001000},
		{GL_FLOAT, (GLfloat[]){0, -5}, 995},
		{GL_2_BYTES, (GLubyte[]){0, 0, 1, 2}, 1000 + 0x102},
		{GL_3_BYTES, (GLubyte[]){0, 0, 0, 1, 2, 3}, 1000 + 0x10203},
		{GL_4_BYTES, (GLubyte[]){0, 0, 0, 0, 1, 2, 3, 4}, 1000 + 0x1020304},
	};
	glListBase(1000);
	define_step(1000, 100);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("type 0x%x", cases[i].type);
		define_step(cases[i].list, i + 1);
		glCallLists(2, cases[i].type, cases[i].offsets);
		EXPECT_EQ(distance(), 101 + i);
	}
}

TEST(call_lists_keeps_its_offsets_but_uses_the_base_of_execution) {
	GLubyte offsets[] = {1, 2};
	define_step(11, 1);
	define_step(12, 2);
	glNewList(1, GL_COMPILE);
	glCallLists(2, GL_UNSIGNED_BYTE, offsets);
	glEndList();
	offsets[0] = offsets[1] = 0;
	glListBase(10);
	glCallList(1);
	EXPECT_EQ(distance(), 3);
}

TEST(client_state_and_proxies_take_effect_at_once) {
	GLint width = 0;
	glNewList(1, GL_COMPILE);
	glPixelStorei(GL_UNPACK_ALIGNMENT, 2);
	glEnableClientState(GL_NORMAL_ARRAY);
	glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 16, 0, GL_RGBA, GL_FLOAT, (void *)1);
	glEndList();
	glGetTexLevelParameteriv(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_WIDTH, &width);
	EXPECT_EQ(width, 16);
	EXPECT_EQ(get_integer(GL_UNPACK_ALIGNMENT), 2);
	EXPECT(glIsEnabled(GL_NORMAL_ARRAY));
	glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
	glCallList(1);
	EXPECT_EQ(get_integer(GL_UNPACK_ALIGNMENT), 8);
}

TEST(an_image_is_copied_under_the_store_modes_of_compile_time) {
	GLubyte texels[][3] = {{255, 0, 0}, {0, 255, 0}, {0, 0, 255}};
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
	glNewList(1, GL_COMPILE);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
	glEndList();
	memset(texels, 0, sizeof texels);
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
	glCallList(1);
	EXPECT_EQ(get_integer(GL_UNPACK_SKIP_PIXELS), 5);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	EXPECT_COLOR(sample_1d(.25), 0, 1, 0, 1);
	EXPECT_COLOR(sample_1d(.75), 0, 0, 1, 1);
}

static void draw_arrays(void) { glDrawArrays(GL_QUADS, 1, 4); }
static void draw_elements(void) { glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_SHORT, (GLushort[]){1, 2, 3, 1, 3, 4}); }

static void array_elements(void) {
	glBegin(GL_POLYGON);
	for (int i = 1; i <= 4; i++)
		glArrayElement(i);
	glEnd();
}

TEST(vertex_arrays_are_read_at_compile_time) {
	void (*const draws[])(void) = {draw_arrays, draw_elements, array_elements};
	for (int i = 0; i < COUNT(draws); i++) {
		describe_case("draw %d", i);
		GLshort positions[][2] = {{0, 0}, {-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
		GLubyte colors[][3] = {{0}, {0, 255, 0}, {0, 255, 0}, {0, 255, 0}, {0, 255, 0}};
		glVertexPointer(2, GL_SHORT, 0, positions);
		glColorPointer(3, GL_UNSIGNED_BYTE, 0, colors);
		glEnableClientState(GL_VERTEX_ARRAY);
		glEnableClientState(GL_COLOR_ARRAY);
		glClear(GL_COLOR_BUFFER_BIT);
		glNewList(1, GL_COMPILE);
		draws[i]();
		glEndList();
		EXPECT_EQ(count_pixels((Color){0, 1, 0, 1}), 0);
		memset(positions, 0, sizeof positions);
		glDisableClientState(GL_COLOR_ARRAY);
		glColor3f(1, 0, 0);
		glCallList(1);
		EXPECT_EQ(count_pixels((Color){0, 1, 0, 1}), WINDOW_SIZE * WINDOW_SIZE);
	}
}

TEST(a_listed_array_draw_fails_as_a_whole_between_begin_and_end) {
	glVertexPointer(2, GL_SHORT, 0, (GLshort[]){-1, -1, 1, -1, 1, 1, -1, 1});
	glEnableClientState(GL_VERTEX_ARRAY);
	glNewList(1, GL_COMPILE);
	glDrawArrays(GL_QUADS, 0, 0);
	glDrawArrays(GL_QUADS, 0, 4);
	glEndList();
	glNewList(2, GL_COMPILE);
	glDrawArrays(GL_QUADS, 0, 0);
	glEndList();
	EXPECT_ERROR(glCallList(2), GL_NO_ERROR);
	glBegin(GL_QUADS);
	glCallList(1);
	glEnd();
	EXPECT_EQ(glGetError(), GL_INVALID_OPERATION);
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), 0);
}

TEST(a_primitive_may_span_lists) {
	glNewList(1, GL_COMPILE);
	glBegin(GL_QUADS);
	glVertex2f(-1, -1);
	glEndList();
	glNewList(2, GL_COMPILE);
	glVertex2f(1, 1);
	glVertex2f(-1, 1);
	glEndList();
	glCallList(1);
	glVertex2f(1, -1);
	glCallList(2);
	glEnd();
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), WINDOW_SIZE * WINDOW_SIZE);
}

static float coordinate(void) { return random_between(-1, 1); }

// random_attribute sets one of the first `kinds` attributes.
static void random_attribute(int kinds) {
	switch (random_bits() % kinds) {
	case 0: glNormal3f(coordinate(), coordinate(), 1); break;
	case 1: glColor4ubv((GLubyte[]){random_bits(), random_bits(), random_bits(), 255}); break;
	case 2: glTexCoord4d(coordinate(), 0, 0, random_between(1, 2)); break;
	case 3: glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){random_between(0, 1), 0, 0, 1}); break;
	}
}

// random_shapes gives long and short primitives, whose attributes begin to vary at different points.
static void random_shapes(uint32_t seed) {
	const GLenum modes[] = {GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_QUADS, GL_QUAD_STRIP, GL_TRIANGLE_FAN};
	seed_random(seed);
	for (int shape = 0; shape < 12; shape++) {
		int kinds = 1 + shape * (1 + seed % 4) / 12;
		if (random_bits() % 2)
			random_attribute(kinds);
		if (random_bits() % 8 == 0)
			glRotatef(10, 0, 0, 1);
		float x = coordinate(), y = coordinate();
		glBegin(modes[random_bits() % COUNT(modes)]);
		for (int n = random_bits() % 90; n > 0; n--) {
			if (random_bits() % 3 == 0)
				random_attribute(kinds);
			glVertex2f(x + coordinate() / 4, y + coordinate() / 4);
		}
		glEnd();
	}
}

typedef struct {
	GLubyte pixels[WINDOW_SIZE * WINDOW_SIZE * 4];
	GLfloat color[4], normal[4], texcoord[4];
} Outcome;

static void draw_shapes(uint32_t seed, bool from_list, Outcome *outcome) {
	glLoadIdentity();
	glClear(GL_COLOR_BUFFER_BIT);
	glColor3f(.3, .9, .6);
	glNormal3f(0, .6, .8);
	glTexCoord1f(.4);
	glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){0, 0, .2, 1});
	if (from_list)
		glCallList(1);
	else
		random_shapes(seed);
	glReadPixels(0, 0, WINDOW_SIZE, WINDOW_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, outcome->pixels);
	glGetFloatv(GL_CURRENT_COLOR, outcome->color);
	glGetFloatv(GL_CURRENT_NORMAL, outcome->normal);
	glGetFloatv(GL_CURRENT_TEXTURE_COORDS, outcome->texcoord);
}

TEST(a_list_draws_what_its_commands_draw) {
	glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 2, 0, GL_LUMINANCE, GL_FLOAT, (GLfloat[]){.5, 1});
	use_texture(GL_TEXTURE_1D, GL_LINEAR, GL_REPEAT);
	glEnable(GL_LIGHT0);
	glEnable(GL_COLOR_MATERIAL);
	for (uint32_t seed = 1; seed <= 24; seed++) {
		static Outcome direct, listed;
		describe_case("seed %u", seed);
		(seed % 3 ? glEnable : glDisable)(GL_LIGHTING);
		glNewList(1, GL_COMPILE);
		random_shapes(seed);
		glEndList();
		draw_shapes(seed, false, &direct);
		draw_shapes(seed, true, &listed);
		int greatest = 0;
		for (int i = 0; i < COUNT(direct.pixels); i++)
			greatest = fmax(greatest, abs(direct.pixels[i] - listed.pixels[i]));
		EXPECT_NEAR(greatest, 0, 1);
		EXPECT_BYTES(listed.color, direct.color, sizeof(Outcome) - sizeof direct.pixels);
	}
}
