package gl

import (
	"cmp"

	"glint/core/arb"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/shader"
)

// An arbTarget is a context's state for the ARB programs of one stage.
type arbTarget struct {
	enabled  bool
	bound    *object.ARBProgram
	unnamed  *object.ARBProgram // the context's own, which has name 0
	instance drawstate.Instance // of bound
	env      object.ARBParameters
}

func (c *Context) initARBPrograms() {
	c.programs.errorPosition = -1
	for stage := range shader.NumStages {
		unnamed := object.NewARBProgram(0, stage)
		c.programs.arb[stage] = arbTarget{bound: unnamed, unnamed: unnamed, env: object.ARBParameters{Limit: arb.MaxEnvParameters}}
	}
}

func (c *Context) arbTarget(name Enum) (*arbTarget, error) {
	for stage := range stageEnums {
		if name == stageEnums[stage].arbTarget && name != 0 {
			return &c.programs.arb[stage], nil
		}
	}
	return nil, badEnum("target", name)
}

func (c *Context) bindARBProgram(p *object.ARBProgram) {
	t := &c.programs.arb[p.Stage]
	t.bound = p
	if code := p.Code; code != nil {
		t.instance.Load(code, code.DefaultBlock)
	} else {
		t.instance.Unload()
	}
	c.dirty |= dirtyProgram
}

// GenProgramsARB returns unused names.
func (c *Context) GenProgramsARB(n int32, names Pointer) error {
	return genNames(&c.shared.ARBPrograms, n, names)
}

// IsProgramARB reports whether a name is that of an ARB program.
func (c *Context) IsProgramARB(name uint32) (bool, error) {
	return c.shared.ARBPrograms.Lookup(name) != nil, nil
}

// BindProgramARB binds a program to its target, and creates it if its name has none.
func (c *Context) BindProgramARB(target Enum, name uint32) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	p, stage := t.unnamed, t.unnamed.Stage
	if name != 0 {
		p = c.shared.ARBPrograms.Obtain(name, func() *object.ARBProgram { return object.NewARBProgram(name, stage) })
	}
	if p.Stage != stage {
		return invalidOperation("program %d was created for %v", name, stageEnums[p.Stage].arbTarget)
	}
	c.bindARBProgram(p)
	return nil
}

// DeleteProgramsARB deletes programs. Other contexts keep those that they have bound.
func (c *Context) DeleteProgramsARB(n int32, names Pointer) error {
	return deleteNames(&c.shared.ARBPrograms, n, names, func(p *object.ARBProgram) {
		if t := &c.programs.arb[p.Stage]; t.bound == p {
			c.bindARBProgram(t.unnamed)
		}
	})
}

// ProgramStringARB loads the bound program from its text. If that fails, the program stays as it was.
func (c *Context) ProgramStringARB(target, format Enum, length int32, text Pointer) error {
	t, err := c.arbTarget(target)
	if err = cmp.Or(err, checkEnum("format", format, enum.PROGRAM_FORMAT_ASCII_ARB), checkNotNegative("len", length)); err != nil {
		return err
	}
	var source string
	if text != 0 {
		source = string(mem.Bytes(uintptr(text), int(length)))
	}
	if failure := t.bound.Load(source); failure != nil {
		c.programs.errorPosition, c.programs.errorString = failure.Position, failure.Error()
		return invalidOperation("%v", failure)
	}
	c.programs.errorPosition, c.programs.errorString = -1, ""
	c.bindARBProgram(t.bound)
	return nil
}

// GetProgramStringARB returns the text of the bound program, without a terminator.
func (c *Context) GetProgramStringARB(target, pname Enum, text Pointer) error {
	t, err := c.arbTarget(target)
	if err = cmp.Or(err, checkEnum("pname", pname, enum.PROGRAM_STRING_ARB)); err != nil || text == 0 {
		return err
	}
	copy(mem.Bytes(uintptr(text), len(t.bound.Source)), t.bound.Source)
	return nil
}

// resourceQueries names the queries of each resource. Nothing is emulated, so the native ones are the same.
var resourceQueries = [arb.NumResources]struct{ used, nativeUsed, limit, nativeLimit Enum }{
	arb.Instructions: {enum.PROGRAM_INSTRUCTIONS_ARB, enum.PROGRAM_NATIVE_INSTRUCTIONS_ARB,
		enum.MAX_PROGRAM_INSTRUCTIONS_ARB, enum.MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB},
	arb.Temporaries: {enum.PROGRAM_TEMPORARIES_ARB, enum.PROGRAM_NATIVE_TEMPORARIES_ARB,
		enum.MAX_PROGRAM_TEMPORARIES_ARB, enum.MAX_PROGRAM_NATIVE_TEMPORARIES_ARB},
	arb.Parameters: {enum.PROGRAM_PARAMETERS_ARB, enum.PROGRAM_NATIVE_PARAMETERS_ARB,
		enum.MAX_PROGRAM_PARAMETERS_ARB, enum.MAX_PROGRAM_NATIVE_PARAMETERS_ARB},
	arb.Attributes: {enum.PROGRAM_ATTRIBS_ARB, enum.PROGRAM_NATIVE_ATTRIBS_ARB,
		enum.MAX_PROGRAM_ATTRIBS_ARB, enum.MAX_PROGRAM_NATIVE_ATTRIBS_ARB},
	arb.AddressRegisters: {enum.PROGRAM_ADDRESS_REGISTERS_ARB, enum.PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB,
		enum.MAX_PROGRAM_ADDRESS_REGISTERS_ARB, enum.MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB},
	arb.ALUInstructions: {enum.PROGRAM_ALU_INSTRUCTIONS_ARB, enum.PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB,
		enum.MAX_PROGRAM_ALU_INSTRUCTIONS_ARB, enum.MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB},
	arb.TextureInstructions: {enum.PROGRAM_TEX_INSTRUCTIONS_ARB, enum.PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB,
		enum.MAX_PROGRAM_TEX_INSTRUCTIONS_ARB, enum.MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB},
	arb.TextureIndirections: {enum.PROGRAM_TEX_INDIRECTIONS_ARB, enum.PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB,
		enum.MAX_PROGRAM_TEX_INDIRECTIONS_ARB, enum.MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB},
}

// GetProgramivARB returns a property of the bound program, or a limit of its target.
func (c *Context) GetProgramivARB(target, pname Enum, out Output) error {
	t, err := c.arbTarget(target)
	if err != nil {
		return err
	}
	switch p := t.bound; pname {
	case enum.PROGRAM_LENGTH_ARB:
		out.Ints(len(p.Source))
	case enum.PROGRAM_FORMAT_ARB:
		out.Enums(enum.PROGRAM_FORMAT_ASCII_ARB)
	case enum.PROGRAM_BINDING_ARB:
		out.Name(p.Name)
	case enum.PROGRAM_UNDER_NATIVE_LIMITS_ARB:
		out.Bools(true)
	case enum.MAX_PROGRAM_LOCAL_PARAMETERS_ARB:
		out.Ints(arb.MaxLocalParameters)
	case enum.MAX_PROGRAM_ENV_PARAMETERS_ARB:
		out.Ints(arb.MaxEnvParameters)
	default:
		return getARBResource(p, pname, out)
	}
	return nil
}

func getARBResource(p *object.ARBProgram, pname Enum, out Output) error {
	for r := range arb.NumResources {
		if r >= arb.ALUInstructions && p.Stage == shader.VertexStage {
			break
		}
		switch names := resourceQueries[r]; pname {
		case names.used, names.nativeUsed:
			out.Ints(p.Usage[r])
			return nil
		case names.limit, names.nativeLimit:
			out.Ints(r.Limit(p.Stage))
			return nil
		}
	}
	return badEnum("pname", pname)
}

func init() {
	for stage, names := range stageEnums {
		if names.arbTarget == 0 {
			continue
		}
		addCapabilities([]capability{{names.arbTarget, func(c *Context) *bool { return &c.programs.arb[stage].enabled }, dirtyProgram, perContext}})
	}
	stack := func(c *Context) *drawstate.MatrixStack { return c.stackOf(c.state.Transform.MatrixMode) }
	addVariables([]stateVariable{
		{enum.PROGRAM_ERROR_POSITION_ARB, func(c *Context, out Output) { out.Ints(c.programs.errorPosition) }},
		{enum.CURRENT_MATRIX_ARB, func(c *Context, out Output) { out.matrix(stack(c).Top) }},
		{enum.TRANSPOSE_CURRENT_MATRIX_ARB, func(c *Context, out Output) { out.matrix(stack(c).Top.Transpose()) }},
		{enum.CURRENT_MATRIX_STACK_DEPTH_ARB, func(c *Context, out Output) { out.Ints(stack(c).Depth()) }},
		{enum.MAX_PROGRAM_MATRICES_ARB, constant(arb.MaxMatrices)},
		{enum.MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB, constant(drawstate.MaxMatrixDepth)},
	})
}
