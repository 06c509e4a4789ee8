// OSMesa, as osmesa.h describes it.
#include "harness.h"

#include <GL/osmesa.h>

enum { GUARD = 0x5a };

static OSMesaContext context;
static _Alignas(GLfloat) uint8_t memory[3 * 64 * 64 * 16];
static uint8_t *const buffer = memory + sizeof memory / 3;

static void start(GLenum format, GLenum type, int width, int height) {
	OSMesaDestroyContext(context);
	memset(memory, GUARD, sizeof memory);
	REQUIRE(context = OSMesaCreateContext(format, NULL));
	REQUIRE(OSMesaMakeCurrent(context, buffer, type, width, height));
}

static int changed_bytes(void) {
	int count = 0;
	for (size_t i = 0; i < sizeof memory; i++)
		count += memory[i] != GUARD;
	return count;
}

static int osmesa_integer(int name) {
	GLint value = -1;
	OSMesaGetIntegerv(name, &value);
	return value;
}

BARE_TEST(each_format_fills_exactly_its_buffer) {
	static const struct {
		GLenum format, type;
		int size;
		union {
			GLubyte bytes[4];
			GLushort shorts[4];
			GLfloat floats[4];
		} want;
	} cases[] = {
		{OSMESA_RGBA, GL_UNSIGNED_BYTE, 4, {.bytes = {255, 0, 51, 102}}},
		{OSMESA_BGRA, GL_UNSIGNED_BYTE, 4, {.bytes = {51, 0, 255, 102}}},
		{OSMESA_ARGB, GL_UNSIGNED_BYTE, 4, {.bytes = {102, 255, 0, 51}}},
		{OSMESA_RGB, GL_UNSIGNED_BYTE, 3, {.bytes = {255, 0, 51}}},
		{OSMESA_BGR, GL_UNSIGNED_BYTE, 3, {.bytes = {51, 0, 255}}},
		{OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, 2, {.shorts = {31 << 11 | 6}}},
		{OSMESA_RGBA, GL_UNSIGNED_SHORT, 8, {.shorts = {65535, 0, 13107, 26214}}},
		{OSMESA_RGB, GL_UNSIGNED_SHORT, 6, {.shorts = {65535, 0, 13107}}},
		{OSMESA_RGBA, GL_FLOAT, 16, {.floats = {1, 0, .2f, .4f}}},
		{OSMESA_RGB, GL_FLOAT, 12, {.floats = {1, 0, .2f}}},
	};
	static const int sizes[][2] = {{64, 64}, {13, 7}, {16, 1}, {1, 2}};
	for (int i = 0; i < COUNT(cases) * COUNT(sizes) * 2; i++) {
		int c = i / 2 / COUNT(sizes), width = sizes[i / 2 % COUNT(sizes)][0], height = sizes[i / 2 % COUNT(sizes)][1];
		describe_case("case %d, %dx%d, %s", c, width, height, i % 2 ? "drawn" : "cleared");
		start(cases[c].format, cases[c].type, width, height);
		glShadeModel(GL_FLAT);
		glColor4f(1, 0, .2f, .4f);
		glClearColor(1, 0, .2f, .4f);
		i % 2 ? fill_window(0) : glClear(GL_COLOR_BUFFER_BIT);
		glFinish();
		EXPECT_BYTES(buffer, &cases[c].want, cases[c].size);
		EXPECT_BYTES(buffer + (width * height - 1) * cases[c].size, &cases[c].want, cases[c].size);
		EXPECT_EQ(changed_bytes(), width * height * cases[c].size);
		EXPECT_EQ(osmesa_integer(OSMESA_FORMAT), cases[c].format);
		EXPECT_EQ(osmesa_integer(OSMESA_TYPE), cases[c].type);
	}
}

BARE_TEST(clamping_can_be_turned_on_for_floats) {
	start(OSMESA_RGBA, GL_FLOAT, 8, 2);
	const GLfloat bright[] = {3, 0, 0, 1};
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA32F, 1, 0, GL_RGBA, GL_FLOAT, bright);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	for (int clamp = 0; clamp < 2; clamp++) {
		OSMesaColorClamp(clamp);
		EXPECT_EQ(get_integer(GL_CLAMP_FRAGMENT_COLOR), clamp ? GL_TRUE : GL_FIXED_ONLY);
		fill_window(0);
		glFinish();
		EXPECT_NEAR(*(GLfloat *)buffer, clamp ? 1 : 3, 0);
	}
}

BARE_TEST(rows_follow_the_pixel_store) {
	for (int i = 0; i < 4; i++) {
		int width = i & 1 ? 16 : 11, up = i >> 1;
		describe_case("width %d, y up %d", width, up);
		start(OSMESA_RGBA, GL_UNSIGNED_BYTE, width, 4);
		OSMesaPixelStore(OSMESA_ROW_LENGTH, 20);
		OSMesaPixelStore(OSMESA_Y_UP, up);
		EXPECT_EQ(osmesa_integer(OSMESA_ROW_LENGTH), 20);
		EXPECT_EQ(osmesa_integer(OSMESA_Y_UP), up);
		EXPECT_EQ(osmesa_integer(OSMESA_WIDTH), width);
		glRectf(-1, -1, 1, -.5);
		glFlush();
		EXPECT_EQ(buffer[4 * 20 * (up ? 0 : 3)], 255);
		EXPECT_EQ(changed_bytes(), 4 * width);
	}
}

BARE_TEST(depth_survives_a_change_of_buffer) {
	static GLuint other[64];
	start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 8, 8);
	glClearDepth(.5);
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	REQUIRE(OSMesaMakeCurrent(context, other, GL_UNSIGNED_BYTE, 8, 8));
	glEnable(GL_DEPTH_TEST);
	glDepthFunc(GL_GREATER);
	fill_window(-.5);
	glFinish();
	EXPECT_EQ(other[0], 0);
	fill_window(.5);
	glFinish();
	EXPECT_EQ(other[0], 0xffffffff);
	EXPECT_EQ(changed_bytes(), 0);
}

BARE_TEST(the_buffers_can_be_fetched) {
	start(OSMESA_BGRA, GL_UNSIGNED_BYTE, 5, 2);
	glClear(GL_DEPTH_BUFFER_BIT);
	glEnable(GL_DEPTH_TEST);
	glRectf(-1, 0, 1, 1);
	GLint width, height, detail;
	void *address;
	EXPECT(OSMesaGetColorBuffer(context, &width, &height, &detail, &address));
	EXPECT(width == 5 && height == 2 && detail == OSMESA_BGRA && address == buffer);
	REQUIRE(OSMesaGetDepthBuffer(context, &width, &height, &detail, &address));
	EXPECT(width == 5 && height == 2 && detail == 4);
	EXPECT_NEAR(((GLuint *)address)[4] / 16777215., 1, 1e-6);
	EXPECT_NEAR(((GLuint *)address)[5] / 16777215., .5, 1e-6);
}

static GLuint value_at(const void *values, int size, int index) {
	return size == 2 ? ((const GLushort *)values)[index] : ((const GLuint *)values)[index];
}

BARE_TEST(the_depth_buffer_has_mesas_layout_and_follows_each_flush) {
	static const struct {
		int depth, stencil, bits, size;
		GLuint far, stencil_part;
	} cases[] = {
		{16, 0, 16, 2, 0xffff, 0},   {16, 8, 24, 4, 0xffffff, 0x5a000000}, {1, 0, 24, 4, 0xffffff, 0},
		{24, 0, 24, 4, 0xffffff, 0}, {24, 8, 24, 4, 0xffffff, 0x5a000000},
		{32, 0, 32, 4, 0xffffff, 0}, {32, 8, 32, 4, 0xffffff, 0x5a000000},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("%d depth and %d stencil bits", cases[i].depth, cases[i].stencil);
		GLuint far = cases[i].far, stencil = cases[i].stencil_part;
		OSMesaContext own = OSMesaCreateContextExt(OSMESA_RGBA, cases[i].depth, cases[i].stencil, 0, NULL);
		REQUIRE(OSMesaMakeCurrent(own, buffer, GL_UNSIGNED_BYTE, 5, 2));
		EXPECT_EQ(get_integer(GL_DEPTH_BITS), cases[i].bits);
		OSMesaPixelStore(OSMESA_Y_UP, 0);
		OSMesaPixelStore(OSMESA_ROW_LENGTH, 8);
		glClearStencil(0x5a);
		glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
		GLint width, height, size;
		void *values;
		REQUIRE(OSMesaGetDepthBuffer(own, &width, &height, &size, &values));
		REQUIRE(size == cases[i].size);
		EXPECT_EQ(value_at(values, size, 9), stencil | far);

		glDrawBuffer(GL_NONE);
		glEnable(GL_DEPTH_TEST);
		glDepthRange(0, 0);
		glRectf(-1, 0, 1, 1);
		glFlush();
		EXPECT_EQ(value_at(values, size, 4), stencil | far);
		EXPECT_EQ(value_at(values, size, 5), stencil);

		glClearDepth(.2); // 2ⁿ - 1 is a multiple of 5 for each size
		glClear(GL_DEPTH_BUFFER_BIT);
		OSMesaMakeCurrent(NULL, NULL, 0, 0, 0);
		EXPECT_EQ(value_at(values, size, 0), stencil | far / 5);
		OSMesaDestroyContext(own);
	}
}

BARE_TEST(destroying_a_context_leaves_its_buffer_alone) {
	for (int width = 15; width <= 16; width++) {
		start(OSMESA_RGBA, GL_UNSIGNED_BYTE, width, 16);
		fill_window(0);
		OSMesaDestroyContext(context);
		EXPECT(!OSMesaGetCurrentContext());
		EXPECT_EQ(changed_bytes(), 0);
	}
}

BARE_TEST(attributes_choose_the_buffers) {
	const int list[] = {OSMESA_FORMAT, OSMESA_RGB, OSMESA_DEPTH_BITS, 16, OSMESA_PROFILE, OSMESA_COMPAT_PROFILE, 0};
	OSMesaContext own = OSMesaCreateContextAttribs(list, NULL);
	REQUIRE(OSMesaMakeCurrent(own, buffer, GL_UNSIGNED_BYTE, 4, 4));
	EXPECT(get_integer(GL_DEPTH_BITS) >= 16);
	EXPECT_EQ(get_integer(GL_ALPHA_BITS) + get_integer(GL_STENCIL_BITS) + get_integer(GL_ACCUM_RED_BITS), 0);
	OSMesaDestroyContext(own);
}

BARE_TEST(bad_requests_fail_and_change_nothing) {
	start(OSMESA_RGBA, GL_UNSIGNED_BYTE, 4, 4);
	EXPECT(!OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL));
	EXPECT(!OSMesaCreateContext(OSMESA_RGBA, (OSMesaContext)buffer));
	EXPECT(!OSMesaCreateContextAttribs((int[]){OSMESA_PROFILE, 7, 0}, NULL));
	EXPECT(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL));
	EXPECT(!OSMesaCreateContextAttribs((int[]){0x7777, 1, 0}, NULL));
	EXPECT(!OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 4, 4));
	EXPECT(!OSMesaMakeCurrent(context, buffer, GL_INT, 4, 4));
	EXPECT(!OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 0, 4));
	EXPECT(!OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, osmesa_integer(OSMESA_MAX_WIDTH) + 1, 1));
	EXPECT(OSMesaGetCurrentContext() == context);
	EXPECT_EQ(osmesa_integer(OSMESA_HEIGHT), 4);
	EXPECT(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
	EXPECT(!OSMesaGetCurrentContext());
}
