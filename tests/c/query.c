// Occlusion queries (GL 2.1, 4.1.7 and 6.1.12, and ARB_occlusion_query2), timer queries and conditional rendering.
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

static GLint target_property(GLenum target, GLenum pname) {
	GLint value = -1;
	glGetQueryiv(target, pname, &value);
	return value;
}

TEST(a_boolean_query_says_whether_any_sample_passed) {
	use_window_coordinates();
	for (int size = 0; size <= 8; size += 8) {
		glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
		glRectf(0, 0, size, size);
		glEndQuery(GL_ANY_SAMPLES_PASSED);
		EXPECT_EQ(result(1, GL_QUERY_RESULT), size != 0);
	}
	EXPECT_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 1), GL_INVALID_OPERATION);
	glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
	EXPECT_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 2), GL_INVALID_OPERATION);
	EXPECT_ERROR(glEndQuery(GL_SAMPLES_PASSED), GL_INVALID_OPERATION);
	EXPECT_EQ(target_property(GL_ANY_SAMPLES_PASSED, GL_CURRENT_QUERY), 1);
	EXPECT_EQ(target_property(GL_SAMPLES_PASSED, GL_CURRENT_QUERY), 0);
	EXPECT(!glIsQuery(2));
}

static GLint64 nanoseconds(GLuint name) {
	GLint64 value = -1;
	GLuint64 same = 0;
	glGetQueryObjecti64v(name, GL_QUERY_RESULT, &value);
	glGetQueryObjectui64vEXT(name, GL_QUERY_RESULT, &same);
	EXPECT_EQ(same, value);
	return value;
}

TEST(timestamps_are_in_order_and_enclose_the_elapsed_time) {
	GLint64 before, after;
	GLuint64 available = 2;
	glGetInteger64v(GL_TIMESTAMP, &before);
	glQueryCounter(1, GL_TIMESTAMP);
	glBeginQuery(GL_TIME_ELAPSED, 100);
	glBeginQuery(GL_SAMPLES_PASSED, 101);
	for (GLuint name = 2; name < 50; name++) {
		if (name % 2)
			fill_window(0);
		glQueryCounter(name, GL_TIMESTAMP);
	}
	glEndQuery(GL_TIME_ELAPSED);
	glEndQuery(GL_SAMPLES_PASSED);
	glQueryCounter(50, GL_TIMESTAMP);
	GLint64 last = nanoseconds(50);
	glGetInteger64v(GL_TIMESTAMP, &after);
	glGetQueryObjectui64v(49, GL_QUERY_RESULT_AVAILABLE, &available);
	EXPECT_EQ(available, GL_TRUE);
	EXPECT(before <= nanoseconds(1) && last <= after);
	for (GLuint name = 1; name < 50; name++)
		EXPECT(nanoseconds(name) <= nanoseconds(name + 1));
	EXPECT(nanoseconds(100) > 0 && nanoseconds(100) >= nanoseconds(49) - nanoseconds(2));
	EXPECT(nanoseconds(100) <= last - nanoseconds(1));
	EXPECT_EQ(nanoseconds(101), 24 * WINDOW_SIZE * WINDOW_SIZE);
}

TEST(a_timestamp_is_never_active) {
	EXPECT_ERROR(glBeginQuery(GL_TIMESTAMP, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glEndQuery(GL_TIMESTAMP), GL_INVALID_ENUM);
	EXPECT_ERROR(glQueryCounter(1, GL_TIME_ELAPSED), GL_INVALID_ENUM);
	EXPECT_ERROR(glQueryCounter(0, GL_TIMESTAMP), GL_INVALID_OPERATION);
	glBeginQuery(GL_TIME_ELAPSED, 1);
	EXPECT_ERROR(glQueryCounter(1, GL_TIMESTAMP), GL_INVALID_OPERATION);
	EXPECT_EQ(target_property(GL_TIME_ELAPSED, GL_CURRENT_QUERY), 1);
	EXPECT_EQ(target_property(GL_TIMESTAMP, GL_CURRENT_QUERY), 0);
	EXPECT(target_property(GL_TIMESTAMP, GL_QUERY_COUNTER_BITS) >= 30);
	glNewList(1, GL_COMPILE);
	glQueryCounter(2, GL_TIMESTAMP);
	glEndList();
	EXPECT(!glIsQuery(2));
	glCallList(1);
	EXPECT(glIsQuery(2));
}

// render_with uses the nth of the commands that conditional rendering governs, to make pixel (8, 8) white.
static void render_with(int n) {
	static const GLubyte ones[4] = {255, 255, 255, 255};
	static const GLfloat point[] = {8.5f, 8.5f};
	glWindowPos2i(8, 8);
	glVertexPointer(2, GL_FLOAT, 0, point);
	glEnableClientState(GL_VERTEX_ARRAY);
	switch (n) {
	case 0: glRectf(8, 8, 9, 9); break;
	case 1: glDrawArrays(GL_POINTS, 0, 1); break;
	case 2: clear_to(WHITE); break;
	case 3: glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, ones); break;
	case 4: glBitmap(1, 1, 0, 0, 0, 0, ones); break;
	case 5: glCopyPixels(0, 0, 1, 1, GL_COLOR); break;
	case 6: glAccum(GL_RETURN, 1); break;
	default: glBlitFramebuffer(0, 0, 1, 1, 8, 8, 9, 9, GL_COLOR_BUFFER_BIT, GL_NEAREST);
	}
}

TEST(conditional_rendering_discards_each_kind_of_command) {
	use_window_coordinates();
	glClearAccum(1, 1, 1, 1);
	glClear(GL_ACCUM_BUFFER_BIT);
	for (int n = 0; n < 8; n++) {
		for (int passes = 0; passes <= 1; passes++) {
			describe_case("command %d after %d samples", n, passes);
			clear_to(BLACK);
			glRectf(0, 0, 1, 1);
			count_rect(1, passes);
			glBeginConditionalRenderNV(1, n % 2 ? GL_QUERY_WAIT_NV : GL_QUERY_BY_REGION_WAIT_NV);
			render_with(n);
			glEndConditionalRenderNV();
			EXPECT_NEAR(pixel_at(8, 8).r, passes, COLOR_TOLERANCE);
		}
	}
}

TEST(a_condition_is_an_occlusion_query_that_has_ended) {
	EXPECT_ERROR(glEndConditionalRenderNV(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_WAIT_NV), GL_INVALID_VALUE);
	glQueryCounter(2, GL_TIMESTAMP);
	EXPECT_ERROR(glBeginConditionalRenderNV(2, GL_QUERY_WAIT_NV), GL_INVALID_OPERATION);
	glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
	EXPECT_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_WAIT_NV), GL_INVALID_OPERATION);
	glEndQuery(GL_ANY_SAMPLES_PASSED);
	EXPECT_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_RESULT), GL_INVALID_ENUM);
	EXPECT_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_NO_WAIT_NV), GL_NO_ERROR);
	EXPECT_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_WAIT_NV), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBeginQuery(GL_ANY_SAMPLES_PASSED, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glEndConditionalRenderNV(), GL_NO_ERROR);
}

TEST(a_conservative_query_is_exact) {
	GLuint query, passed = 7;
	glGenQueries(1, &query);
	for (GLuint visible = 0; visible < 2; visible++) {
		glBeginQuery(GL_ANY_SAMPLES_PASSED_CONSERVATIVE, query);
		fill_window(visible ? 0 : 2);
		glEndQuery(GL_ANY_SAMPLES_PASSED_CONSERVATIVE);
		glGetQueryObjectuiv(query, GL_QUERY_RESULT, &passed);
		EXPECT_EQ(passed, visible);
	}
}
