package jit

import (
	"slices"
	"testing"

	"glint/core/ir"
	"glint/core/mem"
)

// The kernel lists 0 to n-1 for each length n that it is given, and then writes the list out.
func TestAListFlattensLoopsOfUnevenLength(t *testing.T) {
	lengths := []int32{3, 0, 8, 1, 16, 17, 40, 2}
	in := newBlock(t, 4*len(lengths))
	var want []int
	for k, n := range lengths {
		mem.Slice[int32](in.Addr(), len(lengths))[k] = n
		for i := range int(n) {
			want = append(want, i)
		}
	}
	out := newBlock(t, (len(want)+1)*mem.SizeOf[int]())
	eachBackend(t, func(name string) {
		b := ir.NewBuilder("list")
		list, to := b.NewList(len(want)), ir.NewVar(b.Args().Pointer(uintptr(mem.SizeOf[uintptr]())))
		var number ir.Field
		b.For(b.Scalar(0), b.Scalar(in.Size()), b.Scalar(4), func(at ir.Scalar) {
			n := b.Args().Pointer(0).Add(at).Int32(0)
			b.For(b.Scalar(0), n, b.Lanes(), func(first ir.Scalar) {
				number = list.Put(first.Broadcast().Add(b.Lane()))
				list.Keep(n.Sub(first).Min(b.Lanes()))
			})
		})
		list.Cursor().Each(func(item ir.Row) ir.Cond {
			to.Get().StorePointer(0, number.Scalar(item))
			to.Set(to.Get().Plus(mem.SizeOf[int]()))
			return b.Bool(false).Any()
		})
		clear(out.Bytes())
		var scratch Scratch
		defer scratch.Release()
		Run(Compile(b.Finish()), &gridArgs{in.Addr(), out.Addr()}, &scratch)
		if got := mem.Slice[int](out.Addr(), len(want)+1); !slices.Equal(got, append(want, 0)) {
			t.Errorf("%s lists %v", name, got)
		}
	})
}
