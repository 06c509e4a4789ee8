package pixel

// Convert copies the colours of src to dst, which has the same size and any layout.
func Convert(dst, src *Image) {
	convert(dst.As(Colors), src.As(Colors), 0)
}

// A Conversion is one trip through the pixel pipeline (GL 2.1, figures 3.7 and 4.2).
// It changes only those groups of Dst that Src has, and touches no byte outside either's rows.
type Conversion struct {
	Dst, Src View
	Options  Options
}

// Options say how a conversion ends.
type Options uint8

// The options.
const (
	Clamp        Options = 1 << iota // colours are clamped to [0, 1] even where Dst could hold more
	SumLuminance                     // luminance is R + G + B, as glReadPixels has it, instead of R
	Unreplicated                     // Src's luminance or intensity gives only red (GL 2.1, table 6.1)
)

// Run converts the pixels. It fails only for lack of memory, and has then written nothing.
func (c *Conversion) Run() error {
	convert(c.Dst, c.Src, c.Options)
	return nil
}

func convert(dst, src View, options Options) {
	if dst.Empty() {
		return
	}
	j := jobs.take()
	defer jobs.put(j)
	key := newKernelKey(&dst, &src, options)
	j.kernel, j.keep = nil, key.keptBits()
	if !key.isCopy() {
		j.kernel = kernels.Get(key, compile)
	}
	j.run(&dst.Image, &src.Image)
}
