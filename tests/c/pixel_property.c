// Every valid format, type and internal format, under random store and transfer modes, against a plain
// reference written from GL 2.1, 3.6.4, 3.6.5, 3.8.1 and 6.1.4.
#include "pixel_reference.h"

typedef struct {
	const char *kept; // the components that glGetTexImage returns from the texture (table 6.1)
	Number number;
	int bits[4]; // the least precision for red or depth, green, blue and alpha; a float's is its mantissa's
	GLenum names[10];
} Internal;

#define ALL(n) {n, n, n, n}

static const Internal INTERNALS[] = {
	{"A", UNSIGNED, ALL(8), {GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_COMPRESSED_ALPHA}},
	{"A", UNSIGNED, ALL(16), {GL_ALPHA12, GL_ALPHA16}},
	{"R", UNSIGNED, ALL(8), {1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_COMPRESSED_LUMINANCE, GL_SLUMINANCE, GL_SLUMINANCE8, GL_COMPRESSED_SLUMINANCE}},
	{"R", UNSIGNED, ALL(8), {GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8, GL_COMPRESSED_INTENSITY, GL_RED, GL_R8, GL_COMPRESSED_RED}},
	{"R", UNSIGNED, ALL(16), {GL_LUMINANCE12, GL_LUMINANCE16, GL_INTENSITY12, GL_INTENSITY16, GL_R16}},
	{"RA", UNSIGNED, ALL(8), {2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8, GL_COMPRESSED_LUMINANCE_ALPHA}},
	{"RA", UNSIGNED, ALL(8), {GL_SLUMINANCE_ALPHA, GL_SLUMINANCE8_ALPHA8, GL_COMPRESSED_SLUMINANCE_ALPHA}},
	{"RA", UNSIGNED, ALL(16), {GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16}},
	{"RG", UNSIGNED, ALL(8), {GL_RG, GL_RG8, GL_COMPRESSED_RG}},
	{"RG", UNSIGNED, ALL(16), {GL_RG16}},
	{"RGB", UNSIGNED, ALL(8), {3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_COMPRESSED_RGB, GL_SRGB, GL_SRGB8, GL_COMPRESSED_SRGB}},
	{"RGB", UNSIGNED, ALL(16), {GL_RGB10, GL_RGB12, GL_RGB16}},
	{"RGBA", UNSIGNED, ALL(8), {4, GL_RGBA, GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA8, GL_COMPRESSED_RGBA, GL_SRGB_ALPHA, GL_SRGB8_ALPHA8, GL_COMPRESSED_SRGB_ALPHA}},
	{"RGBA", UNSIGNED, {10, 10, 10, 2}, {GL_RGB10_A2}},
	{"RGBA", UNSIGNED, ALL(16), {GL_RGBA12, GL_RGBA16}},

	{"A", SIGNED, ALL(8), {GL_ALPHA_SNORM, GL_ALPHA8_SNORM}},
	{"A", SIGNED, ALL(16), {GL_ALPHA16_SNORM}},
	{"R", SIGNED, ALL(8), {GL_RED_SNORM, GL_R8_SNORM, GL_LUMINANCE_SNORM, GL_LUMINANCE8_SNORM, GL_INTENSITY_SNORM, GL_INTENSITY8_SNORM}},
	{"R", SIGNED, ALL(16), {GL_R16_SNORM, GL_LUMINANCE16_SNORM, GL_INTENSITY16_SNORM}},
	{"RA", SIGNED, ALL(8), {GL_LUMINANCE_ALPHA_SNORM, GL_LUMINANCE8_ALPHA8_SNORM}},
	{"RA", SIGNED, ALL(16), {GL_LUMINANCE16_ALPHA16_SNORM}},
	{"RG", SIGNED, ALL(8), {GL_RG_SNORM, GL_RG8_SNORM}},
	{"RG", SIGNED, ALL(16), {GL_RG16_SNORM}},
	{"RGB", SIGNED, ALL(8), {GL_RGB_SNORM, GL_RGB8_SNORM}},
	{"RGB", SIGNED, ALL(16), {GL_RGB16_SNORM}},
	{"RGBA", SIGNED, ALL(8), {GL_RGBA_SNORM, GL_RGBA8_SNORM}},
	{"RGBA", SIGNED, ALL(16), {GL_RGBA16_SNORM}},

	{"A", FLOATING, ALL(10), {GL_ALPHA16F_ARB}},
	{"A", FLOATING, ALL(23), {GL_ALPHA32F_ARB}},
	{"R", FLOATING, ALL(10), {GL_R16F, GL_LUMINANCE16F_ARB, GL_INTENSITY16F_ARB}},
	{"R", FLOATING, ALL(23), {GL_R32F, GL_LUMINANCE32F_ARB, GL_INTENSITY32F_ARB}},
	{"RA", FLOATING, ALL(10), {GL_LUMINANCE_ALPHA16F_ARB}},
	{"RA", FLOATING, ALL(23), {GL_LUMINANCE_ALPHA32F_ARB}},
	{"RG", FLOATING, ALL(10), {GL_RG16F}},
	{"RG", FLOATING, ALL(23), {GL_RG32F}},
	{"RGB", FLOATING, ALL(10), {GL_RGB16F}},
	{"RGB", FLOATING, ALL(23), {GL_RGB32F}},
	{"RGBA", FLOATING, ALL(10), {GL_RGBA16F}},
	{"RGBA", FLOATING, ALL(23), {GL_RGBA32F}},
	{"RGB", FLOATING, {6, 6, 5}, {GL_R11F_G11F_B10F}},
	{"RGB", SHARED, ALL(8), {GL_RGB9_E5}},

	{"D", UNSIGNED, {16}, {GL_DEPTH_COMPONENT16}},
	{"D", UNSIGNED, {24}, {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT32F}},
	{"D", UNSIGNED, {24}, {GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8}},
};

// What float arithmetic may add to an error.
static const double ROUNDING = 2e-6;

static struct {
	GLfloat scale[5], bias[5]; // the last is for depth
	int shift, offset, map_color;
	int map_sizes[8]; // I_TO_R to I_TO_A, and R_TO_R to A_TO_A
	GLfloat maps[8][16];
} transfer;

static bool core; // whether the context is of the core profile

// choose_transfer_modes chooses random ones, but a core profile has none.
static void choose_transfer_modes(void) {
	static const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE};
	static const GLenum biases[] = {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS};
	if (core) {
		memset(&transfer, 0, sizeof transfer);
		for (int c = 0; c < 5; c++)
			transfer.scale[c] = 1;
		return;
	}
	bool scaled = random_below(2), shifted = random_below(2);
	for (int c = 0; c < 5; c++) {
		glPixelTransferf(scales[c], transfer.scale[c] = scaled ? random_between(-1, 2) : 1);
		glPixelTransferf(biases[c], transfer.bias[c] = scaled ? random_between(-.5, .5) : 0);
	}
	glPixelTransferi(GL_INDEX_SHIFT, transfer.shift = shifted * (random_below(7) - 3));
	glPixelTransferi(GL_INDEX_OFFSET, transfer.offset = shifted * (random_below(21) - 10));
	glPixelTransferi(GL_MAP_COLOR, transfer.map_color = random_below(4) == 0);
	for (int i = 0; i < 8; i++) {
		transfer.map_sizes[i] = i < 4 ? 1 << random_below(5) : 1 + random_below(16);
		for (int j = 0; j < transfer.map_sizes[i]; j++)
			transfer.maps[i][j] = random_between(0, 1);
		glPixelMapfv(GL_PIXEL_MAP_I_TO_R + i, transfer.map_sizes[i], transfer.maps[i]);
	}
}

// transferred returns a component of the nth pixel after the transfer operations, or NaN where it lies
// so close to the middle of two map entries that either is right.
static double transferred(const ClientImage *m, int n, int c, bool snorm) {
	const char *order = m->format->order;
	if (order[0] == 'D')
		return element_value(m, n, 0, false) * transfer.scale[4] + transfer.bias[4];
	if (order[0] == 'X') {
		double shifted = ldexp(element_number(m, n, 0), transfer.shift);
		int64_t index = (int64_t)floor(m->type->number == FLOATING ? shifted + .5 : shifted) + transfer.offset;
		return transfer.maps[c][index & (transfer.map_sizes[c] - 1)];
	}
	const char *element = strchr(order, c < 3 && order[0] == 'L' ? 'L' : "RGBA"[c]);
	double x = (element ? element_value(m, n, element - order, snorm) : c == 3) * transfer.scale[c] + transfer.bias[c];
	if (!transfer.map_color)
		return x;
	double entry = clamp(x, 0, 1) * (transfer.map_sizes[4 + c] - 1) + .5;
	return fabs(entry - round(entry)) < 1e-4 ? NAN : transfer.maps[4 + c][(int)entry];
}

// expect_stored checks that a colour is the nearest that a format holds to the wanted one.
static bool expect_stored(const Internal *f, const double got[4], const double want[4]) {
	bool right = true;
	for (int c = 0; c < 4 && !isnan(want[0] + want[1] + want[2] + want[3]); c++) {
		double x = want[c], step = ldexp(1, -f->bits[c]);
		if (!strchr(f->kept, "RGBA"[c]) && !(c == 0 && f->kept[0] == 'D'))
			x = c == 3, step = 0;
		else if (f->number == UNSIGNED)
			x = clamp(x, 0, 1), step /= 1 - step;
		else if (f->number == SIGNED)
			x = clamp(x, -1, 1), step /= .5 - step;
		else if (f->number == SHARED)
			x = fmax(x, 0), step *= 1.01 * fmax(want[0], fmax(want[1], fmax(want[2], 0)));
		else
			x = f->bits[c] < 10 ? fmax(x, 0) : x, step *= fabs(x);
		right &= EXPECT_NEAR(got[c], x, step / 2 + ROUNDING);
	}
	return right;
}

// is_legacy_internal reports whether a format holds alpha alone, luminance or intensity, or is a count.
static bool is_legacy_internal(const Internal *f, GLenum name) {
	static const GLenum reds[] = {GL_RED, GL_R8, GL_R16, GL_COMPRESSED_RED, GL_RED_SNORM, GL_R8_SNORM, GL_R16_SNORM, GL_R16F, GL_R32F};
	for (int i = 0; i < COUNT(reds); i++)
		if (name == reds[i])
			return false;
	return name <= 4 || strstr("RA", f->kept);
}

static void check_upload(ClientImage *m, const Internal *f, GLenum internal) {
	bool depth = f->kept[0] == 'D';
	int dims = 1 + random_below(depth ? 2 : 3);
	GLfloat texels[4 * MAX_PIXELS];
	describe_case("format %#x, type %#x, internal format %#x", m->format->name, m->type->name, internal);
	choose_store_modes(m, dims, false);
	choose_transfer_modes();
	fill_randomly(m);
	define(dims, internal, m, m->format->name, m->type->name, m->bytes);
	if (core && (is_legacy_packing(m) || is_legacy_internal(f, internal))) {
		REQUIRE(EXPECT_EQ(glGetError(), is_legacy_packing(m) ? GL_INVALID_ENUM : GL_INVALID_VALUE));
		return;
	}
	glGetTexImage(TARGETS[dims], 0, depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, texels);
	REQUIRE(glGetError() == GL_NO_ERROR);
	for (int n = 0; n < m->width * m->height * m->depth; n++) {
		double got[4] = {texels[n], 0, 0, 1}, want[4];
		for (int c = 0; c < 4; c++) {
			got[c] = depth ? got[c] : texels[4 * n + c];
			want[c] = transferred(m, n, c, f->number == SIGNED);
		}
		REQUIRE(expect_stored(f, got, want));
	}
}

static void check_uploads(ClientImage *m) {
	for (const Internal *f = INTERNALS; f < INTERNALS + COUNT(INTERNALS); f++)
		for (int i = 0; i < COUNT(f->names) && f->names[i]; i++)
			if ((f->kept[0] == 'D') == (m->format->order[0] == 'D'))
				check_upload(m, f, f->names[i]);
}

static void check_all(bool in_core, void (*check)(ClientImage *)) {
	core = in_core;
	for_each_packing(CLIENT_FORMATS, COUNT(CLIENT_FORMATS), check);
}

TEST(every_upload_stores_the_nearest_texel) { check_all(false, check_uploads); }

CORE_TEST(a_core_profile_uploads_alike_and_refuses_what_it_removed) { check_all(true, check_uploads); }

// largest_error is half the distance between two values of a type's element, within [0, 1].
static double largest_error(const ClientType *type, int element) {
	int bits = element_bits(type, element);
	if (type->number == FLOATING)
		return ldexp(1, bits == 32 ? -24 : bits == 16 ? -11 : 4 - bits);
	return (type->number == UNSIGNED ? .5 : 1) / (ldexp(1, bits) - 1);
}

static void check_download(ClientImage *m) {
	const char *order = m->format->order;
	if (order[0] == 'X' || order[0] == 'D')
		return;
	int dims = 1 + random_below(3), elements = strlen(order);
	GLfloat texels[MAX_PIXELS][4];
	describe_case("format %#x, type %#x", m->format->name, m->type->name);
	choose_store_modes(m, dims, true);
	for (int i = 0; i < 4 * MAX_PIXELS; i++)
		texels[i / 4][i % 4] = random_between(0, 1);
	define(dims, GL_RGBA32F, m, GL_RGBA, GL_FLOAT, texels);
	memset(m->bytes, 0x5a, sizeof m->bytes);
	glGetTexImage(TARGETS[dims], 0, m->format->name, m->type->name, m->bytes);
	if (core && is_legacy_packing(m)) {
		REQUIRE(EXPECT_EQ(glGetError(), GL_INVALID_ENUM));
		return;
	}

	int count = m->width * m->height * m->depth * elements;
	for (int i = 0; i < count; i++) {
		int n = i / elements, e = i % elements, c = order[e] == 'L' ? 0 : strcspn("RGBA", (char[]){order[e], 0});
		REQUIRE(EXPECT_NEAR(element_value(m, n, e, false), texels[n][c], largest_error(m->type, e) + ROUNDING));
	}
	expect_gaps_untouched(m);
}

TEST(every_download_writes_the_nearest_value_and_nothing_else) { check_all(false, check_download); }

CORE_TEST(a_core_profile_downloads_alike_and_refuses_what_it_removed) { check_all(true, check_download); }
