// Package egl is the EGL binding (EGL 1.5), for OpenGL and OpenGL ES. Each exported function is the entry
// point of that name after "egl". It may import x11, winsys, capi and core.
package egl

import (
	"sync"

	"glint/capi"
	"glint/capi/winsys"
	"glint/core/mem"
)

// threadState is what EGL keeps for each thread, besides its context. It is in C's thread-local storage,
// where the early answers of scripts/generate use it before the runtime starts.
type threadState struct {
	status status
	api    int32

	label, objectLabel uintptr // KHR_debug: of the thread, and of the object that its present call is about
}

// initialAPI is what a thread has bound at first (EGL 1.5, 3.7).
const initialAPI = openGLESAPI

func stateOf(t *capi.Thread) *threadState { return mem.At[threadState](t.Local) }

// mu guards the displays, and all that they hold. Package x11 gives the order of locks.
var mu sync.Mutex

// call runs f under the lock, keeps its status for GetError, and reports whether that is success.
func call(t *capi.Thread, f func() status) bool {
	mu.Lock()
	defer mu.Unlock()
	stateOf(t).objectLabel = 0
	result := f()
	stateOf(t).status = result
	if result != success {
		reportFailure(t, result)
	}
	return result == success
}

// setStatus ends a call that needs no lock, and reports whether it succeeded.
func setStatus(t *capi.Thread, result status) bool {
	if result != success {
		return call(t, func() status { return result })
	}
	stateOf(t).status = success
	return true
}

// GetError returns the status of the thread's last call (EGL 1.5, 3.1).
func GetError(t *capi.Thread) int32 {
	state := stateOf(t)
	result := state.status
	state.status = success
	return int32(result)
}

const offeredAPIs = "OpenGL and OpenGL ES"

// BindAPI selects the API of the contexts that the thread creates (EGL 1.5, 3.7). For all else
// the two are one: a thread has one current context, of either.
func BindAPI(t *capi.Thread, api int32) bool {
	return call(t, func() status {
		if api == openVGAPI {
			winsys.RefusedAPI.Report("OpenVG", offeredAPIs)
		}
		if api != openGLAPI && api != openGLESAPI {
			return badParameter
		}
		stateOf(t).api = api
		return success
	})
}

// QueryAPI returns what BindAPI selected (EGL 1.5, 3.7).
func QueryAPI(t *capi.Thread) int32 {
	stateOf(t).status = success
	return stateOf(t).api
}

// ReleaseThread returns the thread to its initial state (EGL 1.5, 3.12).
func ReleaseThread(t *capi.Thread) bool {
	releaseCurrent(t)
	*stateOf(t) = threadState{status: success, api: initialAPI}
	return true
}
