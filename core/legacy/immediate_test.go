package legacy

import (
	"slices"
	"testing"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/mem"
)

// A recorder keeps the runs of each batch that is drawn, and the values of one attribute.
type recorder struct {
	Immediate
	current drawstate.Current
	watched fixed.Attrib
	runs    [][]geometry.Run
	values  []float32 // the first component, for each vertex of a run
	t       *testing.T
}

func newRecorder(t *testing.T, watched fixed.Attrib) *recorder {
	r := &recorder{watched: watched, t: t}
	r.Init(&r.current, r)
	t.Cleanup(r.Release)
	r.StartBatch(fixed.Position.Set()|fixed.Color.Set(), false)
	return r
}

func (r *recorder) RefusePrimitive(err error) { r.t.Error(err) }

func (r *recorder) DrawBatch(b *Batch) {
	r.runs = append(r.runs, slices.Clone(b.Runs))
	var array geometry.Array
	b.SetArray(&array, r.watched)
	for _, run := range b.Runs {
		for i := range run.Count {
			r.values = append(r.values, *mem.At[float32](array.Addr + uintptr((run.First+i)*array.Stride)))
		}
	}
}

// give adds a glBegin, vertices whose x counts from 0, and a glEnd.
func (r *recorder) give(mode enum.Enum, count int) {
	r.Begin(mode)
	for i := range count {
		r.Vertex(float32(i), 0, 0, 1)
	}
	r.End(false)
}

func TestOnlyWholeIndependentPrimitivesMerge(t *testing.T) {
	r := newRecorder(t, fixed.Position)
	r.give(enum.TRIANGLES, 3)
	r.give(enum.TRIANGLES, 4)
	r.give(enum.TRIANGLES, 3)
	r.give(enum.LINE_STRIP, 2)
	r.give(enum.LINE_STRIP, 2)
	r.Flush()
	want := []geometry.Run{
		{Mode: enum.TRIANGLES, First: 0, Count: 7}, {Mode: enum.TRIANGLES, First: 7, Count: 3},
		{Mode: enum.LINE_STRIP, First: 10, Count: 2}, {Mode: enum.LINE_STRIP, First: 12, Count: 2},
	}
	if len(r.runs) != 1 || !slices.Equal(r.runs[0], want) {
		t.Errorf("the batches are %v; want one, of %v", r.runs, want)
	}
}

func TestPrimitivesSurviveAMoveToAnotherBlock(t *testing.T) {
	const count = 3 * immediateBlockSize / attribSize
	for mode, whole := range map[enum.Enum]int{enum.TRIANGLES: 3, enum.TRIANGLE_FAN: count} {
		r := newRecorder(t, fixed.Position)
		r.give(mode, count)
		r.Flush()
		for _, run := range slices.Concat(r.runs...) {
			if run.Count%whole != 0 {
				t.Errorf("mode %v has a run of %d vertices", mode, run.Count)
			}
		}
		if len(r.values) != count || !slices.IsSorted(r.values) || r.values[count-1] != count-1 {
			t.Errorf("mode %v drew %d of %d vertices, or not in order", mode, len(r.values), count)
		}
	}
}

func TestAMaterialThatChangesWithinAPrimitiveIsStored(t *testing.T) {
	emission := fixed.Material(fixed.Front, fixed.Emission)
	r := newRecorder(t, emission)
	r.current[emission][0] = 5
	r.Begin(enum.LINES)
	r.Vertex(0, 0, 0, 1)
	r.WillChange(emission)
	r.current[emission][0] = 6
	r.Vertex(1, 0, 0, 1)
	r.End(true)
	if !slices.Equal(r.values, []float32{5, 6}) {
		t.Errorf("the vertices have the emissions %v; want [5 6]", r.values)
	}
}

func TestAMeshKeepsItsVerticesAndItsLastAttributes(t *testing.T) {
	var l List
	l.Init()
	defer l.Release()
	var im Immediate
	var current drawstate.Current
	im.Init(&current, nil)
	color := fixed.Color.Set()
	index := l.AddMesh(&im, MeshShape{Vertices: 4, Set: color, Varying: color}, func() {
		im.Begin(enum.LINES)
		for i := range 4 {
			current[fixed.Color][0] = float32(i / 2)
			im.Vertex(0, 0, 0, 1)
		}
		im.End(false)
	})
	m := &l.Meshes[index]

	r := newRecorder(t, fixed.Color)
	r.DrawBatch(&m.Batch)
	m.SetCurrent(&r.current)
	if !slices.Equal(r.values, []float32{0, 0, 1, 1}) || r.current[fixed.Color][0] != 1 || !m.IsFlat(fixed.Color) {
		t.Errorf("the reds are %v and then %v; want [0 0 1 1], flat in each line, and then 1", r.values, r.current[fixed.Color][0])
	}
}
