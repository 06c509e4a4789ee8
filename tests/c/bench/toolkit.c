// A toolkit's frame: cards with shadows and buttons, and their text, as instances that are sent anew each time.
#include "core.h"

#include <stddef.h>

enum { CARD_COLUMNS = 6, CARDS = 6 * CARD_COLUMNS, BOXES_PER_CARD = 5, LINES = 6, LINE_LENGTH = 24 };
enum { ATLAS_SIZE = 256, ATLAS_LAYERS = 4, CELL = 16, GLYPH_WIDTH = 8, GLYPH_HEIGHT = 12 };

typedef struct {
	GLfloat box[4];    // x, y, width and height
	GLfloat color[4];  // premultiplied
	GLfloat detail[3]; // of a box, its radius and blur; of a glyph, its corner and layer in the atlas
} Item;

static GLuint box_program, glyph_program;

static const char item_vertex[] = GLSL(
	layout(location = 0) in vec4 box;
	layout(location = 1) in vec4 item_color;
	layout(location = 2) in vec3 item_detail;
	flat out vec4 color;
	flat out vec3 detail;
	flat out vec2 size;
	out vec2 within;
	void main() {
		color = item_color;
		detail = item_detail;
		size = box.zw;
		within = size * vec2(gl_VertexID & 1, gl_VertexID >> 1);
		gl_Position = vec4((box.xy + within) / vec2(640, 360) - 1., 0, 1);
	});

#define ITEM GLSL(flat in vec4 color; flat in vec3 detail; flat in vec2 size; in vec2 within; out vec4 result;)

// make_atlas binds glyphs that are made of a few strokes each.
static void make_atlas(void) {
	static GLubyte coverage[ATLAS_LAYERS * ATLAS_SIZE * ATLAS_SIZE];
	for (int i = 0; i < (int)sizeof coverage; i++) {
		int x = i % CELL, y = i / ATLAS_SIZE % CELL, glyph = i % ATLAS_SIZE / CELL + i / ATLAS_SIZE / CELL * CELL;
		bool stem = x % 4 == 1 && noise(8 * glyph + x / 4 + y / 6 * 2) < .6, bar = y % 4 == 1 && noise(8 * glyph + 4 + y / 4) < .5;
		coverage[i] = x >= 1 && x <= 5 && y >= 1 && y <= 9 && (stem || bar) ? 180 + 75 * noise(i) : 0;
	}
	new_texture(0, GL_TEXTURE_2D_ARRAY, GL_LINEAR, GL_CLAMP_TO_EDGE);
	glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R8, ATLAS_SIZE, ATLAS_SIZE, ATLAS_LAYERS, 0, GL_RED, GL_UNSIGNED_BYTE, coverage);
}

void set_up_toolkit(void) {
	make_atlas();
	box_program = make_program(item_vertex, NULL, ITEM GLSL(
		void main() {
			vec2 q = abs(within - size / 2.) - size / 2. + detail.x + detail.y;
			float outside = length(max(q, 0.)) + min(max(q.x, q.y), 0.) - detail.x;
			result = color * (1. - smoothstep(-detail.y, detail.y, outside));
		}));
	glyph_program = make_program(item_vertex, NULL, ITEM GLSL(
		uniform sampler2DArray atlas;
		void main() { result = color * texture(atlas, vec3((detail.xy + within) / 256., detail.z)).r; }));
	make_vertex_array();
	make_buffer(GL_ARRAY_BUFFER, NULL, 0, GL_STREAM_DRAW);
	point_attribute(0, 4, sizeof(Item), offsetof(Item, box), 1);
	point_attribute(1, 4, sizeof(Item), offsetof(Item, color), 1);
	point_attribute(2, 3, sizeof(Item), offsetof(Item, detail), 1);
	glEnable(GL_BLEND);
	glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

static void draw_items(GLuint program, const Item *items, int count) {
	glUseProgram(program);
	glBufferData(GL_ARRAY_BUFFER, count * sizeof *items, items, GL_STREAM_DRAW);
	glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count);
}

void draw_toolkit(int frame) {
	static Item boxes[CARDS * BOXES_PER_CARD], glyphs[CARDS * LINES * LINE_LENGTH];
	Item *box = boxes, *glyph = glyphs;
	for (int card = 0; card < CARDS; card++) {
		float x = 5 + 212 * (card % CARD_COLUMNS), y = 119 * (card / CARD_COLUMNS) + frame % 8;
		*box++ = (Item){{x - 4, y - 7, 216, 122}, {0, 0, 0, .4}, {10, 5}};
		*box++ = (Item){{x + 2, y + 1, 204, 110}, {.95, .95, .95, .95}, {8, .7}};
		for (int i = 0; i < BOXES_PER_CARD - 2; i++)
			*box++ = (Item){{x + 10 + 64 * i, y + 6, 60, 20}, {.8 * noise(card + i), .4, .7, .8}, {6, .7}};
		for (int i = 0; i < LINES * LINE_LENGTH; i++) {
			int code = 256 * ATLAS_LAYERS * noise(1000 * card + i);
			*glyph++ = (Item){
				{x + 9 + GLYPH_WIDTH * (i % LINE_LENGTH), y + 29 + 13 * (i / LINE_LENGTH), GLYPH_WIDTH, GLYPH_HEIGHT},
				{.1, .1, .15, 1},
				{code % 16 * CELL, code / 16 % 16 * CELL, code / 256},
			};
		}
	}
	glClearColor(.75, .8, .85, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	draw_items(box_program, boxes, box - boxes);
	draw_items(glyph_program, glyphs, glyph - glyphs);
}
