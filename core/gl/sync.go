package gl

import (
	"math"

	"glint/core/enum"
	"glint/core/object"
	"glint/core/scene"
)

// lookUpSync returns the object that a GLsync stands for, which is its name in the share group.
func (c *Context) lookUpSync(sync uintptr) (*object.Sync, error) {
	if uint64(sync) <= math.MaxUint32 {
		if s := c.shared.Syncs.Lookup(uint32(sync)); s != nil {
			return s, nil
		}
	}
	return nil, invalidValue("%#x is not a sync object", sync)
}

func (c *Context) checkSync(sync uintptr) error {
	_, err := c.lookUpSync(sync)
	return err
}

// Fence flushes the context, so that any thread can wait for the fence that it returns.
func (c *Context) Fence() scene.Fence {
	c.Flush()
	return c.scene.Mark()
}

// FenceSync returns a fence that follows all earlier commands.
func (c *Context) FenceSync(condition Enum, flags uint32) (uintptr, error) {
	if condition != enum.SYNC_GPU_COMMANDS_COMPLETE {
		return 0, badEnum("condition", condition)
	}
	if flags != 0 {
		return 0, invalidValue("flags is %#x; it must be 0", flags)
	}
	s := &object.Sync{Fence: c.Fence()}
	name := c.shared.Syncs.Reserve(1)
	c.shared.Syncs.Replace(name, s)
	return uintptr(name), nil
}

// IsSync reports whether sync is a sync object.
func (c *Context) IsSync(sync uintptr) (bool, error) { return c.checkSync(sync) == nil, nil }

// DeleteSync deletes a sync object, and ignores 0. A thread that is waiting for it goes on waiting.
func (c *Context) DeleteSync(sync uintptr) error {
	if sync == 0 {
		return nil
	}
	err := c.checkSync(sync)
	if err == nil {
		c.shared.Syncs.Remove(uint32(sync))
	}
	return err
}

// ClientWaitSync makes the program wait for a fence, for at most some nanoseconds.
func (c *Context) ClientWaitSync(sync uintptr, flags uint32, timeout uint64) (Enum, error) {
	s, err := c.lookUpSync(sync)
	switch {
	case err != nil:
		return enum.WAIT_FAILED, err
	case flags&^enum.SYNC_FLUSH_COMMANDS_BIT != 0:
		return enum.WAIT_FAILED, invalidValue("flags is %#x; only GL_SYNC_FLUSH_COMMANDS_BIT is allowed", flags)
	case c.scene.Poll(s.Fence):
		return enum.ALREADY_SIGNALED, nil
	case timeout != 0 && c.scene.AwaitFor(s.Fence, scene.Nanoseconds(timeout)):
		return enum.CONDITION_SATISFIED, nil
	}
	return enum.TIMEOUT_EXPIRED, nil
}

// WaitSync makes later commands wait for a fence. There is only the checking to do: the fence has been flushed, and
// a command comes after the flushed work of any context that it shares an object with.
func (c *Context) WaitSync(sync uintptr, flags uint32, timeout uint64) error {
	if flags != 0 || timeout != enum.TIMEOUT_IGNORED {
		return invalidValue("flags must be 0, and timeout GL_TIMEOUT_IGNORED")
	}
	return c.checkSync(sync)
}

var fenceProperties = map[Enum]Enum{
	enum.OBJECT_TYPE:    enum.SYNC_FENCE,
	enum.SYNC_CONDITION: enum.SYNC_GPU_COMMANDS_COMPLETE,
	enum.SYNC_STATUS:    enum.UNSIGNALED,
	enum.SYNC_FLAGS:     0,
}

// GetSync returns a property of a sync object.
func (c *Context) GetSync(sync uintptr, pname Enum, count int32, length, values Output) error {
	s, err := c.lookUpSync(sync)
	if err != nil {
		return err
	}
	value, ok := fenceProperties[pname]
	if !ok {
		return badEnum("pname", pname)
	}
	if count < 0 {
		return negative("count", int(count))
	}
	if pname == enum.SYNC_STATUS && c.scene.Poll(s.Fence) {
		value = enum.SIGNALED
	}
	if count > 0 {
		values.Enums(value)
	}
	length.Ints(min(int(count), 1))
	return nil
}

func init() {
	// The order that glWaitSync promises holds however long the earlier work takes.
	addVariables([]stateVariable{{enum.MAX_SERVER_WAIT_TIMEOUT, func(_ *Context, out Output) { out.count(math.MaxInt64) }}})
}
