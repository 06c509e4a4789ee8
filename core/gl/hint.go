package gl

import (
	"glint/core/api"
	"glint/core/enum"
)

var hintTargets = [...]Enum{
	enum.PERSPECTIVE_CORRECTION_HINT, enum.POINT_SMOOTH_HINT, enum.LINE_SMOOTH_HINT, enum.POLYGON_SMOOTH_HINT,
	enum.FOG_HINT, enum.GENERATE_MIPMAP_HINT, enum.TEXTURE_COMPRESSION_HINT, enum.FRAGMENT_SHADER_DERIVATIVE_HINT,
}

// hintIndices gives the index in hintTargets of each target that a profile has.
var hintIndices = api.Table[int]{Rows: func(add api.AddRow[int]) {
	for i, target := range hintTargets {
		add(target, api.AsRegistered, i)
	}
}}

// hintState holds the mode of each of hintTargets (GL 2.1, 5.6). Drawing is the same in all modes.
type hintState [len(hintTargets)]Enum

func (c *Context) initHints() {
	for i := range c.hints {
		c.hints[i] = enum.DONT_CARE
	}
}

// Hint states a preference between speed and quality.
func (c *Context) Hint(target, mode Enum) error {
	i := hintIndices.Lookup(c.profile, target)
	if i == nil {
		return badEnum("target", target)
	}
	return c.setEnum(&c.hints[*i], "mode", mode, 0, enum.FASTEST, enum.NICEST, enum.DONT_CARE)
}

func init() {
	for i, target := range hintTargets {
		addVariables([]stateVariable{{target, func(c *Context, out Output) { out.Enums(c.hints[i]) }}})
	}
	addPlainAttribs(&serverAttribs, enum.HINT_BIT, 0, func(c *Context) *hintState { return &c.hints })
}
