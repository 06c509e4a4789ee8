//go:build linux && (amd64 || arm64)

package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/shader"
	"glint/core/texture"
)

// The programs of GLSL 3.30 that the fuzzer draws with. Their indices, layers and counts come from its data.
const (
	fuzzVertexShader = `#version 330
		layout(location = 0) in vec4 position; layout(location = 1) in ivec2 numbers;
		layout(std140) uniform Block { vec4 values[8]; mat3 m; };
		uniform samplerBuffer texels;
		out Data { vec4 color; flat ivec2 n; } data;
		void main() {
			gl_Position = vec4(m * position.xyz + position.xyz, 1);
			gl_ClipDistance[0] = position.w;
			data.color = values[numbers.x] + texelFetch(texels, numbers.y + gl_VertexID);
			data.n = numbers + gl_InstanceID;
		}`
	fuzzGeometryShader = `#version 330
		layout(triangles) in; layout(triangle_strip, max_vertices = 5) out;
		in Data { vec4 color; flat ivec2 n; } from[];
		out Data { vec4 color; flat ivec2 n; } data;
		void main() {
			for (int i = 0; i < (from[0].n.x & 7); i++) {
				gl_Position = gl_in[i % 3].gl_Position;
				gl_Layer = from[1].n.y;
				data.color = from[i].color;
				data.n = from[2].n + gl_PrimitiveIDIn;
				EmitVertex();
				if (i == from[2].n.y) EndPrimitive();
			}
		}`
	fuzzFragmentShader = `#version 330
		in Data { vec4 color; flat ivec2 n; } data;
		uniform sampler2DArray layers; uniform usampler2D integers; uniform sampler2DMS samples;
		layout(location = 0) out vec4 color; layout(location = 1) out uvec4 bits;
		void main() {
			color = texture(layers, data.color.xyz) + texelFetch(samples, data.n, data.n.x) + texelFetch(layers, data.n.xyx, data.n.y);
			bits = texelFetch(integers, data.n, data.n.y) + uvec4(textureSize(layers, data.n.x), 0);
		}`
)

// fuzzSamplers are the samplers of those programs, each of which reads the unit of its index.
var fuzzSamplers = []struct {
	name   string
	target texture.Target
}{{"layers", texture.Target2DArray}, {"integers", texture.Target2D}, {"samples", texture.Target2DMultisample}, {"texels", texture.TargetBuffer}}

// addShaders creates those programs, with and without the geometry shader.
func (z *fuzzer) addShaders() {
	for i, geometry := range []string{"", fuzzGeometryShader} {
		name, _ := z.CreateProgram()
		z.attachSources(name, [shader.NumStages]string{
			shader.VertexStage: fuzzVertexShader, shader.GeometryStage: geometry, shader.FragmentStage: fuzzFragmentShader,
		})
		z.TransformFeedbackVaryings(name, 1, client().list(cString("Data.color")), enum.INTERLEAVED_ATTRIBS)
		z.LinkProgram(name)
		if err := z.UseProgram(name); err != nil {
			z.t.Fatal(err)
		}
		for unit, s := range fuzzSamplers {
			z.Uniform1i(z.location(s.name), int32(unit))
		}
		z.shaders[i] = name
	}
	z.UseProgram(0)
}

// addVertexArray creates a vertex array object for those programs.
func (z *fuzzer) addVertexArray() {
	z.BindVertexArray(z.generate(z.GenVertexArrays))
	z.VertexAttribPointer(0, 4, enum.FLOAT, false, 0, 0)
	z.VertexAttribIPointer(1, 2, choose[Enum](z, enum.BYTE, enum.INT), 0, 0)
	z.EnableVertexAttribArray(0)
	z.EnableVertexAttribArray(1)
	z.BindBuffer(enum.ELEMENT_ARRAY_BUFFER, 2)
	z.BindBufferBase(enum.UNIFORM_BUFFER, 0, 3)
}

// generate returns a name from a glGen command.
func (z *fuzzer) generate(gen func(n int32, names Pointer) error) uint32 {
	out := client().section(outputSection)
	gen(1, out)
	return *mem.At[uint32](uintptr(out))
}

// useLayers gives one of the programs' samplers a new texture, and may draw to all of its layers.
func (z *fuzzer) useLayers() error {
	unit := z.take() % len(fuzzSamplers)
	target, name := textureTargets[fuzzSamplers[unit].target].name, z.generate(z.GenTextures)
	z.ActiveTexture(enum.TEXTURE0 + Enum(unit))
	z.BindTexture(target, name)
	switch internal := choose[Enum](z, enum.RGBA8, enum.RGBA16F, enum.R32F, enum.RG16UI, enum.RGBA32I); target {
	case enum.TEXTURE_2D_ARRAY:
		z.TexStorage3D(target, 2, internal, 9, 33, 3)
	case enum.TEXTURE_2D:
		z.TexStorage2D(target, 2, internal, 33, 9)
	case enum.TEXTURE_2D_MULTISAMPLE:
		z.TexImage2DMultisample(target, 4, internal, 9, 9, true)
	default:
		return z.TexBuffer(target, internal, uint32(z.take()%4))
	}
	z.TexParameter(target, enum.TEXTURE_MIN_FILTER, integerParams(enum.NEAREST_MIPMAP_NEAREST))
	z.TexParameter(target, enum.TEXTURE_MAG_FILTER, integerParams(enum.NEAREST))
	if z.take()%2 == 0 {
		return nil
	}
	z.BindFramebuffer(enum.FRAMEBUFFER, z.generate(z.GenFramebuffers))
	return z.FramebufferTexture(enum.FRAMEBUFFER, enum.COLOR_ATTACHMENT0, name, 0)
}

// drawWithShaders draws with one of the programs, and may record the vertices.
func (z *fuzzer) drawWithShaders() error {
	z.BindVertexArray(1)
	z.UseProgram(choose(z, z.shaders[:]...))
	if z.take()%4 == 0 {
		z.BindBufferRange(enum.TRANSFORM_FEEDBACK_BUFFER, 0, choose[uint32](z, 2, 3), 4*z.take(), 4+4*z.take())
		z.BeginTransformFeedback(enum.TRIANGLES)
		defer z.EndTransformFeedback()
	}
	mode := choose(z, slices.Concat([]Enum{enum.TRIANGLES, enum.TRIANGLE_STRIP}, primitiveModes.Names(z.profile))...)
	if z.take()%2 == 0 {
		return z.DrawArraysInstanced(mode, int32(z.take()), 24, int32(z.take()%4))
	}
	return z.DrawElementsInstancedBaseVertex(mode, 24, enum.UNSIGNED_BYTE, 0, int32(z.take()%4), int32(z.take()-8))
}
