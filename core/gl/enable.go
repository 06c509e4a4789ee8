package gl

import (
	"slices"

	"glint/core/api"
	"glint/core/enum"
)

// A capability is a flag that glEnable and glDisable set, and that glIsEnabled and glGet read.
type capability struct {
	name  Enum
	flag  func(c *Context) *bool // returns the same address for as long as the context lasts, if the flag is saved
	dirty dirtyBits              // what a change invalidates
	scope capabilityScope
}

// capabilityScope says which commands set a capability, and how GL_ENABLE_BIT saves it.
type capabilityScope uint8

const (
	perContext    capabilityScope = iota
	perCoordUnit                  // flag returns that of the active texture unit, which must have coordinates
	perImageUnit                  // flag returns that of the active texture unit; the topic saves them all at once
	perDrawBuffer                 // flag returns that of draw buffer 0, and drawBufferFlags all of them
	clientState                   // set by glEnableClientState, and not saved
	neverPushed                   // set by glEnable, but not saved
)

var capabilityTables [][]capability

// addCapabilities makes a topic's capabilities known to glEnable. It is for init functions.
func addCapabilities(rows []capability) { capabilityTables = append(capabilityTables, rows) }

// capabilities has each row where the registry has its name, but for the exceptions here.
var capabilities = api.Table[capability]{Rows: func(add api.AddRow[capability]) {
	exceptions := map[Enum]api.Availability{
		enum.VERTEX_ARRAY: api.CompatibilityOnly, // Elsewhere it names a kind of object.
		enum.POINT_SPRITE: {GL: 11},              // Only its texture environment is refused before 1.5.

		// The registry names six clip planes until 3.0, but every version has as many as GL_MAX_CLIP_PLANES says.
		enum.CLIP_DISTANCE6: {GL: 10},
		enum.CLIP_DISTANCE7: {GL: 10},
	}
	for _, row := range textureTargets { // Elsewhere these are only targets.
		exceptions[row.name] = api.CompatibilityOnly
	}
	for _, rows := range capabilityTables {
		for _, row := range rows {
			add(row.name, exceptions[row.name], row)
		}
	}
}}

// Enable turns a capability on.
func (c *Context) Enable(name Enum) error { return c.setCapability(name, false, true) }

// Disable turns a capability off.
func (c *Context) Disable(name Enum) error { return c.setCapability(name, false, false) }

// EnableClientState turns a vertex array on (GL 2.1, 2.8).
func (c *Context) EnableClientState(name Enum) error { return c.setCapability(name, true, true) }

// DisableClientState turns a vertex array off.
func (c *Context) DisableClientState(name Enum) error { return c.setCapability(name, true, false) }

// capabilityNamed returns the capability that has a name, if the context has it at present.
func (c *Context) capabilityNamed(name Enum) (*capability, error) {
	switch row := capabilities.Lookup(c.profile, name); {
	case row == nil:
		return nil, badEnum("cap", name)
	case row.scope == perCoordUnit:
		return row, c.checkCoordUnit()
	default:
		return row, nil
	}
}

func (c *Context) setCapability(name Enum, client, on bool) error {
	row, err := c.capabilityNamed(name)
	// EXT_vertex_array turns arrays on with glEnable, so only the client commands are selective.
	if row != nil && client && row.scope != clientState {
		return badEnum("cap", name)
	}
	switch {
	case err != nil:
	case row.scope == perDrawBuffer:
		flags := c.drawBufferFlags()
		for i := range flags {
			update(c, &flags[i], on, row.dirty)
		}
	default:
		update(c, row.flag(c), on, row.dirty)
	}
	return err
}

// drawBufferFlags returns the flags of GL_BLEND, which is the one capability that each draw buffer has.
func (c *Context) drawBufferFlags() []bool { return c.state.Blend.Enabled[:] }

// IsEnabled reports whether a capability is on (GL 2.1, 6.1.1).
func (c *Context) IsEnabled(name Enum) (bool, error) {
	row, err := c.capabilityNamed(name)
	return err == nil && *row.flag(c), err
}

// A pushedFlag is one that GL_ENABLE_BIT saves.
type pushedFlag struct {
	on    *bool
	dirty dirtyBits
}

// pushedFlags returns the flags that GL_ENABLE_BIT saves. They are in the same order in every context.
func (c *Context) pushedFlags() []pushedFlag {
	if c.attribs.flags != nil {
		return c.attribs.flags
	}
	active := c.tex.active
	for _, row := range slices.Concat(capabilityTables...) {
		if row.scope == perDrawBuffer {
			flags := c.drawBufferFlags()
			for i := range flags {
				c.attribs.flags = append(c.attribs.flags, pushedFlag{&flags[i], row.dirty})
			}
		}
		for unit := range maxTextureUnits {
			if row.scope == perCoordUnit || row.scope == perContext && unit == 0 {
				c.tex.active = unit // A row finds the flag of the active unit.
				c.attribs.flags = append(c.attribs.flags, pushedFlag{row.flag(c), row.dirty})
			}
		}
	}
	c.tex.active = active
	return c.attribs.flags
}

func init() {
	addAttribs(&serverAttribs, enum.ENABLE_BIT,
		func(c *Context, saved *[]bool) {
			flags := c.pushedFlags()
			on := slices.Grow((*saved)[:0], len(flags))[:len(flags)]
			for i, flag := range flags {
				on[i] = *flag.on
			}
			*saved = on
		},
		func(c *Context, saved *[]bool) {
			c.state.TrackColor() // Every change to GL_COLOR_MATERIAL is preceded by this.
			for i, flag := range c.pushedFlags() {
				update(c, flag.on, (*saved)[i], flag.dirty)
			}
		})
}
