// The comparisons behind the EXPECT macros.
#include "runner.h"

bool expect_true(Place place, bool holds) { return check(place, holds, "is false"); }

bool expect_equal(Place place, long long got, long long want) {
	return check(place, got == want, "is %lld (%#llx); want %lld (%#llx)", got, got, want, want);
}

static bool is_near(double got, double want, double tolerance) { return got == want || fabs(got - want) <= tolerance; }

bool expect_near(Place place, double got, double want, double tolerance) {
	return check(place, is_near(got, want, tolerance), "is %.9g; want %.9g within %g", got, want, tolerance);
}

bool expect_string(Place place, const char *got, const char *want) {
	return check(place, got && strcmp(got, want) == 0, "is \"%s\"; want \"%s\"", got ? got : "(null)", want);
}

bool expect_bytes(Place place, const void *got, const void *want, size_t size) {
	const unsigned char *a = got, *b = want;
	for (size_t i = 0; i < size; i++)
		if (a[i] != b[i])
			return check(place, false, "has %d at byte %lu; want %d", a[i], (unsigned long)i, b[i]);
	return expect_true(place, true);
}

bool expect_color(Place place, Color got, Color want, double tolerance) {
	bool holds = is_near(got.r, want.r, tolerance) && is_near(got.g, want.g, tolerance) &&
	             is_near(got.b, want.b, tolerance) && is_near(got.a, want.a, tolerance);
	return check(place, holds, "is (%.4f, %.4f, %.4f, %.4f); want (%.4f, %.4f, %.4f, %.4f)",
	             got.r, got.g, got.b, got.a, want.r, want.g, want.b, want.a);
}

static const char *error_name(GLenum error) {
#define NAME(code) case code: return #code
	switch (error) {
		NAME(GL_NO_ERROR);
		NAME(GL_INVALID_ENUM);
		NAME(GL_INVALID_VALUE);
		NAME(GL_INVALID_OPERATION);
		NAME(GL_STACK_OVERFLOW);
		NAME(GL_STACK_UNDERFLOW);
		NAME(GL_OUT_OF_MEMORY);
		NAME(GL_INVALID_FRAMEBUFFER_OPERATION);
		NAME(GL_TABLE_TOO_LARGE);
	}
	return "an unknown error";
}

bool expect_error(Place place, GLenum want) {
	GLenum got = glGetError();
	return check(place, got == want, "sets %s; want %s", error_name(got), error_name(want));
}
