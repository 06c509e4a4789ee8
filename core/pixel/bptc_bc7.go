package pixel

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

// bc7Coding is the BPTC format whose texels are four bytes.
type bc7Coding struct{}

func (bc7Coding) decode(r blockRow) (texels Words) {
	var fields bc7Mode
	const reserved = len(bc7Modes) - 1
	b, marked := r.row.Builder(), r.block[0].Or(r.row.Builder().Int(1<<reserved))
	mode := marked.AndNot(marked.Plus(-1)).ToFloat().Bits().Shr(23).Plus(-127) // the lowest set bit's exponent
	column := func(offset uintptr) ir.Int {
		return r.uniforms.Pointer(unsafe.Offsetof(uniforms{}.bc7Modes)).Gather(mode.Times(mem.SizeOf[bc7Mode]()), offset)
	}
	subsets, colorSize, alphaSize := column(unsafe.Offsetof(fields.subsets)), column(unsafe.Offsetof(fields.color)), column(unsafe.Offsetof(fields.alpha))
	endpointP, sharedP := column(unsafe.Offsetof(fields.endpointP)), column(unsafe.Offsetof(fields.sharedP))
	indexSize, secondSize := column(unsafe.Offsetof(fields.index)), column(unsafe.Offsetof(fields.secondIndex))

	at := mode.Plus(1)
	skip := func(count ir.Int) (start ir.Int) {
		start, at = at, at.Add(count)
		return start
	}
	read := func(count ir.Int) ir.Int { return r.block[0].ShrBy(skip(count)).And(lowBits(count)) }
	p := partitionAt(r.uniforms, read(column(unsafe.Offsetof(fields.partition))).Add(column(unsafe.Offsetof(fields.firstPartition))))
	rotation, swapsIndices := read(column(unsafe.Offsetof(fields.rotation))), read(column(unsafe.Offsetof(fields.selection))).Is(1)
	sizes := [4]ir.Int{colorSize, colorSize, colorSize, alphaSize}
	var starts [4]ir.Int
	for c, size := range sizes {
		starts[c] = skip(size.Mul(subsets).Shl(1))
	}
	pSize, pOfSubset := endpointP.Or(sharedP), endpointP.Shl(1).Add(sharedP)
	pStart, indexStart := skip(pOfSubset.Mul(subsets)), skip(indexSize.Shl(4).Sub(subsets))

	for x := range texels {
		texel := r.row.Times(CodecSide).Plus(x)
		subset := p.subset(texel)
		first := p.weight(r.block, indexStart, indexSize.Max(b.Int(1)), texel)
		second := ir.Select(secondSize.Is(0), first, p.weight(r.block, at, secondSize.Max(b.Int(1)), texel))
		colorWeight, alphaWeight := ir.Select(swapsIndices, second, first), ir.Select(swapsIndices, first, second)
		pBits := bitsAt(r.block, pStart.Add(subset.Mul(pOfSubset)), pOfSubset)
		var color [4]ir.Int
		for c, weight := range [4]ir.Int{colorWeight, colorWeight, colorWeight, alphaWeight} {
			size := sizes[c]
			both := bitsAt(r.block, starts[c].Add(subset.Mul(size).Shl(1)), size.Shl(1))
			widen := func(high, low ir.Int) ir.Int { // to a byte, whose low bits repeat its high ones
				value := high.ShlBy(pSize).Or(low).ShlBy(b.Int(8).Sub(size.Add(pSize)))
				return value.Or(value.ShrBy(size.Add(pSize)))
			}
			color[c] = mixEndpoints([2]ir.Int{widen(both.And(lowBits(size)), pBits.Field(0, 1)), widen(both.ShrBy(size), pBits.ShrBy(endpointP))}, weight)
		}
		alpha := ir.Select(alphaSize.Is(0), b.Int(255), color[Alpha])
		word, rotated := b.Int(0), alpha
		for c, value := range color[:Alpha] {
			swaps := rotation.Is(int32(c + 1))
			word, rotated = word.Or(ir.Select(swaps, alpha, value).Shl(8*c)), ir.Select(swaps, value, rotated)
		}
		texels[x] = ir.Select(mode.Is(int32(reserved)), b.Int(0), word.Or(rotated.Shl(8*Alpha)))
	}
	return texels
}

// encode takes the better of two modes: 6 has finer steps, and 5 lets alpha vary by itself.
func (bc7Coding) encode(texels *sourceBlock) [2]uint64 {
	joint, jointLoss := encodeMode6(&texels.bytes)
	if jointLoss == 0 {
		return joint
	}
	if apart, loss := encodeMode5(&texels.bytes); loss < jointLoss {
		return apart
	}
	return joint
}

// fitBytes returns the line through the components from first to last of a block's texels.
func fitBytes(texels *texelBlock, first, last int) (f lineFit) {
	for i, texel := range texels {
		for c := first; c <= last; c++ {
			f.points[i][c] = int(texel[c])
		}
	}
	f.chooseEnds()
	return f
}

func encodeMode6(texels *texelBlock) (block [2]uint64, loss int64) {
	f := fitBytes(texels, Red, Alpha)
	for i := range f.ends { // An endpoint's components share their lowest bit. Alpha's keeps opaque texels opaque.
		for c, value := range f.ends[i] {
			f.ends[i][c] = value&^1 | f.ends[i][Alpha]&1
		}
	}
	loss = f.chooseIndices(4)
	var w bitWriter
	w.put(1<<6, 7)
	for c := range f.ends[0] {
		w.put(f.ends[0][c]>>1, 7)
		w.put(f.ends[1][c]>>1, 7)
	}
	w.put(f.ends[0][Alpha], 1)
	w.put(f.ends[1][Alpha], 1)
	w.putIndices(&f, 4)
	return w.block, loss
}

func encodeMode5(texels *texelBlock) (block [2]uint64, loss int64) {
	color, alpha := fitBytes(texels, Red, Blue), fitBytes(texels, Alpha, Alpha)
	for i := range color.ends { // The lowest bit repeats the highest.
		for c, value := range color.ends[i] {
			color.ends[i][c] = value&^1 | value>>7
		}
	}
	loss = color.chooseIndices(2) + alpha.chooseIndices(2)
	var w bitWriter
	w.put(1<<5, 6)
	w.put(0, 2) // no rotation
	for c := range Alpha {
		w.put(color.ends[0][c]>>1, 7)
		w.put(color.ends[1][c]>>1, 7)
	}
	w.put(alpha.ends[0][Alpha], 8)
	w.put(alpha.ends[1][Alpha], 8)
	w.putIndices(&color, 2)
	w.putIndices(&alpha, 2)
	return w.block, loss
}
