// Memory stays flat under churn, and running out of it loses nothing.
#include "../programs.h"
#include "process.h"

#include <sys/resource.h>

enum { KIB_PER_MIB = 1024 };

// The address space that core/mem/guard.go adds to each block.
#ifdef GLINT_GUARD
enum { GUARD_BYTES = 192 << 10 };
#else
enum { GUARD_BYTES = 0 };
#endif

// expect_flat runs a step many times. After the first quarter, which fills pools and caches, the process
// may grow by no more than the collector's swings.
static void expect_flat(int count, void (*step)(int)) {
	long before = 0;
	for (int i = 0; i < count; i++) {
		if (i == count / 4)
			before = status_number("VmHWM:");
		step(i);
	}
	EXPECT_NEAR(status_number("VmHWM:"), before, before / 4 + 4 * KIB_PER_MIB);
}

static GLubyte texels[256 * 256 * 4];

static void specify_texture(int i) {
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 128 + i * 7 % 128, 128 + i % 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	glRectf(0, 0, .1, .1);
}

// use_context leaves objects of each kind, and queued work, for the context's end to free.
static void use_context(int i) {
	Canvas *canvas = open_canvas(NULL);
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, sizeof texels, texels, GL_STATIC_DRAW);
	glBindTexture(GL_TEXTURE_2D, 1);
	use_texture(GL_TEXTURE_2D, GL_LINEAR, GL_REPEAT);
	glNewList(1, GL_COMPILE_AND_EXECUTE);
	specify_texture(127);
	glEndList();
	glPushAttrib(GL_ALL_ATTRIB_BITS);
	draw_to_floats();
	glRectf(0, 0, .1, i % 2);
	close_canvas(canvas);
}

PROCESS_TEST(a_thousand_contexts) { expect_flat(1000, use_context); }

PROCESS_TEST(ten_thousand_texture_images) {
	REQUIRE(open_window());
	use_texture(GL_TEXTURE_2D, GL_LINEAR, GL_REPEAT);
	expect_flat(10000, specify_texture); // with no flush, so that queued draws hold the old images
}

// Each combination of these states is a kernel of its own.
static void use_new_kernel(int i) {
	static const GLenum factors[] = {GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA,
		GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR};
	glBlendFuncSeparate(factors[i % 10], factors[i / 10 % 10], factors[i / 100 % 10], factors[i / 1000]);
	glRectf(0, 0, .1, .1);
	glFinish();
}

PROCESS_TEST(ten_thousand_kernels) {
	REQUIRE(open_window());
	glEnable(GL_BLEND);
	expect_flat(10000, use_new_kernel);
}

static void use_new_program(int i) {
	char source[80];
	snprintf(source, sizeof source, "void main() { gl_FragColor = gl_Color * %d.5; }", i);
	GLuint shader = compiled(GL_FRAGMENT_SHADER, source), program = glCreateProgram();
	glAttachShader(program, shader);
	glLinkProgram(program);
	glUseProgram(program);
	glRectf(0, 0, .1, .1);
	glDeleteShader(shader);
	glDeleteProgram(program);
	glFinish();
}

PROCESS_TEST(five_thousand_programs_that_are_deleted) {
	REQUIRE(open_window());
	expect_flat(5000, use_new_program);
}

static void cap_address_space(long more_mib) {
	rlim_t bytes = (status_number("VmSize:") + more_mib * KIB_PER_MIB) * (rlim_t)1024;
	REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}) == 0);
}

// fill_with_buffers makes buffers named from 1 on until memory runs out, and returns how many.
static GLuint fill_with_buffers(GLsizeiptr size) {
	for (GLuint name = 1;; name++) {
		glBindBuffer(GL_ARRAY_BUFFER, name);
		glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_STATIC_DRAW);
		GLenum error = glGetError();
		if (error) {
			EXPECT_EQ(error, GL_OUT_OF_MEMORY);
			return name;
		}
	}
}

static void delete_buffers(GLuint count) {
	for (GLuint name = 1; name <= count; name++)
		glDeleteBuffers(1, &name);
}

PROCESS_TEST(under_a_tight_cap_a_small_program_draws) {
	Canvas *canvas = open_canvas(NULL);
	EXPECT(draws_red(canvas, 1));
	cap_address_space(100);
	EXPECT(draws_red(open_canvas(NULL), 2));
}

// Only the command that finds no memory is an error, and glEndList. Those between do not try again.
PROCESS_TEST(a_list_that_runs_out_of_memory_takes_no_more_commands) {
	static GLubyte image[1024][1024][4];
	REQUIRE(open_window());
	glNewList(1, GL_COMPILE);
	glRectf(-1, -1, 1, 1);
	glEndList();
	cap_address_space(100);
	glNewList(1, GL_COMPILE);
	int errors = 0;
	for (int i = 0; i < 1000; i++) {
		glDrawPixels(1024, 1024, GL_RGBA, GL_UNSIGNED_BYTE, image);
		errors += glGetError() == GL_OUT_OF_MEMORY;
	}
	EXPECT_EQ(errors, 1);
	EXPECT_ERROR(glEndList(), GL_OUT_OF_MEMORY);
	glCallList(1);
	EXPECT_EQ(count_pixels((Color){WHITE}), ALL_PIXELS);
}

PROCESS_TEST(under_a_cap_allocations_fail_and_objects_stay_whole) {
	static const GLubyte green[] = {0, 255, 0, 255};
	GLubyte got[4];
	REQUIRE(open_window());
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	glBindBuffer(GL_COPY_READ_BUFFER, -1);
	glBufferData(GL_COPY_READ_BUFFER, sizeof green, green, GL_STATIC_DRAW);
	glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
	glFinish();
	cap_address_space(700);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16384, 16384, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_OUT_OF_MEMORY);
	EXPECT_ERROR(glBufferData(GL_COPY_READ_BUFFER, 1 << 30, NULL, GL_STATIC_DRAW), GL_OUT_OF_MEMORY);
	EXPECT_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, 8192, 8192), GL_OUT_OF_MEMORY);

	for (GLsizeiptr size = 30000; size < 1 << 28; size *= 50) { // what small objects leave must serve large ones
		describe_case("buffers of %ld bytes", (long)size);
		GLuint count = fill_with_buffers(size);
		EXPECT(count * (size + GUARD_BYTES) > 100 << 20);
		glEnable(GL_FOG);
		glRectf(-1, -1, 1, 1);
		glDisable(GL_FOG);
		glFinish();
		GLenum error = glGetError();
		EXPECT(error == GL_NO_ERROR || error == GL_OUT_OF_MEMORY);
		delete_buffers(count);
		glClear(GL_COLOR_BUFFER_BIT);
		EXPECT_COLOR(sample_2d(.5, .5), 0, 1, 0, 1);
		EXPECT_ERROR(glGetBufferSubData(GL_COPY_READ_BUFFER, 0, sizeof got, got), GL_NO_ERROR);
		EXPECT_BYTES(got, green, sizeof got);
	}
}
