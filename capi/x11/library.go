// Package x11 puts Glint's pictures on an X server. It may import capi and the packages under core.
//
// The X libraries are opened at run time, so Glint links to libc alone. Xlib describes the display.
// Requests go through the XCB connection beneath it: there, a failure comes back to its sender and
// never reaches the program's error handler, and a reply can be collected long after its request.
//
// # The order of locks
//
//  1. Xlib's lock of one display (XLockDisplay, here Display.Lock), which the program may hold already
//  2. the lock of GLX or of EGL
//  3. the lock of a context, of a surface, or of the table of displays
//  4. the lock of a connection
//  5. XCB's own
//
// A thread may skip a lock, but may not go back for it. Every request needs the first, even one made through XCB: that
// asks Xlib for the socket, and waits for Xlib's lock while it keeps all other senders out. Waiting for a reply
// does not need it. Glint never holds the locks of two displays, so under the lock of GLX or EGL it calls no method of a
// surface that may be another display's, other than Retain and InUse.
package x11

import (
	"sync"

	"github.com/ebitengine/purego"

	"glint/capi/native"
)

// A function is the address of a C function whose arguments and result are integers or pointers.
type function uintptr

//go:uintptrescapes
func (f function) call(args ...uintptr) uintptr {
	result, _, _ := purego.SyscallN(uintptr(f), args...)
	return result
}

var (
	xOpenDisplay, xDefaultScreen, xScreenCount, xRootWindow, xDefaultVisual, xGetVisualInfo function
	xListPixmapFormats, xImageByteOrder, xAddExtension                                      function
	xNoOp, xNextRequest, xFree, xDefaultError, xLockDisplay, xUnlockDisplay, xAllocID       function

	xErrorFunction function // the address of the variable that XSetErrorHandler sets

	xcbSendRequest, xcbSendRequestWithFDs, xcbWaitForReply, xcbRequestCheck, xcbDiscardReply          function
	xcbGetSetup, xcbPollForReply, xcbFlush, xcbGenerateID, xcbMaximumRequestLength, xcbFileDescriptor function
)

// load opens the libraries, and reports whether they are there. A program with a Display has loaded both, so that
// takes no descriptor.
var load = sync.OnceValue(func() bool {
	return native.Open("X", "libX11.so.6", map[string]*function{
		"XOpenDisplay":       &xOpenDisplay,
		"XDefaultScreen":     &xDefaultScreen,
		"XScreenCount":       &xScreenCount,
		"XRootWindow":        &xRootWindow,
		"XDefaultVisual":     &xDefaultVisual,
		"XGetVisualInfo":     &xGetVisualInfo,
		"XListPixmapFormats": &xListPixmapFormats,
		"XImageByteOrder":    &xImageByteOrder,
		"XAddExtension":      &xAddExtension,
		"XLockDisplay":       &xLockDisplay,
		"XUnlockDisplay":     &xUnlockDisplay,
		"_XAllocID":          &xAllocID,
		"XNoOp":              &xNoOp,
		"XNextRequest":       &xNextRequest,
		"XFree":              &xFree,
		"_XDefaultError":     &xDefaultError,
		"_XErrorFunction":    &xErrorFunction,
	}) && native.Open("X", "libxcb.so.1", map[string]*function{
		"xcb_send_request":               &xcbSendRequest,
		"xcb_send_request_with_fds":      &xcbSendRequestWithFDs,
		"xcb_wait_for_reply":             &xcbWaitForReply,
		"xcb_poll_for_reply":             &xcbPollForReply,
		"xcb_request_check":              &xcbRequestCheck,
		"xcb_discard_reply":              &xcbDiscardReply,
		"xcb_get_setup":                  &xcbGetSetup,
		"xcb_flush":                      &xcbFlush,
		"xcb_generate_id":                &xcbGenerateID,
		"xcb_get_maximum_request_length": &xcbMaximumRequestLength,
		"xcb_get_file_descriptor":        &xcbFileDescriptor,
	})
})
