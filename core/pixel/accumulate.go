package pixel

import (
	"unsafe"

	"glint/core/jit"
)

var accumulationKernels jit.Cache[[2]Layout, *jit.Kernel]

// Accumulate sets each colour of dst to dst·share + src·scale + bias (GL 2.1, 4.2.4). The two images
// have the same size, and may be the same image. With a share of zero, what dst held has no effect.
func Accumulate(dst, src *Image, share float32, s ScaleBias) {
	key := [2]Layout{dst.Layout, src.Layout.Linear()}
	runRows(accumulationKernels.Get(key, compileAccumulation), dst, src, &uniforms{scale: s, share: share, keepsDst: true})
}

func compileAccumulation(key [2]Layout) *jit.Kernel {
	dst, src := key[0], key[1]
	return compileRows("accumulation", dst, src, func(r rowCode) {
		b, share := r.dst.Builder(), r.uniforms.Float(unsafe.Offsetof(uniforms{}.share))
		added := scaleAndBias(src.Decode(src.Load(src.run(r.src))).Vec4(), r.uniforms.Plus(int(unsafe.Offsetof(uniforms{}.scale))))
		sum := dst.Decode(dst.Load(dst.run(r.dst))).Vec4().MulAdd(share.Splat(), added)
		dst.Store(dst.run(r.dst), dst.Encode(Wide(added.Where(share.Eq(b.Float(0)), sum))))
	})
}
