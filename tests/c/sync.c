// ARB_sync.
#include "harness.h"

static GLint property(GLsync sync, GLenum name) {
	GLint value = -1, length = -1;
	glGetSynciv(sync, name, 1, &length, &value);
	EXPECT_EQ(length, 1);
	return value;
}

TEST(life_of_a_fence) {
	fill_window(0);
	GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	EXPECT(glIsSync(sync) && !glIsSync(NULL));
	glWaitSync(sync, 0, GL_TIMEOUT_IGNORED);
	GLenum outcome = glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, 1000000000);
	EXPECT(outcome == GL_ALREADY_SIGNALED || outcome == GL_CONDITION_SATISFIED);
	EXPECT_EQ(property(sync, GL_SYNC_STATUS), GL_SIGNALED);
	EXPECT_EQ(property(sync, GL_OBJECT_TYPE), GL_SYNC_FENCE);
	EXPECT_EQ(property(sync, GL_SYNC_CONDITION), GL_SYNC_GPU_COMMANDS_COMPLETE);
	EXPECT_EQ(property(sync, GL_SYNC_FLAGS), 0);
	glDeleteSync(sync);
	EXPECT(!glIsSync(sync));
	EXPECT_ERROR(glDeleteSync(sync), GL_INVALID_VALUE);
	EXPECT_ERROR(glDeleteSync(NULL), GL_NO_ERROR);
}

TEST(errors) {
	GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	GLint value = 42;
	EXPECT_ERROR(EXPECT(!glFenceSync(GL_SIGNALED, 0)), GL_INVALID_ENUM);
	EXPECT_ERROR(EXPECT(!glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 1)), GL_INVALID_VALUE);
	EXPECT_ERROR(EXPECT_EQ(glClientWaitSync(sync, 2, 0), GL_WAIT_FAILED), GL_INVALID_VALUE);
	EXPECT_ERROR(glWaitSync(sync, 0, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glWaitSync((GLsync)&value, 0, GL_TIMEOUT_IGNORED), GL_INVALID_VALUE);
	EXPECT_ERROR(glGetSynciv(sync, GL_RED, 1, NULL, &value), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetSynciv(sync, GL_SYNC_STATUS, 0, NULL, &value), GL_NO_ERROR);
	EXPECT_EQ(value, 42);
}

TEST(integer64_query) {
	GLint64 value = -1;
	glListBase(3000000000);
	glGetInteger64v(GL_LIST_BASE, &value);
	EXPECT_EQ(value, 3000000000);
}

TEST(a_wait_on_the_server_never_times_out) {
	GLint64 timeout = 0;
	glGetInteger64v(GL_MAX_SERVER_WAIT_TIMEOUT, &timeout);
	EXPECT_EQ(timeout, INT64_MAX);
}
