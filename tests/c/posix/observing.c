// GLINT_DUMP, GLINT_STATS and GLINT_TRACE. core/dump's own test looks inside the files.
#include "messages.h"

#include <dirent.h>
#include <sys/wait.h>

static char folder[] = "/tmp/glint-dump-XXXXXX";

static void enter_new_folder(void) { REQUIRE(mkdtemp(folder) && chdir(folder) == 0); }

static int is_visible(const struct dirent *entry) { return entry->d_name[0] != '.'; }

// remove_files empties the folder, removes it, and returns the names that it held.
static const char *remove_files(void) {
	static char names[1024];
	struct dirent **entries;
	REQUIRE(chdir(folder) == 0);
	for (int i = 0, n = scandir(".", &entries, is_visible, alphasort); i < n; i++) {
		strcat(strcat(names, i ? " " : ""), entries[i]->d_name);
		remove(entries[i]->d_name);
	}
	rmdir(folder);
	return names;
}

static void draw_frames(int count) {
	for (int i = 0; i < count; i++) {
		fill_window(0);
		glFinish();
	}
}

PROCESS_TEST(dump_writes_frames_and_textures_up_to_the_limit) {
	const GLubyte texels[16] = {0};
	enter_new_folder();
	setenv("GLINT_DUMP", ".", 1);
	setenv("GLINT_DUMP_LIMIT", "2", 1);
	REQUIRE(open_window() && chdir("/") == 0);
	catch_messages();
	glBindTexture(GL_TEXTURE_2D, 5);
	glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	draw_frames(4);
	EXPECT_EQ(count_occurrences(release_messages(), "GLINT_DUMP_LIMIT"), 1);
	EXPECT_STRING(remove_files(),
	              "frame-0001.png frame-0002.png texture-0001-name5-face0-level1.png texture-0002-name5-face0-level1.png");
}

PROCESS_TEST(dump_that_fails_says_so_once_and_drawing_goes_on) {
	enter_new_folder();
	setenv("GLINT_DUMP", "made", 1);
	REQUIRE(open_window() && rmdir("made") == 0);
	catch_messages();
	draw_frames(3);
	EXPECT_EQ(count_occurrences(release_messages(), "\n"), 1);
	EXPECT_COLOR(pixel_at(1, 1), 1, 1, 1, 1);
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	EXPECT_STRING(remove_files(), "");
}

PROCESS_TEST(stats_count_all_the_work_of_a_program_that_just_exits) {
	setenv("GLINT_STATS", "1", 1);
	catch_messages();
	if (fork() == 0) {
		open_window();
		glBegin(GL_POLYGON);
		for (int i = 0; i < 5; i++)
			glVertex2f(cosf(i), sinf(i));
		glEnd();
		draw_frames(3);
		exit(0);
	}
	wait(NULL);
	const char *text = release_messages();
	int frames = 0, triangles = 0, kernels = 0;
	sum_lines(text, &frames, &triangles, &kernels);
	EXPECT_EQ(frames, 3);
	EXPECT_EQ(triangles, 3 + 3 * 2);
	EXPECT(kernels >= 2);
	EXPECT(strstr(text, "compiling") && strstr(text, "fragments"));
}

// core/workers' own test looks at the graph.
PROCESS_TEST(a_trace_is_complete_when_the_program_exits) {
	static char text[1 << 20];
	enter_new_folder();
	setenv("GLINT_TRACE", "trace.json", 1);
	if (fork() == 0) {
		open_window();
		draw_frames(3);
		exit(0);
	}
	wait(NULL);
	FILE *file = fopen("trace.json", "r");
	REQUIRE(file);
	size_t length = fread(text, 1, sizeof text - 1, file);
	fclose(file);
	EXPECT(length > 2 && text[0] == '[' && strcmp(text + length - 2, "]\n") == 0);
	EXPECT_EQ(count_occurrences(text, "\"name\":\"frame\""), 3);
	EXPECT(strstr(text, "\"name\":\"geometry\"") && strstr(text, "\"name\":\"fragments\""));
	remove_files();
}
