package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/jit"
)

// stringQueries holds what glGetString returns.
var stringQueries = api.Table[func(*Context) string]{Rows: func(add api.AddRow[func(*Context) string]) {
	add(enum.VENDOR, api.AsRegistered, func(*Context) string { return "Glint" })
	add(enum.RENDERER, api.AsRegistered, func(*Context) string { return Renderer() })
	add(enum.VERSION, api.AsRegistered, func(c *Context) string { return c.profile.VersionString() + " Glint" })
	add(enum.SHADING_LANGUAGE_VERSION, api.AsRegistered, func(c *Context) string { return c.profile.ShadingLanguageString() })
	add(enum.EXTENSIONS, api.NotInCore, func(c *Context) string { return c.profile.ExtensionString() })
	add(enum.PROGRAM_ERROR_STRING_ARB, api.AsRegistered, func(c *Context) string { return c.programs.errorString })
}}

// Renderer returns GL_RENDERER, which names the back end.
func Renderer() string { return "Glint (" + jit.BackendName() + ")" }

// Profile returns the API, version and extensions that the context has.
func (c *Context) Profile() *api.Profile { return c.profile }

// GetString describes the implementation (GL 2.1, 6.1.11).
func (c *Context) GetString(name Enum) (string, error) {
	get := stringQueries.Lookup(c.profile, name)
	if get == nil {
		return "", badEnum("name", name)
	}
	return (*get)(c), nil
}

// GetStringi returns the name of one extension (GL 3.3, 6.1.5).
func (c *Context) GetStringi(name Enum, index uint32) (string, error) {
	if name != enum.EXTENSIONS {
		return "", badEnum("name", name)
	}
	extensions := c.profile.ExtensionList()
	if err := checkIndex(index, len(extensions)); err != nil {
		return "", err
	}
	return extensions[index].String(), nil
}

func init() {
	addVariables([]stateVariable{
		{enum.MAJOR_VERSION, func(c *Context, out Output) { out.Ints(int(c.profile.Version / 10)) }},
		{enum.MINOR_VERSION, func(c *Context, out Output) { out.Ints(int(c.profile.Version % 10)) }},
		{enum.NUM_EXTENSIONS, func(c *Context, out Output) { out.Ints(len(c.profile.ExtensionList())) }},
		{enum.CONTEXT_PROFILE_MASK, func(c *Context, out Output) { out.Ints(c.profileMask()) }},
	})
}

func (c *Context) profileMask() int {
	if c.profile.API == api.Core {
		return enum.CONTEXT_CORE_PROFILE_BIT
	}
	return enum.CONTEXT_COMPATIBILITY_PROFILE_BIT
}
