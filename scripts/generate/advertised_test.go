package main

import (
	"cmp"
	"errors"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/gl"
	"glint/core/glerr"
	"glint/core/mem"
)

// otherNames are extensions that programs know by a name which the registry lacks, each with one that has
// the same commands and constants.
var otherNames = strings.NewReplacer("GL_EXT_texture_edge_clamp", "GL_SGIS_texture_edge_clamp",
	"GL_EXT_texture_rectangle", "GL_NV_texture_rectangle", "GL_OES_depth_texture_cube_map", "GL_OES_depth_texture",
	"GL_EXT_frag_depth", "GL_EXT_shader_texture_lod")

// offeredProfiles returns every profile that a window system can create.
func offeredProfiles() (all []*api.Profile) {
	for _, v := range api.Offered {
		all = append(all, api.ProfileOf(api.Compatibility, v, false))
		if v == 30 {
			all = append(all, api.ProfileOf(api.Compatibility, v, true))
		}
		if v > 30 {
			all = append(all, api.ProfileOf(api.Core, v, true))
		}
		if v >= api.FirstWithProfiles {
			all = append(all, api.ProfileOf(api.Core, v, false))
		}
	}
	return append(all, api.ProfileOf(api.ES, 20, false), api.ProfileOf(api.ES, 30, false))
}

var readESRegistry = sync.OnceValues(func() (*registry, error) { return readRegistry(filepath.Join(defaultRegistry, "gl.xml"), "gles2") })

func esRegistry(t *testing.T) *registry {
	es, err := readESRegistry()
	if err != nil {
		t.Fatal(err)
	}
	return es
}

// promised returns the commands and constants that the registry gives to a profile's version and extensions.
func promised(t *testing.T, r *registry, p *api.Profile) map[string]bool {
	names, core := map[string]bool{}, p.API == api.Core || p.ForwardCompatible
	apiName := "gl"
	if p.API == api.ES {
		apiName, r = "gles2", esRegistry(t)
	}
	add := func(b block) {
		for _, c := range b.Requires {
			for _, name := range c.names() {
				if (c.API == "" || c.API == apiName) && (c.Profile == "" || (c.Profile == "core") == core) {
					names[name] = true
				}
			}
		}
	}
	for _, b := range r.features {
		if b.version() <= int(p.Version) {
			add(b)
		}
	}
	for _, name := range strings.Fields(otherNames.Replace(p.ExtensionString())) {
		if i := slices.IndexFunc(r.extensions, func(b block) bool { return b.Name == name }); i >= 0 {
			add(r.extensions[i])
		} else if name == "GL_OES_EGL_image" { // The registry has it only for OpenGL ES, but drivers offer it in OpenGL too.
			names["glEGLImageTargetTexture2DOES"], names["glEGLImageTargetRenderbufferStorageOES"] = true, true
		} else if name != "GL_OES_EGL_sync" { // EGL_KHR_fence_sync defines it, with no names.
			t.Errorf("%s is not in the registry", name)
		}
	}
	for _, b := range r.features {
		for _, c := range b.Removes {
			for _, name := range c.names() {
				if core && !slices.Contains(restoredByKHRDebug, name) {
					delete(names, name)
				}
			}
		}
	}
	return names
}

var restoredByKHRDebug = words("glGetPointerv GL_VERTEX_ARRAY GL_STACK_OVERFLOW GL_STACK_UNDERFLOW")

// refuses runs a command with zeros for its arguments, and reports whether the context says that it lacks it.
func refuses(t *testing.T, p *api.Profile, opcode int, o *op) bool {
	block, err := mem.Alloc(4 * o.words)
	if err != nil {
		t.Fatal(err)
	}
	defer block.Release()
	encoded := mem.Slice[uint32](block.Addr(), o.words)
	clear(encoded)
	encoded[0] = uint32(opcode)
	c := gl.NewContext(p, nil)
	defer c.Destroy()
	c.SetOptions(gl.Options{Debug: true})
	c.DebugMessageCallback(1, 0)
	c.Execute(block.Addr(), block.Addr()+uintptr(4*o.words))
	return slices.ContainsFunc(c.TakeDebugCalls(), func(m gl.DebugCall) bool { return strings.Contains(m.Text, "does not have this command") })
}

// conditional are the commands that an extension has only together with a version or an extension that Glint lacks.
var conditional = words(`glVertexAttribLFormat glGetProgramResourceLocationIndexEXT
	glTextureStorage1DEXT glTextureStorage2DEXT glTextureStorage3DEXT`)

func TestEachProfileHasTheCommandsOfTheRegistry(t *testing.T) {
	r, err := glRegistry()
	methods, methodErr := readFunctions(filepath.Join(root, "core/gl"), "Context")
	if err := errors.Join(err, methodErr); err != nil {
		t.Fatal(err)
	}
	ops, err := matchCommands(r, methods)
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range offeredProfiles() {
		names := promised(t, r, p)
		for opcode, o := range ops {
			wanted := false
			for _, name := range append([]string{o.name}, o.aliases...) { // They share an entry point.
				wanted = wanted || names[name]
				delete(names, name)
			}
			// A version below 2.1 tolerates later commands.
			if !o.internal && (wanted || p.Tolerated == nil) && refuses(t, p, opcode, o) == wanted {
				t.Errorf("%v should have %s: %v", p, o.name, wanted)
			}
		}
		for name := range names {
			if r.commands[name] != nil && !slices.Contains(conditional, name) {
				t.Errorf("%v advertises %s, which has no method", p, name)
			}
		}
	}
}

// notPlainQuery matches what the registry takes for a query of glGetIntegerv in some profile where it is none:
// indexed state, the counts of EXT_vertex_array, which are only hints, and names that have another use too.
var notPlainQuery = regexp.MustCompile(`^GL_(UNIFORM|TRANSFORM_FEEDBACK)_BUFFER_(START|SIZE)$|^GL_VERTEX_BINDING_|_ARRAY_COUNT_EXT$|^GL_(TEXTURE_[12]D|TEXTURE_3D_BINDING_EXT|VERTEX_ARRAY)$`)

func TestEachProfileAnswersTheQueriesOfTheRegistry(t *testing.T) {
	r, err := glRegistry()
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range offeredProfiles() {
		c := gl.NewContext(p, nil)
		defer c.Destroy()
		known := map[uint64]bool{}
		for name := range promised(t, r, p) {
			constant := cmp.Or(r.constants[name], esRegistry(t).constants[name])
			value, named := constant.namedValue()
			known[value] = true
			isQuery := named && slices.Contains(strings.Split(constant.Groups, ","), "GetPName") && !notPlainQuery.MatchString(name)
			if isQuery && glerr.Code(c.Get(gl.Enum(value), gl.Output{})) == enum.INVALID_ENUM {
				t.Errorf("%v does not answer %s", p, name)
			}
		}
		for value := range uint64(1 << 16) {
			if p.Version >= 30 && !known[value] && value != enum.CONTEXT_FLAGS && value != enum.MAX_CLIP_PLANES && c.Get(gl.Enum(value), gl.Output{}) == nil {
				t.Errorf("%v answers %v", p, gl.Enum(value))
			}
		}
	}
}

func TestESListsOnlyExtensionsThatAreDefinedForIt(t *testing.T) {
	es := esRegistry(t)
	for _, e := range api.ProfileOf(api.ES, 32, false).ExtensionList() {
		if e != api.OES_EGL_sync && !slices.ContainsFunc(es.extensions, func(b block) bool { return b.Name == otherNames.Replace(e.String()) }) {
			t.Errorf("the registry has no %v for OpenGL ES", e)
		}
	}
}
