// The benchmark's scenes. Each draws to 1280x720 with a 24-bit depth buffer and changes in every frame.
#ifndef SCENE_H
#define SCENE_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <stdbool.h>
#include <stdint.h>

enum { WIDTH = 1280, HEIGHT = 720, UPLOAD_SIZE = 1024 };

typedef struct {
	const char *name;
	const char *description;
	void (*set_up)(void);
	void (*draw)(int frame);
	enum {
		PLAIN,
		UPLOADS, // the bound 2D texture, of UPLOAD_SIZE squared, is compared as well as the picture
		CORE,    // it runs in a core profile of OpenGL 3.3
	} kind;
} Scene;

// The table ends with a row that has no name.
extern const Scene scenes[];

// uploads.c
void set_up_upload_rgba(void), set_up_upload_bgr(void), draw_upload(int frame);
void set_up_upload_565(void), set_up_upload_float(void), set_up_upload_scaled(void);
void set_up_rows(void), draw_uploaded_rows(int frame), draw_copied_rows(int frame);

// fill.c
void set_up_sprites(void), draw_sprites(int frame);
void set_up_layers(void), set_up_blended_layers(void), set_up_fogged_layers(void), set_up_shaded_layers(void);
void draw_layers(int frame);
void set_up_ray_march(void), draw_ray_march(int frame);
void set_up_small_quads(void), draw_small_quads(int frame);

// torus.c
void set_up_torus(void), draw_torus_immediate(int frame);
void set_up_torus_buffers(void), set_up_torus_mapped(void), set_up_torus_wire(void), draw_torus_buffers(int frame);

// bind_torus puts a torus of 2 * steps * steps triangles in buffer objects, points the vertex arrays at
// it, and returns the number of its indices. There are at most 256 steps.
int bind_torus(int steps);

// light_torus sets the light and the material. begin_torus_frame clears, and turns the torus.
void light_torus(void), begin_torus_frame(int frame);

// passes.c
void set_up_passes(void), draw_passes(int frame);

// instances.c
void set_up_instances(void), draw_instances(int frame), set_up_uniform_blocks(void), draw_uniform_blocks(int frame);
void set_up_impostors(void), draw_impostors(int frame);

// materials.c
void set_up_pbr(void), draw_pbr(int frame), set_up_deferred(void), draw_deferred(int frame);
void set_up_multisample(void), draw_multisample(int frame);

// bloom.c, volume.c and toolkit.c
void set_up_bloom(void), draw_bloom(int frame);
void set_up_volume(void), draw_volume(int frame);
void set_up_toolkit(void), draw_toolkit(int frame);

// parts.c

// noise returns a number in [0, 1) that depends on its argument alone.
float noise(uint32_t n);

// pattern returns size * size RGBA texels, for the caller to free, that tile and hold detail at every
// scale down to single texels. Alpha falls off towards the edges.
uint8_t *pattern(int size, int seed);

// make_texture binds a new 2D texture that holds a pattern, with mipmaps if the filter uses them.
GLuint make_texture(int size, int seed, GLenum min_filter);

void set_filter(GLenum target, GLenum min_filter);
void use_pixel_coordinates(void);
void use_perspective(void);

// draw_quad draws a rectangle that shows the whole of the texture.
void draw_quad(float x, float y, float width, float height);

#endif
