// Layered framebuffers (GL 3.3, 4.4.7).
#include "framebuffers.h"
#include "programs.h"

enum { LAYERS = 6 };

static const GLenum targets[] = {GL_TEXTURE_1D_ARRAY, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_2D_MULTISAMPLE_ARRAY};

// attach_layers attaches all of a new texture of the window's size.
static GLuint attach_layers(GLenum point, GLenum target, int layers) {
	GLenum format = point == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA;
	GLuint name = new_texture(target);
	if (target == GL_TEXTURE_CUBE_MAP)
		for (int face = 0; face < layers; face++)
			glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, WINDOW_SIZE, WINDOW_SIZE, 0, format, GL_FLOAT, NULL);
	else if (target == GL_TEXTURE_1D_ARRAY)
		glTexImage2D(target, 0, format, WINDOW_SIZE, layers, 0, format, GL_FLOAT, NULL);
	else if (target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY)
		glTexImage3DMultisample(target, 4, format, WINDOW_SIZE, WINDOW_SIZE, layers, GL_TRUE);
	else
		glTexImage3D(target, 0, format, WINDOW_SIZE, WINDOW_SIZE, layers, 0, format, GL_FLOAT, NULL);
	glFramebufferTexture(GL_FRAMEBUFFER, point, name, 0);
	return name;
}

// layer_color returns a pixel of a layer, through the window.
static Color layer_color(GLenum target, GLuint texture, int layer) {
	GLuint layered = get_integer(GL_DRAW_FRAMEBUFFER_BINDING), single = new_framebuffer();
	if (target == GL_TEXTURE_CUBE_MAP)
		glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer, texture, 0);
	else
		glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
	blit_all(single, 0, GL_COLOR_BUFFER_BIT);
	Color color = pixel_at(5, 0);
	glBindFramebuffer(GL_FRAMEBUFFER, layered);
	return color;
}

static void use_layer_program(void) {
	GLuint program = glCreateProgram();
	glAttachShader(program, compiled(GL_VERTEX_SHADER, "#version 150\n void main() {}"));
	glAttachShader(program, compiled(GL_GEOMETRY_SHADER,
	                                 "#version 150\n layout(points) in; layout(triangle_strip, max_vertices = 3) out;"
	                                 "uniform int layer; uniform float z; void main() { for (int i = 0; i < 3; i++) {"
	                                 "gl_Layer = layer; gl_Position = vec4(i == 1 ? 4 : -1, i == 2 ? 4 : -1, z, 1); EmitVertex(); } }"));
	glAttachShader(program, compiled(GL_FRAGMENT_SHADER, "#version 150\n uniform vec4 color; out vec4 c; void main() { c = color; }"));
	glLinkProgram(program);
	glUseProgram(program);
}

static void fill_layer(int layer, float z, float r, float g, float b, float a) {
	glUniform1i(uniform("layer"), layer);
	glUniform1f(uniform("z"), z);
	glUniform4f(uniform("color"), r, g, b, a);
	glDrawArrays(GL_POINTS, 0, 1);
}

TEST(a_clear_reaches_every_layer_and_a_draw_the_one_that_it_names) {
	use_layer_program();
	for (int i = 0; i < COUNT(targets); i++) {
		describe_case("target %#x", targets[i]);
		new_framebuffer();
		GLuint texture = attach_layers(GL_COLOR_ATTACHMENT0, targets[i], LAYERS);
		EXPECT_STATUS(COMPLETE);
		EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_LAYERED), GL_TRUE);
		clear_to(BLUE);
		for (int layer = 0; layer < LAYERS; layer += 2) // each would hide the one before, in the same layer
			fill_layer(layer, 0, .2 * layer, 1, 0, 1);
		for (int layer = 0; layer < LAYERS; layer += 2) {
			EXPECT_COLOR(layer_color(targets[i], texture, layer), .2 * layer, 1, 0, 1);
			EXPECT_COLOR(layer_color(targets[i], texture, layer + 1), BLUE);
		}
	}
}

TEST(each_layer_has_its_own_depths_and_images_may_differ_in_layers) {
	use_layer_program();
	new_framebuffer();
	GLuint texture = attach_layers(GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_ARRAY, 8);
	attach_layers(GL_DEPTH_ATTACHMENT, GL_TEXTURE_CUBE_MAP, 6);
	clear_to(BLUE);
	glEnable(GL_DEPTH_TEST);
	fill_layer(1, -.5, GREEN);
	fill_layer(1, 0, RED);
	fill_layer(2, .5, GREEN);
	EXPECT_COLOR(layer_color(GL_TEXTURE_2D_ARRAY, texture, 1), GREEN);
	EXPECT_COLOR(layer_color(GL_TEXTURE_2D_ARRAY, texture, 2), GREEN);
	EXPECT_COLOR(layer_color(GL_TEXTURE_2D_ARRAY, texture, 7), BLUE);
}

TEST(a_layer_that_does_not_exist_harms_nothing) {
	use_layer_program();
	fill_layer(3, 0, GREEN);
	EXPECT_COLOR(pixel_at(5, 5), GREEN); // the window is not layered
	new_framebuffer();
	attach_layers(GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, 2);
	fill_layer(2, 0, RED);
	fill_layer(-1, 0, RED);
	fill_layer(INT32_MAX, 0, RED);
	fill_layer(0, 0, GREEN);
	EXPECT_COLOR(pixel_at(5, 5), GREEN);
}

TEST(reads_and_blits_use_layer_0) {
	clear_to(GREEN);
	GLuint layered = new_framebuffer(), texture = attach_layers(GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_ARRAY, 2);
	clear_to(BLUE);
	blit_all(0, layered, GL_COLOR_BUFFER_BIT);
	EXPECT_COLOR(pixel_at(5, 5), GREEN);
	EXPECT_COLOR(layer_color(GL_TEXTURE_2D_ARRAY, texture, 1), BLUE);
}

CORE_TEST(completeness) {
	new_framebuffer();
	attach_layers(GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP, 5);
	EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
	attach_layers(GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_ARRAY, 2);
	attach_layers(GL_COLOR_ATTACHMENT1, GL_TEXTURE_3D, 2);
	EXPECT_STATUS(INCOMPLETE_LAYER_TARGETS);
	attach_layers(GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D_ARRAY, 3);
	EXPECT_STATUS(COMPLETE);
	attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0);
	EXPECT_STATUS(INCOMPLETE_LAYER_TARGETS);
}

CORE_TEST(a_texture_with_one_image_is_not_layered_and_some_are_refused) {
	new_framebuffer();
	GLuint texture = attach_texture(GL_RGBA8);
	glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
	EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_LAYERED), GL_FALSE);
	EXPECT_ERROR(glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 999, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, new_texture(GL_TEXTURE_BUFFER), 0), GL_INVALID_OPERATION);
}
