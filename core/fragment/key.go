package fragment

import (
	"image"
	"sync"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/pixel"
	"glint/core/shader"
)

// A Key is everything that a kernel depends on. Fill in the exported fields, and then call SetShape or SetPicture.
type Key struct {
	Shader *shader.FragmentShader
	Format Format
	Ops    Ops
	Counts bool // the draw state has a Counter

	shape           geometry.Shape
	flat            bool // the shade model is GL_FLAT
	affine          bool // every w is 1
	twoSided        bool
	depthClamp      bool
	multisample     bool
	smooth          bool // antialiased, or a round multisampled point
	stippled        bool
	spriteFromBelow bool
	wholeBlocks     bool // no record covers only part of a block
	packsQuads      bool // see packed.go
	picture         PictureKind
	spriteSlots     shader.SlotSet
	pictureLayout   pixel.Layout
}

// SetShape completes the key for points, lines or polygons.
func (k *Key) SetShape(shape geometry.Shape, r *geometry.RasterState) {
	k.shape, k.flat, k.affine, k.twoSided = shape, r.Flat, r.Affine, r.TwoSided
	k.depthClamp, k.multisample = r.DepthClamp, r.Multisample
	switch shape {
	case geometry.PointShape:
		k.smooth, k.spriteFromBelow = r.PointSmooth, r.SpriteFromBelow
		if r.PointSprite {
			k.spriteSlots = r.SpriteSlots
		}
	case geometry.LineShape:
		k.smooth = r.LineSmooth
		k.stippled = k.isAliasedLine() && r.StippleFactor != 0
	case geometry.PolygonShape:
		k.smooth, k.stippled = r.PolygonSmooth, r.Stipple != 0
	}
}

// SetPicture completes the key for a picture that fills a box. A picture with stencil indices replaces the
// shader and the operations, and is not counted.
func (k *Key) SetPicture(kind PictureKind, layout pixel.Layout, box image.Rectangle, r *geometry.RasterState) {
	k.setBox(box)
	k.picture, k.pictureLayout, k.multisample = kind, layout, r.Multisample
	if kind >= StencilPicture {
		k.Shader, k.Counts = clearShader(), false
		k.Ops = overwrite(0, kind == DepthStencilPicture, true)
	}
}

// ClearKey returns the key that clears some of a target's buffers inside a box. The colour is the varying Color0.
func ClearKey(format Format, box image.Rectangle, color ColorMasks, depth, stencil bool) Key {
	k := Key{Shader: clearShader(), Format: format, Ops: overwrite(color, depth, stencil)}
	k.setBox(box)
	return k
}

func (k *Key) setBox(box image.Rectangle) {
	k.shape = geometry.RectShape
	k.wholeBlocks = (box.Min.X|box.Max.X)%pixel.BlockWidth == 0 && (box.Min.Y|box.Max.Y)%pixel.BlockHeight == 0
}

var clearShader = sync.OnceValue(func() *shader.FragmentShader {
	return shader.NewFragmentShader("clear", func(f *shader.Fragment) { f.Colors[0] = f.Color(shader.Color0) })
})

// overwrite returns the operations that write to some buffers without any test.
func overwrite(color ColorMasks, depth, stencil bool) Ops {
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

func (k *Key) layout(buffer int) pixel.Layout { return k.Format.handle.Value().layouts[buffer] }

func (k *Key) samples() int {
	if k.Format.handle.Value().multisample {
		return Samples
	}
	return 1
}

// isBox reports whether records are axis-aligned boxes, with one value of each varying.
func (k *Key) isBox() bool { return k.shape == geometry.RectShape || k.shape == geometry.PointShape }

// isAliasedLine reports whether records are aliased lines.
func (k *Key) isAliasedLine() bool {
	return k.shape == geometry.LineShape && !k.smooth && !k.multisample
}

// unorm16 reports whether every colour buffer is one of bytes, for which 16-bit fractions are precise enough.
func (k *Key) unorm16() bool {
	for i := range shader.MaxDrawBuffers {
		if !k.layout(i).IsBytes() {
			return false
		}
	}
	return true
}

// colorMasks returns the components that fragments write. A buffer for which the shader has no colour is left alone,
// as programs expect, although the specification leaves its contents undefined (GL 3.3, 3.9.2).
func (k *Key) colorMasks() ColorMasks {
	masks := k.Ops.ColorMask
	for buffer := range shader.MaxDrawBuffers {
		if k.layout(buffer).Size != 0 && !k.Shader.WritesColor(k.outputFor(buffer)) {
			masks = masks.With(buffer, [4]bool{})
		}
	}
	return masks
}

// writesColor reports whether fragments can change a colour buffer.
func (k *Key) writesColor(buffer int) bool {
	return k.layout(buffer).Size != 0 && k.colorMasks().Of(buffer) != [4]bool{}
}

// writesColors reports whether fragments can change any colour buffer.
func (k *Key) writesColors() bool {
	for buffer := range shader.MaxDrawBuffers {
		if k.writesColor(buffer) {
			return true
		}
	}
	return false
}

// outputFor returns the number of the fragment colour that goes to a buffer.
func (k *Key) outputFor(buffer int) int {
	if k.Ops.FrontAndBack {
		return 0
	}
	return buffer
}

// kills reports whether a fragment's colour can decide that it is dropped.
func (k *Key) kills() bool {
	return k.Shader.Discards() || k.Ops.AlphaFunc != 0 || k.multisample && k.Ops.AlphaToCoverage
}
