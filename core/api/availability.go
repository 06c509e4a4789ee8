package api

import (
	"cmp"
	"slices"

	"glint/core/enum"
)

// An Availability says which profiles have a command, or accept a constant in one of its uses.
//
// In a Table's row, each field that is left zero takes its value from what the Khronos registry says of
// the row's constant. So a row spells out only how its use differs: GL_LESS is in OpenGL 1.0, but as a
// texture's comparison it is {GL: 15, Core: 15, ES: 30, Extensions: AnyOf{EXT_shadow_funcs}}.
type Availability struct {
	GL, Core, ES Version // the first version of Compatibility, Core and ES that has it
	Extensions   AnyOf   // Each of these brings it to a version that lacks it.
}

// AnyOf is a few extensions, followed by zeros.
type AnyOf [6]Extension

// These stand in for a first version.
const (
	ByExtension Version = 254 // No version has it, but an extension may bring it.
	Never       Version = 255 // It was removed, or has no meaning in that API. No extension brings it back.
)

// The commonest availabilities of a row.
var (
	AsRegistered      = Availability{}
	NotInCore         = Availability{Core: Never}
	NotInES           = Availability{ES: Never}
	CompatibilityOnly = Availability{Core: Never, ES: Never}
	ESOnly            = Availability{GL: Never, Core: Never}
)

// A registeredConstant is a value, and where any of its names is available in any use.
type registeredConstant struct {
	value enum.Enum
	where Availability
}

// firstRegistered is the lowest value in registeredConstants. Each of those below it has several
// unrelated names, such as GL_ONE and GL_LINES, so they are everywhere unless a row says otherwise.
const firstRegistered = 0x100

// registered returns what the registry says of a constant.
func registered(name enum.Enum) Availability {
	if name < firstRegistered {
		return Availability{}
	}
	i, found := slices.BinarySearchFunc(registeredConstants[:], name, func(c registeredConstant, name enum.Enum) int {
		return cmp.Compare(c.value, name)
	})
	if !found {
		return Availability{GL: ByExtension, Core: ByExtension, ES: ByExtension}
	}
	return registeredConstants[i].where
}

// HasConstant reports whether the profile accepts a constant in a use that differs from the registry as
// given. It searches the registry, so it is for filtering tables rather than for commands.
func (p *Profile) HasConstant(name enum.Enum, use Availability) bool {
	known := registered(name)
	return p.has(Availability{
		GL:         cmp.Or(use.GL, known.GL),
		Core:       cmp.Or(use.Core, known.Core),
		ES:         cmp.Or(use.ES, known.ES),
		Extensions: cmp.Or(use.Extensions, known.Extensions),
	}, noConstants)
}

// HasCommand reports whether the profile has a command.
func (p *Profile) HasCommand(a Availability) bool { return p.has(a, noCommands) }

// has reports whether the profile advertises something, or tolerates it. It does not tolerate what belongs
// to an extension of OpenGL that is at least as strict as the given level.
func (p *Profile) has(a Availability, refusal strictness) bool {
	if p.advertises(a) {
		return true
	}
	refuses := func(e Extension) bool { return e != 0 && e.row().gl != Never && e.row().unlisted >= refusal }
	return p.Tolerated != nil && p.Tolerated.advertises(a) && !slices.ContainsFunc(a.Extensions[:], refuses)
}

// advertises reports whether something is part of the profile's version, or of an extension that it lists.
func (p *Profile) advertises(a Availability) bool {
	since := p.choose(a.GL, a.Core, a.ES)
	return since <= p.Version || since != Never && slices.ContainsFunc(a.Extensions[:], p.Extensions.Has)
}

// choose returns the one of three first versions that applies to the profile. What OpenGL 3.0 deprecates
// is what the core profile removed, but for wide lines, which are a Feature.
func (p *Profile) choose(gl, core, es Version) Version {
	switch {
	case p.API == ES:
		return es
	case p.API == Core || p.ForwardCompatible:
		return core
	}
	return gl
}
