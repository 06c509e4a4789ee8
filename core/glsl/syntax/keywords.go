package syntax

import (
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/types"
)

// A keyword is a word that a shader may not declare (GLSL 1.20, 3.6). The names of types are keywords too.
type keyword struct {
	needs    dialect.Feature // in a dialect without this, the word is an identifier
	reserved bool            // it has no use
	unless   dialect.Feature // if set, a reserved word has a use in a dialect with this
}

var keywords = map[string]keyword{}

// reservedByES gives the features of GLSL ES that reserve a word, whatever it is in keywords.
var reservedByES = map[string]dialect.Feature{"flat": dialect.ReservedByES100, "superp": dialect.Embedded}

func init() {
	for words, k := range map[string]keyword{
		`attribute const uniform varying break continue do for while if else in out inout true false
		discard return struct`: {},
		`packed`:    {needs: dialect.ReservedPacked, reserved: true},
		`row_major`: {needs: dialect.ReservedRowMajor, reserved: true},
		`centroid`:  {needs: dialect.CentroidQualifier},
		`invariant`: {needs: dialect.InvariantQualifier},
		`asm class union enum typedef template this goto inline noinline volatile
		public static extern external interface long short double half fixed unsigned input output
		hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 sampler3DRect sizeof cast namespace
		using`: {reserved: true},
		`lowp mediump highp precision`: {needs: dialect.ReservedPrecisionWords, reserved: true, unless: dialect.PrecisionQualifiers},
		`switch default`:               {reserved: true, unless: dialect.SwitchStatements},
		`smooth`:                       {needs: dialect.SmoothQualifier},
		`flat noperspective`:           {needs: dialect.InterpolationQualifiers},
		`layout`:                       {needs: dialect.LayoutQualifiers},
		`case`:                         {needs: dialect.SwitchStatements},
		`common partition active superp filter
		image1D image2D image3D imageCube image1DArray image2DArray imageBuffer
		iimage1D iimage2D iimage3D iimageCube iimage1DArray iimage2DArray iimageBuffer
		uimage1D uimage2D uimage3D uimageCube uimage1DArray uimage2DArray uimageBuffer
		image1DShadow image2DShadow image1DArrayShadow image2DArrayShadow`: {needs: dialect.ReservedImageWords, reserved: true},
	} {
		for word := range strings.FieldsSeq(words) {
			keywords[word] = k
		}
	}
	for word := range strings.FieldsSeq(`attribute varying coherent restrict readonly writeonly resource atomic_uint
		noperspective patch sample subroutine sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray usampler1D
		usampler1DArray isampler2DRect usampler2DRect sampler2DMS isampler2DMS usampler2DMS sampler2DMSArray
		isampler2DMSArray usampler2DMSArray`) {
		reservedByES[word] = dialect.ReservedByES300
	}
}

// joinUnsignedInt makes one token of the two words of EXT_gpu_shader4's name for uint.
func joinUnsignedInt(tokens []preprocess.Token) (joined []preprocess.Token) {
	for _, t := range tokens {
		if last := len(joined) - 1; t.Text == "int" && last >= 0 && joined[last].Text == "unsigned" {
			joined[last].Text = types.UnsignedInt
		} else {
			joined = append(joined, t)
		}
	}
	return joined
}

// keyword returns what a token means, if it is a keyword in this dialect other than a type's.
func (p *parser) keyword(t preprocess.Token) (k keyword, ok bool) {
	if f, found := reservedByES[t.Text]; found && p.dialect.Has(f) {
		return keyword{reserved: true}, true
	}
	k, ok = keywords[t.Text]
	if k.unless != dialect.Core && p.dialect.Has(k.unless) {
		k.reserved = false
	}
	return k, ok && p.dialect.Has(k.needs)
}

// isKeyword reports whether a token is a keyword that has a use in this dialect, other than a type's.
func (p *parser) isKeyword(t preprocess.Token) bool {
	k, ok := p.keyword(t)
	return ok && !k.reserved
}

// isTypeKeyword reports whether a token names a built-in type.
func (p *parser) isTypeKeyword(t preprocess.Token) bool { return types.Named(t.Text, p.dialect) != nil }

// isName reports whether a token is an identifier or names a built-in type.
func (p *parser) isName(t preprocess.Token) bool {
	_, isKeyword := p.keyword(t)
	return t.Kind == preprocess.Word && !isKeyword
}
