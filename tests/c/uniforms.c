// Uniform variables (GL 2.1, 2.15.3).
#include "programs.h"

static void use_many_uniforms(void) {
	use_glsl(NULL, "#version 120\n"
	               "struct Light { vec3 place; float weights[2]; };"
	               "uniform Light lights[2]; uniform float f, list[4], unused; uniform ivec2 i; uniform bvec2 b;"
	               "uniform mat2x3 m[2]; uniform sampler2D s; uniform float preset = 7.5;"
	               "void main() { gl_FragColor = texture2D(s, vec2(b) + vec2(i)) + f + list[i.x] + m[i.x][0][0] + preset +"
	               "lights[i.y].place.x + lights[i.y].weights[i.x]; }");
}

static Floats value_of(const char *name) {
	Floats got = {{0}};
	glGetUniformfv(get_integer(GL_CURRENT_PROGRAM), uniform(name), got.values);
	return got;
}

TEST(only_whole_names_of_active_uniforms_have_locations) {
	use_many_uniforms();
	EXPECT(uniform("list") >= 0 && uniform("lights[1].place") >= 0 && uniform("lights[1].weights[1]") >= 0);
	EXPECT_EQ(uniform("list[0]"), uniform("list"));
	const char *const names[] = {"unused", "list[4]", "list[-1]", "list[01]", "list[]", "list[1", "f[0]", "lights", "lights[1]", "gl_Fog.end", ""};
	for (int i = 0; i < COUNT(names); i++) {
		describe_case("%s", names[i]);
		EXPECT_EQ(uniform(names[i]), -1);
	}
}

TEST(active_uniforms_are_described) {
	GLuint program = linked(NULL, "uniform vec4 colors[3]; void main() { gl_FragColor = colors[2]; }");
	EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORMS), 1);
	EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), sizeof "colors[0]");
	char name[16];
	GLint length, size;
	GLenum type;
	glGetActiveUniform(program, 0, sizeof name, &length, &size, &type, name);
	EXPECT_STRING(name, "colors[0]");
	EXPECT(length == 9 && size == 3 && type == GL_FLOAT_VEC4);
	EXPECT_ERROR(glGetActiveUniform(program, 1, sizeof name, &length, &size, &type, name), GL_INVALID_VALUE);
}

TEST(values_are_converted_and_cut_to_the_array) {
	use_many_uniforms();
	EXPECT_FLOATS(value_of("preset").values, 7.5);
	glUniform2i(uniform("i"), -3, 4);
	EXPECT_FLOATS(value_of("i").values, -3, 4);
	glUniform2f(uniform("b"), -0.f, .25);
	EXPECT_FLOATS(value_of("b").values, 0, 1);
	glUniform2i(uniform("b"), INT32_MIN, 0);
	EXPECT_FLOATS(value_of("b").values, 1, 0);
	glUniform1fv(uniform("list[2]"), 1000, VEC(5, 6));
	EXPECT(value_of("list[1]").values[0] == 0 && value_of("list[2]").values[0] == 5 && value_of("list[3]").values[0] == 6);
	glUniformMatrix2x3fv(uniform("m"), 2, GL_TRUE, VEC(0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6));
	EXPECT_FLOATS(value_of("m[1]").values, 1, 3, 5, 2, 4, 6, 0);
}

TEST(a_command_must_fit_its_uniform) {
	EXPECT_ERROR(glUniform1f(-1, 0), GL_INVALID_OPERATION);
	use_many_uniforms();
	EXPECT_ERROR(glUniform1f(-1, 1), GL_NO_ERROR);
	EXPECT_ERROR(glUniform1f(-2, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUniform1f(9999, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUniform1i(uniform("f"), 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUniform2f(uniform("f"), 1, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUniform1fv(uniform("f"), 2, VEC(1, 1)), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUniform1fv(uniform("f"), -1, VEC(1)), GL_INVALID_VALUE);
	EXPECT_ERROR(glUniformMatrix3x2fv(uniform("m"), 1, GL_FALSE, VEC(1, 1, 1, 1, 1, 1)), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUniform1f(uniform("s"), 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUniform1i(uniform("s"), -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glUniform1i(uniform("s"), get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS)), GL_INVALID_VALUE);
	EXPECT(value_of("f").values[0] == 0 && value_of("m").values[0] == 0 && value_of("s").values[0] == 0);
}

TEST(each_draw_has_the_values_of_its_moment) {
	use_window_coordinates();
	const GLuint programs[] = {linked(NULL, UNIFORM_COLOR), linked(NULL, UNIFORM_COLOR)};
	for (int x = 0; x < WINDOW_SIZE; x++) {
		glUseProgram(programs[x % 2]);
		glRectf(x, 0, x + 1, 1);
		glUniform4f(uniform("color"), x / 63., 0, 0, 1);
		glRectf(x, 1, x + 1, 2);
	}
	for (int x = 2; x < WINDOW_SIZE; x++) {
		EXPECT_COLOR(pixel_at(x, 0), (x - 2) / 63., 0, 0, 1);
		EXPECT_COLOR(pixel_at(x, 1), x / 63., 0, 0, 1);
	}
}

TEST(linking_resets_the_values) {
	GLuint program = use_glsl(NULL, UNIFORM_COLOR);
	glUniform4f(uniform("color"), RED);
	glLinkProgram(program);
	EXPECT_COLOR(filled(), BLACK);
}

TEST(a_display_list_keeps_the_values_that_were_pointed_to) {
	GLuint program = linked(NULL, "uniform mat2 m[2]; void main() { gl_FragColor = vec4(m[1][0], m[1][1]); }");
	GLfloat values[] = {RED, GREEN};
	glNewList(1, GL_COMPILE);
	glUseProgram(program);
	glUniformMatrix2fv(glGetUniformLocation(program, "m"), 2, GL_FALSE, values);
	glEndList();
	memset(values, 0, sizeof values);
	EXPECT_EQ(get_integer(GL_CURRENT_PROGRAM), 0);
	glCallList(1);
	EXPECT_COLOR(filled(), GREEN);
}
