//go:build linux && (amd64 || arm64)

package gl

import (
	"errors"
	"image"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/report"
	"glint/core/surface"
	"glint/core/texture"
)

// FuzzCommands turns bytes into calls of any command in any API, mixed with valid ones that draw. Nothing
// may panic or fault, save where the caller's own memory is too short, and another context must still draw.
func FuzzCommands(f *testing.F) {
	seeds := byte(32)
	if testing.Short() {
		seeds = 6
	}
	for seed := range seeds {
		input := make([]byte, 4096)
		rand.NewChaCha8([32]byte{seed}).Read(input)
		f.Add(input)
	}
	for _, family := range commandFamilies() { // here, because the fuzzing engine times each input
		acceptedEnums(family[0])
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
	t       *testing.T
	input   []byte
	shaders [2]uint32 // programs of GLSL 3.30
}

func newFuzzer(t *testing.T, input []byte) *fuzzer {
	z := &fuzzer{testCanvas: newProgramCanvas(t, 0), t: t, input: input}
	z.random = rand.New(z)
	client().fill()
	config := surface.Config{Color: pixel.Components("RGBA", 8, pixel.Unorm), DoubleBuffered: true, Stencil: true, Accum: true}
	config.Depth = choose(z, 24, 24, 16, 32)
	config.Samples = choose(z, 0, 0, 0, surface.MaxSamples)
	window := surface.New(config, hiddenWindow{})
	defer window.Release()
	for i, size := range []int{0, 100, 4096} {
		z.BindBuffer(enum.ARRAY_BUFFER, uint32(i+1))
		z.BufferData(enum.ARRAY_BUFFER, size, client().section(floatSection), enum.STATIC_DRAW)
	}
	z.addShaders()
	other := choose(z, nil, nil, testProfiles[inCore33], testProfiles[inCore33], testProfiles[inES30], testProfiles[inES20])
	if other != nil { // It takes over the objects that the first context has made.
		z.testCanvas = &testCanvas{NewContext(other, z.Context), z.random, z.testCanvas.pixels}
		t.Cleanup(z.Destroy)
		z.BindBuffer(enum.ARRAY_BUFFER, 3)
	}
	z.SetSurfaces(window, window)
	z.BindFramebufferEXT(enum.FRAMEBUFFER, choose[uint32](z, 0, 1))
	z.addVertexArray()
	if other == nil {
		z.BindVertexArray(0)
		z.VertexPointer(3, enum.FLOAT, 0, 0)
		z.EnableClientState(enum.VERTEX_ARRAY)
	}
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
	switch kind := z.take() % 18; {
	case kind < 10:
		z.run(choose(z, commandFamilies()...))
	case z.inBeginEnd():
		z.call("glEnd", z.End)
	case kind == 10 || kind == 11:
		for _, method := range strings.Fields(choose(z, phrases...)) {
			i := slices.IndexFunc(commandFamilies(), func(family []opcode) bool { return commands[family[0]].method == method })
			z.run(commandFamilies()[i])
		}
	case kind == 12:
		z.call("a valid texture for shaders", func() error { z.flushVertices(); return z.useLayers() })
	case kind == 13 || z.profile.API == api.Core:
		z.call("a valid draw with shaders", func() error { z.flushVertices(); return z.drawWithShaders() })
	case kind == 14:
		z.call("a valid texture", z.useTexture)
	case kind == 15:
		z.call("a valid change", func() error {
			z.flushVertices()
			return choose(z, choose(z, stateChanges, programChanges)...)(z.testCanvas)
		})
	default:
		z.call("a valid draw", func() error {
			z.BindVertexArray(0)
			z.drawPair()
			z.flushVertices()
			return z.DrawArrays(Enum(z.take()%10), 0, 12)
		})
	}
}

// phrases are commands that do most when they come together.
var phrases = []string{
	"BindBuffer VertexPointer ColorPointer TexCoordPointer NormalPointer EnableClientState EnableClientState DrawArrays",
	"BindBuffer InterleavedArrays BindBuffer DrawElements MultiDrawElementsBaseVertex",
	"VertexAttribPointer EnableVertexAttribArray UseProgram DrawElementsBaseVertex",
	"Begin Vertex Color Vertex TexCoord Vertex Normal Vertex Material Vertex ArrayElement End",
	"NewList DrawElements Rect CallList TexImage2D Bitmap DrawArrays EndList CallList CallLists",
	"BindFramebufferEXT BindRenderbufferEXT RenderbufferStorageMultisample FramebufferRenderbuffer Clear",
	"FramebufferTexture2D Clear BindFramebufferEXT BlitFramebuffer GenerateMipmap",
	"PixelStore PixelTransfer PixelZoom WindowPos DrawPixels CopyPixels Bitmap ReadPixels",
	"TexParameter TexParameter TexSubImage2D CopyTexSubImage2D CopyTexImage1D GetTexImage",
	"ColorTable ConvolutionFilter2D Histogram Enable Enable DrawPixels",
	"Map1 Map2 MapGrid2 Enable Enable EvalMesh2 EvalMesh1",
	"Viewport Scissor PolygonMode LineWidth PointSize PolygonOffset DepthRange",
	"FeedbackBuffer SelectBuffer RenderMode PushName Rect RenderMode",
	"BindBufferRange UniformBlockBinding BufferSubData DrawArraysInstanced",
	"BindTransformFeedback BindBufferBase BeginTransformFeedback DrawArrays PauseTransformFeedback BufferData EndTransformFeedback DrawTransformFeedback",
	"BindVertexBuffer VertexAttribFormat VertexAttribBinding VertexBindingDivisor DeleteBuffers DrawElementsInstanced",
	"GenTextures BindTexture TexImage2DMultisample FramebufferTexture ClearBufferfv ClearBufferuiv BlitFramebuffer",
	"GenQueries BeginQuery PrimitiveRestartIndex Enable DrawElements EndQuery BeginConditionalRender DrawArrays",
}

// run executes one of a family of commands, as the queue would.
func (z *fuzzer) run(family []opcode) {
	a := z.encode(choose(z, family...))
	z.dispatch.current = a
	z.call(a.String(), func() error { return z.runCommand(a) })
	z.confine()
}

// useTexture enables a complete texture of any target and format.
func (z *fuzzer) useTexture() error {
	z.flushVertices()
	target := texture.Target(z.take()) % texture.TargetCount
	name, internal := textureTargets[target].name, choose(z, acceptedEnums(opTexStorage2D)[3]...)
	width := choose[int32](z, 1, 2, 3, 8, 33)
	height := choose(z, width, width, 1, 5)
	z.BindTexture(name, uint32(z.take()%8))
	switch levels := choose[int32](z, 1, 2); target.ImageDims() {
	case 1:
		z.TexStorage1D(name, levels, internal, width)
	case 2:
		z.TexStorage2D(name, levels, internal, width, height)
	default:
		z.TexStorage3D(name, levels, internal, width, height, 3)
	}
	z.TexParameter(name, enum.TEXTURE_MIN_FILTER, z.symbol(enum.NEAREST, enum.LINEAR, enum.LINEAR_MIPMAP_LINEAR))
	z.TexParameter(name, z.pick(enum.TEXTURE_WRAP_S, enum.TEXTURE_WRAP_T), z.symbol(enum.CLAMP, enum.CLAMP_TO_BORDER, enum.MIRRORED_REPEAT))
	return z.Enable(name)
}

// confine undoes state that would lead far from the client's memory: huge storage modes or strides with
// no buffer, and offsets that the deletion of a buffer has turned into addresses.
func (z *fuzzer) confine() {
	for _, m := range []*storeModes{&z.Context.pixels.pack, &z.Context.pixels.unpack} {
		for _, mode := range []*int32{&m.RowLength, &m.ImageHeight, &m.SkipPixels, &m.SkipRows, &m.SkipImages} {
			if m.buffer == nil {
				*mode = min(*mode, 255)
			}
		}
	}
	for i := range z.arrays.Arrays {
		if a := &z.arrays.Arrays[i]; a.Buffer == nil && (a.Step() > 255 || !client().surrounds(uintptr(a.Pointer))) {
			a.Pointer = 0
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
