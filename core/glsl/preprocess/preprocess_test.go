package preprocess

import (
	"fmt"
	"strings"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/glsl/source"
)

// preprocessed returns the tokens of a text, each in a format that is given its text and its position, and the log.
func preprocessed(text, format string) (string, string) {
	var log source.Log
	var words []string
	log.Try(func() {
		tokens := Run(text, dialect.Full, &log).Tokens
		for _, t := range tokens[:len(tokens)-1] {
			words = append(words, fmt.Sprintf(format, t.Text, t.Pos))
		}
	})
	return strings.Join(words, " "), log.String()
}

var expansions = map[string]string{
	"a+++b<<=1.e-3f 0xe+1 .5.x":                                                               "a ++ + b <<= 1.e-3f 0xe + 1 .5.x",
	"a/* b\n */c // d \\\ne":                                                                  "a c e",
	"#define A B\n#define B A x\nA B":                                                         "A x B x",
	"#define F(x, y) y x\nF((1, 2),\nF(a, b)) F":                                              "b a ( 1 , 2 ) F",
	"#define F (x)\nF":                                                                        "( x )",
	"#define F() 1\n#define G(x) [x]\nF() G()":                                                "1 [ ]",
	"#define F(x) x G\n#define G(x) F(x)\nF(1)(2)":                                            "1 2 G",
	"#define F(x) \\\n x\nF(\n#if 0\na\n#else\nb\n#endif\n)":                                  "b",
	"#define A 1\n#define J(x, y) x##y y\nJ(a, A) J(, b)":                                     "aA 1 b b",
	"#define A 1\n#undef A\nA\n#define A 2\n#define A  2 \nA":                                 "A 2",
	"#if 1 + 2 * 3 == 7 && (~0 >> 1) < 0 && !U\na\n#endif":                                    "a",
	"#define D\n#if defined D && !defined(U) || 1 / 0\na\n#endif":                             "a",
	"#if 0\n#if 1\n$\n#else\n#x\n#endif\n#elif 010 == 8\na\n#elif 1 / 0\nb\n#else\nc\n#endif": "a",
	"#version 120\n__VERSION__ __LINE__\n#line 9 3\n__LINE__ __FILE__":                        "120 2 10 3",
	"#\n#pragma any thing\n#ifdef GL_ARB_texture_rectangle\n__VERSION__\n#endif":              "110",
}

func TestExpansion(t *testing.T) {
	for text, want := range expansions {
		if got, log := preprocessed(text, "%[1]s"); got != want || log != "" {
			t.Errorf("%q gives %q, want %q\n%s", text, got, want, log)
		}
	}
}

var mistakes = map[string]string{
	"a /* b":                          "0:1(3): error: unterminated comment",
	"\n#error no  good":               "0:2(2): error: #error no good",
	"#include <a>":                    "unknown directive",
	"a\n#version 110":                 "must come before",
	"#version 460 core":               "`460 core' is not supported",
	"#if 1":                           "#if without #endif",
	"#endif":                          "#endif without #if",
	"#if 0\n#else\n#elif 1\n#endif":   "#elif after #else",
	"#if 1 % 0\n#endif":               "division by zero",
	"#if 1.0\n#endif":                 "expected an integer",
	"#if 1 +\n#endif":                 "incomplete",
	"#define A 1\n#define A 2":        "already defined",
	"#define GL_A":                    "reserved",
	"#define __LINE__ 1":              "reserved",
	"#define F(x, x)":                 "two parameters",
	"#define F(x,)":                   "malformed",
	"#define F(x) #x":                 "no `#' operator",
	"#define F(x)\nF(1, 2)":           "takes 1 arguments, not 2",
	"#define F(x)\nF(1":               "no closing",
	"#define F(x) x##+\nF(a)":         "does not give one token",
	"#extension all : enable":         "cannot enable all",
	"#extension GL_NO_such : require": "error: extension `GL_NO_such' is not supported",
	"\xff\xfea\x00":                   "UTF-16",
}

func TestErrors(t *testing.T) {
	for text, want := range mistakes {
		if _, log := preprocessed(text, "%[1]s"); !strings.Contains(log, want) {
			t.Errorf("%q logs %q, want %q", text, log, want)
		}
	}
}

func TestTextAsPeopleSaveIt(t *testing.T) {
	const clean = "#version 120\n// cafe\n#define A \\\n 1\n\n/* x\n*/ A b\n#if 1\nc\n#endif\n"
	const want = "1{0 7 4} b{0 7 6} c{0 9 1}"
	for name, text := range map[string]string{
		"clean":            clean,
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"byte-order mark":  "\ufeff" + clean,
		"two files":        strings.Replace(clean, "#define", "\ufeff#define", 1),
		"UTF-8":            strings.Replace(clean, "cafe", "café \u2028 ☕", 1),
		"Latin-1":          strings.Replace(clean, "cafe", "caf\xe9 \x85", 1),
		"no final newline": strings.TrimSuffix(clean, "\n"),
		"final NUL":        clean + "\x00",
	} {
		if got, log := preprocessed(text, "%s%v"); got != want || log != "" {
			t.Errorf("%s gives %q, want %q\n%s", name, got, want, log)
		}
	}
}

func FuzzPreprocess(f *testing.F) {
	for _, table := range []map[string]string{expansions, mistakes} {
		for text := range table {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		var log source.Log
		log.Try(func() {
			tokens := Run(text, dialect.Full, &log).Tokens
			for i, token := range tokens {
				if last := i == len(tokens)-1; last != (token.Kind == End) || last != (token.Text == "") {
					t.Errorf("token %d of %d is %v", i, len(tokens), token)
				}
			}
		})
	})
}
