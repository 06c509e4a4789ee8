// KHR_debug and ARB_debug_output.
#include "harness.h"

#define APPLICATION GL_DEBUG_SOURCE_APPLICATION
#define MARKER GL_DEBUG_TYPE_MARKER

typedef struct {
	int count;
	GLenum source, type, severity, error;
	GLuint id;
	char text[256];
} Received;

static void GLAPIENTRY receive(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *to) {
	Received *r = (Received *)to;
	*r = (Received){r->count + 1, source, type, severity, glGetError(), id, ""};
	EXPECT_EQ(length, strlen(text));
	snprintf(r->text, sizeof r->text, "%s", text);
}

static void insert(GLuint id, GLenum severity, const char *text) { glDebugMessageInsert(APPLICATION, MARKER, id, severity, -1, text); }

// is_logged sends a message and empties the log.
static bool is_logged(GLuint id, GLenum severity) {
	insert(id, severity, "probe");
	GLuint ids[16], n = glGetDebugMessageLog(16, 0, NULL, NULL, ids, NULL, NULL, NULL);
	return n > 0 && ids[n - 1] == id;
}

TEST(output_is_off_at_first) {
	EXPECT(!glIsEnabled(GL_DEBUG_OUTPUT) && !glIsEnabled(GL_DEBUG_OUTPUT_SYNCHRONOUS));
	EXPECT(!is_logged(1, GL_DEBUG_SEVERITY_HIGH));
}

TEST(synchronous_callback_runs_before_the_call_returns_and_may_call_gl) {
	Received r = {0};
	glDebugMessageCallbackARB(receive, &r);
	glEnable(GL_DEBUG_OUTPUT);
	glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
	glMatrixMode(GL_TEXTURE_1D);
	EXPECT_EQ(r.count, 1);
	EXPECT(r.source == GL_DEBUG_SOURCE_API && r.type == GL_DEBUG_TYPE_ERROR && r.severity == GL_DEBUG_SEVERITY_HIGH);
	EXPECT_EQ(r.error, GL_INVALID_ENUM);
	EXPECT(strstr(r.text, "glMatrixMode(mode=GL_TEXTURE_1D)"));
	EXPECT_EQ(glClientWaitSync(NULL, 0, 0), GL_WAIT_FAILED); // the callback's own calls leave the result alone
	EXPECT_EQ(r.count, 2);
	void *pointer = NULL;
	glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &pointer);
	EXPECT(pointer == &r);
	EXPECT_EQ(get_integer(GL_DEBUG_LOGGED_MESSAGES), 0);
}

TEST(constants_of_missing_extensions_have_their_names) {
	Received r = {0};
	glDebugMessageCallback(receive, &r);
	glEnable(GL_DEBUG_OUTPUT);
	get_integer(0x9049);
	glFinish();
	EXPECT(strstr(r.text, "GL_GPU_MEMORY_INFO_CURRENT_AVAILABLE_VIDMEM_NVX"));
}

TEST(asynchronous_messages_arrive_by_finish) {
	Received r = {0};
	glDebugMessageCallback(receive, &r);
	glEnable(GL_DEBUG_OUTPUT);
	for (int i = 0; i < 3000; i++)
		glEnable(0);
	glFinish();
	EXPECT_EQ(r.count, 3000);
}

TEST(log_gives_whole_messages_oldest_first) {
	glEnable(GL_DEBUG_OUTPUT);
	insert(1, GL_DEBUG_SEVERITY_HIGH, "one");
	glDebugMessageInsert(GL_DEBUG_SOURCE_THIRD_PARTY, GL_DEBUG_TYPE_OTHER, 2, GL_DEBUG_SEVERITY_MEDIUM, 2, "two");
	insert(3, GL_DEBUG_SEVERITY_HIGH, "three");
	GLenum sources[3], types[3], severities[3];
	GLuint ids[3];
	GLsizei lengths[3];
	char texts[12];
	EXPECT_EQ(glGetDebugMessageLog(3, sizeof texts, sources, types, ids, severities, lengths, texts), 2);
	EXPECT_BYTES(texts, "one\0tw", 7);
	EXPECT(sources[1] == GL_DEBUG_SOURCE_THIRD_PARTY && types[1] == GL_DEBUG_TYPE_OTHER && ids[1] == 2);
	EXPECT(severities[1] == GL_DEBUG_SEVERITY_MEDIUM && lengths[0] == 4 && lengths[1] == 3);
	EXPECT_EQ(get_integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), 6);
	for (int i = 0; i < get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES); i++)
		insert(4, GL_DEBUG_SEVERITY_HIGH, "");
	EXPECT_EQ(get_integer(GL_DEBUG_LOGGED_MESSAGES), get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES));
	EXPECT_EQ(get_integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), 6);
}

TEST(the_latest_control_decides_within_its_group) {
	glEnable(GL_DEBUG_OUTPUT);
	EXPECT(!is_logged(1, GL_DEBUG_SEVERITY_LOW) && is_logged(1, GL_DEBUG_SEVERITY_NOTIFICATION));
	glDebugMessageControl(APPLICATION, MARKER, GL_DONT_CARE, 1, (GLuint[]){7}, GL_FALSE);
	EXPECT(!is_logged(7, GL_DEBUG_SEVERITY_HIGH) && is_logged(8, GL_DEBUG_SEVERITY_HIGH));
	glPushDebugGroup(APPLICATION, 99, -1, "group");
	EXPECT_EQ(get_integer(GL_DEBUG_GROUP_STACK_DEPTH), 2);
	glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_HIGH, 0, NULL, GL_TRUE);
	EXPECT(is_logged(7, GL_DEBUG_SEVERITY_HIGH) && !is_logged(7, GL_DEBUG_SEVERITY_MEDIUM));
	glPopDebugGroup();
	GLenum type;
	char text[8];
	EXPECT_EQ(glGetDebugMessageLog(1, sizeof text, NULL, &type, NULL, NULL, NULL, text), 1);
	EXPECT_EQ(type, GL_DEBUG_TYPE_POP_GROUP);
	EXPECT_STRING(text, "group");
	EXPECT(!is_logged(7, GL_DEBUG_SEVERITY_HIGH));
}

TEST(errors) {
	static const char zeros[1 << 16];
	EXPECT_ERROR(glDebugMessageControl(GL_RED, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glDebugMessageControl(APPLICATION, MARKER, GL_DONT_CARE, -1, NULL, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glDebugMessageControl(APPLICATION, GL_DONT_CARE, GL_DONT_CARE, 1, (GLuint[]){1}, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDebugMessageInsert(GL_DEBUG_SOURCE_API, MARKER, 0, GL_DEBUG_SEVERITY_LOW, -1, ""), GL_INVALID_ENUM);
	EXPECT_ERROR(insert(0, GL_DONT_CARE, ""), GL_INVALID_ENUM);
	EXPECT_ERROR(glPushDebugGroup(APPLICATION, 0, get_integer(GL_MAX_DEBUG_MESSAGE_LENGTH), zeros), GL_INVALID_VALUE);
	EXPECT_ERROR(glGetDebugMessageLog(1, -1, NULL, NULL, NULL, NULL, NULL, (char[1]){0}), GL_INVALID_VALUE);
	EXPECT_ERROR(glPopDebugGroup(), GL_STACK_UNDERFLOW);
	for (int depth = 1; depth < get_integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH); depth++)
		glPushDebugGroup(APPLICATION, 0, -1, "");
	EXPECT_ERROR(glPushDebugGroup(APPLICATION, 0, -1, ""), GL_STACK_OVERFLOW);
	EXPECT_ERROR(glObjectLabel(GL_RED, 1, -1, ""), GL_INVALID_ENUM);
	EXPECT_ERROR(glObjectLabel(GL_TEXTURE, 1, -1, ""), GL_INVALID_VALUE);
	EXPECT_ERROR(glObjectLabel(GL_DISPLAY_LIST, glGenLists(1), get_integer(GL_MAX_LABEL_LENGTH), zeros), GL_INVALID_VALUE);
	EXPECT_ERROR(glObjectPtrLabel(zeros, -1, ""), GL_INVALID_VALUE);
}

TEST(a_label_lasts_as_long_as_its_object) {
	char label[8];
	GLsizei length;
	glBindTexture(GL_TEXTURE_1D, 5);
	glObjectLabel(GL_TEXTURE, 5, -1, "colour ramp");
	glGetObjectLabel(GL_TEXTURE, 5, sizeof label, &length, label);
	EXPECT_STRING(label, "colour ");
	EXPECT_EQ(length, 7);
	glGetObjectLabel(GL_TEXTURE, 5, 0, &length, NULL);
	EXPECT_EQ(length, 11);
	glDeleteTextures(1, (GLuint[]){5});
	glBindTexture(GL_TEXTURE_1D, 5);
	glGetObjectLabel(GL_TEXTURE, 5, sizeof label, NULL, label);
	EXPECT_STRING(label, "");

	GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	glObjectPtrLabel(sync, 5, "frame 1");
	glGetObjectPtrLabel(sync, sizeof label, NULL, label);
	EXPECT_STRING(label, "frame");
}
