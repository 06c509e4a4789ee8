package drawstate

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/scene"
	"glint/core/shader"
	"glint/core/texture"
)

// A Draw is a context's state in the form that the scene takes.
type Draw struct {
	Scene  scene.State
	Reads  fixed.AttribSet // the attributes that the vertex stage reads
	Target Target          // set by the context, which then reports DirtyClamping

	// Unsettled is DirtyMaterial if a program reads the materials. Those change like attributes, which marks
	// nothing dirty and draws nothing that waits, so the context must report them at each glBegin and draw at
	// its glEnd.
	Unsettled Dirty

	// IgnoresPosition says that the position is among Reads only because a vertex of immediate mode needs one.
	IgnoresPosition bool

	always   Dirty // what each validation must look at, since no command reports its changes
	state    *State
	bindings Bindings

	vertices vertexFacts
	programs Programs
	vertex   fixedVertexStage
	fragment fixedFragmentStage
	varyings shader.SlotSet // that the fragment stage reads
	affine   bool           // every vertex has a clip w of 1

	textureKeys  []texture.Key // room for those of one stage of a program
	stateScratch fixed.Matrix  // room for one value of the state that programs read
}

// A Target is what validation needs to know of the framebuffer that is drawn to.
type Target struct {
	Floating     bool // a colour buffer holds floats
	Multisample  bool
	Height       int
	StencilBits  int
	FrontAndBack bool  // its first two colour buffers are both draw buffer 0
	Selected     uint8 // a bit for each draw buffer that is not GL_NONE
	Integer      uint8 // and for each that holds integers
	NeedsProgram bool  // the fixed-function fragment stage cannot draw to it
}

// Bindings are the objects that a context has bound, as validation sees them.
type Bindings interface {
	// ChoosePrograms finds the program, if any, that each stage runs.
	ChoosePrograms() (Programs, error)
	// SamplerTexture returns a descriptor of the texture that a program samples through a unit, or nil. The
	// caller takes over a reference to it.
	SamplerTexture(unit int, target texture.Target) (*texture.Descriptor, error)
	// EnvParameters and LocalParameters return the parameters of a stage's ARB program. Any beyond them are zero.
	EnvParameters(shader.Stage) []float32
	LocalParameters(shader.Stage) []float32

	// EnabledUnits returns a bit for each texture unit that has some target enabled.
	EnabledUnits() uint32
	// UnitTexture returns a descriptor of the texture that a unit applies, or nil, and its base internal format.
	// The descriptor is valid until the next call for that unit.
	UnitTexture(unit int) (descriptor *texture.Descriptor, base enum.Enum, err error)

	// SampleCounter returns the counter of the active occlusion query, or nil.
	SampleCounter() *fragment.Counter
	// StreamOut returns the transform feedback that is recording, and the counters of the queries of primitives.
	StreamOut() geometry.StreamOut
	// UniformBuffer returns what the range at a binding point holds, and a number that changes when that does.
	UniformBuffer(index int) (data []byte, version uint64)
}

// Init makes a zero Draw follow a context's state and bindings.
func (d *Draw) Init(state *State, bindings Bindings) { d.state, d.bindings = state, bindings }

// A step derives one part of a Draw. It runs when any of its inputs has changed, and returns those of its
// outputs that it has changed in turn.
type step struct {
	inputs, outputs Dirty
	update          func(d *Draw, changed Dirty) (Dirty, error)
}

// steps is the order of validation. Each step comes after all those whose outputs it reads, so one run
// through the table leaves everything up to date.
var steps = [...]step{
	{DirtyProgram, dirtyStages, (*Draw).chooseStages},
	{commandGroups, dirtyVaryings, (*Draw).updatePrograms},
	{fixedFragmentInputs, dirtyVaryings, (*Draw).updateFixedFragment},
	{fixedVertexKeyInputs | DirtyMatrix, dirtyClipMatrix, (*Draw).updateFixedVertex},
	{dirtyStages | dirtyProjective | dirtyClipMatrix, dirtyAffine, (*Draw).updateAffine},
	{primitivesInputs, 0, (*Draw).updatePrimitives},
	{DirtyStreamOut, 0, (*Draw).updateStreamOut},
	{DirtyPerFragment | dirtyStages, 0, (*Draw).updatePerFragment},
}

// Validate brings the draw up to date after some groups of state have changed. It returns the groups that
// the next call must be given again, which after a failure are all of them.
func (d *Draw) Validate(changed Dirty) (pending Dirty, err error) {
	for i := range steps {
		if s := &steps[i]; changed&s.inputs != 0 {
			outputs, err := s.update(d, changed)
			changed |= outputs
			if err != nil {
				return changed, err
			}
		}
	}
	return d.always, nil
}

// setVertexShader installs the vertex stage's shader, which reads some attributes.
func (d *Draw) setVertexShader(s *shader.VertexShader, reads fixed.AttribSet) {
	d.Reads = reads
	d.Scene.Changed |= store(&d.Scene.VertexShader, s, scene.ShadersChanged)
}

// setFragmentShader installs the fragment stage's shader, and returns what that changes for later steps.
func (d *Draw) setFragmentShader(s *shader.FragmentShader) Dirty {
	if s == d.Scene.FragmentShader {
		return 0
	}
	d.Scene.FragmentShader = s
	d.Scene.Changed |= scene.ShadersChanged
	return store(&d.varyings, s.Reads(), dirtyVaryings)
}
