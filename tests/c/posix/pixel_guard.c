// No pixel command touches a byte before an image's first pixel or after its last.
#include "harness.h"
#include <sys/mman.h>
#include <unistd.h>

enum { ROOM = 1 << 16 };

// guarded returns ROOM bytes between two pages that cannot be touched.
static GLubyte *guarded(void) {
	long page = sysconf(_SC_PAGESIZE);
	GLubyte *start = mmap(NULL, ROOM + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	REQUIRE(start != MAP_FAILED && mprotect(start + page, ROOM, PROT_READ | PROT_WRITE) == 0);
	return start + page;
}

static void set_both(GLenum pack, GLenum unpack, int value) {
	glPixelStorei(pack, value);
	glPixelStorei(unpack, value);
}

TEST(a_589_wide_luminance_image_has_rows_of_592_bytes_or_589) {
	GLubyte *end = guarded() + ROOM, got[2][589];
	glPixelStorei(GL_PACK_ALIGNMENT, 1);
	for (int row = 592; row >= 589; row -= 3) {
		GLubyte *data = end - row - 589;
		for (GLubyte *p = data; p < end; p++)
			*p = random_bits();
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 589, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, data);
		glGetTexImage(GL_TEXTURE_2D, 0, GL_BLUE, GL_UNSIGNED_BYTE, got);
		EXPECT_BYTES(got[0], data, 589);
		EXPECT_BYTES(got[1], data + row, 589);
		glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
	}
}

// A stray access would end the call with an error, or end the program.
TEST(skips_and_row_lengths_stay_within_the_pixels) {
	static const struct {
		GLenum format, type;
		int size;
	} packings[] = {
		{GL_LUMINANCE, GL_UNSIGNED_BYTE, 1}, {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2}, {GL_BGR, GL_UNSIGNED_BYTE, 3},
		{GL_RGBA, GL_UNSIGNED_BYTE, 4}, {GL_RGB, GL_SHORT, 6}, {GL_RGBA, GL_HALF_FLOAT, 8}, {GL_RGB, GL_FLOAT, 12}, {GL_BGRA, GL_INT, 16},
	};
	GLubyte *room = guarded();
	set_both(GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS, 3);
	set_both(GL_PACK_SKIP_ROWS, GL_UNPACK_SKIP_ROWS, 2);
	set_both(GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH, 72);
	for (int i = 0; i < COUNT(packings); i++)
		for (int width = 1; width <= WINDOW_SIZE; width++) {
			GLenum format = packings[i].format, type = packings[i].type;
			int size = packings[i].size, first = (2 * 72 + 3) * size, end = first + (72 + width) * size;
			describe_case("%d pixels of %d bytes", width, size);
			for (int side = 0; side < 2; side++) {
				GLubyte *data = side ? room + ROOM - end : room - first;
				EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, 2, 0, format, type, data), GL_NO_ERROR);
				EXPECT_ERROR(glGetTexImage(GL_TEXTURE_2D, 0, format, type, data), GL_NO_ERROR);
				EXPECT_ERROR(glDrawPixels(width, 2, format, type, data), GL_NO_ERROR);
				EXPECT_ERROR(glReadPixels(0, 0, width, 2, format, type, data), GL_NO_ERROR);
			}
		}
}

TEST(a_bitmap_ends_with_the_byte_of_its_last_bit) {
	GLubyte *end = guarded() + ROOM;
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 11, 2, 0, GL_COLOR_INDEX, GL_BITMAP, end - 6), GL_NO_ERROR);
	EXPECT_ERROR(glBitmap(11, 2, 0, 0, 0, 0, end - 6), GL_NO_ERROR);
}
