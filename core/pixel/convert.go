package pixel

import "image"

// Convert copies the colours of src to dst, which has the same size and any layout.
func Convert(dst, src *Image) {
	p := partial{src: src.As(Colors)}
	p.finish(dst.As(Colors), 0)
}

// A Conversion is one trip through the pixel pipeline (GL 2.1, figures 3.7 and 4.2).
// It changes only those groups of Dst that Src has, and touches no byte outside either's rows.
type Conversion struct {
	Dst, Src View      // Dst is smaller by the transfer's Reduction
	Transfer *Transfer // or nil for no transfer operations; colour indices need one
	Dims     int       // 1 or 2 selects a convolution filter
	Options  Options
}

// Options say how a conversion ends.
type Options uint8

// The options.
const (
	Clamp        Options = 1 << iota // colours are clamped to [0, 1] even where Dst could hold more
	SumLuminance                     // luminance is R + G + B, as glReadPixels has it, instead of R
	Unreplicated                     // Src's luminance or intensity gives only red (GL 2.1, table 6.1)
	Counts                           // Src holds counts, which are clamped to Dst's range, not scaled
)

// Run converts the pixels. It fails only for lack of memory, and has then written nothing.
//
// One kernel does it all, unless a step needs single bits, neighbouring pixels or a running total.
// The pixels then pass through images of their own.
func (c *Conversion) Run() error {
	if c.Dst.Empty() {
		return nil
	}
	p := partial{src: c.Src, transfer: c.Transfer}
	p.src.Block = nil
	defer p.src.Release()
	if p.src.bitmap {
		bytes, err := p.src.Expand()
		if err != nil {
			return err
		}
		p.replaceSource(bytes.As(p.src.Group))
	}
	if c.Transfer != nil {
		if err := p.prepare(c.Dims, &c.Dst.Image); err != nil || c.Transfer.Discards(c.Src.Group) {
			return err
		}
	}
	if !c.Dst.bitmap {
		p.finish(c.Dst, c.Options)
		return nil
	}
	err := p.moveToNew(c.Dst.Layout, c.Dst.Group)
	if err == nil {
		c.Dst.setBits(&p.src.Image)
	}
	return err
}

// A partial is a conversion that is under way: the pixels so far, and the steps that they have yet to take.
// It owns the source's block, if that has one.
type partial struct {
	src      View
	stages   stages
	transfer *Transfer
}

// prepare chooses the transfer steps. Convolution and counting cannot be part of the final kernel, so it takes
// those, with all the steps that come before them.
func (p *partial) prepare(dims int, dst *Image) error {
	t, group := p.transfer, p.src.Group
	filter := t.filter(group, dims)
	p.stages = t.stages(group, filter != noFilter)
	if filter != noFilter {
		if err := p.convolve(filter, image.Pt(dst.Width, dst.Height)); err != nil {
			return err
		}
		p.src.Width = dst.Width
	}
	if t.counts(group) {
		if err := p.moveToNew(RGBA32F, Colors); err != nil {
			return err
		}
		t.count(&p.src.Image)
	}
	return nil
}

// moveToNew takes all remaining steps into a new image.
func (p *partial) moveToNew(layout Layout, group Group) error {
	m, err := NewDirtyImage(p.src.Width, p.src.Height, p.src.Depth, layout)
	if err == nil {
		p.moveTo(m.As(group), p.stages)
	}
	return err
}

// moveTo takes some of the steps into an image, which becomes the source.
func (p *partial) moveTo(next View, taken stages) {
	rest := p.stages &^ taken
	p.stages &= taken
	p.finish(next, 0)
	p.stages = rest
	p.replaceSource(next)
}

func (p *partial) replaceSource(next View) {
	p.src.Release()
	p.src = next
}

// finish takes the remaining steps in one kernel.
func (p *partial) finish(dst View, options Options) {
	// Most uploads are copies of colours. Making their key would take longer than copying a small one does.
	plain := p.src.Group&(Colors|Integers) != 0 && p.stages == 0 && options == 0 && dst.Layout == p.src.Layout && dst.swap == p.src.swap
	if !plain {
		if key := newKernelKey(&dst, p, options); !key.isCopy() {
			runRows(kernels.Get(key, compile), &dst.Image, &p.src.Image, &uniforms{transfer: p.transfer, keepsDst: key.kept != 0})
			return
		}
	}
	runRows(nil, &dst.Image, &p.src.Image, &uniforms{})
}
