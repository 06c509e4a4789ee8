package winsys

import (
	"slices"

	"glint/core/pixel"
	"glint/core/surface"
)

// The ancillary buffers that go together. Those with the usual depth are listed first, for programs that take the
// first config that will do.
var (
	usualAncillaries = []surface.Config{
		{Depth: 24, Stencil: true, Accum: true},
		{Depth: 24, Stencil: true},
		{Depth: 24},
		{},
	}
	otherAncillaries = []surface.Config{
		{Depth: 32, Stencil: true, Accum: true},
		{Depth: 32, Stencil: true},
		{Depth: 32},
		{Depth: 16, Stencil: true},
		{Depth: 16},
	}
)

// Configs returns the configs that Glint offers with the given colour buffers. The first is the one
// that serves most programs: double-buffered, with depth, stencil and accumulation.
func Configs(layouts ...pixel.Layout) []surface.Config {
	return slices.Concat(withSRGB(combine(usualAncillaries, layouts)), withSRGB(combine(otherAncillaries, layouts)))
}

func combine(ancillaries []surface.Config, layouts []pixel.Layout) (configs []surface.Config) {
	for _, samples := range []int{0, surface.MaxSamples} {
		for _, config := range ancillaries {
			for _, layout := range layouts {
				for _, double := range []bool{true, false} {
					config.Color, config.DoubleBuffered, config.Samples = layout, double, samples
					configs = append(configs, config)
				}
			}
		}
	}
	return configs
}

// DepthRank orders the sizes of depth buffer, from none up, for a program that would take any of them. The usual
// size is the best: 32 bits resolve no more, since depths are computed as floats, and programs that blit depths
// to and from framebuffer objects count on 24.
func DepthRank(bits int32) int32 {
	return int32(slices.Index([]int32{0, surface.UsualDepthBits, 32, 16}, bits))
}

// SRGB returns the config with sRGB colour, and reports whether that is possible.
func SRGB(config surface.Config) (surface.Config, bool) {
	possible := config.Color.IsBytes()
	for i := range pixel.Alpha {
		config.Color.Fields[i].Encoding = pixel.SRGB
	}
	return config, possible
}

// withSRGB adds to configs an sRGB form of those that have every buffer.
func withSRGB(configs []surface.Config) []surface.Config {
	for _, linear := range configs {
		if srgb, possible := SRGB(linear); possible && linear.Accum {
			configs = append(configs, srgb)
		}
	}
	return configs
}

// Compatible reports whether a context made for one config may draw to a surface of the other.
// A buffer that only one of them has does not count (GLX 1.4, 2.1).
func Compatible(a, b surface.Config) bool {
	colorA, colorB := a.Format().Color, b.Format().Color
	return slices.Equal(colorA[:pixel.Alpha], colorB[:pixel.Alpha])
}

// A Config is a binding's record of a config.
type Config struct {
	Buffers    surface.Config
	Handle     uintptr
	Attributes Attributes
	// LastResort puts the config behind all others. Were a translucent visual ranked by its bits alone,
	// programs that never write alpha would get windows that can be seen through.
	LastResort bool
}

// HandlesOf returns the handle of each config.
func HandlesOf(configs []*Config) (handles []uintptr) {
	for _, c := range configs {
		handles = append(handles, c.Handle)
	}
	return handles
}

// BufferNames are a binding's names for the attributes that follow from a config's buffers. A name of 0
// stands for an attribute that the binding lacks.
type BufferNames struct {
	Color, Accum           [4]int32 // the bits of red, green, blue and alpha
	ColorSum, AccumSum     int32
	Depth, Stencil         int32
	SampleBuffers, Samples int32
	DoubleBuffered, SRGB   int32
	MaxWidth, MaxHeight    int32 // of a pbuffer
	MaxPixels              int32
}

// Describe returns the binding's own attributes, with those of the buffers added.
func (n *BufferNames) Describe(buffers surface.Config, a Attributes) Attributes {
	f := buffers.Format()
	for i, bits := range f.Color {
		a[n.Color[i]], a[n.Accum[i]] = int32(bits), int32(f.Accum)
		a[n.ColorSum] += int32(bits)
		a[n.AccumSum] += int32(f.Accum)
	}
	a[n.Depth], a[n.Stencil] = int32(f.Depth), int32(f.Stencil)
	a[n.SampleBuffers], a[n.Samples] = Flag(f.Samples > 0), int32(f.Samples)
	a[n.DoubleBuffered], a[n.SRGB] = Flag(buffers.DoubleBuffered), Flag(buffers.Color != buffers.Color.Linear())
	a[n.MaxWidth], a[n.MaxHeight], a[n.MaxPixels] = surface.MaxSize, surface.MaxSize, surface.MaxSize*surface.MaxSize
	delete(a, 0)
	return a
}
