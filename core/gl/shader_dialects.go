package gl

import (
	"cmp"
	"slices"

	"glint/core/api"
	"glint/core/glsl/dialect"
)

// glslVersions says which profiles compile each version of the shading language. A core profile need not
// compile those before 1.40, but programs count on it.
var glslVersions = [dialect.NumVersions]api.Availability{
	dialect.GLSL110: {GL: 20, Core: 20, ES: api.Never},
	dialect.GLSL120: {GL: 21, Core: 21, ES: api.Never},
	dialect.GLSL130: {GL: 30, Core: 30, ES: api.Never},
	dialect.GLSL140: {GL: 31, Core: 31, ES: api.Never},
	dialect.GLSL150: {GL: 32, Core: 32, ES: api.Never},
	dialect.GLSL330: {GL: 33, Core: 33, ES: api.Never},
	dialect.ES100:   {GL: 41, Core: 41, ES: 20, Extensions: api.AnyOf{api.ARB_ES2_compatibility}},
	dialect.ES300:   {GL: 43, Core: 43, ES: 30, Extensions: api.AnyOf{api.ARB_ES3_compatibility}},
}

// glslExtensions gives the extensions of the GL, any of which brings each extension of the shading language.
var glslExtensions = [dialect.NumExtensions][]api.Extension{
	dialect.DrawInstanced:    {api.ARB_draw_instanced},
	dialect.DrawBuffers:      {api.ARB_draw_buffers},
	dialect.ShaderTextureLOD: {api.ARB_shader_texture_lod},
	dialect.TextureArray:     {api.EXT_texture_array},
	dialect.TextureRectangle: {api.ARB_texture_rectangle},

	dialect.ExplicitAttribLocation:   {api.ARB_explicit_attrib_location},
	dialect.FragmentCoordConventions: {api.ARB_fragment_coord_conventions},
	dialect.ShaderBitEncoding:        {api.ARB_shader_bit_encoding},
	dialect.ShadingLanguagePacking:   {api.ARB_shading_language_packing},
	dialect.UniformBufferObject:      {api.ARB_uniform_buffer_object},
	dialect.Compatibility:            {api.ARB_compatibility},
	dialect.GPUShader4:               {api.EXT_gpu_shader4},
	dialect.TextureMultisample:       {api.ARB_texture_multisample},

	dialect.StandardDerivatives: {api.OES_standard_derivatives, api.ARB_ES2_compatibility},
	dialect.FragDepthExtension:  {api.EXT_frag_depth},
	dialect.ShaderTextureLODES:  {api.EXT_shader_texture_lod},
	dialect.DrawBuffersES:       {api.EXT_draw_buffers},
	dialect.DrawInstancedES:     {api.EXT_draw_instanced},
	dialect.Texture3D:           {api.OES_texture_3D},
	dialect.BlendFuncExtended:   {api.EXT_blend_func_extended},
	dialect.ImageExternal:       {api.OES_EGL_image_external},
	dialect.ImageExternalESSL3:  {api.OES_EGL_image_external_essl3},
}

// shaderSupport returns the dialects that a profile's shaders may ask for. A profile that tolerates a later
// one compiles that one's shaders too.
func shaderSupport(profile *api.Profile) dialect.Support {
	profile = cmp.Or(profile.Tolerated, profile)
	support := dialect.Support{Default: dialect.GLSL110}
	if !profile.HasCommand(glslVersions[dialect.GLSL110]) {
		support.Default = dialect.ES100
	}
	for version, where := range glslVersions {
		if profile.HasCommand(where) {
			support.Versions |= 1 << version
		}
	}
	for extension, sources := range glslExtensions {
		if slices.ContainsFunc(sources, profile.Extensions.Has) {
			support.Extensions |= 1 << extension
		}
	}
	return support
}
