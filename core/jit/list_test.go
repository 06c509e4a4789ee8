package jit

import (
	"slices"
	"testing"

	"glint/core/ir"
	"glint/core/mem"
)

// The kernel expands each length n into the numbers 0 to n-1, and lists each of those k as 0 to k-1.
func TestListsFlattenLoopsOfUnevenLength(t *testing.T) {
	const most = 40
	lengths := []int32{3, 1, 8, 1, 16, 17, most, 2, 5, 1, 1}
	in := newBlock(t, 4*ir.MaxLanes)
	var want []int
	for row, n := range lengths {
		mem.Slice[int32](in.Addr(), len(lengths))[row] = n
		for k := range int(n) {
			for i := range k {
				want = append(want, 100*int(n)+i)
			}
		}
	}
	out := newBlock(t, (len(want)+1)*mem.SizeOf[int]())
	eachBackend(t, func(name string) {
		b := ir.NewBuilder("lists")
		never, list := b.Bool(false).Any(), b.NewList(len(want))
		var number ir.Field
		b.Tabulate(b.Scalar(len(lengths)), len(lengths), func(table *ir.Table) {
			var n ir.Int
			var hundreds, k ir.Field
			table.Compute(func(first ir.Scalar) { n = b.Args().Pointer(0).Add(first.Times(4)).Run(4).Load(0, 4) })
			table.Expand(n, most, func(read ir.Reader, index ir.Int, put ir.Put) {
				hundreds, k = put(read(n).Times(100)), put(index)
			}).Each(func(item ir.Row) ir.Cond {
				next := ir.NewVar(hundreds.Int(item).Add(b.Lane()))
				list.Append(k.Scalar(item), func(put ir.Put) { number = put(next.Get()) }, func() { next.Set(next.Get().Add(b.Lanes().Broadcast())) })
				return never
			})
		})
		to := ir.NewVar(b.Args().Pointer(uintptr(mem.SizeOf[uintptr]())))
		list.Cursor().Each(func(item ir.Row) ir.Cond {
			to.Get().StorePointer(0, number.Scalar(item))
			to.Get().PrefetchWrite(1 << 30)
			to.Set(to.Get().Plus(mem.SizeOf[int]()))
			return never
		})
		clear(out.Bytes())
		var scratch Scratch
		defer scratch.Release()
		Run(Compile(b.Finish()), &[2]uintptr{in.Addr(), out.Addr()}, &scratch)
		if got := mem.Slice[int](out.Addr(), len(want)+1); !slices.Equal(got, append(want, 0)) {
			t.Errorf("%s lists %v", name, got)
		}
	})
}
