package api

// The limits on textures, which are the same in every profile. A limit that is the size of an array or the
// width of a mask stands beside that array or mask instead.
const (
	MaxTextureSize   = 16384 // texels on a side of a 1D, 2D, rectangle or cube map image, without its border
	Max3DTextureSize = 2048  // texels on a side of a 3D image, likewise
	MaxArrayLayers   = 2048  // layers of an array texture, at every level
	MaxLODBias       = 16    // the most that all biases together change the level of detail
	MaxAnisotropy    = 16    // the most samples that one anisotropic lookup takes
)
