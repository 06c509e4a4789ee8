package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

const root = "../.."

var glRegistry = sync.OnceValues(func() (*registry, error) {
	return readRegistry(filepath.Join(defaultRegistry, "gl.xml"), "gl")
})

func TestCommittedFilesAreCurrent(t *testing.T) {
	files, err := generate(defaultRegistry, root)
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range files {
		if got, _ := os.ReadFile(filepath.Join(root, path)); !bytes.Equal(got, want) {
			t.Errorf("%s is out of date: run make generate", path)
		}
	}
}

// match runs the matcher on a package that has one method.
func match(t *testing.T, signature string) ([]*op, error) {
	t.Helper()
	r, err := glRegistry()
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "a.go"), []byte("package gl\nfunc (c *Context) "+signature), 0o666); err != nil {
		t.Fatal(err)
	}
	methods, err := readFunctions(dir, "Context")
	if err != nil {
		t.Fatal(err)
	}
	return matchCommands(r, methods)
}

func TestArguments(t *testing.T) {
	tests := []struct {
		signature, command, call string
		queued                   bool
	}{
		{"Vertex(x, y, z, w float32)", "glVertex2dv", "float32(a.float64(1)), float32(a.float64(3)), 0, 1", true},
		{"VertexAttrib(i uint32, x, y, z, w float32)", "glVertexAttrib1s", "a.uint32(1), float32(a.int32(2)), 0, 0, 1", true},
		{"Fog(pname Enum, p Params) error", "glFogiv", "a.enum(1), vectorParams[int32](a, 2)", true},
		{"Rect(a, b, c, d float32)", "glRectfv", "a.float32(1), a.float32(2), a.float32(3), a.float32(4)", true},
		{"PixelMap(m Enum, n int32, typ Enum, p Pointer)", "glPixelMapusv", "a.enum(1), a.int32(2), enum.UNSIGNED_SHORT, a.pointer(3)", false},
		{"NormalPointer(typ Enum, stride int32, p Pointer)", "glNormalPointerEXT", "a.enum(1), a.int32(2), a.pointer(3)", true},
		{"DrawArrays(mode Enum, first, count int32)", "glDrawArrays", "a.enum(1), a.int32(2), a.int32(3)", false},
	}
	for _, test := range tests {
		ops, err := match(t, test.signature)
		i := slices.IndexFunc(ops, func(o *op) bool { return o.name == test.command })
		if err != nil || i < 0 {
			t.Errorf("%s does not get %s: %v", test.signature, test.command, err)
		} else if call := strings.Join(ops[i].args, ", "); call != test.call || ops[i].queued() != test.queued {
			t.Errorf("%s passes %s, queued %v; want %s, %v", test.command, call, ops[i].queued(), test.call, test.queued)
		}
	}
}

func TestMisfitsAreExplained(t *testing.T) {
	for signature, want := range map[string]string{
		"Enable()":                          "a.go:2: Enable does not fit glEnable(GLenum cap): it has too few parameters",
		"Enable(a, b Enum)":                 "parameter b Enum: the command has no argument left",
		"DepthMask(flag int32)":             "the argument is a bool",
		"IsList(name uint32) bool":          "must return a value and an error",
		"GenTextures(n int32, names int32)": "needs a Pointer or an Output",
	} {
		if _, err := match(t, signature); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", signature, err, want)
		}
	}
}

func TestEarlyAnswersNameFunctionsThatExist(t *testing.T) {
	source := newConstants(root)
	linux, linuxErr := readBindings(source, "linux")
	windows, windowsErr := readBindings(source, "windows")
	if linuxErr != nil || windowsErr != nil {
		t.Fatal(linuxErr, windowsErr)
	}
	for _, row := range earlyAnswers {
		for _, name := range words(row.functions) {
			if !slices.ContainsFunc(slices.Concat(linux, windows), func(b binding) bool { return b.cName == name }) {
				t.Errorf("no binding has %s", name)
			}
		}
	}
	if _, err := source.substitute("capi/glx", "$mu", nil); err == nil {
		t.Error("a variable passes for a constant")
	}
}
