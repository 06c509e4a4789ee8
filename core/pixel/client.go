package pixel

import (
	"errors"
	"slices"

	"glint/core/enum"
	"glint/core/jit"
)

// A Group is the kind of value that a pixel holds (GL 2.1, 3.6.5). Depths and Stencils combine.
type Group uint8

// The groups.
const (
	Colors Group = 1 << iota
	ColorIndices
	Depths
	Stencils
)

// isColor reports whether the pipeline gives colours for the group.
func (g Group) isColor() bool { return g&(Colors|ColorIndices) != 0 }

// clientFormats is GL 2.1, table 3.6, and what extensions add.
var clientFormats = map[enum.Enum]struct {
	order string
	group Group
	since uint8
}{
	enum.COLOR_INDEX:     {"R", ColorIndices, 11},
	enum.STENCIL_INDEX:   {"S", Stencils, 11},
	enum.DEPTH_COMPONENT: {"D", Depths, 11},
	enum.RED:             {"R", Colors, 11},
	enum.GREEN:           {"G", Colors, 11},
	enum.BLUE:            {"B", Colors, 11},
	enum.ALPHA:           {"A", Colors, 11},
	enum.RGB:             {"RGB", Colors, 11},
	enum.RGBA:            {"RGBA", Colors, 11},
	enum.BGR:             {"BGR", Colors, 11},
	enum.BGRA:            {"BGRA", Colors, 11},
	enum.LUMINANCE:       {"L", Colors, 11},
	enum.LUMINANCE_ALPHA: {"LA", Colors, 11},
	enum.ABGR_EXT:        {"ABGR", Colors, 12},
	enum.RG:              {"RG", Colors, 21},
	enum.DEPTH_STENCIL:   {"DS", Depths | Stencils, 21},
}

// A clientType is a row of GL 2.1, tables 3.5 and 3.8.
type clientType struct {
	size     int // of a datum, in bytes
	encoding Encoding
	since    uint8
	formats  names // that a packed type goes with
	bits     []int // of a packed type's fields, from the first component on
	reversed bool  // the first component is the least significant
}

var (
	threeFields = names{enum.RGB}
	fourFields  = names{enum.RGBA, enum.BGRA, enum.ABGR_EXT}
	twoFields   = names{enum.DEPTH_STENCIL}
)

var clientTypes = map[enum.Enum]clientType{
	enum.BITMAP:         {size: 1, encoding: Unorm, since: 11},
	enum.UNSIGNED_BYTE:  {size: 1, encoding: Unorm, since: 11},
	enum.BYTE:           {size: 1, encoding: Signed, since: 11},
	enum.UNSIGNED_SHORT: {size: 2, encoding: Unorm, since: 11},
	enum.SHORT:          {size: 2, encoding: Signed, since: 11},
	enum.UNSIGNED_INT:   {size: 4, encoding: Unorm, since: 11},
	enum.INT:            {size: 4, encoding: Signed, since: 11},
	enum.FLOAT:          {size: 4, encoding: Float, since: 11},
	enum.HALF_FLOAT:     {size: 2, encoding: Float, since: 21},

	enum.UNSIGNED_BYTE_3_3_2:         {1, Unorm, 12, threeFields, []int{3, 3, 2}, false},
	enum.UNSIGNED_BYTE_2_3_3_REV:     {1, Unorm, 12, threeFields, []int{3, 3, 2}, true},
	enum.UNSIGNED_SHORT_5_6_5:        {2, Unorm, 12, threeFields, []int{5, 6, 5}, false},
	enum.UNSIGNED_SHORT_5_6_5_REV:    {2, Unorm, 12, threeFields, []int{5, 6, 5}, true},
	enum.UNSIGNED_SHORT_4_4_4_4:      {2, Unorm, 12, fourFields, []int{4, 4, 4, 4}, false},
	enum.UNSIGNED_SHORT_4_4_4_4_REV:  {2, Unorm, 12, fourFields, []int{4, 4, 4, 4}, true},
	enum.UNSIGNED_SHORT_5_5_5_1:      {2, Unorm, 12, fourFields, []int{5, 5, 5, 1}, false},
	enum.UNSIGNED_SHORT_1_5_5_5_REV:  {2, Unorm, 12, fourFields, []int{5, 5, 5, 1}, true},
	enum.UNSIGNED_INT_8_8_8_8:        {4, Unorm, 12, fourFields, []int{8, 8, 8, 8}, false},
	enum.UNSIGNED_INT_8_8_8_8_REV:    {4, Unorm, 12, fourFields, []int{8, 8, 8, 8}, true},
	enum.UNSIGNED_INT_10_10_10_2:     {4, Unorm, 12, fourFields, []int{10, 10, 10, 2}, false},
	enum.UNSIGNED_INT_2_10_10_10_REV: {4, Unorm, 12, fourFields, []int{10, 10, 10, 2}, true},

	enum.UNSIGNED_INT_10F_11F_11F_REV:   {4, Float, 21, threeFields, []int{11, 11, 10}, true},
	enum.UNSIGNED_INT_5_9_9_9_REV:       {4, SharedExponent, 21, threeFields, []int{9, 9, 9}, true},
	enum.UNSIGNED_INT_24_8:              {4, Unorm, 21, twoFields, []int{24, 8}, false},
	enum.FLOAT_32_UNSIGNED_INT_24_8_REV: {8, Float, 21, twoFields, []int{32, 8}, true},
}

// A Packing is how a format and a type together put pixels in client memory.
type Packing struct {
	Layout Layout // for a bitmap, that of a byte that holds one bit
	Group  Group
	Datum  int // the size in bytes of the type's GL data type
	Bitmap bool
}

// The ways in which a format and a type can be wrong.
var (
	ErrFormat   = errors.New("the format is not accepted")
	ErrType     = errors.New("the type is not accepted with this format")
	ErrMismatch = errors.New("the packed type's fields do not match the format")
)

type packingKey struct{ format, typ, version enum.Enum }

type packingResult struct {
	packing *Packing
	err     error
}

var packings jit.Cache[packingKey, packingResult]

// LookupPacking returns the packing of a format and a type, if a version (times ten) has it.
func LookupPacking(format, typ enum.Enum, version uint8) (*Packing, error) {
	found := packings.Get(packingKey{format, typ, enum.Enum(version)}, func(packingKey) packingResult {
		p, err := newPacking(format, typ, version)
		return packingResult{p, err}
	})
	return found.packing, found.err
}

func newPacking(format, typ enum.Enum, version uint8) (*Packing, error) {
	f, known := clientFormats[format]
	if !known || f.since > version {
		return nil, ErrFormat
	}
	t, known := clientTypes[typ]
	bitmap, packed := typ == enum.BITMAP, t.bits != nil
	switch {
	case !known || t.since > version,
		bitmap && f.group != ColorIndices && f.group != Stencils,
		format == enum.DEPTH_STENCIL && !slices.Contains(t.formats, format):
		return nil, ErrType
	case packed && !slices.Contains(t.formats, format):
		return nil, ErrMismatch
	}
	p := &Packing{Group: f.group, Datum: min(t.size, 4), Bitmap: bitmap}
	if packed {
		p.Layout = t.packedLayout(f.order)
	} else {
		p.Layout = Components(f.order, 8*t.size, t.encoding)
	}
	if f.group == Stencils { // where the type says whether an index is signed, or a float
		p.Layout.Fields[Stencil].Encoding = t.encoding
	}
	return p, nil
}

func (t clientType) packedLayout(order string) Layout {
	components, bits := []byte(order), slices.Clone(t.bits)
	if !t.reversed {
		slices.Reverse(components)
		slices.Reverse(bits)
	}
	l := Packed(string(components), t.encoding, bits...)
	l.Size = uint8(t.size)
	return l
}
