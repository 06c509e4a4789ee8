// Pixel maps and the imaging subset (GL 2.1, 3.6.3, 3.6.5 and 6.1.7 to 6.1.10).
#include "textures.h"

// upload makes a float texture of a row of grey pixels, so that nothing is clamped or rounded.
static void upload(int width, const GLfloat *greys) { glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA32F, width, 0, GL_LUMINANCE, GL_FLOAT, greys); }

static void upload_color(Color color) { glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA32F, 1, 0, GL_RGBA, GL_FLOAT, &color); }

static Color result(int x) { return texel_at(GL_TEXTURE_1D, 0, x); }

static GLint parameter(void (*get)(GLenum, GLenum, GLint *), GLenum target, GLenum name) {
	GLint values[4] = {INT32_MIN};
	get(target, name, values);
	return values[0];
}

TEST(pixel_maps_convert_their_entries_and_check_their_size) {
	GLfloat floats[3];
	GLushort shorts[2];
	glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 3, (GLushort[]){0, 13107, 65535});
	glGetPixelMapfv(GL_PIXEL_MAP_G_TO_G, floats);
	EXPECT_NEAR(floats[1], .2, 1e-7);
	glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 2, (GLfloat[]){-1, 7});
	glGetPixelMapusv(GL_PIXEL_MAP_I_TO_A, shorts);
	EXPECT(shorts[0] == 0 && shorts[1] == 65535);
	glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 2, (GLfloat[]){6.6, 300});
	glGetPixelMapusv(GL_PIXEL_MAP_S_TO_S, shorts);
	EXPECT(shorts[0] == 7 && shorts[1] == 300);
	EXPECT_ERROR(glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 3, floats), GL_INVALID_VALUE);
	EXPECT_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 0, floats), GL_INVALID_VALUE);
	EXPECT_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, get_integer(GL_MAX_PIXEL_MAP_TABLE) + 1, floats), GL_INVALID_VALUE);
	EXPECT_ERROR(glPixelMapfv(GL_RED, 1, floats), GL_INVALID_ENUM);
	EXPECT_EQ(get_integer(GL_PIXEL_MAP_I_TO_A_SIZE), 2);
}

TEST(a_colour_table_replaces_the_components_of_its_format) {
	static const struct {
		GLenum internal;
		Color want;
	} rows[] = {
		{GL_ALPHA, {0, 1, .1, .8}}, {GL_LUMINANCE, {.1, .5, .1, .9}}, {GL_LUMINANCE_ALPHA, {.1, .5, .1, .8}},
		{GL_INTENSITY, {.1, .5, .1, .5}}, {GL_RGB16, {.1, .6, .3, .9}}, {GL_RGBA8, {.1, .6, .3, .8}},
	};
	const Color entries[] = {{.1, .2, .3, .4}, {.5, .6, .7, .8}};
	glEnable(GL_COLOR_TABLE);
	upload_color((Color){0, 1, .1, .9});
	EXPECT_COLOR(result(0), 0, 1, .1, .9); // an empty table does nothing
	for (int i = 0; i < COUNT(rows); i++) {
		describe_case("internal format %#x", rows[i].internal);
		glColorTable(GL_COLOR_TABLE, rows[i].internal, 2, GL_RGBA, GL_FLOAT, entries);
		upload_color((Color){0, 1, .1, .9});
		EXPECT_COLOR(result(0), rows[i].want.r, rows[i].want.g, rows[i].want.b, rows[i].want.a);
	}
}

TEST(a_table_takes_its_own_scale_and_bias_and_no_transfer_mode) {
	Color got[2];
	glPixelTransferf(GL_RED_SCALE, 0);
	glColorTableParameterfv(GL_POST_CONVOLUTION_COLOR_TABLE, GL_COLOR_TABLE_SCALE, (GLfloat[]){2, 9, 1, 1});
	glColorTableParameteriv(GL_POST_CONVOLUTION_COLOR_TABLE, GL_COLOR_TABLE_BIAS, (GLint[]){0, 0, -1, 0});
	clear_to(.2, .2, .2, .2);
	glCopyColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGBA, 0, 0, 2);
	glColorSubTable(GL_POST_CONVOLUTION_COLOR_TABLE, 1, 1, GL_RED, GL_FLOAT, (GLfloat[]){.3});
	glGetColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGBA, GL_FLOAT, got);
	EXPECT_COLOR(got[0], .4, 1, 0, .2);
	EXPECT_COLOR(got[1], .6, 0, 0, 1);
}

TEST(table_errors_and_proxies) {
	GLfloat data[8] = {0};
	EXPECT_EQ(parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_FORMAT), GL_RGBA);
	EXPECT_EQ(parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_RED_SIZE), 0);
	EXPECT_ERROR(glColorTable(GL_TEXTURE_1D, GL_RGB, 2, GL_RED, GL_FLOAT, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glColorTable(GL_COLOR_TABLE, GL_DEPTH_COMPONENT, 2, GL_RED, GL_FLOAT, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_COLOR_INDEX, GL_FLOAT, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RED, GL_FLOAT, data), GL_INVALID_VALUE);
	EXPECT_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGB, 1 << 30, GL_RED, GL_FLOAT, data), GL_TABLE_TOO_LARGE);
	EXPECT_ERROR(glColorSubTable(GL_COLOR_TABLE, 0, 1, GL_RED, GL_FLOAT, data), GL_INVALID_VALUE);
	EXPECT_ERROR(glGetColorTable(GL_PROXY_COLOR_TABLE, GL_RED, GL_FLOAT, data), GL_INVALID_ENUM);
	glColorTable(GL_PROXY_COLOR_TABLE, GL_INTENSITY8, 32, GL_RED, GL_FLOAT, NULL);
	EXPECT_EQ(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_INTENSITY_SIZE), 8);
	EXPECT_EQ(parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 0);
	glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 1 << 30, GL_RED, GL_FLOAT, NULL);
	EXPECT_EQ(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_FORMAT), 0);
}

TEST(the_stages_come_in_the_specified_order) {
	GLfloat ramp[256];
	for (int i = 0; i < 256; i++)
		ramp[i] = 1 - i / 255.;
	for (GLenum table = GL_COLOR_TABLE; table <= GL_POST_COLOR_MATRIX_COLOR_TABLE; table++) {
		glColorTable(table, GL_LUMINANCE, 256, GL_RED, GL_FLOAT, ramp); // each gives 1 - x
		glEnable(table);
	}
	glPixelTransferf(GL_RED_SCALE, 2);
	glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_LUMINANCE, 1, GL_RED, GL_FLOAT, (GLfloat[]){.5});
	glEnable(GL_CONVOLUTION_1D);
	glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, .4);
	glMatrixMode(GL_COLOR);
	glLoadMatrixf((GLfloat[]){0, 3, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}); // green is thrice red, and red is green
	glPixelTransferf(GL_POST_COLOR_MATRIX_GREEN_BIAS, -.4);
	upload(1, (GLfloat[]){.1});
	// Red goes .2, .8, .4, .8, .2, and as green .6, .2, .8. The others go .9, .45, .55, .45.
	EXPECT_COLOR(result(0), .45, .8, .45, 1);
}

TEST(indices_skip_scale_and_bias_but_not_the_imaging_stages) {
	glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, (GLfloat[]){0, .4});
	glPixelTransferf(GL_RED_SCALE, 0);
	glPixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, 2);
	glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 0); // which needs a convolution
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_COLOR_INDEX, GL_BITMAP, (GLubyte[]){0x40});
	EXPECT_COLOR(result(1), .8, 0, 0, 1);
}

TEST(each_border_mode_of_a_convolution) {
	const GLfloat row[] = {1, 2, 3, 4};
	glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_LUMINANCE, 3, GL_RED, GL_FLOAT, (GLfloat[]){100, 10, -1});
	glEnable(GL_CONVOLUTION_1D);
	upload(4, row);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 2);
	EXPECT_COLOR(result(1), 226, 226, 226, 1);
	glConvolutionParameteri(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
	upload(4, row);
	EXPECT_COLOR(result(0), 108, 108, 108, 1);
	EXPECT_COLOR(result(3), 336, 336, 336, 1);
	glConvolutionParameteri(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
	glConvolutionParameterfv(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_COLOR, (GLfloat[]){5, 0, -1, 9});
	upload(4, row);
	EXPECT_COLOR(result(0), 508, 8, -92, 1);
	EXPECT_COLOR(result(3), 335, 340, 341, 1);
}

TEST(the_reduced_size_is_the_one_that_is_checked) {
	use_setting("GLINT_GL_VERSION", "1.2");
	glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 3, GL_RED, GL_FLOAT, (GLfloat[]){0, 1, 0});
	glEnable(GL_CONVOLUTION_1D);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 8, 0, GL_RED, GL_FLOAT, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 10, 0, GL_RED, GL_FLOAT, NULL), GL_NO_ERROR);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 8);
	paint(2, 0, 1, 1, (Color){1, 1, 1, 1});
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 4, 0);
	EXPECT_COLOR(result(1), 1, 0, 0, 1);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 1, 0), GL_NO_ERROR);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 0);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RED, GL_FLOAT, NULL), GL_NO_ERROR);
}

enum { WIDTH = 19, HEIGHT = 6, TAPS_X = 4, TAPS_Y = 3 };

static double bordered(GLfloat image[HEIGHT][WIDTH], GLenum mode, int x, int y) {
	int i = fmax(0, fmin(x, WIDTH - 1)), j = fmax(0, fmin(y, HEIGHT - 1));
	return mode == GL_CONSTANT_BORDER && (i != x || j != y) ? 0 : image[j][i];
}

TEST(two_dimensional_and_separable_filters_follow_the_formula) {
	static const GLenum modes[] = {GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER};
	const GLfloat row[TAPS_X] = {1, -2, 3, .5}, column[TAPS_Y] = {.25, 2, -1};
	GLfloat image[HEIGHT][WIDTH], product[TAPS_Y][TAPS_X];
	for (int i = 0; i < WIDTH * HEIGHT; i++)
		image[i / WIDTH][i % WIDTH] = random_between(0, 1);
	for (int i = 0; i < TAPS_X * TAPS_Y; i++)
		product[i / TAPS_X][i % TAPS_X] = column[i / TAPS_X] * row[i % TAPS_X];
	glSeparableFilter2D(GL_SEPARABLE_2D, GL_INTENSITY, TAPS_X, TAPS_Y, GL_RED, GL_FLOAT, row, column);
	glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, TAPS_X, TAPS_Y, GL_RED, GL_FLOAT, product);
	for (int k = 0; k < 6; k++) {
		GLenum filter = k < 3 ? GL_SEPARABLE_2D : GL_CONVOLUTION_2D, mode = modes[k % 3];
		int reduce = mode == GL_REDUCE, width = WIDTH - reduce * (TAPS_X - 1), height = HEIGHT - reduce * (TAPS_Y - 1);
		describe_case("filter %#x, mode %#x", filter, mode);
		glEnable(filter); // the two-dimensional one goes first
		glConvolutionParameteri(filter, GL_CONVOLUTION_BORDER_MODE, mode);
		glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, WIDTH, HEIGHT, 0, GL_RED, GL_FLOAT, image);
		EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT), height);
		for (int i = 0; i < width * height; i++) {
			int x = i % width - !reduce * (TAPS_X / 2), y = i / width - !reduce * (TAPS_Y / 2);
			double sum = 0;
			for (int tap = 0; tap < TAPS_X * TAPS_Y; tap++)
				sum += product[tap / TAPS_X][tap % TAPS_X] * bordered(image, mode, x + tap % TAPS_X, y + tap / TAPS_X);
			EXPECT_NEAR(texel_at(GL_TEXTURE_2D, 0, i).r, sum, 1e-5);
		}
	}
}

TEST(reading_and_drawing_convolve_too) {
	GLfloat got[3] = {9, 9, 9};
	glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 2, 1, GL_RED, GL_FLOAT, (GLfloat[]){.5, .5});
	glEnable(GL_CONVOLUTION_2D);
	glDrawPixels(4, 1, GL_RED, GL_FLOAT, (GLfloat[]){0, .4, .8, .8}); // which gives .2, .6 and .8
	glReadPixels(0, 0, 3, 1, GL_RED, GL_FLOAT, got);
	EXPECT_NEAR(got[0], .4, COLOR_TOLERANCE);
	EXPECT_NEAR(got[1], .7, COLOR_TOLERANCE);
	EXPECT_NEAR(got[2], 9, 0);
}

TEST(filters_are_scaled_unclamped_and_checked) {
	GLfloat row[2], column[1];
	glConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_SCALE, (GLfloat[]){-4, 1, 1, 1});
	glConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_BIAS, (GLfloat[]){1, 0, 0, 0});
	glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE8, 2, 1, GL_RED, GL_FLOAT, (GLfloat[]){1, 2}, (GLfloat[]){3});
	int most = parameter(glGetConvolutionParameteriv, GL_SEPARABLE_2D, GL_MAX_CONVOLUTION_HEIGHT);
	EXPECT_ERROR(glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 1, most + 1, GL_RED, GL_FLOAT, row, column), GL_INVALID_VALUE);
	EXPECT_ERROR(glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RED, GL_FLOAT, row), GL_INVALID_ENUM);
	EXPECT_ERROR(glConvolutionParameteri(GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPEAT), GL_INVALID_ENUM);
	glGetSeparableFilter(GL_SEPARABLE_2D, GL_LUMINANCE, GL_FLOAT, row, column, NULL);
	EXPECT(row[0] == -3 && row[1] == -7 && column[0] == -11);
	EXPECT_EQ(parameter(glGetConvolutionParameteriv, GL_SEPARABLE_2D, GL_CONVOLUTION_FORMAT), GL_LUMINANCE8);

	clear_to(.2, 0, 0, .6);
	glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_ALPHA, 0, 0, 1, 2);
	glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_ALPHA, GL_FLOAT, row);
	EXPECT_NEAR(row[1], .6, 1e-6);
}

TEST(the_histogram_counts_and_clamps_to_the_type) {
	static const GLfloat many[300] = {[1] = .4, [2] = 7, [3] = -1};
	GLuint counts[4][2];
	GLbyte small[4];
	glHistogram(GL_HISTOGRAM, 4, GL_LUMINANCE_ALPHA, GL_FALSE);
	glEnable(GL_HISTOGRAM);
	upload(300, many);
	EXPECT_COLOR(result(2), 7, 7, 7, 1);
	glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_BYTE, small);
	EXPECT_BYTES(small, ((GLbyte[]){127, 1, 0, 1}), 4);
	glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_LUMINANCE_ALPHA, GL_UNSIGNED_INT, counts);
	EXPECT_BYTES(counts, ((GLuint[]){298, 0, 1, 0, 0, 0, 1, 300}), sizeof counts);
	glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_BYTE, small);
	EXPECT_EQ(small[0], 0);
	EXPECT_ERROR(glHistogram(GL_HISTOGRAM, 3, GL_RGB, GL_FALSE), GL_INVALID_VALUE);
	EXPECT_ERROR(glHistogram(GL_HISTOGRAM, 4, GL_INTENSITY, GL_FALSE), GL_INVALID_ENUM);
	EXPECT_ERROR(glHistogram(GL_HISTOGRAM, 4, 3, GL_FALSE), GL_INVALID_ENUM);
	EXPECT_ERROR(glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE), GL_TABLE_TOO_LARGE);
	glHistogram(GL_PROXY_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE);
	EXPECT_EQ(parameter(glGetHistogramParameteriv, GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);
	EXPECT_EQ(parameter(glGetHistogramParameteriv, GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 4);
}

TEST(minmax_keeps_the_extremes_and_a_sink_stops_the_pixels) {
	GLfloat extremes[2];
	glMinmax(GL_MINMAX, GL_RGB, GL_TRUE);
	glEnable(GL_MINMAX);
	upload(3, (GLfloat[]){.5, .25, .75});
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 3);
	EXPECT_COLOR(result(0), 0, 0, 0, 0);
	glHistogram(GL_HISTOGRAM, 2, GL_RGB, GL_TRUE);
	glEnable(GL_HISTOGRAM);
	glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, GREEN); // which ends before minmax
	glGetMinmax(GL_MINMAX, GL_TRUE, GL_GREEN, GL_FLOAT, extremes);
	EXPECT(extremes[0] == .25 && extremes[1] == .75);
	glGetMinmax(GL_MINMAX, GL_FALSE, GL_GREEN, GL_FLOAT, extremes);
	EXPECT(extremes[0] > extremes[1]);
	glDisable(GL_HISTOGRAM);
	glDisable(GL_MINMAX);
	EXPECT_COLOR(pixel_at(0, 0), 0, 0, 0, 0);
}

TEST(a_sink_leaves_the_texels_of_an_image_that_keeps_its_shape) {
	GLuint counts[2];
	solid_image(GL_TEXTURE_1D, 0, 2, 1, RED);
	glHistogram(GL_HISTOGRAM, 2, GL_RGB, GL_TRUE);
	glEnable(GL_HISTOGRAM);
	solid_image(GL_TEXTURE_1D, 0, 2, 1, GREEN);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 1), 1, 0, 0, 1);
	glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_GREEN, GL_UNSIGNED_INT, counts);
	EXPECT(counts[0] == 0 && counts[1] == 2);
}

TEST(the_attribute_stack_restores_the_pixel_modes) {
	glPushAttrib(GL_PIXEL_MODE_BIT);
	glPixelTransferf(GL_POST_CONVOLUTION_BLUE_BIAS, 1);
	glPixelZoom(3, 3);
	glEnable(GL_SEPARABLE_2D);
	glPopAttrib();
	EXPECT(get_float(GL_POST_CONVOLUTION_BLUE_BIAS) == 0 && get_float(GL_ZOOM_Y) == 1 && !glIsEnabled(GL_SEPARABLE_2D));
}
