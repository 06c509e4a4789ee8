package fragment

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
	"glint/core/pixel"
)

// pictureUniforms say which pixel of a picture lies under a fragment.
type pictureUniforms struct {
	addr        uintptr
	rowStride   int32
	origin      [2]float32
	inverseZoom [2]float32
	last        [2]int32
}

// PictureUniforms returns those for an image whose first pixel has its corner at an origin in the window.
func PictureUniforms(arena *mem.Arena, shaderUniforms uintptr, m *pixel.Image, origin, zoom [2]float64) *Uniforms {
	u := mem.New[pictureUniforms](arena)
	*u = pictureUniforms{
		addr:        m.Addr,
		rowStride:   int32(m.RowStride),
		origin:      [2]float32{float32(origin[0]), float32(origin[1])},
		inverseZoom: [2]float32{float32(1 / zoom[0]), float32(1 / zoom[1])},
		last:        [2]int32{int32(m.Width - 1), int32(m.Height - 1)},
	}
	if m.RowStride < 0 { // offsets are unsigned, so they count from the top row
		u.addr, u.rowStride = m.At(0, m.Height-1, 0), -u.rowStride
		u.origin[1], u.inverseZoom[1] = float32(origin[1]+float64(zoom[1]*float64(m.Height))), -u.inverseZoom[1]
	}
	all := NewUniforms(arena)
	all.shader, all.picture = shaderUniforms, mem.Addr(u)
	return all
}

// picturePixel returns the words of the picture's pixel under each fragment.
func (s *fragmentBlock) picturePixel() pixel.Words {
	layout, center := s.pictureLayout, s.windowCenter()
	u := s.uniforms().Pointer(unsafe.Offsetof(Uniforms{}.picture))
	var fields pictureUniforms
	var at [2]ir.Int
	for i := range uintptr(2) {
		index := center[i].Sub(u.Float(unsafe.Offsetof(fields.origin) + 4*i)).Mul(u.Float(unsafe.Offsetof(fields.inverseZoom) + 4*i))
		at[i] = index.TruncToInt().Clamp(u.Builder().Int(0), u.Int(unsafe.Offsetof(fields.last)+4*i))
	}
	offset := at[1].Mul(u.Int(unsafe.Offsetof(fields.rowStride))).Add(at[0].Times(int(layout.Size)))
	return layout.Gather(u.Pointer(unsafe.Offsetof(fields.addr)), offset)
}
