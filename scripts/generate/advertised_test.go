package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"glint/core/api"
)

// otherNames are extensions that programs know by a name which the registry lacks.
var otherNames = strings.NewReplacer("GL_EXT_texture_edge_clamp", "GL_SGIS_texture_edge_clamp",
	"GL_EXT_texture_rectangle", "GL_NV_texture_rectangle")

func TestAdvertisedCommandsAreImplemented(t *testing.T) {
	r, err := glRegistry()
	if err != nil {
		t.Fatal(err)
	}
	methods, err := readFunctions(filepath.Join(root, "core/gl"), "Context")
	if err != nil {
		t.Fatal(err)
	}
	profile := api.Default()
	advertised := strings.Fields(otherNames.Replace(profile.ExtensionString()))
	for _, b := range r.features {
		if b.Number <= profile.Version.String() {
			advertised = append(advertised, b.Name)
		}
	}
	blocks, families := r.blocks(), familyCommands(r)
	for _, name := range advertised {
		i := slices.IndexFunc(blocks, func(b block) bool { return b.Name == name })
		if i < 0 {
			t.Errorf("%s is not in the registry", name)
			continue
		}
		missing := slices.DeleteFunc(slices.Clone(blocks[i].commands), func(command string) bool {
			command = canonical(r, command)
			return methodFor(r, command, families[command], methods) != nil
		})
		if len(missing) > 0 {
			t.Errorf("%s is advertised, but these have no method: %v", name, missing)
		}
	}
}

func TestESListsOnlyExtensionsThatAreDefinedForIt(t *testing.T) {
	es, err := readRegistry(filepath.Join(defaultRegistry, "gl.xml"), "gles2")
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range api.ProfileOf(api.ES, 32, false).ExtensionList() {
		if !slices.ContainsFunc(es.extensions, func(b block) bool { return b.Name == e.String() }) {
			t.Errorf("the registry has no %v for OpenGL ES", e)
		}
	}
}
