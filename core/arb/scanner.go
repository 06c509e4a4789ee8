package arb

import (
	"fmt"
	"strconv"
	"strings"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	wordToken
	numberToken
	markToken
)

type token struct {
	kind     tokenKind
	text     string
	position int
}

func (t token) String() string {
	if t.kind == endToken {
		return "the end of the program"
	}
	return fmt.Sprintf("%.40q", t.text)
}

// A scanner splits a program into tokens (2.14.2). Copying it saves its position.
// Its methods, and the parser's, fail by panicking with an *Error.
type scanner struct {
	source string
	token  token // the next one
}

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c == '$' }

// at returns a byte of the source, or 0 past its end.
func (s *scanner) at(i int) byte {
	if i < len(s.source) {
		return s.source[i]
	}
	return 0
}

// skip returns the position of the first byte from i on that is not of some class.
func (s *scanner) skip(i int, class func(byte) bool) int {
	for i < len(s.source) && class(s.source[i]) {
		i++
	}
	return i
}

// skipBlanks returns the position of the first byte from i on that is no white space or comment.
func (s *scanner) skipBlanks(i int) int {
	for {
		i = s.skip(i, func(c byte) bool { return strings.IndexByte(" \t\r\n", c) >= 0 })
		if s.at(i) != '#' {
			return i
		}
		i = s.skip(i, func(c byte) bool { return c != '\n' && c != '\r' })
	}
}

// scanFrom makes the first token at or after a position the next one.
func (s *scanner) scanFrom(start int) {
	start = s.skipBlanks(start)
	kind, end := markToken, start+1
	switch c, next := s.at(start), s.at(start+1); {
	case start == len(s.source):
		kind, end = endToken, start
	case isLetter(c) || isDigit(c) && next == 'D': // the texture targets 1D, 2D and 3D
		kind, end = wordToken, s.skip(start, func(c byte) bool { return isLetter(c) || isDigit(c) })
	case isDigit(c) || c == '.' && isDigit(next):
		kind, end = numberToken, s.numberEnd(start)
	case c == '.' && next == '.':
		end++
	}
	s.token = token{kind, s.source[start:end], start}
}

func (s *scanner) numberEnd(i int) int {
	i = s.skip(i, isDigit)
	// A point is not the number's if it starts a range, as in 0..3, or a swizzle, as in 1.x.
	if next := s.at(i + 1); s.at(i) == '.' && next != '.' && (!isLetter(next) || next|0x20 == 'e') {
		i = s.skip(i+1, isDigit)
	}
	if s.at(i)|0x20 == 'e' {
		digits := i + 1
		if s.at(digits) == '+' || s.at(digits) == '-' {
			digits++
		}
		if isDigit(s.at(digits)) {
			return s.skip(digits, isDigit)
		}
	}
	return i
}

// take consumes the next token.
func (s *scanner) take() token {
	t := s.token
	s.scanFrom(t.position + len(t.text))
	return t
}

// accept consumes the next token if it is the given one.
func (s *scanner) accept(text string) bool {
	if s.token.text != text {
		return false
	}
	s.take()
	return true
}

func (s *scanner) expect(text string) {
	if !s.accept(text) {
		s.expected(strconv.Quote(text))
	}
}

func (s *scanner) fail(at token, format string, args ...any) {
	panic(newError(s.source, at.position, fmt.Sprintf(format, args...)))
}

func (s *scanner) expected(what string) { s.fail(s.token, "expected %s, but found %v", what, s.token) }

// word consumes a name or keyword.
func (s *scanner) word(what string) token {
	if s.token.kind != wordToken {
		s.expected(what)
	}
	return s.take()
}

// integer consumes an integer that must be below a limit.
func (s *scanner) integer(limit int) int {
	n, err := strconv.Atoi(s.token.text)
	if s.token.kind != numberToken || err != nil || n >= limit {
		s.expected(fmt.Sprintf("an integer below %d", limit))
	}
	s.take()
	return n
}

// sign consumes an optional sign, and reports whether it is a minus.
func (s *scanner) sign() (negative bool) { return !s.accept("+") && s.accept("-") }

// number consumes a number with an optional sign.
func (s *scanner) number() float32 {
	negative := s.sign()
	if s.token.kind != numberToken {
		s.expected("a number")
	}
	x, _ := strconv.ParseFloat(s.take().text, 32) // the only error is overflow, which gives infinity
	if negative {
		x = -x
	}
	return float32(x)
}
