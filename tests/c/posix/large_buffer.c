// Vertices, indices and pixels that lie more than 4 GiB into their memory. Few of its pages are touched.
#include "../geometry.h"

#include <sys/mman.h>

#define GIB ((GLintptr)1 << 30)
#define SIZE (4 * GIB + 4096)

static const GLbyte square[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

// bind_large_buffer binds buffer 1, or says why the test cannot run.
static bool bind_large_buffer(GLenum target) {
	glBindBuffer(target, 1);
	glBufferData(target, SIZE, NULL, GL_STATIC_DRAW);
	GLenum error = glGetError();
	if (error != GL_NO_ERROR && EXPECT_EQ(error, GL_OUT_OF_MEMORY))
		printf("skipped: the system gives no buffer of 4 GiB\n");
	return error == GL_NO_ERROR;
}

// put_square makes the positions an array with some stride, and writes the corners as four of its elements.
static void put_square(GLsizei stride, GLuint first, GLuint step) {
	for (int i = 0; i < 4; i++)
		glBufferSubData(GL_ARRAY_BUFFER, (GLintptr)(first + i * step) * stride, 2, square[i]);
	glVertexAttribPointer(0, 2, GL_BYTE, GL_FALSE, stride, NULL);
	glEnableVertexAttribArray(0);
}

// EXPECT_FILLS checks that a call fills the window with green, at once and from a display list.
#define EXPECT_FILLS(call)                                       \
	for (int listed = 0; listed < 2; listed++) {                 \
		describe_case("%s, %s", #call, listed ? "listed" : "at once"); \
		clear_to(BLACK);                                         \
		glColor4f(GREEN);                                        \
		if (listed)                                              \
			glNewList(1, GL_COMPILE);                            \
		call;                                                    \
		if (listed)                                              \
			glEndList(), glCallList(1);                          \
		EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS);     \
	}

static void give_elements(GLint first) {
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++)
		glArrayElement(first + i);
	glEnd();
}

TEST(far_vertices_are_reached_by_offset_first_index_and_base) {
	static const GLintptr offsets[] = {3 * GIB, 4 * GIB - 32, 4 * GIB + 64, SIZE - 64};
	static const GLubyte corners[] = {0, 1, 2, 3};
	if (!bind_large_buffer(GL_ARRAY_BUFFER))
		return;
	for (int i = 0; i < COUNT(offsets); i++) {
		GLint n = offsets[i] / 16;
		const GLuint indices[] = {n, n + 1, n + 2, n + 3};
		put_square(16, n, 1);
		EXPECT_FILLS(glDrawArrays(GL_QUADS, n, 4));
		EXPECT_FILLS(glMultiDrawArrays(GL_QUADS, (GLint[]){0, n}, (GLsizei[]){4, 4}, 2));
		EXPECT_FILLS(glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, indices));
		EXPECT_FILLS(glDrawElementsBaseVertex(GL_QUADS, 4, GL_UNSIGNED_BYTE, corners, n));
		EXPECT_FILLS(give_elements(n));
		glVertexAttribPointer(0, 2, GL_BYTE, GL_FALSE, 16, (void *)offsets[i]);
		EXPECT_FILLS(glDrawArrays(GL_QUADS, 0, 4));
	}
}

TEST(one_primitive_may_span_the_buffer) {
	if (!bind_large_buffer(GL_ARRAY_BUFFER))
		return;
	const GLuint step = 4 * GIB / 3 / 4 + 8, indices[] = {0, step, 2 * step, 3 * step};
	put_square(4, 0, step);
	EXPECT_FILLS(glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, indices));
	put_square(4 * step, 0, 1);
	EXPECT_FILLS(glDrawArrays(GL_QUADS, 0, 4));
}

TEST(vertex_numbers_have_32_bits) {
	if (!bind_large_buffer(GL_ARRAY_BUFFER))
		return;
	const GLuint n = INT32_MAX - 1, indices[] = {n, n + 1, n + 2, n + 3};
	put_square(2, n, 1);
	EXPECT_FILLS(glDrawArrays(GL_QUADS, n, 4));
	EXPECT_FILLS(glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, indices));
}

TEST(a_client_array_may_be_as_long_and_have_gaps) {
	const GLsizei stride = 3 * GIB / 2;
	const size_t size = 3 * (size_t)stride + 4096;
	GLubyte *colors = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	REQUIRE(colors != MAP_FAILED);
	for (size_t i = 0; i < 4; i++) {
		REQUIRE(mprotect(colors + i * stride, 4096, PROT_READ | PROT_WRITE) == 0);
		memcpy(colors + i * stride, (GLubyte[]){0, 255, 0, 255}, 4);
	}
	glColorPointer(4, GL_UNSIGNED_BYTE, stride, colors);
	glEnableClientState(GL_COLOR_ARRAY);
	glVertexAttribPointer(0, 2, GL_BYTE, GL_FALSE, 0, square);
	glEnableVertexAttribArray(0);
	EXPECT_FILLS((glColor4f(RED), glDrawArrays(GL_QUADS, 0, 4)));
	munmap(colors, size);
}

TEST(far_indices_are_copied_mapped_and_drawn) {
	const GLushort corners[] = {0, 1, 2, 3};
	const GLintptr far = SIZE - sizeof corners;
	if (!bind_large_buffer(GL_ELEMENT_ARRAY_BUFFER))
		return;
	glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 4 * GIB, sizeof corners, corners);
	glCopyBufferSubData(GL_ELEMENT_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, 4 * GIB, far, sizeof corners);
	EXPECT_BYTES(glMapBufferRange(GL_ELEMENT_ARRAY_BUFFER, far, sizeof corners, GL_MAP_READ_BIT), corners, sizeof corners);
	glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER);
	glVertexAttribPointer(0, 2, GL_BYTE, GL_FALSE, 0, square);
	glEnableVertexAttribArray(0);
	EXPECT_FILLS(glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, (void *)far));
	EXPECT_FILLS(glMultiDrawElements(GL_QUADS, (GLsizei[]){4}, GL_UNSIGNED_SHORT, (const void *[]){(void *)far}, 1));
}

TEST(far_pixels_are_packed_and_unpacked) {
	enum { WIDTH = 37 }; // whole vectors, and a tail
	if (!bind_large_buffer(GL_PIXEL_PACK_BUFFER))
		return;
	// Three rows of 2 GiB each, and then one row at an offset.
	glPixelStorei(GL_PACK_ROW_LENGTH, GIB / 2);
	clear_to(BLUE);
	glReadPixels(0, 0, WIDTH, 3, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
	clear_to(RED);
	glReadPixels(0, 0, WIDTH, 1, GL_BGRA, GL_UNSIGNED_BYTE, (void *)(4 * GIB + 1024));
	glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
	glPixelStorei(GL_PACK_ROW_LENGTH, 0);

	glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
	GLubyte got[4];
	glGetBufferSubData(GL_PIXEL_UNPACK_BUFFER, 4 * GIB, 4, got);
	EXPECT_BYTES(got, ((GLubyte[]){255, 0, 0, 255}), 4);
	glPixelStorei(GL_UNPACK_ROW_LENGTH, GIB / 2);
	clear_to(BLACK);
	glWindowPos2i(0, 0);
	glDrawPixels(WIDTH, 3, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
	EXPECT_EQ(count_pixels((Color){BLUE}), 3 * WIDTH);
	glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, WIDTH, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, (void *)1024);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	EXPECT_COLOR(filled(), RED);
}
