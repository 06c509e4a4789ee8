package gl

import (
	"math"

	"glint/core/enum"
)

// A fence is a sync object (ARB_sync). The thread that sets one first completes the work before it,
// which only that thread could start anyway. So every fence is signalled from the beginning and has no
// state, and no wait blocks. A GLsync is the fence's name in its share group.
type fence struct{}

func (c *Context) checkSync(sync uintptr) error {
	if uint64(sync) > math.MaxUint32 || c.shared.syncs.Lookup(uint32(sync)) == nil {
		return invalidValue("%#x is not a sync object", sync)
	}
	return nil
}

// FenceSync returns a fence that follows all earlier commands.
func (c *Context) FenceSync(condition Enum, flags uint32) (uintptr, error) {
	if condition != enum.SYNC_GPU_COMMANDS_COMPLETE {
		return 0, badEnum("condition", condition)
	}
	if flags != 0 {
		return 0, invalidValue("flags is %#x; it must be 0", flags)
	}
	c.FlushSurfaces()
	name := c.shared.syncs.Reserve(1)
	c.shared.syncs.Replace(name, &fence{})
	return uintptr(name), nil
}

// IsSync reports whether sync is a sync object.
func (c *Context) IsSync(sync uintptr) (bool, error) { return c.checkSync(sync) == nil, nil }

// DeleteSync deletes a sync object, and ignores 0.
func (c *Context) DeleteSync(sync uintptr) error {
	if sync == 0 {
		return nil
	}
	err := c.checkSync(sync)
	if err == nil {
		c.shared.syncs.Remove(uint32(sync))
	}
	return err
}

// ClientWaitSync makes the program wait for a fence.
func (c *Context) ClientWaitSync(sync uintptr, flags uint32, _ uint64) (Enum, error) {
	if err := c.checkSync(sync); err != nil {
		return enum.WAIT_FAILED, err
	}
	if flags&^enum.SYNC_FLUSH_COMMANDS_BIT != 0 {
		return enum.WAIT_FAILED, invalidValue("flags is %#x; only GL_SYNC_FLUSH_COMMANDS_BIT is allowed", flags)
	}
	return enum.ALREADY_SIGNALED, nil
}

// WaitSync makes later commands wait for a fence.
func (c *Context) WaitSync(sync uintptr, flags uint32, timeout uint64) error {
	if flags != 0 || timeout != enum.TIMEOUT_IGNORED {
		return invalidValue("flags must be 0, and timeout GL_TIMEOUT_IGNORED")
	}
	return c.checkSync(sync)
}

var fenceProperties = map[Enum]Enum{
	enum.OBJECT_TYPE:    enum.SYNC_FENCE,
	enum.SYNC_CONDITION: enum.SYNC_GPU_COMMANDS_COMPLETE,
	enum.SYNC_STATUS:    enum.SIGNALED,
	enum.SYNC_FLAGS:     0,
}

// GetSync returns a property of a sync object.
func (c *Context) GetSync(sync uintptr, pname Enum, count int32, length, values Output) error {
	if err := c.checkSync(sync); err != nil {
		return err
	}
	value, ok := fenceProperties[pname]
	if !ok {
		return badEnum("pname", pname)
	}
	if count < 0 {
		return negative("count", int(count))
	}
	if count > 0 {
		values.Enums(value)
	}
	length.Ints(min(int(count), 1))
	return nil
}

func init() { addVariables([]stateVariable{{enum.MAX_SERVER_WAIT_TIMEOUT, constant(0)}}) }
