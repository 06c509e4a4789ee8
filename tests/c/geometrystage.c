// What the pipeline gives a geometry shader and does with its output, and the IDs of primitives (GL 3.3, 2.15).
#include "feedback.h"

// record_inputs makes a geometry shader output the number of each of its input vertices, and then its primitive's.
static GLuint record_inputs(const char *layout, int words) {
	char geometry[512];
	snprintf(geometry, sizeof geometry,
		"layout(%s) in; layout(points, max_vertices = 7) out; flat in int id[]; out int x;"
		"void main() { for (int i = 0; i < id.length(); i++) { x = id[i]; EmitVertex(); } x = gl_PrimitiveIDIn; EmitVertex(); }",
		layout);
	bind_new_vertex_array();
	use_330(.vertex = VERTEX_ID, .geometry = geometry, .recorded = {"x"});
	glEnable(GL_RASTERIZER_DISCARD);
	return feedback_buffer(0, words);
}

CORE_TEST(lines_come_with_their_neighbours) {
	GLuint buffer = record_inputs("lines_adjacency", 11);
	RECORD(GL_POINTS, glDrawArrays(GL_LINE_STRIP_ADJACENCY, 0, 5));
	EXPECT_WORDS(buffer, 0, 1, 2, 3, 0, 1, 2, 3, 4, 1, -1);
	RECORD(GL_POINTS, glDrawArrays(GL_LINES_ADJACENCY, 0, 9));
	EXPECT_WORDS(buffer, 0, 1, 2, 3, 0, 4, 5, 6, 7, 1, -1);
	EXPECT_ERROR(glDrawArrays(GL_LINES, 0, 4), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawArrays(GL_TRIANGLES_ADJACENCY, 0, 6), GL_INVALID_OPERATION);
}

// The expected numbers are those of GL 3.3, table 2.4, less 1.
CORE_TEST(a_strip_with_adjacency_follows_the_table_however_long_it_is) {
	GLuint buffer = record_inputs("triangles_adjacency", 7 * 5001);
	const int lengths[] = {1, 2, 3, 5000, 5001};
	for (int k = 0; k < COUNT(lengths); k++) {
		int n = lengths[k], wrong = 0;
		RECORD(GL_POINTS, glDrawArrays(GL_TRIANGLE_STRIP_ADJACENCY, 0, 2 * (n + 2) + 1));
		const GLint *got = words_of(buffer);
		for (int i = 0; i < n; i++, got += 7) {
			int before = i == 0 ? 1 : 2 * i - 2, after = i == n - 1 ? 2 * i + 5 : 2 * i + 6;
			GLint even[] = {2 * i, before, 2 * i + 2, after, 2 * i + 4, 2 * i + 3, i};
			GLint odd[] = {2 * i + 2, before, 2 * i, 2 * i + 3, 2 * i + 4, after, i};
			wrong += memcmp(got, i % 2 ? odd : even, sizeof even) != 0;
		}
		describe_case("%d triangles", n);
		EXPECT_EQ(wrong, 0);
	}
}

CORE_TEST(primitive_ids_go_on_over_a_restart_and_begin_again_with_each_instance) {
	GLuint buffer = record_inputs("lines", 19);
	bind_new_buffer(GL_ELEMENT_ARRAY_BUFFER, 8, (GLubyte[]){4, 5, 6, 9, 3, 9, 7, 8});
	glEnable(GL_PRIMITIVE_RESTART);
	glPrimitiveRestartIndex(9);
	RECORD(GL_POINTS, glDrawElementsInstanced(GL_LINE_STRIP, 8, GL_UNSIGNED_BYTE, NULL, 2));
	EXPECT_WORDS(buffer, 4, 5, 0, 5, 6, 1, 7, 8, 2, 4, 5, 0, 5, 6, 1, 7, 8, 2, -1);
}

CORE_TEST(invocations_that_emit_different_amounts_keep_their_order) {
	enum { POINTS = 3000, MOST = 6 };
	bind_new_vertex_array();
	use_330(.vertex = VERTEX_ID, .recorded = {"x"},
		.geometry = "layout(points) in; layout(line_strip, max_vertices = 6) out; flat in int id[]; out int x;"
					"void main() {"
					"  if (id[0] % 3 == 0) { x = -2; EmitVertex(); EndPrimitive(); }"
					"  for (int i = 0; i < id[0] % 8; i++) { x = 8 * id[0] + i; EmitVertex(); if (i == 2) EndPrimitive(); }"
					"}");
	GLuint buffer = feedback_buffer(0, 2 * MOST * POINTS), generated = begin_query(GL_PRIMITIVES_GENERATED);
	glEnable(GL_RASTERIZER_DISCARD);
	RECORD(GL_LINES, glDrawArrays(GL_POINTS, 0, POINTS));
	const GLint *got = words_of(buffer);
	int lines = 0, wrong = 0;
	for (int id = 0; id < POINTS; id++)
		for (int i = 1; i < id % 8 && i < MOST - (id % 3 == 0); i++) // those beyond max_vertices are dropped
			if (i != 3) {
				wrong += got[2 * lines] != 8 * id + i - 1 || got[2 * lines + 1] != 8 * id + i;
				lines++;
			}
	EXPECT_EQ(wrong, 0);
	EXPECT_EQ(got[2 * lines], -1);
	EXPECT_EQ(end_query(GL_PRIMITIVES_GENERATED, generated), lines);
}

#define ALL_WHITE "out vec4 color; void main() { color = vec4(1); }"

CORE_TEST(emitted_strips_are_clipped_and_drawn) {
	bind_new_vertex_array();
	use_330(.vertex = VERTEX_ID, .fragment = ALL_WHITE,
		.geometry = "layout(points) in; layout(triangle_strip, max_vertices = 4) out;"
					"void main() { for (int i = 0; i < 4; i++) {"
					"  gl_Position = vec4(i % 2, i / 2, 0, 1); gl_ClipDistance[7] = gl_Position.x - 0.5; EmitVertex();"
					"} }");
	glDrawArrays(GL_POINTS, 0, 1);
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), 32 * 32);
	glClear(GL_COLOR_BUFFER_BIT);
	glEnable(GL_CLIP_DISTANCE7);
	glDrawArrays(GL_POINTS, 0, 1);
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), 16 * 32);
	EXPECT_COLOR(pixel_at(63, 63), 1, 1, 1, 1);
}

CORE_TEST(each_primitive_goes_to_its_layer) {
	GLuint texture, framebuffer;
	glGenTextures(1, &texture);
	glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
	glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R32I, 1, 1, 4, 0, GL_RED_INTEGER, GL_INT, (GLint[]){-1, -1, -1, -1});
	glGenFramebuffers(1, &framebuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
	glViewport(0, 0, 1, 1);
	bind_new_vertex_array();
	use_330(.vertex = VERTEX_ID, .fragment = "out int x; void main() { x = gl_PrimitiveID; }",
		.geometry = "layout(points) in; layout(triangle_strip, max_vertices = 3) out; flat in int id[];"
					"void main() { for (int i = 0; i < 3; i++) {"
					"  gl_Position = vec4(4 * (i % 2) - 1, 4 * (i / 2) - 1, 0, 1);"
					"  gl_Layer = 3 - id[0]; gl_PrimitiveID = 70 + id[0]; EmitVertex();"
					"} }");
	glDrawArrays(GL_POINTS, 0, 3);
	GLint got[4];
	glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RED_INTEGER, GL_INT, got);
	EXPECT_BYTES(got, ((GLint[]){-1, 72, 71, 70}), sizeof got);
}

static void use_primitive_ids(void) {
	use_glsl(NULL, "#version 150 compatibility\nvoid main() { gl_FragColor = vec4(gl_PrimitiveID / 255.0, 0, 0, 1); }");
	use_window_coordinates();
}

static int id_at(int x, int y) { return lroundf(255 * pixel_at(x, y).r); }

// draw_rows draws each of two rows of 20 squares between a glBegin and a glEnd.
static void draw_rows(void) {
	for (int y = 0; y < 2; y++) {
		glBegin(GL_QUADS);
		for (int x = 0; x < 40; x += 2)
			glVertex2i(x, y), glVertex2i(x + 2, y), glVertex2i(x + 2, y + 1), glVertex2i(x, y + 1);
		glEnd();
	}
}

TEST(without_a_geometry_shader_primitives_count_from_each_begin) {
	use_primitive_ids();
	glNewList(1, GL_COMPILE);
	draw_rows();
	glEndList();
	for (int listed = 0; listed < 2; listed++) {
		glClear(GL_COLOR_BUFFER_BIT);
		listed ? glCallList(1) : draw_rows();
		for (int i = 0; i < 80; i++)
			EXPECT_EQ(id_at(i % 40, i / 40), i % 40 / 2);
	}
}

TEST(a_polygon_is_one_primitive_and_a_culled_triangle_counts) {
	use_primitive_ids();
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_INT, 0, (GLint[]){0, 0, 8, 0, 8, 8, 0, 8, /* clockwise */ 0, 0, 0, 8, 8, 0, /* */ 0, 0, 8, 0, 0, 8});
	glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
	EXPECT(id_at(6, 1) == 0 && id_at(1, 6) == 1);
	glDrawArrays(GL_POLYGON, 0, 4);
	EXPECT(id_at(6, 1) == 0 && id_at(1, 6) == 0);
	glEnable(GL_CULL_FACE);
	glDrawArrays(GL_TRIANGLES, 4, 6);
	EXPECT_EQ(id_at(1, 1), 1);
}

TEST(without_a_geometry_shader_adjacent_vertices_are_ignored) {
	use_window_coordinates();
	glBegin(GL_TRIANGLE_STRIP_ADJACENCY);
	for (int i = 0; i < 4; i++)
		glVertex2i(8 * (i % 2), 4 * (i / 2)), glVertex2i(60, 50 + i);
	glEnd();
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), 8 * 4);
	glBegin(GL_LINES_ADJACENCY);
	glVertex2f(60, 60), glVertex2f(0, 20.5), glVertex2f(10, 20.5), glVertex2f(60, 0);
	glEnd();
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), 8 * 4 + 10);
	use_gl_version("3.1");
	EXPECT_ERROR(glDrawArrays(GL_LINES_ADJACENCY, 0, 0), GL_INVALID_ENUM);
}

TEST(the_raster_position_does_not_pass_through_a_geometry_shader) {
	use_330(.vertex = "void main() { gl_Position = vec4(0.5, 0, 0, 1); }",
		.geometry = "layout(triangles) in; layout(points, max_vertices = 1) out; void main() {}");
	glRasterPos2i(0, 0);
	GLfloat position[4];
	glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
	EXPECT(get_integer(GL_CURRENT_RASTER_POSITION_VALID) && position[0] == 48);
	GLuint generated = begin_query(GL_PRIMITIVES_GENERATED);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	EXPECT_EQ(end_query(GL_PRIMITIVES_GENERATED, generated), 0);
}
