// glBegin and glEnd (GL 2.1, 2.6, 2.7 and 2.10).
#include "geometry.h"

static void corners(float x0, float y0, float x1, float y1) {
	glVertex2f(x0, y0), glVertex2f(x1, y0), glVertex2f(x1, y1), glVertex2f(x0, y1);
}

TEST(a_textured_quad_passes_the_depth_test) {
	glClear(GL_DEPTH_BUFFER_BIT);
	glEnable(GL_DEPTH_TEST);
	use_texel(GL_RGBA8, GREEN);
	fill_window(0);
	use_texel(GL_RGBA8, RED);
	fill_window(.5);
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS);
}

TEST(each_polygon_mode_covers_its_square_once) {
	static const struct {
		GLenum mode;
		const char *order;
	} cases[] = {
		{GL_TRIANGLES, "01202301"}, {GL_TRIANGLE_STRIP, "0132"}, {GL_TRIANGLE_FAN, "0123"},
		{GL_QUADS, "0123012"},      {GL_QUAD_STRIP, "01320"},    {GL_POLYGON, "0123"},
	};
	static const GLfloat square[4][2] = {{8, 8}, {24, 8}, {24, 24}, {8, 24}};
	use_window_coordinates();
	glEnable(GL_CULL_FACE);
	glEnable(GL_BLEND);
	glBlendFunc(GL_ONE, GL_ONE);
	glColor4f(.4, 0, 0, 0);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("mode %d", cases[i].mode);
		clear_to(BLACK);
		glBegin(cases[i].mode);
		for (const char *corner = cases[i].order; *corner; corner++)
			glVertex2fv(square[*corner - '0']);
		glEnd();
		EXPECT_EQ(count_pixels((Color){.4, 0, 0, 0}), 16 * 16);
	}
}

TEST(leftover_vertices_do_not_join_the_next_pair) {
	use_window_coordinates();
	glBegin(GL_QUADS);
	corners(0, 0, 4, 4);
	glVertex2f(60, 60);
	glEnd();
	glBegin(GL_QUADS);
	corners(8, 8, 12, 12);
	glEnd();
	EXPECT_EQ(count_pixels((Color){WHITE}), 32);
}

TEST(neighbouring_pairs_keep_their_own_colours_and_state) {
	use_window_coordinates();
	glColor3f(1, 0, 0);
	glRectf(0, 0, 8, 8);
	glColor3f(0, 1, 0);
	glRectf(8, 0, 16, 8);
	glTranslatef(8, 0, 0);
	glColor3f(0, 0, 1);
	glRectf(8, 0, 16, 8);
	glColor3f(1, 1, 1);
	EXPECT_COLOR(pixel_at(4, 4), RED);
	EXPECT_COLOR(pixel_at(12, 4), GREEN);
	EXPECT_COLOR(pixel_at(20, 4), BLUE);
}

static void black_to_red_quad(void) {
	glBegin(GL_QUADS);
	glColor3f(0, 0, 0), glVertex2f(-1, 1), glVertex2f(-1, -1);
	glColor3f(1, 0, 0), glVertex2f(1, -1), glVertex2f(1, 1);
	glEnd();
}

TEST(colours_are_interpolated_unless_shading_is_flat) {
	black_to_red_quad();
	EXPECT_COLOR(pixel_at(15, 40), 15.5 / 64, 0, 0, 1);
	glShadeModel(GL_FLAT);
	black_to_red_quad();
	EXPECT_EQ(count_pixels((Color){RED}), ALL_PIXELS);
}

TEST(long_sequences_lose_no_primitive) {
	enum { STEPS = 32768 };
	static const GLenum modes[] = {GL_QUAD_STRIP, GL_TRIANGLE_STRIP, GL_QUADS};
	for (int i = 0; i < COUNT(modes); i++) {
		describe_case("mode %d", modes[i]);
		clear_to(BLACK);
		glBegin(modes[i]);
		for (int step = 0; step <= STEPS; step++) {
			float x = 2.f * step / STEPS - 1;
			if (modes[i] == GL_QUADS)
				corners(x, -1, x + 2.f / STEPS, 1);
			else
				glVertex2f(x, 1), glVertex2f(x, -1);
		}
		glEnd();
		EXPECT_EQ(count_pixels((Color){WHITE}), ALL_PIXELS);
	}
}

TEST(texture_coordinates_are_divided_by_q) {
	use_coordinate_texture();
	glTexCoord2f(.5, .25);
	EXPECT_COLOR(filled(), .5, .25, 0, 1);
	glTexCoord4f(.5, .25, 0, 2);
	EXPECT_COLOR(filled(), .25, .125, 0, 1);
}

TEST(current_values_are_those_last_given) {
	glBegin(GL_POINTS);
	glColor4f(2, .5, -1, .25), glNormal3f(1, 2, 3), glTexCoord2f(4, 5), glEdgeFlag(GL_FALSE), glIndexi(7);
	glEnd();
	EXPECT_STATE(GL_CURRENT_COLOR, 2, .5, -1, .25);
	EXPECT_STATE(GL_CURRENT_NORMAL, 1, 2, 3);
	EXPECT_STATE(GL_CURRENT_TEXTURE_COORDS, 4, 5, 0, 1);
	EXPECT_STATE(GL_EDGE_FLAG, 0);
	EXPECT_STATE(GL_CURRENT_INDEX, 7);
}

TEST(misplaced_commands_are_errors) {
	EXPECT_ERROR(glEnd(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBegin(GL_TRIANGLE_STRIP_ADJACENCY + 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertex2f(0, 0), GL_NO_ERROR);
	EXPECT_ERROR((glBegin(GL_LINES), glBegin(GL_LINES), glEnd()), GL_INVALID_OPERATION);
	EXPECT_ERROR((glBegin(GL_LINES), glEnable(GL_BLEND), glEnd()), GL_INVALID_OPERATION);
	EXPECT(!glIsEnabled(GL_BLEND));
}

static void GLAPIENTRY count_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *count) {
	(void)source, (void)type, (void)id, (void)severity, (void)length, (void)text;
	++*(int *)count;
}

TEST(a_primitive_past_the_limit_is_refused_once_and_whole) {
	enum { UNITS = 8, VERTEX_BYTES = 16 * (2 + UNITS), LIMIT = (256 << 20) / VERTEX_BYTES };
	for (int unit = 0; unit < UNITS; unit++) { // so that fewer vertices reach the limit
		glActiveTexture(GL_TEXTURE0 + unit);
		use_texel(GL_RGBA, WHITE);
	}
	int messages = 0;
	glDebugMessageCallback(count_message, &messages);
	glEnable(GL_DEBUG_OUTPUT);
	glRectf(-1, -1, 0, 0);
	glBegin(GL_LINE_LOOP);
	for (int i = 0; i < LIMIT + 1000; i++)
		glVertex2f(i % 2 ? .5 : .6, .5);
	glMaterialf(GL_FRONT, GL_SHININESS, 3);
	glColor4f(GREEN);
	glEnd();
	EXPECT_EQ(glGetError(), GL_OUT_OF_MEMORY);
	glRectf(0, -1, 1, 0);
	EXPECT_EQ(count_pixels((Color){WHITE}), ALL_PIXELS / 4);
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS / 4);
	EXPECT_EQ(messages, 1);
}
