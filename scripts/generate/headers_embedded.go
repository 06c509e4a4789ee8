package main

import (
	"fmt"
	"slices"
	"strings"
)

// The headers of OpenGL ES and EGL have their own names for the macros of the calling convention.
var (
	esConvention  = strings.NewReplacer("GLAPIENTRY", "GL_APIENTRY", "GLAPI ", "GL_APICALL ")
	eglConvention = strings.NewReplacer("GLAPIENTRY", "EGLAPIENTRY", "GLAPI ", "EGLAPI ")
)

// onByDefault returns the lines that give a macro the value 1, unless the program has given it another.
func onByDefault(macro string) string {
	return fmt.Sprintf("\n#ifndef %s\n#define %[1]s 1\n#endif\n", macro)
}

// addEmbeddedHeaders adds the headers of OpenGL ES 2.0 and 3.0, and of EGL.
func addEmbeddedHeaders(files map[string][]byte, es, egl *registry) {
	version := func(v int) []block {
		return slices.DeleteFunc(slices.Clone(es.features), func(b block) bool { return b.version() != v })
	}
	set, convention := headerSet{es, map[string]bool{}}, esConvention
	add := func(path string, h header) { files["include/"+path] = []byte(convention.Replace(string(set.write(h)))) }
	add("GLES2/gl2.h", header{guards: words("__gles2_gl2_h_ __gl2_h_"), types: true, blocks: version(20),
		prototypes: "#if GL_GLES_PROTOTYPES", preamble: "#include <GLES2/gl2platform.h>\n" + onByDefault("GL_GLES_PROTOTYPES")})
	add("GLES2/gl2ext.h", header{guards: words("__gles2_gl2ext_h_ __gl2ext_h_"), blocks: es.extensions,
		prototypes: "#ifdef GL_GLEXT_PROTOTYPES", preamble: "#include <GLES2/gl2.h>\n"})

	set.declared = map[string]bool{} // A program may include gl3.h without gl2ext.h.
	set.undeclared(slices.Concat(version(20)[0].constants, version(20)[0].commands))
	add("GLES3/gl3.h", header{guards: words("__gles2_gl3_h_ __gl3_h_"), blocks: version(30),
		prototypes: "#if GL_GLES_PROTOTYPES", preamble: "#include <GLES2/gl2.h>\n"})

	set, convention = headerSet{egl, map[string]bool{}}, eglConvention
	add("EGL/egl.h", header{guards: words("__egl_h_"), types: true, blocks: egl.features,
		prototypes: "#if EGL_EGL_PROTOTYPES", preamble: "#include <EGL/eglplatform.h>\n" + onByDefault("EGL_EGL_PROTOTYPES")})
	add("EGL/eglext.h", header{guards: words("__eglext_h_"), blocks: egl.extensions,
		prototypes: "#ifdef EGL_EGLEXT_PROTOTYPES", preamble: "#include <EGL/egl.h>\n\n#define EGL_EGLEXT_VERSION " + registryDate + "\n"})
}
