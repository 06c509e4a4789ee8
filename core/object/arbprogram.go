package object

import (
	"glint/core/arb"
	"glint/core/glerr"
	"glint/core/program"
	"glint/core/shader"
)

// An ARBProgram is a program object of ARB_vertex_program or ARB_fragment_program (section 2.14.1 of
// the former).
type ARBProgram struct {
	Name   uint32
	Stage  shader.Stage
	Source string
	Code   *program.Program // nil until a text has been loaded
	Usage  arb.Usage
	Locals ARBParameters
}

// NewARBProgram returns a program for a stage, which has no code yet.
func NewARBProgram(name uint32, stage shader.Stage) *ARBProgram {
	return &ARBProgram{Name: name, Stage: stage, Locals: ARBParameters{Limit: arb.MaxLocalParameters}}
}

// Load replaces the program's code by that of a text. If that fails, the program stays as it was.
func (p *ARBProgram) Load(source string) *arb.Error {
	code, usage, failure := arb.Load(p.Stage, source)
	if failure == nil {
		p.Source, p.Code, p.Usage = source, code, usage
	}
	return failure
}

// ARBParameters are the local parameters of a program, or the environment parameters of a stage.
type ARBParameters struct {
	Limit  uint32    // on the number of vectors
	Floats []float32 // up to the last vector that has been used; the rest are zero
}

// At returns one parameter, for reading or writing.
func (p *ARBParameters) At(index uint32) (*[4]float32, error) {
	floats, err := p.Range(index, 1)
	if err != nil {
		return nil, err
	}
	return (*[4]float32)(floats), nil
}

// Range returns the components of count parameters from an index on, for reading or writing.
func (p *ARBParameters) Range(index uint32, count int32) ([]float32, error) {
	if count < 0 {
		return nil, glerr.Negative("count", int(count))
	}
	if int64(index)+int64(count) > int64(p.Limit) {
		return nil, glerr.InvalidValue("index is %d and count is %d, but there are %d parameters", index, count, p.Limit)
	}
	first, end := 4*int(index), 4*(int(index)+int(count))
	if end > len(p.Floats) {
		p.Floats = append(p.Floats, make([]float32, end-len(p.Floats))...)
	}
	return p.Floats[first:end], nil
}
