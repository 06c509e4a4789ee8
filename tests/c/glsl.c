// The parts of GLSL that need a framebuffer or a texture: lookups, derivatives and discard.
#include "programs.h"

#define LOD_EXTENSION "#version 120\n#extension GL_ARB_shader_texture_lod : require\n"

// use_levels binds a texture of 4x4 texels whose levels are red, green and blue.
static void use_levels(void) {
	for (int level = 0; level < 3; level++) {
		GLubyte texels[16][3] = {{0}};
		for (int i = 0; i < 16; i++)
			texels[i][level] = 255;
		glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
		glTexImage2D(GL_TEXTURE_2D, level, GL_RGB8, 4 >> level, 4 >> level, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
	}
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
}

TEST(each_lookup_chooses_its_level) {
	static const struct {
		const char *lookup;
		Color want;
	} cases[] = {
		{"texture2D(s, texel)", {RED}},
		{"texture2D(s, texel * 2)", {GREEN}},
		{"texture2D(s, texel, 2.0)", {BLUE}},
		{"texture2DProj(s, vec3(texel, 0.25))", {BLUE}},
		{"texture2DProj(s, vec4(texel, 0.25, 0.5))", {GREEN}},
		{"texture2DLod(s, texel * 8, 1.0)", {GREEN}},
		{"texture2DGradARB(s, texel, vec2(0), vec2(0, 1))", {BLUE}},
		{"texture2DProjGradARB(s, vec3(texel, 9), vec2(0.5, 0), vec2(0))", {GREEN}},
	};
	use_levels();
	for (int i = 0; i < COUNT(cases); i++) {
		char text[512];
		snprintf(text, sizeof text,
		         LOD_EXTENSION "uniform sampler2D s; void main() { vec2 texel = gl_FragCoord.xy / 4; gl_FragColor = %s; }",
		         cases[i].lookup);
		describe_case("%s", cases[i].lookup);
		use_glsl(NULL, text);
		fill_window(0);
		EXPECT_EQ(count_pixels(cases[i].want), ALL_PIXELS);
	}
}

TEST(a_vertex_shader_samples_the_base_level_unless_it_names_another) {
	use_levels();
	use_glsl("uniform sampler2D s; void main() { gl_Position = gl_Vertex;"
	         "gl_FrontColor = texture2D(s, gl_Vertex.xy * 99.0) + texture2DLod(s, gl_Vertex.xy, 2.0); }",
	         NULL);
	EXPECT_COLOR(filled(), 1, 0, 1, 1);
}

TEST(each_fragment_can_choose_its_sampler) {
	glActiveTexture(GL_TEXTURE1);
	use_texel(GL_RGBA8, GREEN);
	glActiveTexture(GL_TEXTURE0);
	use_texel(GL_RGBA8, RED);
	use_glsl(NULL, "struct Layer { float weight; sampler2D map; }; uniform Layer layers[2];"
	               "vec4 shade(Layer l) { return texture2D(l.map, vec2(0)); }"
	               "void main() { gl_FragColor = shade(layers[int(mod(gl_FragCoord.x, 2.0))]); }");
	glUniform1i(uniform("layers[1].map"), 1);
	fill_window(0);
	EXPECT_COLOR(pixel_at(4, 0), RED);
	EXPECT_COLOR(pixel_at(5, 0), GREEN);
}

// A primitive of one pixel leaves three of its quad uncovered, and they must still sample.
TEST(a_texel_has_derivatives_at_the_edge_of_a_primitive) {
	use_levels();
	use_window_coordinates();
	use_glsl(NULL, LOD_EXTENSION "uniform sampler2D s; void main() {"
	                             "gl_FragColor = abs(dFdx(texture2DLod(s, vec2(0), floor(gl_FragCoord.x)))); }");
	glRecti(0, 0, 1, 1);
	EXPECT_COLOR(pixel_at(0, 0), 1, 1, 0, 0);
}

TEST(derivatives_follow_the_window_axes_and_survive_a_discard) {
	draw_to_floats();
	use_glsl(NULL, "void main() { if (gl_FragCoord.x > 33.0) discard;"
	               "float f = 3.0 * gl_FragCoord.x - 5.0 * gl_FragCoord.y;"
	               "gl_FragColor = vec4(dFdx(f), dFdy(f), fwidth(f), 1); }");
	EXPECT_COLOR(filled(), 3, -5, 8, 1);
}

TEST(discard_works_from_a_function_in_an_endless_loop) {
	clear_to(BLUE);
	use_glsl(NULL, "void drop(float x) { if (x > 40.0) discard; }"
	               "void main() { float x = gl_FragCoord.x; while (x > 16.0) drop(x++); gl_FragColor = vec4(0, 1, 0, 1); }");
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){GREEN}), 16 * WINDOW_SIZE);
	EXPECT_EQ(count_pixels((Color){BLUE}), (WINDOW_SIZE - 16) * WINDOW_SIZE);
}

TEST(ftransform_gives_the_depths_of_fixed_function) {
	glEnable(GL_DEPTH_TEST);
	clear_to(BLACK);
	glMatrixMode(GL_PROJECTION);
	glFrustum(-0.3, 0.3, -0.3, 0.3, 1.1, 9);
	glMatrixMode(GL_MODELVIEW);
	glTranslatef(0.01f, 0.02f, -2.3f);
	glRotatef(13, 1, 2, 3);
	fill_window(0.1f);
	glDepthFunc(GL_EQUAL);
	use_glsl("void main() { gl_Position = ftransform(); gl_FrontColor = vec4(0, 1, 0, 1); }", NULL);
	fill_window(0.1f);
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS);
}

// GLSL leaves it undefined, but gamma shaders count on what other implementations show.
TEST(a_fractional_power_of_a_negative_number_shows_as_zero) {
	use_glsl(NULL, "void main() { float x = -gl_Color.r; gl_FragColor = vec4(pow(x, 1.0 / 2.2), pow(x, 2.0), pow(-x, 2.5), 1); }");
	glColor3f(.5, 0, 0);
	fill_window(0);
	EXPECT_COLOR(pixel_at(1, 1), 0, .25, pow(.5, 2.5), 1);
}

TEST(version_330_loops_over_an_array_of_samplers) {
	GLuint program = use_glsl(NULL, "#version 330\n uniform sampler2D images[2]; uniform int count; out vec4 sum; void main() { sum = vec4(0);"
	                                "for (int i = 0; i < count; i++) sum += texture(images[i], vec2(0)) / textureSize(images[i], 0).x; }");
	const GLfloat texels[2][8] = {{1, 0, 0, 0}, {0, 1, 0, 1, 0, 1, 0, 1}};
	for (int i = 0; i < 2; i++) {
		glActiveTexture(GL_TEXTURE0 + i);
		glBindTexture(GL_TEXTURE_2D, 1 + i);
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 + i, 1, 0, GL_RGBA, GL_FLOAT, texels[i]);
		use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	}
	glUniform1iv(glGetUniformLocation(program, "images"), 2, (GLint[]){0, 1});
	glUniform1i(glGetUniformLocation(program, "count"), 2);
	fill_window(0);
	EXPECT_COLOR(pixel_at(0, 0), 1, .5, 0, .5);
}
