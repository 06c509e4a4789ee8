// Package fragment draws a tile's bin records. It builds the kernels that find coverage, interpolate, run the
// fragment shader, and do everything from the alpha test to the framebuffer (GL 2.1, 3 and 4.1).
//
// It imports geometry, shader, jit, ir, pixel, mem and enum. It starts no thread and takes no part in the order
// of work: its caller says who compiles a kernel and who draws each tile, and owns all memory.
//
// A Key names a Kernel, a DrawState is a kernel with its uniforms, and a TileRenderer draws each record with the
// draw state that it names. To see what a kernel does, start with traverse.go and then process.go.
package fragment
