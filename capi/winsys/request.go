package winsys

import (
	"errors"

	"glint/core/gl"
)

// The ways in which creating a context fails.
var (
	ErrNoSuchVersion = errors.New("OpenGL has no such version")
	ErrUnsupported   = errors.New("the version is above Glint's")
	ErrBadAttribute  = errors.New("an attribute or a flag is unknown")
	ErrBadProfile    = errors.New("the mask does not name one profile")
)

// lastMinor holds the last minor number that OpenGL has for each major one.
var lastMinor = map[int32]int32{1: 5, 2: 1, 3: 3, 4: 6}

// A Request says what kind of context a program wants. Glint's versions have no profiles.
type Request struct {
	Major, Minor             int32
	Debug, ForwardCompatible bool
}

// Init creates a context of at least the wanted version. It shares objects with share, unless that is nil.
func (c *Context) Init(share *gl.Context, r Request) error {
	if last, ok := lastMinor[r.Major]; !ok || r.Minor < 0 || r.Minor > last || r.ForwardCompatible && r.Major < 3 {
		return ErrNoSuchVersion
	}
	profile := gl.DefaultProfile()
	if int32(profile.Version) < 10*r.Major+r.Minor {
		return ErrUnsupported
	}
	c.GL = gl.NewContext(profile, share)
	if r.Debug {
		c.GL.MakeDebugContext()
	}
	return nil
}

// ProfileMask is the attribute of ARB_create_context_profile, whose value ErrBadProfile refuses.
const ProfileMask = 0x9126

// InitARB is Init for the attributes of ARB_create_context, which GLX and WGL number alike. The binding
// first takes out those that are its own.
func (c *Context) InitARB(share *gl.Context, asked Attributes) error {
	const (
		majorVersion, minorVersion, flags = 0x2091, 0x2092, 0x2094
		debugBit, forwardCompatibleBit    = 1, 2
		coreBit, compatibilityBit         = 1, 2
	)
	a, known := asked.Over(Attributes{majorVersion: 1, minorVersion: 0, flags: 0, ProfileMask: coreBit})
	switch {
	case !known || a[flags]&^(debugBit|forwardCompatibleBit) != 0:
		return ErrBadAttribute
	case a[ProfileMask] != coreBit && a[ProfileMask] != compatibilityBit:
		return ErrBadProfile
	}
	return c.Init(share, Request{
		Major:             a[majorVersion],
		Minor:             a[minorVersion],
		Debug:             a[flags]&debugBit != 0,
		ForwardCompatible: a[flags]&forwardCompatibleBit != 0,
	})
}
