package drawstate

import (
	"testing"

	"glint/core/program/state"
)

func TestEveryItemOfStateHasOneSource(t *testing.T) {
	for item := state.None + 1; item < state.NumItems; item++ {
		s, functions := &stateSources[item], 0
		for _, isSet := range []bool{s.scalar != nil, s.vector != nil, s.matrix != nil, s.floats != nil} {
			if isSet {
				functions++
			}
		}
		if functions != 1 || s.inputs == 0 {
			t.Errorf("item %d has %d functions and the inputs %b; want one function and some inputs", item, functions, s.inputs)
		}
	}
}
