#include "scene.h"

const Scene scenes[] = {
	{"upload-rgba", "glTexImage2D 1024x1024 from RGBA bytes, then a small draw", set_up_upload_rgba, draw_upload, true},
	{"upload-bgr", "the same from BGR bytes", set_up_upload_bgr, draw_upload, true},
	{"rows-upload", "180 x (glTexImage1D of 256 texels, then a 256x4 quad)", set_up_rows, draw_uploaded_rows, false},
	{"rows-copy", "180 x (glCopyTexImage1D of 256 pixels, then such a quad)", set_up_rows, draw_copied_rows, false},
	{"sprites", "500 rotated, tinted, blended, bilinear sprites of 100x100", set_up_sprites, draw_sprites, false},
	{"layers", "four full-screen perspective bilinear layers, back to front", set_up_layers, draw_layers, false},
	{"torus-immediate", "a lit torus of 131,072 triangles in immediate mode", set_up_torus, draw_torus_immediate, false},
	{"small-quads", "4,000 quads of 16x16, a bind for each, blending toggled", set_up_small_quads, draw_small_quads, false},
	{0},
};
