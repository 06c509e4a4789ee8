package link

import (
	"slices"

	"glint/core/glsl/tree"
	"glint/core/shader"
)

// A blockKey identifies a block among the inputs or the outputs of a stage, or among the uniforms of all.
type blockKey struct {
	stage     shader.Stage
	qualifier tree.Qualifier
	name      string
}

// keyOf returns the key of a block that a stage declares, or the zero key for nil.
func keyOf(stage shader.Stage, block *tree.InterfaceBlock) blockKey {
	switch {
	case block == nil:
		return blockKey{}
	case block.Qualifier == tree.Uniform:
		stage = shader.NumStages
	}
	return blockKey{stage, block.Qualifier, block.Name}
}

// shareBlocks makes one block of all the declarations that have the same key (GLSL 1.50, 4.3.7).
func (k *linker) shareBlocks(shaders []*tree.Shader) {
	for _, unit := range shaders {
		for _, block := range unit.Blocks {
			key := keyOf(unit.Stage, block)
			if shared := k.blocks[key]; shared != nil {
				mergeBlock(shared, block)
				continue
			}
			k.blocks[key] = new(*block)
			if block.Qualifier == tree.Uniform {
				k.uniformBlocks = append(k.uniformBlocks, k.blocks[key])
			}
		}
	}
}

// mergeBlock adds what one more shader says about a block. Only uniform blocks may differ in their instance names.
func mergeBlock(shared, block *tree.InterfaceBlock) {
	checkMembers(shared, block)
	if shared.Instance != block.Instance && (block.Qualifier != tree.Uniform || shared.Instance == "" || block.Instance == "") {
		fail("block `%s' is declared with different instance names", block.Name)
	}
	if shared.IsArray != block.IsArray || shared.Len != block.Len && min(shared.Len, block.Len) > 0 {
		fail("block `%s' is declared with different array sizes", block.Name)
	}
	shared.Len, shared.Reach = max(shared.Len, block.Len), max(shared.Reach, block.Reach)
}

// checkMembers checks that two declarations of a block have the same members.
func checkMembers(a, b *tree.InterfaceBlock) {
	same := func(v, w *tree.Variable) bool {
		return v.Name == w.Name && (v.Type.Matches(w.Type) || matchButForSize(v.Type, w.Type)) &&
			v.RowMajor == w.RowMajor && v.Interpolation == w.Interpolation && v.Centroid == w.Centroid
	}
	if a.Packing != b.Packing || !slices.EqualFunc(a.Members, b.Members, same) {
		fail("block `%s' is not declared with the same members and layout in all shaders", a.Name)
	}
}

// matchBlocks checks a block that one stage writes against the one that the next reads. A geometry shader has an array
// of what a vertex shader writes.
func matchBlocks(out, in *tree.InterfaceBlock, consumer shader.Stage) {
	checkMembers(out, in)
	if consumer == shader.GeometryStage && out.IsArray || consumer != shader.GeometryStage && out.Len != in.Len {
		fail("block `%s' is declared with different array sizes", in.Name)
	}
}
