package pixel

import (
	"unsafe"

	"glint/core/jit"
)

var accumulationKernels jit.Cache[[2]Layout, *jit.Kernel]

// Accumulate sets each colour of dst to dst·dstWeight + src·scale + bias (GL 2.1, 4.2.4). The two images
// have the same size, and may be the same image. With a weight of zero, what dst held has no effect,
// even if it is not a number.
func Accumulate(dst, src *Image, dstWeight float32, s ScaleBias) {
	key := [2]Layout{dst.Layout, src.Layout.Linear()}
	runRows(accumulationKernels.Get(key, compileAccumulation), dst, src, &uniforms{scale: s, dstWeight: dstWeight, keepsDst: true})
}

func compileAccumulation(key [2]Layout) *jit.Kernel {
	dst, src := key[0], key[1]
	return compileRows("accumulation", dst, src, func(r rowCode) {
		b, dstWeight := r.dst.Builder(), r.uniforms.Float(unsafe.Offsetof(uniforms{}.dstWeight))
		added := scaleAndBias(src.Decode(src.Load(src.run(r.src))).Vec4(), r.uniforms.Plus(int(unsafe.Offsetof(uniforms{}.scale))))
		sum := dst.Decode(dst.Load(dst.run(r.dst))).Vec4().MulAdd(dstWeight.Splat(), added)
		dst.Store(dst.run(r.dst), dst.Encode(FromFloats(added.Where(dstWeight.Eq(b.Float(0)), sum))))
	})
}
