// Scenes of thousands of small objects: instanced, drawn one by one, or made by a geometry shader.
#include "core.h"

#include <stddef.h>

enum { OBJECTS = 4000, ATOMS = 20000 };

// An Object is the attributes of an instance, and also a uniform block in the layout std140.
typedef struct {
	Matrix model;
	GLfloat color[4];
} Object;

static Object objects[OBJECTS];
static Mesh mesh;
static GLuint program;
static int block_pitch;

#define OBJECT_VERTEX GLSL(                                       \
	layout(location = 0) in vec3 position;                        \
	layout(location = 1) in vec3 normal;                          \
	uniform mat4 camera;                                          \
	out vec3 world_normal, tint;                                  \
	void main() {                                                 \
		world_normal = mat3(model) * normal;                      \
		tint = color.rgb;                                         \
		gl_Position = camera * (model * vec4(position, 1));       \
	})

static void set_up_objects(const char *vertex) {
	program = make_program(vertex, NULL, GLSL(
		in vec3 world_normal, tint;
		out vec4 result;
		void main() { result = vec4(tint * (.25 + .75 * max(dot(normalize(world_normal), vec3(.36, .8, .48)), 0.)), 1); }));
	mesh = make_mesh(TORUS, 8, 4);
	for (int i = 0; i < OBJECTS; i++) {
		Matrix model = placement(i % 20 - 9.5, i / 20 % 10 - 4.5, i / 200 - 9.5, .35, 6 * noise(5 * i), 6 * noise(5 * i + 1));
		objects[i] = (Object){model, {.3 + .7 * noise(5 * i + 2), .3 + .7 * noise(5 * i + 3), .3 + .7 * noise(5 * i + 4), 1}};
	}
	glEnable(GL_DEPTH_TEST);
	glEnable(GL_CULL_FACE);
}

static void begin_objects(int frame) {
	glClearColor(.1, .1, .15, 1);
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	set_matrix(program, "camera", multiply(perspective(1, 100), orbit(24, .3, .5 + .01 * frame)));
}

void set_up_instances(void) {
	set_up_objects(GLSL(layout(location = 4) in mat4 model; layout(location = 8) in vec4 color;) OBJECT_VERTEX);
	make_buffer(GL_ARRAY_BUFFER, objects, sizeof objects, GL_STATIC_DRAW);
	for (int i = 0; i < 5; i++)
		point_attribute(4 + i, 4, sizeof(Object), i * sizeof(GLfloat[4]), 1);
}

void draw_instances(int frame) {
	begin_objects(frame);
	glDrawElementsInstanced(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_SHORT, NULL, OBJECTS);
}

void set_up_uniform_blocks(void) {
	set_up_objects(GLSL(layout(std140) uniform Object { mat4 model; vec4 color; };) OBJECT_VERTEX);
	glUniformBlockBinding(program, glGetUniformBlockIndex(program, "Object"), 1);
	GLint alignment;
	glGetIntegerv(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT, &alignment);
	block_pitch = (sizeof(Object) + alignment - 1) / alignment * alignment;
	make_buffer(GL_UNIFORM_BUFFER, NULL, OBJECTS * block_pitch, GL_DYNAMIC_DRAW);
}

void draw_uniform_blocks(int frame) {
	GLint buffer;
	glGetIntegerv(GL_UNIFORM_BUFFER_BINDING, &buffer);
	begin_objects(frame);
	for (int i = 0; i < OBJECTS; i++) {
		glBufferSubData(GL_UNIFORM_BUFFER, i * block_pitch, sizeof(Object), &objects[i]);
		glBindBufferRange(GL_UNIFORM_BUFFER, 1, buffer, i * block_pitch, sizeof(Object));
		glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_SHORT, NULL);
	}
}

static const char atom_vertex[] = GLSL(
	layout(location = 0) in vec4 sphere;
	layout(location = 1) in vec3 color;
	uniform mat4 view;
	out Atom { vec4 sphere; vec3 color; } atom;
	void main() {
		atom.sphere = vec4((view * vec4(sphere.xyz, 1)).xyz, sphere.w);
		atom.color = color;
	});

static const char atom_geometry[] = GLSL(
	layout(points) in;
	layout(triangle_strip, max_vertices = 4) out;
	uniform mat4 projection;
	in Atom { vec4 sphere; vec3 color; } atom[];
	flat out vec4 sphere;
	flat out vec3 color;
	out vec2 offset;
	void main() {
		for (int i = 0; i < 4; i++) {
			sphere = atom[0].sphere;
			color = atom[0].color;
			offset = vec2(i & 1, i >> 1) * 2. - 1.;
			gl_Position = projection * vec4(sphere.xy + sphere.w * offset, sphere.z, 1);
			EmitVertex();
		}
	});

static const char atom_fragment[] = GLSL(
	uniform mat4 projection;
	flat in vec4 sphere;
	flat in vec3 color;
	in vec2 offset;
	out vec4 result;
	void main() {
		float height = 1. - dot(offset, offset);
		if (height < 0.)
			discard;
		vec3 normal = vec3(offset, sqrt(height));
		vec4 clip = projection * vec4(sphere.xyz + sphere.w * normal, 1);
		gl_FragDepth = .5 + .5 * clip.z / clip.w;
		float diffuse = max(dot(normal, vec3(.36, .48, .8)), 0.), specular = pow(max(dot(normal, vec3(.19, .25, .95)), 0.), 40.);
		result = vec4(color * (.2 + .8 * diffuse) + .4 * specular, 1);
	});

void set_up_impostors(void) {
	static const GLfloat colors[4][3] = {{.5, .5, .5}, {.9, .2, .2}, {.2, .4, .9}, {.9, .9, .9}};
	static struct Atom {
		GLfloat sphere[4], color[3];
	} atoms[ATOMS];
	// The atoms lie about a coil, as in a protein.
	for (int i = 0; i < ATOMS; i++) {
		float along = (float)i / ATOMS, turn = 40 * along;
		const GLfloat *c = colors[(int)(4 * noise(5 * i))];
		atoms[i] = (struct Atom){
			{22 * along - 12 + 2 * noise(5 * i + 1), 4 * sinf(turn) + 2 * noise(5 * i + 2) - 1, 4 * cosf(turn) + 2 * noise(5 * i + 3) - 1,
			 .12 + .1 * noise(5 * i + 4)},
			{c[0], c[1], c[2]},
		};
	}
	program = make_program(atom_vertex, atom_geometry, atom_fragment);
	set_matrix(program, "projection", perspective(1, 100));
	make_vertex_array();
	make_buffer(GL_ARRAY_BUFFER, atoms, sizeof atoms, GL_STATIC_DRAW);
	point_attribute(0, 4, sizeof *atoms, offsetof(struct Atom, sphere), 0);
	point_attribute(1, 3, sizeof *atoms, offsetof(struct Atom, color), 0);
	glEnable(GL_DEPTH_TEST);
}

void draw_impostors(int frame) {
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	set_matrix(program, "view", orbit(17, .2 + .01 * frame, .3));
	glDrawArrays(GL_POINTS, 0, ATOMS);
}
