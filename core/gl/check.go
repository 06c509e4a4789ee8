package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/glerr"
)

// checkEnum checks that an argument is one of the accepted constants.
func checkEnum(argument string, value Enum, accepted ...Enum) error {
	return glerr.CheckEnum(argument, value, accepted...)
}

// checkIn is checkEnum for an argument whose accepted constants depend on the profile.
func (c *Context) checkIn(accepted *api.Set, argument string, value Enum) error {
	if !accepted.Has(c.profile, value) {
		return badEnum(argument, value)
	}
	return nil
}

// setEnum stores an argument that must be one of the accepted constants.
func (c *Context) setEnum(variable *Enum, argument string, value Enum, dirty dirtyBits, accepted ...Enum) error {
	if err := checkEnum(argument, value, accepted...); err != nil {
		return err
	}
	update(c, variable, value, dirty)
	return nil
}

// setInRange stores a parameter that must lie between two bounds.
func (c *Context) setInRange(variable *float32, pname Enum, value, low, high float32, dirty dirtyBits) error {
	if !(value >= low && value <= high) {
		return invalidValue("%v is %v; it must be from %v to %v", pname, value, low, high)
	}
	update(c, variable, value, dirty)
	return nil
}

// setVector stores a parameter with several values, which only the vector forms of a command accept.
func (c *Context) setVector(variable *vec4, pname Enum, p Params, value vec4, dirty dirtyBits) error {
	if err := p.checkVector(pname); err != nil {
		return err
	}
	update(c, variable, value, dirty)
	return nil
}

// checkComparison checks the function of the alpha, stencil or depth test.
func checkComparison(function Enum) error {
	if function < enum.NEVER || function > enum.ALWAYS {
		return badEnum("func", function)
	}
	return nil
}

var bothSides = [...]fixed.Side{fixed.Front, fixed.Back}

// sidesOf returns the sides that a face argument names.
func sidesOf(face Enum) ([]fixed.Side, error) {
	switch face {
	case enum.FRONT:
		return bothSides[:1], nil
	case enum.BACK:
		return bothSides[1:], nil
	case enum.FRONT_AND_BACK:
		return bothSides[:], nil
	}
	return nil, badEnum("face", face)
}

func negative(argument string, value int) error { return glerr.Negative(argument, value) }

func checkNotNegative(argument string, value int32) error {
	if value < 0 {
		return negative(argument, int(value))
	}
	return nil
}

// primitiveModes spells out its exceptions, because the registry is not consulted for values this small.
var primitiveModes = api.NewSet(enum.POINTS, enum.LINES, enum.LINE_LOOP, enum.LINE_STRIP, enum.TRIANGLES, enum.TRIANGLE_STRIP, enum.TRIANGLE_FAN).
	With(api.CompatibilityOnly, enum.QUADS, enum.QUAD_STRIP, enum.POLYGON).
	With(api.Availability{GL: 32, Core: 32, ES: 32}, enum.LINES_ADJACENCY, enum.LINE_STRIP_ADJACENCY, enum.TRIANGLES_ADJACENCY, enum.TRIANGLE_STRIP_ADJACENCY)

// checkPrimitiveMode runs for every glBegin and draw, so it reads primitiveModes as a mask.
func (c *Context) checkPrimitiveMode(mode Enum) error {
	if c.dispatch.primitiveModes>>mode&1 == 0 {
		return badEnum("mode", mode)
	}
	return nil
}
