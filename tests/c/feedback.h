// Helpers for the tests that look at vertices through transform feedback.
#ifndef FEEDBACK_H
#define FEEDBACK_H

#include "programs.h"

// Sources are the shaders of a program in GLSL 3.30, without the line that says so, and the outputs to record.
typedef struct {
	const char *vertex, *geometry, *fragment;
	const char *recorded[4];
	bool separate;
} Sources;

static inline void attach_330(GLuint program, GLenum type, const char *body) {
	char text[4096];
	if (!body)
		return;
	snprintf(text, sizeof text, "#version 330\n%s", body);
	glAttachShader(program, compiled(type, text));
}

// use_330 links a program and makes it current.
#define use_330(...) use_sources((Sources){__VA_ARGS__})
static inline GLuint use_sources(Sources s) {
	GLuint program = glCreateProgram();
	attach_330(program, GL_VERTEX_SHADER, s.vertex);
	attach_330(program, GL_GEOMETRY_SHADER, s.geometry);
	attach_330(program, GL_FRAGMENT_SHADER, s.fragment);
	int count = 0;
	while (count < COUNT(s.recorded) && s.recorded[count])
		count++;
	glTransformFeedbackVaryings(program, count, s.recorded, s.separate ? GL_SEPARATE_ATTRIBS : GL_INTERLEAVED_ATTRIBS);
	glLinkProgram(program);
	REQUIRE(program_parameter(program, GL_LINK_STATUS));
	glUseProgram(program);
	return program;
}

// VERTEX_ID is a vertex shader that outputs the number of its vertex.
#define VERTEX_ID "flat out int id; void main() { id = gl_VertexID; gl_Position = vec4(0, 0, 0, 1); }"

static inline void bind_new_vertex_array(void) {
	GLuint array;
	glGenVertexArrays(1, &array);
	glBindVertexArray(array);
}

// bind_new_buffer binds a new buffer that holds some data.
static inline GLuint bind_new_buffer(GLenum target, GLsizeiptr size, const void *data) {
	GLuint buffer;
	glGenBuffers(1, &buffer);
	glBindBuffer(target, buffer);
	glBufferData(target, size, data, GL_DYNAMIC_COPY);
	return buffer;
}

// feedback_buffer binds a new buffer of words that are all -1 to a binding point of transform feedback.
static inline GLuint feedback_buffer(GLuint index, int words) {
	void *ones = memset(malloc(4 * words), 0xff, 4 * words);
	GLuint buffer = bind_new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 4 * words, ones);
	glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, index, buffer);
	free(ones);
	return buffer;
}

enum { MOST_WORDS = 1 << 18 };

// words_of returns a buffer's contents, which last until the next call.
static inline const GLint *words_of(GLuint buffer) {
	static GLint words[MOST_WORDS];
	GLint size = 0;
	glBindBuffer(GL_COPY_READ_BUFFER, buffer);
	glGetBufferParameteriv(GL_COPY_READ_BUFFER, GL_BUFFER_SIZE, &size);
	REQUIRE(size <= (GLint)sizeof words);
	glGetBufferSubData(GL_COPY_READ_BUFFER, 0, size, words);
	return words;
}

// EXPECT_WORDS checks the integers with which a buffer starts.
#define EXPECT_WORDS(buffer, ...) EXPECT_BYTES(words_of(buffer), ((GLint[]){__VA_ARGS__}), sizeof((GLint[]){__VA_ARGS__}))

// RECORD runs a draw under transform feedback.
#define RECORD(mode, draw) (glBeginTransformFeedback(mode), (draw), glEndTransformFeedback())

static inline GLuint begin_query(GLenum target) {
	GLuint query;
	glGenQueries(1, &query);
	glBeginQuery(target, query);
	return query;
}

static inline GLuint end_query(GLenum target, GLuint query) {
	GLuint result = UINT32_MAX;
	glEndQuery(target);
	glGetQueryObjectuiv(query, GL_QUERY_RESULT, &result);
	return result;
}

#endif
