package pixel

import (
	"bytes"
	"math/rand"
	"testing"

	"glint/core/mem"
)

func TestResolveRoundsTheMeanAndKeepsToItsRows(t *testing.T) {
	for _, order := range []string{"A", "RG", "BGRA"} {
		for _, width := range []int{1, 16, 37} {
			const height = 19
			layout := Components(order, 8, Unorm)
			src, err := NewImage(width, height, Samples, layout)
			if err != nil {
				t.Fatal(err)
			}
			rand.New(rand.NewSource(2)).Read(src.Block.Bytes())
			dst, want := randomImage(t, width, height, layout), randomImage(t, width, height, layout)
			for y := range height {
				for i := range uintptr(width * len(order)) {
					sum := Samples / 2
					for sample := range Samples {
						sum += int(*mem.At[byte](src.At(0, y, sample) + i))
					}
					*mem.At[byte](want.At(0, y, 0) + i) = byte(sum / Samples)
				}
			}
			if Resolve(&dst, &src); !bytes.Equal(dst.Block.Bytes(), want.Block.Bytes()) {
				t.Errorf("%s, %d wide: the means differ", order, width)
			}
			src.Release()
		}
	}
}
