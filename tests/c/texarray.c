// Array textures (EXT_texture_array).
#include "framebuffers.h"
#include "programs.h"

static const GLenum TARGETS[] = {GL_TEXTURE_1D_ARRAY, GL_TEXTURE_2D_ARRAY};

static GLint level_parameter(GLenum target, int level, GLenum name) {
	GLint value = INT32_MIN;
	glGetTexLevelParameteriv(target, level, name, &value);
	return value;
}

// define_array gives a target layers that are side texels wide, and as high unless they have one dimension.
static void define_array(GLenum target, GLenum internal, int side, int layers, int border, GLenum format, const float *texels) {
	if (target == GL_TEXTURE_1D_ARRAY || target == GL_PROXY_TEXTURE_1D_ARRAY)
		glTexImage2D(target, 0, internal, side, layers, border, format, GL_FLOAT, texels);
	else
		glTexImage3D(target, 0, internal, side, side, layers, border, format, GL_FLOAT, texels);
}

// use_steps binds an array of three layers, 4 texels wide, whose texels are 1/4, 2/4 and 3/4.
static GLuint use_steps(GLenum target, GLenum internal, GLenum format) {
	float texels[3 * 16];
	for (int i = 0; i < COUNT(texels); i++)
		texels[i] = (1 + i / (target == GL_TEXTURE_1D_ARRAY ? 4 : 16)) / 4.f;
	GLuint name = new_texture(target);
	define_array(target, internal, 4, 3, 0, format, texels);
	glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
	return name;
}

// looked_up returns the red of a lookup in the sampler s.
static float looked_up(const char *type, const char *lookup) {
	char source[256];
	snprintf(source, sizeof source, "#extension GL_EXT_texture_array : require\nuniform %s s; void main() { gl_FragColor = %s; }", type, lookup);
	use_glsl(NULL, source);
	return sample_2d(0, 0).r;
}

TEST(a_lookup_takes_the_nearest_layer) {
	use_steps(GL_TEXTURE_1D_ARRAY, GL_RGBA8, GL_RED);
	use_steps(GL_TEXTURE_2D_ARRAY, GL_RGBA16F, GL_RED);
	EXPECT_NEAR(looked_up("sampler1DArray", "texture1DArray(s, vec2(.3, -7))"), .25, .01);
	EXPECT_NEAR(looked_up("sampler1DArray", "texture1DArray(s, vec2(.3, .5), 1.)"), .5, .01);
	EXPECT_NEAR(looked_up("sampler2DArray", "texture2DArray(s, vec3(0, 1, 1.49))"), .5, .01);
	EXPECT_NEAR(looked_up("sampler2DArray", "texture2DArray(s, vec3(0, 1, 1e9))"), .75, .01);
}

TEST(depths_are_compared_with_the_coordinate_after_the_layer) {
	for (int i = 0; i < COUNT(TARGETS); i++) {
		use_steps(TARGETS[i], GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT);
		glTexParameteri(TARGETS[i], GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
	}
	EXPECT_EQ(looked_up("sampler1DArrayShadow", "shadow1DArray(s, vec3(0, 1, .6))"), 0);
	EXPECT_EQ(looked_up("sampler1DArrayShadow", "shadow1DArray(s, vec3(0, 2, .6))"), 1);
	EXPECT_EQ(looked_up("sampler2DArrayShadow", "shadow2DArray(s, vec4(0, 0, 1, .6))"), 0);
	EXPECT_EQ(looked_up("sampler2DArrayShadow", "shadow2DArray(s, vec4(0, 0, 2, .6))"), 1);
}

TEST(without_the_extension_its_words_are_free) {
	use_glsl(NULL, "float texture2DArray(float sampler2DArray) { return sampler2DArray; } void main() { gl_FragColor = vec4(texture2DArray(1.)); }");
	EXPECT_COLOR(sample_2d(0, 0), 1, 1, 1, 1);
}

TEST(a_mipmap_keeps_its_layers_apart) {
	for (int i = 0; i < COUNT(TARGETS); i++) {
		use_steps(TARGETS[i], GL_RGBA8, GL_RED);
		glGenerateMipmap(TARGETS[i]);
		EXPECT_EQ(level_parameter(TARGETS[i], 2, i ? GL_TEXTURE_DEPTH : GL_TEXTURE_HEIGHT), 3);
		EXPECT_EQ(level_parameter(TARGETS[i], 3, GL_TEXTURE_WIDTH), 0);
		for (int layer = 0; layer < 3; layer++)
			EXPECT_COLOR(stored_texel(TARGETS[i], 2, layer), (layer + 1) / 4., 0, 0, 1);
	}
	glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
	glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 2, 0, 0, 1, 1, 1, 1, GL_RED, GL_FLOAT, (float[]){1});
	use_glsl("#extension GL_EXT_texture_array : enable\nuniform sampler2DArray s;"
	         "void main() { gl_Position = gl_Vertex; gl_FrontColor = texture2DArrayLod(s, vec3(0, 0, 1), 1.5); }", NULL);
	EXPECT_COLOR(sample_2d(0, 0), .75, 0, 0, 1);
}

TEST(each_layer_can_be_drawn_to_and_copied_into) {
	for (int i = 0; i < COUNT(TARGETS); i++) {
		const int area = i ? 16 : 4;
		GLuint texture = use_steps(TARGETS[i], GL_RGBA8, GL_RED);
		new_framebuffer();
		glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 3);
		EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
		glFramebufferTextureLayerEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 1);
		EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER), 1);
		fill_window(0);
		if (i)
			glCopyTexSubImage3D(TARGETS[i], 0, 1, 0, 2, 0, 0, 1, 1);
		else
			glCopyTexSubImage2D(TARGETS[i], 0, 1, 2, 0, 0, 1, 1);
		EXPECT_COLOR(stored_texel(TARGETS[i], 0, area - 1), .25, 0, 0, 1);
		EXPECT_COLOR(stored_texel(TARGETS[i], 0, 2 * area - 1), 1, 1, 1, 1);
		EXPECT_COLOR(stored_texel(TARGETS[i], 0, 2 * area), .75, 0, 0, 1);
		EXPECT_COLOR(stored_texel(TARGETS[i], 0, 2 * area + 1), 1, 1, 1, 1);
		EXPECT_ERROR(glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 2048), GL_INVALID_VALUE);
		EXPECT_ERROR(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, TARGETS[i], texture, 0), GL_INVALID_OPERATION);
	}
}

TEST(each_layer_is_compressed_by_itself) {
	const GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
	const GLushort blocks[3][4] = {{0xf800}, {0x07e0}, {0x001f}};
	GLushort got[3][4];
	EXPECT_ERROR(glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, format, 3, 3, 3, 0, 8, blocks), GL_INVALID_VALUE);
	glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, format, 3, 3, 3, 0, sizeof blocks, blocks);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D_ARRAY, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), sizeof blocks);
	glGetCompressedTexImage(GL_TEXTURE_2D_ARRAY, 0, got);
	EXPECT_BYTES(got, blocks, sizeof got);
	glCompressedTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 1, 3, 3, 2, format, 16, blocks);
	glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D_ARRAY, 0, 17), 1, 0, 0, 1);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D_ARRAY, 1, 2), 0, 1, 0, 1);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 2, 1, 1, 1, GL_RED, GL_FLOAT, (float[]){1}), GL_NO_ERROR);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D_ARRAY, 0, 18), 1, 0, 0, 1);
	EXPECT_ERROR(define_array(GL_TEXTURE_1D_ARRAY, format, 4, 4, 0, GL_RGB, NULL), GL_INVALID_ENUM);
}

TEST(layers_have_their_own_limit_and_no_border) {
	const int most = get_integer(GL_MAX_ARRAY_TEXTURE_LAYERS);
	EXPECT_EQ(most, 2048);
	for (int i = 0; i < COUNT(TARGETS); i++) {
		const GLenum proxy = i ? GL_PROXY_TEXTURE_2D_ARRAY : GL_PROXY_TEXTURE_1D_ARRAY;
		EXPECT_ERROR(glEnable(TARGETS[i]), GL_INVALID_ENUM);
		EXPECT_ERROR(define_array(TARGETS[i], GL_RGB, 1, most + 1, 0, GL_RGB, NULL), GL_INVALID_VALUE);
		EXPECT_ERROR(define_array(TARGETS[i], GL_RGB, 1, -1, 0, GL_RGB, NULL), GL_INVALID_VALUE);
		EXPECT_ERROR(define_array(TARGETS[i], GL_RGB, 3, 1, 1, GL_RGB, NULL), GL_NO_ERROR);
		glNewList(1, GL_COMPILE);
		define_array(proxy, GL_RGB, 2, most, 0, GL_RGB, NULL);
		glEndList();
		EXPECT_EQ(level_parameter(proxy, 0, GL_TEXTURE_WIDTH), 2);
		define_array(proxy, GL_RGB, 2, most + 1, 0, GL_RGB, NULL);
		EXPECT_EQ(level_parameter(proxy, 0, GL_TEXTURE_WIDTH), 0);
	}
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, -1, -1, 0, 1, 1, 1, GL_RED, GL_FLOAT, (float[]){1}), GL_NO_ERROR);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, -1, 1, 1, 1, GL_RED, GL_FLOAT, (float[]){1}), GL_INVALID_VALUE);
}

TEST(storage_counts_levels_without_the_layers_and_bindings_are_pushed) {
	GLuint texture = new_texture(GL_TEXTURE_1D_ARRAY);
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_1D_ARRAY, 3, GL_RGBA8, 2, 64), GL_INVALID_OPERATION);
	glTexStorage2D(GL_TEXTURE_1D_ARRAY, 2, GL_RGBA8, 2, 64);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D_ARRAY, 1, GL_TEXTURE_HEIGHT), 64);
	glPushAttrib(GL_TEXTURE_BIT);
	glBindTexture(GL_TEXTURE_1D_ARRAY, 0);
	glPopAttrib();
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_1D_ARRAY), texture);
}
