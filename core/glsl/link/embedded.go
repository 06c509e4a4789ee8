package link

import (
	"slices"

	"glint/core/glsl/dialect"
	"glint/core/glsl/tree"
	"glint/core/shader"
)

// This file has the rules that only GLSL ES has.

// checkLanguages rejects a shader in GLSL ES beside one in any other version (GLSL ES 3.00, 1.5).
func checkLanguages(shaders []*tree.Shader) {
	for _, unit := range shaders {
		d, first := unit.Dialect, shaders[0].Dialect
		if d.Version() != first.Version() && (d.Has(dialect.Embedded) || first.Has(dialect.Embedded)) {
			fail("a shader in GLSL ES links only with others in that language and version")
		}
	}
}

// checkEmbedded applies the rules between a vertex and a fragment stage, once their interfaces are matched.
func (k *linker) checkEmbedded(vertex, fragment *stage) {
	if fragment.has(dialect.MandatoryPrecision) {
		k.checkPrecisions(vertex, fragment)
	}
	if fragment.has(dialect.InvariantPositions) {
		k.checkInvariantSource("gl_FragCoord", "gl_Position")
		k.checkInvariantSource("gl_PointCoord", "gl_PointSize")
	}
	if fragment.has(dialect.DeclaredVaryings) {
		for _, in := range fragment.Globals {
			if in.Qualifier == tree.VaryingIn && in.Builtin == nil {
				fragment.source(in, vertex)
			}
		}
	}
}

// checkPrecisions compares the two stages' declarations of each uniform (GLSL ES 1.00, 4.5.3). Shaders in use in
// that version differ on uniforms that one stage does not use.
func (k *linker) checkPrecisions(vertex, fragment *stage) {
	for _, unit := range slices.Concat(vertex.shaders, fragment.shaders) {
		for _, v := range unit.Globals {
			shared := k.shared[v]
			if v.Qualifier != tree.Uniform || v.Block != nil || v.Precision == shared.Precision && v.Type.HasPrecisionsOf(shared.Type) {
				continue
			}
			_, inVertex := vertex.Written[shared]
			_, inFragment := fragment.Written[shared]
			if inVertex && inFragment || fragment.has(dialect.UnusedPrecisions) {
				fail("uniform `%s' is declared with different precisions", v.Name)
			}
		}
	}
}

// checkInvariantSource rejects a built-in input that is invariant although its source is not (GLSL ES 1.00, 4.6.4).
func (k *linker) checkInvariantSource(input, output string) {
	in, out := k.globals[shader.FragmentStage][globalName{name: input}], k.globals[shader.VertexStage][globalName{name: output}]
	if in != nil && in.Invariant && (out == nil || !out.Invariant && !out.InvariantAll) {
		fail("%s is invariant, but %s is not", input, output)
	}
}
