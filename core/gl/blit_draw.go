package gl

import (
	"image"
	"unsafe"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/scene"
	"glint/core/shader"
	"glint/core/texture"
)

// blitState is the memory in which a blit is drawn.
type blitState struct {
	state    scene.State
	uniforms blitUniforms
}

// blitUniforms are what a filtering blit reads: the source, and how window coordinates map onto it.
type blitUniforms struct {
	source        texture.ImageDescriptor
	origin, scale [2]float32
}

var blitShaders jit.Cache[texture.Key, *shader.FragmentShader]

// newBlitShader returns the shader that filters the source under a key. For the zero key it takes the
// picture's own pixel, which is the nearest.
func newBlitShader(key texture.Key) *shader.FragmentShader {
	return shader.NewFragmentShader("blit", func(f *shader.Fragment) {
		if key == (texture.Key{}) {
			f.Colors[0] = f.Color(shader.Color0)
			return
		}
		var u blitUniforms
		at := f.Coord
		for i := range uintptr(2) {
			at[i] = at[i].Sub(f.Uniforms.Float(unsafe.Offsetof(u.origin) + 4*i)).Mul(f.Uniforms.Float(unsafe.Offsetof(u.scale) + 4*i))
		}
		f.Colors[0] = texture.Sample(key, f.Uniforms.Plus(int(unsafe.Offsetof(u.source))), texture.Lookup{Coord: at})
	})
}

// drawBlit draws one sample of the source as a picture, on a target of its own.
func (c *Context) drawBlit(b blit, p blitPair, box image.Rectangle) {
	if p.src.RowStride < 0 && b.linear {
		height := float64(p.src.Height)
		p.src, b.y.src0, b.y.src1 = p.src.Flipped(), height-b.y.src0, height-b.y.src1
	}
	picture := scene.Picture{Image: p.src, X: b.x.toDestination(0), Y: b.y.toDestination(0), ZoomX: b.x.zoom(), ZoomY: b.y.zoom()}
	target := fragment.Target{Width: p.dst.Width, Height: p.dst.Height}
	s, u, key := &c.fb.blit.state, &c.fb.blit.uniforms, texture.Key{}
	*s = scene.State{Changed: scene.AllChanged, Primitives: geometry.Primitives{Scissor: box}}
	switch p.group {
	case pixel.Colors:
		picture.Kind, target.Color[0], s.Ops.ColorMask = fragment.ColorPicture, p.dst, fragment.AllColors
	case pixel.Depths:
		picture.Kind, target.Depth = fragment.DepthPicture, p.dst
	case pixel.Stencils:
		picture.Kind, target.Stencil = fragment.StencilPicture, p.dst
	default:
		picture.Kind, target.Depth, target.Stencil = fragment.DepthStencilPicture, p.dst, p.dst
	}
	s.Ops.DepthFunc, s.Ops.DepthMask, s.Values.Stencil[0].WriteMask = enum.ALWAYS, true, ^uint32(0)
	if b.linear {
		*u = blitUniforms{
			texture.DescribeImage(&p.src), [2]float32{float32(picture.X), float32(picture.Y)},
			[2]float32{float32(1 / picture.ZoomX), float32(1 / picture.ZoomY)},
		}
		key, s.FragmentInputs.Uniforms = texture.ImageKey(p.src.Layout), mem.Bytes(mem.Addr(u), mem.SizeOf[blitUniforms]())
	}
	s.FragmentShader = blitShaders.Get(key, newBlitShader)
	c.dropTarget()
	c.scene.SetTarget(&target)
	c.scene.DrawPicture(s, &picture)
	c.scene.Flush() // so that no later draw to the source shares the pass
}
