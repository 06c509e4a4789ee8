package egl

import (
	"glint/capi"
	"glint/capi/winsys"
	"glint/core/scene"
)

// The attributes of sync objects, and their values.
const (
	priorCommandsComplete = 0x30F0
	syncStatus            = 0x30F1
	signaled              = 0x30F2
	unsignaled            = 0x30F3
	timeoutExpired        = 0x30F5
	conditionSatisfied    = 0x30F6
	syncType              = 0x30F7
	syncCondition         = 0x30F8
	syncFence             = 0x30F9
)

// A fence is an EGLSync.
type fence struct {
	scene.Fence
	label uintptr
}

// CreateSync creates a fence behind the thread's commands (EGL 1.5, 3.8.1).
func CreateSync(t *capi.Thread, dpy uintptr, typ int32, list uintptr) uintptr {
	return createSync(t, dpy, typ, badParameter, winsys.ReadAttributes[int](list, none))
}

// CreateSyncKHR is CreateSync with 32-bit attributes, and another error for an unknown type (KHR_fence_sync).
func CreateSyncKHR(t *capi.Thread, dpy uintptr, typ int32, list uintptr) uintptr {
	return createSync(t, dpy, typ, badAttribute, winsys.ReadAttributes[int32](list, none))
}

func createSync(t *capi.Thread, dpy uintptr, typ int32, badType status, asked winsys.Attributes) (handle uintptr) {
	c, f := current(t), &fence{}
	if c != nil {
		f.Fence = c.GL.Fence() // before the lock is taken, since showing a front buffer waits for the drawing
	}
	onDisplay(t, dpy, func(d *display) status {
		switch {
		case typ != syncFence:
			return badType
		case len(asked) > 0:
			return badAttribute
		case c == nil || c.display != d:
			return badMatch
		}
		handle = d.fences.Add(f)
		return success
	})
	return handle
}

// onFence runs a call on a valid fence.
func onFence(t *capi.Thread, dpy, handle uintptr, f func(d *display) status) bool {
	return onDisplay(t, dpy, func(d *display) status {
		if d.fences.Find(handle) == nil {
			return badParameter
		}
		stateOf(t).objectLabel = d.fences.Find(handle).label
		return f(d)
	})
}

// DestroySync destroys a fence (EGL 1.5, 3.8.1.5).
func DestroySync(t *capi.Thread, dpy, handle uintptr) bool {
	return onFence(t, dpy, handle, func(d *display) status {
		d.fences.Remove(handle)
		return success
	})
}

// ClientWaitSync makes the thread wait for a fence, for at most some nanoseconds (EGL 1.5, 3.8.1.3).
// The fence has been flushed, so the flags never matter.
func ClientWaitSync(t *capi.Thread, dpy, handle uintptr, _ int32, timeout uintptr) int32 {
	var f *fence
	found := onFence(t, dpy, handle, func(d *display) status {
		f = d.fences.Find(handle)
		return success
	})
	switch {
	case !found:
		return 0
	case f.Done() || timeout != 0 && scene.AwaitFence(f.Fence, scene.Nanoseconds(uint64(timeout))):
		return conditionSatisfied
	}
	return timeoutExpired
}

// WaitSync makes the thread's context wait for a fence (EGL 1.5, 3.8.1.3).
func WaitSync(t *capi.Thread, dpy, handle uintptr, flags int32) bool {
	return onFence(t, dpy, handle, func(*display) status {
		switch {
		case current(t) == nil:
			return badMatch
		case flags != 0:
			return badParameter
		}
		return success
	})
}

// GetSyncAttrib returns an attribute of a fence (EGL 1.5, 3.8.1.4).
func GetSyncAttrib(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return getSyncAttrib[int](t, dpy, handle, name, out)
}

// GetSyncAttribKHR is GetSyncAttrib with a 32-bit result (KHR_fence_sync).
func GetSyncAttribKHR(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return getSyncAttrib[int32](t, dpy, handle, name, out)
}

func getSyncAttrib[T int32 | int](t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return onFence(t, dpy, handle, func(d *display) status {
		state := int32(unsignaled)
		if d.fences.Find(handle).Done() {
			state = signaled
		}
		return storeAttribute[T](winsys.Attributes{syncType: syncFence, syncStatus: state, syncCondition: priorCommandsComplete}, name, out)
	})
}

// DestroySyncKHR is DestroySync (KHR_fence_sync).
func DestroySyncKHR(t *capi.Thread, dpy, handle uintptr) bool { return DestroySync(t, dpy, handle) }

// ClientWaitSyncKHR is ClientWaitSync (KHR_fence_sync).
func ClientWaitSyncKHR(t *capi.Thread, dpy, handle uintptr, flags int32, timeout uintptr) int32 {
	return ClientWaitSync(t, dpy, handle, flags, timeout)
}

// WaitSyncKHR is WaitSync (KHR_wait_sync).
func WaitSyncKHR(t *capi.Thread, dpy, handle uintptr, flags int32) bool {
	return WaitSync(t, dpy, handle, flags)
}
