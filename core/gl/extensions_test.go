package gl

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func TestTheExtensionListIsSortedAndShort(t *testing.T) {
	list := extensionString(gl21)
	if names := strings.Fields(list); !slices.IsSorted(names) || len(slices.Compact(names)) != len(extensions) {
		t.Errorf("the list is out of order, or repeats a name: %s", list)
	}
	if len(list) >= 4096 {
		t.Errorf("the list has %d bytes", len(list))
	}
}

func TestTheManualListsEachVersionsExtensions(t *testing.T) {
	manual, err := os.ReadFile("../../docs/support.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, v := range []Version{gl11, gl12, gl13, gl14, gl15, gl20, gl21} {
		var names []string
		for _, e := range extensions {
			if e.since == v {
				names = append(names, "`"+e.name+"`")
			}
		}
		if row := "| " + v.String() + " | " + strings.Join(names, ", ") + " |\n"; !strings.Contains(string(manual), row) {
			t.Errorf("docs/support.md lacks the row\n%s", row)
		}
	}
}
