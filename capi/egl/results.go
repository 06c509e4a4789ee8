package egl

import (
	"glint/capi/winsys"
	"glint/core/mem"
)

// storeAttribute answers a query from a table.
func storeAttribute[T int32 | int](attributes winsys.Attributes, name int32, out uintptr) status {
	value, known := attributes[name]
	switch {
	case !known:
		return badAttribute
	case out == 0:
		return badParameter
	}
	winsys.Store(out, T(value))
	return success
}

// storeList returns handles in the way of eglGetConfigs: with a null array, only their number.
func storeList(handles []uintptr, array uintptr, room int32, countOut uintptr) status {
	if countOut == 0 {
		return badParameter
	}
	count := len(handles)
	if array != 0 {
		count = copy(mem.Slice[uintptr](array, max(0, min(count, int(room)))), handles)
	}
	winsys.Store(countOut, int32(count))
	return success
}
