package gl

import "strings"

// An extension is offered by contexts whose rules are those of version since or later.
type extension struct {
	name  string // without GL_
	since Version
}

// extensionString lists the extensions of a version.
func extensionString(v Version) string {
	var names []string
	for _, e := range extensions {
		if e.since <= v {
			names = append(names, "GL_"+e.name)
		}
	}
	return strings.Join(names, " ")
}

// extensions lists what Glint implements in full, by name. An extension's version is that of its
// time: a program that asks for an older version has no use for it, and may overflow on a long list.
var extensions = []extension{
	{"ARB_color_buffer_float", gl21},
	{"ARB_copy_buffer", gl21},
	{"ARB_debug_output", gl21},
	{"ARB_depth_buffer_float", gl21},
	{"ARB_depth_clamp", gl21},
	{"ARB_depth_texture", gl14},
	{"ARB_draw_buffers", gl20},
	{"ARB_draw_elements_base_vertex", gl21},
	{"ARB_fragment_program", gl14},
	{"ARB_fragment_program_shadow", gl15},
	{"ARB_fragment_shader", gl20},
	{"ARB_framebuffer_object", gl21},
	{"ARB_framebuffer_sRGB", gl21},
	{"ARB_half_float_pixel", gl21},
	{"ARB_imaging", gl12},
	{"ARB_map_buffer_range", gl21},
	{"ARB_multisample", gl13},
	{"ARB_multitexture", gl12},
	{"ARB_occlusion_query", gl15},
	{"ARB_pixel_buffer_object", gl21},
	{"ARB_point_parameters", gl14},
	{"ARB_point_sprite", gl15},
	{"ARB_shader_objects", gl20},
	{"ARB_shader_texture_lod", gl21},
	{"ARB_shading_language_100", gl20},
	{"ARB_shadow", gl14},
	{"ARB_sync", gl21},
	{"ARB_texture_border_clamp", gl13},
	{"ARB_texture_compression", gl13},
	{"ARB_texture_compression_rgtc", gl21},
	{"ARB_texture_cube_map", gl13},
	{"ARB_texture_env_add", gl12},
	{"ARB_texture_env_combine", gl13},
	{"ARB_texture_env_crossbar", gl13},
	{"ARB_texture_env_dot3", gl13},
	{"ARB_texture_float", gl21},
	{"ARB_texture_mirrored_repeat", gl14},
	{"ARB_texture_non_power_of_two", gl20},
	{"ARB_texture_rectangle", gl20},
	{"ARB_texture_rg", gl21},
	{"ARB_texture_storage", gl21},
	{"ARB_transpose_matrix", gl12},
	{"ARB_vertex_array_object", gl21},
	{"ARB_vertex_buffer_object", gl15},
	{"ARB_vertex_program", gl14},
	{"ARB_vertex_shader", gl20},
	{"ARB_window_pos", gl14},
	{"EXT_abgr", gl12},
	{"EXT_bgra", gl11},
	{"EXT_blend_color", gl11},
	{"EXT_blend_equation_separate", gl20},
	{"EXT_blend_func_separate", gl14},
	{"EXT_blend_minmax", gl11},
	{"EXT_blend_subtract", gl11},
	{"EXT_compiled_vertex_array", gl11},
	{"EXT_copy_texture", gl11},
	{"EXT_draw_range_elements", gl12},
	{"EXT_fog_coord", gl14},
	{"EXT_framebuffer_blit", gl20},
	{"EXT_framebuffer_multisample", gl20},
	{"EXT_framebuffer_object", gl15},
	{"EXT_framebuffer_sRGB", gl21},
	{"EXT_multi_draw_arrays", gl14},
	{"EXT_packed_depth_stencil", gl21},
	{"EXT_packed_float", gl21},
	{"EXT_packed_pixels", gl12},
	{"EXT_pixel_buffer_object", gl21},
	{"EXT_point_parameters", gl12},
	{"EXT_rescale_normal", gl12},
	{"EXT_secondary_color", gl14},
	{"EXT_separate_specular_color", gl12},
	{"EXT_shadow_funcs", gl15},
	{"EXT_stencil_two_side", gl15},
	{"EXT_stencil_wrap", gl14},
	{"EXT_subtexture", gl11},
	{"EXT_texture", gl11},
	{"EXT_texture3D", gl12},
	{"EXT_texture_compression_rgtc", gl21},
	{"EXT_texture_compression_s3tc", gl13},
	{"EXT_texture_edge_clamp", gl11},
	{"EXT_texture_env_add", gl12},
	{"EXT_texture_env_combine", gl13},
	{"EXT_texture_env_dot3", gl13},
	{"EXT_texture_filter_anisotropic", gl12},
	{"EXT_texture_lod_bias", gl14},
	{"EXT_texture_object", gl11},
	{"EXT_texture_sRGB", gl21},
	{"EXT_texture_shared_exponent", gl21},
	{"EXT_texture_snorm", gl21},
	{"EXT_texture_swizzle", gl21},
	{"EXT_vertex_array", gl11},
	{"KHR_debug", gl21},
	{"NV_blend_square", gl14},
	{"SGIS_generate_mipmap", gl14},
	{"SGIS_texture_edge_clamp", gl11},
	{"SGIS_texture_lod", gl12},
}
