package gl

import (
	"cmp"

	"glint/core/arb"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/program"
	"glint/core/scene"
	"glint/core/shader"
	"glint/core/texture"
)

// programState says which programs stand in for the fixed-function stages.
type programState struct {
	current *programObject // of glUseProgram, or nil
	linked  *executable    // its code, which outlasts a link that fails
	glsl    instance
	arb     [arb.NumTargets]arbTarget

	errorPosition int // of the last glProgramStringARB
	errorString   string

	pointSize, twoSide bool // GL_VERTEX_PROGRAM_POINT_SIZE and _TWO_SIDE

	// These are set by validate.
	vertex, fragment *instance // nil for fixed function
	// unsettled is dirtyMaterial if they read the materials. Those change like attributes, which marks
	// nothing dirty and draws nothing that waits, so each glBegin then takes them anew and its glEnd draws.
	unsettled dirtyBits
	keys      []texture.Key
	value     [16]float32 // for state that has to be worked out
}

// validatePrograms brings the stages that are programs up to date.
func (c *Context) validatePrograms() error {
	p := &c.programs
	if c.dirty&dirtyProgram != 0 {
		if err := c.choosePrograms(); err != nil {
			return err
		}
	}
	if p.fragment != nil {
		if err := c.fillStorage(p.fragment); err != nil {
			return err
		}
		c.validateFragmentProgram(p.fragment)
	}
	if p.vertex == nil {
		return nil
	}
	if p.vertex != p.fragment {
		if err := c.fillStorage(p.vertex); err != nil {
			return err
		}
	}
	c.validateVertexProgram(p.vertex)
	return nil
}

// choosePrograms finds the program for each stage. GLSL takes precedence (ARB_vertex_shader, 2.15).
func (c *Context) choosePrograms() error {
	p, glsl := &c.programs, c.programs.glsl.loadedProgram
	vertex, vertexErr := c.chooseProgram(arb.Vertex, glsl != nil && glsl.Vertex != nil)
	fragment, fragmentErr := c.chooseProgram(arb.Fragment, glsl != nil && glsl.Fragment != nil)
	if err := cmp.Or(vertexErr, fragmentErr); err != nil {
		return err
	}
	if (vertex == nil) != (p.vertex == nil) || (fragment == nil) != (p.fragment == nil) {
		// A fixed-function stage has missed the changes since a program took its place.
		c.draw.vertex.VertexStage, c.draw.fragment.FragmentStage = nil, nil
		c.draw.raster.VertexInputs.Resources = c.draw.raster.VertexInputs.Resources[:0]
		c.dirty |= dirtyAll &^ dirtyFramebuffer
	}
	p.vertex, p.fragment, p.unsettled = vertex, fragment, 0
	for _, in := range [...]*instance{vertex, fragment} {
		if in != nil {
			in.fresh = true
			p.unsettled |= in.state.inputs & dirtyMaterial
		}
	}
	return nil
}

func (c *Context) chooseProgram(target arb.Target, hasShader bool) (*instance, error) {
	switch t := &c.programs.arb[target]; {
	case hasShader:
		return &c.programs.glsl, nil
	case !t.enabled:
		return nil, nil
	case t.loadedProgram == nil:
		return nil, invalidOperation("%v is enabled, but no valid program is bound", arbTargets[target])
	default:
		return &t.instance, nil
	}
}

// stageTextures makes the textures that a stage samples its resources, and returns their keys.
func (c *Context) stageTextures(in *instance, samplers []int, inputs *scene.Inputs) []texture.Key {
	keys := c.programs.keys[:0]
	inputs.Resources = inputs.Resources[:0]
	for _, i := range samplers {
		if view := in.views[i]; view != nil {
			keys, inputs.Resources = append(keys, view.Key), append(inputs.Resources, view)
		} else {
			keys = append(keys, texture.Key{})
		}
	}
	c.programs.keys = keys
	return keys
}

func (c *Context) validateFragmentProgram(in *instance) {
	s := &c.draw.raster
	if in.changed&samplerInputs != 0 || c.dirty&dirtyClamping != 0 {
		key := program.FragmentKey{ClampColor: c.clampsFragmentColor()}
		shader := in.FragmentShader(key, c.stageTextures(in, in.Fragment.Samplers, &s.FragmentInputs))
		if shader != s.FragmentShader {
			s.FragmentShader, s.Changed = shader, s.Changed|scene.ShadersChanged
		}
		update(c, &c.draw.varyings, shader.Reads(), dirtyVaryings)
	}
	if in.changed != 0 {
		s.FragmentInputs.Uniforms = in.bytes(len(in.Storage))
		s.Changed |= scene.FragmentInputsChanged
	}
}

func (c *Context) validateVertexProgram(in *instance) {
	s, words := &c.draw.raster, len(in.Storage)
	key := program.VertexKey{EdgeFlags: c.polygon.modes != filled, PointSize: c.programs.pointSize, ClampColor: c.clampsVertexColor()}
	if in.Vertex.Clips {
		key.ClipPlanes = c.transform.clipping
	}
	if in.changed&samplerInputs != 0 || c.dirty&(dirtyRaster|dirtyTransform|dirtyClamping) != 0 {
		stage := in.VertexShader(key, c.stageTextures(in, in.Vertex.Samplers, &s.VertexInputs))
		c.draw.vertex.VertexStage = stage
		change(s, &s.VertexShader, stage.Shader, scene.ShadersChanged)
	}
	changed := in.changed
	if key.ClipPlanes != [shader.MaxClipPlanes]bool{} {
		words += program.ClipWords
		if (changed|c.dirty)&in.clipState.inputs != 0 {
			changed = dirtyAll
			in.clipState.fill(c, in.words, changed)
		}
	}
	if changed != 0 {
		s.VertexInputs.Uniforms = in.bytes(words)
		s.Changed |= scene.VertexInputsChanged
	}
}

// fogSource says what the fog coordinate that passes between the stages is (GL 2.1, 3.10).
func (c *Context) fogSource() fixed.FogSource {
	source := c.fog.coordSource()
	if c.programs.vertex != nil {
		return fixed.FogAttribute
	} else if c.programs.fragment != nil && source == fixed.FogDepth {
		return fixed.FogDistance
	}
	return source
}

func init() {
	addCapabilities([]capability{
		{enum.VERTEX_PROGRAM_POINT_SIZE, func(c *Context) *bool { return &c.programs.pointSize }, dirtyRaster, perContext},
		{enum.VERTEX_PROGRAM_TWO_SIDE, func(c *Context) *bool { return &c.programs.twoSide }, dirtyRaster, perContext},
	})
}
