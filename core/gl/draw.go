package gl

import (
	"image"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/scene"
	"glint/core/shader"
)

// drawState is the context's state in the form that the scene takes. The dirty bits say which parts
// of it are out of date.
type drawState struct {
	raster   scene.State
	vertex   vertexStage
	fragment fragmentStage
	varyings shader.SlotSet // that the fragment stage reads
	captured shader.SlotSet // that feedback or the raster position reads

	// These describe the vertices of the draw in hand. They allow cheaper kernels.
	flat       bool            // the colours are the same throughout each primitive
	matte      bool            // no material has a specular colour of its own
	projective fixed.AttribSet // the position and texture coordinates whose w or q may be other than 1
	affine     bool            // every vertex has a clip w of 1

	call   geometry.Draw
	arrays [fixed.NumAttribs]geometry.Array
	runs   []geometry.Run

	placeRaster func(geometry.CapturedKind, []geometry.CapturedVertex) // made once, as making it allocates
}

// validateTarget makes the scene draw to the current draw buffers.
func (c *Context) validateTarget() error {
	if c.dirty&dirtyFramebuffer == 0 {
		return nil
	}
	if err := c.retarget(); err != nil {
		return err
	}
	c.dirty = c.dirty&^dirtyFramebuffer | dirtyViewport | dirtyClamping
	return nil
}

// validate brings the draw state up to date.
func (c *Context) validate() error {
	if c.dirty == 0 {
		return nil
	}
	if err := c.validateTarget(); err != nil {
		return err
	}
	if err := c.validatePrograms(); err != nil {
		return err
	}
	if c.programs.fragment == nil && c.dirty&fragmentStageInputs != 0 {
		if err := c.validateFragmentStage(); err != nil {
			return err
		}
	}
	if c.programs.vertex == nil && c.dirty&vertexStageInputs != 0 {
		c.validateVertexStage()
	}
	update(c, &c.draw.affine, c.isAffine(), dirtyRaster)
	s := &c.draw.raster
	if c.dirty&(dirtyViewport|dirtyRaster|dirtyLighting|dirtyTransform) != 0 {
		change(s, &s.Primitives, c.primitiveRules(), scene.PrimitivesChanged)
		if c.polygon.stippled { // the pattern may have changed in place
			s.Changed |= scene.PrimitivesChanged
		}
	}
	if c.dirty&dirtyPerFragment != 0 {
		change(s, &s.Ops, c.fragmentOps(), scene.OpsChanged)
		change(s, &s.Values, c.fragmentValues(), scene.ValuesChanged)
	}
	c.dirty = 0
	return nil
}

// change stores a part of the scene's state, and tells the scene if that is a change.
func change[T comparable](s *scene.State, part *T, value T, changed scene.Change) {
	if *part != value {
		*part = value
		s.Changed |= changed
	}
}

func (c *Context) primitiveRules() geometry.Primitives {
	p := geometry.Primitives{
		Viewport: c.viewport.box.rect(), Scissor: c.scissorRect(),
		Near: float32(c.viewport.near), Far: float32(c.viewport.far),
		Flat:       c.draw.flat || c.lighting.shadeModel == enum.FLAT,
		TwoSided:   c.lighting.enabled && c.lighting.twoSide,
		DepthClamp: c.transform.depthClamp, Multisample: c.multisample.enabled, Affine: c.draw.affine,
	}
	if c.programs.vertex != nil {
		p.Flat, p.TwoSided = c.lighting.shadeModel == enum.FLAT, c.programs.twoSide
	}
	c.point.describe(&p)
	c.line.describe(&p)
	c.polygon.describe(&p, c.renderMode)
	return p
}

// scissorRect returns the pixels that pass the scissor test.
func (c *Context) scissorRect() image.Rectangle {
	all := image.Rect(0, 0, geometry.MaxSize, geometry.MaxSize)
	if c.scissor.enabled {
		return c.scissor.box.rect().Intersect(all)
	}
	return all
}

func (c *Context) fragmentOps() fragment.Ops {
	ops := fragment.Ops{ColorMask: c.colorBuffer.mask}
	if c.colorBuffer.alphaTest && c.colorBuffer.alphaFunction != enum.ALWAYS {
		ops.AlphaFunc = c.colorBuffer.alphaFunction
	}
	if c.depth.test {
		ops.DepthFunc, ops.DepthMask = c.depth.function, c.depth.write
	}
	if c.stencil.test {
		front, back := c.stencilFaces()
		ops.Stencil = [2]fragment.StencilOps{front.StencilOps, back.StencilOps}
	}
	if c.colorBuffer.logic {
		ops.LogicOp = c.colorBuffer.logicOp
	} else if c.blend.enabled {
		ops.Blend = c.blend.Blend
	}
	c.describeCoverage(&ops)
	return ops
}

func (c *Context) fragmentValues() fragment.Values {
	v := fragment.Values{AlphaRef: c.alphaRef(), BlendColor: c.blend.color}
	if c.stencil.test {
		front, back := c.stencilFaces()
		v.Stencil = [2]fragment.StencilValues{c.stencilValues(front), c.stencilValues(back)}
	} else {
		front, _ := c.stencilFaces()
		v.Stencil[0].WriteMask = front.writeMask // for glDrawPixels, which needs no test (GL 2.1, 4.3.1)
	}
	if c.queries.active != nil {
		v.Counter = c.queries.active.counter
	}
	return v
}

var (
	colorAttribs    = fixed.Color.Set() | fixed.SecondaryColor.Set()
	specularAttribs = fixed.Material(fixed.Front, fixed.Specular).Set() | fixed.Material(fixed.Back, fixed.Specular).Set()
)

// prepareDraw is validate for vertices in which some attributes vary within a primitive, and some may
// have a w or q other than 1. The other attributes have their current values.
func (c *Context) prepareDraw(varying, projective fixed.AttribSet) error {
	d := &c.draw
	if !c.inBeginEnd() {
		c.dirty |= c.programs.unsettled
	}
	update(c, &d.flat, !c.lighting.enabled && varying&colorAttribs == 0, dirtyRaster)
	update(c, &d.projective, projective, dirtyTexEnv)
	if c.lighting.enabled {
		black := func(side fixed.Side) bool { return xyz(*c.material(side, fixed.Specular)) == vec4{} }
		steady := varying&specularAttribs == 0
		update(c, &d.matte, steady && black(fixed.Front) && black(fixed.Back), dirtyLighting)
	}
	return c.validate()
}

// projectiveIn returns those of the units' texture coordinates whose q is other than 1.
func projectiveIn(coords []vec4) (set fixed.AttribSet) {
	for unit := range coords[:maxTextureUnits] {
		if coords[unit][3] != 1 {
			set |= fixed.TexCoord(unit).Set()
		}
	}
	return set
}

func (c *Context) projectiveNow() fixed.AttribSet { return projectiveIn(c.current[fixed.TexCoord0:]) }

// useCurrent makes an array give every vertex an attribute's current value. The scene copies it at once,
// so it may lie in the context.
func (c *Context) useCurrent(array *geometry.Array, a fixed.Attrib) {
	array.Set(&pixel.RGBA32F, mem.Addr(&c.current[a]), 0, nil)
}

// drawCall describes runs of vertices, once draw.arrays has an array for each attribute that is read.
func (c *Context) drawCall(runs []geometry.Run, indices geometry.Indices, baseVertex int) *geometry.Draw {
	d := &c.draw
	d.call.Arrays, d.call.Runs, d.call.Indices, d.call.BaseVertex = d.arrays[:d.vertex.Reads.Len()], runs, indices, baseVertex
	return &d.call
}

// submit draws primitives, or reports them to selection or feedback.
func (c *Context) submit(call *geometry.Draw) {
	if c.renderMode == enum.RENDER {
		c.scene.Draw(&c.draw.raster, call)
	} else {
		c.scene.Capture(&c.draw.raster, call, c.draw.captured, c.reportPrimitive)
	}
}
