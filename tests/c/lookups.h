// Runs one GLSL 3.30 expression about a texture, in a context of either profile.
#ifndef LOOKUPS_H
#define LOOKUPS_H

#include "framebuffers.h"
#include "programs.h"
#include "texture_queries.h"

// A Value is what an expression of up to four components gives. The components that it lacks are 0.
typedef union {
	Color color;
	GLint ints[4];
} Value;

static const GLenum STAGES[] = {GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER};

// use_expression makes current a program whose one stage works out an expression, in which s is a sampler of a
// type, and zero is an int that the compiler does not know. Its output is the bits of the result.
static inline GLuint use_expression(GLenum stage, const char *sampler, const char *expression) {
	static const char *const formats[] = {
		"%s flat out ivec4 a; void main() { gl_Position = vec4(0, 0, 0, 1); a = bits(%s); }",
		"%s layout(points) in; layout(points, max_vertices = 1) out; flat out ivec4 b;"
		"void main() { gl_Position = vec4(0, 0, 0, 1); b = bits(%s); EmitVertex(); }",
		"%s flat in ivec4 a, b; out ivec4 result; void main() { result = bits(%s); }",
	};
	char head[1024], source[2048];
	snprintf(head, sizeof head, "#version 330\nuniform %s s; uniform int zero;"
		"ivec4 bits(ivec4 x) { return x; } ivec4 bits(uvec4 x) { return ivec4(x); } ivec4 bits(vec4 x) { return floatBitsToInt(x); }"
		"ivec4 bits(float x) { return bits(vec4(x, 0, 0, 0)); } ivec4 bits(int x) { return ivec4(x, 0, 0, 0); }"
		"ivec4 bits(ivec2 x) { return ivec4(x, 0, 0); } ivec4 bits(ivec3 x) { return ivec4(x, 0); }", sampler);
	GLuint program = glCreateProgram();
	for (int i = 0; i < COUNT(STAGES); i++) {
		const char *passed = i == 0 ? "0" : stage == GL_VERTEX_SHADER ? "a" : "b";
		snprintf(source, sizeof source, formats[i], head, STAGES[i] == stage ? expression : passed);
		if (STAGES[i] != GL_GEOMETRY_SHADER || stage == GL_GEOMETRY_SHADER)
			glAttachShader(program, compiled(STAGES[i], source));
	}
	glLinkProgram(program);
	REQUIRE(program_parameter(program, GL_LINK_STATUS));
	glUseProgram(program);
	return program;
}

// draw_to_integers binds a new framebuffer for the program's output, and a vertex array object.
static inline void draw_to_integers(void) {
	GLuint array;
	glGenVertexArrays(1, &array);
	glBindVertexArray(array);
	color_framebuffer(GL_RGBA32I, 0);
}

// draw_value runs the current program for a pixel of the bottom row, which value_at reads.
static inline void draw_value(int x) {
	glViewport(x, 0, 1, 1);
	glDrawArrays(GL_POINTS, 0, 1);
}

static inline Value value_at(int x) {
	Value v = {.ints = {-1, -1, -1, -1}};
	glReadPixels(x, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, v.ints);
	return v;
}

static inline Value evaluate_in(GLenum stage, const char *sampler, const char *expression) {
	draw_to_integers();
	use_expression(stage, sampler, expression);
	draw_value(0);
	return value_at(0);
}

// evaluate returns an expression's value, which must be the same in every stage.
static inline Value evaluate(const char *sampler, const char *expression) {
	Value v = evaluate_in(STAGES[0], sampler, expression);
	for (int i = 1; i < COUNT(STAGES); i++) {
		Value other = evaluate_in(STAGES[i], sampler, expression);
		EXPECT_BYTES(&other, &v, sizeof v);
	}
	return v;
}

static inline bool expect_ints(Place place, Value got, const GLint want[4]) {
	bool right = true;
	for (int i = 0; i < 4; i++)
		right &= expect_equal(place, got.ints[i], want[i]);
	return right;
}

#define EXPECT_INTS(got, ...) expect_ints(HERE(got), (got), (const GLint[4]){__VA_ARGS__})

static inline void set_filters(GLenum target, GLenum min, GLenum mag) {
	glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min);
	glTexParameteri(target, GL_TEXTURE_MAG_FILTER, mag);
}

#endif
