// Matrices and meshes for the scenes of the core profile.
#include "core.h"

#include <stddef.h>
#include <stdlib.h>

Matrix multiply(Matrix a, Matrix b) {
	Matrix product = {{0}};
	for (int i = 0; i < 16; i++)
		for (int k = 0; k < 4; k++)
			product.m[i] += a.m[4 * k + i % 4] * b.m[i / 4 * 4 + k];
	return product;
}

Matrix placement(float x, float y, float z, float scale, float about_x, float about_y) {
	float sx = sinf(about_x), cx = cosf(about_x), sy = scale * sinf(about_y), cy = scale * cosf(about_y);
	return (Matrix){{cy, 0, -sy, 0, sx * sy, scale * cx, sx * cy, 0, cx * sy, -scale * sx, cx * cy, 0, x, y, z, 1}};
}

Matrix orbit(float distance, float elevation, float azimuth) {
	return multiply(placement(0, 0, -distance, 1, elevation, 0), placement(0, 0, 0, 1, 0, -azimuth));
}

Matrix perspective(float near, float far) {
	return (Matrix){{[0] = 2.f * HEIGHT / WIDTH, [5] = 2, [10] = (far + near) / (near - far), [11] = -1, [14] = 2 * far * near / (near - far)}};
}

void set_matrix(GLuint program, const char *name, Matrix m) {
	glUniformMatrix4fv(glGetUniformLocation(program, name), 1, GL_FALSE, m.m);
}

typedef struct {
	GLfloat position[3], normal[3], tangent[3], coordinates[2];
} MeshVertex;

// vertex_at returns a point of a surface, for s and t from 0 to 1.
static MeshVertex vertex_at(Surface surface, float s, float t) {
	if (surface == FLOOR)
		return (MeshVertex){{2 * s - 1, 0, 1 - 2 * t}, {0, 1, 0}, {1, 0, 0}, {8 * s, 8 * t}};
	// A sphere is the outer half of a torus whose ring has no radius.
	float ring = surface == TORUS ? .7 : 0, tube = 1 - ring, turns = surface == TORUS ? 2 : 1;
	float u = 2 * M_PI * s, v = turns * M_PI * (t - .5f), radius = ring + tube * cosf(v);
	return (MeshVertex){
		{radius * sinf(u), tube * sinf(v), radius * cosf(u)},
		{cosf(v) * sinf(u), sinf(v), cosf(v) * cosf(u)},
		{cosf(u), 0, -sinf(u)},
		{2 * s, t},
	};
}

Mesh make_mesh(Surface surface, int columns, int rows) {
	Mesh mesh = {make_vertex_array(), 6 * columns * rows};
	const int pitch = columns + 1, count = pitch * (rows + 1), corners[6] = {0, 1, pitch, pitch, 1, pitch + 1};
	MeshVertex *vertices = malloc(count * sizeof *vertices);
	GLushort *indices = malloc(mesh.index_count * sizeof *indices);
	for (int i = 0; i < count; i++)
		vertices[i] = vertex_at(surface, (float)(i % pitch) / columns, (float)(i / pitch) / rows);
	for (int i = 0; i < mesh.index_count; i++)
		indices[i] = i / 6 / columns * pitch + i / 6 % columns + corners[i % 6];
	make_buffer(GL_ARRAY_BUFFER, vertices, count * sizeof *vertices, GL_STATIC_DRAW);
	make_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, mesh.index_count * sizeof *indices, GL_STATIC_DRAW);
	point_attribute(0, 3, sizeof *vertices, offsetof(MeshVertex, position), 0);
	point_attribute(1, 3, sizeof *vertices, offsetof(MeshVertex, normal), 0);
	point_attribute(2, 3, sizeof *vertices, offsetof(MeshVertex, tangent), 0);
	point_attribute(3, 2, sizeof *vertices, offsetof(MeshVertex, coordinates), 0);
	free(vertices);
	free(indices);
	return mesh;
}

void draw_mesh(Mesh mesh) {
	glBindVertexArray(mesh.vertex_array);
	glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_SHORT, NULL);
}
