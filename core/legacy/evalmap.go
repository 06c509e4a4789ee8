package legacy

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/glerr"
	"glint/core/mem"
	"glint/core/pixel"
)

// MaxEvalOrder is the most control points that a map has along u or v.
const MaxEvalOrder = 30

// mapKinds is GL 2.1, table 5.1, in the order of the constants from MAP1_COLOR_4 and from MAP2_COLOR_4.
// Of two kinds for one attribute, the later takes precedence.
var mapKinds = [...]struct {
	attrib     fixed.Attrib
	components int
	initial    fixed.Vec4
}{
	{fixed.Color, 4, fixed.Vec4{1, 1, 1, 1}},
	{fixed.ColorIndex, 1, fixed.Vec4{1, 0, 0, 1}},
	{fixed.Normal, 3, fixed.Vec4{0, 0, 1, 1}},
	{fixed.TexCoord0, 1, fixed.Vec4{0, 0, 0, 1}},
	{fixed.TexCoord0, 2, fixed.Vec4{0, 0, 0, 1}},
	{fixed.TexCoord0, 3, fixed.Vec4{0, 0, 0, 1}},
	{fixed.TexCoord0, 4, fixed.Vec4{0, 0, 0, 1}},
	{fixed.Position, 3, fixed.Vec4{0, 0, 0, 1}},
	{fixed.Position, 4, fixed.Vec4{0, 0, 0, 1}},
}

// NumMapKinds counts the maps of each number of dimensions.
const NumMapKinds = len(mapKinds)

// FirstMapTargets are the targets of the first kind of map, for one and for two dimensions.
var FirstMapTargets = [2]enum.Enum{enum.MAP1_COLOR_4, enum.MAP2_COLOR_4}

// Evaluators is the state of the evaluators (GL 2.1, 5.1).
type Evaluators struct {
	EvalModes
	maps  [2][NumMapKinds]Map // of one and of two dimensions
	bases [2]basis            // along u and v, where a map was last evaluated
}

// EvalModes is what GL_EVAL_BIT saves. The first index of each array is the number of dimensions less 1.
type EvalModes struct {
	Enabled    [2][NumMapKinds]bool
	AutoNormal bool
	Grids      [2][2]Interval // along u and v
}

// An Interval is a range of u or v, with a map's order or a grid's number of parts.
type Interval struct {
	From, To float32
	N        int32
}

// UnitInterval is the initial interval, and the one along v of whatever has one dimension.
var UnitInterval = Interval{0, 1, 1}

// A Map is a Bézier patch. A curve is a patch of order 1 along v.
type Map struct {
	U, V       Interval
	components int
	points     []fixed.Vec4 // v varies fastest; missing components are those of (0, 0, 0, 1)
}

// Init gives zero Evaluators their initial state.
func (e *Evaluators) Init() {
	for dim := range e.maps {
		e.Grids[dim] = [2]Interval{UnitInterval, UnitInterval}
		for i, kind := range mapKinds {
			e.maps[dim][i] = Map{UnitInterval, UnitInterval, kind.components, []fixed.Vec4{kind.initial}}
		}
	}
}

// A MapSpec is the arguments of glMap1 or glMap2.
type MapSpec struct {
	Dims             int
	Target, Type     enum.Enum
	U, V             Interval
	UStride, VStride int32
}

// CurveSpec returns the MapSpec for glMap1.
func CurveSpec(target, typ enum.Enum, u Interval, stride int32) MapSpec {
	return MapSpec{1, target, typ, u, UnitInterval, stride, stride}
}

// kindOf returns the row of mapKinds for a target of some dimensions.
func kindOf(dims int, target enum.Enum) (int, error) {
	kind := target - FirstMapTargets[dims-1]
	if kind >= enum.Enum(NumMapKinds) {
		return 0, glerr.BadEnum("target", target)
	}
	return int(kind), nil
}

// Check checks the arguments, and returns the size of the control points in bytes.
func (s MapSpec) Check() (size int, err error) {
	kind, err := kindOf(s.Dims, s.Target)
	if err != nil {
		return 0, err
	}
	k := mapKinds[kind].components
	check := func(along Interval, stride int32) error {
		switch {
		case along.From == along.To:
			return glerr.InvalidValue("the domain begins and ends at %v", along.From)
		case along.N < 1 || along.N > MaxEvalOrder:
			return glerr.InvalidValue("an order is %d; it must be from 1 to %d", along.N, MaxEvalOrder)
		case int(stride) < k:
			return glerr.InvalidValue("a stride is %d, but a control point has %d values", stride, k)
		}
		return nil
	}
	values := int64(s.U.N-1)*int64(s.UStride) + int64(s.V.N-1)*int64(s.VStride) + int64(k)
	return mem.ArraySize(values, pixel.ComponentSize(s.Type)), cmp.Or(check(s.U, s.UStride), check(s.V, s.VStride))
}

// Define gives a map the control points at an address, as a checked MapSpec describes them.
func (e *Evaluators) Define(s MapSpec, points uintptr) {
	m, size := &e.maps[s.Dims-1][s.Target-FirstMapTargets[s.Dims-1]], pixel.ComponentSize(s.Type)
	m.U, m.V, m.points = s.U, s.V, m.points[:0]
	for i := range int(s.U.N) {
		for j := range int(s.V.N) {
			first, point := i*int(s.UStride)+j*int(s.VStride), fixed.Vec4{0, 0, 0, 1}
			for k := range m.components {
				point[k] = float32(pixel.ReadComponent(s.Type, points+uintptr((first+k)*size)))
			}
			m.points = append(m.points, point)
		}
	}
}

// Map returns the map that a target names, and its number of dimensions.
func (e *Evaluators) Map(target enum.Enum) (m *Map, dims int, err error) {
	dims = 1
	if target >= FirstMapTargets[1] {
		dims = 2
	}
	kind, err := kindOf(dims, target)
	return &e.maps[dims-1][kind], dims, err
}

// Coefficients returns the control points, tightly packed.
func (m *Map) Coefficients() (values []float32) {
	for _, point := range m.points {
		values = append(values, point[:m.components]...)
	}
	return values
}

// SetGrid defines the grid of one or two dimensions.
func (e *Evaluators) SetGrid(dims int, u, v Interval) error {
	if n := min(u.N, v.N); n < 1 {
		return glerr.InvalidValue("the grid has %d parts; it must have at least 1", n)
	}
	e.Grids[dims-1] = [2]Interval{u, v}
	return nil
}

// GridLine returns the coordinate of a grid's line i. Those at the ends are exact.
func (along Interval) GridLine(i int32) float32 {
	t := float64(i) / float64(along.N)
	return float32(float64((1-t)*float64(along.From)) + float64(t*float64(along.To)))
}
