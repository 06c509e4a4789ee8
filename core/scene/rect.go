package scene

import (
	"image"
	"math"
	"sync"
	"unsafe"

	"glint/core/enum"
	"glint/core/ir"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/shader"
)

// A Picture is an image drawn as fragments, by glDrawPixels, glCopyPixels or glBitmap (GL 2.1, 3.6.4
// and 3.7). What the image does not supply is the same for every fragment.
type Picture struct {
	Image        pixel.Image // must not change while its Block is Shared or, with none, until Finish
	Kind         PictureKind
	X, Y         float64 // the corner of its first pixel, in window coordinates
	ZoomX, ZoomY float64
	Z            float32
	Varyings     [MaxSlots][4]float32
}

// pictureUniforms say which pixel of a picture lies under a fragment.
type pictureUniforms struct {
	addr        uintptr
	rowStride   int32
	origin      [2]float32
	inverseZoom [2]float32
	last        [2]int32
}

// A rectangle is fragments that need no geometry.
type rectangle struct {
	brush  brush
	vertex uintptr
}

func (b *batch) addRect(r *rectangle) {
	v := mem.At[vertex](r.vertex)
	b.brush, b.provoking = r.brush, v
	b.addBox(v, v, v)
}

// DrawPicture queues a picture. It does not use the state's vertex shader.
func (s *Scene) DrawPicture(state *State, p *Picture) {
	span := func(origin, zoom float64, n int) (lo, hi int) {
		from, to := origin, origin+float64(zoom*float64(n))
		first := func(x float64) int { return int(snap(math.Ceil(x-0.5)) / subpixels) }
		return first(min(from, to)), first(max(from, to))
	}
	var box image.Rectangle
	box.Min.X, box.Max.X = span(p.X, p.ZoomX, p.Image.Width)
	box.Min.Y, box.Max.Y = span(p.Y, p.ZoomY, p.Image.Height)
	if box = box.Intersect(state.Primitives.Scissor); !s.admit(box) {
		return
	}
	s.refresh(state)
	if p.Image.Block != nil {
		s.hold(p.Image.Block)
	}
	u := mem.New[pictureUniforms](&s.arena)
	*u = pictureUniforms{
		p.Image.Addr, int32(p.Image.RowStride), [2]float32{float32(p.X), float32(p.Y)},
		[2]float32{float32(1 / p.ZoomX), float32(1 / p.ZoomY)}, [2]int32{int32(p.Image.Width - 1), int32(p.Image.Height - 1)},
	}
	if p.Image.RowStride < 0 { // offsets are unsigned, so they count from the top row
		u.addr, u.rowStride = p.Image.At(0, p.Image.Height-1, 0), -u.rowStride
		u.origin[1], u.inverseZoom[1] = float32(p.Y+float64(p.ZoomY*float64(p.Image.Height))), -u.inverseZoom[1]
	}
	key := fragmentKey{
		shader: state.FragmentShader, format: s.format, ops: state.Ops, shape: rectShape,
		counts: state.Values.Counter != nil, picture: p.Kind, pictureLayout: p.Image.Layout, multisample: s.derived.rules.Multisample,
	}
	values := state.Values
	if p.Kind >= StencilPicture {
		key.shader, key.counts, values.Counter = clearShader(), false, nil
		key.ops = overwrite([4]bool{}, p.Kind == DepthStencilPicture, true)
	}
	s.queueRect(box, key, &values, passUniforms{shader: s.derived.fragmentUniforms, picture: mem.Addr(u)}, p.Z, &p.Varyings)
}

// A Clear sets the pixels in a rectangle (GL 2.1, 4.2.3). It leaves alone what its masks leave out.
type Clear struct {
	Rect        image.Rectangle
	Color       [4]float32
	ColorMask   [4]bool
	Depth       float32
	DepthMask   bool
	Stencil     uint32
	StencilMask uint32
}

var clearShader = sync.OnceValue(func() *FragmentShader {
	return shader.NewFragmentShader("clear", func(f *Fragment) { f.Colors[0] = f.Color(Color0) })
})

// Clear queues a clear. Each tile does its part when its turn comes, while it is in the cache anyway.
func (s *Scene) Clear(c *Clear) {
	if !s.admit(c.Rect) {
		return
	}
	key := fragmentKey{shader: clearShader(), format: s.format, shape: rectShape}
	key.ops = overwrite(c.ColorMask, c.DepthMask, c.StencilMask != 0)
	stencil := StencilValues{Ref: c.Stencil, WriteMask: c.StencilMask}
	varyings := [MaxSlots][4]float32{Color0: c.Color}
	s.queueRect(c.Rect, key, &Values{Stencil: [2]StencilValues{stencil, stencil}}, passUniforms{}, c.Depth, &varyings)
}

// overwrite returns the operations that write to some buffers without any test.
func overwrite(color [4]bool, depth, stencil bool) Ops {
	ops := Ops{ColorMask: color}
	if depth {
		ops.DepthFunc, ops.DepthMask = enum.ALWAYS, true
	}
	if stencil {
		replace := StencilOps{Func: enum.ALWAYS, Fail: enum.KEEP, DepthFail: enum.KEEP, Pass: enum.REPLACE}
		ops.Stencil = [2]StencilOps{replace, replace}
	}
	return ops
}

func (s *Scene) queueRect(box image.Rectangle, key fragmentKey, values *Values, u passUniforms, z float32, varyings *[MaxSlots][4]float32) {
	v := mem.At[vertex](s.arena.Alloc(int(key.shader.Inputs.Offset(MaxSlots, 0))))
	*v = vertex{place: place{z: z, q: 1}}
	key.shader.Inputs.Each(func(slot Slot, component int, offset uintptr) { *v.float(offset) = varyings[slot][component] })
	box = box.Intersect(s.bounds())
	key.wholeBlocks = (box.Min.X|box.Max.X)%pixel.BlockWidth == 0 && (box.Min.Y|box.Max.Y)%pixel.BlockHeight == 0
	r := mem.New[rectangle](&s.arena)
	kernel := s.kernelOf(key)
	*r = rectangle{brushWithin(box), mem.Addr(v)}
	r.brush.pass, r.brush.style = s.addPass(kernel, values, u), kernel.opacity.style()
	s.open.addSegment(&segment{rect: r})
	s.rotate()
}

// picturePixel returns the words of the picture's pixel under each fragment.
func picturePixel(layout pixel.Layout, u ir.Scalar, center [2]ir.Float) pixel.Words {
	var fields pictureUniforms
	var at [2]ir.Int
	for i := range uintptr(2) {
		index := center[i].Sub(u.Float(unsafe.Offsetof(fields.origin) + 4*i)).Mul(u.Float(unsafe.Offsetof(fields.inverseZoom) + 4*i))
		at[i] = index.TruncToInt().Clamp(u.Builder().Int(0), u.Int(unsafe.Offsetof(fields.last)+4*i))
	}
	offset := at[1].Mul(u.Int(unsafe.Offsetof(fields.rowStride))).Add(at[0].Times(int(layout.Size)))
	return layout.Gather(u.Pointer(unsafe.Offsetof(fields.addr)), offset)
}
