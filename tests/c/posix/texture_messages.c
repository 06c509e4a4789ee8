// What GLINT_DEBUG says of textures.
#include "../textures.h"
#include "messages.h"

TEST(an_incomplete_texture_is_explained_once) {
	use_setting("GLINT_DEBUG", "1");
	catch_messages();
	glBindTexture(GL_TEXTURE_2D, 5);
	solid_image(GL_TEXTURE_2D, 0, 4, 4, RED);
	glEnable(GL_TEXTURE_2D);
	for (int frame = 0; frame < 3; frame++) {
		glBindTexture(GL_TEXTURE_2D, 5);
		sample_2d(0, 0);
	}
	const char *text = release_messages();
	EXPECT_EQ(count_occurrences(text, "\n"), 1);
	EXPECT(strstr(text, "texture 5 (GL_TEXTURE_2D) is incomplete"));
	EXPECT(strstr(text, "level 1 is missing, and GL_TEXTURE_MIN_FILTER is GL_NEAREST_MIPMAP_LINEAR"));
}

TEST(a_complete_texture_is_not_mentioned) {
	use_setting("GLINT_DEBUG", "1");
	catch_messages();
	glEnable(GL_TEXTURE_2D);
	glClear(GL_COLOR_BUFFER_BIT);
	solid_image(GL_TEXTURE_2D, 0, 1, 1, RED);
	sample_2d(0, 0);
	EXPECT_STRING(release_messages(), "");
}
