package legacy

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/shader"
)

// A RasterPosition is where pixel rectangles and bitmaps go, with the data of their fragments (GL 2.1, 2.13).
type RasterPosition struct {
	Valid    bool
	Window   fixed.Vec4 // with the clip coordinate w
	Varyings [shader.MaxSlots]fixed.Vec4
}

// WindowPosition returns a vertex's window coordinates, with its clip coordinate w.
func WindowPosition(v *geometry.CapturedVertex) fixed.Vec4 {
	return fixed.Vec4{v.Window[0], v.Window[1], v.Window[2], v.ClipW}
}

// SetVertex moves the raster position to a transformed vertex, whose fog coordinate has some source.
func (r *RasterPosition) SetVertex(v *geometry.CapturedVertex, fog fixed.FogSource) {
	*r = RasterPosition{true, WindowPosition(v), v.Varyings}
	if fog == fixed.FogDepth { // The coordinate is the eye's z, which is negative in front of the eye.
		distance := &r.Varyings[shader.FogCoord][0]
		*distance = max(*distance, -*distance)
	}
}

// SetWindow moves the raster position to window coordinates, and gives it the current values as they are.
func (r *RasterPosition) SetWindow(x, y, z float32, s *drawstate.State, clampColors bool) {
	depth := s.Viewport.Near + float64(float64(drawstate.Saturate(z))*(s.Viewport.Far-s.Viewport.Near))
	*r = RasterPosition{Valid: true, Window: fixed.Vec4{x, y, float32(depth), 1}}
	primary, secondary := s.Current[fixed.Color], s.Current[fixed.SecondaryColor]
	if clampColors {
		primary, secondary = drawstate.SaturateColor(primary), drawstate.SaturateColor(secondary)
	}
	r.Varyings[shader.Color0], r.Varyings[shader.Color1] = primary, secondary
	if s.Fog.Source == enum.FOG_COORD {
		r.Varyings[shader.FogCoord] = s.Current[fixed.FogCoord]
	}
	copy(r.Varyings[shader.TexCoord0:][:fixed.MaxUnits], s.Current[fixed.TexCoord0:])
}
