// The scissor, alpha and depth tests, blending, logic operations, masks and glClear (GL 2.1, 4.1 and 4.2).
#include "geometry.h"

// The bits of a comparison's offset from GL_NEVER say whether less, equal and greater pass.
static bool passes(GLenum function, int order) { return (function - GL_NEVER) >> order & 1; }

TEST(the_depth_test_has_eight_comparisons) {
	glEnable(GL_DEPTH_TEST);
	glClearDepth(.5);
	for (GLenum function = GL_NEVER; function <= GL_ALWAYS; function++)
		for (int order = 0; order < 3; order++) {
			describe_case("function %#x, order %d", function, order);
			clear_to(BLACK);
			glDepthFunc(function);
			fill_window((order - 1) * .5);
			EXPECT_EQ(pixel_at(9, 9).r, passes(function, order));
			EXPECT_NEAR(depth_at(9, 9), passes(function, order) ? .25 + .25 * order : .5, 1e-6);
		}
}

TEST(the_alpha_test_has_eight_comparisons) {
	glEnable(GL_ALPHA_TEST);
	for (GLenum function = GL_NEVER; function <= GL_ALWAYS; function++)
		for (int order = 0; order < 3; order++) {
			describe_case("function %#x, order %d", function, order);
			clear_to(BLACK);
			glAlphaFunc(function, .4);
			glColor4ub(255, 0, 0, 101 + order);
			EXPECT_EQ(filled().r, passes(function, order));
		}
}

TEST(depth_is_written_only_with_the_test_and_the_mask_on) {
	clear_to(BLACK);
	fill_window(0);
	glEnable(GL_DEPTH_TEST);
	glDepthMask(GL_FALSE);
	fill_window(0);
	glClearDepth(0);
	glClear(GL_DEPTH_BUFFER_BIT);
	EXPECT_EQ(depth_at(5, 5), 1);
}

TEST(the_scissor_box_confines_drawing_and_clearing) {
	glScissor(-3, 60, 8, INT32_MAX);
	glEnable(GL_SCISSOR_TEST);
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){WHITE}), 5 * 4);
	glScissor(10, 10, 3, 2);
	clear_to(RED);
	EXPECT_EQ(count_pixels((Color){RED}), 6);
}

TEST(the_colour_mask_confines_drawing_and_clearing) {
	glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
	clear_to(.2, .2, .2, .2);
	glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
	EXPECT_COLOR(filled(), .2, 1, 0, .2);
}

static const float source[] = {.2, .4, .8, .6}, destination[] = {.6, .2, .4, .8}, constant[] = {.9, .3, .5, .1};

// weight is GL 2.1's table 4.2.
static float weight(GLenum factor, int i) {
	switch (factor) {
	case GL_ZERO: return 0;
	case GL_SRC_COLOR: return source[i];
	case GL_DST_COLOR: return destination[i];
	case GL_CONSTANT_COLOR: return constant[i];
	case GL_SRC_ALPHA: return source[3];
	case GL_DST_ALPHA: return destination[3];
	case GL_CONSTANT_ALPHA: return constant[3];
	case GL_SRC_ALPHA_SATURATE: return i == 3 ? 1 : fminf(source[3], 1 - destination[3]);
	}
	return 1 - weight(factor - 1, i); // each complement follows its factor
}

static Color blended(void) {
	clear_to(destination[0], destination[1], destination[2], destination[3]);
	glEnable(GL_BLEND);
	glBlendColor(constant[0], constant[1], constant[2], constant[3]);
	glColor4fv(source);
	return filled();
}

TEST(blending_takes_every_pair_of_factors) {
	static const GLenum factors[] = {
		GL_ZERO,           GL_ONE,
		GL_SRC_COLOR,      GL_ONE_MINUS_SRC_COLOR,
		GL_DST_COLOR,      GL_ONE_MINUS_DST_COLOR,
		GL_SRC_ALPHA,      GL_ONE_MINUS_SRC_ALPHA,
		GL_DST_ALPHA,      GL_ONE_MINUS_DST_ALPHA,
		GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
		GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA,
		GL_SRC_ALPHA_SATURATE,
	};
	for (int s = 0; s < COUNT(factors); s++)
		for (int d = 0; d < COUNT(factors) - 1; d++) {
			describe_case("factors %#x and %#x", factors[s], factors[d]);
			float want[4];
			for (int i = 0; i < 4; i++)
				want[i] = fminf(1, source[i] * weight(factors[s], i) + destination[i] * weight(factors[d], i));
			glBlendFunc(factors[s], factors[d]);
			EXPECT_COLOR(blended(), want[0], want[1], want[2], want[3]);
		}
}

TEST(colour_and_alpha_have_their_own_equations) {
	glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE);
	glBlendEquationSeparate(GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT);
	EXPECT_COLOR(blended(), 0, .2, .4, .8);
	glBlendEquationSeparate(GL_MAX, GL_MIN);
	EXPECT_COLOR(blended(), .6, .4, .8, .6);
}

TEST(a_logic_operation_takes_the_place_of_blending) {
	glEnable(GL_BLEND);
	glBlendFunc(GL_ZERO, GL_ZERO);
	glEnable(GL_COLOR_LOGIC_OP);
	// With these bits of source and destination, the result is the operation's truth table, which is also
	// its offset from GL_CLEAR.
	glColor4ub(0x03, 0, 0, 0);
	for (GLenum op = GL_CLEAR; op <= GL_SET; op++) {
		clear_to(0x05 / 255., 0, 0, 0);
		glLogicOp(op);
		EXPECT_EQ(lroundf(filled().r * 255) & 15, op - GL_CLEAR);
	}
}

TEST(bad_arguments_are_errors) {
	use_gl_version("2.1"); // Later versions have more blending factors.
	EXPECT_ERROR(glDepthFunc(GL_ALWAYS + 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glAlphaFunc(GL_ZERO, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glBlendFunc(GL_ZERO, GL_SRC_ALPHA_SATURATE), GL_INVALID_ENUM);
	EXPECT_ERROR(glBlendEquation(GL_ADD), GL_INVALID_ENUM);
	EXPECT_ERROR(glScissor(0, 0, 1, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glClear(GL_FOG_BIT), GL_INVALID_VALUE);
	EXPECT_EQ(get_integer(GL_BLEND_SRC), GL_ONE);
}
