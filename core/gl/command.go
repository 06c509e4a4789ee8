package gl

import (
	"math"

	"glint/core/api"
	"glint/core/mem"
)

// A command is the address of an encoded GL call, in a thread's queue or in a display list: its opcode
// and then its arguments, in 32-bit words. capi/entry/queue.h writes them. Each method that is named
// for a type reads the argument that starts at a word.
type command uintptr

const wordSize = 4

// An opcode is an index into commands.
type opcode uint32

// commands describes every command that has a method. commands_gen.go fills it.
var commands []commandInfo

type commandInfo struct {
	name   string // of the C function
	method string
	words  int
	flags  commandFlags
	where  api.Availability
	fields []field
	run    func(c *Context, a command) error
}

type commandFlags uint8

const (
	listable        commandFlags = 1 << iota // it goes into a display list that is being compiled
	outsideBeginEnd                          // it is an error between glBegin and glEnd
	startsPrimitive                          // its vertices may join those that wait to be drawn
	frequent                                 // runFrequent has a case for it
)

// A field is one parameter of the C function.
type field struct {
	name  string // as the registry has it
	kind  fieldKind
	word  int
	count int // of the values copied from an array, or 0
}

type fieldKind uint8

const (
	enumField fieldKind = iota
	boolField
	int32Field
	uint32Field
	float32Field
	float64Field // this and the rest take two words
	int64Field
	uint64Field
	pointerField
)

func (a command) at(word int) uintptr { return uintptr(a) + uintptr(word)*wordSize }

func (a command) opcode() opcode           { return *mem.At[opcode](uintptr(a)) }
func (a command) info() *commandInfo       { return &commands[a.opcode()] }
func (a command) next() command            { return command(a.at(a.info().words)) }
func (a command) enum(word int) Enum       { return *mem.At[Enum](a.at(word)) }
func (a command) bool(word int) bool       { return a.uint32(word) != 0 }
func (a command) int32(word int) int32     { return *mem.At[int32](a.at(word)) }
func (a command) uint32(word int) uint32   { return *mem.At[uint32](a.at(word)) }
func (a command) float32(word int) float32 { return *mem.At[float32](a.at(word)) }
func (a command) float64(word int) float64 { return *mem.At[float64](a.at(word)) }
func (a command) int64(word int) int64     { return *mem.At[int64](a.at(word)) }
func (a command) uint64(word int) uint64   { return *mem.At[uint64](a.at(word)) }
func (a command) pointer(word int) Pointer { return Pointer(a.uint64(word)) }

// setFloats writes arguments from a word on.
func (a command) setFloats(word int, values ...float32) {
	copy(mem.Slice[float32](a.at(word), len(values)), values)
}

// word returns where the argument of that name starts, or 0 if the command has none.
func (a command) word(name string) int {
	for _, f := range a.info().fields {
		if f.name == name {
			return f.word
		}
	}
	return 0
}

// unsignedFraction and signedFraction convert a colour or normal component whose type's greatest value is
// limit (GL 2.1, table 2.9).
func unsignedFraction(x, limit uint32) float32 { return float32(x) / float32(limit) }
func signedFraction(x, limit int32) float32    { return (float32(x) + .5) / (float32(limit) + .5) }

// byteFractions spares the commonest integer colours their divisions.
var byteFractions = func() (table [math.MaxUint8 + 1]float32) {
	for i := range table {
		table[i] = unsignedFraction(uint32(i), math.MaxUint8)
	}
	return table
}()
