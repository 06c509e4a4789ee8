package surface

import (
	"image"

	"glint/core/pixel"
)

// A Drawable is the window system's side of a surface: the window, pixmap or memory in which its front
// buffer is seen. A surface makes one call at a time.
type Drawable interface {
	// Size waits until the image last shown may be written again, and returns the newest size known.
	Size() image.Point
	// Poll asks the window system for the size.
	Poll()
	// NewImage returns a colour buffer that is padded as pixel.NewImage pads, and can be shown.
	NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error)
	// FreeImage frees what NewImage returned.
	FreeImage(m *pixel.Image)
	// Show starts to copy an image to the drawable.
	Show(m *pixel.Image)
	// Fetch copies what the drawable holds, as far as that is known, into an image.
	Fetch(m *pixel.Image)
	// Close is the last call.
	Close()
}
