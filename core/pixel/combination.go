package pixel

import (
	"cmp"
	"slices"

	"glint/core/api"
	"glint/core/enum"
)

// A combination is the three arguments with which a command describes a texture's image.
type combination struct{ internal, format, typ enum.Enum }

// ESFormats is the tables of format_es.go as one profile of OpenGL ES has them.
type ESFormats struct {
	profile       *api.Profile
	rows          map[enum.Enum]esRow
	internal      map[enum.Enum]*Format   // that a texture command accepts, other than the compressed ones
	effective     map[combination]*Format // that an image gets
	clientFormats map[enum.Enum]bool
}

var esFormats api.PerProfile[ESFormats]

// ESFormatsOf returns the format rules of a profile, or nil if it is not one with api.FormatCombinations.
func ESFormatsOf(p *api.Profile) *ESFormats {
	if !p.Has(api.FormatCombinations) {
		return nil
	}
	return esFormats.Get(p, newESFormats)
}

func newESFormats(p *api.Profile) ESFormats {
	e := ESFormats{p, map[enum.Enum]esRow{}, map[enum.Enum]*Format{}, map[combination]*Format{}, map[enum.Enum]bool{}}
	for _, row := range slices.Concat(esTable, esIntegerRows()) {
		e.rows[row.name] = row
		if p.HasCommand(row.texture) {
			e.accept(row.name, row.format, row.types, LookupFormat(row.name))
		}
	}
	for _, unsized := range esUnsized {
		if !p.HasCommand(unsized.where) {
			continue
		}
		for _, name := range unsized.effective {
			f, types := *LookupFormat(name), e.rows[name].types[:1]
			if types[0] == enum.HALF_FLOAT {
				types = halfTypes[:2]
			}
			f.Sized, f.Unsized = false, unsized.name
			e.accept(unsized.name, unsized.name, types, &f)
		}
	}
	return e
}

// accept makes an internal format with some client pixels give an image a format.
func (e *ESFormats) accept(internal, format enum.Enum, types names, f *Format) {
	e.internal[internal], e.clientFormats[format] = cmp.Or(e.internal[internal], f), true
	for _, typ := range types {
		e.effective[combination{internal, format, typ}] = f
	}
}

// Effective returns the format of an image that is defined with three arguments, or nil if they do not go together.
func (e *ESFormats) Effective(internal, format, typ enum.Enum) *Format {
	c := combination{internal, format, typ}
	if f := e.effective[c]; f != nil {
		return f
	}
	if f := FormatIn(e.profile, internal); f != nil && f.Codec != nil {
		if slices.Contains([]*Codec{dxt1, dxt1Alpha, dxt3, dxt5}, f.Codec) || slices.Contains(esCompressible, c) {
			return f
		}
	}
	return nil
}

// Takes reports whether pixels of a client format and a type may replace texels of an image.
func (e *ESFormats) Takes(image *Format, format, typ enum.Enum) bool {
	if e.Effective(image.Name, format, typ) != nil {
		return true
	}
	if image.Name == enum.SRGB8_ALPHA8 { // EXT_sRGB gives its sized format the unsized one's pixels.
		return e.Effective(enum.SRGB_ALPHA, format, typ) != nil
	}
	return e.Effective(image.Unsized, format, typ) != nil
}

// IsRenderable reports whether an image of a format can be drawn to (ES 3.0, 4.4.4). EXT_color_buffer_float speaks
// only of the sized formats.
func (e *ESFormats) IsRenderable(f *Format) bool {
	row, known := e.rows[f.Name]
	switch {
	case !known: // It is compressed, holds only stencil indices, or was defined by another API.
		return f.Base == enum.STENCIL_INDEX || f.Name == enum.RGB || f.Name == enum.RGBA
	case f.Unsized != 0 && row.types[0] == enum.FLOAT:
		return false
	}
	return e.profile.HasCommand(row.renderable)
}

// ClientPixels returns the client format and type that hold a format's pixels without loss, or zeros.
func (e *ESFormats) ClientPixels(f *Format) (format, typ enum.Enum) {
	row := e.rows[f.Name]
	for _, typ := range row.types {
		if esTypes.Has(e.profile, typ) {
			return row.format, typ
		}
	}
	return 0, 0
}

// nominalBits holds the sizes of the components of those formats of OpenGL ES that are stored with more bits.
var nominalBits = map[enum.Enum][4]uint8{
	enum.RGB565: {5, 6, 5}, enum.RGBA4: {4, 4, 4, 4}, enum.RGB5_A1: {5, 5, 5, 1}, enum.LUMINANCE4_ALPHA4: {4, 4, 4, 4},
}

// NominalBits returns the size that the format's name gives a component of a colour, or 0 if it has no such component.
func (f *Format) NominalBits(component int) uint8 {
	if bits, ok := nominalBits[f.Name]; ok {
		return bits[component]
	}
	if !f.Layout.Stores(component) {
		return 0
	}
	return f.Layout.Fields[component].Bits
}
