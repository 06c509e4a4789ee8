package gl

import (
	"fmt"
	"strings"

	"glint/core/enum"
	"glint/core/report"
)

// maxWarnings bounds the different warnings that a context gives.
const maxWarnings = 1000

// debugging reports whether anyone is told of errors and warnings: through GLINT_DEBUG or debug output.
func (c *Context) debugging() bool { return c.debug.explain || c.debug.output }

// explain reports an error: its code, the call with its arguments, and the rule that was broken.
func (c *Context) explain(code Enum, err error) {
	text := err.Error()
	if a := c.dispatch.current; a != 0 && a.isPublic() {
		text = fmt.Sprintf("%v: %s", a, text)
	}
	if c.lists.depth > 0 {
		text += " (in a display list)"
	}
	c.emitMessage(DebugMessage{enum.DEBUG_SOURCE_API, enum.DEBUG_TYPE_ERROR, enum.DEBUG_SEVERITY_HIGH, uint32(code), fmt.Sprintf("%v: %s", code, text)})
}

// warnOnce reports something that is allowed but seldom meant, unless the context has said the same
// before. If its arguments take time to compute, call it only when debugging.
func (c *Context) warnOnce(format string, args ...any) {
	if !c.debugging() || len(c.debug.warned) == maxWarnings {
		return
	}
	text := fmt.Sprintf(format, args...)
	if c.debug.warned[text] {
		return
	}
	if c.debug.warned == nil {
		c.debug.warned = map[string]bool{}
	}
	c.debug.warned[text] = true
	c.emitMessage(DebugMessage{enum.DEBUG_SOURCE_API, enum.DEBUG_TYPE_OTHER, enum.DEBUG_SEVERITY_MEDIUM, 0, text})
}

func (c *Context) emitMessage(m DebugMessage) {
	if c.debug.explain {
		report.Warn("%s", m.Text)
	}
	c.debug.send(m)
}

// isPublic reports whether a command is one that a program calls.
func (a command) isPublic() bool { return strings.HasPrefix(a.info().name, "gl") }

// String returns the call with its arguments by name.
func (a command) String() string {
	var args []string
	for _, f := range a.info().fields {
		args = append(args, f.name+"="+f.format(a))
	}
	return fmt.Sprintf("%s(%s)", a.info().name, strings.Join(args, ", "))
}

func (f field) format(a command) string {
	if f.count == 0 {
		return fmt.Sprint(f.value(a, f.word))
	}
	step := 1 + boolToInt(f.kind >= float64Field)
	values := make([]any, f.count)
	for i := range values {
		values[i] = f.value(a, f.word+i*step)
	}
	return fmt.Sprint(values)
}

func (f field) value(a command, word int) any {
	switch f.kind {
	case enumField:
		return a.enum(word)
	case boolField:
		return a.bool(word)
	case int32Field:
		if f.name == "internalformat" && a.int32(word) > 4 { // a GLint only because it may be 1 to 4
			return a.enum(word)
		}
		return a.int32(word)
	case uint32Field:
		if f.name == "mask" {
			return fmt.Sprintf("%#x", a.uint32(word))
		}
		return a.uint32(word)
	case float32Field:
		return a.float32(word)
	case float64Field:
		return a.float64(word)
	case int64Field:
		return a.int64(word)
	case uint64Field:
		return a.uint64(word)
	}
	return fmt.Sprintf("%#x", a.uint64(word))
}
