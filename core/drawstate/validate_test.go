package drawstate

import (
	"errors"
	"testing"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/scene"
	"glint/core/shader"
	"glint/core/texture"
)

// noBindings is a context with no program, texture or query. It can be made to fail.
type noBindings struct{ unitErr error }

func (*noBindings) ChoosePrograms() (Programs, error)                               { return Programs{}, nil }
func (*noBindings) SamplerTexture(int, texture.Target) (*texture.Descriptor, error) { return nil, nil }
func (*noBindings) EnvParameters(shader.Stage) []float32                            { return nil }
func (*noBindings) LocalParameters(shader.Stage) []float32                          { return nil }
func (*noBindings) EnabledUnits() uint32                                            { return 1 }
func (*noBindings) SampleCounter() *fragment.Counter                                { return nil }
func (*noBindings) StreamOut() geometry.StreamOut                                   { return geometry.StreamOut{} }
func (*noBindings) UniformBuffer(int) ([]byte, uint64)                              { return nil, 0 }

func (b *noBindings) UnitTexture(int) (*texture.Descriptor, enum.Enum, error) {
	return nil, 0, b.unitErr
}

func newDraw() (*Draw, *State, *noBindings) {
	d, s, b := new(Draw), new(State), new(noBindings)
	s.Init()
	d.Init(s, b)
	return d, s, b
}

func validate(t *testing.T, d *Draw, changed Dirty) {
	t.Helper()
	d.Scene.Changed = 0
	if pending, err := d.Validate(changed); pending != 0 || err != nil {
		t.Fatalf("validation leaves %b pending, with the error %v", pending, err)
	}
}

func TestNoStepChangesWhatItOrAnEarlierStepReads(t *testing.T) {
	var read Dirty
	for i, s := range steps {
		read |= s.inputs
		if late := s.outputs & read; late != 0 {
			t.Errorf("step %d changes %b, which has been read by then", i, late)
		}
	}
}

func TestEveryOutputIsDerivedAndRead(t *testing.T) {
	var readLater Dirty
	for i := len(steps) - 1; i >= 0; i-- {
		if odd := steps[i].outputs & (commandGroups | ^readLater); odd != 0 {
			t.Errorf("step %d changes %b, which commands own or no later step reads", i, odd)
		}
		readLater |= steps[i].inputs
	}
}

// The order is proved from the table's outputs, so those must be all that the steps report.
func TestStepsReportOnlyTheirOutputs(t *testing.T) {
	d, s, _ := newDraw()
	s.Fog.Enabled = true
	var reported Dirty
	for i, step := range steps {
		outputs, err := step.update(d, DirtyAll)
		if err != nil || outputs&^step.outputs != 0 {
			t.Errorf("step %d reports %b and %v; the table allows %b", i, outputs, err, step.outputs)
		}
		reported |= outputs
	}
	if want := dirtyVaryings | dirtyClipMatrix | dirtyAffine; reported != want {
		t.Errorf("the first validation reports %b; want %b", reported, want)
	}
}

func TestAChangeReachesLaterStepsInOneValidation(t *testing.T) {
	d, s, _ := newDraw()
	validate(t, d, DirtyAll)
	if !d.Scene.Primitives.Affine || d.Reads.Has(fixed.SecondaryColor) {
		t.Fatalf("at first the draw reads %b, and Affine is %v", d.Reads, d.Scene.Primitives.Affine)
	}

	s.Matrices.Projection.Top[2][3] = -1 // a perspective
	validate(t, d, DirtyMatrix)
	if want := scene.VertexInputsChanged | scene.PrimitivesChanged; d.Scene.Primitives.Affine || d.Scene.Changed != want {
		t.Errorf("under a perspective Affine is %v, and the changes are %b; want false and %b", d.Scene.Primitives.Affine, d.Scene.Changed, want)
	}

	s.Fog.ColorSum = true
	validate(t, d, DirtyFog)
	if !d.Reads.Has(fixed.SecondaryColor) {
		t.Error("with the colour sum on, the vertex stage does not read the secondary colour")
	}
}

func TestStateThatIsSetAgainTellsTheSceneNothing(t *testing.T) {
	d, _, _ := newDraw()
	validate(t, d, DirtyAll)
	validate(t, d, DirtyRaster|DirtyViewport|DirtyPerFragment)
	if d.Scene.Changed != 0 {
		t.Errorf("the changes are %b; want none", d.Scene.Changed)
	}
}

func TestAFailedValidationLosesNoChange(t *testing.T) {
	d, s, b := newDraw()
	validate(t, d, DirtyAll)
	s.Depth.Test, b.unitErr = true, errors.New("no memory")
	pending, err := d.Validate(DirtyTexture | DirtyPerFragment)
	if err != b.unitErr {
		t.Fatalf("the error is %v; want %v", err, b.unitErr)
	}
	b.unitErr = nil
	validate(t, d, pending)
	if d.Scene.Ops.DepthFunc != enum.LESS {
		t.Errorf("the depth function is %v; want GL_LESS", d.Scene.Ops.DepthFunc)
	}
}

func TestTheStencilReferenceIsClampedToTheBuffer(t *testing.T) {
	for _, c := range []struct {
		ref        int32
		bits, want int
	}{{-1, 8, 0}, {200, 8, 200}, {256, 8, 255}, {1, 0, 0}} {
		if got := (&StencilFace{Ref: c.ref}).Values(c.bits).Ref; got != uint32(c.want) {
			t.Errorf("%d in %d bits is %d; want %d", c.ref, c.bits, got, c.want)
		}
	}
}
