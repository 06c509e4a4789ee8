// Package source holds what all passes of the GLSL compiler share: positions in the text, and the messages
// about them. It imports nothing else of Glint.
//
// A pass stops at an error by calling Fail, which unwinds to the nearest Log.Try.
package source

import (
	"fmt"
	"strings"
)

// A Pos is a position in a shader's text. Lines and columns count from 1. The zero Pos stands for none.
type Pos struct{ File, Line, Column int32 }

// A failure is the panic with which Fail unwinds.
type failure struct{ message string }

// Fail reports an error, and does not return.
func Fail(at Pos, format string, args ...any) { panic(failure{message(at, "error", format, args)}) }

// maxMessageBytes keeps a huge name from filling the log.
const maxMessageBytes = 400

func message(at Pos, severity, format string, args []any) string {
	text := fmt.Sprintf(format, args...)
	if len(text) > maxMessageBytes {
		text = text[:maxMessageBytes] + "..."
	}
	if at == (Pos{}) {
		return fmt.Sprintf("%s: %s\n", severity, text)
	}
	return fmt.Sprintf("%d:%d(%d): %s: %s\n", at.File, at.Line, at.Column, severity, text)
}

// A Log is an info log.
type Log struct {
	text             strings.Builder
	errors, warnings int
}

// maxMessages is the most errors, and the most warnings, that a log keeps.
const maxMessages = 20

// Warn adds a warning.
func (l *Log) Warn(at Pos, format string, args ...any) {
	l.warnings++
	if l.warnings <= maxMessages {
		l.text.WriteString(message(at, "warning", format, args))
	}
}

// Try runs f, and adds the error at which it stops, if any.
func (l *Log) Try(f func()) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case failure:
			l.errors++
			if l.errors <= maxMessages {
				l.text.WriteString(r.message)
			}
		default:
			panic(r)
		}
	}()
	f()
}

// Failed reports whether the log holds an error.
func (l *Log) Failed() bool { return l.errors > 0 }

// Full reports whether the log has no room for another error.
func (l *Log) Full() bool { return l.errors >= maxMessages }

// String returns the messages, one on each line.
func (l *Log) String() string { return l.text.String() }
