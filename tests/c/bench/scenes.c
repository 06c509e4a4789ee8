#include "scene.h"

const Scene scenes[] = {
	{"upload-rgba", "glTexImage2D 1024x1024 from RGBA bytes, then a small draw", set_up_upload_rgba, draw_upload, true},
	{"upload-bgr", "the same from BGR bytes", set_up_upload_bgr, draw_upload, true},
	{"upload-565", "the same from 5_6_5", set_up_upload_565, draw_upload, true},
	{"upload-float", "the same from floats", set_up_upload_float, draw_upload, true},
	{"upload-scaled", "the same from RGBA bytes, with GL_RED_SCALE set", set_up_upload_scaled, draw_upload, true},
	{"rows-upload", "180 x (glTexImage1D of 256 texels, then a 256x4 quad)", set_up_rows, draw_uploaded_rows, false},
	{"rows-copy", "180 x (glCopyTexImage1D of 256 pixels, then such a quad)", set_up_rows, draw_copied_rows, false},
	{"sprites", "500 rotated, tinted, blended, bilinear sprites of 100x100", set_up_sprites, draw_sprites, false},
	{"layers", "four full-screen perspective bilinear layers, back to front", set_up_layers, draw_layers, false},
	{"layers-blend", "the same, blended, so that no layer hides another", set_up_blended_layers, draw_layers, false},
	{"layers-fog", "the opaque layers, trilinear, with a second texture and fog", set_up_fogged_layers, draw_layers, false},
	{"layers-phong", "the opaque layers, with a GLSL shader of three Phong lights", set_up_shaded_layers, draw_layers, false},
	{"ray-march", "a full-screen GLSL shader whose loop of up to 24 iterations ends early", set_up_ray_march, draw_ray_march, false},
	{"torus", "a lit torus of 131,072 triangles from buffer objects", set_up_torus_buffers, draw_torus_buffers, false},
	{"torus-texgen", "the same with a 1D colour map through texgen", set_up_torus_mapped, draw_torus_buffers, false},
	{"torus-immediate", "the same torus in immediate mode", set_up_torus, draw_torus_immediate, false},
	{"torus-wire", "the torus from buffer objects, as lines", set_up_torus_wire, draw_torus_buffers, false},
	{"small-quads", "4,000 quads of 16x16, a bind for each, blending toggled", set_up_small_quads, draw_small_quads, false},
	{"passes", "8 x (a lit mesh drawn to a 128x128 texture, then a fence), then 8 quads", set_up_passes, draw_passes, false},
	{0},
};
