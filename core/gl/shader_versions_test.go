package gl

import (
	"bytes"
	"slices"
	"testing"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/shader"
)

// drawWith130 fills a canvas with a program in GLSL 1.30, and returns the pixels.
func (c *testCanvas) drawWith130(t *testing.T, vertex, fragment string) []byte {
	t.Helper()
	program, _ := c.CreateProgram()
	for stage, source := range map[shader.Stage]string{shader.VertexStage: vertex, shader.FragmentStage: fragment} {
		name, _ := c.CreateShader(stageEnums[stage].shaderType)
		s, _ := c.shaderNamed(name)
		s.SetSource("#version 130\n" + source)
		s.Compile(shaderSupport(api.ProfileOf(api.Compatibility, 30, false)))
		if s.Log != "" {
			t.Fatalf("%s\n%s", s.Log, source)
		}
		c.AttachShader(program, name)
	}
	c.LinkProgram(program)
	if err := c.UseProgram(program); err != nil {
		t.Fatal(err)
	}
	c.Rect(-1, -1, 1, 1)
	return slices.Clone(c.read())
}

func TestOverloadedLookupsMatchThoseNamedForTheirSamplers(t *testing.T) {
	c := newTestCanvas(t, 1)
	c.GenerateMipmap(enum.TEXTURE_2D)
	c.TexParameter(enum.TEXTURE_2D, enum.TEXTURE_MIN_FILTER, Params{values: [4]float64{enum.LINEAR_MIPMAP_LINEAR}})
	draw := func(sampler, lookup string) []byte {
		return c.drawWith130(t, "out vec4 p; void main() { gl_Position = gl_Vertex; p = gl_Vertex * vec4(5, 3, 0, 2) + vec4(0, 0, 0.5, 0); }",
			"#extension GL_ARB_shader_texture_lod : require\nuniform "+sampler+" s; in vec4 p; out vec4 color; void main() { color = vec4("+lookup+"); }")
	}
	compare := func(sampler string, pairs map[string]string) {
		for overloaded, named := range pairs {
			got := draw(sampler, overloaded)
			if !bytes.Equal(got, draw(sampler, named)) || bytes.Count(got, got[:4]) == testSize*testSize {
				t.Errorf("%s differs from %s, or is one colour", overloaded, named)
			}
		}
	}
	compare("sampler2D", map[string]string{
		"texture(s, p.xy)":                 "texture2D(s, p.xy)",
		"textureProj(s, p.xyz, -1.0)":      "texture2DProj(s, p.xyz, -1.0)",
		"textureProjLod(s, p, 0.5)":        "texture2DProjLod(s, p, 0.5)",
		"textureGrad(s, p.xy, p.zz, p.xz)": "texture2DGradARB(s, p.xy, p.zz, p.xz)",
	})
	c.TexImage2D(enum.TEXTURE_2D, 0, enum.DEPTH_COMPONENT, 4, 4, 0, enum.DEPTH_COMPONENT, enum.UNSIGNED_BYTE, Pointer(c.pixels.Addr()))
	c.TexParameter(enum.TEXTURE_2D, enum.TEXTURE_MIN_FILTER, Params{values: [4]float64{enum.LINEAR}})
	c.TexParameter(enum.TEXTURE_2D, enum.TEXTURE_COMPARE_MODE, Params{values: [4]float64{enum.COMPARE_R_TO_TEXTURE}})
	compare("sampler2DShadow", map[string]string{"texture(s, p.xyx)": "shadow2D(s, p.xyx).r", "textureProj(s, p.xyxw)": "shadow2DProj(s, p.xyxw).r"})
}

// As floats, these words would be a signalling NaN and a denormal number.
func TestIntegerVaryingsKeepEveryBit(t *testing.T) {
	pixels := newTestCanvas(t, 1).drawWith130(t,
		"flat out uint u; flat out ivec2 i; void main() { gl_Position = vec4(gl_Vertex.xy * 4, 0, 3); u = 0x7f800001u; i = ivec2(-1, 1); }",
		"flat in uint u; flat in ivec2 i; out vec3 color; void main() { color = vec3(u == 0x7f800001u, equal(i, ivec2(-1, 1))); }")
	if n := bytes.Count(pixels, []byte{255}); n != len(pixels) {
		t.Errorf("%d of %d components are right", n, len(pixels))
	}
}
