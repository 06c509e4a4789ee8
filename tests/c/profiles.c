// What a context says of its version and profile.
#include "harness.h"

TEST(a_context_without_a_version_has_the_highest_compatibility_profile) {
	EXPECT_STRING(glGetString(GL_VERSION), "3.3 (Compatibility Profile) Glint");
	EXPECT_STRING(glGetString(GL_SHADING_LANGUAGE_VERSION), "3.30");
	EXPECT_EQ(get_integer(GL_MAJOR_VERSION), 3);
	EXPECT_EQ(get_integer(GL_MINOR_VERSION), 3);
	EXPECT_EQ(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
	EXPECT_EQ(get_integer(GL_CONTEXT_FLAGS), 0);
	EXPECT(has_extension("GL_ARB_compatibility"));
}

CORE_TEST(a_core_context_says_so) {
	EXPECT_STRING(glGetString(GL_VERSION), "3.3 (Core Profile) Glint");
	EXPECT_EQ(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
	EXPECT(!has_extension("GL_ARB_compatibility"));
	EXPECT_ERROR(EXPECT(!glGetString(GL_EXTENSIONS)), GL_INVALID_ENUM);
}

TEST(the_indexed_extensions_are_those_of_the_string) {
	const char *rest = (const char *)glGetString(GL_EXTENSIONS);
	int count = get_integer(GL_NUM_EXTENSIONS);
	for (int i = 0; i < count; i++) {
		const char *name = (const char *)glGetStringi(GL_EXTENSIONS, i);
		REQUIRE(strncmp(rest, name, strlen(name)) == 0);
		rest += strlen(name) + (i < count - 1);
	}
	EXPECT_STRING(rest, "");
	EXPECT_ERROR(EXPECT(!glGetStringi(GL_EXTENSIONS, count)), GL_INVALID_VALUE);
	EXPECT_ERROR(EXPECT(!glGetStringi(GL_VERSION, 0)), GL_INVALID_ENUM);
}

TEST(version_2_1_lacks_the_queries_of_3_0) {
	use_gl_version("2.1");
	EXPECT_STRING(glGetString(GL_VERSION), "2.1 Glint");
	EXPECT_ERROR(get_integer(GL_MAJOR_VERSION), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetStringi(GL_EXTENSIONS, 0), GL_INVALID_OPERATION);
}

CORE_TEST(a_core_context_binds_only_generated_names) {
	EXPECT_ERROR(glBindBuffer(GL_ARRAY_BUFFER, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindBufferBase(GL_UNIFORM_BUFFER, 0, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindTexture(GL_TEXTURE_2D, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindSampler(0, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindFramebuffer(GL_FRAMEBUFFER, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindRenderbuffer(GL_RENDERBUFFER, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindVertexArray(9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 9), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 9), GL_INVALID_OPERATION);
}

CORE_TEST(a_core_context_has_no_client_arrays) {
	static const GLubyte data[16];
	GLuint array;
	EXPECT_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
	glGenVertexArrays(1, &array);
	glBindVertexArray(array);
	EXPECT_ERROR(glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawArrays(GL_QUADS, 0, 4), GL_INVALID_ENUM);
}

CORE_TEST(a_core_context_labels_its_own_kinds_of_object) {
	GLuint feedback;
	char label[8] = "";
	glGenTransformFeedbacks(1, &feedback);
	glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
	glObjectLabel(GL_TRANSFORM_FEEDBACK, feedback, -1, "hair");
	glGetObjectLabel(GL_TRANSFORM_FEEDBACK, feedback, sizeof label, NULL, label);
	EXPECT_STRING(label, "hair");
	EXPECT_ERROR(glObjectLabel(GL_DISPLAY_LIST, 1, -1, "list"), GL_INVALID_ENUM);
}

TEST(display_lists_and_the_attribute_stack_hold_the_state_of_3_3) {
	GLint border[4] = {-7, 1 << 30, 0, 1}, got[4] = {0};
	GLfloat green[] = {0, 1, 0, 1};
	glNewList(1, GL_COMPILE);
	glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border);
	glClearBufferfv(GL_COLOR, 0, green);
	glVertexAttribI4i(1, -5, 0, 0, 0);
	glBindTexture(GL_TEXTURE_BUFFER, 4);
	glEnable(GL_CLIP_DISTANCE7);
	glEnablei(GL_BLEND, 3);
	glEndList();
	border[0] = green[1] = 0;
	EXPECT_COLOR(pixel_at(0, 0), 0, 0, 0, 0);

	glPushAttrib(GL_ALL_ATTRIB_BITS);
	for (int called = 1; called >= 0; called--) {
		called ? glCallList(1) : glPopAttrib();
		glGetTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, got);
		EXPECT_EQ(got[0], -7 * called);
		glGetVertexAttribIiv(1, GL_CURRENT_VERTEX_ATTRIB, got);
		EXPECT_EQ(got[0], -5 * called);
		EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_BUFFER), 4 * called);
		EXPECT(glIsEnabled(GL_CLIP_DISTANCE7) == called && glIsEnabledi(GL_BLEND, 3) == called);
	}
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);
}
