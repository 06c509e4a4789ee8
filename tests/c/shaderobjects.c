// Shader and program objects (GL 2.1, 2.15.1, 2.15.2 and 6.1.14; ARB_shader_objects).
#include "programs.h"

#include <GL/osmesa.h>

static const char green[] = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";

static void recompile(GLuint shader, const char *source) {
	glShaderSource(shader, 1, &source, NULL);
	glCompileShader(shader);
}

TEST(the_version_has_its_shading_language) {
	use_gl_version("2.1");
	EXPECT(!strncmp((const char *)glGetString(GL_VERSION), "2.1 ", 4));
	EXPECT_STRING(glGetString(GL_SHADING_LANGUAGE_VERSION), "1.20");
	use_setting("GLINT_GL_VERSION", "1.5");
	EXPECT_ERROR(glGetString(GL_SHADING_LANGUAGE_VERSION), GL_INVALID_ENUM);
}

TEST(the_source_is_its_strings_joined) {
	GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
	EXPECT_EQ(shader_parameter(shader, GL_SHADER_SOURCE_LENGTH), 0);
	const char *strings[] = {"void ma-", "in() ", "{}"};
	glShaderSource(shader, 3, strings, (const GLint[]){7, -1, 3});
	EXPECT_ERROR(glShaderSource(shader, -1, strings, NULL), GL_INVALID_VALUE);
	EXPECT_EQ(shader_parameter(shader, GL_SHADER_SOURCE_LENGTH), sizeof "void main() {}");
	char text[32] = "untouched";
	GLsizei length = -1;
	glGetShaderSource(shader, 0, &length, text);
	EXPECT_EQ(length, 0);
	EXPECT_STRING(text, "untouched");
	glGetShaderSource(shader, 5, &length, text);
	EXPECT_EQ(length, 4);
	EXPECT_STRING(text, "void");
	glCompileShader(shader);
	EXPECT(shader_parameter(shader, GL_COMPILE_STATUS));
}

TEST(a_name_must_be_of_the_right_kind) {
	GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
	EXPECT(glIsShader(shader) && !glIsShader(program) && glIsProgram(program) && !glIsProgram(shader));
	EXPECT_ERROR(EXPECT_EQ(glCreateShader(GL_VERTEX_PROGRAM_ARB), 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glCompileShader(program), GL_INVALID_OPERATION);
	EXPECT_ERROR(glLinkProgram(shader), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDeleteProgram(shader), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDeleteShader(999), GL_INVALID_VALUE);
	EXPECT_ERROR(glDeleteShader(0), GL_NO_ERROR);
	EXPECT_ERROR(glUseProgram(program), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDetachShader(program, shader), GL_INVALID_OPERATION);
	glAttachShader(program, shader);
	EXPECT_ERROR(glAttachShader(program, shader), GL_INVALID_OPERATION);
	EXPECT_ERROR(shader_parameter(shader, GL_LINK_STATUS), GL_INVALID_ENUM);
}

TEST(deletion_waits_for_the_last_user) {
	GLuint program = use_glsl(NULL, green), shader;
	glGetAttachedShaders(program, 1, NULL, &shader);
	for (int twice = 0; twice < 2; twice++) {
		glDeleteShader(shader);
		glDeleteProgram(program);
	}
	EXPECT_EQ(shader_parameter(shader, GL_DELETE_STATUS), GL_TRUE);
	EXPECT_EQ(program_parameter(program, GL_DELETE_STATUS), GL_TRUE);
	EXPECT_COLOR(filled(), GREEN);
	glUseProgram(0);
	EXPECT(!glIsProgram(program) && !glIsShader(shader));
}

TEST(only_a_successful_link_changes_the_code_in_use) {
	GLuint program = use_glsl(NULL, UNIFORM_COLOR), shader;
	GLint color = uniform("color");
	glGetAttachedShaders(program, 1, NULL, &shader);
	recompile(shader, "void main() { nonsense }");
	EXPECT(!shader_parameter(shader, GL_COMPILE_STATUS) && shader_parameter(shader, GL_INFO_LOG_LENGTH) > 1);
	glLinkProgram(program);
	EXPECT(!program_parameter(program, GL_LINK_STATUS) && program_parameter(program, GL_INFO_LOG_LENGTH) > 1);
	EXPECT_ERROR(EXPECT_EQ(uniform("color"), -1), GL_INVALID_OPERATION);
	glUniform4f(color, BLUE);
	EXPECT_COLOR(filled(), BLUE);
	recompile(shader, green);
	EXPECT_COLOR(filled(), BLUE);
	glLinkProgram(program);
	EXPECT_COLOR(filled(), GREEN);
}

TEST(the_names_of_ARB_shader_objects_reach_the_same_objects) {
	GLhandleARB shader = compiled(GL_FRAGMENT_SHADER_ARB, green), program = glCreateProgramObjectARB(), attached[2];
	glAttachObjectARB(program, shader);
	glLinkProgramARB(program);
	glUseProgramObjectARB(program);
	EXPECT_COLOR(filled(), GREEN);
	EXPECT_EQ(glGetHandleARB(GL_PROGRAM_OBJECT_ARB), program);
	GLsizei count;
	glGetAttachedObjectsARB(program, 2, &count, attached);
	EXPECT(count == 1 && attached[0] == shader);
	GLfloat value;
	glGetObjectParameterfvARB(shader, GL_OBJECT_TYPE_ARB, &value);
	EXPECT_EQ(value, GL_SHADER_OBJECT_ARB);
	glGetObjectParameterfvARB(shader, GL_OBJECT_SUBTYPE_ARB, &value);
	EXPECT_EQ(value, GL_FRAGMENT_SHADER_ARB);
	EXPECT_ERROR(glGetObjectParameterfvARB(program, GL_OBJECT_SUBTYPE_ARB, &value), GL_INVALID_OPERATION);
	glDeleteObjectARB(shader);
	glDetachObjectARB(program, shader);
	EXPECT(!glIsShader(shader));
}

TEST(contexts_share_a_program_and_its_uniforms_but_not_their_state) {
	static GLuint pixel;
	GLuint program = use_glsl(NULL, "uniform vec4 color; void main() { gl_FragColor = color + gl_Fog.color; }");
	glUniform4f(uniform("color"), RED);
	glFogfv(GL_FOG_COLOR, VEC(BLUE));
	EXPECT_COLOR(filled(), 1, 0, 1, 1);
	glDeleteProgram(program);
	OSMesaContext other = OSMesaCreateContext(OSMESA_RGBA, OSMesaGetCurrentContext());
	REQUIRE(OSMesaMakeCurrent(other, &pixel, GL_UNSIGNED_BYTE, 1, 1));
	glUseProgram(program);
	fill_window(0);
	EXPECT_COLOR(pixel_at(0, 0), RED);
	glUseProgram(0);
	EXPECT(glIsProgram(program)); // the first context still uses it
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	OSMesaDestroyContext(other);
}
