package check

import (
	_ "embed"
	"fmt"
	"strings"
	"sync"

	"glint/core/fixed"
	"glint/core/glsl/limits"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/shader"
)

// builtinConstants are those of GLSL 1.20, 7.4.
var builtinConstants = map[string]int{
	"gl_MaxLights":                    fixed.MaxLights,
	"gl_MaxClipPlanes":                shader.MaxClipPlanes,
	"gl_MaxTextureUnits":              fixed.MaxUnits,
	"gl_MaxTextureCoords":             fixed.MaxUnits,
	"gl_MaxVertexAttribs":             limits.VertexAttribs,
	"gl_MaxVertexUniformComponents":   limits.UniformComponents,
	"gl_MaxVaryingFloats":             limits.VaryingFloats,
	"gl_MaxVertexTextureImageUnits":   limits.TextureImageUnits,
	"gl_MaxCombinedTextureImageUnits": limits.CombinedTextureImageUnits,
	"gl_MaxTextureImageUnits":         limits.TextureImageUnits,
	"gl_MaxFragmentUniformComponents": limits.UniformComponents,
	"gl_MaxDrawBuffers":               shader.MaxDrawBuffers,
}

//go:embed builtin.glsl
var builtinText string

// builtinScopes holds the built-in variables and structures of each stage.
var builtinScopes [tree.StageCount]func() map[string]*symbol

func init() {
	for stage := range tree.StageCount {
		builtinScopes[stage] = sync.OnceValue(func() map[string]*symbol { return declareBuiltins(stage) })
	}
}

func declareBuiltins(stage tree.Stage) map[string]*symbol {
	var text strings.Builder
	fmt.Fprintf(&text, "#version 120\n#define %v\n", strings.ToUpper(stage.String()))
	for name, value := range builtinConstants {
		fmt.Fprintf(&text, "const int %s = %d;\n", name, value)
	}
	var log source.Log
	tokens, dialect := preprocess.Run(text.String()+builtinText, &log)
	c := newChecker(stage, dialect, &log)
	c.trusted = true
	c.unit(syntax.Parse(tokens, dialect.Version, &log))
	return c.scopes.symbols
}

// builtinSymbol returns the built-in meaning of a name, or an empty one.
func (c *checker) builtinSymbol(name string) symbol {
	if sym := builtinScopes[c.shader.Stage]()[name]; sym != nil {
		return *sym
	}
	return symbol{}
}

// builtinVariable returns the shader's own copy of a built-in variable, or nil if there is none.
func (c *checker) builtinVariable(name string) *tree.Variable {
	if original := c.builtinSymbol(name).variable; original != nil && c.builtins[name] == nil {
		v := *original
		c.builtins[name], c.shader.Globals = &v, append(c.shader.Globals, &v)
	}
	return c.builtins[name]
}

// texCoordName is the one built-in variable that a shader may declare again, to size it (GLSL 1.20, 7.6).
const texCoordName = "gl_TexCoord"

// checkTexCoords rejects a size or a reach of gl_TexCoord beyond gl_MaxTextureCoords.
func checkTexCoords(at syntax.Node, v *tree.Variable) {
	if v.Name == texCoordName && max(v.Reach, v.Type.Len) > fixed.MaxUnits {
		fail(at, "gl_TexCoord can have at most gl_MaxTextureCoords (%d) elements", fixed.MaxUnits)
	}
}

// checkColorOutputs rejects a write to gl_FragColor in a shader that writes gl_FragData, and the other way
// round (GLSL 1.20, 7.2).
func (c *checker) checkColorOutputs(at syntax.Node, written *tree.Variable) {
	if written.Name != "gl_FragColor" && written.Name != "gl_FragData" {
		return
	}
	if c.colorOutput != nil && c.colorOutput != written {
		fail(at, "a shader cannot write both gl_FragColor and gl_FragData")
	}
	c.colorOutput = written
}
