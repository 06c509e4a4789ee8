// Buffer objects and vertex array objects (GL 2.1, 2.9, and their extensions).
#include "geometry.h"

// The left half of the window, and then the right.
static const GLfloat halves[2][8] = {{-1, -1, 0, -1, 0, 1, -1, 1}, {0, -1, 1, -1, 1, 1, 0, 1}};

static GLuint new_buffer(GLenum target, GLsizeiptr size, const void *data) {
	GLuint name;
	glGenBuffers(1, &name);
	glBindBuffer(target, name);
	glBufferData(target, size, data, GL_STATIC_DRAW);
	return name;
}

static GLuint use_halves(void) {
	GLuint name = new_buffer(GL_ARRAY_BUFFER, sizeof halves, halves);
	glVertexPointer(2, GL_FLOAT, 0, NULL);
	glEnableClientState(GL_VERTEX_ARRAY);
	return name;
}

static GLint parameter(GLenum pname) {
	GLint value = -1;
	glGetBufferParameteriv(GL_ARRAY_BUFFER, pname, &value);
	return value;
}

static void expect_halves(Color left, Color right) {
	EXPECT_COLOR(pixel_at(10, 10), left.r, left.g, left.b, left.a);
	EXPECT_COLOR(pixel_at(50, 10), right.r, right.g, right.b, right.a);
	clear_to(BLACK);
}

TEST(a_write_between_draws_changes_only_the_second) {
	const GLfloat swapped[] = {0, -1, 1, -1, 1, 1, 0, 1, -1, -1, 0, -1, 0, 1, -1, 1};
	for (int way = 0; way < 5; way++) {
		describe_case("way %d", way);
		use_halves();
		glColor4f(RED);
		glDrawArrays(GL_QUADS, 0, 4);
		switch (way) {
		case 0: glBufferData(GL_ARRAY_BUFFER, sizeof swapped, swapped, GL_STREAM_DRAW); break;
		case 1: glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof swapped, swapped); break;
		case 2: glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof *halves, swapped); break;
		case 3: glCopyBufferSubData(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER, sizeof *halves, 0, sizeof *halves); break;
		default:
			memcpy(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), swapped, sizeof swapped);
			EXPECT(glUnmapBuffer(GL_ARRAY_BUFFER));
		}
		glColor4f(GREEN);
		glDrawArrays(GL_QUADS, 0, 4);
		expect_halves((Color){RED}, (Color){GREEN});
	}
}

TEST(an_orphaned_buffer_can_be_filled_without_waiting) {
	for (int size = sizeof halves; size <= 1 << 20; size *= 16) {
		describe_case("%d bytes", size);
		use_halves();
		for (int half = 0; half < 2; half++) {
			glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_STREAM_DRAW);
			memcpy(glMapBufferRange(GL_ARRAY_BUFFER, 0, size, GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT), halves[half], sizeof *halves);
			EXPECT(glUnmapBuffer(GL_ARRAY_BUFFER));
			half ? glColor4f(GREEN) : glColor4f(RED);
			glDrawArrays(GL_QUADS, 0, 4);
		}
		expect_halves((Color){RED}, (Color){GREEN});
	}
}

TEST(indices_may_lie_in_a_buffer_and_have_a_base) {
	use_halves();
	new_buffer(GL_ELEMENT_ARRAY_BUFFER, 10, (GLushort[]){9, 4, 5, 6, 7});
	glDrawRangeElements(GL_QUADS, 4, 7, 4, GL_UNSIGNED_SHORT, (void *)2);
	expect_halves((Color){BLACK}, (Color){WHITE});
	glDrawElementsBaseVertex(GL_QUADS, 4, GL_UNSIGNED_SHORT, (void *)2, -4);
	expect_halves((Color){WHITE}, (Color){BLACK});
	const void *lists[] = {(void *)2, (void *)2};
	glMultiDrawElementsBaseVertex(GL_POLYGON, (GLsizei[]){4, 4}, GL_UNSIGNED_SHORT, lists, 2, (GLint[]){0, -4});
	expect_halves((Color){WHITE}, (Color){WHITE});
	EXPECT_ERROR(glDrawRangeElements(GL_QUADS, 4, 3, 4, GL_UNSIGNED_SHORT, NULL), GL_INVALID_VALUE);
}

TEST(a_bad_range_stops_all_of_a_multiple_draw) {
	use_halves();
	EXPECT_ERROR(glMultiDrawArrays(GL_POLYGON, (GLint[]){0, 4}, (GLsizei[]){4, -1}, 2), GL_INVALID_VALUE);
	expect_halves((Color){BLACK}, (Color){BLACK});
	glMultiDrawArrays(GL_POLYGON, (GLint[]){0, 4}, (GLsizei[]){4, 4}, 2);
	expect_halves((Color){WHITE}, (Color){WHITE});
}

TEST(reads_past_the_end_of_a_buffer_are_harmless) {
	use_halves();
	glDrawArrays(GL_TRIANGLES, INT32_MAX - 10, 9);
	glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, (GLuint[]){1u << 31, UINT32_MAX, 8});
	glBegin(GL_POINTS), glArrayElement(INT32_MAX), glEnd();
	new_buffer(GL_ELEMENT_ARRAY_BUFFER, 2, NULL);
	glDrawElements(GL_TRIANGLES, INT32_MAX, GL_UNSIGNED_INT, NULL);
	glVertexPointer(2, GL_FLOAT, 0, (void *)UINTPTR_MAX);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	EXPECT_EQ(count_pixels((Color){BLACK}), ALL_PIXELS);
}

TEST(a_mapped_buffer_is_closed_to_the_gl) {
	GLfloat got[8];
	void *pointer;
	use_halves();
	GLfloat *mapped = glMapBufferRange(GL_ARRAY_BUFFER, 32, 16, GL_MAP_READ_BIT);
	EXPECT_BYTES(mapped, halves[1], 16);
	glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
	EXPECT(pointer == mapped);
	EXPECT_EQ(parameter(GL_BUFFER_MAPPED), GL_TRUE);
	EXPECT_EQ(parameter(GL_BUFFER_ACCESS), GL_READ_ONLY);
	EXPECT_EQ(parameter(GL_BUFFER_MAP_OFFSET), 32);
	EXPECT_ERROR(glDrawArrays(GL_QUADS, 0, 4), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, got), GL_INVALID_OPERATION);
	EXPECT_ERROR(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), GL_INVALID_OPERATION);
	EXPECT_ERROR(glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, 4), GL_INVALID_OPERATION);
	EXPECT(glUnmapBuffer(GL_ARRAY_BUFFER));
	EXPECT_ERROR(glUnmapBuffer(GL_ARRAY_BUFFER), GL_INVALID_OPERATION);
}

TEST(bad_arguments_leave_a_buffer_whole) {
	GLfloat got[16];
	EXPECT_ERROR(glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW), GL_INVALID_OPERATION);
	use_halves();
	EXPECT_ERROR(glBindBuffer(GL_TEXTURE_2D, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glBufferData(GL_ARRAY_BUFFER, -1, NULL, GL_STATIC_DRAW), GL_INVALID_VALUE);
	EXPECT_ERROR(glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_READ_ONLY), GL_INVALID_ENUM);
	EXPECT_ERROR(glBufferData(GL_ARRAY_BUFFER, INTPTR_MAX, NULL, GL_STREAM_DRAW), GL_OUT_OF_MEMORY);
	EXPECT_ERROR(glBufferSubData(GL_ARRAY_BUFFER, 4, INTPTR_MAX, got), GL_INVALID_VALUE);
	EXPECT_ERROR(glCopyBufferSubData(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER, 0, 7, 8), GL_INVALID_VALUE);
	EXPECT_ERROR(glMapBufferRange(GL_ARRAY_BUFFER, 0, 4, GL_MAP_READ_BIT | GL_MAP_UNSYNCHRONIZED_BIT), GL_INVALID_OPERATION);
	glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof got, got);
	EXPECT_BYTES(got, halves, sizeof got);
	EXPECT_EQ(parameter(GL_BUFFER_USAGE), GL_STATIC_DRAW);
}

TEST(deleting_a_buffer_unbinds_it_but_not_from_other_array_objects) {
	GLuint objects[2];
	glGenVertexArrays(2, objects);
	glBindVertexArray(objects[0]);
	GLuint name = use_halves();
	glBindVertexArray(objects[1]);
	EXPECT(!glIsEnabled(GL_VERTEX_ARRAY));
	glVertexPointer(2, GL_FLOAT, 0, NULL);
	glDeleteBuffers(1, &name);
	EXPECT(!glIsBuffer(name));
	EXPECT_EQ(get_integer(GL_ARRAY_BUFFER_BINDING), 0);
	EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_BUFFER_BINDING), 0);
	EXPECT_ERROR(glVertexPointer(2, GL_FLOAT, 0, halves), GL_INVALID_OPERATION);
	new_buffer(GL_ARRAY_BUFFER, sizeof halves, NULL);
	glBindVertexArray(objects[0]);
	glDrawArrays(GL_QUADS, 0, 4);
	glDeleteVertexArrays(2, objects);
	expect_halves((Color){WHITE}, (Color){BLACK});
	EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_BINDING), 0);
	EXPECT_ERROR(glBindVertexArray(objects[0]), GL_INVALID_OPERATION);
}

TEST(the_client_stack_saves_arrays_and_bindings) {
	GLuint name = use_halves();
	glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
	glBindBuffer(GL_ARRAY_BUFFER, 0);
	glVertexPointer(3, GL_SHORT, 0, NULL);
	glClientActiveTexture(GL_TEXTURE3);
	glPopClientAttrib();
	EXPECT_EQ(get_integer(GL_ARRAY_BUFFER_BINDING), name);
	EXPECT_EQ(get_integer(GL_CLIENT_ACTIVE_TEXTURE), GL_TEXTURE0);
	glDrawArrays(GL_QUADS, 4, 4);
	expect_halves((Color){BLACK}, (Color){WHITE});
}

TEST(locks_do_not_nest) {
	EXPECT_ERROR(glUnlockArraysEXT(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glLockArraysEXT(0, 0), GL_INVALID_VALUE);
	glLockArraysEXT(2, 4);
	EXPECT_ERROR(glLockArraysEXT(0, 1), GL_INVALID_OPERATION);
	EXPECT_EQ(get_integer(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT), 4);
}

TEST(a_mapping_is_aligned_but_for_its_offset) {
	GLint alignment = get_integer(GL_MIN_MAP_BUFFER_ALIGNMENT);
	REQUIRE(alignment >= 64);
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	for (int size = 4; size < 1 << 22; size = 3 * size + 1) {
		glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_STREAM_DRAW);
		EXPECT_EQ((uintptr_t)glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE) % alignment, 0);
		glUnmapBuffer(GL_ARRAY_BUFFER);
		EXPECT_EQ((uintptr_t)glMapBufferRange(GL_ARRAY_BUFFER, 3, 1, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT) % alignment, 3);
	}
}
