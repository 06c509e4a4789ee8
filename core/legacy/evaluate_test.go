package legacy

import (
	"fmt"
	"testing"

	"glint/core/enum"
	"glint/core/fixed"
)

func evaluatorsWith(t *testing.T, s MapSpec, points ...float32) *Evaluators {
	if size, err := s.Check(); err != nil || size != 4*len(points) {
		t.Fatalf("the points take %d bytes, with the error %v; want %d", size, err, 4*len(points))
	}
	e := new(Evaluators)
	e.Init()
	e.Define(s, clientArray(t, points...))
	e.Enabled[s.Dims-1][s.Target-FirstMapTargets[s.Dims-1]] = true
	return e
}

// Halfway along, a quadratic curve weighs its control points by 1/4, 1/2 and 1/4 (GL 2.1, equation 5.1).
func TestACurveIsEvaluatedOverItsDomain(t *testing.T) {
	e := evaluatorsWith(t, CurveSpec(enum.MAP1_TEXTURE_COORD_1, enum.FLOAT, Interval{2, 6, 3}, 2), 4, -1, 8, -1, 16)
	var values EvalValues
	if e.Evaluate(&values, 1, 4, 0, true) || values[fixed.TexCoord0] != (fixed.Vec4{9, 0, 0, 1}) {
		t.Errorf("the values are %v; want no position, and the texture coordinates (9, 0, 0, 1)", values)
	}
}

// The patch is (2u, 3v, 0), so the cross product of its derivatives is (0, 0, 6).
func TestTheAutomaticNormal(t *testing.T) {
	side := Interval{0, 1, 2}
	e := evaluatorsWith(t, MapSpec{2, enum.MAP2_VERTEX_3, enum.FLOAT, side, side, 6, 3}, 0, 0, 0, 0, 3, 0, 2, 0, 0, 2, 3, 0)
	e.AutoNormal = true
	for normalize, z := range map[bool]float32{true: 1, false: 6} {
		var values EvalValues
		if !e.Evaluate(&values, 2, .5, 1, normalize) || values[fixed.Position] != (fixed.Vec4{1, 3, 0, 1}) || values[fixed.Normal] != (fixed.Vec4{0, 0, z, 1}) {
			t.Errorf("the values are %v; want the position (1, 3, 0) and the normal (0, 0, %v)", values, z)
		}
	}
}

// A gridLog writes down the commands that it is given.
type gridLog string

func (l *gridLog) Begin(enum.Enum) error { *l += "("; return nil }
func (l *gridLog) End() error            { *l += " )"; return nil }
func (l *gridLog) EvalPoint1(i int32)    { *l += gridLog(fmt.Sprint(" ", i)) }
func (l *gridLog) EvalPoint2(i, j int32) { *l += gridLog(fmt.Sprintf(" %d%d", i, j)) }

// The sequences are those of GL 2.1, 5.1.
func TestAMeshIsItsPointsInOrder(t *testing.T) {
	for mode, want := range map[enum.Enum]gridLog{
		enum.FILL: "( 13 14 23 24 )",
		enum.LINE: "( 13 23 )( 14 24 )( 13 14 )( 23 24 )",
	} {
		var got gridLog
		if err := EvalMesh2(&got, mode, 1, 2, 3, 4); err != nil || got != want {
			t.Errorf("%v gives %q and %v; want %q", mode, got, err, want)
		}
	}
}
