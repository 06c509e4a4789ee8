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
