// Primitive restart (NV_primitive_restart).
#include "geometry.h"

// Vertices 0 to 3 and 4 to 7 are strips of 8 by 8 pixels. One strip of them all also fills the gap between.
static const GLfloat vertices[][2] = {{0, 0}, {0, 8}, {8, 0}, {8, 8}, {16, 0}, {16, 8}, {24, 0}, {24, 8}};
enum { APART = 2 * 64, JOINED = 3 * 64 };

static void use_strips(GLuint restart) {
	use_window_coordinates();
	glVertexPointer(2, GL_FLOAT, 0, vertices);
	glEnableClientState(GL_VERTEX_ARRAY);
	glEnableClientState(GL_PRIMITIVE_RESTART_NV);
	glPrimitiveRestartIndexNV(restart);
}

static int drawn(void) {
	int count = count_pixels((Color){WHITE});
	clear_to(BLACK);
	return count;
}

#define STRIPS(R) {R, 0, 1, 2, 3, R, R, 3, 4, R, 4, 5, 6, 7, R}

TEST(an_index_of_each_type_restarts) {
	static const GLubyte bytes[] = STRIPS(0xff);
	static const GLushort shorts[] = STRIPS(0xffff);
	static const GLuint ints[] = STRIPS(0xffffffff);
	static const struct {
		GLenum type;
		GLuint restart;
		const void *indices;
		size_t size;
	} cases[] = {{GL_UNSIGNED_BYTE, 0xff, bytes, sizeof bytes}, {GL_UNSIGNED_SHORT, 0xffff, shorts, sizeof shorts}, {GL_UNSIGNED_INT, ~0u, ints, sizeof ints}};
	for (int i = 0; i < 2 * COUNT(cases); i++) {
		describe_case("case %d, buffered %d", i / 2, i % 2);
		const void *indices = cases[i / 2].indices;
		use_strips(cases[i / 2].restart);
		glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, i % 2);
		if (i % 2) {
			glBufferData(GL_ELEMENT_ARRAY_BUFFER, cases[i / 2].size, indices, GL_STATIC_DRAW);
			indices = NULL;
		}
		glDrawElements(GL_TRIANGLE_STRIP, COUNT(bytes), cases[i / 2].type, indices);
		EXPECT_EQ(drawn(), APART);
		glDrawElementsInstancedARB(GL_TRIANGLE_STRIP, COUNT(bytes), cases[i / 2].type, indices, 3);
		EXPECT_EQ(drawn(), APART);
		glNewList(1, GL_COMPILE);
		glDrawElements(GL_TRIANGLE_STRIP, COUNT(bytes), cases[i / 2].type, indices);
		glEndList();
		glDisableClientState(GL_PRIMITIVE_RESTART_NV);
		glCallList(1);
		EXPECT_EQ(drawn(), APART);
	}
}

TEST(the_whole_index_is_compared_before_the_base_vertex_is_added) {
	static const GLubyte indices[] = {1, 2, 3, 4, 0, 5, 6, 7, 8};
	use_strips(0);
	glDrawElementsBaseVertex(GL_TRIANGLE_STRIP, 9, GL_UNSIGNED_BYTE, indices, -1);
	EXPECT_EQ(drawn(), APART);
	glPrimitiveRestartIndexNV(256 + 3);
	glDrawElementsBaseVertex(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_BYTE, indices, -1);
	EXPECT_EQ(drawn(), 64);
	glPrimitiveRestartIndexNV(3);
	glDrawArrays(GL_TRIANGLE_STRIP, 0, 8);
	EXPECT_EQ(drawn(), JOINED);
}

TEST(a_command_or_an_array_element_restarts_between_begin_and_end) {
	use_strips(99);
	EXPECT_ERROR(glPrimitiveRestartNV(), GL_INVALID_OPERATION);
	for (int by_element = 0; by_element <= 1; by_element++) {
		glNewList(1, GL_COMPILE_AND_EXECUTE);
		glBegin(GL_TRIANGLE_STRIP);
		for (int i = 0; i < 8; i++) {
			glArrayElement(i);
			if (i == 3)
				by_element ? glArrayElement(99) : glPrimitiveRestartNV();
		}
		glEnd();
		glEndList();
		EXPECT_EQ(drawn(), APART);
		glCallList(1);
		EXPECT_EQ(drawn(), APART);
	}
}

TEST(restarting_is_client_state) {
	glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
	use_strips(7);
	EXPECT(glIsEnabled(GL_PRIMITIVE_RESTART_NV));
	EXPECT_EQ(get_integer(GL_PRIMITIVE_RESTART_INDEX_NV), 7);
	glPopClientAttrib();
	EXPECT(!glIsEnabled(GL_PRIMITIVE_RESTART_NV));
	EXPECT_EQ(get_integer(GL_PRIMITIVE_RESTART_INDEX_NV), 0);
}
