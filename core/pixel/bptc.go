package pixel

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

// This file has what the two formats of ARB_texture_compression_bptc, BC6H and BC7, have in common. A block of
// either is 128 bits: a mode, a partition, two endpoints for each subset, and for each texel an index that
// chooses a point between them.

// bitsAt returns count bits of a block from a position on, which may differ from lane to lane.
func bitsAt(block Words, at, count ir.Int) ir.Int {
	b := at.Builder()
	bits := b.Int(0)
	for i, word := range block { // A shift by a negative count gives 0.
		bits = bits.Or(word.ShrBy(at.Plus(-32 * i))).Or(word.ShlBy(b.Int(int32(32 * i)).Sub(at)))
	}
	return bits.And(lowBits(count))
}

func lowBits(count ir.Int) ir.Int { return count.Builder().Int(1).ShlBy(count).Plus(-1) }

// oneIf returns 1 where a mask holds, and 0 elsewhere.
func oneIf(m ir.Mask) ir.Int { return ir.Select(m, m.Builder().Int(1), m.Builder().Int(0)) }

// A lanePartition is each lane's partition.
type lanePartition struct {
	subsets ir.Int
	anchors [3]ir.Int
}

// partitionAt returns the row of partitions that has a number.
func partitionAt(uniformsAddr ir.Scalar, number ir.Int) lanePartition {
	var p partition
	table, at := uniformsAddr.Pointer(unsafe.Offsetof(uniforms{}.partitions)), number.Times(mem.SizeOf[partition]())
	return lanePartition{table.Gather(at, unsafe.Offsetof(p.subsets)), [3]ir.Int{
		number.Builder().Int(0), table.Gather(at, unsafe.Offsetof(p.secondAnchor)), table.Gather(at, unsafe.Offsetof(p.thirdAnchor)),
	}}
}

func (p lanePartition) subset(texel ir.Int) ir.Int { return p.subsets.ShrBy(texel.Shl(1)).Field(0, 2) }

// weight returns a texel's share of its second endpoint in 64ths, given where the indices start and their size.
// The specification lists the weights: each is the nearest to its index's share of the largest index.
func (p lanePartition) weight(block Words, start, size, texel ir.Int) ir.Int {
	at, stored := start.Add(texel.Mul(size)), size
	for _, anchor := range p.anchors {
		at, stored = at.Sub(oneIf(anchor.Lt(texel))), stored.Sub(oneIf(anchor.Eq(texel)))
	}
	return bitsAt(block, at, stored).Shl(6).ToFloat().Div(lowBits(size).ToFloat()).RoundToInt()
}

func mixEndpoints(ends [2]ir.Int, weight ir.Int) ir.Int {
	return ends[1].Sub(ends[0]).Mul(weight).Plus(32).Sar(6).Add(ends[0])
}

// A point is a texel, or some of its components with the others 0, on the scale that is interpolated.
type point [4]int

func (p *point) distance(q *point) (squared int64) {
	for c := range p {
		squared += int64(p[c]-q[c]) * int64(p[c]-q[c])
	}
	return squared
}

// A lineFit is a block's texels as points between two endpoints. The encoders use only one subset.
type lineFit struct {
	points  [CodecSide * CodecSide]point
	ends    [2]point
	indices [CodecSide * CodecSide]int
}

// chooseEnds takes two texels that are far from each other, which is exact for a block of two colours.
func (f *lineFit) chooseEnds() {
	from := f.points[0]
	for end := range f.ends {
		longest := int64(-1)
		for i := range f.points {
			if d := f.points[i].distance(&from); d > longest {
				longest, f.ends[end] = d, f.points[i]
			}
		}
		from = f.ends[end]
	}
}

// chooseIndices gives each texel an index of some bits, and returns the sum of the squared errors. It swaps
// the endpoints if the anchor's top bit would be set.
func (f *lineFit) chooseIndices(size int) (loss int64) {
	last, length := 1<<size-1, f.ends[0].distance(&f.ends[1])
	for i := range f.points {
		// By the law of cosines this is 2·(texel - first)·(second - first), which runs from 0 to 2·length.
		p := &f.points[i]
		along := max(0, length+p.distance(&f.ends[0])-p.distance(&f.ends[1]))
		f.indices[i] = int(min((along*int64(last)+length)/max(2*length, 1), int64(last)))
		var decoded point
		for c, first := range f.ends[0] {
			decoded[c] = first + ((f.ends[1][c]-first)*ratio(64*f.indices[i], last)+32)>>6
		}
		loss += p.distance(&decoded)
	}
	if f.indices[0] > last/2 {
		f.ends[0], f.ends[1] = f.ends[1], f.ends[0]
		for i, index := range f.indices {
			f.indices[i] = last - index
		}
	}
	return loss
}

// A bitWriter fills a block from its lowest bit up.
type bitWriter struct {
	block [2]uint64
	at    int
}

func (w *bitWriter) put(value, count int) {
	bits := uint64(value) & (1<<count - 1)
	w.block[w.at/64] |= bits << (w.at % 64)
	if w.at < 64 {
		w.block[1] |= bits >> (64 - w.at)
	}
	w.at += count
}

func (w *bitWriter) putIndices(f *lineFit, size int) {
	w.put(f.indices[0], size-1)
	for _, index := range f.indices[1:] {
		w.put(index, size)
	}
}
