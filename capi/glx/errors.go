package glx

import (
	"glint/capi"
	"glint/capi/x11"
)

// An errorCode is an X error's number. GLX's own are counted from glxErrors.
type errorCode int

// GLX's errors (GLX 1.4, 3.1).
const (
	glxErrors errorCode = 256

	errBadContext      = glxErrors + 0
	errBadContextState = glxErrors + 1
	errBadDrawable     = glxErrors + 2
	errBadPixmap       = glxErrors + 3
	errBadFBConfig     = glxErrors + 9
	errBadPbuffer      = glxErrors + 10
	errBadWindow       = glxErrors + 12
	errBadProfile      = glxErrors + 13
)

// A failure is an X error with the ID or value that caused it. The zero failure is success.
type failure struct {
	code     errorCode
	resource x11.ID
}

var ok failure

func (f failure) failed() bool { return f.code != 0 }

// request runs f under the lock, sends its failure to the program's error handler, and reports whether
// all went well.
func request(t *capi.Thread, dpy uintptr, opcode uint8, f func(d *display) failure) bool {
	return query(dpy, func(d *display) bool {
		result := f(d)
		if !result.failed() {
			return true
		}
		code := uint8(result.code)
		if result.code >= glxErrors {
			code += d.codes.FirstError
		}
		d.Raise(t, code, d.codes.Opcode, opcode, result.resource)
		return false
	})
}
