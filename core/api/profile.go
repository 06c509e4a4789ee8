// Package api says which parts of OpenGL a context has. A Profile is an API, a version and a set of
// extensions. Everything that some profiles lack has an Availability, and stands in a Table that is
// filtered once for each profile, so that commands hold no version tests.
//
// It may import enum, and nothing else of Glint.
package api

import (
	"fmt"
	"sync"
)

// An API is a family of versions.
type API uint8

// The APIs.
const (
	Compatibility API = iota // OpenGL up to 3.1, and its compatibility profile from 3.2
	Core                     // OpenGL's core profile
	ES                       // OpenGL ES, from 2.0
)

// A Version is ten times a major version number, plus the minor one.
type Version uint8

func (v Version) String() string { return fmt.Sprintf("%d.%d", v/10, v%10) }

// Offered lists the versions that Glint implements in full, from the oldest. Core has those from 3.1 on.
var Offered = []Version{11, 12, 13, 14, 15, 20, 21, 30, 31, 32, 33}

// FirstWithProfiles is the version from which a program chooses between the core and compatibility profiles.
const FirstWithProfiles Version = 32

// toleratedVersion is the version whose commands and state an older context accepts too. Programs have
// always been able to use them under GLINT_GL_VERSION, so this must not rise with Offered.
const toleratedVersion Version = 21

// A Profile is what a context offers. Profiles come from ProfileOf, and never change.
type Profile struct {
	API               API
	Version           Version
	ForwardCompatible bool         // It lacks what its version deprecates (GL 3.0, appendix E).
	Extensions        ExtensionSet // those that it lists

	// Tolerated is a later profile whose commands and constants also work, although this one does not
	// advertise them, or nil. The table of extensions says which are refused all the same.
	Tolerated *Profile

	features uint64      // a bit for each Feature
	listed   []Extension // Extensions, in order
}

var profiles struct {
	sync.Mutex
	all []*Profile
}

// ProfileOf returns the profile of a version, with the extensions that Glint has for it. The same
// arguments give the same pointer. It is for the caller to keep to versions that are implemented.
func ProfileOf(api API, version Version, forwardCompatible bool) *Profile {
	var tolerated *Profile
	if api == Compatibility && version < toleratedVersion {
		tolerated = ProfileOf(Compatibility, toleratedVersion, false)
	}
	profiles.Lock()
	defer profiles.Unlock()
	for _, p := range profiles.all {
		if p.API == api && p.Version == version && p.ForwardCompatible == forwardCompatible {
			return p
		}
	}
	p := &Profile{API: api, Version: version, ForwardCompatible: forwardCompatible, Tolerated: tolerated}
	p.Extensions = extensionsOf(p)
	p.listed = listExtensions(p)
	p.features = featuresOf(p)
	profiles.all = append(profiles.all, p)
	return p
}

// Default returns the profile of a context for which nothing else is asked.
func Default() *Profile { return ProfileOf(Compatibility, Offered[len(Offered)-1], false) }

// String names the profile for a message.
func (p *Profile) String() string {
	name := "OpenGL " + p.Version.String()
	switch p.API {
	case Core:
		name += " core"
	case ES:
		name = "OpenGL ES " + p.Version.String()
	}
	if p.ForwardCompatible {
		name += " (forward-compatible)"
	}
	return name
}

// VersionString returns the start of GL_VERSION. It names the profile in the words that programs look for.
func (p *Profile) VersionString() string {
	switch {
	case p.API == ES:
		return "OpenGL ES " + p.Version.String()
	case p.Version < FirstWithProfiles:
		return p.Version.String()
	case p.API == Core:
		return p.Version.String() + " (Core Profile)"
	}
	return p.Version.String() + " (Compatibility Profile)"
}

// ShadingLanguageString returns GL_SHADING_LANGUAGE_VERSION, for a profile that has a shading language.
func (p *Profile) ShadingLanguageString() string {
	switch {
	case p.API == ES && p.Version == 20:
		return "OpenGL ES GLSL ES 1.00"
	case p.API == ES:
		return "OpenGL ES GLSL ES " + p.Version.String() + "0"
	case p.Version < 33: // From 3.3 on, the language has OpenGL's version number.
		return map[Version]string{20: "1.10", 21: "1.20", 30: "1.30", 31: "1.40", 32: "1.50"}[p.Version]
	}
	return p.Version.String() + "0"
}
