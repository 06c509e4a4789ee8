// Vertex arrays of half floats (ARB_half_float_vertex).
#include "programs.h"

enum { ZERO = 0, QUARTER = 0x3400, HALF = 0x3800, THREE_QUARTERS = 0x3a00, ONE = 0x3c00, MINUS_ONE = 0xbc00 };

#define FOUR(...) (const GLhalf[]){__VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__}

static const GLhalf square[] = {MINUS_ONE, MINUS_ONE, ZERO, ONE, MINUS_ONE, ZERO, ONE, ONE, ZERO, MINUS_ONE, ONE, ZERO};

static void use_square(void) {
	glVertexPointer(3, GL_HALF_FLOAT, 0, square);
	glEnableClientState(GL_VERTEX_ARRAY);
}

enum { ARRAYS, ELEMENTS, ONE_BY_ONE, IN_LIST, WAYS };

static void draw_square(int way) {
	describe_case("way %d", way);
	clear_to(BLACK);
	if (way == ARRAYS) {
		glDrawArrays(GL_QUADS, 0, 4);
	} else if (way == ELEMENTS) {
		glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 2, 2, 3, 0});
	} else if (way == ONE_BY_ONE) {
		glBegin(GL_QUADS);
		for (int i = 0; i < 4; i++)
			glArrayElement(i);
		glEnd();
	} else {
		glNewList(1, GL_COMPILE);
		glDrawArrays(GL_QUADS, 0, 4);
		glEndList();
		glCallList(1);
	}
}

static void expect_square(Color want) {
	for (int way = 0; way < WAYS; way++) {
		draw_square(way);
		EXPECT_EQ(count_pixels(want), ALL_PIXELS);
	}
}

TEST(positions_and_colours_work_in_every_version) {
	static const char *const versions[] = {"1.1", "1.5", "2.1"};
	for (int i = 0; i < COUNT(versions); i++) {
		use_setting("GLINT_GL_VERSION", versions[i]);
		use_square();
		glColorPointer(4, GL_HALF_FLOAT, 0, FOUR(ONE, QUARTER, HALF, THREE_QUARTERS));
		glEnableClientState(GL_COLOR_ARRAY);
		expect_square((Color){1, .25, .5, .75});
		EXPECT_EQ(get_integer(GL_COLOR_ARRAY_TYPE), GL_HALF_FLOAT);
	}
	EXPECT(has_extension("GL_ARB_half_float_vertex"));
}

TEST(secondary_colours_and_fog_coordinates) {
	use_square();
	glColor4f(0, 0, 0, 1);
	glSecondaryColorPointer(3, GL_HALF_FLOAT, 0, FOUR(ONE, HALF, ZERO));
	glEnableClientState(GL_SECONDARY_COLOR_ARRAY);
	glEnable(GL_COLOR_SUM);
	glFogCoordPointer(GL_HALF_FLOAT, 0, FOUR(QUARTER));
	glEnableClientState(GL_FOG_COORD_ARRAY);
	glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
	glFogi(GL_FOG_MODE, GL_LINEAR);
	glEnable(GL_FOG);
	expect_square((Color){.75, .375, 0, 1});
}

TEST(normals_and_texture_coordinates) {
	use_square();
	glNormalPointer(GL_HALF_FLOAT, 0, FOUR(MINUS_ONE, QUARTER, HALF));
	glEnableClientState(GL_NORMAL_ARRAY);
	glTexCoordPointer(1, GL_HALF_FLOAT, 0, FOUR(THREE_QUARTERS));
	glEnableClientState(GL_TEXTURE_COORD_ARRAY);
	use_glsl("void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(-gl_Normal.x, gl_Normal.yz, gl_MultiTexCoord0.s); }", NULL);
	expect_square((Color){1, .25, .5, .75});
}

TEST(generic_attributes_keep_their_exact_values_even_if_normalised) {
	static const struct {
		GLhalf bits;
		float value;
	} cases[] = {{0x0001, 0x1p-24}, {0x83ff, -1023 * 0x1p-24}, {0x0400, 0x1p-14}, {0x3555, 1365 * 0x1p-12}, {0x7bff, 65504}, {0xc500, -5}};
	draw_to_floats();
	use_square();
	GLuint program = use_glsl("attribute vec4 a; void main() { gl_Position = gl_Vertex; gl_FrontColor = a; }", NULL);
	GLint index = glGetAttribLocation(program, "a");
	glEnableVertexAttribArray(index);
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	for (int i = 0; i < COUNT(cases); i++) {
		glBufferData(GL_ARRAY_BUFFER, 8 * sizeof(GLhalf), FOUR(ONE, cases[i].bits), GL_STATIC_DRAW);
		glVertexAttribPointer(index, 1, GL_HALF_FLOAT, i % 2, 2 * sizeof(GLhalf), (void *)sizeof(GLhalf));
		for (int way = 0; way < WAYS; way++) {
			draw_square(way);
			EXPECT_COLOR_WITHIN(0, pixel_at(9, 9), cases[i].value, 0, 0, 1);
		}
	}
}

TEST(indices_cannot_be_half_floats) {
	EXPECT_ERROR(glIndexPointer(GL_HALF_FLOAT, 0, square), GL_INVALID_ENUM);
	EXPECT_ERROR(glDrawElements(GL_POINTS, 1, GL_HALF_FLOAT, square), GL_INVALID_ENUM);
}
