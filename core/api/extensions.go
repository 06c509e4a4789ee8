package api

import (
	"cmp"
	"slices"
	"strings"
)

// An Extension is one of those that Glint implements, or zero for none. The generator makes a constant,
// such as ARB_sync, for each row of extensionTable.
type Extension uint16

// An extensionRow says which profiles list an extension.
type extensionRow struct {
	name         string  // without GL_
	gl, core, es Version // the first version of each API that lists it
	year         uint16  // in which it appeared
	unlisted     strictness
}

// A strictness says how much of an extension works in a profile that tolerates it without listing it.
type strictness uint8

const (
	works       strictness = iota // All of it works.
	noConstants                   // Its commands can be called, but its constants are refused.
	noCommands                    // Its commands are refused too.
)

func (e Extension) row() *extensionRow { return &extensionTable[e-1] }

// String returns the extension's name, with its prefix GL_.
func (e Extension) String() string { return "GL_" + e.row().name }

// An ExtensionSet has a bit for each Extension.
type ExtensionSet [len(extensionTable)/64 + 1]uint64

// Has reports whether an extension is in the set.
func (s *ExtensionSet) Has(e Extension) bool { return s[e/64]&(1<<(e%64)) != 0 }

func extensionsOf(p *Profile) (s ExtensionSet) {
	for i := range extensionTable {
		if row, e := &extensionTable[i], i+1; p.choose(row.gl, row.core, row.es) <= p.Version {
			s[e/64] |= 1 << (e % 64)
		}
	}
	return s
}

// ExtensionList returns the profile's extensions in the order in which a context lists them. The slice must
// not be changed.
func (p *Profile) ExtensionList() []Extension { return p.listed }

// listExtensions keeps the table's order up to 2.1. The list of a later profile may not fit an old program's
// buffer, so the oldest come first.
func listExtensions(p *Profile) (list []Extension) {
	for i := range extensionTable {
		if e := Extension(i + 1); p.Extensions.Has(e) {
			list = append(list, e)
		}
	}
	if p.Version > toleratedVersion {
		slices.SortStableFunc(list, func(a, b Extension) int { return cmp.Compare(a.row().year, b.row().year) })
	}
	return list
}

// ExtensionString returns GL_EXTENSIONS.
func (p *Profile) ExtensionString() string {
	var names []string
	for _, e := range p.ExtensionList() {
		names = append(names, e.String())
	}
	return strings.Join(names, " ")
}
