package gl

import (
	"cmp"

	"glint/core/arb"
	"glint/core/drawstate"
	"glint/core/enum"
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

	// These are set by validate.
	vertex, fragment *instance // nil for fixed function
	// unsettled is dirtyMaterial if they read the materials. Those change like attributes, which marks
	// nothing dirty and draws nothing that waits, so each glBegin then takes them anew and its glEnd draws.
	unsettled dirtyBits
	keys      []texture.Key
	value     [16]float32 // for state that has to be worked out
}

func (b drawBindings) ChoosePrograms() (drawstate.Programs, error) {
	err := b.c.choosePrograms()
	return drawstate.Programs{Vertex: b.c.programs.vertex != nil, Fragment: b.c.programs.fragment != nil}, err
}

func (b drawBindings) UpdateFragmentProgram(changed dirtyBits) (dirtyBits, error) {
	in := b.c.programs.fragment
	if err := b.c.fillStorage(in, changed); err != nil {
		return 0, err
	}
	return b.c.validateFragmentProgram(in, changed), nil
}

func (b drawBindings) UpdateVertexProgram(changed dirtyBits) error {
	p := &b.c.programs
	if p.vertex != p.fragment { // otherwise the fragment stage has just filled it
		if err := b.c.fillStorage(p.vertex, changed); err != nil {
			return err
		}
	}
	b.c.validateVertexProgram(p.vertex, changed)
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

func (c *Context) validateFragmentProgram(in *instance, dirty dirtyBits) (outputs dirtyBits) {
	s := &c.draw.Scene
	if in.changed&samplerInputs != 0 || dirty&dirtyClamping != 0 {
		key := program.FragmentKey{ClampColor: c.clampsFragmentColor()}
		shader := in.FragmentShader(key, c.stageTextures(in, in.Fragment.Samplers, &s.FragmentInputs))
		outputs = c.draw.SetFragmentShader(shader)
	}
	if in.changed != 0 {
		s.FragmentInputs.Uniforms = in.bytes(len(in.Storage))
		s.Changed |= scene.FragmentInputsChanged
	}
	return outputs
}

func (c *Context) validateVertexProgram(in *instance, dirty dirtyBits) {
	s, words := &c.draw.Scene, len(in.Storage)
	key := program.VertexKey{EdgeFlags: c.state.Polygon.UsesEdgeFlags(), PointSize: c.state.VertexProgram.PointSize, ClampColor: c.clampsVertexColor()}
	if in.Vertex.Clips {
		key.ClipPlanes = c.state.Transform.Clipping
	}
	if in.changed&samplerInputs != 0 || dirty&(dirtyRaster|dirtyTransform|dirtyClamping) != 0 {
		stage := in.VertexShader(key, c.stageTextures(in, in.Vertex.Samplers, &s.VertexInputs))
		c.draw.SetVertexShader(stage.Shader, stage.Reads)
	}
	changed := in.changed
	if key.ClipPlanes != [shader.MaxClipPlanes]bool{} {
		words += program.ClipWords
		if (changed|dirty)&in.clipState.inputs != 0 {
			changed = dirtyAll
			in.clipState.fill(c, in.words, changed)
		}
	}
	if changed != 0 {
		s.VertexInputs.Uniforms = in.bytes(words)
		s.Changed |= scene.VertexInputsChanged
	}
}

func init() {
	addCapabilities([]capability{
		{enum.VERTEX_PROGRAM_POINT_SIZE, func(c *Context) *bool { return &c.state.VertexProgram.PointSize }, dirtyRaster, perContext},
		{enum.VERTEX_PROGRAM_TWO_SIDE, func(c *Context) *bool { return &c.state.VertexProgram.TwoSide }, dirtyRaster, perContext},
	})
}
