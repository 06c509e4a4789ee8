// Named uniform blocks, as a program describes them and reads them (GL 3.3, 2.11.4).
#include "programs.h"

#define V150 "#version 150 compatibility\n"
#define LIGHTS "layout(std140) uniform Lights { float scale; layout(row_major) mat2x3 turn[2]; bool on; vec3 tint; } lights[2];"

static GLuint use_lights(void) {
	return use_glsl(V150 "uniform Unused { int n; }; layout(packed) uniform Dropped { int m; }; void main() { gl_Position = gl_Vertex; }",
	                V150 LIGHTS "uniform int which; void main() {"
	                            "gl_FragColor = vec4(lights[1].on ? lights[1].tint : lights[0].turn[which][1], 1); }");
}

static GLint uniform_property(GLuint program, const char *name, GLenum property) {
	GLuint index;
	GLint value = INT32_MIN;
	glGetUniformIndices(program, 1, &name, &index);
	glGetActiveUniformsiv(program, 1, &index, property, &value);
	return value;
}

static GLint block_property(GLuint program, const char *name, GLenum property) {
	GLint value = INT32_MIN;
	glGetActiveUniformBlockiv(program, glGetUniformBlockIndex(program, name), property, &value);
	return value;
}

TEST(a_program_describes_its_blocks) {
	GLuint program = use_lights();
	EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORM_BLOCKS), 3);
	EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH), sizeof "Lights[0]");
	EXPECT_EQ(glGetUniformBlockIndex(program, "Dropped"), GL_INVALID_INDEX);
	EXPECT_EQ(glGetUniformBlockIndex(program, "lights[0]"), GL_INVALID_INDEX);
	EXPECT_EQ(block_property(program, "Lights[1]", GL_UNIFORM_BLOCK_DATA_SIZE), 144);
	EXPECT_EQ(block_property(program, "Lights[1]", GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS), 4);
	EXPECT_EQ(block_property(program, "Lights[1]", GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER), GL_TRUE);
	EXPECT_EQ(block_property(program, "Lights[1]", GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER), GL_FALSE);
	char name[16];
	glGetActiveUniformBlockName(program, glGetUniformBlockIndex(program, "Lights[1]"), sizeof name, NULL, name);
	EXPECT_STRING(name, "Lights[1]");
}

TEST(a_program_describes_the_members_of_its_blocks) {
	GLuint program = use_lights();
	EXPECT_EQ(uniform_property(program, "Lights.turn", GL_UNIFORM_OFFSET), 16);
	EXPECT_EQ(uniform_property(program, "Lights.turn[0]", GL_UNIFORM_ARRAY_STRIDE), 48);
	EXPECT_EQ(uniform_property(program, "Lights.turn", GL_UNIFORM_MATRIX_STRIDE), 16);
	EXPECT_EQ(uniform_property(program, "Lights.turn", GL_UNIFORM_IS_ROW_MAJOR), GL_TRUE);
	EXPECT_EQ(uniform_property(program, "Lights.turn", GL_UNIFORM_NAME_LENGTH), sizeof "Lights.turn[0]");
	EXPECT_EQ(uniform_property(program, "Lights.tint", GL_UNIFORM_OFFSET), 128);
	EXPECT_EQ(uniform_property(program, "Lights.tint", GL_UNIFORM_ARRAY_STRIDE), 0);
	EXPECT_EQ(uniform_property(program, "Lights.tint", GL_UNIFORM_BLOCK_INDEX), glGetUniformBlockIndex(program, "Lights[0]"));
	EXPECT_EQ(uniform_property(program, "which", GL_UNIFORM_BLOCK_INDEX), -1);
	EXPECT_EQ(uniform_property(program, "which", GL_UNIFORM_OFFSET), -1);
	EXPECT_EQ(uniform("Lights.scale"), -1);
}

TEST(bad_queries_of_blocks_write_nothing) {
	GLuint program = use_lights(), indices[] = {0, 99};
	GLint values[] = {7, 7};
	EXPECT_ERROR(glGetActiveUniformsiv(program, 2, indices, GL_UNIFORM_SIZE, values), GL_INVALID_VALUE);
	EXPECT_ERROR(glGetActiveUniformsiv(program, -1, indices, GL_UNIFORM_SIZE, values), GL_INVALID_VALUE);
	EXPECT_ERROR(glGetActiveUniformsiv(program, 1, indices, GL_UNIFORM_BLOCK_BINDING, values), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetActiveUniformBlockiv(program, 3, GL_UNIFORM_BLOCK_BINDING, values), GL_INVALID_VALUE);
	EXPECT_ERROR(glGetActiveUniformBlockiv(program, 0, GL_UNIFORM_SIZE, values), GL_INVALID_ENUM);
	EXPECT_ERROR(glUniformBlockBinding(program, 0, get_integer(GL_MAX_UNIFORM_BUFFER_BINDINGS)), GL_INVALID_VALUE);
	EXPECT_EQ(values[0], 7);
}

TEST(each_block_reads_the_buffer_at_its_binding_point) {
	GLuint program = use_lights(), buffers[2];
	// Column 1 of turn[1] is words 17, 21 and 25. Any bits but 0 in word 28 are true.
	const GLfloat contents[2][36] = {{[17] = 0.2, [21] = 0.4, [25] = 0.6}, {[28] = -2, [32] = 1, [34] = 1}};
	glGenBuffers(2, buffers);
	for (int i = 0; i < 2; i++) {
		glBindBufferBase(GL_UNIFORM_BUFFER, 5 * i, buffers[i]);
		glBufferData(GL_UNIFORM_BUFFER, sizeof contents[i], contents[i], GL_STATIC_DRAW);
	}
	glUniform1i(uniform("which"), 1000000); // An index out of range means the last element.
	EXPECT_COLOR(filled(), 0.2, 0.4, 0.6, 1);
	glUniformBlockBinding(program, glGetUniformBlockIndex(program, "Lights[1]"), 5);
	EXPECT_COLOR(filled(), 1, 0, 1, 1);
	EXPECT_EQ(block_property(program, "Lights[1]", GL_UNIFORM_BLOCK_BINDING), 5);
	glLinkProgram(program);
	EXPECT_EQ(block_property(program, "Lights[1]", GL_UNIFORM_BLOCK_BINDING), 0);
}
