package scene

import (
	"math"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
)

// A shape is a kind of primitive, as far as fragments can tell.
type shape uint8

const (
	pointShape shape = iota
	lineShape
	polygonShape
	rectShape
)

// A pass is one way of drawing fragments: a kernel with its uniforms.
type pass struct {
	*fragmentKernel
	uniforms uintptr // a passUniforms
	counter  *Counter
}

// passUniforms are the numbers that a fragment kernel reads.
type passUniforms struct {
	shader                     uintptr // the shader's own uniforms
	stipple                    uintptr
	picture                    uintptr // a pictureUniforms
	stippleBits, stippleFactor int32   // for lines
	alphaRef                   float32
	depthRange                 [2]float32 // least and greatest
	blendColor                 [4]float32
	stencil                    [2]StencilValues
}

// rules is the Primitives state in the form that geometry uses. It lies in the scene's arena.
type rules struct {
	Primitives    // without the stipple, a Go pointer
	view          viewport
	area          brush // whose rectangle points and lines may cover
	fillArea      brush // the same for polygons
	fillReach     reach
	stipple       uintptr
	halfLineWidth int32   // if aliased, in subpixels
	depthUnit     float32 // the least difference that the depth buffer resolves (GL 2.1, 3.5.5)
	facing        style   // the bits for culled and facesAway
	plainFill     bool    // polygons need nothing but culling
}

// derived is what the scene has worked out from a State, kept for as long as it holds.
type derived struct {
	state            *State
	vertexUniforms   uintptr
	fragmentUniforms uintptr
	rules            *rules
	vertexKey        vertexKey
	vertexKernel     *vertexKernel
	arrays           int  // the number of formats in vertexKey
	counts           bool // the kernels count samples
	kernels          [rectShape]*fragmentKernel
	passes           [rectShape]int32 // or noPass
}

const noPass = -1

// prepare fills in the segment that a draw's pieces share.
func (s *Scene) prepare(seg *segment, state *State, d *Draw, runs []Run) {
	v := &s.derived
	s.refresh(state)
	for _, r := range runs {
		if sh := modes[r.Mode].shape; sh != polygonShape {
			s.needPass(state, sh)
			continue
		}
		for _, face := range v.rules.Faces {
			if !face.Culled {
				s.needPass(state, faceShape(face.Mode))
			}
		}
	}
	seg.uniforms, seg.rules, seg.passes = v.vertexUniforms, v.rules, v.passes
	seg.kernel = v.kernelFor(state, state.FragmentShader.Layout(state.Primitives.TwoSided), d.Arrays)
	s.secure(d, runs, &seg.feed)
	if v.passes[polygonShape] != noPass {
		seg.fillStyle = v.kernels[polygonShape].opacity.style()
	}
}

func faceShape(mode enum.Enum) shape {
	switch mode {
	case enum.POINT:
		return pointShape
	case enum.LINE:
		return lineShape
	}
	return polygonShape
}

// refresh works out again what depends on the parts of a State that changed.
func (s *Scene) refresh(state *State) {
	v, changed := &s.derived, state.Changed
	if v.state != state {
		changed = AllChanged
	}
	if changed&VertexInputsChanged != 0 {
		v.vertexUniforms = s.store(state.VertexInputs.Uniforms)
		s.holdAll(state.VertexInputs.Resources)
	}
	if changed&FragmentInputsChanged != 0 {
		if v.fragmentUniforms = v.vertexUniforms; changed&VertexInputsChanged == 0 || !state.sharesUniforms() {
			v.fragmentUniforms = s.store(state.FragmentInputs.Uniforms)
		}
		s.holdAll(state.FragmentInputs.Resources)
	}
	if changed&PrimitivesChanged != 0 {
		v.rules = s.newRules(&state.Primitives)
	}
	if changed&(ShadersChanged|PrimitivesChanged|OpsChanged) != 0 || changed&ValuesChanged != 0 && v.counts != (state.Values.Counter != nil) {
		v.kernels, v.counts = [rectShape]*fragmentKernel{}, state.Values.Counter != nil
	}
	if changed&^VertexInputsChanged != 0 {
		v.passes = [rectShape]int32{noPass, noPass, noPass}
	}
	v.state, state.Changed = state, 0
}

// sharesUniforms reports whether both stages read one block, as those of a GLSL program do.
func (state *State) sharesUniforms() bool {
	a, b := state.VertexInputs.Uniforms, state.FragmentInputs.Uniforms
	return len(a) == len(b) && len(a) > 0 && &a[0] == &b[0]
}

func (s *Scene) newRules(p *Primitives) *rules {
	r := mem.New[rules](&s.arena)
	clear(mem.Bytes(mem.Addr(r), mem.SizeOf[rules]())) // the write barrier must not see a stale pointer
	primitives := *p
	primitives.PolygonStipple = nil
	r.Primitives = primitives
	if p.PolygonStipple != nil {
		pattern := mem.New[[32]uint32](&s.arena)
		*pattern, r.stipple = *p.PolygonStipple, mem.Addr(pattern)
	}
	if r.Multisample = p.Multisample && s.target.Multisample; r.Multisample {
		r.PointSmooth, r.LineSmooth, r.PolygonSmooth, r.fillReach = true, false, false, anySample
	} else if r.PolygonSmooth {
		r.fillReach = anyPart
	}
	r.PointSmooth = r.PointSmooth && !p.PointSprite
	width, height := float32(p.Viewport.Dx())/2, float32(p.Viewport.Dy())/2
	r.view.scale = [3]float32{width, height, (p.Far - p.Near) / 2}
	r.view.center = [3]float32{float32(p.Viewport.Min.X) + width, float32(p.Viewport.Min.Y) + height, (p.Far + p.Near) / 2}
	r.halfLineWidth = int32(wholeWidth(p.LineWidth)) * halfPixel
	area := p.Scissor.Intersect(s.bounds())
	r.area, r.fillArea = brushWithin(area), brushWithin(area.Intersect(p.Viewport))
	// Depth is interpolated in float32, which cannot resolve 2⁻²⁴ near 1.
	r.depthUnit = float32(math.Ldexp(1, -min(int(s.target.Depth.Layout.Fields[pixel.Depth].Bits), 23)))
	r.plainFill = true
	for side, face := range p.Faces {
		turn := side
		if p.FrontIsClockwise {
			turn = 1 - side
		}
		if r.facing |= style(side) * facesAway << turn; face.Culled {
			r.facing |= culled << turn
		}
		r.plainFill = r.plainFill && (face.Culled || !face.Offset && faceShape(face.Mode) == polygonShape)
	}
	return r
}

// kernelFor returns the vertex kernel for a draw, which is usually that of the draw before.
func (v *derived) kernelFor(state *State, varyings *components, arrays []Array) *vertexKernel {
	key := &v.vertexKey
	if key.shader != state.VertexShader || key.varyings != *varyings || key.depthClamp != state.Primitives.DepthClamp || v.arrays != len(arrays) {
		key.shader, key.varyings, key.depthClamp = state.VertexShader, *varyings, state.Primitives.DepthClamp
		clear(key.formats[len(arrays):])
		v.arrays, v.vertexKernel = len(arrays), nil
	}
	for i := range arrays {
		a, format := &arrays[i], &key.formats[i]
		if a.Layout.Size == 0 && format.layout.Size == 0 {
			continue
		}
		if constant := a.Stride == 0; format.layout != a.Layout || format.constant != constant {
			*format, v.vertexKernel = attributeFormat{a.Layout, constant}, nil
		}
	}
	if v.vertexKernel == nil {
		v.vertexKernel = vertexKernels.Get(*key, compileVertexKernel)
	}
	return v.vertexKernel
}

// needPass makes sure that there is a pass for a shape.
func (s *Scene) needPass(state *State, sh shape) {
	v := &s.derived
	if v.passes[sh] != noPass {
		return
	}
	if v.kernels[sh] == nil {
		v.kernels[sh] = s.kernelOf(s.fragmentKey(state, v.rules, sh))
	}
	v.passes[sh] = s.addPass(v.kernels[sh], &state.Values, passUniforms{
		shader: v.fragmentUniforms, stipple: v.rules.stipple, stippleBits: int32(v.rules.StippleBits), stippleFactor: int32(v.rules.StippleFactor),
		depthRange: [2]float32{min(v.rules.Near, v.rules.Far), max(v.rules.Near, v.rules.Far)},
	})
}

func (s *Scene) fragmentKey(state *State, r *rules, sh shape) fragmentKey {
	key := fragmentKey{
		shader: state.FragmentShader, format: s.format, ops: state.Ops, shape: sh, counts: state.Values.Counter != nil,
		flat: r.Flat, affine: r.Affine, twoSided: r.TwoSided, depthClamp: r.DepthClamp, multisample: r.Multisample,
	}
	switch sh {
	case pointShape:
		if key.smooth, key.spriteFromBelow = r.PointSmooth, r.SpriteFromBelow; r.PointSprite {
			key.spriteSlots = r.SpriteSlots
		}
	case lineShape:
		key.smooth = r.LineSmooth
		key.stippled = key.isBand() && r.StippleFactor != 0
	case polygonShape:
		key.smooth, key.stippled = r.PolygonSmooth, r.stipple != 0
	}
	return key
}

func (s *Scene) addPass(kernel *fragmentKernel, values *Values, u passUniforms) int32 {
	u.alphaRef, u.blendColor, u.stencil = values.AlphaRef, values.BlendColor, values.Stencil
	stored := mem.New[passUniforms](&s.arena)
	*stored = u
	s.passes = append(s.passes, pass{kernel, mem.Addr(stored), values.Counter})
	return int32(len(s.passes) - 1)
}
