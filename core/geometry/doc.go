// Package geometry turns a draw's vertices into bin records: the parts of primitives that lie in each tile of
// the target. It imports shader, jit, ir, pixel, mem and enum. It starts no thread and takes no part in the
// order of work: its caller says when each batch is processed, and owns all memory but the batch's own.
//
// On the drawing thread, a Snapshotter copies what the program may change, and the draw's runs are added to
// batches. Then any thread can process a Batch, which sends its primitives through these steps:
//
//	fetch and shade     fetch.go, shade.go, vertexkernel.go
//	project, classify   epilogue.go, in the same kernel
//	assemble            mode.go, assemble.go
//	geometry shader     stream.go, decompose.go, geometrykernel.go, whose kernel then has the epilogue
//	transform feedback  feedback.go
//	clip                clip.go
//	polygon state       polygon.go
//
// What comes out goes to a consumer. A Capturer reports it. The rasterizer makes triangles and boxes of it
// (point.go, line.go, aliasedline.go), which are culled a vector at a time (cull.go) and binned (bin.go).
// Filled triangles that need no clipping, as nearly all are, go from assembly straight to culling.
//
// Package fragment reads the formats in vertex.go and binlist.go.
package geometry
