package gl

import (
	"cmp"
	"slices"

	"glint/core/enum"
	"glint/core/mem"
)

const (
	// MaxDebugMessageLength counts the terminating zero.
	MaxDebugMessageLength = 4096

	maxLoggedMessages = 256
	maxDebugCalls     = 4096 // that may wait for the callback; one glCallList can cause any number
	maxDebugGroups    = 64
)

// debugState is the state of KHR_debug and ARB_debug_output.
type debugState struct {
	output, synchronous bool
	callback, userParam Pointer
	calls               []DebugCall
	log                 []DebugMessage
	groups              []debugGroup // the last is the active one

	explain bool            // GLINT_DEBUG is on
	warned  map[string]bool // what warnOnce has said
}

// A DebugMessage is one message of debug output (KHR_debug, 5.5.1).
type DebugMessage struct {
	Source, Type, Severity Enum
	ID                     uint32
	Text                   string
}

// A DebugCall is a pending call of the program's debug callback. The context never makes it, so that
// the program's code runs outside Go.
type DebugCall struct {
	Callback, UserParam Pointer
	DebugMessage
}

type debugGroup struct {
	pushed DebugMessage
	rules  []debugRule // the last that matches a message decides
}

// A debugRule is what one call to glDebugMessageControl says. Its constants may be DONT_CARE.
type debugRule struct {
	source, typ, severity Enum
	id                    uint32
	byID, enabled         bool
}

var (
	debugSources = []Enum{enum.DEBUG_SOURCE_APPLICATION, enum.DEBUG_SOURCE_THIRD_PARTY, enum.DEBUG_SOURCE_API,
		enum.DEBUG_SOURCE_WINDOW_SYSTEM, enum.DEBUG_SOURCE_SHADER_COMPILER, enum.DEBUG_SOURCE_OTHER}
	programSources = debugSources[:2]
	debugTypes     = []Enum{enum.DEBUG_TYPE_ERROR, enum.DEBUG_TYPE_DEPRECATED_BEHAVIOR, enum.DEBUG_TYPE_UNDEFINED_BEHAVIOR,
		enum.DEBUG_TYPE_PORTABILITY, enum.DEBUG_TYPE_PERFORMANCE, enum.DEBUG_TYPE_OTHER, enum.DEBUG_TYPE_MARKER,
		enum.DEBUG_TYPE_PUSH_GROUP, enum.DEBUG_TYPE_POP_GROUP}
	debugSeverities = []Enum{enum.DEBUG_SEVERITY_HIGH, enum.DEBUG_SEVERITY_MEDIUM, enum.DEBUG_SEVERITY_LOW,
		enum.DEBUG_SEVERITY_NOTIFICATION}
)

func (c *Context) initDebug() {
	quiet := debugRule{source: enum.DONT_CARE, typ: enum.DONT_CARE, severity: enum.DEBUG_SEVERITY_LOW}
	c.debug.groups = []debugGroup{{rules: []debugRule{quiet}}}
}

// Synchronous reports whether each command must be executed before its call returns.
func (c *Context) Synchronous() bool {
	return c.debug.explain || c.debug.synchronous && c.debug.callback != 0
}

// TakeDebugCalls returns the pending calls of the debug callback, which the caller then makes.
func (c *Context) TakeDebugCalls() []DebugCall {
	calls := c.debug.calls
	if calls != nil {
		c.debug.calls = nil
	}
	return calls
}

func (d *debugState) activeGroup() *debugGroup { return &d.groups[len(d.groups)-1] }

// covers reports whether the rule applies to every message that another applies to.
func (r debugRule) covers(other debugRule) bool {
	includes := func(a, b Enum) bool { return a == enum.DONT_CARE || a == b }
	return includes(r.source, other.source) && includes(r.typ, other.typ) && includes(r.severity, other.severity) &&
		(!r.byID || other.byID && r.id == other.id)
}

func (g *debugGroup) allows(m DebugMessage) bool {
	for _, rule := range slices.Backward(g.rules) {
		if rule.covers(debugRule{source: m.Source, typ: m.Type, severity: m.Severity, id: m.ID, byID: true}) {
			return rule.enabled
		}
	}
	return true
}

// send gives a message to the callback or the log, if it is enabled (KHR_debug, 5.5.2 and 5.5.3).
func (d *debugState) send(m DebugMessage) {
	m.Text = m.Text[:min(len(m.Text), MaxDebugMessageLength-1)]
	switch {
	case !d.output || !d.activeGroup().allows(m):
	case d.callback != 0 && len(d.calls) < maxDebugCalls:
		d.calls = append(d.calls, DebugCall{d.callback, d.userParam, m})
	case d.callback == 0 && len(d.log) < maxLoggedMessages:
		d.log = append(d.log, m)
	}
}

// DebugMessageCallback names the function that receives messages in place of the log.
func (c *Context) DebugMessageCallback(callback, userParam Pointer) {
	c.debug.callback, c.debug.userParam = callback, userParam
}

// DebugMessageControl enables or disables messages in the active group (KHR_debug, 5.5.4).
func (c *Context) DebugMessageControl(source, typ, severity Enum, count int32, ids Pointer, enabled bool) error {
	check := func(argument string, value Enum, accepted []Enum) error {
		if value == enum.DONT_CARE {
			return nil
		}
		return checkEnum(argument, value, accepted...)
	}
	list, err := nameList(count, ids)
	if err = cmp.Or(check("source", source, debugSources), check("type", typ, debugTypes), check("severity", severity, debugSeverities), err); err != nil {
		return err
	}
	if count > 0 && (source == enum.DONT_CARE || typ == enum.DONT_CARE || severity != enum.DONT_CARE) {
		return invalidOperation("ids need a source and a type, and the severity GL_DONT_CARE")
	}
	group := c.debug.activeGroup()
	if count == 0 {
		group.add(debugRule{source, typ, severity, 0, false, enabled})
	}
	for _, id := range list {
		group.add(debugRule{source, typ, severity, id, true, enabled})
	}
	return nil
}

func (g *debugGroup) add(rule debugRule) {
	g.rules = append(slices.DeleteFunc(g.rules, rule.covers), rule)
}

// DebugMessageInsert sends a message of the program's own (KHR_debug, 5.5.5).
func (c *Context) DebugMessageInsert(source, typ Enum, id uint32, severity Enum, length int32, buf Pointer) error {
	text, err := readDebugText(length, buf, MaxDebugMessageLength)
	err = cmp.Or(checkEnum("source", source, programSources...), checkEnum("type", typ, debugTypes...),
		checkEnum("severity", severity, debugSeverities...), err)
	if err == nil {
		c.debug.send(DebugMessage{source, typ, severity, id, text})
	}
	return err
}

// readDebugText returns a message or label, which ends at a zero if length is negative.
func readDebugText(length int32, p Pointer, limit int) (string, error) {
	if p == 0 {
		return "", nil
	}
	n := int(length)
	if n < 0 {
		n = len(mem.String(uintptr(p)))
	}
	if n >= limit {
		return "", invalidValue("the text has %d characters; it must have fewer than %d", n, limit)
	}
	return string(mem.Bytes(uintptr(p), n)), nil
}

// PushDebugGroup opens a group, which starts with the message controls of its parent (KHR_debug, 5.5.6).
func (c *Context) PushDebugGroup(source Enum, id uint32, length int32, message Pointer) error {
	d := &c.debug
	text, err := readDebugText(length, message, MaxDebugMessageLength)
	if err = cmp.Or(checkEnum("source", source, programSources...), err); err != nil {
		return err
	}
	if len(d.groups) == maxDebugGroups {
		return newError(enum.STACK_OVERFLOW, "the stack of debug groups is full")
	}
	m := DebugMessage{source, enum.DEBUG_TYPE_PUSH_GROUP, enum.DEBUG_SEVERITY_NOTIFICATION, id, text}
	d.groups = append(d.groups, debugGroup{m, slices.Clone(d.activeGroup().rules)})
	d.send(m)
	return nil
}

// PopDebugGroup closes the active group.
func (c *Context) PopDebugGroup() error {
	d := &c.debug
	if len(d.groups) == 1 {
		return newError(enum.STACK_UNDERFLOW, "no debug group was pushed")
	}
	m := d.activeGroup().pushed
	m.Type = enum.DEBUG_TYPE_POP_GROUP
	d.groups = d.groups[:len(d.groups)-1]
	d.send(m)
	return nil
}

// GetDebugMessageLog takes the oldest messages from the log, and returns how many (KHR_debug, 6.1.15).
func (c *Context) GetDebugMessageLog(count uint32, bufSize int32, sources, types, ids, severities, lengths Output, texts Pointer) (uint32, error) {
	if bufSize < 0 && texts != 0 {
		return 0, negative("bufSize", int(bufSize))
	}
	n := 0
	for ; n < len(c.debug.log) && uint32(n) < count; n++ {
		m := c.debug.log[n]
		size := int32(len(m.Text) + 1)
		if texts != 0 {
			if size > bufSize {
				break
			}
			copy(mem.Bytes(uintptr(texts), int(size)), m.Text+"\x00")
			texts, bufSize = texts+Pointer(size), bufSize-size
		}
		sources.put(n, float64(m.Source))
		types.put(n, float64(m.Type))
		ids.put(n, float64(m.ID))
		severities.put(n, float64(m.Severity))
		lengths.put(n, float64(size))
	}
	c.debug.log = slices.Delete(c.debug.log, 0, n)
	return uint32(n), nil
}

func (d *debugState) nextMessageLength() int {
	if len(d.log) == 0 {
		return 0
	}
	return len(d.log[0].Text) + 1
}

func init() {
	addCapabilities([]capability{
		{enum.DEBUG_OUTPUT, func(c *Context) *bool { return &c.debug.output }, 0, neverPushed},
		{enum.DEBUG_OUTPUT_SYNCHRONOUS, func(c *Context) *bool { return &c.debug.synchronous }, 0, neverPushed},
	})
	addVariables([]stateVariable{
		{enum.DEBUG_LOGGED_MESSAGES, func(c *Context, out Output) { out.Ints(len(c.debug.log)) }},
		{enum.DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, func(c *Context, out Output) { out.Ints(c.debug.nextMessageLength()) }},
		{enum.DEBUG_GROUP_STACK_DEPTH, func(c *Context, out Output) { out.Ints(len(c.debug.groups)) }},
		{enum.MAX_DEBUG_MESSAGE_LENGTH, constant(MaxDebugMessageLength)},
		{enum.MAX_DEBUG_LOGGED_MESSAGES, constant(maxLoggedMessages)},
		{enum.MAX_DEBUG_GROUP_STACK_DEPTH, constant(maxDebugGroups)},
		{enum.MAX_LABEL_LENGTH, constant(maxLabelLength)},
	})
	addPointer(enum.DEBUG_CALLBACK_FUNCTION, func(c *Context) Pointer { return c.debug.callback })
	addPointer(enum.DEBUG_CALLBACK_USER_PARAM, func(c *Context) Pointer { return c.debug.userParam })
}
