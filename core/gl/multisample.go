package gl

import (
	"math"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/pixel"
)

// MaxSamples is the number of samples in every multisample buffer.
const MaxSamples = pixel.Samples

// multisampleState is GL 2.1, table 6.14.
type multisampleState struct {
	enabled         bool
	alphaToCoverage bool
	alphaToOne      bool
	coverage        bool
	coverageValue   float32
	coverageInvert  bool
}

func (c *Context) initMultisample() {
	c.multisample = multisampleState{enabled: true, coverageValue: 1}
}

// SampleCoverage sets the share of its samples that a fragment keeps (GL 2.1, 4.1.3).
func (c *Context) SampleCoverage(value float32, invert bool) error {
	update(c, &c.multisample.coverageValue, saturate(value), dirtyPerFragment)
	update(c, &c.multisample.coverageInvert, invert, dirtyPerFragment)
	return nil
}

// describeCoverage adds the multisample fragment operations, if they apply.
func (c *Context) describeCoverage(ops *fragment.Ops) {
	m := &c.multisample
	if !m.enabled || c.fb.format.Samples == 0 {
		return
	}
	ops.AlphaToCoverage, ops.AlphaToOne = m.alphaToCoverage, m.alphaToOne
	if m.coverage {
		const all = 1<<MaxSamples - 1
		if ops.DroppedSamples = 1<<int(math.Round(float64(m.coverageValue*MaxSamples))) - 1; !m.coverageInvert {
			ops.DroppedSamples ^= all
		}
	}
}

// sampleOf returns a view of one sample of each pixel.
func sampleOf(m pixel.Image, sample int) pixel.Image {
	return m.Sub(0, 0, sample, m.Width, m.Height, 1)
}

func firstSample(m pixel.Image) pixel.Image { return sampleOf(m, 0) }

// asSamples returns a view in which each sample of a pixel is that pixel.
func asSamples(m pixel.Image) pixel.Image {
	m.Depth, m.SliceStride = MaxSamples, 0
	return m
}

func init() {
	addCapabilities([]capability{
		{enum.MULTISAMPLE, func(c *Context) *bool { return &c.multisample.enabled }, dirtyRaster | dirtyPerFragment, perContext},
		{enum.SAMPLE_ALPHA_TO_COVERAGE, func(c *Context) *bool { return &c.multisample.alphaToCoverage }, dirtyPerFragment, perContext},
		{enum.SAMPLE_ALPHA_TO_ONE, func(c *Context) *bool { return &c.multisample.alphaToOne }, dirtyPerFragment, perContext},
		{enum.SAMPLE_COVERAGE, func(c *Context) *bool { return &c.multisample.coverage }, dirtyPerFragment, perContext},
	})
	addVariables([]stateVariable{
		{enum.SAMPLE_COVERAGE_VALUE, func(c *Context, out Output) { out.Floats(c.multisample.coverageValue) }},
		{enum.SAMPLE_COVERAGE_INVERT, func(c *Context, out Output) { out.Bools(c.multisample.coverageInvert) }},
		{enum.MAX_SAMPLES, constant(MaxSamples)},
	})
	addPlainAttribs(&serverAttribs, enum.MULTISAMPLE_BIT, dirtyRaster|dirtyPerFragment, func(c *Context) *multisampleState { return &c.multisample })
}
