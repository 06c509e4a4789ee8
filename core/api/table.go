package api

import (
	"sync/atomic"

	"glint/core/enum"
)

// PerProfile holds a value for each profile, which is built when it is first asked for. Any goroutine may
// use it. The zero value is empty.
type PerProfile[T any] struct {
	newest atomic.Pointer[profileValue[T]] // a list, since a process seldom has more than one profile
}

type profileValue[T any] struct {
	profile *Profile
	value   T
	older   *profileValue[T]
}

// Get returns a profile's value. Threads that ask at once may each build it, but all get the same one.
func (c *PerProfile[T]) Get(p *Profile, build func(*Profile) T) *T {
	for {
		newest := c.newest.Load()
		for v := newest; v != nil; v = v.older {
			if v.profile == p {
				return &v.value
			}
		}
		c.newest.CompareAndSwap(newest, &profileValue[T]{p, build(p), newest})
	}
}

// newestFor is the part of Get that is small enough to be inlined. It returns nil if Get is needed.
func (c *PerProfile[T]) newestFor(p *Profile) *T {
	if v := c.newest.Load(); v != nil && v.profile == p {
		return &v.value
	}
	return nil
}

// A Table gives a row for each constant that commands accept in one use, such as glEnable's capabilities.
// It costs nothing until a profile first looks something up.
type Table[Row any] struct {
	Rows func(add AddRow[Row]) // calls add for each row, whatever the profile

	filtered PerProfile[filteredTable[Row]]
}

// AddRow takes a row of a Table, and how its availability differs from that of its name in the registry.
type AddRow[Row any] func(name enum.Enum, where Availability, row Row)

// A filteredTable is the rows that one profile has.
type filteredTable[Row any] struct {
	index
	names []enum.Enum
	rows  []Row
}

// Lookup returns the row that has a name, or nil if the profile has none. The row must not be changed.
func (t *Table[Row]) Lookup(p *Profile, name enum.Enum) *Row {
	f := t.filtered.newestFor(p)
	if f == nil {
		f = t.filterOnce(p)
	}
	if i := f.find(name); i >= 0 {
		return &f.rows[i]
	}
	return nil
}

func (t *Table[Row]) filterOnce(p *Profile) *filteredTable[Row] { return t.filtered.Get(p, t.filter) }

func (t *Table[Row]) filter(p *Profile) (f filteredTable[Row]) {
	t.Rows(func(name enum.Enum, where Availability, row Row) {
		if p.HasConstant(name, where) {
			f.names, f.rows = append(f.names, name), append(f.rows, row)
		}
	})
	f.index = newIndex(f.names)
	return f
}

// A Set is a Table whose rows hold nothing: the constants that an argument may be.
type Set struct{ table Table[struct{}] }

// NewSet returns a set of constants that are each available as the registry says.
func NewSet(names ...enum.Enum) *Set {
	empty := &Set{Table[struct{}]{Rows: func(AddRow[struct{}]) {}}}
	return empty.With(AsRegistered, names...)
}

// With returns a set that has more constants, whose availability differs from the registry's.
func (s *Set) With(where Availability, names ...enum.Enum) *Set {
	return &Set{Table[struct{}]{Rows: func(add AddRow[struct{}]) {
		s.table.Rows(add)
		for _, name := range names {
			add(name, where, struct{}{})
		}
	}}}
}

// Has reports whether a constant is in the set for a profile.
func (s *Set) Has(p *Profile, name enum.Enum) bool { return s.table.Lookup(p, name) != nil }

// Names returns the constants that are in the set for a profile. The slice must not be changed.
func (s *Set) Names(p *Profile) []enum.Enum { return s.table.filterOnce(p).names }
