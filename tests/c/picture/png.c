// A PNG writer that needs no library: each row is one stored (uncompressed) deflate block.
#include "picture.h"

#include <stdio.h>

typedef struct {
	FILE *file;
	uint32_t crc;              // of the current chunk
	uint32_t adler_a, adler_b; // of the rows so far
} Writer;

static void put_byte(Writer *w, uint8_t byte) {
	putc(byte, w->file);
	w->crc ^= byte;
	for (int bit = 0; bit < 8; bit++)
		w->crc = w->crc >> 1 ^ (w->crc & 1 ? 0xedb88320 : 0);
}

static void put_bytes(Writer *w, const void *bytes, int count) {
	for (int i = 0; i < count; i++)
		put_byte(w, ((const uint8_t *)bytes)[i]);
}

static void put_word(Writer *w, uint32_t word) { put_bytes(w, (uint8_t[]){word >> 24, word >> 16, word >> 8, word}, 4); }

static void put_row_byte(Writer *w, uint8_t byte) {
	put_byte(w, byte);
	w->adler_a = (w->adler_a + byte) % 65521;
	w->adler_b = (w->adler_b + w->adler_a) % 65521;
}

static void begin_chunk(Writer *w, const char *type, uint32_t size) {
	put_word(w, size);
	w->crc = ~0u;
	put_bytes(w, type, 4);
}

static void end_chunk(Writer *w) { put_word(w, ~w->crc); }

static void put_rows(Writer *w, const uint8_t *rgba, int width, int height) {
	enum { ZLIB_FRAME = 6, BLOCK_HEADER = 5, NO_FILTER = 0 };
	int size = 1 + 3 * width;
	begin_chunk(w, "IDAT", ZLIB_FRAME + height * (BLOCK_HEADER + size));
	put_bytes(w, "\x78\x01", 2);
	for (int y = height - 1; y >= 0; y--) {
		put_bytes(w, (uint8_t[]){y == 0, size, size >> 8, ~size, ~size >> 8}, BLOCK_HEADER);
		put_row_byte(w, NO_FILTER);
		for (int i = 0; i < 3 * width; i++)
			put_row_byte(w, rgba[4 * (y * width + i / 3) + i % 3]);
	}
	put_word(w, w->adler_b << 16 | w->adler_a);
	end_chunk(w);
}

bool write_png(const char *path, const uint8_t *rgba, int width, int height) {
	enum { BIT_DEPTH = 8, TRUE_COLOR = 2 };
	Writer w = {.file = fopen(path, "wb"), .adler_a = 1};
	if (!w.file)
		return false;
	put_bytes(&w, "\x89PNG\r\n\x1a\n", 8);
	begin_chunk(&w, "IHDR", 13);
	put_word(&w, width);
	put_word(&w, height);
	put_bytes(&w, (uint8_t[]){BIT_DEPTH, TRUE_COLOR, 0, 0, 0}, 5);
	end_chunk(&w);
	put_rows(&w, rgba, width, height);
	begin_chunk(&w, "IEND", 0);
	end_chunk(&w);
	bool written = !ferror(w.file);
	return fclose(w.file) == 0 && written;
}
