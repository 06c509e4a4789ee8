package winsys

import (
	"errors"
	"fmt"

	"glint/core/api"
	"glint/core/gl"
)

// The ways in which creating a context fails.
var (
	ErrNoSuchVersion = errors.New("OpenGL has no such version")
	ErrUnsupported   = errors.New("the version is above Glint's")
	ErrBadAttribute  = errors.New("an attribute or a flag is unknown")
	ErrBadProfile    = errors.New("the mask does not name one profile")
	ErrCannotShare   = errors.New("the contexts differ in their notification of resets")
)

// lastMinor holds the last minor number that OpenGL has for each major one.
var lastMinor = map[int32]int32{1: 5, 2: 1, 3: 3, 4: 6}

// A Request says what kind of context a program wants.
type Request struct {
	Major, Minor      int32
	Core              bool // which means nothing before version 3.2, as those have no profiles
	ForwardCompatible bool
	gl.Options
}

// Exists reports whether OpenGL defines such a context.
func (r Request) Exists() bool {
	last, ok := lastMinor[r.Major]
	return ok && r.Minor >= 0 && r.Minor <= last && (!r.ForwardCompatible || r.Major >= 3)
}

// Version returns the version of a request that Exists.
func (r Request) Version() api.Version { return api.Version(10*r.Major + r.Minor) }

// HasProfiles reports whether the wanted version is one for which a program chooses a profile.
func (r Request) HasProfiles() bool { return r.Exists() && r.Version() >= api.FirstWithProfiles }

func (r Request) wantsCore() bool { return r.Core && r.HasProfiles() }

func (r Request) String() string {
	text := fmt.Sprintf("OpenGL %d.%d", r.Major, r.Minor)
	if r.wantsCore() {
		text += " core"
	}
	if r.ForwardCompatible {
		text += ", forward-compatible"
	}
	return text
}

// profile returns what the request gets at a version that is no lower than its own. From 3.1 on, a context
// without the deprecated features is a core one.
func (r Request) profile(version api.Version) *api.Profile {
	if r.wantsCore() || r.ForwardCompatible && version > 30 {
		return api.ProfileOf(api.Core, version, r.ForwardCompatible)
	}
	return api.ProfileOf(api.Compatibility, version, r.ForwardCompatible)
}

// Init creates a context of the highest version, which must be at least the wanted one. It shares objects
// with share, unless that is nil.
func (c *Context) Init(share *gl.Context, r Request) error {
	highest := gl.DefaultProfile().Version
	if !r.Exists() {
		RefusedVersion.Report(r.String()+", which does not exist", OfferedContexts())
		return ErrNoSuchVersion
	}
	if r.Version() > highest {
		RefusedVersion.Report(r.String(), OfferedContexts())
		return ErrUnsupported
	}
	profile := r.profile(highest)
	if (r.RobustAccess || r.LoseOnReset) && !profile.Extensions.Has(api.ARB_robustness) {
		RefuseContext("robustness")
		return ErrUnsupported
	}
	if share != nil && share.Options().LoseOnReset != r.LoseOnReset {
		return ErrCannotShare
	}
	c.GL = gl.NewContext(profile, share)
	c.GL.SetOptions(r.Options)
	return nil
}

// NeedsSurface reports whether GLX and WGL refuse to make the context current without a drawable
// (ARB_create_context).
func (c *Context) NeedsSurface() bool { return c.GL.Profile().Version < 30 }

// ProfileMask is the attribute of ARB_create_context_profile, whose value ErrBadProfile refuses.
const ProfileMask = 0x9126

// The attribute of KHR_context_flush_control and its values, which EGL, GLX and WGL number alike.
const ReleaseBehavior, ReleaseNone, ReleaseFlush = 0x2097, 0, 0x2098

// absentFromARB are the attributes of contexts from extensions that Glint lacks. GLX and WGL number them alike.
var absentFromARB = Absent{
	0x2095: nil,      // CONTEXT_ALLOW_BUFFER_BYTE_ORDER_MISMATCH_ARB
	0x20AA: {0x20AB}, // CONTEXT_MULTIGPU_ATTRIB_NV: a single one
	0x20F7: nil,      // GENERATE_RESET_ON_VIDEO_MEMORY_PURGE_NV
	0x3100: {0x3102}, // CONTEXT_PRIORITY_LEVEL_EXT: medium
	0x31B3: nil,      // CONTEXT_OPENGL_NO_ERROR_ARB
}

// InitARB is Init for the attributes of ARB_create_context, which GLX and WGL number alike. The binding
// first takes out those that are its own.
func (c *Context) InitARB(share *gl.Context, asked Attributes) error {
	const (
		majorVersion, minorVersion, flags          = 0x2091, 0x2092, 0x2094
		debugBit, forwardCompatibleBit, robustBit  = 1, 2, 4
		coreBit, compatibilityBit, esBit           = 1, 2, 4
		resetStrategy, loseOnReset, noNotification = 0x8256, 0x8252, 0x8261
	)
	defaults := Attributes{
		majorVersion: 1, minorVersion: 0, flags: 0, ProfileMask: coreBit,
		resetStrategy: noNotification, ReleaseBehavior: ReleaseFlush,
	}
	a, known := asked.Without(absentFromARB).Without(Absent{resetStrategy: nil}).Over(defaults)
	switch {
	case !known:
		RefuseUnknown(a, defaults)
		return ErrBadAttribute
	case a[flags]&^(debugBit|forwardCompatibleBit|robustBit) != 0:
		RefuseContext("the flags %#x", uint32(a[flags]))
		return ErrBadAttribute
	case !a.Accepts(resetStrategy, loseOnReset, noNotification) || !a.Accepts(ReleaseBehavior, ReleaseNone, ReleaseFlush, DontCare):
		return ErrBadAttribute
	case a[ProfileMask] == esBit:
		RefusedAPI.Report(fmt.Sprintf("OpenGL ES %d.%d", a[majorVersion], a[minorVersion]), OfferedContexts())
		return ErrBadProfile
	case a[ProfileMask] != coreBit && a[ProfileMask] != compatibilityBit:
		RefuseContext("the profile mask %#x", uint32(a[ProfileMask]))
		return ErrBadProfile
	}
	return c.Init(share, Request{
		Major:             a[majorVersion],
		Minor:             a[minorVersion],
		Core:              a[ProfileMask] == coreBit,
		ForwardCompatible: a[flags]&forwardCompatibleBit != 0,
		Options: gl.Options{
			Debug:            a[flags]&debugBit != 0,
			RobustAccess:     a[flags]&robustBit != 0,
			LoseOnReset:      a[resetStrategy] == loseOnReset,
			NoFlushOnRelease: a[ReleaseBehavior] == ReleaseNone,
		},
	})
}
