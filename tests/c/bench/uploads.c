// Scenes that spend their time defining textures.
#include "scene.h"

#include <stdlib.h>
#include <string.h>

static struct {
	GLenum format, type;
	int row_size;
	uint8_t *data;
} upload;

// set_up_upload converts a pattern to a client format, with the function that stores one texel.
static void set_up_upload(GLenum format, GLenum type, int texel_size, void (*store)(void *to, const uint8_t *rgba)) {
	uint8_t *texels = pattern(UPLOAD_SIZE, 1);
	upload.format = format;
	upload.type = type;
	upload.row_size = UPLOAD_SIZE * texel_size;
	upload.data = malloc(UPLOAD_SIZE * upload.row_size);
	for (int i = 0; i < UPLOAD_SIZE * UPLOAD_SIZE; i++)
		store(upload.data + i * texel_size, texels + 4 * i);
	free(texels);
	use_pixel_coordinates();
	set_filter(GL_TEXTURE_2D, GL_LINEAR);
}

static void store_rgba(void *to, const uint8_t *rgba) { memcpy(to, rgba, 4); }

static void store_bgr(void *to, const uint8_t *rgba) { memcpy(to, (uint8_t[]){rgba[2], rgba[1], rgba[0]}, 3); }

static void store_565(void *to, const uint8_t *rgba) { *(uint16_t *)to = rgba[0] >> 3 << 11 | rgba[1] >> 2 << 5 | rgba[2] >> 3; }

static void store_floats(void *to, const uint8_t *rgba) {
	for (int i = 0; i < 4; i++)
		((float *)to)[i] = rgba[i] / 255.0f;
}

void set_up_upload_rgba(void) { set_up_upload(GL_RGBA, GL_UNSIGNED_BYTE, 4, store_rgba); }

void set_up_upload_bgr(void) { set_up_upload(GL_BGR, GL_UNSIGNED_BYTE, 3, store_bgr); }

void set_up_upload_565(void) { set_up_upload(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2, store_565); }

void set_up_upload_float(void) { set_up_upload(GL_RGBA, GL_FLOAT, 16, store_floats); }

void set_up_upload_scaled(void) {
	set_up_upload_rgba();
	glPixelTransferf(GL_RED_SCALE, .75);
}

void draw_upload(int frame) {
	int row = frame * 37 % UPLOAD_SIZE, other_row = (row + 401) % UPLOAD_SIZE;
	memcpy(upload.data + row * upload.row_size, upload.data + other_row * upload.row_size, upload.row_size);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, UPLOAD_SIZE, UPLOAD_SIZE, 0, upload.format, upload.type, upload.data);
	draw_quad(frame % 16 * 64, 320, 64, 64);
}

enum { ROW_COUNT = 180, ROW_LENGTH = 256, ROW_HEIGHT = HEIGHT / ROW_COUNT };

static uint8_t *row_texels;

void set_up_rows(void) {
	row_texels = pattern(ROW_LENGTH, 2);
	use_pixel_coordinates();
	make_texture(ROW_LENGTH, 3, GL_LINEAR);
	glDisable(GL_TEXTURE_2D);
	set_filter(GL_TEXTURE_1D, GL_LINEAR);
}

static void draw_row(int row) { draw_quad(2 * ROW_LENGTH + row, row * ROW_HEIGHT, ROW_LENGTH, ROW_HEIGHT); }

void draw_uploaded_rows(int frame) {
	glClear(GL_COLOR_BUFFER_BIT);
	for (int row = 0; row < ROW_COUNT; row++) {
		const uint8_t *texels = row_texels + 4 * ROW_LENGTH * ((row + frame) % ROW_LENGTH);
		glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, ROW_LENGTH, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
		draw_row(row);
	}
}

// The rows come from a picture that is drawn in the same frame.
void draw_copied_rows(int frame) {
	glClear(GL_COLOR_BUFFER_BIT);
	glEnable(GL_TEXTURE_2D);
	draw_quad(0, 0, ROW_LENGTH, ROW_LENGTH);
	glDisable(GL_TEXTURE_2D);
	for (int row = 0; row < ROW_COUNT; row++) {
		glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, (row + frame) % ROW_LENGTH, ROW_LENGTH, 0);
		draw_row(row);
	}
}
