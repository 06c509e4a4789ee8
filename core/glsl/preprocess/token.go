package preprocess

import (
	"strconv"
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/source"
)

// A Kind is a class of tokens.
type Kind uint8

// The kinds.
const (
	End     Kind = iota
	Word         // an identifier or a keyword
	Number       // anything that starts like a number, valid or not
	Symbol       // an operator or a punctuation mark
	Pragma       // a #pragma that may only stand outside functions
	Invalid      // a character that is not in the language
)

// A Token is a word, number or symbol. One that comes from a macro has the position of the macro's use.
type Token struct {
	Text string
	Pos  source.Pos
	Kind Kind

	spaced bool // white space comes before it
	final  bool // it names a macro that was being expanded, so it is never expanded itself
}

// String describes the token for a message.
func (t Token) String() string {
	switch t.Kind {
	case End:
		return "the end of the text"
	case Invalid:
		return "the character " + strconv.QuoteToASCII(t.Text)
	}
	return "`" + t.Text + "'"
}

// Integer returns the value of a decimal, octal or hexadecimal constant (GLSL 1.20, 4.1.3).
func (t Token) Integer() (uint64, error) {
	digits, base := t.Text, 10
	if strings.HasPrefix(digits, "0x") || strings.HasPrefix(digits, "0X") {
		digits, base = digits[2:], 16
	} else if strings.HasPrefix(digits, "0") {
		base = 8
	}
	return strconv.ParseUint(digits, base, 64)
}

// CutUnsignedSuffix returns a number without its suffix u, and whether it has one in the dialect (GLSL 1.30, 4.1.3).
func (t Token) CutUnsignedSuffix(d *dialect.Dialect) (digits Token, unsigned bool) {
	unsigned = d.Has(dialect.UnsignedIntegers) && (strings.HasSuffix(t.Text, "u") || strings.HasSuffix(t.Text, "U"))
	if unsigned {
		t.Text = t.Text[:len(t.Text)-1]
	}
	return t, unsigned
}

// BinaryPrecedence ranks the binary operators of the language and of #if (GLSL 1.20, 5.1). Higher binds
// more tightly.
var BinaryPrecedence = map[string]int{
	"||": 1, "^^": 2, "&&": 3, "|": 4, "^": 5, "&": 6,
	"==": 7, "!=": 7, "<": 8, ">": 8, "<=": 8, ">=": 8, "<<": 9, ">>": 9,
	"+": 10, "-": 10, "*": 11, "/": 11, "%": 11,
}

// spell returns tokens as text, with one space wherever there was any.
func spell(tokens []Token) string {
	var s strings.Builder
	for i, t := range tokens {
		if t.spaced && i > 0 {
			s.WriteByte(' ')
		}
		s.WriteString(t.Text)
	}
	return s.String()
}
