package texture

// MaxBufferTexels is the most texels of a buffer object that a buffer texture has. So many of the largest,
// which have 16 bytes, lie within a sampler's 32-bit offsets.
const MaxBufferTexels = 1 << 27
