//go:build linux && (amd64 || arm64)

package gl

import (
	"errors"
	"image"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/report"
)

// FuzzCommands turns bytes into calls of any command, mixed with valid ones that draw. Nothing may panic
// or fault, save where the caller's own memory is too short, and another context must still draw.
func FuzzCommands(f *testing.F) {
	for seed := range byte(32) {
		input := make([]byte, 2048)
		rand.NewChaCha8([32]byte{seed}).Read(input)
		f.Add(input)
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		debug.SetPanicOnFault(true)
		z := newFuzzer(t, input)
		for len(z.input) > 0 {
			z.step()
		}
		z.call("glFinish", func() error { z.Finish(); return nil })
		if report.Panicked() {
			t.Fatal("a command in a display list panicked")
		}
		other := newTestCanvas(t, 0)
		other.Rect(-1, -1, 1, 1)
		if slices.Min(other.read()) != 255 {
			t.Error("a new context does not draw white")
		}
	})
}

// A fuzzer is a context with a window and some objects of each kind, and the bytes that drive it.
type fuzzer struct {
	*testCanvas
	t     *testing.T
	input []byte
}

func newFuzzer(t *testing.T, input []byte) *fuzzer {
	z := &fuzzer{newProgramCanvas(t, 0), t, input}
	z.random = rand.New(z)
	client().fill()
	config := Config{Color: pixel.Components("RGBA", 8, pixel.Unorm), DoubleBuffered: true, Depth: true, Stencil: true, Accum: true}
	config.Samples = choose(z, 0, 0, 0, MaxSamples)
	window := NewSurface(config, hiddenWindow{})
	defer window.Release()
	z.SetSurfaces(window, window)
	z.BindFramebufferEXT(enum.FRAMEBUFFER, choose[uint32](z, 0, 1))
	for i, size := range []int{0, 100, 4096} {
		z.BindBuffer(enum.ARRAY_BUFFER, uint32(i+1))
		z.BufferData(enum.ARRAY_BUFFER, size, client().section(floatSection), enum.STATIC_DRAW)
	}
	z.VertexPointer(3, enum.FLOAT, 0, 0)
	z.EnableClientState(enum.VERTEX_ARRAY)
	return z
}

// A hiddenWindow is a drawable of several tiles that shows nothing.
type hiddenWindow struct{}

func (hiddenWindow) NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error) {
	return pixel.NewImage(size.X, size.Y, 1, layout)
}

func (hiddenWindow) Size() image.Point        { return image.Pt(131, 35) }
func (hiddenWindow) FreeImage(m *pixel.Image) { m.Release() }
func (hiddenWindow) Show(*pixel.Image)        {}
func (hiddenWindow) Fetch(*pixel.Image)       {}
func (hiddenWindow) Poll()                    {}
func (hiddenWindow) Close()                   {}

// take returns the next byte of the input, and 0 after its end.
func (z *fuzzer) take() (b int) {
	if len(z.input) > 0 {
		b, z.input = int(z.input[0]), z.input[1:]
	}
	return b
}

// Uint64 makes the input a source of random numbers.
func (z *fuzzer) Uint64() uint64 { return uint64(z.take()+1) * 0x9E3779B97F4A7C15 }

func choose[T any](z *fuzzer, choices ...T) T {
	i := z.take()
	if len(choices) > 200 {
		i = i<<8 | z.take()
	}
	return choices[i%len(choices)]
}

func (z *fuzzer) step() {
	z.dropDanglingArrays()
	switch kind := z.take() % 16; {
	case kind < 13:
		a := z.encode(choose(z, choose(z, commandFamilies()...)...))
		z.dispatch.current = a
		z.call(a.String(), func() error { return z.runCommand(a) })
	case z.inBeginEnd():
		z.call("glEnd", z.End)
	case kind == 13:
		z.call("a valid change", func() error {
			z.flushVertices()
			return choose(z, choose(z, stateChanges, programChanges)...)(z.testCanvas)
		})
	default:
		z.call("a valid draw", func() error {
			z.drawPair()
			z.flushVertices()
			return z.DrawArrays(Enum(z.take()%10), 0, 12)
		})
	}
}

// dropDanglingArrays clears the offsets that the deletion of a buffer has turned into addresses.
func (z *fuzzer) dropDanglingArrays() {
	for i := range z.arrays.arrays {
		if a := &z.arrays.arrays[i]; a.buffer == nil && !client().surrounds(uintptr(a.pointer)) {
			a.pointer = 0
		}
	}
}

// call fails the test if f panics through no fault of the caller.
func (z *fuzzer) call(name string, f func() error) {
	defer func() {
		cause := recover()
		if fault, ok := cause.(interface{ Addr() uintptr }); ok && client().surrounds(fault.Addr()) {
			return
		}
		if err, _ := cause.(error); cause != nil && !errors.Is(err, mem.ErrExhausted) {
			z.t.Fatalf("%s: %v\n%s", name, cause, debug.Stack())
		}
	}()
	z.check(f())
}
