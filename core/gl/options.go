package gl

import "glint/core/enum"

// Options are what a program chooses for a context when it creates it, other than its profile.
type Options struct {
	Debug bool // Debug output is on from the start (KHR_debug).

	// Every context keeps its accesses inside its buffers, and none is ever reset. So these two change only
	// what the queries of ARB_robustness return.
	RobustAccess, LoseOnReset bool

	NoError bool // KHR_no_error: commands are checked all the same, but glGetError reports only a lack of memory.

	NoFlushOnRelease bool // KHR_context_flush_control
}

// SetOptions gives a new context its options.
func (c *Context) SetOptions(o Options) {
	c.options = o
	c.debug.output = o.Debug
}

// Options returns what SetOptions was given.
func (c *Context) Options() Options { return c.options }

func (c *Context) contextFlags() int {
	return boolToInt(c.profile.ForwardCompatible)*enum.CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT |
		boolToInt(c.options.NoError)*enum.CONTEXT_FLAG_NO_ERROR_BIT |
		boolToInt(c.options.Debug)*enum.CONTEXT_FLAG_DEBUG_BIT |
		boolToInt(c.options.RobustAccess)*enum.CONTEXT_FLAG_ROBUST_ACCESS_BIT
}

func (c *Context) resetStrategy() Enum {
	if c.options.LoseOnReset {
		return enum.LOSE_CONTEXT_ON_RESET
	}
	return enum.NO_RESET_NOTIFICATION
}

func (c *Context) releaseBehavior() Enum {
	if c.options.NoFlushOnRelease {
		return enum.NONE
	}
	return enum.CONTEXT_RELEASE_BEHAVIOR_FLUSH
}

func init() {
	addVariables([]stateVariable{
		{enum.CONTEXT_FLAGS, func(c *Context, out Output) { out.Ints(c.contextFlags()) }},
		{enum.CONTEXT_ROBUST_ACCESS, func(c *Context, out Output) { out.Bools(c.options.RobustAccess) }},
		{enum.RESET_NOTIFICATION_STRATEGY, func(c *Context, out Output) { out.Enums(c.resetStrategy()) }},
		{enum.CONTEXT_RELEASE_BEHAVIOR, func(c *Context, out Output) { out.Enums(c.releaseBehavior()) }},
	})
}
