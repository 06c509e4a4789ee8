package gl

import (
	"errors"
	"slices"

	"glint/core/api"
	"glint/core/mem"
	"glint/core/report"
)

// dispatchState is what the rules common to all commands need.
type dispatchState struct {
	commandTable
	primitiveModes uint32 // a bit for each one that the profile has

	current command // the one being executed, or 0
	result  uint64
	error   Enum // the flag that glGetError reads
}

// A commandTable is the table of commands as one profile has it. Those that the profile lacks only give an
// error. A profile that lacks none shares the original table.
type commandTable struct {
	commands    []commandInfo
	hasFrequent bool // The profile has every command of runFrequent, which does not consult the table.
}

var commandTables api.PerProfile[commandTable]

func (c *Context) initDispatch() {
	c.dispatch.commandTable = *commandTables.Get(c.profile, filterCommands)
	for _, mode := range primitiveModes.Names(c.profile) {
		c.dispatch.primitiveModes |= 1 << mode
	}
}

func filterCommands(p *api.Profile) commandTable {
	var lacking []int
	for op := range commands {
		if !p.HasCommand(commands[op].where) {
			lacking = append(lacking, op)
		}
	}
	t := commandTable{commands: commands, hasFrequent: true}
	if lacking != nil {
		t.commands = slices.Clone(commands)
	}
	for _, op := range lacking {
		t.commands[op].run = refuseCommand
		t.hasFrequent = t.hasFrequent && t.commands[op].flags&frequent == 0
	}
	return t
}

func refuseCommand(c *Context, _ command) error {
	return invalidOperation("%v does not have this command", c.profile)
}

// Execute runs the commands that are encoded between two addresses, and returns the result of the last.
func (c *Context) Execute(start, end uintptr) uint64 {
	c.dispatch.result = 0
	c.run(command(start), command(end))
	c.dispatch.current = 0
	return c.dispatch.result
}

// run executes commands in order. One that panics sets an error, and the rest still run.
func (c *Context) run(a, end command) {
	for a < end && !c.runUntilPanic(a, end) {
		a = c.dispatch.current.next()
	}
}

func (c *Context) runUntilPanic(a, end command) (finished bool) {
	defer func() {
		if !finished {
			c.recordPanic(recover())
		}
	}()
	for ; a < end; a = a.next() {
		if !c.lists.recording && c.dispatch.hasFrequent {
			if a = c.runFrequent(a, end); a == end {
				break
			}
		}
		c.dispatch.current = a
		c.check(c.runCommand(a))
	}
	return true
}

// runCommand applies the rules of GL 2.1, 5.4 and 2.6.3, and calls the command's method.
func (c *Context) runCommand(a command) error {
	info := &c.dispatch.commands[a.opcode()]
	if c.lists.recording && info.flags&listable != 0 {
		if execute := c.compile(a); !execute {
			return nil
		}
	}
	if info.flags&outsideBeginEnd != 0 {
		if c.inBeginEnd() {
			return invalidOperation("it is not allowed between glBegin and glEnd")
		}
		if info.flags&startsPrimitive == 0 {
			c.flushVertices()
		}
	}
	return info.run(c, a)
}

func (c *Context) check(err error) {
	if err != nil {
		c.recordError(err)
	}
}

func (c *Context) recordPanic(cause any) {
	err, _ := cause.(error)
	if !errors.Is(err, mem.ErrExhausted) {
		report.Panic(c.dispatch.current.info().name, cause)
		err = invalidOperation("it failed: %v", cause)
	}
	c.recordError(err)
}

func (c *Context) returnBool(b bool, err error) error {
	c.dispatch.result = uint64(boolToInt(b))
	return err
}

func (c *Context) returnString(s string, err error) error {
	if err == nil {
		c.dispatch.result = uint64(mem.Intern(s))
	}
	return err
}

// unsupported is the body of every exported command that has no method.
func (c *Context) unsupported(name Pointer) error {
	err := invalidOperation("%s is not supported", mem.String(uintptr(name)))
	report.Once("%v", err)
	return err
}
