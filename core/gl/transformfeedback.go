package gl

import (
	"cmp"
	"math"
	"slices"
	"sync/atomic"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/glsl/limits"
	"glint/core/object"
	"glint/core/shader"
)

// transformFeedbackState holds a context's transform feedback objects, which are never shared.
type transformFeedbackState struct {
	*object.TransformFeedback // that is bound
	own                       object.TransformFeedback
	objects                   object.Names[object.TransformFeedback]
	active                    []*object.TransformFeedback // All but the bound one are paused.
}

func (s *transformFeedbackState) init() { s.TransformFeedback = &s.own }

func (s *transformFeedbackState) release() {
	s.own.Release()
	s.objects.RemoveAll((*object.TransformFeedback).Release)
}

// checkNotRecording is for commands that would change what is being recorded.
func (s *transformFeedbackState) checkNotRecording() error {
	if s.Recording() {
		return invalidOperation("transform feedback is active and not paused")
	}
	return nil
}

// checkInactive is for commands that a pause does not allow either.
func (s *transformFeedbackState) checkInactive() error {
	if s.Active() {
		return invalidOperation("transform feedback is active")
	}
	return nil
}

// checkUnused checks that no active object records a program's outputs.
func (s *transformFeedbackState) checkUnused(p *object.Program) error {
	if slices.ContainsFunc(s.active, func(t *object.TransformFeedback) bool { return t.Program == p }) {
		return invalidOperation("transform feedback is active with program %d", p.Name)
	}
	return nil
}

// GenTransformFeedbacks returns unused names.
func (c *Context) GenTransformFeedbacks(n int32, names Pointer) error {
	return genNames(&c.transformFeedback.objects, n, names)
}

// IsTransformFeedback reports whether a name is that of a transform feedback object.
func (c *Context) IsTransformFeedback(name uint32) (bool, error) {
	return c.transformFeedback.objects.Lookup(name) != nil, nil
}

// DeleteTransformFeedbacks deletes transform feedback objects, unless one of them is active.
func (c *Context) DeleteTransformFeedbacks(n int32, names Pointer) error {
	s := &c.transformFeedback
	list, _ := nameList(n, names)
	for _, name := range list {
		if t := s.objects.Lookup(name); t != nil && t.Active() {
			return invalidOperation("transform feedback object %d is active", name)
		}
	}
	return deleteNames(&s.objects, n, names, func(t *object.TransformFeedback) {
		if s.TransformFeedback == t {
			s.TransformFeedback = &s.own
		}
		t.Release()
	})
}

// BindTransformFeedback makes the other commands here work on an object, or with 0 on the context's own.
func (c *Context) BindTransformFeedback(target Enum, name uint32) error {
	s := &c.transformFeedback
	if err := cmp.Or(checkEnum("target", target, enum.TRANSFORM_FEEDBACK), s.checkNotRecording()); err != nil {
		return err
	}
	_, generated := s.objects.Find(name)
	switch {
	case name == 0:
		s.TransformFeedback = &s.own
	case !generated:
		return invalidOperation("%d is not a name from glGenTransformFeedbacks", name)
	default:
		s.TransformFeedback = s.objects.Obtain(name, func() *object.TransformFeedback { return &object.TransformFeedback{Name: name} })
	}
	return nil
}

// BeginTransformFeedback starts recording the primitives that are drawn (GL 3.3, 2.19).
func (c *Context) BeginTransformFeedback(mode Enum) error {
	s, executable := &c.transformFeedback, c.programs.executable
	if err := cmp.Or(checkEnum("primitiveMode", mode, enum.POINTS, enum.LINES, enum.TRIANGLES), s.checkInactive()); err != nil {
		return err
	}
	if executable == nil || len(executable.Code.Feedback) == 0 {
		return invalidOperation("no current program has varyings to record")
	}
	if err := s.Begin(c.scene, mode, c.programs.current, executable.Code); err != nil {
		return err
	}
	s.active = append(s.active, s.TransformFeedback)
	c.dirty |= dirtyStreamOut
	return nil
}

// EndTransformFeedback stops recording.
func (c *Context) EndTransformFeedback() error {
	s := &c.transformFeedback
	if !s.Active() {
		return invalidOperation("transform feedback is not active")
	}
	s.End(c.scene)
	s.active = slices.DeleteFunc(s.active, func(t *object.TransformFeedback) bool { return !t.Active() })
	c.dirty |= dirtyStreamOut
	return nil
}

// PauseTransformFeedback stops recording for a while (ARB_transform_feedback2).
func (c *Context) PauseTransformFeedback() error {
	if !c.transformFeedback.Recording() {
		return invalidOperation("transform feedback is paused or not active")
	}
	c.transformFeedback.Pause(c.scene)
	c.dirty |= dirtyStreamOut
	return nil
}

// ResumeTransformFeedback goes on recording after a pause.
func (c *Context) ResumeTransformFeedback() error {
	s := &c.transformFeedback
	switch {
	case !s.Paused:
		return invalidOperation("transform feedback is not paused")
	case s.Program != c.programs.current || s.Code != c.programs.executable.Code:
		return invalidOperation("the program with which transform feedback began is not current")
	}
	s.Resume(c.scene)
	c.dirty |= dirtyStreamOut
	return nil
}

// DrawTransformFeedback is glDrawArrays for as many vertices as an object last recorded.
func (c *Context) DrawTransformFeedback(mode Enum, name uint32) error {
	t := &c.transformFeedback.own
	if name != 0 {
		t = c.transformFeedback.objects.Lookup(name)
	}
	if t == nil {
		return invalidValue("%d is not the name of a transform feedback object", name)
	}
	count, err := t.Vertices()
	if err := cmp.Or(c.checkPrimitiveMode(mode), err); err != nil {
		return err
	}
	return c.DrawArrays(mode, 0, int32(count))
}

// checkStagesTake checks that the geometry shader and transform feedback, where there are any, take the primitives of
// a mode (GL 3.3, 2.15.1 and 2.19).
func (c *Context) checkStagesTake(mode Enum) error {
	executable := c.programs.executable
	if executable == nil {
		return nil
	}
	if stage := executable.Code.Stages[shader.GeometryStage]; stage != nil {
		if !geometry.Feeds(mode, stage.Geometry.Input) {
			return invalidOperation("the geometry shader does not take the primitives of mode %d", uint32(mode))
		}
		mode = stage.Geometry.Output
	}
	if s := &c.transformFeedback; s.Recording() && !geometry.Records(s.Mode, mode) {
		return invalidOperation("transform feedback began for another kind of primitive")
	}
	return nil
}

// reserveFeedback checks that transform feedback can record all of a draw, if the profile demands that (ES 3.0,
// 2.15.2). It takes strips, loops and fans as ES 3.2 does, since programs written for GPUs draw them.
func (c *Context) reserveFeedback(runs []geometry.Run, indexed bool, instances int32) error {
	s := &c.transformFeedback
	switch {
	case !s.Recording() || c.profile.Has(api.FlexibleFeedback):
		return nil
	case indexed:
		return invalidOperation("transform feedback is active, so a draw cannot have indices")
	}
	var vertices int64
	for _, r := range runs {
		vertices = min(vertices+r.RecordedVertices(), math.MaxUint32) // This is more than any room, and the product fits.
	}
	return s.Reserve(vertices * int64(instances))
}

func (b drawBindings) StreamOut() geometry.StreamOut {
	counter := func(slot querySlot) *atomic.Uint64 {
		if q := b.c.queries.active[slot]; q != nil {
			return &q.Counter.Uint64
		}
		return nil
	}
	return geometry.StreamOut{Feedback: b.c.transformFeedback.Target(), Generated: counter(generatedSlot), Written: counter(writtenSlot)}
}

func init() {
	addCapabilities([]capability{
		{enum.RASTERIZER_DISCARD, func(c *Context) *bool { return &c.state.RasterizerDiscard }, dirtyStreamOut, neverPushed},
	})
	addVariables([]stateVariable{
		{enum.TRANSFORM_FEEDBACK_BINDING, func(c *Context, out Output) { out.Name(c.transformFeedback.Name) }},
		{enum.TRANSFORM_FEEDBACK_BUFFER_ACTIVE, func(c *Context, out Output) { out.Bools(c.transformFeedback.Active()) }},
		{enum.TRANSFORM_FEEDBACK_BUFFER_PAUSED, func(c *Context, out Output) { out.Bools(c.transformFeedback.Paused) }},
		{enum.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, constant(limits.FeedbackInterleavedComponents)},
		{enum.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, constant(limits.FeedbackBuffers)},
		{enum.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, constant(limits.FeedbackSeparateComponents)},
	})
}
