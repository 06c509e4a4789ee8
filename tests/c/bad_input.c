// Absurd numbers give the specified error or a harmless result, and soon.
#include "harness.h"

#include <float.h>
#include <limits.h>

static const float absurd[] = {NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 1e20, -3e9, 1e-40};
static const Color white = {1, 1, 1, 1}, green = {0, 1, 0, 1};

// confine paints the window green, and leaves only its lower left quarter open to drawing.
static void confine(void) {
	glClearColor(0, 1, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glScissor(0, 0, WINDOW_SIZE / 2, WINDOW_SIZE / 2);
	glEnable(GL_SCISSOR_TEST);
	glPushAttrib(GL_ALL_ATTRIB_BITS);
}

static void expect_no_harm(void) {
	glPopAttrib();
	glLoadIdentity();
	fill_window(0);
	EXPECT_EQ(count_pixels(white), WINDOW_SIZE * WINDOW_SIZE / 4);
	EXPECT_EQ(count_pixels(green), WINDOW_SIZE * WINDOW_SIZE * 3 / 4);
}

// draw_every_mode gives one of the twelve numbers of a vertex a value.
static void draw_every_mode(int which, float value) {
	for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
		glBegin(mode);
		for (int i = 0; i < 8; i++) {
			float v[12] = {random_between(-1, 1), random_between(-1, 1), 0, 1, 1, 0, 1, 1, i, -i, i, 1};
			if (i % 3 != 0)
				v[which] = i % 2 ? value : -value;
			glColor4fv(v + 4);
			glTexCoord4fv(v + 8);
			glNormal3fv(v + 8);
			glVertex4fv(v);
		}
		glEnd();
	}
}

static void use_everything(void) {
	static const GLubyte texels[8 * 8 * 4] = {1};
	static const GLenum capabilities[] = {GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_FOG, GL_DEPTH_TEST, GL_BLEND,
		GL_LINE_STIPPLE, GL_POINT_SMOOTH, GL_CLIP_PLANE0, GL_POLYGON_OFFSET_FILL, GL_TEXTURE_2D};
	glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	for (int i = 0; i < COUNT(capabilities); i++)
		glEnable(capabilities[i]);
}

TEST(coordinates_and_colours) {
	confine();
	for (int pass = 0; pass < 2; pass++, use_everything())
		for (int i = 0; i < COUNT(absurd); i++)
			for (int which = 0; which < 12; which++)
				draw_every_mode(which, absurd[i]);
	expect_no_harm();
}

TEST(matrices) {
	confine();
	use_everything();
	for (int i = 0; i < COUNT(absurd); i++)
		for (int which = 0; which < 16; which++) {
			GLfloat m[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
			m[which] = absurd[i];
			glLoadMatrixf(m);
			draw_every_mode(0, 1);
		}
	expect_no_harm();
}

TEST(widths_zooms_and_raster_positions) {
	static const GLubyte image[8 * 8 * 4] = {1};
	confine();
	for (int i = 0; i < COUNT(absurd) * COUNT(absurd); i++) {
		float a = absurd[i % COUNT(absurd)], b = absurd[i / COUNT(absurd)];
		glPointSize(a > 0 ? a : 1);
		glLineWidth(b > 0 ? b : 1);
		glPolygonOffset(a, b);
		glDepthRange(a, b);
		draw_every_mode(0, 1);
		glWindowPos2f(i % 2 ? a : 1, 1);
		glPixelZoom(b, i % 3 ? a : 1);
		glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, image);
		glCopyPixels(0, 0, 8, 8, GL_COLOR);
		glBitmap(8, 8, b, 0, a, b, image);
	}
	expect_no_harm();
}

TEST(a_huge_triangle_covers_the_window) {
	glBegin(GL_TRIANGLES);
	glVertex2f(-1e6, -1e6), glVertex2f(1e6, -1e6), glVertex2f(0, 1e6);
	glEnd();
	EXPECT_EQ(count_pixels(white), WINDOW_SIZE * WINDOW_SIZE);
}

TEST(counts_indices_and_offsets_past_the_end_of_a_buffer) {
	static const GLfloat square[] = {-1, -1, 1, -1, 1, 1, -1, 1};
	static const GLuint indices[] = {0, 1, 2, 4, 1 << 30, UINT_MAX, 2, 1, INT_MAX};
	confine();
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, sizeof square, square, GL_STATIC_DRAW);
	glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
	glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
	glEnableClientState(GL_VERTEX_ARRAY);
	glNewList(1, GL_COMPILE_AND_EXECUTE);
	static const intptr_t offsets[] = {0, 28, 32, 36, INTPTR_MAX, -4};
	for (int i = 0; i < COUNT(offsets); i++)
		for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
			glVertexPointer(2, GL_FLOAT, mode % 2 ? INT_MAX : 0, (void *)offsets[i]);
			glDrawArrays(mode, 0, INT_MAX);
			glDrawArrays(mode, INT_MAX, INT_MAX);
			glDrawElements(mode, INT_MAX, GL_UNSIGNED_INT, NULL);
			glDrawElementsBaseVertex(mode, INT_MAX, GL_UNSIGNED_INT, (void *)offsets[i], INT_MAX);
		}
	glEndList();
	EXPECT_ERROR(glBufferSubData(GL_ARRAY_BUFFER, INTPTR_MAX, 8, square), GL_INVALID_VALUE);
	EXPECT_ERROR(glMapBufferRange(GL_ARRAY_BUFFER, 8, INTPTR_MAX, GL_MAP_READ_BIT), GL_INVALID_VALUE);
	expect_no_harm();
}

TEST(a_multiple_draw_with_null_arrays_draws_nothing) {
	glNewList(1, GL_COMPILE_AND_EXECUTE);
	for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
		glMultiDrawArrays(mode, NULL, NULL, INT_MAX);
		glMultiDrawElements(mode, NULL, GL_UNSIGNED_INT, NULL, INT_MAX);
	}
	glEndList();
	EXPECT_EQ(count_pixels(white), 0);
}

TEST(sizes_whose_products_overflow) {
	confine();
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 << 16, 1 << 16, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, -1, INT_MAX, 0, INT_MAX, 1, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glEvalMesh2(GL_FILL, INT_MIN, INT_MAX, INT_MIN, INT_MAX), GL_OUT_OF_MEMORY);
	EXPECT_ERROR(glCopyPixels(INT_MAX, INT_MIN, INT_MAX, INT_MAX, GL_COLOR), GL_NO_ERROR);
	glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
	glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
	glBufferData(GL_PIXEL_PACK_BUFFER, 64, NULL, GL_STATIC_DRAW);
	EXPECT_ERROR(glReadPixels(0, 0, 1 << 30, 1 << 30, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawPixels(1 << 30, 1 << 30, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_OPERATION);
	glPixelStorei(GL_UNPACK_ROW_LENGTH, 1 << 30);
	glPixelStorei(GL_UNPACK_SKIP_ROWS, 1 << 30);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_OPERATION);
	glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
	expect_no_harm();
}

enum { LONG_STRIP = 20001 };

// A strip of many batches. Each of its lines has one fragment, and only the last 32 show.
static void draw_long_strip(void) {
	static GLfloat vertices[LONG_STRIP][2];
	for (int i = 0; i < LONG_STRIP; i++) {
		int from_end = LONG_STRIP - 1 - i;
		vertices[i][0] = from_end <= 32 ? 32.5 - from_end : .5 + from_end % 2;
		vertices[i][1] = .5;
	}
	use_window_coordinates();
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_FLOAT, 0, vertices);
	glDrawArrays(GL_LINE_STRIP, 0, LONG_STRIP);
}

TEST(the_stipple_runs_on_through_a_very_long_strip) {
	glEnable(GL_LINE_STIPPLE);
	glLineStipple(7, 0x5555);
	draw_long_strip();
	for (int x = 2; x < 32; x++)
		EXPECT_EQ(pixel_at(x, 0).r, (LONG_STRIP - 1 - 32 + x) / 7 % 2 == 0);
}

TEST(feedback_has_every_line_of_a_very_long_strip) {
	static GLfloat values[5 * LONG_STRIP];
	glFeedbackBuffer(COUNT(values), GL_2D, values);
	glRenderMode(GL_FEEDBACK);
	draw_long_strip();
	EXPECT_EQ(glRenderMode(GL_RENDER), 5 * (LONG_STRIP - 1));
	for (int i = 0; i < LONG_STRIP - 1; i++)
		EXPECT_EQ(values[5 * i], i == 0 ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
}
