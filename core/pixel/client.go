package pixel

import (
	"errors"
	"slices"

	"glint/core/api"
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
	Integers // colours whose components are integers, which no transfer operation changes (GL 3.3, 3.7.6)
)

// In returns the group that pixels of a layout are in. An image's colours may be Integers.
func (g Group) In(l *Layout) Group {
	if g == Colors && l.IsInteger() {
		return Integers
	}
	return g
}

// isColor reports whether the pipeline gives colours for the group.
func (g Group) isColor() bool { return g&(Colors|ColorIndices) != 0 }

// clientFormats is GL 2.1, table 3.6, and what extensions add.
var clientFormats = map[enum.Enum]struct {
	order string
	group Group
}{
	enum.COLOR_INDEX:     {"R", ColorIndices},
	enum.STENCIL_INDEX:   {"S", Stencils},
	enum.DEPTH_COMPONENT: {"D", Depths},
	enum.RED:             {"R", Colors},
	enum.GREEN:           {"G", Colors},
	enum.BLUE:            {"B", Colors},
	enum.ALPHA:           {"A", Colors},
	enum.RGB:             {"RGB", Colors},
	enum.RGBA:            {"RGBA", Colors},
	enum.BGR:             {"BGR", Colors},
	enum.BGRA:            {"BGRA", Colors},
	enum.LUMINANCE:       {"L", Colors},
	enum.LUMINANCE_ALPHA: {"LA", Colors},
	enum.ABGR_EXT:        {"ABGR", Colors},
	enum.RG:              {"RG", Colors},
	enum.DEPTH_STENCIL:   {"DS", Depths | Stencils},
	enum.SRGB:            {"RGB", Colors},
	enum.SRGB_ALPHA:      {"RGBA", Colors},

	enum.RED_INTEGER:                 {"R", Integers},
	enum.GREEN_INTEGER:               {"G", Integers},
	enum.BLUE_INTEGER:                {"B", Integers},
	enum.ALPHA_INTEGER:               {"A", Integers},
	enum.RG_INTEGER:                  {"RG", Integers},
	enum.RGB_INTEGER:                 {"RGB", Integers},
	enum.RGBA_INTEGER:                {"RGBA", Integers},
	enum.BGR_INTEGER:                 {"BGR", Integers},
	enum.BGRA_INTEGER:                {"BGRA", Integers},
	enum.LUMINANCE_INTEGER_EXT:       {"L", Integers},
	enum.LUMINANCE_ALPHA_INTEGER_EXT: {"LA", Integers},
}

// A clientType is a row of GL 2.1, tables 3.5 and 3.8.
type clientType struct {
	size     int // of a datum, in bytes
	encoding Encoding
	formats  names // that a packed type goes with
	bits     []int // of a packed type's fields, from the first component on
	reversed bool  // the first component is the least significant
}

var (
	threeFields = names{enum.RGB, enum.RGB_INTEGER}
	fourFields  = names{enum.RGBA, enum.BGRA, enum.ABGR_EXT, enum.RGBA_INTEGER, enum.BGRA_INTEGER}
	twoFields   = names{enum.DEPTH_STENCIL}
)

var clientTypes = map[enum.Enum]clientType{
	enum.BITMAP:         {size: 1, encoding: Unorm},
	enum.UNSIGNED_BYTE:  {size: 1, encoding: Unorm},
	enum.BYTE:           {size: 1, encoding: Signed},
	enum.UNSIGNED_SHORT: {size: 2, encoding: Unorm},
	enum.SHORT:          {size: 2, encoding: Signed},
	enum.UNSIGNED_INT:   {size: 4, encoding: Unorm},
	enum.INT:            {size: 4, encoding: Signed},
	enum.FLOAT:          {size: 4, encoding: Float},
	enum.HALF_FLOAT:     {size: 2, encoding: Float},
	enum.HALF_FLOAT_OES: {size: 2, encoding: Float},

	enum.UNSIGNED_BYTE_3_3_2:         {1, Unorm, threeFields, []int{3, 3, 2}, false},
	enum.UNSIGNED_BYTE_2_3_3_REV:     {1, Unorm, threeFields, []int{3, 3, 2}, true},
	enum.UNSIGNED_SHORT_5_6_5:        {2, Unorm, threeFields, []int{5, 6, 5}, false},
	enum.UNSIGNED_SHORT_5_6_5_REV:    {2, Unorm, threeFields, []int{5, 6, 5}, true},
	enum.UNSIGNED_SHORT_4_4_4_4:      {2, Unorm, fourFields, []int{4, 4, 4, 4}, false},
	enum.UNSIGNED_SHORT_4_4_4_4_REV:  {2, Unorm, fourFields, []int{4, 4, 4, 4}, true},
	enum.UNSIGNED_SHORT_5_5_5_1:      {2, Unorm, fourFields, []int{5, 5, 5, 1}, false},
	enum.UNSIGNED_SHORT_1_5_5_5_REV:  {2, Unorm, fourFields, []int{5, 5, 5, 1}, true},
	enum.UNSIGNED_INT_8_8_8_8:        {4, Unorm, fourFields, []int{8, 8, 8, 8}, false},
	enum.UNSIGNED_INT_8_8_8_8_REV:    {4, Unorm, fourFields, []int{8, 8, 8, 8}, true},
	enum.UNSIGNED_INT_10_10_10_2:     {4, Unorm, fourFields, []int{10, 10, 10, 2}, false},
	enum.UNSIGNED_INT_2_10_10_10_REV: {4, Unorm, fourFields, []int{10, 10, 10, 2}, true},

	enum.UNSIGNED_INT_10F_11F_11F_REV:   {4, Float, threeFields, []int{11, 11, 10}, true},
	enum.UNSIGNED_INT_5_9_9_9_REV:       {4, SharedExponent, threeFields, []int{9, 9, 9}, true},
	enum.UNSIGNED_INT_24_8:              {4, Unorm, twoFields, []int{24, 8}, false},
	enum.FLOAT_32_UNSIGNED_INT_24_8_REV: {8, Float, twoFields, []int{32, 8}, true},
}

// pureEncodings gives the encoding that each type of integer has in a format whose name ends in _INTEGER.
var pureEncodings = map[Encoding]Encoding{Unorm: PureUint, Signed: PureInt}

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

// clientExceptions holds the formats and types of OpenGL that are not available just where the registry has their names.
func clientExceptions() map[enum.Enum]api.Availability {
	exceptions := map[enum.Enum]api.Availability{
		enum.ALPHA:      api.NotInCore,
		enum.SRGB:       api.ESOnly,
		enum.SRGB_ALPHA: api.ESOnly,

		enum.RG_INTEGER:                  {Extensions: api.AnyOf{api.EXT_texture_integer}}, // ARB_texture_rg has it only together with that.
		enum.LUMINANCE_INTEGER_EXT:       api.NotInCore,
		enum.LUMINANCE_ALPHA_INTEGER_EXT: api.NotInCore,
	}

	// GL 1.2 added these to the extension's types. Naming the extension keeps them out of GL 1.1, as those are.
	for _, name := range (names{enum.UNSIGNED_BYTE_2_3_3_REV, enum.UNSIGNED_SHORT_5_6_5, enum.UNSIGNED_SHORT_5_6_5_REV,
		enum.UNSIGNED_SHORT_4_4_4_4_REV, enum.UNSIGNED_SHORT_1_5_5_5_REV, enum.UNSIGNED_INT_8_8_8_8_REV, enum.UNSIGNED_INT_2_10_10_10_REV}) {
		exceptions[name] = api.Availability{Extensions: api.AnyOf{api.EXT_packed_pixels}}
	}
	return exceptions
}

type packingKey struct {
	profile     *api.Profile
	format, typ enum.Enum
}

type packingResult struct {
	packing *Packing
	err     error
}

var packings jit.Cache[packingKey, packingResult]

// LookupPacking returns the packing of a format and a type, if a profile has it.
func LookupPacking(profile *api.Profile, format, typ enum.Enum) (*Packing, error) {
	found := packings.Get(packingKey{profile, format, typ}, func(packingKey) packingResult {
		p, err := newPacking(profile, format, typ)
		return packingResult{p, err}
	})
	return found.packing, found.err
}

// hasClientConstants reports whether a profile has a client format, and whether it has a type.
func hasClientConstants(profile *api.Profile, format, typ enum.Enum) (hasFormat, hasType bool) {
	if es := ESFormatsOf(profile); es != nil {
		return es.clientFormats[format], esTypes.Has(profile, typ)
	}
	exceptions := clientExceptions()
	return profile.HasConstant(format, exceptions[format]), profile.HasConstant(typ, exceptions[typ])
}

func newPacking(profile *api.Profile, format, typ enum.Enum) (*Packing, error) {
	hasFormat, hasType := hasClientConstants(profile, format, typ)
	f, known := clientFormats[format]
	if !known || !hasFormat {
		return nil, ErrFormat
	}
	t, known := clientTypes[typ]
	bitmap, packed, es := typ == enum.BITMAP, t.bits != nil, profile.Has(api.FormatCombinations)
	unsuited := bitmap && f.group != ColorIndices && f.group != Stencils ||
		f.group == Integers && t.encoding == Float && !packed ||
		format == enum.DEPTH_STENCIL && !slices.Contains(t.formats, format)
	switch {
	case !known || !hasType || unsuited && !es:
		return nil, ErrType
	case unsuited, packed && !slices.Contains(t.formats, format), f.group == Integers && pureEncodings[t.encoding] == Absent:
		return nil, ErrMismatch
	}
	if f.group == Integers {
		t.encoding = pureEncodings[t.encoding]
	} else if es && t.encoding == Signed { // ES 3.0, 2.1.6
		t.encoding = Snorm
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
