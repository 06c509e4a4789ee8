package preprocess

import (
	"strings"
	"unicode/utf8"

	"glint/core/glsl/source"
)

// A scanner splits text into tokens (GLSL 1.20, 3.1 to 3.5).
type scanner struct {
	text    string // what is left
	pos     source.Pos
	spliced bool  // splice has run
	splices []int // where splice has joined lines, as the lengths of the text that is left there
}

const byteOrderMark = "\ufeff"

// blanks are white space, and two marks that programs and editors leave at the end of a file.
const blanks = " \t\v\f\x00\x1a"

const singleSymbols = ".+-/*%<>[](){}^|&~=!:;,?#"

var longSymbols = []string{
	"<<=", ">>=", "<<", ">>", "++", "--", "<=", ">=", "==", "!=", "&&", "||", "^^",
	"+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##",
}

func (s *scanner) advance(n int) {
	s.text = s.text[n:]
	s.pos.Column += int32(n)
}

// lineEnd returns the length of the line end that text starts with, or 0.
func lineEnd(text string) int {
	switch {
	case strings.HasPrefix(text, "\r\n"), strings.HasPrefix(text, "\n\r"):
		return 2
	case strings.HasPrefix(text, "\n"), strings.HasPrefix(text, "\r"):
		return 1
	}
	return 0
}

// skipLineEnd moves past a line end, if one is next.
func (s *scanner) skipLineEnd() bool {
	n := lineEnd(s.text)
	if n > 0 {
		s.text, s.pos.Line, s.pos.Column = s.text[n:], s.pos.Line+1, 1
	}
	return n > 0
}

// splice removes from the rest of the text each backslash that ends a line, with that end (GLSL ES 3.00, 3.2).
func (s *scanner) splice() {
	var joined strings.Builder
	for rest, found := s.text, true; found; {
		var before string
		before, rest, found = strings.Cut(rest, `\`)
		joined.WriteString(before)
		if n := lineEnd(rest); n > 0 {
			rest, s.splices = rest[n:], append(s.splices, joined.Len())
		} else if found {
			joined.WriteByte('\\')
		}
	}
	s.text, s.spliced = joined.String(), true
	for i, offset := range s.splices {
		s.splices[i] = len(s.text) - offset
	}
}

// next returns the line's next token. At the end of the line it moves past that, and returns an End.
func (s *scanner) next() Token {
	before := len(s.text)
	s.skipSpace()
	for len(s.splices) > 0 && s.splices[0] >= len(s.text) {
		s.pos.Line, s.pos.Column = s.pos.Line+1, 1+int32(s.splices[0]-len(s.text))
		s.splices = s.splices[1:]
	}
	t := Token{Pos: s.pos, spaced: len(s.text) != before}
	if s.text == "" || s.skipLineEnd() {
		return t
	}
	var n int
	t.Kind, n = measure(s.text)
	t.Text = s.text[:n]
	s.advance(n)
	return t
}

// skipSpace moves past blanks and comments. A shader's strings are often whole files, so a byte-order
// mark may come anywhere.
func (s *scanner) skipSpace() {
	for s.text != "" {
		switch {
		case strings.IndexByte(blanks, s.text[0]) >= 0:
			s.advance(1)
		case strings.HasPrefix(s.text, byteOrderMark):
			s.text = s.text[len(byteOrderMark):]
		case s.text[0] == '\\' && !s.spliced && lineEnd(s.text[1:]) > 0:
			s.advance(1)
			s.skipLineEnd()
		case strings.HasPrefix(s.text, "//"):
			s.skipLineComment()
		case strings.HasPrefix(s.text, "/*"):
			s.skipBlockComment()
		default:
			return
		}
	}
}

func (s *scanner) skipLineComment() {
	for s.text != "" && lineEnd(s.text) == 0 {
		s.advance(1)
	}
}

func (s *scanner) skipBlockComment() {
	start := s.pos
	s.advance(2)
	for !strings.HasPrefix(s.text, "*/") {
		if s.text == "" {
			source.Fail(start, "unterminated comment")
		}
		if !s.skipLineEnd() {
			s.advance(1)
		}
	}
	s.advance(2)
}

// measure returns the kind and the length of the token that text starts with.
func measure(text string) (Kind, int) {
	n := 1
	switch c := text[0]; {
	case isLetter(c):
		for n < len(text) && (isLetter(text[n]) || isDigit(text[n])) {
			n++
		}
		return Word, n
	case isDigit(c), c == '.' && len(text) > 1 && isDigit(text[1]):
		return Number, measureNumber(text)
	case strings.IndexByte(singleSymbols, c) >= 0:
		for _, symbol := range longSymbols {
			if symbol[0] == c && strings.HasPrefix(text, symbol) {
				return Symbol, len(symbol)
			}
		}
		return Symbol, 1
	}
	_, n = utf8.DecodeRuneInString(text)
	return Invalid, n
}

func measureNumber(text string) int {
	hexadecimal := len(text) > 1 && (text[1] == 'x' || text[1] == 'X')
	for n := 1; n < len(text); n++ {
		c, exponent := text[n], !hexadecimal && (text[n-1] == 'e' || text[n-1] == 'E')
		if !isLetter(c) && !isDigit(c) && c != '.' && !(exponent && (c == '+' || c == '-')) {
			return n
		}
	}
	return len(text)
}

func isLetter(c byte) bool { return c == '_' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
