package glsl

import (
	"testing"

	"glint/core/shader"
)

func TestSwitch(t *testing.T) {
	expect(t, `#version 130
		float f(float x) {
			int sum = 0;
			for (int i = 0; i < 2; i++) {
				switch (uint(x) + uint(i)) {
				case 0u: int late = 5;
				default: sum += late + 1; break;
				case 2u: case 3u: if (i == 0) continue; sum += 10;
				case 1u + 3u: { sum += 100; break; }
				case 6u: return -1.0;
				}
				sum += 1000;
			}
			return float(sum);
		}`, counting, func(x float64) float64 { return []float64{2007, 2111, 1110, 1100, 2101, -1, -1, 2002}[min(int(x), 7)] })
}

func TestASwitchTakesCodeInProportionToItsCases(t *testing.T) {
	size := func(cases int, ending string) int {
		text := "#version 130\nvoid main() { gl_Position = gl_Vertex; switch (int(gl_Vertex.x)) { default:" +
			chain(cases, "case %d: gl_Position.y += %d.0;"+ending) + "} }"
		return len(build(mustLink(t, mustCompile(t, shader.VertexStage, text)), false).Insts)
	}
	for _, ending := range []string{"", "break;", "if (gl_Position.y > 9.0) return;"} {
		if small, large := size(300, ending), size(3000, ending); large > 11*small {
			t.Errorf("with %q, 300 cases take %d instructions and 3000 take %d", ending, small, large)
		}
	}
}
