// Package x11 puts Glint's pictures on an X server. It may import capi and the packages under core.
//
// The X libraries are opened at run time, so Glint links to libc alone. Xlib describes the display.
// Requests go through the XCB connection beneath it: there, a failure comes back to its sender and
// never reaches the program's error handler, and a reply can be collected long after its request.
package x11

import (
	"sync"

	"github.com/ebitengine/purego"

	"glint/core/report"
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
	xListPixmapFormats, xImageByteOrder, xQueryExtension, xAddExtension, xeSetCloseDisplay  function
	xNoOp, xNextRequest, xFree, xDefaultError, xGetXCBConnection                            function

	xErrorFunction function // the address of the variable that XSetErrorHandler sets

	xcbSendRequest, xcbSendRequestWithFDs, xcbWaitForReply, xcbRequestCheck, xcbDiscardReply function
	xcbPollForReply, xcbFlush, xcbGenerateID, xcbMaximumRequestLength, xcbFileDescriptor     function
)

// load opens the libraries, and reports whether they are all there.
var load = sync.OnceValue(func() bool {
	return open("libX11.so.6", map[string]*function{
		"XOpenDisplay":       &xOpenDisplay,
		"XDefaultScreen":     &xDefaultScreen,
		"XScreenCount":       &xScreenCount,
		"XRootWindow":        &xRootWindow,
		"XDefaultVisual":     &xDefaultVisual,
		"XGetVisualInfo":     &xGetVisualInfo,
		"XListPixmapFormats": &xListPixmapFormats,
		"XImageByteOrder":    &xImageByteOrder,
		"XQueryExtension":    &xQueryExtension,
		"XAddExtension":      &xAddExtension,
		"XESetCloseDisplay":  &xeSetCloseDisplay,
		"XNoOp":              &xNoOp,
		"XNextRequest":       &xNextRequest,
		"XFree":              &xFree,
		"_XDefaultError":     &xDefaultError,
		"_XErrorFunction":    &xErrorFunction,
	}) && open("libX11-xcb.so.1", map[string]*function{
		"XGetXCBConnection": &xGetXCBConnection,
	}) && open("libxcb.so.1", map[string]*function{
		"xcb_send_request":               &xcbSendRequest,
		"xcb_send_request_with_fds":      &xcbSendRequestWithFDs,
		"xcb_wait_for_reply":             &xcbWaitForReply,
		"xcb_poll_for_reply":             &xcbPollForReply,
		"xcb_request_check":              &xcbRequestCheck,
		"xcb_discard_reply":              &xcbDiscardReply,
		"xcb_flush":                      &xcbFlush,
		"xcb_generate_id":                &xcbGenerateID,
		"xcb_get_maximum_request_length": &xcbMaximumRequestLength,
		"xcb_get_file_descriptor":        &xcbFileDescriptor,
	})
})

func open(name string, symbols map[string]*function) bool {
	library, err := purego.Dlopen(name, purego.RTLD_LAZY|purego.RTLD_LOCAL)
	for symbol, f := range symbols {
		if err != nil {
			break
		}
		var addr uintptr
		addr, err = purego.Dlsym(library, symbol)
		*f = function(addr)
	}
	if err != nil {
		report.Warn("X windows need %s: %v", name, err)
	}
	return err == nil
}
