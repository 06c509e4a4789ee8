package gl

import (
	"glint/core/api"
	"glint/core/mem"
	"glint/core/object"
)

// genNames is the body of a glGen command: it writes n unused names, which become used.
func genNames[T any](t *object.Names[T], n int32, names Pointer) error {
	list, err := nameList(n, names)
	for i := range list {
		list[i] = t.Reserve(1)
	}
	return err
}

// deleteNames is the body of a glDelete command: it makes n names unused, and calls release for each
// object that had one.
func deleteNames[T any](t *object.Names[T], n int32, names Pointer, release func(*T)) error {
	list, err := nameList(n, names)
	for _, name := range list {
		if o := t.Remove(name); o != nil {
			release(o)
		}
	}
	return err
}

// checkGenerated checks that a name other than 0 is one from a glGen command, if the profile demands that.
func checkGenerated[T any](c *Context, t *object.Names[T], name uint32, command string) error {
	if name == 0 || c.profile.Has(api.UngeneratedNames) {
		return nil
	}
	if _, generated := t.Find(name); !generated {
		return invalidOperation("%d is not a name from %s", name, command)
	}
	return nil
}

// nameList returns the array of n names that a command points to.
func nameList(n int32, names Pointer) ([]uint32, error) {
	if n < 0 {
		return nil, negative("n", int(n))
	}
	if names == 0 {
		return nil, nil
	}
	return mem.Slice[uint32](uintptr(names), int(n)), nil
}
