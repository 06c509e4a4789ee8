package gl

import (
	"slices"
	"testing"
)

// A list that kept a pointer into client memory would read whatever is there later.
func TestEveryListablePointerIsCaptured(t *testing.T) {
	for op, info := range commands {
		pointer := slices.ContainsFunc(info.fields, func(f field) bool { return f.kind == pointerField })
		if pointer && info.flags&listable != 0 && captures[op] == nil {
			t.Errorf("%s has no row in captureRules", info.name)
		}
	}
}
