// The kinds of context that GLX, EGL and WGL offer, and what each must say of itself.
#ifndef TESTS_CONTEXTS_H
#define TESTS_CONTEXTS_H

#include "harness.h"

// All three window systems number the bits of profiles and flags in this way.
enum { CORE = 1, COMPATIBILITY = 2 };
enum { ASK_DEBUG = 1, ASK_FORWARD = 2, ASK_ROBUST = 4 };

typedef struct {
	int major, minor, profile, flags;
	bool lose_on_reset, no_flush;
	int got_profile, got_flags;
} ContextKind;

static const ContextKind CONTEXT_KINDS[] = {
	{2, 1, CORE, 0, false, false, COMPATIBILITY, 0},
	{3, 0, CORE, 0, false, true, COMPATIBILITY, 0},
	{3, 0, CORE, ASK_FORWARD, false, false, CORE, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT},
	{3, 1, CORE, ASK_DEBUG, false, false, COMPATIBILITY, GL_CONTEXT_FLAG_DEBUG_BIT},
	{3, 2, CORE, 0, false, false, CORE, 0},
	{3, 2, COMPATIBILITY, ASK_ROBUST, false, false, COMPATIBILITY, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT},
	{3, 3, CORE, ASK_ROBUST, true, true, CORE, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT},
	{3, 3, CORE, ASK_FORWARD, false, false, CORE, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT},
};

// ARB_ATTRIBUTES asks for a kind through ARB_create_context, whose numbers GLX and WGL share.
#define ARB_ATTRIBUTES(k)                                                                       \
	((int[]){0x2091, (k).major, 0x2092, (k).minor, 0x9126, (k).profile, 0x2094, (k).flags, 0x8256, \
	         (k).lose_on_reset ? 0x8252 : 0x8261, 0x2097, (k).no_flush ? 0 : 0x2098, 0})

// expect_kind checks the current context, which has no default framebuffer.
static inline void expect_kind(ContextKind k) {
	describe_case("%d.%d, profile %d, flags %d", k.major, k.minor, k.profile, k.flags);
	EXPECT_EQ(10 * get_integer(GL_MAJOR_VERSION) + get_integer(GL_MINOR_VERSION), 33);
	EXPECT_EQ(get_integer(GL_CONTEXT_PROFILE_MASK), k.got_profile);
	EXPECT_EQ(get_integer(GL_CONTEXT_FLAGS), k.got_flags);
	EXPECT_EQ(glIsEnabled(GL_DEBUG_OUTPUT), (k.flags & ASK_DEBUG) != 0);
	EXPECT_EQ(get_integer(GL_RESET_NOTIFICATION_STRATEGY), k.lose_on_reset ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION);
	EXPECT_EQ(get_integer(GL_CONTEXT_RELEASE_BEHAVIOR), k.no_flush ? GL_NONE : GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH);
	EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
	EXPECT_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
	EXPECT_ERROR(glLoadIdentity(), k.got_profile == CORE ? GL_INVALID_OPERATION : GL_NO_ERROR);
	EXPECT_ERROR(glLineWidth(2), k.flags & ASK_FORWARD ? GL_INVALID_VALUE : GL_NO_ERROR);
}

#endif
