package drawstate

import (
	"image"
	"math"

	"glint/core/geometry"
)

// A Box is a rectangle in window coordinates.
type Box struct{ X, Y, Width, Height int32 }

// Rect returns the box's pixels, as far as 32-bit coordinates reach.
func (b Box) Rect() image.Rectangle {
	end := func(start, size int32) int { return int(min(int64(start)+int64(size), math.MaxInt32)) }
	return image.Rect(int(b.X), int(b.Y), end(b.X, b.Width), end(b.Y, b.Height))
}

// Viewport maps normalised device coordinates to the window (GL 2.1, 2.11.1).
type Viewport struct {
	Box       Box
	Near, Far float64
}

// Scissor confines drawing to a rectangle (GL 2.1, 4.1.2).
type Scissor struct {
	Enabled bool
	Box     Box
}

// Rect returns the pixels that pass the scissor test.
func (s *Scissor) Rect() image.Rectangle {
	all := image.Rect(0, 0, geometry.MaxSize, geometry.MaxSize)
	if s.Enabled {
		return s.Box.Rect().Intersect(all)
	}
	return all
}
