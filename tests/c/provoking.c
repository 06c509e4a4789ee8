// The choice of the vertex that gives a flat primitive its colour (ARB_provoking_vertex).
#include "geometry.h"

TEST(each_mode_has_the_provoking_vertices_of_the_table) {
	// Vertices and primitives count from 1. Each case names a pixel in two of its primitives.
	static const struct {
		GLenum mode;
		int count;
		float vertices[8][2];
		struct { int x, y, first, last; } probes[2];
	} cases[] = {
		{GL_LINES, 4, {{0, 4.5}, {32, 4.5}, {0, 8.5}, {32, 8.5}}, {{9, 4, 1, 2}, {9, 8, 3, 4}}},
		{GL_LINE_STRIP, 3, {{0, 4.5}, {32.5, 4.5}, {32.5, 30}}, {{9, 4, 1, 2}, {32, 9, 2, 3}}},
		{GL_LINE_LOOP, 3, {{4.5, 4.5}, {32, 4.5}, {4.5, 30}}, {{9, 4, 1, 2}, {4, 9, 3, 1}}},
		{GL_TRIANGLES, 6, {{0, 0}, {32, 0}, {0, 32}, {32, 0}, {90, 0}, {32, 32}}, {{4, 4, 1, 3}, {36, 4, 4, 6}}},
		{GL_TRIANGLE_STRIP, 4, {{0, 0}, {32, 0}, {0, 32}, {32, 32}}, {{4, 4, 1, 3}, {28, 28, 2, 4}}},
		{GL_TRIANGLE_FAN, 4, {{0, 0}, {32, 0}, {32, 32}, {0, 32}}, {{28, 4, 2, 3}, {4, 28, 3, 4}}},
		{GL_QUADS, 8, {{0, 0}, {32, 0}, {32, 32}, {0, 32}, {32, 0}, {60, 0}, {50, 32}, {32, 32}}, {{4, 4, 1, 4}, {48, 28, 5, 8}}},
		{GL_QUAD_STRIP, 6, {{0, 0}, {0, 32}, {32, 0}, {32, 32}, {60, 0}, {50, 32}}, {{4, 4, 1, 4}, {36, 4, 3, 6}}},
		{GL_POLYGON, 5, {{0, 0}, {32, 0}, {40, 16}, {32, 32}, {0, 32}}, {{28, 4, 1, 1}, {4, 28, 1, 1}}},
	};
	use_window_coordinates();
	glShadeModel(GL_FLAT);
	EXPECT_EQ(get_integer(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION), GL_TRUE);
	for (int i = 0; i < COUNT(cases); i++) {
		for (int first = 0; first <= 1; first++) {
			describe_case("mode %d, first %d", cases[i].mode, first);
			glProvokingVertex(first ? GL_FIRST_VERTEX_CONVENTION : GL_LAST_VERTEX_CONVENTION);
			clear_to(BLACK);
			glBegin(cases[i].mode);
			for (int v = 0; v < cases[i].count; v++) {
				glColor3f((v + 1) / 8.f, 0, 0);
				glVertex2fv(cases[i].vertices[v]);
			}
			glEnd();
			for (int k = 0; k < 2; k++) {
				int want = first ? cases[i].probes[k].first : cases[i].probes[k].last;
				EXPECT_COLOR(pixel_at(cases[i].probes[k].x, cases[i].probes[k].y), want / 8.f, 0, 0, 1);
			}
		}
	}
}

TEST(the_convention_is_lighting_state) {
	glPushAttrib(GL_LIGHTING_BIT);
	glProvokingVertexEXT(GL_FIRST_VERTEX_CONVENTION);
	EXPECT_ERROR(glProvokingVertex(GL_FLAT), GL_INVALID_ENUM);
	EXPECT_EQ(get_integer(GL_PROVOKING_VERTEX), GL_FIRST_VERTEX_CONVENTION);
	glPopAttrib();
	EXPECT_EQ(get_integer(GL_PROVOKING_VERTEX), GL_LAST_VERTEX_CONVENTION);
}
