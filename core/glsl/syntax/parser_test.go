package syntax

import (
	"fmt"
	"strings"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
)

func parse(text string) (unit []Stmt, log *source.Log) {
	log = &source.Log{}
	log.Try(func() {
		unit = Parse(preprocess.Run(text, dialect.Full, log), log)
	})
	return unit, log
}

// show returns a node with all of its structure in parentheses.
func show(n Node) string {
	switch n := n.(type) {
	case nil:
		return "-"
	case *Name:
		return n.Text
	case *Literal:
		return fmt.Sprintf("%T:%[1]v", n.Value)
	case *Unary:
		if n.Postfix {
			return group("post"+n.Op, n.X)
		}
		return group(n.Op, n.X)
	case *Binary:
		return group(n.Op, n.X, n.Y)
	case *Conditional:
		return group("?", n.Cond, n.Then, n.Else)
	case *Index:
		return group("[]", n.X, n.Index)
	case *Selector:
		return group("."+n.Name, n.X)
	case *Call:
		return group(fmt.Sprint("call", len(n.Args)), n.Callee)
	case *If:
		if len(n.Arms) > 1 {
			return group("if", n.Arms[0].Cond, n.Arms[0].Then, &If{Arms: n.Arms[1:], Else: n.Else})
		}
		return group("if", n.Arms[0].Cond, n.Arms[0].Then, n.Else)
	case *Loop:
		return group(n.Keyword, n.Init, n.Cond, n.Step, n.Body)
	case *Declaration:
		return group("declare " + n.Type.Name + " " + n.Names[0].Text)
	}
	return fmt.Sprintf("%T", n)
}

func group(head string, parts ...Node) string {
	for _, part := range parts {
		head += " " + show(part)
	}
	return "(" + head + ")"
}

var statements = map[string]string{
	"a - b - c * -d++;":                 "(- (- a b) (* c (- (post++ d))))",
	"a || b ^^ c && d == e < f;":        "(|| a (^^ b (&& c (== d (< e f)))))",
	"a = b += c ? d, e : f ? g : h, i;": "(, (= a (+= b (? c (, d e) (? f g h)))) i)",
	"017 + 0x1F + 1e2 + .5f;":           "(+ (+ (+ int32:15 int32:31) float32:100) float32:0.5)",
	"a.b[c].length();":                  "(call0 (.length ([] (.b a) c)))",
	"S[n[a]] x;":                        "(declare S x)",
	"S[n](a, b);":                       "(call2 ([] S n))",
	"float[](a)[b];":                    "([] (call1 ([] float -)) b)",
	"f(void);":                          "(call0 f)",
	"if (a) if (b) c; else d;":          "(if a (if b c d) -)",
	"for (int i; bool b = c; d) e;":     "(for (declare int i) (declare bool b) d e)",
	"do a; while (b);":                  "(do - b - a)",
}

func inMain(statement string) string { return "#version 120\nvoid main() { " + statement + " }" }

func TestStructure(t *testing.T) {
	for text, want := range statements {
		if unit, log := parse(inMain(text)); log.Failed() {
			t.Errorf("%s: %v", text, log)
		} else if got := show(unit[0].(*Function).Body.List[0]); got != want {
			t.Errorf("%s is parsed as %s, want %s", text, got, want)
		}
	}
}

var mistakes = map[string]string{
	"int a\nint b;":                   "0:2(1): error: syntax error: expected `;', not `int'",
	"void main() {":                   "not the end of the text",
	"int goto;":                       "`goto' is a reserved word",
	"int vec2;":                       "expected an identifier",
	"int a = 09;":                     "not a valid 32-bit integer",
	"int a = 4294967296;":             "not a valid 32-bit integer",
	"float a = 1.0.0;":                "not a valid number",
	"int a\u00a0= 1;":                 `the character "\u00a0"`,
	"struct S {};":                    "expected a type",
	"const int f();":                  "cannot have a qualifier",
	"void f() {\n#pragma debug(on)\n": "between global declarations",
	"#version 120\ncentroid int a;":   "expected `varying'",
	"#version 120\nint invariant;":    "expected an identifier",
}

func TestErrors(t *testing.T) {
	for text, want := range mistakes {
		if _, log := parse(text); !strings.Contains(log.String(), want) {
			t.Errorf("%q logs %q, want %q", text, log, want)
		}
	}
}

func TestLaterKeywordsAreIdentifiersIn110(t *testing.T) {
	if _, log := parse("int invariant, centroid, mat2x3, lowp;"); log.Failed() {
		t.Error(log)
	}
}

func FuzzParse(f *testing.F) {
	for text := range statements {
		f.Add(inMain(text))
	}
	for text := range mistakes {
		f.Add(text)
	}
	f.Add("#version 120\ninvariant a, b; uniform struct S { vec2 a[2], b; } s; int f(const in int[2], out S s) { while (a) break; return 1; }")
	f.Add("#version 130\nprecision lowp int; highp uint f(const in lowp uvec2 v) { switch (v.x) { case 1u: default: return 0xFU; } }")
	f.Fuzz(func(t *testing.T, text string) {
		unit, _ := parse(text)
		for _, s := range unit {
			if at := s.Position(); at.Line < 1 || at.Column < 1 {
				t.Errorf("%s is at %v", show(s), at)
			}
		}
	})
}
