// The GLINT_* settings, and what Glint prints.
#include "messages.h"

#include <sys/mman.h>

PROCESS_TEST(setting_made_with_setenv_is_obeyed) {
	setenv("GLINT_BACKEND", "portable", 1);
	REQUIRE(open_window());
	EXPECT(strstr((const char *)glGetString(GL_RENDERER), "portable"));
}

PROCESS_TEST(bad_setting_gets_one_message_and_the_default) {
	const char *settings[][2] = {{"GLINT_BACKEND", "abacus"}, {"GLINT_THREADS", "-2"}, {"GLINT_PERF_MAP", "yes"},
	                             {"GLINT_DEBUG", "on"}, {"GLINT_GL_VERSION", "1.6"}, {"GLINT_STATS", "2"},
	                             {"GLINT_DUMP", "/dev/null/frames"}, {"GLINT_DUMP_LIMIT", "0"}};
	for (int i = 0; i < COUNT(settings); i++)
		setenv(settings[i][0], settings[i][1], 1);
	catch_messages();
	bool opened = open_window();
	close_window();
	opened &= open_window();
	const char *text = release_messages();
	REQUIRE(opened);
	EXPECT_EQ(count_occurrences(text, "\n"), COUNT(settings));
	for (int i = 0; i < COUNT(settings); i++)
		EXPECT(strstr(text, settings[i][0]) && strstr(text, settings[i][1]));
	fill_window(0);
	EXPECT_COLOR(pixel_at(1, 1), 1, 1, 1, 1);
}

TEST(unsupported_command_sets_an_error_and_is_named_once) {
	catch_messages();
	glDispatchCompute(1, 1, 1);
	glDispatchCompute(1, 1, 1);
	EXPECT_STRING(release_messages(), "glint: glDispatchCompute is not supported\n");
	EXPECT_EQ(glGetError(), GL_INVALID_OPERATION);
}

TEST(fault_is_reported_once_and_becomes_an_error) {
	GLint *forbidden = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	catch_messages();
	glListBase(7);
	glGetIntegerv(GL_LIST_BASE, forbidden);
	glGetIntegerv(GL_LIST_BASE, forbidden);
	EXPECT_EQ(count_occurrences(release_messages(), "glGetIntegerv failed"), 1);
	EXPECT_EQ(glGetError(), GL_INVALID_OPERATION);
	EXPECT_EQ(get_integer(GL_LIST_BASE), 7);
	munmap(forbidden, 4096);
}

static const char *messages_of_bad_calls(void) {
	catch_messages();
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 4, 2, GL_RGBA, GL_FLOAT, NULL);
	glLightfv(GL_FOG, GL_SPOT_DIRECTION, (GLfloat[]){1, 2, .5});
	const char *text = release_messages();
	EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
	return text;
}

TEST(debug_setting_explains_each_error_at_once) {
	EXPECT_STRING(messages_of_bad_calls(), "");
	use_setting("GLINT_DEBUG", "1");
	const char *text = messages_of_bad_calls();
	EXPECT(strstr(text, "GL_INVALID_VALUE: glTexImage1D(target=GL_TEXTURE_1D, level=0, internalformat=GL_RGBA8, width=4, "
	                    "border=2, format=GL_RGBA, type=GL_FLOAT, pixels=0x0): border is 2"));
	EXPECT(strstr(text, "GL_INVALID_ENUM: glLightfv(light=GL_FOG, pname=GL_SPOT_DIRECTION, params=[1 2 0.5"));
}

TEST(version_setting_caps_the_version_and_the_extensions) {
	size_t full = strlen((const char *)glGetString(GL_EXTENSIONS));
	use_setting("GLINT_GL_VERSION", "1.1");
	EXPECT(strncmp((const char *)glGetString(GL_VERSION), "1.1 ", 4) == 0);
	EXPECT(strlen((const char *)glGetString(GL_EXTENSIONS)) < full);
}
