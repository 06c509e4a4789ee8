package pixel

import (
	"unsafe"

	"glint/core/enum"
	"glint/core/ir"
)

// Transfer is the state of the pixel transfer operations (GL 2.1, 3.6.3). Kernels read it in place.
type Transfer struct {
	Modes
	Maps      [MapCount]Map
	Tables    [3]Image // the colour tables, for Initial, PostConvolution and PostColorMatrix
	Filters   [3]Filter
	Matrix    [4][4]float32 // as its columns
	Histogram Histogram
	Minmax    Minmax
}

// Modes are the transfer state that GL_PIXEL_MODE_BIT saves.
type Modes struct {
	MapColor, MapStencil    bool
	IndexShift, IndexOffset int32
	Arithmetic              [3]ScaleBias // for Initial, PostConvolution and PostColorMatrix
	DepthScale, DepthBias   float32

	TableOn, FilterOn     [3]bool
	Borders               [3]Border
	HistogramOn, MinmaxOn bool
}

// These are the points in the pipeline that each have a scale and bias, and then a colour table.
const (
	Initial = iota
	PostConvolution
	PostColorMatrix
)

// A ScaleBias multiplies each component and then adds to it.
type ScaleBias struct{ Scale, Bias [4]float32 }

// Unscaled is the ScaleBias that changes nothing.
var Unscaled = ScaleBias{Scale: [4]float32{1, 1, 1, 1}}

var identity = [4][4]float32{{0: 1}, {1: 1}, {2: 1}, {3: 1}}

// MaxMapSize is the most entries that a pixel map has.
const MaxMapSize = 256

// A Map is a pixel map.
type Map struct {
	Size   int32
	Values [MaxMapSize]float32
}

// Indices into Transfer.Maps, in the order of their GL constants. Green, blue and alpha follow red.
const (
	IndexToIndex = iota
	StencilToStencil
	IndexToRed
	RedToRed = IndexToRed + 4
	MapCount = RedToRed + 4
)

// Init puts the zero Transfer in the initial state.
func (t *Transfer) Init() {
	t.DepthScale, t.Matrix = 1, identity
	for i := range t.Arithmetic {
		t.Arithmetic[i], t.Borders[i].Mode = Unscaled, enum.REDUCE
	}
	for i := range t.Maps {
		t.Maps[i].Size = 1
	}
	t.Minmax.Reset()
}

// Release frees the tables and filters.
func (t *Transfer) Release() {
	for i := range t.Tables {
		t.Tables[i].Release()
		t.Filters[i].Release()
	}
}

// stages has a bit for each step of the pipeline that a kernel takes (GL 2.1, 3.6.5).
type stages uint16

const (
	scaleStage stages = 1 << iota // shifted left by the point in the pipeline, so it takes three bits
	_
	_
	tableStage // likewise
	_
	_
	mapColorStage
	matrixStage
	depthStage
	shiftStage
	mapStencilStage

	beforeConvolution = scaleStage<<Initial | tableStage<<Initial | mapColorStage
)

func (s *stages) add(stage stages, needed bool) {
	if needed {
		*s |= stage
	}
}

// stages returns the steps that would change pixels of a group.
func (t *Transfer) stages(group Group, convolved bool) (s stages) {
	s.add(shiftStage, group&(ColorIndices|Stencils) != 0 && (t.IndexShift != 0 || t.IndexOffset != 0))
	s.add(mapStencilStage, group&Stencils != 0 && t.MapStencil)
	s.add(depthStage, group&Depths != 0 && (t.DepthScale != 1 || t.DepthBias != 0))
	if !group.isColor() {
		return s
	}
	scaled := [3]bool{Initial: group == Colors, PostConvolution: convolved, PostColorMatrix: true}
	for point := range t.Tables {
		s.add(scaleStage<<point, scaled[point] && t.Arithmetic[point] != Unscaled)
		s.add(tableStage<<point, t.TableOn[point] && !t.Tables[point].Empty())
	}
	s.add(mapColorStage, group == Colors && t.MapColor)
	s.add(matrixStage, t.Matrix != identity)
	return s
}

// Changes reports whether the operations can change a two-dimensional image of a group.
func (t *Transfer) Changes(group Group) bool {
	return t.stages(group, false) != 0 || t.filter(group, 2) != noFilter
}

// transferCode builds the steps, which read the Transfer at an address.
type transferCode struct {
	stages stages
	tables *[3]Layout
	at     ir.Scalar
}

var transferFields Transfer // for its offsets

// element returns the address of element i of an array at an offset.
func element[T any](base ir.Scalar, offset uintptr, i int) ir.Scalar {
	var x T
	return base.Plus(int(offset) + i*int(unsafe.Sizeof(x)))
}

// color takes a colour through the steps, in the order of GL 2.1, figure 3.7.
func (t transferCode) color(v ir.Vec4) ir.Vec4 {
	v = t.scale(v, Initial)
	if t.stages&mapColorStage != 0 {
		for c := range v {
			m := t.pixelMap(RedToRed + c)
			v[c] = m.value(nearestEntry(v[c], m.size))
		}
	}
	v = t.lookUp(v, Initial)
	v = t.lookUp(t.scale(v, PostConvolution), PostConvolution)
	if t.stages&matrixStage != 0 {
		v = t.at.Mat4(unsafe.Offsetof(transferFields.Matrix)).Transform(v)
	}
	return t.lookUp(t.scale(v, PostColorMatrix), PostColorMatrix)
}

func (t transferCode) scale(v ir.Vec4, point int) ir.Vec4 {
	if t.stages&(scaleStage<<point) == 0 {
		return v
	}
	return scaleAndBias(v, element[ScaleBias](t.at, unsafe.Offsetof(transferFields.Arithmetic), point))
}

func scaleAndBias(v ir.Vec4, at ir.Scalar) ir.Vec4 {
	return v.MulAdd(at.Vec4(unsafe.Offsetof(Unscaled.Scale)), at.Vec4(unsafe.Offsetof(Unscaled.Bias)))
}

// lookUp replaces the components that a colour table has (GL 2.1, table 3.13).
func (t transferCode) lookUp(v ir.Vec4, point int) ir.Vec4 {
	table, layout := element[Image](t.at, unsafe.Offsetof(transferFields.Tables), point), t.tables[point]
	addr, size := table.Pointer(unsafe.Offsetof(Image{}.Addr)), table.Pointer(unsafe.Offsetof(Image{}.Width)).Broadcast()
	for c, field := range layout.Fields {
		if layout.Has(c) {
			var entry Words
			entry[field.Word()] = addr.Gather(nearestEntry(v[c], size).Times(int(layout.Size)), 4*uintptr(field.Word()))
			v[c] = field.Decode(entry)
		}
	}
	return v
}

// nearestEntry returns the index of the table entry that a component selects.
func nearestEntry(x ir.Float, size ir.Int) ir.Int {
	return x.Saturate().MulAdd(size.Plus(-1).ToFloat(), x.Builder().Float(0.5)).TruncToInt()
}

func (t transferCode) depth(d ir.Float) ir.Float {
	if t.stages&depthStage == 0 {
		return d
	}
	return d.MulAdd(t.at.Float(unsafe.Offsetof(transferFields.DepthScale)), t.at.Float(unsafe.Offsetof(transferFields.DepthBias)))
}

// index returns the colour or stencil index in a field, shifted and offset. Only a float has a fraction,
// which takes part in the shift.
func (t transferCode) index(f Field, in Words) ir.Int {
	b := in[0].Builder()
	shift, offset := b.Int(0), b.Int(0)
	if t.stages&shiftStage != 0 {
		shift = t.at.Int(unsafe.Offsetof(transferFields.IndexShift)).Clamp(b.Int(-32), b.Int(32))
		offset = t.at.Int(unsafe.Offsetof(transferFields.IndexOffset))
	}
	if f.Encoding == Float {
		return f.Decode(in).MulAdd(powerOfTwo(shift), b.Float(0.5)).Floor().TruncToInt().Add(offset)
	}
	left := shift.Max(b.Int(0))
	return f.Raw(in).ShlBy(left).ShrBy(left.Sub(shift)).Add(offset)
}

// indexedColor returns the colour that a colour index stands for.
func (t transferCode) indexedColor(index ir.Int) (v ir.Vec4) {
	for c := range v {
		v[c] = t.pixelMap(IndexToRed + c).indexed(index)
	}
	return v
}

func (t transferCode) stencil(index ir.Int) ir.Int {
	if t.stages&mapStencilStage == 0 {
		return index
	}
	return t.pixelMap(StencilToStencil).indexed(index).RoundToInt()
}

type mapCode struct {
	at   ir.Scalar
	size ir.Int
}

func (t transferCode) pixelMap(i int) mapCode {
	at := element[Map](t.at, unsafe.Offsetof(transferFields.Maps), i)
	return mapCode{at, at.Int(unsafe.Offsetof(Map{}.Size))}
}

func (m mapCode) value(entry ir.Int) ir.Float {
	return m.at.Gather(entry.Times(4), unsafe.Offsetof(Map{}.Values)).AsFloat()
}

func (m mapCode) indexed(index ir.Int) ir.Float { return m.value(index.And(m.size.Plus(-1))) }
