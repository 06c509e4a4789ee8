// The inputs and outputs of programs in GLSL 1.30 and later (GL 3.3, 2.11, 2.12 and 3.9.2).
#include "programs.h"

#define V150 "#version 150 compatibility\n"

static GLint relinks(GLuint program) {
	glLinkProgram(program);
	return program_parameter(program, GL_LINK_STATUS);
}

TEST(unsigned_uniforms_keep_all_their_bits) {
	GLuint program = use_glsl(NULL, V150 "uniform uvec2 u; uniform bool b; void main() { gl_FragColor = vec4(u.x > 0x80000000u, u.y, b, 1); }");
	GLuint got[2];
	glUniform2ui(uniform("u"), 0xffffffff, 0);
	glUniform1ui(uniform("b"), 4);
	EXPECT_ERROR(glUniform2i(uniform("u"), 0, 0), GL_INVALID_OPERATION);
	glGetUniformuiv(program, uniform("u"), got);
	EXPECT_EQ(got[0], 0xffffffff);
	EXPECT_COLOR(filled(), 1, 0, 1, 1);
}

TEST(fragment_outputs_go_where_they_are_bound) {
	GLuint program = linked(NULL, V150 "out vec4 pair[2], one; void main() { pair[0] = pair[1] = one = vec4(1); }");
	glBindFragDataLocation(program, 1, "one");
	EXPECT_EQ(glGetFragDataLocation(program, "pair"), 0);
	EXPECT(relinks(program));
	EXPECT_EQ(glGetFragDataLocation(program, "one"), 1);
	EXPECT_EQ(glGetFragDataLocation(program, "pair[1]"), 3);
	EXPECT_EQ(glGetFragDataIndex(program, "pair"), 0);
	EXPECT_EQ(glGetFragDataLocation(program, "pair[2]"), -1);
	EXPECT_ERROR(glBindFragDataLocation(program, 0, "gl_FragColor"), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindFragDataLocation(program, get_integer(GL_MAX_DRAW_BUFFERS), "one"), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindFragDataLocationIndexed(program, 0, 2, "one"), GL_INVALID_VALUE);
	glBindFragDataLocation(program, 0, "pair");
	EXPECT(!relinks(program));
	EXPECT_ERROR(glGetFragDataLocation(program, "one"), GL_INVALID_OPERATION);
}

TEST(an_attribute_array_takes_a_location_for_each_column) {
	GLuint program = linked(V150 "in mat2 m[2]; void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(m[1]); }", NULL);
	glBindAttribLocation(program, 3, "m");
	EXPECT(relinks(program));
	EXPECT_EQ(glGetAttribLocation(program, "m[1]"), 5);
	glUseProgram(program);
	glVertexAttrib2f(5, 0.2, 0.4);
	glVertexAttrib2f(6, 0.6, 1);
	EXPECT_COLOR(filled(), 0.2, 0.4, 0.6, 1);
}

TEST(a_program_describes_what_it_captures) {
	GLuint program = linked(V150 "out vec3 v[22]; flat out uint u; void main() { v[0] = v[1] = vec3(u = 1u); }", NULL);
	const char *names[] = {"u", "v", "u"};
	glTransformFeedbackVaryings(program, 2, names, GL_INTERLEAVED_ATTRIBS);
	EXPECT_EQ(program_parameter(program, GL_TRANSFORM_FEEDBACK_VARYINGS), 0);
	EXPECT(relinks(program));
	EXPECT_EQ(program_parameter(program, GL_TRANSFORM_FEEDBACK_VARYINGS), 2);
	char name[4];
	GLsizei size;
	GLenum type;
	glGetTransformFeedbackVarying(program, 1, sizeof name, NULL, &size, &type, name);
	EXPECT_STRING(name, "v");
	EXPECT_EQ(size, 22);
	EXPECT_EQ(type, GL_FLOAT_VEC3);
	EXPECT_ERROR(glGetTransformFeedbackVarying(program, 2, sizeof name, NULL, &size, &type, name), GL_INVALID_VALUE);
	EXPECT_ERROR(glTransformFeedbackVaryings(program, 1, names, GL_FLOAT), GL_INVALID_ENUM);
	glTransformFeedbackVaryings(program, 2, names, GL_SEPARATE_ATTRIBS); // v has more than 64 components.
	EXPECT(!relinks(program));
	glTransformFeedbackVaryings(program, 3, names, GL_INTERLEAVED_ATTRIBS);
	EXPECT(!relinks(program));
}

TEST(blocks_pass_through_a_geometry_shader) {
	GLuint program = linked(V150 "out Data { vec2 rg[2]; flat int n; }; void main() { gl_Position = gl_Vertex; rg[1] = vec2(0.2, 0.4); n = 3; }",
	                        V150 "in Data { vec2 rg[2]; flat int n; } d; void main() { gl_FragColor = vec4(d.rg[1], d.n / 5.0, 1); }");
	EXPECT_ERROR(program_parameter(program, GL_GEOMETRY_VERTICES_OUT), GL_INVALID_OPERATION);
	glAttachShader(program, compiled(GL_GEOMETRY_SHADER, V150
	                                 "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
	                                 "in Data { vec2 rg[2]; flat int n; } from[]; out Data { vec2 rg[2]; flat int n; } to;"
	                                 "void main() { for (int i = 0; i < from.length(); i++) {"
	                                 "gl_Position = gl_in[i].gl_Position; to.rg[1] = from[i].rg[1].yx; to.n = from[i].n + 1; EmitVertex(); } }"));
	EXPECT(relinks(program));
	EXPECT_EQ(program_parameter(program, GL_GEOMETRY_VERTICES_OUT), 3);
	EXPECT_EQ(program_parameter(program, GL_GEOMETRY_INPUT_TYPE), GL_TRIANGLES);
	EXPECT_EQ(program_parameter(program, GL_GEOMETRY_OUTPUT_TYPE), GL_TRIANGLE_STRIP);
	glUseProgram(program);
	glBegin(GL_TRIANGLES);
	glVertex2f(-1, -1);
	glVertex2f(3, -1);
	glVertex2f(-1, 3);
	glEnd();
	EXPECT_COLOR(pixel_at(1, 1), 0.4, 0.2, 0.8, 1);
}

TEST(the_raster_position_takes_the_vertex_shaders_outputs_before_a_geometry_shader) {
	GLuint program = use_glsl(V150 "void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(0.25, 0.5, 0.75, 1); }", NULL);
	glAttachShader(program, compiled(GL_GEOMETRY_SHADER, V150 "layout(points) in; layout(points, max_vertices = 1) out; void main() {}"));
	EXPECT(relinks(program));
	glRasterPos2f(0, 0);
	GLfloat color[4];
	glGetFloatv(GL_CURRENT_RASTER_COLOR, color);
	EXPECT_COLOR(((Color){color[0], color[1], color[2], color[3]}), 0.25, 0.5, 0.75, 1);
}

// Each interpolation leaves part of a slot empty here.
TEST(all_128_varying_components_arrive_whatever_their_interpolation) {
#define VARYINGS(direction) "flat " direction " float f[41]; noperspective " direction " float n[41]; " direction " float s[46];"
	use_glsl(V150 VARYINGS("out") "void main() { gl_Position = gl_Vertex; for (int i = 0; i < 46; i++) f[i % 41] = n[i % 41] = s[i] = 1.0; }",
	         V150 VARYINGS("in") "void main() { float sum = 0.0; for (int i = 0; i < 46; i++) sum += s[i] + (i < 41 ? f[i] + n[i] : 0.0);"
	                             "gl_FragColor = vec4(sum - 127.6); }");
	EXPECT_COLOR(filled(), 0.4, 0.4, 0.4, 0.4);
}

CORE_TEST(a_core_program_needs_a_shader) { EXPECT(!relinks(glCreateProgram())); }
