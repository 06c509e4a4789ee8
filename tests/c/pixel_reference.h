// Pixels in client memory, worked out one at a time in doubles, straight from GL 2.1, 3.6.4.
#ifndef PIXEL_REFERENCE_H
#define PIXEL_REFERENCE_H

#include "harness.h"

typedef struct {
	GLenum name;
	const char *order; // X is a colour index
} ClientFormat;

static const ClientFormat CLIENT_FORMATS[] = {
	{GL_COLOR_INDEX, "X"}, {GL_RED, "R"}, {GL_GREEN, "G"}, {GL_BLUE, "B"}, {GL_ALPHA, "A"}, {GL_RG, "RG"},
	{GL_RGB, "RGB"}, {GL_BGR, "BGR"}, {GL_RGBA, "RGBA"}, {GL_BGRA, "BGRA"}, {GL_ABGR_EXT, "ABGR"},
	{GL_LUMINANCE, "L"}, {GL_LUMINANCE_ALPHA, "LA"}, {GL_DEPTH_COMPONENT, "D"}, {GL_DEPTH_STENCIL, "DS"},
};

typedef enum { UNSIGNED, SIGNED, FLOATING, SHARED } Number;

typedef struct {
	GLenum name;
	int bits; // of a datum
	Number number;
	int fields[4]; // of a packed type, from the first component on
	bool reversed;
} ClientType;

static const ClientType CLIENT_TYPES[] = {
	{GL_BITMAP, 1, UNSIGNED, {0}, false},
	{GL_UNSIGNED_BYTE, 8, UNSIGNED, {0}, false},
	{GL_BYTE, 8, SIGNED, {0}, false},
	{GL_UNSIGNED_SHORT, 16, UNSIGNED, {0}, false},
	{GL_SHORT, 16, SIGNED, {0}, false},
	{GL_UNSIGNED_INT, 32, UNSIGNED, {0}, false},
	{GL_INT, 32, SIGNED, {0}, false},
	{GL_HALF_FLOAT, 16, FLOATING, {0}, false},
	{GL_FLOAT, 32, FLOATING, {0}, false},
	{GL_UNSIGNED_BYTE_3_3_2, 8, UNSIGNED, {3, 3, 2}, false},
	{GL_UNSIGNED_BYTE_2_3_3_REV, 8, UNSIGNED, {3, 3, 2}, true},
	{GL_UNSIGNED_SHORT_5_6_5, 16, UNSIGNED, {5, 6, 5}, false},
	{GL_UNSIGNED_SHORT_5_6_5_REV, 16, UNSIGNED, {5, 6, 5}, true},
	{GL_UNSIGNED_SHORT_4_4_4_4, 16, UNSIGNED, {4, 4, 4, 4}, false},
	{GL_UNSIGNED_SHORT_4_4_4_4_REV, 16, UNSIGNED, {4, 4, 4, 4}, true},
	{GL_UNSIGNED_SHORT_5_5_5_1, 16, UNSIGNED, {5, 5, 5, 1}, false},
	{GL_UNSIGNED_SHORT_1_5_5_5_REV, 16, UNSIGNED, {5, 5, 5, 1}, true},
	{GL_UNSIGNED_INT_8_8_8_8, 32, UNSIGNED, {8, 8, 8, 8}, false},
	{GL_UNSIGNED_INT_8_8_8_8_REV, 32, UNSIGNED, {8, 8, 8, 8}, true},
	{GL_UNSIGNED_INT_10_10_10_2, 32, UNSIGNED, {10, 10, 10, 2}, false},
	{GL_UNSIGNED_INT_2_10_10_10_REV, 32, UNSIGNED, {10, 10, 10, 2}, true},
	{GL_UNSIGNED_INT_10F_11F_11F_REV, 32, FLOATING, {11, 11, 10}, true},
	{GL_UNSIGNED_INT_5_9_9_9_REV, 32, SHARED, {9, 9, 9}, true},
	{GL_UNSIGNED_INT_24_8, 32, UNSIGNED, {24, 8}, false},
	{GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 32, FLOATING, {0}, false}, // a float, and a word for the stencil index
};

static inline bool go_together(const ClientFormat *format, const ClientType *type) {
	bool for_depth_and_stencil = type->name == GL_UNSIGNED_INT_24_8 || type->name == GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
	if (for_depth_and_stencil || format->name == GL_DEPTH_STENCIL)
		return for_depth_and_stencil && format->name == GL_DEPTH_STENCIL;
	if (type->fields[0])
		return type->fields[3] ? strlen(format->order) == 4 : !strcmp(format->order, "RGB");
	return type->name != GL_BITMAP || format->name == GL_COLOR_INDEX;
}

typedef struct {
	const ClientFormat *format;
	const ClientType *type;
	int width, height, depth;
	int swap_bytes, lsb_first, row_length, skip_rows, skip_pixels, alignment, image_height, skip_images;
	uint8_t bytes[1 << 14];
} ClientImage;

static inline int random_below(int n) { return random_bits() % n; }

// choose_store_modes gives an image a random size, and random modes for packing or unpacking it.
static inline void choose_store_modes(ClientImage *m, int dims, bool pack) {
	m->width = 1 + random_below(20);
	m->height = 1 + random_below(dims > 1 ? 3 : 1);
	m->depth = 1 + random_below(dims > 2 ? 2 : 1);
	glPixelStorei(pack ? GL_PACK_SWAP_BYTES : GL_UNPACK_SWAP_BYTES, m->swap_bytes = random_below(2));
	glPixelStorei(pack ? GL_PACK_LSB_FIRST : GL_UNPACK_LSB_FIRST, m->lsb_first = random_below(2));
	glPixelStorei(pack ? GL_PACK_SKIP_ROWS : GL_UNPACK_SKIP_ROWS, m->skip_rows = random_below(3));
	glPixelStorei(pack ? GL_PACK_SKIP_PIXELS : GL_UNPACK_SKIP_PIXELS, m->skip_pixels = random_below(11));
	glPixelStorei(pack ? GL_PACK_SKIP_IMAGES : GL_UNPACK_SKIP_IMAGES, m->skip_images = random_below(2));
	glPixelStorei(pack ? GL_PACK_ALIGNMENT : GL_UNPACK_ALIGNMENT, m->alignment = 1 << random_below(4));
	glPixelStorei(pack ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH, m->row_length = random_below(2) * (m->width + random_below(9)));
	glPixelStorei(pack ? GL_PACK_IMAGE_HEIGHT : GL_UNPACK_IMAGE_HEIGHT, m->image_height = random_below(2) * (m->height + 2));
	if (dims < 3)
		m->skip_images = 0;
}

// datum_bit returns the place, in bits, of the datum that holds an element of the nth pixel.
static inline int datum_bit(const ClientImage *m, int n, int element) {
	int x = n % m->width, y = n / m->width % m->height, z = n / m->width / m->height;
	int data = m->type->fields[0] ? 1 : strlen(m->format->order), unit = 8 * m->alignment;
	int row = ((m->row_length ? m->row_length : m->width) * data * m->type->bits + unit - 1) / unit * unit;
	int rows = (m->skip_images + z) * (m->image_height ? m->image_height : m->height) + m->skip_rows + y;
	return rows * row + ((m->skip_pixels + x) * data + element % data) * m->type->bits;
}

static inline int byte_index(const ClientImage *m, int bit, int significance) {
	return bit / 8 + (m->swap_bytes ? m->type->bits / 8 - 1 - significance : significance);
}

static inline uint32_t datum_at(const ClientImage *m, int bit) {
	uint32_t datum = 0;
	if (m->type->bits == 1)
		return m->bytes[bit / 8] >> (m->lsb_first ? bit % 8 : 7 - bit % 8) & 1;
	for (int i = 0; i < m->type->bits / 8; i++)
		datum |= (uint32_t)m->bytes[byte_index(m, bit, i)] << 8 * i;
	return datum;
}

static inline int element_bits(const ClientType *type, int element) { return type->fields[0] ? type->fields[element] : type->bits; }

static inline double float_value(uint32_t raw, int bits) {
	int mantissa_bits = bits == 32 ? 23 : bits == 16 ? 10 : bits - 5, exponent_bits = bits == 32 ? 8 : 5;
	int exponent = raw >> mantissa_bits & ((1 << exponent_bits) - 1), bias = (1 << (exponent_bits - 1)) - 1;
	double fraction = ldexp(raw & ((1 << mantissa_bits) - 1), -mantissa_bits);
	double size = exponent ? ldexp(1 + fraction, exponent - bias) : ldexp(fraction, 1 - bias);
	return bits >= 16 && raw >> (bits - 1) ? -size : size;
}

// element_number returns an element of the nth pixel as the integer or the float that it is.
static inline double element_number(const ClientImage *m, int n, int element) {
	const ClientType *type = m->type;
	uint32_t datum = datum_at(m, datum_bit(m, n, element)), raw = datum;
	int bits = element_bits(type, element), before = 0;
	if (type->fields[0]) {
		for (int i = 0; i < element; i++)
			before += type->fields[i];
		raw = datum >> (type->reversed ? before : type->bits - before - bits) & ((1 << bits) - 1);
	}
	switch (type->number) {
	case SIGNED: return raw >> (bits - 1) ? raw - ldexp(1, bits) : raw;
	case FLOATING: return float_value(raw, bits);
	case SHARED: return ldexp(raw, (int)(datum >> 27) - 15 - 9);
	default: return raw;
	}
}

// element_value applies table 2.9, or for a signed texture the rule of EXT_texture_snorm.
static inline double element_value(const ClientImage *m, int n, int element, bool snorm) {
	double c = element_number(m, n, element), most = ldexp(1, element_bits(m->type, element)) - 1;
	if (m->type->number == SIGNED)
		return snorm ? fmax(c / floor(most / 2), -1) : (2 * c + 1) / most;
	return m->type->number == UNSIGNED ? c / most : c;
}

// fill_randomly gives an image random bits, except that no float is large, infinite or NaN.
static inline void fill_randomly(ClientImage *m) {
	int pixels = m->width * m->height * m->depth, elements = strlen(m->format->order), bits = m->type->bits;
	for (int i = 0; i < datum_bit(m, pixels - 1, elements - 1) / 8 + 4; i++)
		m->bytes[i] = random_bits();
	for (int i = 0; i < pixels * elements && m->type->number >= FLOATING; i++) {
		int bit = datum_bit(m, i / elements, i % elements);
		uint32_t datum = datum_at(m, bit) & ~(1u << (bits - 2)); // below 2
		if (m->type->fields[0])
			datum = datum_at(m, bit) & ~(1u << 31 | 1 << 21 | 1 << 10);
		else if (bits == 32)
			datum |= 0x3e000000; // and at least 1/8
		for (int j = 0; j < bits / 8; j++)
			m->bytes[byte_index(m, bit, j)] = datum >> 8 * j;
	}
}

static const GLenum TARGETS[] = {0, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D};

static inline void define(int dims, GLenum internal, const ClientImage *m, GLenum format, GLenum type, const void *data) {
	if (dims == 1)
		glTexImage1D(TARGETS[dims], 0, internal, m->width, 0, format, type, data);
	else if (dims == 2)
		glTexImage2D(TARGETS[dims], 0, internal, m->width, m->height, 0, format, type, data);
	else
		glTexImage3D(TARGETS[dims], 0, internal, m->width, m->height, m->depth, 0, format, type, data);
}

enum { MAX_PIXELS = 20 * 3 * 2 };

static inline void for_each_packing(const ClientFormat *formats, int count, void (*check)(ClientImage *)) {
	static ClientImage m;
	for (m.format = formats; m.format < formats + count; m.format++)
		for (m.type = CLIENT_TYPES; m.type < CLIENT_TYPES + COUNT(CLIENT_TYPES); m.type++)
			if (go_together(m.format, m.type))
				check(&m);
}

static inline double clamp(double x, double low, double high) { return fmax(low, fmin(x, high)); }

// expect_gaps_untouched checks that a download into bytes of 0x5a has written only the image's elements.
static inline void expect_gaps_untouched(ClientImage *m) {
	int elements = strlen(m->format->order), count = m->width * m->height * m->depth * elements;
	for (int i = 0; i < count; i++)
		memset(m->bytes + datum_bit(m, i / elements, i % elements) / 8, 0x5a, m->type->bits / 8);
	EXPECT(m->bytes[0] == 0x5a && memcmp(m->bytes, m->bytes + 1, sizeof m->bytes - 1) == 0);
}

// is_legacy_packing reports whether a core profile lacks an image's format (GL 3.3 core, table 3.3).
static inline bool is_legacy_packing(const ClientImage *m) { return strchr("XLA", m->format->order[0]); }

#endif
