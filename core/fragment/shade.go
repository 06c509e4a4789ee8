package fragment

import (
	"cmp"
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

// inputs are what a shader reads of its fragments.
type inputs struct {
	coord, pointCoord ir.Vec4
	facesBack         ir.Mask
	varying           shader.Interpolator
}

// outputs are what shading leaves for the framebuffer. They have each colour in every form that may be wanted.
type outputs struct {
	encoded [shader.MaxDrawBuffers]pixel.Words // as each buffer would store its colour
	sources [shader.MaxDrawBuffers]pixel.Color // as blending takes it
	second  pixel.Color
	depth   ir.Float // if the shader writes it
	dropped [Samples]ir.Mask
}

// shadeLater shades the block if any sample is alive, when many blocks are at hand, and then runs finish. That gets
// a fragmentBlock of its own. A rectangle that needs little work has nothing to gain from waiting, and does not.
func (s *fragmentBlock) shadeLater(alive []ir.Mask, finish func(s *fragmentBlock, alive []ir.Mask, out *outputs)) {
	if s.shape == geometry.RectShape && !s.Shader.IsLong() {
		finish(s, alive, s.shade(s.inputs(), union(alive)))
		return
	}
	dequeue := s.enqueue(alive)
	s.deferred = func() {
		if s.packsQuads {
			s.shadePacked(dequeue, finish)
			return
		}
		s.queue.Drain(func() {
			s, alive := dequeue()
			finish(s, alive, s.shade(s.inputs(), union(alive)))
		})
	}
}

func (s *fragmentBlock) inputs() inputs {
	center := s.windowCenter()
	return inputs{ir.Vec4{center[0], center[1], s.depth(s.at), s.q(s.at)}, s.pointCoord(), s.facesBack(), s.varying}
}

// shade runs the shader for the live lanes, and what follows it up to the alpha test.
func (s *fragmentBlock) shade(in inputs, live ir.Mask) *outputs {
	f := &shader.Fragment{
		B:           s.b,
		Uniforms:    s.uniforms().Pointer(unsafe.Offsetof(Uniforms{}.shader)),
		Live:        live,
		Coord:       in.coord,
		PointCoord:  in.pointCoord,
		FrontFacing: in.facesBack.Not(),
		Unorm16:     s.unorm16(),
	}
	discarded := s.Shader.Build(f, in.varying)
	for i := range f.Colors {
		f.Colors[i] = cmp.Or(f.Colors[i], f.Colors[0], pixel.FromFloats(s.b.Vec4(0, 0, 0, 1)))
	}
	f.Second = cmp.Or(f.Second, pixel.FromFloats(s.b.Vec4(0, 0, 0, 0)))
	if s.smooth && !s.multisample {
		s.changeAlpha(f, func(c pixel.Color) pixel.Color { return c.Mul(pixel.Gray(s.smoothness(), c)) })
	}
	if s.multisample && s.shape == geometry.PointShape {
		s.changeAlpha(f, s.faded)
	}
	out := &outputs{depth: f.Depth}
	for sample := range out.dropped {
		out.dropped[sample] = discarded
		if s.multisample && s.Ops.AlphaToCoverage { // GL 2.1, 4.1.3
			alpha, threshold := f.Colors[0].Vec4()[pixel.Alpha], (float32(sample)+0.5)/Samples
			out.dropped[sample] = discarded.Or(alpha.Gt(s.b.Float(threshold)).Not())
		}
	}
	if s.multisample && s.Ops.AlphaToOne {
		s.changeAlpha(f, func(c pixel.Color) pixel.Color { return pixel.Gray(s.b.Float(1), c) })
	}
	for sample, m := range out.dropped {
		out.dropped[sample] = m.Or(s.alphaTest(f.Colors[0]).Not())
	}
	for buffer := range f.Colors {
		if layout, color := s.layout(buffer), f.Colors[s.outputFor(buffer)]; layout.Size != 0 {
			out.encoded[buffer], out.sources[buffer] = layout.Encode(color), clampFor(layout, color)
		}
	}
	out.second = clampFor(s.layout(0), f.Second)
	return out
}

// changeAlpha gives each colour output but those of integers the alpha of what change makes of it.
func (s *fragmentBlock) changeAlpha(f *shader.Fragment, change func(pixel.Color) pixel.Color) {
	for i, c := range f.Colors {
		if !s.layout(i).IsInteger() {
			f.Colors[i] = c.WithAlpha(change(c))
		}
	}
	f.Second = f.Second.WithAlpha(change(f.Second))
}

// alphaTest compares alpha with the reference, both as the colour buffer would store them (GL 2.1, 4.1.4).
func (s *fragmentBlock) alphaTest(c pixel.Color) ir.Mask {
	ref := s.uniforms().Float(unsafe.Offsetof(Uniforms{}.alphaRef))
	if !s.unorm16() {
		return pixel.Compare(s.Ops.AlphaFunc, c.Vec4()[pixel.Alpha], ref)
	}
	alpha := pixel.Components("A", 8, pixel.Unorm)
	return pixel.Compare(s.Ops.AlphaFunc, alpha.Encode(c)[0], alpha.Fields[pixel.Alpha].Quantize(ref))
}
