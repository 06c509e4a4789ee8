package gl

import (
	"testing"

	"glint/core/mem"
)

var benchmarkVector vec4

func BenchmarkUniform(b *testing.B) {
	c := newProgramCanvas(b, 1)
	c.UseProgram(1)
	location := c.location("tint")
	b.Run("4f", func(b *testing.B) {
		for b.Loop() {
			c.Uniform4f(location, 1, 2, 3, 4)
		}
	})
	b.Run("4fv", func(b *testing.B) {
		for b.Loop() {
			c.Uniform4fv(location, 1, Pointer(mem.Addr(&benchmarkVector)))
		}
	})
}
