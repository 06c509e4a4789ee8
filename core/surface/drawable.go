package surface

import (
	"image"

	"glint/core/pixel"
)

// A Drawable is the window system's side of a surface: the window, pixmap or memory in which its front
// buffer is seen. A surface makes one call at a time.
type Drawable interface {
	// Size returns the newest size known, once the last Poll or Show has learnt it.
	Size() image.Point
	// Poll asks the window system for the size.
	Poll()
	// NewImage returns a colour buffer that is padded as pixel.NewImage pads, and can be shown.
	NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error)
	// FreeImage frees what NewImage returned.
	FreeImage(m *pixel.Image)
	// Show copies an image to the drawable, and asks for the size as Poll does.
	Show(m *pixel.Image)
	// Fetch copies what the drawable holds, as far as that is known, into an image.
	Fetch(m *pixel.Image)
	// Close is the last call.
	Close()
}

// A LockingDrawable is a Drawable whose window system has a lock that the program may hold while it calls Glint.
// A surface therefore takes that lock before its own. It holds it for every call that may send something to the
// window system, which are all but Size and those by which a SharingDrawable waits.
type LockingDrawable interface {
	Drawable
	// Lock may be called by a thread that has the lock already.
	Lock()
	Unlock()
}

// A LatchingDrawable is a Drawable whose size the program sets, and which must not change in the middle of a frame.
type LatchingDrawable interface {
	Drawable
	// Latch says that a frame is being drawn at a size, which Size returns until the next Show.
	Latch(size image.Point)
}

// A SharingDrawable is a Drawable whose window system may go on reading an image after Show has returned,
// because the two share the image's memory.
type SharingDrawable interface {
	Drawable
	// NewSharedImage is NewImage, but reports failure where that would fall back on private memory.
	NewSharedImage(size image.Point, layout pixel.Layout) (pixel.Image, bool)
	// Reading reports, without waiting, whether the window system may still be reading an image.
	Reading(m *pixel.Image) bool
	// Await returns when an image may be written again.
	Await(m *pixel.Image)
	// AwaitAll returns when the window system has read every image.
	AwaitAll()
}
