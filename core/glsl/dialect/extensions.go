package dialect

// An Extension is an extension to the language.
type Extension uint8

// The extensions.
const (
	DrawBuffers Extension = iota
	ShaderTextureLOD
	TextureArray
	TextureRectangle
	DrawInstanced
	ExplicitAttribLocation
	FragmentCoordConventions
	ShaderBitEncoding
	ShadingLanguagePacking
	UniformBufferObject
	Compatibility
	GPUShader4
	TextureMultisample
	StandardDerivatives
	FragDepthExtension
	ShaderTextureLODES
	DrawBuffersES
	DrawInstancedES
	Texture3D
	BlendFuncExtended
	ImageExternal
	ImageExternalESSL3
	NumExtensions
)

var extensions = [NumExtensions]struct {
	name      string
	versions  VersionSet // that it can extend
	initially Behavior
}{
	DrawInstanced:    {"GL_ARB_draw_instanced", desktop, Disable},
	DrawBuffers:      {"GL_ARB_draw_buffers", desktop, Disable},
	ShaderTextureLOD: {"GL_ARB_shader_texture_lod", desktop, Disable},
	TextureArray:     {"GL_EXT_texture_array", desktop, Disable},
	// Rectangle textures are older than #extension, and shaders use them without it.
	TextureRectangle: {"GL_ARB_texture_rectangle", desktop, Enable},

	ExplicitAttribLocation:   {"GL_ARB_explicit_attrib_location", desktop, Disable},
	FragmentCoordConventions: {"GL_ARB_fragment_coord_conventions", desktop, Disable},
	ShaderBitEncoding:        {"GL_ARB_shader_bit_encoding", desktop, Disable},
	ShadingLanguagePacking:   {"GL_ARB_shading_language_packing", desktop, Disable},
	UniformBufferObject:      {"GL_ARB_uniform_buffer_object", desktop, Disable},
	Compatibility:            {"GL_ARB_compatibility", since140, Disable},
	GPUShader4:               {"GL_EXT_gpu_shader4", desktop, Disable},
	TextureMultisample:       {"GL_ARB_texture_multisample", desktop, Disable},

	StandardDerivatives: {"GL_OES_standard_derivatives", es, Disable},
	FragDepthExtension:  {"GL_EXT_frag_depth", es100, Disable},
	ShaderTextureLODES:  {"GL_EXT_shader_texture_lod", es100, Disable},
	DrawBuffersES:       {"GL_EXT_draw_buffers", es100, Disable},
	DrawInstancedES:     {"GL_EXT_draw_instanced", es100, Disable},
	Texture3D:           {"GL_OES_texture_3D", es100, Disable},
	BlendFuncExtended:   {"GL_EXT_blend_func_extended", es, Disable},
	ImageExternal:       {"GL_OES_EGL_image_external", es100, Disable},
	ImageExternalESSL3:  {"GL_OES_EGL_image_external_essl3", es300, Disable},
}

func (e Extension) String() string { return extensions[e].name }

// An ExtensionSet has a bit for each extension.
type ExtensionSet uint64

// allExtensions does not compile if ExtensionSet is too narrow.
const allExtensions ExtensionSet = 1<<NumExtensions - 1

// Has reports whether the set holds an extension.
func (s ExtensionSet) Has(e Extension) bool { return s>>e&1 != 0 }

// A Behavior is what #extension says about an extension (GLSL 1.20, 3.3).
type Behavior uint8

// The behaviours.
const (
	Disable Behavior = iota
	Warn
	Enable
)

// SetBehavior obeys a directive that names one extension. It reports whether the dialect has that extension.
func (d *Dialect) SetBehavior(name string, b Behavior) bool {
	for e := range NumExtensions {
		if d.available.Has(e) && e.String() == name {
			d.setBehavior(1<<e, b)
			return true
		}
	}
	return false
}

// SetAllBehaviors obeys a directive that names all extensions.
func (d *Dialect) SetAllBehaviors(b Behavior) { d.setBehavior(d.available, b) }

func (d *Dialect) setBehavior(set ExtensionSet, b Behavior) {
	d.enabled &^= set
	d.warned &^= set
	if b != Disable {
		d.enabled |= set
	}
	if b == Warn {
		d.warned |= set
	}
}
