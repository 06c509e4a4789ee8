package x11

import (
	"errors"

	"glint/core/surface"
)

// The ways in which making a surface fails.
var (
	ErrNoDrawable = errors.New("there is no such window or pixmap")
	ErrMismatch   = errors.New("the drawable's screen or pixels are not the config's")
)

// WindowSurface returns a surface for a window whose visual has the pixels of the given kind. The colour
// buffer gains alpha if the window's depth needs that.
func (d *Display) WindowSurface(window ID, screen *Screen, kind *VisualKind, config surface.Config) (*surface.Surface, error) {
	visual, isWindow := d.WindowVisual(window)
	geometry, exists := d.Geometry(window)
	if !isWindow || !exists {
		return nil, ErrNoDrawable
	}
	own := screen.kindOf(visual)
	if own == nil || own.Layout != kind.Layout {
		return nil, ErrMismatch
	}
	config.Color = own.fit(config.Color)
	return surface.New(config, d.newDrawable(window, geometry)), nil
}

// PixmapGeometry describes a pixmap, which must have the depth of the kind of visual, or of its whole pixels.
func (d *Display) PixmapGeometry(pixmap ID, screen *Screen, kind *VisualKind) (Geometry, error) {
	_, isWindow := d.WindowVisual(pixmap)
	geometry, exists := d.Geometry(pixmap)
	switch {
	case isWindow || !exists:
		return geometry, ErrNoDrawable
	case geometry.Root != screen.Root || geometry.Depth != kind.Depth && geometry.Depth != 8*int32(kind.Layout.Size):
		return geometry, ErrMismatch
	}
	return geometry, nil
}

// PixmapSurface returns a surface whose front buffer is a pixmap.
func (d *Display) PixmapSurface(pixmap ID, screen *Screen, kind *VisualKind, config surface.Config) (*surface.Surface, error) {
	geometry, err := d.PixmapGeometry(pixmap, screen, kind)
	if err != nil {
		return nil, err
	}
	return surface.New(config, d.newDrawable(pixmap, geometry)), nil
}
