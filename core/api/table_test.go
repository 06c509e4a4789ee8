package api

import (
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"glint/core/enum"
)

func TestAConstantIsDatedByItsUse(t *testing.T) {
	depthFunctions := NewSet(enum.LESS)
	shadowFunctions := NewSet().With(Availability{GL: 15, Extensions: AnyOf{EXT_shadow_funcs}}, enum.LESS)
	for _, v := range Offered {
		p := ProfileOf(Compatibility, v, false)
		if !depthFunctions.Has(p, enum.LESS) || shadowFunctions.Has(p, enum.LESS) != (v >= 15) {
			t.Errorf("%v has %v and %v", p, depthFunctions.Names(p), shadowFunctions.Names(p))
		}
	}
}

func TestAvailabilityFollowsTheRegistry(t *testing.T) {
	gl11, gl21, gl30 := ProfileOf(Compatibility, 11, false), ProfileOf(Compatibility, 21, false), ProfileOf(Compatibility, 30, false)
	core33, es20, es30 := ProfileOf(Core, 33, false), ProfileOf(ES, 20, false), ProfileOf(ES, 30, false)
	for name, want := range map[enum.Enum][]*Profile{
		enum.FOG:                      {gl11, gl21, gl30},                     // removed
		enum.CLIP_PLANE0:              {gl11, gl21, gl30, core33},             // removed, but kept under another name
		enum.SLUMINANCE8:              {gl21, gl30},                           // removed, although an extension of core names it
		enum.TEXTURE_3D:               {gl21, gl30, core33, es20, es30},       // refused where it is not listed
		enum.ARRAY_BUFFER:             {gl11, gl21, gl30, core33, es20, es30}, // tolerated where it is not listed
		enum.RASTERIZER_DISCARD:       {gl30, core33, es30},                   // too late to be tolerated
		enum.TEXTURE_IMMUTABLE_LEVELS: {es30},                                 // in OpenGL only from 4.3
		enum.TEXTURE_TOO_LARGE_EXT:    {gl11, gl21, gl30},                     // only in an extension
		0xFEDC:                        {},
	} {
		for _, p := range []*Profile{gl11, gl21, gl30, core33, es20, es30} {
			if got := p.HasConstant(name, AsRegistered); got != slices.Contains(want, p) {
				t.Errorf("%v has %v: %v", p, name, got)
			}
		}
	}
}

func TestAnIndexFindsItsNamesAndNoOthers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, count := range []int{0, 1, 2, 7, 64, 500} {
		var names []enum.Enum
		for _, name := range random.Perm(1000)[:count] {
			names = append(names, enum.Enum(name*name))
		}
		x := newIndex(names)
		for i := range enum.Enum(1000) {
			if got, want := x.find(i*i), slices.Index(names, i*i); got != want {
				t.Fatalf("among %d names, %d is at %d, want %d", count, i*i, got, want)
			}
		}
	}
}

func TestThreadsWithDifferentProfilesShareATable(t *testing.T) {
	table := Table[enum.Enum]{Rows: func(add AddRow[enum.Enum]) {
		for unit := range enum.Enum(32) {
			add(enum.TEXTURE0+unit, AsRegistered, unit)
		}
		add(enum.FOG, AsRegistered, 0)
	}}
	var threads sync.WaitGroup
	for i := range 8 {
		threads.Go(func() {
			p := ProfileOf(API(i%2), 33, false)
			row := table.Lookup(p, enum.TEXTURE7)
			if row == nil || *row != 7 || table.Lookup(p, enum.TEXTURE7) != row {
				t.Errorf("%v does not keep the row of unit 7", p)
			}
			if hasFog := table.Lookup(p, enum.FOG) != nil; hasFog != (p.API == Compatibility) {
				t.Errorf("%v has fog: %v", p, hasFog)
			}
		})
	}
	threads.Wait()
}
