// Package arb loads programs in the assembly languages of ARB_vertex_program and ARB_fragment_program,
// with the options of ARB_fragment_program_shadow, ARB_draw_buffers and ARB_fragment_coord_conventions. It may
// import program and what that imports.
//
// The languages have no branches and declare each name before its use, so one pass checks a program and
// lists its instructions, and writing IR is a walk through that list with a value for each register.
// Comments cite the sections of ARB_vertex_program (2.14) and ARB_fragment_program (3.11).
package arb

import (
	"fmt"
	"strings"

	"glint/core/program"
	"glint/core/shader"
)

// A Resource is something that a program may use only so much of (2.14.3.7 and 3.11.3.6).
type Resource uint8

// The resources.
const (
	Instructions Resource = iota
	Temporaries
	Parameters
	Attributes
	AddressRegisters
	ALUInstructions
	TextureInstructions
	TextureIndirections
	NumResources
)

// Limits that are the same for both targets.
const (
	MaxLocalParameters = 2048
	MaxEnvParameters   = 256
	MaxMatrices        = 8

	maxParameters = 2048
	// maxArrayElements bounds the arrays together. They may overlap, so maxParameters does not.
	maxArrayElements = 16 * maxParameters
)

var resources = [NumResources]struct {
	name    string
	limit   int
	targets shader.StageSet // whose programs can have any
}{
	Instructions:        {"instructions", 16384, shader.AllStages},
	Temporaries:         {"temporaries", 1024, shader.AllStages},
	Parameters:          {"parameters", maxParameters, shader.AllStages},
	Attributes:          {"attributes", 16, shader.AllStages},
	AddressRegisters:    {"address registers", 4, shader.VertexOnly},
	ALUInstructions:     {"ALU instructions", 16384, shader.AllStages},
	TextureInstructions: {"texture instructions", 512, shader.FragmentOnly},
	TextureIndirections: {"texture indirections", 512, shader.FragmentOnly},
}

// Limit returns how much of the resource a program for a stage may use.
func (r Resource) Limit(target shader.Stage) int {
	if !resources[r].targets.Has(target) {
		return 0
	}
	return resources[r].limit
}

// Usage is how much of each resource a program uses.
type Usage [NumResources]int

// An Error says where and why a program fails to load.
type Error struct {
	Position     int // in bytes
	Line, Column int // from 1
	Cause        string
}

func (e *Error) Error() string { return fmt.Sprintf("0:%d(%d): error: %s", e.Line, e.Column, e.Cause) }

func newError(source string, position int, cause string) *Error {
	before := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(source[:position])
	return &Error{position, 1 + strings.Count(before, "\n"), len(before) - strings.LastIndex(before, "\n"), cause}
}

// Load checks the text of a vertex or fragment program, and returns its code.
func Load(target shader.Stage, source string) (code *program.Program, usage Usage, failure *Error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *Error:
			failure = cause
		default:
			panic(cause)
		}
	}()
	p := newParser(target, source)
	p.parse()
	return p.program(), p.usage, nil
}
