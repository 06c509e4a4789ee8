package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/jit"
)

// stringQueries holds what glGetString returns.
var stringQueries = api.Table[func(*Context) string]{Rows: func(add api.AddRow[func(*Context) string]) {
	add(enum.VENDOR, api.AsRegistered, func(*Context) string { return "Glint" })
	add(enum.RENDERER, api.AsRegistered, func(*Context) string { return "Glint (" + jit.BackendName() + ")" })
	add(enum.VERSION, api.AsRegistered, func(c *Context) string { return c.profile.VersionString() + " Glint" })
	add(enum.SHADING_LANGUAGE_VERSION, api.AsRegistered, func(c *Context) string { return c.profile.ShadingLanguageString() })
	add(enum.EXTENSIONS, api.NotInCore, func(c *Context) string { return c.profile.ExtensionString() })
	add(enum.PROGRAM_ERROR_STRING_ARB, api.AsRegistered, func(c *Context) string { return c.programs.errorString })
}}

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
