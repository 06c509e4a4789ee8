package winsys

import (
	"image"

	"glint/core/pixel"
)

// PlainDrawable is the part of a surface.Drawable that needs no server: its images are ordinary memory, and
// it can tell its size without asking first.
type PlainDrawable struct{}

// NewImage allocates a colour buffer.
func (PlainDrawable) NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error) {
	return pixel.NewImage(size.X, size.Y, 1, layout)
}

// FreeImage frees what NewImage returned.
func (PlainDrawable) FreeImage(m *pixel.Image) { m.Release() }

// Poll has nobody to ask.
func (PlainDrawable) Poll() {}

// Close has nothing to free.
func (PlainDrawable) Close() {}
