// A colour mask and a blend enable for each draw buffer (EXT_draw_buffers2).
#include "framebuffers.h"

static void use_three_buffers(void) {
	static const GLenum buffers[] = {GL_COLOR_ATTACHMENT2, GL_NONE, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
	new_framebuffer();
	for (int i = 0; i < 3; i++)
		attach_renderbuffer(GL_COLOR_ATTACHMENT0 + i, GL_RGBA8, 0);
	glDrawBuffers(COUNT(buffers), buffers);
	clear_to(.25, .25, .25, .25);
}

static Color attachment(int i) { return attachment_pixel(i, 5, 5); }

TEST(each_draw_buffer_has_its_own_mask) {
	for (int clears = 0; clears <= 1; clears++) {
		glColorMask(1, 1, 1, 1);
		use_three_buffers();
		glColorMaskIndexedEXT(2, 1, 0, 0, 1);
		glColorMaskIndexedEXT(3, 0, 0, 0, 0);
		if (clears)
			clear_to(WHITE);
		else
			fill_window(0);
		EXPECT_COLOR(attachment(2), WHITE);
		EXPECT_COLOR(attachment(0), 1, .25, .25, 1);
		EXPECT_COLOR(attachment(1), .25, .25, .25, .25);
	}
}

TEST(each_draw_buffer_blends_or_not) {
	use_three_buffers();
	glBlendFunc(GL_ONE, GL_ONE);
	glEnableIndexedEXT(GL_BLEND, 2);
	glColor4f(.5, 0, 0, 0);
	fill_window(0);
	fill_window(0);
	EXPECT_COLOR(attachment(2), .5, 0, 0, 0);
	EXPECT_COLOR(attachment(0), 1, .25, .25, .25);
	EXPECT_COLOR(attachment(1), .5, 0, 0, 0);
}

TEST(the_plain_commands_set_all_buffers_and_report_the_first) {
	GLboolean mask[4];
	GLint enabled = -1;
	GLuint count = get_integer(GL_MAX_DRAW_BUFFERS);
	glEnable(GL_BLEND);
	glColorMask(0, 1, 0, 1);
	glDisableIndexedEXT(GL_BLEND, 0);
	glColorMaskIndexedEXT(0, 1, 1, 0, 0);
	for (int bit = 0; bit < 2; bit++) {
		glPushAttrib(bit ? GL_ENABLE_BIT : GL_COLOR_BUFFER_BIT);
		glDisable(GL_BLEND);
		if (!bit)
			glColorMask(0, 0, 0, 0);
		glPopAttrib();
	}
	EXPECT(!glIsEnabled(GL_BLEND) && glIsEnabledIndexedEXT(GL_BLEND, count - 1));
	EXPECT_STATE(GL_COLOR_WRITEMASK, 1, 1, 0, 0);
	glGetBooleanIndexedvEXT(GL_COLOR_WRITEMASK, count - 1, mask);
	EXPECT_FLOATS(mask, 0, 1, 0, 1);
	glGetIntegerIndexedvEXT(GL_BLEND, 1, &enabled);
	EXPECT_EQ(enabled, 1);

	EXPECT_ERROR(glColorMaskIndexedEXT(count, 1, 1, 1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glEnableIndexedEXT(GL_BLEND, count), GL_INVALID_VALUE);
	EXPECT_ERROR(glGetBooleanIndexedvEXT(GL_COLOR_WRITEMASK, count, mask), GL_INVALID_VALUE);
	EXPECT_ERROR(glEnableIndexedEXT(GL_DEPTH_TEST, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetBooleanIndexedvEXT(GL_DEPTH_WRITEMASK, 0, mask), GL_INVALID_ENUM);
}
