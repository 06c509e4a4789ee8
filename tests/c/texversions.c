// The texture rules of each version that GLINT_GL_VERSION selects.
#include "textures.h"

static const int VERSIONS[] = {11, 12, 13, 14, 15, 20, 21};

static void use_version(int version) {
	char name[] = {'0' + version / 10, '.', '0' + version % 10, 0};
	use_setting("GLINT_GL_VERSION", name);
}

TEST(each_kind_of_image_arrives_with_its_version_and_its_extension) {
	static const struct {
		int since;
		const char *extension;
		GLenum error_before, target;
		GLint internal, size, border;
		GLenum format, type;
	} rows[] = {
		{11, "GL_EXT_bgra", 0, GL_TEXTURE_2D, GL_RGB, 6, 1, GL_BGRA, GL_UNSIGNED_BYTE},
		{11, "GL_EXT_bgra", 0, GL_TEXTURE_2D, GL_RGB16, 0, 0, GL_BGR, GL_FLOAT},
		{12, "GL_EXT_packed_pixels", GL_INVALID_ENUM, GL_TEXTURE_2D, GL_RGB, 2, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
		{13, "GL_ARB_texture_compression", GL_INVALID_VALUE, GL_TEXTURE_2D, GL_COMPRESSED_RGB, 2, 0, GL_RGB, GL_FLOAT},
		{13, "GL_ARB_texture_cube_map", GL_INVALID_ENUM, GL_TEXTURE_CUBE_MAP_POSITIVE_Z, GL_RGB, 2, 0, GL_RGB, GL_FLOAT},
		{14, "GL_ARB_depth_texture", GL_INVALID_ENUM, GL_TEXTURE_2D, GL_DEPTH_COMPONENT16, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT},
		{20, "GL_ARB_texture_non_power_of_two", GL_INVALID_VALUE, GL_TEXTURE_2D, GL_RGB, 3, 0, GL_RGB, GL_FLOAT},
		{20, "GL_ARB_texture_non_power_of_two", GL_INVALID_VALUE, GL_TEXTURE_2D, GL_RGB, 8, 1, GL_RGB, GL_FLOAT},
		{20, "GL_ARB_texture_rectangle", GL_INVALID_ENUM, GL_TEXTURE_RECTANGLE, GL_RGB, 2, 0, GL_RGB, GL_FLOAT},
		{21, "GL_EXT_texture_sRGB", GL_INVALID_VALUE, GL_TEXTURE_2D, GL_SLUMINANCE8, 2, 0, GL_RGB, GL_FLOAT},
		{21, "GL_ARB_texture_float", GL_INVALID_VALUE, GL_TEXTURE_2D, GL_RGBA32F, 2, 0, GL_RGB, GL_FLOAT},
		{21, "GL_ARB_texture_rg", GL_INVALID_ENUM, GL_TEXTURE_2D, GL_RGB, 2, 0, GL_RG, GL_FLOAT},
	};
	for (int v = 0; v < COUNT(VERSIONS); v++) {
		use_version(VERSIONS[v]);
		for (int i = 0; i < COUNT(rows); i++) {
			bool accepted = VERSIONS[v] >= rows[i].since;
			describe_case("version %d, row %d", VERSIONS[v], i);
			glTexImage2D(rows[i].target, 0, rows[i].internal, rows[i].size, rows[i].size, rows[i].border, rows[i].format, rows[i].type, NULL);
			EXPECT_EQ(glGetError(), accepted ? GL_NO_ERROR : rows[i].error_before);
			EXPECT_EQ(has_extension(rows[i].extension), accepted);
		}
	}
}

TEST(other_commands_follow_the_version_too) {
	for (int v = 0; v < COUNT(VERSIONS); v++) {
		int version = VERSIONS[v];
		use_version(version);
		describe_case("version %d", version);
		EXPECT_ERROR(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 1, 0, GL_RGB, GL_FLOAT, NULL), version >= 12 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER), version >= 13 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(glTexParameteri(GL_TEXTURE_1D, GL_GENERATE_MIPMAP, GL_TRUE), version >= 14 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_DEPTH_COMPONENT, 0, 0, 1, 0), version >= 14 ? 0 : GL_INVALID_VALUE);
		EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 5, 0), version >= 20 ? 0 : GL_INVALID_VALUE);
		EXPECT_ERROR(glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0), version >= 21 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_FUNC, GL_LESS), version >= 15 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(glTexStorage1D(GL_PROXY_TEXTURE_1D, 1, GL_RGB8, 1), version >= 21 ? 0 : GL_INVALID_OPERATION);
	}
}

static void enable(GLenum name) { glEnable(name), glDisable(name); }
static void is_enabled(GLenum name) { glIsEnabled(name); }
static void get(GLenum name) { glGetFloatv(name, (GLfloat[16]){0}); }
static void store(GLenum name) { glPixelStorei(name, 0); }
static void transfer(GLenum name) { glPixelTransferi(name, 1); }
static void matrix_mode(GLenum name) { glMatrixMode(name); }
static void hint(GLenum name) { glHint(name, GL_NICEST); }
static void generate(GLenum name) { glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, name); }
static void environment_mode(GLenum name) { glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, name); }
static void scale(GLenum name) { glTexEnvi(GL_TEXTURE_ENV, name, 2); }
static void query_level(GLenum name) { level_parameter(GL_TEXTURE_1D, 0, name); }
static void query_texture(GLenum name) { texture_parameter(GL_TEXTURE_1D, name); }

TEST(each_constant_arrives_with_its_version) {
	static const struct {
		int since;
		void (*use)(GLenum name);
		GLenum name;
	} rows[] = {
		{11, enable, GL_TEXTURE_1D},
		{11, transfer, GL_ALPHA_SCALE},
		{11, get, GL_ALPHA_SCALE},
		{11, environment_mode, GL_REPLACE},
		{11, query_level, GL_TEXTURE_INTENSITY_SIZE},
		{12, enable, GL_TEXTURE_3D},
		{12, enable, GL_CONVOLUTION_1D},
		{12, get, GL_COLOR_TABLE},
		{12, get, GL_MAX_3D_TEXTURE_SIZE},
		{12, store, GL_UNPACK_SKIP_IMAGES},
		{12, transfer, GL_POST_CONVOLUTION_ALPHA_BIAS},
		{12, transfer, GL_POST_COLOR_MATRIX_RED_SCALE},
		{12, matrix_mode, GL_COLOR},
		{12, environment_mode, GL_ADD},
		{12, query_level, GL_TEXTURE_DEPTH},
		{12, query_texture, GL_TEXTURE_BASE_LEVEL},
		{13, is_enabled, GL_TEXTURE_CUBE_MAP},
		{13, get, GL_NUM_COMPRESSED_TEXTURE_FORMATS},
		{13, generate, GL_REFLECTION_MAP},
		{13, environment_mode, GL_COMBINE},
		{13, scale, GL_RGB_SCALE},
		{13, scale, GL_ALPHA_SCALE},
		{13, query_level, GL_TEXTURE_COMPRESSED},
		{14, hint, GL_GENERATE_MIPMAP_HINT},
		{14, query_level, GL_TEXTURE_DEPTH_SIZE},
		{14, query_texture, GL_TEXTURE_COMPARE_MODE},
		{20, enable, GL_TEXTURE_RECTANGLE},
		{21, get, GL_PIXEL_UNPACK_BUFFER_BINDING},
		{21, query_level, GL_TEXTURE_RED_TYPE},
		{21, query_texture, GL_TEXTURE_IMMUTABLE_FORMAT},
	};
	for (int v = 0; v < COUNT(VERSIONS); v++) {
		use_version(VERSIONS[v]);
		for (int i = 0; i < COUNT(rows); i++) {
			describe_case("version %d, row %d", VERSIONS[v], i);
			EXPECT_ERROR(rows[i].use(rows[i].name), VERSIONS[v] >= rows[i].since ? GL_NO_ERROR : GL_INVALID_ENUM);
		}
	}
}

TEST(later_commands_and_state_work_unless_the_texture_rules_refuse_them) {
	static const GLenum capabilities[] = {GL_MULTISAMPLE, GL_POINT_SPRITE, GL_COLOR_SUM, GL_DEPTH_CLAMP, GL_VERTEX_PROGRAM_ARB};
	static const GLenum queries[] = {
		GL_MAX_TEXTURE_UNITS, GL_ARRAY_BUFFER_BINDING, GL_CURRENT_PROGRAM, GL_STENCIL_BACK_FUNC,
		GL_MAX_SAMPLES, GL_CONTEXT_FLAGS, GL_RGBA_SIGNED_COMPONENTS_EXT,
	};
	for (int v = 0; v < COUNT(VERSIONS); v++) {
		int version = VERSIONS[v];
		use_version(version);
		describe_case("version %d", version);
		for (int i = 0; i < COUNT(capabilities); i++)
			EXPECT_ERROR(enable(capabilities[i]), GL_NO_ERROR);
		for (int i = 0; i < COUNT(queries); i++)
			EXPECT_ERROR(get(queries[i]), GL_NO_ERROR);
		EXPECT_ERROR(glBindBuffer(GL_ARRAY_BUFFER, 1), GL_NO_ERROR);
		EXPECT_ERROR(glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INCR_WRAP), GL_NO_ERROR);
		EXPECT_EQ(glIsProgram(glCreateProgram()), GL_TRUE);

		EXPECT_ERROR(get(GL_TEXTURE_BINDING_3D), version >= 12 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(get(GL_TRANSPOSE_COLOR_MATRIX), version >= 12 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE), version >= 15 ? 0 : GL_INVALID_ENUM);
		EXPECT_ERROR(glGetString(GL_SHADING_LANGUAGE_VERSION), version >= 20 ? 0 : GL_INVALID_ENUM);
	}
}

TEST(a_display_list_keeps_the_error_of_a_command_that_the_version_lacks) {
	use_version(11);
	glNewList(1, GL_COMPILE);
	EXPECT_ERROR(glResetMinmax(GL_MINMAX), GL_NO_ERROR);
	glEndList();
	EXPECT_ERROR(glCallList(1), GL_INVALID_OPERATION);
}

TEST(before_3_1_a_rectangle_refuses_a_base_level_as_a_value) {
	use_gl_version("2.1");
	EXPECT_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_VALUE);
}
