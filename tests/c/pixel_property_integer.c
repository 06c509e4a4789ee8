// Every integer format, type and internal format, under random store modes, against a plain reference written
// from GL 3.3, 3.7.4, 3.9.3 and 6.1.4 of the compatibility profile.
#include "pixel_reference.h"

static const ClientFormat INTEGER_FORMATS[] = {
	{GL_RED_INTEGER, "R"}, {GL_GREEN_INTEGER, "G"}, {GL_BLUE_INTEGER, "B"}, {GL_ALPHA_INTEGER, "A"}, {GL_RG_INTEGER, "RG"},
	{GL_RGB_INTEGER, "RGB"}, {GL_BGR_INTEGER, "BGR"}, {GL_RGBA_INTEGER, "RGBA"}, {GL_BGRA_INTEGER, "BGRA"},
	{GL_LUMINANCE_INTEGER_EXT, "L"}, {GL_LUMINANCE_ALPHA_INTEGER_EXT, "LA"},
};

typedef struct {
	GLenum name;
	const char *kept; // the components that glGetTexImage returns from the texture (table 6.1)
	Number number;
	int bits, alpha_bits;
	bool legacy;
} Internal;

#define WIDTH(base, bits, suffix, kept, legacy) \
	{GL_##base##bits##I##suffix, kept, SIGNED, bits, bits, legacy}, {GL_##base##bits##UI##suffix, kept, UNSIGNED, bits, bits, legacy}
#define FAMILY(base, suffix, kept, legacy) \
	WIDTH(base, 8, suffix, kept, legacy), WIDTH(base, 16, suffix, kept, legacy), WIDTH(base, 32, suffix, kept, legacy)

static const Internal INTERNALS[] = {
	FAMILY(R, , "R", false),
	FAMILY(RG, , "RG", false),
	FAMILY(RGB, , "RGB", false),
	FAMILY(RGBA, , "RGBA", false),
	FAMILY(ALPHA, _EXT, "A", true),
	FAMILY(LUMINANCE, _EXT, "R", true),
	FAMILY(LUMINANCE_ALPHA, _EXT, "RA", true),
	FAMILY(INTENSITY, _EXT, "R", true),
	{GL_RGB10_A2UI, "RGBA", UNSIGNED, 10, 2, false},
};

static bool core; // whether the context is of the core profile

static double clamp_to(double x, Number number, int bits) {
	return number == SIGNED ? clamp(x, -ldexp(1, bits - 1), ldexp(1, bits - 1) - 1) : clamp(x, 0, ldexp(1, bits) - 1);
}

// refused reports whether a packing is one that the context must refuse, and checks that it has.
static bool refused(const ClientImage *m) {
	GLenum want = GL_NO_ERROR;
	if (core && is_legacy_packing(m))
		want = GL_INVALID_ENUM;
	else if (m->type->number >= FLOATING)
		want = m->type->fields[0] ? GL_INVALID_OPERATION : GL_INVALID_ENUM;
	if (want)
		REQUIRE(EXPECT_EQ(glGetError(), want));
	return want;
}

static void check_upload(ClientImage *m, const Internal *f) {
	int dims = 1 + random_below(3);
	GLuint texels[MAX_PIXELS][4];
	describe_case("format %#x, type %#x, internal format %#x", m->format->name, m->type->name, f->name);
	choose_store_modes(m, dims, false);
	fill_randomly(m);
	define(dims, f->name, m, m->format->name, m->type->name, m->bytes);
	if (refused(m))
		return;
	REQUIRE(EXPECT_EQ(glGetError(), core && f->legacy ? GL_INVALID_VALUE : GL_NO_ERROR));
	if (core && f->legacy)
		return;
	glGetTexImage(TARGETS[dims], 0, GL_RGBA_INTEGER, f->number == SIGNED ? GL_INT : GL_UNSIGNED_INT, texels);
	for (int i = 0; i < 4 * m->width * m->height * m->depth; i++) {
		int n = i / 4, c = i % 4;
		const char *order = m->format->order, *element = strchr(order, c < 3 && order[0] == 'L' ? 'L' : "RGBA"[c]);
		double want = element && strchr(f->kept, "RGBA"[c]) ? element_number(m, n, element - order) : c == 3;
		long long got = f->number == SIGNED ? (long long)(GLint)texels[n][c] : texels[n][c];
		REQUIRE(EXPECT_EQ(got, clamp_to(want, f->number, c == 3 ? f->alpha_bits : f->bits)));
	}
}

static void check_uploads(ClientImage *m) {
	for (int i = 0; i < COUNT(INTERNALS); i++)
		check_upload(m, &INTERNALS[i]);
}

static void check_download(ClientImage *m, Number number) {
	const char *order = m->format->order;
	int dims = 1 + random_below(3), elements = strlen(order);
	GLuint texels[MAX_PIXELS][4];
	describe_case("format %#x, type %#x, %s texels", m->format->name, m->type->name, number == SIGNED ? "signed" : "unsigned");
	choose_store_modes(m, dims, true);
	for (int i = 0; i < 4 * MAX_PIXELS; i++)
		texels[i / 4][i % 4] = (GLint)random_bits() >> random_below(32);
	define(dims, number == SIGNED ? GL_RGBA32I : GL_RGBA32UI, m, GL_RGBA_INTEGER, number == SIGNED ? GL_INT : GL_UNSIGNED_INT, texels);
	memset(m->bytes, 0x5a, sizeof m->bytes);
	glGetTexImage(TARGETS[dims], 0, m->format->name, m->type->name, m->bytes);
	if (refused(m))
		return;
	for (int i = 0; i < m->width * m->height * m->depth * elements; i++) {
		int n = i / elements, e = i % elements, c = order[e] == 'L' ? 0 : strcspn("RGBA", (char[]){order[e], 0});
		double stored = number == SIGNED ? (double)(GLint)texels[n][c] : texels[n][c];
		REQUIRE(EXPECT_EQ(element_number(m, n, e), clamp_to(stored, m->type->number, element_bits(m->type, e))));
	}
	expect_gaps_untouched(m);
}

static void check_downloads(ClientImage *m) {
	check_download(m, SIGNED);
	check_download(m, UNSIGNED);
}

static void check_all(bool in_core, void (*check)(ClientImage *)) {
	core = in_core;
	for_each_packing(INTEGER_FORMATS, COUNT(INTEGER_FORMATS), check);
}

TEST(every_upload_clamps_to_the_texel_and_takes_no_transfer_operation) {
	glPixelTransferf(GL_RED_SCALE, 0);
	glPixelTransferf(GL_ALPHA_BIAS, .5);
	glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
	glPixelTransferi(GL_INDEX_OFFSET, 3);
	glMinmax(GL_MINMAX, GL_RGBA, GL_TRUE);
	glEnable(GL_MINMAX);
	check_all(false, check_uploads);
}

CORE_TEST(a_core_profile_uploads_alike_and_refuses_what_it_removed) { check_all(true, check_uploads); }

TEST(every_download_clamps_to_the_type_and_writes_nothing_else) { check_all(false, check_downloads); }

CORE_TEST(a_core_profile_downloads_alike_and_refuses_what_it_removed) { check_all(true, check_downloads); }
