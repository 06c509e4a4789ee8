package api

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func TestTheExtensionListKeepsItsStartAndIsShort(t *testing.T) {
	list := ProfileOf(Compatibility, 21, false).ExtensionString()
	names := strings.Fields(list)
	if start := names[:slices.Index(names, "GL_SGIS_texture_lod")+1]; len(start) == 0 || !slices.IsSorted(start) {
		t.Errorf("the start of the list is out of order: %s", list)
	}
	if len(slices.Compact(slices.Sorted(slices.Values(names)))) != len(names) {
		t.Errorf("the list repeats a name: %s", list)
	}
	if len(list) >= 4096 {
		t.Errorf("the list has %d bytes", len(list))
	}
}

func TestALaterVersionListsTheOldestExtensionsFirst(t *testing.T) {
	list := slices.Clone(ProfileOf(Compatibility, 33, false).ExtensionList())
	order := []Extension{EXT_abgr, ARB_multitexture, ARB_vertex_buffer_object, ARB_framebuffer_object, KHR_debug}
	if got := slices.DeleteFunc(list, func(e Extension) bool { return !slices.Contains(order, e) }); !slices.Equal(got, order) {
		t.Errorf("the order is %v, want %v", got, order)
	}
}

func TestTheManualListsEachVersionsExtensions(t *testing.T) {
	manual, err := os.ReadFile("../../docs/support.md")
	if err != nil {
		t.Fatal(err)
	}
	expectRow := func(label string, belongs func(extensionRow) bool) {
		var names []string
		for _, e := range extensionTable {
			if belongs(e) {
				names = append(names, "`"+e.name+"`")
			}
		}
		if row := "| " + label + " | " + strings.Join(names, ", ") + " |\n"; names != nil && !strings.Contains(string(manual), row) {
			t.Errorf("docs/support.md lacks the row\n%s", row)
		}
	}
	for _, v := range Offered {
		expectRow(v.String(), func(e extensionRow) bool { return e.gl == v })
	}
	for _, v := range []Version{20, 30} {
		expectRow("ES "+v.String(), func(e extensionRow) bool { return e.es == v })
	}
}
