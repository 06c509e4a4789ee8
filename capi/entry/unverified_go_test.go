package entry

import (
	"go/build"
	"slices"
	"testing"
)

func TestOnlyAnUnverifiedReleaseStopsTheBuild(t *testing.T) {
	verified := build.Default.ReleaseTags[:26]
	later := append(slices.Clone(verified), "go1.27")
	tests := []struct {
		releases, tags []string
		stops          bool
	}{
		{verified, nil, false},
		{later, nil, true},
		{later, []string{"unverifiedgo"}, false},
	}
	for _, test := range tests {
		context := build.Default
		context.ReleaseTags, context.BuildTags = test.releases, test.tags
		if stops, err := context.MatchFile(".", "unverified_go.c"); err != nil || stops != test.stops {
			t.Errorf("%s with tags %q: stops is %v (%v)", test.releases[len(test.releases)-1], test.tags, stops, err)
		}
	}
}
