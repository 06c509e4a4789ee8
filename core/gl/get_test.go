package gl

import "testing"

func TestNoStateHasTwoRows(t *testing.T) {
	seen := map[Enum]bool{}
	note := func(name Enum) {
		if seen[name] {
			t.Errorf("%v has two rows", name)
		}
		seen[name] = true
	}
	for _, rows := range variableTables {
		for _, row := range rows {
			note(row.name)
		}
	}
	for _, rows := range capabilityTables {
		for _, row := range rows {
			note(row.name)
		}
	}
}
