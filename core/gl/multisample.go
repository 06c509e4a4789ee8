package gl

import (
	"cmp"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/pixel"
)

// MaxSamples is the number of samples in every multisample buffer.
const MaxSamples = pixel.Samples

// SampleCoverage sets the share of its samples that a fragment keeps (GL 2.1, 4.1.3).
func (c *Context) SampleCoverage(value float32, invert bool) error {
	update(c, &c.state.Multisample.CoverageValue, drawstate.Saturate(value), dirtyPerFragment)
	update(c, &c.state.Multisample.CoverageInvert, invert, dirtyPerFragment)
	return nil
}

// sampleMaskWords is the length of the sample mask.
const sampleMaskWords = (MaxSamples + 31) / 32

// SampleMaski sets the samples that fragments may cover while GL_SAMPLE_MASK is enabled (GL 3.3, 4.1.3).
func (c *Context) SampleMaski(word, mask uint32) error {
	if err := checkIndex(word, sampleMaskWords); err != nil {
		return err
	}
	update(c, &c.state.Multisample.Excluded, ^mask, dirtyPerFragment)
	return nil
}

// GetMultisamplefv returns where a sample of the draw framebuffer lies in its pixel (GL 3.3, 3.3.1).
func (c *Context) GetMultisamplefv(pname Enum, index uint32, out Output) error {
	if err := cmp.Or(checkEnum("pname", pname, enum.SAMPLE_POSITION), checkIndex(index, c.drawFormat().Samples)); err != nil {
		return err
	}
	at := fragment.SamplePositions[index]
	out.Floats(0.5+float32(at[0])/geometry.Subpixels, 0.5+float32(at[1])/geometry.Subpixels)
	return nil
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
		{enum.MULTISAMPLE, func(c *Context) *bool { return &c.state.Multisample.Enabled }, dirtyRaster | dirtyPerFragment, perContext},
		{enum.SAMPLE_ALPHA_TO_COVERAGE, func(c *Context) *bool { return &c.state.Multisample.AlphaToCoverage }, dirtyPerFragment, perContext},
		{enum.SAMPLE_ALPHA_TO_ONE, func(c *Context) *bool { return &c.state.Multisample.AlphaToOne }, dirtyPerFragment, perContext},
		{enum.SAMPLE_COVERAGE, func(c *Context) *bool { return &c.state.Multisample.Coverage }, dirtyPerFragment, perContext},
		{enum.SAMPLE_MASK, func(c *Context) *bool { return &c.state.Multisample.Mask }, dirtyPerFragment, perContext},
	})
	addIndexedVariable(indexedVariable{
		name: enum.SAMPLE_MASK_VALUE, count: sampleMaskWords,
		get: func(c *Context, _ int, out Output) { out.mask(^c.state.Multisample.Excluded) },
	})
	addVariables([]stateVariable{
		{enum.SAMPLE_COVERAGE_VALUE, func(c *Context, out Output) { out.Floats(c.state.Multisample.CoverageValue) }},
		{enum.SAMPLE_COVERAGE_INVERT, func(c *Context, out Output) { out.Bools(c.state.Multisample.CoverageInvert) }},
		{enum.MAX_SAMPLE_MASK_WORDS, constant(sampleMaskWords)},
		{enum.MAX_SAMPLES, constant(MaxSamples)},
	})
	addPlainAttribs(&serverAttribs, enum.MULTISAMPLE_BIT, dirtyRaster|dirtyPerFragment, func(c *Context) *drawstate.Multisample { return &c.state.Multisample })
}
