package fragment

import (
	"math"
	"unsafe"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/pixel"
)

// depthStencil is the stencil and depth tests of one sample of a block (GL 2.1, 4.1.5 and 4.1.6).
type depthStencil struct {
	*fragmentBlock
	sample       int
	depthWords   pixel.Words // as they were loaded
	stencilWords pixel.Words
	newDepth     ir.Int // as it would be stored
	depthPass    ir.Mask
	stencilPass  ir.Mask
}

func (k *Key) testsDepth() bool {
	return k.Ops.DepthFunc != 0 && k.layout(depthBuffer).Has(pixel.Depth)
}

func (k *Key) testsStencil() bool {
	return k.Ops.Stencil[0].Func != 0 && k.layout(stencilBuffer).Has(pixel.Stencil)
}

// failureIsFinal reports whether a fragment that fails a test has no effect, and would still fail after
// the writes of fragments that come before it.
func (k *Key) failureIsFinal() bool {
	for _, face := range k.Ops.Stencil {
		if k.testsStencil() && (face.Fail != enum.KEEP || face.DepthFail != enum.KEEP || face.Pass != enum.KEEP) {
			return false
		}
	}
	return k.Ops.DepthFunc != enum.NOTEQUAL || !k.Ops.DepthMask
}

// keepsPictureDepth reports whether a picture's depths reach the depth test as they are.
func (k *Key) keepsPictureDepth() bool {
	return (k.picture == DepthPicture || k.picture == DepthStencilPicture) && !k.Shader.WritesDepth()
}

// depth returns the fragment's depth at a position, before any shader changes it.
func (s *fragmentBlock) depth(p position) ir.Float {
	if s.picture == DepthPicture || s.picture == DepthStencilPicture {
		return s.pictureLayout.Fields[pixel.Depth].Decode(s.picturePixel())
	}
	return s.linear(p, unsafe.Offsetof(geometry.ShadedVertex{}.Z))
}

// testDepthStencil makes both tests, with the shader's depth if that is valid.
func (s *fragmentBlock) testDepthStencil(sample int, z ir.Float) *depthStencil {
	t := &depthStencil{fragmentBlock: s, sample: sample, depthPass: s.b.Bool(true), stencilPass: s.b.Bool(true)}
	if s.testsDepth() {
		if !z.Valid() {
			z = s.depth(s.atSample(sample))
		}
		t.testDepth(z)
	}
	if s.testsStencil() {
		if t.together() {
			t.stencilWords = t.depthWords
		} else {
			t.stencilWords = s.layout(stencilBuffer).Load(s.pixels(stencilBuffer, sample))
		}
		stored := t.stencilField().Raw(t.stencilWords)
		t.stencilPass = byFace(s, func(ops StencilOps) ir.Mask {
			mask := t.stencilValue(unsafe.Offsetof(StencilValues{}.Mask))
			return pixel.Compare(ops.Func, t.reference().And(mask), stored.And(mask))
		})
	}
	return t
}

// together reports whether one load and store serve both tests.
func (t *depthStencil) together() bool { return t.Format.handle.Value().packed && t.testsDepth() }

func (t *depthStencil) depthField() pixel.Field { return t.layout(depthBuffer).Fields[pixel.Depth] }

func (t *depthStencil) stencilField() pixel.Field {
	return t.layout(stencilBuffer).Fields[pixel.Stencil]
}

func (t *depthStencil) testDepth(z ir.Float) {
	if t.depthClamp {
		const limits = unsafe.Offsetof(Uniforms{}.depthRange)
		z = z.Clamp(t.uniforms().Float(limits), t.uniforms().Float(limits+4))
	}
	field := t.depthField()
	t.depthWords = t.layout(depthBuffer).Load(t.pixels(depthBuffer, t.sample))
	picture := t.pictureLayout.Fields[pixel.Depth]
	switch {
	case field.Encoding == pixel.Float:
		t.newDepth = z.Saturate().Bits() // floats that are not negative have the same order as their bits
	case t.keepsPictureDepth() && picture.Bits == field.Bits && picture.Encoding == pixel.Unorm && field.Encoding == pixel.Unorm:
		t.newDepth = picture.Raw(t.picturePixel()) // a float has too few bits to carry 24 or 32 unharmed
	default:
		t.newDepth = field.Quantize(z)
	}
	flip := t.b.Int(0)
	if field.Bits == 32 && field.Encoding == pixel.Unorm {
		flip = t.b.Int(math.MinInt32) // makes a signed comparison an unsigned one
	}
	t.depthPass = pixel.Compare(t.Ops.DepthFunc, t.newDepth.Xor(flip), field.Raw(t.depthWords).Xor(flip))
}

func (t *depthStencil) passes() ir.Mask { return t.stencilPass.And(t.depthPass) }

// byFace returns what f gives for the stencil state of the face in hand.
func byFace[T ir.Vector](s *fragmentBlock, f func(StencilOps) T) T {
	return ir.Select(s.facesBack(), f(s.Ops.Stencil[1]), f(s.Ops.Stencil[0]))
}

// stencilValue returns a field of the StencilValues of the face in hand.
func (t *depthStencil) stencilValue(offset uintptr) ir.Int {
	offset += unsafe.Offsetof(Uniforms{}.stencil)
	return ir.Select(t.facesBack(), t.uniforms().Int(offset+unsafe.Sizeof(StencilValues{})), t.uniforms().Int(offset))
}

// reference returns the stencil reference, for which a stencil picture has a value in each pixel.
func (t *depthStencil) reference() ir.Int {
	if t.picture >= StencilPicture {
		return t.pictureLayout.Fields[pixel.Stencil].Raw(t.picturePixel())
	}
	return t.stencilValue(unsafe.Offsetof(StencilValues{}.Ref))
}

// update writes both buffers for the lanes that have a fragment.
func (t *depthStencil) update(alive ir.Mask) {
	depth, stencil := t.depthWords, t.stencilWords
	if t.testsDepth() && t.Ops.DepthMask {
		depth = where(alive.And(t.passes()), t.depthField().Insert(depth, t.newDepth), depth)
	}
	if t.testsStencil() {
		if t.together() {
			stencil = depth
		}
		old := t.stencilField().Raw(t.stencilWords)
		changed := byFace(t.fragmentBlock, func(ops StencilOps) ir.Int {
			passed := ir.Select(t.depthPass, t.apply(ops.Pass, old), t.apply(ops.DepthFail, old))
			return ir.Select(t.stencilPass, passed, t.apply(ops.Fail, old))
		})
		if changed != old {
			changed = old.Merge(changed, t.stencilValue(unsafe.Offsetof(StencilValues{}.WriteMask)))
			stencil = where(alive, t.stencilField().Insert(stencil, changed), stencil)
		}
		if t.together() { // one store, of the depth words, writes both
			depth, stencil = stencil, t.stencilWords
		}
	}
	// These compare IR values while the kernel is built: a buffer that cannot change gets no store.
	if depth != t.depthWords {
		t.layout(depthBuffer).Store(t.pixels(depthBuffer, t.sample), depth)
	}
	if stencil != t.stencilWords {
		t.layout(stencilBuffer).Store(t.pixels(stencilBuffer, t.sample), stencil)
	}
}

// apply returns what a stencil operation makes of a value. Only the field's bits count.
func (t *depthStencil) apply(op enum.Enum, old ir.Int) ir.Int {
	switch op {
	case enum.ZERO:
		return t.b.Int(0)
	case enum.REPLACE:
		return t.reference()
	case enum.INCR:
		return old.Plus(1).Min(t.b.Uint(t.stencilField().Max()))
	case enum.DECR:
		return old.Plus(-1).Max(t.b.Int(0))
	case enum.INCR_WRAP:
		return old.Plus(1)
	case enum.DECR_WRAP:
		return old.Plus(-1)
	case enum.INVERT:
		return old.Not()
	}
	return old
}

// where returns the words of x where m holds, and of y elsewhere.
func where(m ir.Mask, x, y pixel.Words) pixel.Words {
	for i := range y {
		if y[i].Valid() {
			y[i] = ir.Select(m, x[i], y[i])
		}
	}
	return y
}
