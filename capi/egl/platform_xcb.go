package egl

import (
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/mem"
)

// xcbScreenNumber is the attribute of a display that chooses a screen of an XCB connection.
const xcbScreenNumber = 0x31DE

// An xcbScreen is the windowSystem of EXT_platform_xcb.
type xcbScreen struct{ xScreen }

// xcbScreenOf returns a screen of an XCB connection, or for null of the server that DISPLAY names. It removes the
// attributes that it knows.
func xcbScreenOf(native uintptr, asked winsys.Attributes) (windowSystem, status) {
	if native == 0 {
		s, result := x11ScreenOf(x11.Default(), asked, xcbScreenNumber)
		return xcbScreen{s}, result
	}
	x := x11.FindXCB(native, int(asked[xcbScreenNumber]))
	if x == nil {
		return nil, badParameter
	}
	s, result := x11ScreenOf(x, asked, xcbScreenNumber)
	return xcbScreen{s}, result
}

// XCB has no hook for the end of a connection. So a display uses the program's only while it is initialised.
func (s xcbScreen) initialize() bool {
	if s.isBare() {
		s.x.Resume()
	}
	return s.xScreen.initialize()
}

func (s xcbScreen) terminate() {
	if s.isBare() {
		s.x.Suspend()
	}
}

func (s xcbScreen) isBare() bool { return s.x != nil && s.x.Addr == 0 }

// nativeAt reads an xcb_window_t or xcb_pixmap_t, which is narrower than Xlib's.
func (xcbScreen) nativeAt(pointer uintptr) uintptr { return uintptr(*mem.At[uint32](pointer)) }
