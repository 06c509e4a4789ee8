package pixel

import (
	"unsafe"

	"glint/core/jit"
)

// Samples is the number of slices in a multisample image: one for each sample.
const Samples = 1 << sampleBits

const sampleBits = 2

type resolveKey struct{ dst, src Layout }

var resolvers jit.Cache[resolveKey, *jit.Kernel]

// Resolve gives each pixel of dst the mean of the samples in src, which has the same width and height
// and any layout (GL 2.1, 4.1.11). An sRGB layout's samples are averaged as linear values. Integers have no
// mean, so the first sample stands for all (GL 3.3, 4.3.2).
func Resolve(dst, src *Image) {
	runRows(resolvers.Get(resolveKey{dst.Layout, src.Layout}, compileResolve), dst, src, &uniforms{multisample: true})
}

func compileResolve(k resolveKey) *jit.Kernel {
	return compileRows("resolve", k.dst, k.src, func(r rowCode) {
		stride := r.src.Builder().Args().Pointer(unsafe.Offsetof(rowArgs{}.sampleStride))
		var samples [Samples]Words
		for i := range samples {
			samples[i] = k.src.Load(k.src.run(r.src.Add(stride.Times(i))))
		}
		k.dst.Store(k.dst.run(r.dst), k.dst.Encode(k.src.mean(&samples)))
	})
}

func (l Layout) mean(samples *[Samples]Words) Color {
	b := samples[0][0].Builder()
	if l.IsInteger() {
		return l.Decode(samples[0])
	}
	if !l.IsBytes() {
		sum := b.Vec4(0, 0, 0, 0)
		for _, s := range samples {
			sum = l.Decode(s).Vec4().MulAdd(b.Float(1.0/Samples).Splat(), sum)
		}
		return FromFloats(sum)
	}
	// The even and the odd bytes are summed separately, so that each sum has 16 bits. It starts at a half, to round.
	even, odd := b.Pair(Samples/2), b.Pair(Samples/2)
	for _, s := range samples {
		even = even.Add(s[0].And(b.Uint(0x00ff00ff)).AsPair())
		odd = odd.Add(s[0].AsPair().Shr(8))
	}
	return l.Decode(Words{even.Shr(sampleBits).Bits().Or(odd.Shr(sampleBits).Bits().Shl(8))})
}
