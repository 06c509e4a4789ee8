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

// These hold the last minor number that OpenGL and OpenGL ES have for each major one.
var (
	lastMinor   = map[int32]int32{1: 5, 2: 1, 3: 3, 4: 6}
	lastMinorES = map[int32]int32{1: 1, 2: 0, 3: 2}
)

// HighestES returns the version of every OpenGL ES context. ES 3.0 has about the features of OpenGL 3.3,
// so where GLINT_GL_VERSION selects an older OpenGL, it is 2.0.
func HighestES() api.Version {
	if gl.DefaultProfile().Version < 33 {
		return 20
	}
	return 30
}

// A Request says what kind of context a program wants.
type Request struct {
	Major, Minor      int32
	ES                bool
	Core              bool // which means nothing before version 3.2, as those have no profiles
	ForwardCompatible bool
	gl.Options
}

// Exists reports whether OpenGL defines such a context.
func (r Request) Exists() bool {
	last, ok := lastMinor[r.Major]
	if r.ES {
		last, ok = lastMinorES[r.Major]
	}
	return ok && r.Minor >= 0 && r.Minor <= last && (!r.ForwardCompatible || r.Major >= 3)
}

// Version returns the version of a request that Exists.
func (r Request) Version() api.Version { return api.Version(10*r.Major + r.Minor) }

// HasProfiles reports whether the wanted version is one for which a program chooses a profile.
func (r Request) HasProfiles() bool {
	return !r.ES && r.Exists() && r.Version() >= api.FirstWithProfiles
}

func (r Request) wantsCore() bool { return r.Core && r.HasProfiles() }

func (r Request) String() string {
	text := fmt.Sprintf("OpenGL %d.%d", r.Major, r.Minor)
	if r.ES {
		text = fmt.Sprintf("OpenGL ES %d.%d", r.Major, r.Minor)
	}
	if r.wantsCore() {
		text += " core"
	}
	if r.ForwardCompatible {
		text += ", forward-compatible"
	}
	return text
}

// profile returns the highest version of the wanted kind. From 3.1 on, a context without the deprecated
// features is a core one.
func (r Request) profile() *api.Profile {
	if r.ES {
		return api.ProfileOf(api.ES, HighestES(), false)
	}
	version := gl.DefaultProfile().Version
	if r.wantsCore() || r.ForwardCompatible && version > 30 {
		return api.ProfileOf(api.Core, version, r.ForwardCompatible)
	}
	return api.ProfileOf(api.Compatibility, version, r.ForwardCompatible)
}

// Init creates a context of the highest version, which must be at least the wanted one. It shares objects
// with share, unless that is nil.
func (c *Context) Init(share *gl.Context, r Request) error {
	if !r.Exists() {
		RefusedVersion.Report(r.String()+", which does not exist", OfferedContexts())
		return ErrNoSuchVersion
	}
	profile := r.profile()
	if r.Version() > profile.Version || r.ES && r.Major == 1 { // No later version of ES contains the first.
		RefusedVersion.Report(r.String(), OfferedContexts())
		return ErrUnsupported
	}
	if (r.RobustAccess || r.LoseOnReset) && !r.ES && !profile.Extensions.Has(api.ARB_robustness) {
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
func (c *Context) NeedsSurface() bool { return !c.IsES() && c.GL.Profile().Version < 30 }

// IsES reports whether the context is one of OpenGL ES.
func (c *Context) IsES() bool { return c.GL.Profile().API == api.ES }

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
	case a[ProfileMask] != coreBit && a[ProfileMask] != compatibilityBit && a[ProfileMask] != esBit:
		RefuseContext("the profile mask %#x", uint32(a[ProfileMask]))
		return ErrBadProfile
	}
	err := c.Init(share, Request{
		Major:             a[majorVersion],
		Minor:             a[minorVersion],
		ES:                a[ProfileMask] == esBit,
		Core:              a[ProfileMask] == coreBit,
		ForwardCompatible: a[flags]&forwardCompatibleBit != 0,
		Options: gl.Options{
			Debug:            a[flags]&debugBit != 0,
			RobustAccess:     a[flags]&robustBit != 0,
			LoseOnReset:      a[resetStrategy] == loseOnReset,
			NoFlushOnRelease: a[ReleaseBehavior] == ReleaseNone,
		},
	})
	if a[ProfileMask] == esBit && (err == ErrNoSuchVersion || err == ErrUnsupported) {
		return ErrBadProfile // EXT_create_context_es_profile
	}
	return err
}
