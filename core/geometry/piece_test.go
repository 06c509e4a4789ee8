package geometry

import (
	"slices"
	"testing"

	"glint/core/enum"
)

// primitivesOf lists the vertex numbers of each primitive that some vertices make (GL 2.1, 2.6.1).
func primitivesOf(name enum.Enum, v []int) (primitives [][]int) {
	for i := range v {
		switch {
		case name == enum.POINTS:
			primitives = append(primitives, v[i:i+1])
		case name == enum.LINES && i%2 == 1, (name == enum.LINE_STRIP || name == enum.LINE_LOOP) && i >= 1:
			primitives = append(primitives, v[i-1:i+1])
		case name == enum.TRIANGLES && i%3 == 2, name == enum.TRIANGLE_STRIP && i >= 2 && i%2 == 0:
			primitives = append(primitives, v[i-2:i+1])
		case name == enum.TRIANGLE_STRIP && i >= 2:
			primitives = append(primitives, []int{v[i-1], v[i-2], v[i]})
		case (name == enum.TRIANGLE_FAN || name == enum.POLYGON) && i >= 2:
			primitives = append(primitives, []int{v[0], v[i-1], v[i]})
		case name == enum.QUADS && i%4 == 3, name == enum.QUAD_STRIP && i >= 3 && i%2 == 1:
			primitives = append(primitives, v[i-3:i+1])
		}
	}
	return primitives
}

func numbersFrom(first, count int) (numbers []int) {
	for i := range count {
		numbers = append(numbers, first+i)
	}
	return numbers
}

func TestPiecesMakeTheSamePrimitivesAsTheirRun(t *testing.T) {
	for name := range enum.Enum(len(modes)) {
		for count := modes[name].least; count < 40; count += modes[name].step {
			run := Run{Mode: name, First: 7, Count: count}
			want := primitivesOf(name, numbersFrom(run.First, count))
			for room := 1; room < 20; room++ {
				var got [][]int
				for rest := Split(run); !rest.Done(); {
					var p piece
					rest.take(&p, room)
					if !p.last && (p.count < room || count <= 4) {
						t.Fatalf("%+v with room for %d was cut after %d", run, room, p.count)
					}
					numbers := numbersFrom(p.first, p.count)
					if p.repeatsFanCenter() {
						numbers = slices.Insert(numbers, 0, p.origin)
					}
					got = append(got, primitivesOf(name, numbers)...)
				}
				if !slices.EqualFunc(got, want, slices.Equal) {
					t.Fatalf("%+v with room for %d makes %v, want %v", run, room, got, want)
				}
			}
		}
	}
}
