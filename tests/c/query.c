// Occlusion queries (GL 2.1, 4.1.7 and 6.1.12).
#include "geometry.h"

static GLuint result(GLuint name, GLenum pname) {
	GLuint value = 12345;
	glGetQueryObjectuiv(name, pname, &value);
	return value;
}

static void count_rect(GLuint name, float size) {
	glBeginQuery(GL_SAMPLES_PASSED, name);
	glRectf(0, 0, size, size);
	glEndQuery(GL_SAMPLES_PASSED);
}

TEST(a_query_counts_what_passes_the_depth_test) {
	use_window_coordinates();
	glEnable(GL_DEPTH_TEST);
	glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
	clear_to(BLACK);
	count_rect(1, 4);
	count_rect(2, 10);
	glRectf(0, 0, 50, 50);
	EXPECT_EQ(result(2, GL_QUERY_RESULT_AVAILABLE), GL_TRUE);
	EXPECT_EQ(result(2, GL_QUERY_RESULT), 100 - 16);
	EXPECT_EQ(result(1, GL_QUERY_RESULT), 16);
}

TEST(beginning_again_forgets_the_earlier_count) {
	use_window_coordinates();
	count_rect(1, 4);
	count_rect(1, 5);
	EXPECT_EQ(result(1, GL_QUERY_RESULT), 25);
	glBeginQuery(GL_SAMPLES_PASSED, 1);
	clear_to(RED);
	glEndQuery(GL_SAMPLES_PASSED);
	EXPECT_EQ(result(1, GL_QUERY_RESULT), 0);
}

TEST(a_query_exists_from_its_first_use) {
	GLuint name;
	GLint current;
	glGenQueries(1, &name);
	EXPECT(!glIsQuery(name));
	EXPECT_ERROR(result(name, GL_QUERY_RESULT), GL_INVALID_OPERATION);
	EXPECT_ERROR(glEndQuery(GL_SAMPLES_PASSED), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 0), GL_INVALID_OPERATION);
	glBeginQuery(GL_SAMPLES_PASSED, name);
	EXPECT_ERROR(glBeginQuery(GL_SAMPLES_PASSED, name + 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(result(name, GL_QUERY_RESULT), GL_INVALID_OPERATION);
	glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &current);
	EXPECT_EQ(current, name);
	EXPECT(glIsQuery(name));
	glDeleteQueries(1, &name);
	EXPECT(!glIsQuery(name));
}
