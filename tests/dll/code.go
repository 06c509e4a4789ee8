package main

import (
	"fmt"
	"maps"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// An instruction is a line of objdump's listing.
type instruction struct {
	name    string
	operand int // the target of a direct jump, the number that a return takes, or 0
	next    int
}

// code holds instructions by their place in the DLL's memory.
type code map[int]*instruction

var listingLine = regexp.MustCompile(`(?m)^ *([0-9a-f]+):\t(\w+) *\$?(0x[0-9a-f]+$)?`)

// disassemble reads a 32-bit DLL from its first export on.
func disassemble(d *dll) (code, error) {
	start := fmt.Sprint("--start-address=", d.base+slices.Min(slices.Collect(maps.Values(d.exports))))
	listing, err := exec.Command("i686-w64-mingw32-objdump", "--disassemble", "--no-show-raw-insn", start, d.path).Output()
	c, previous := code{}, &instruction{}
	for _, match := range listingLine.FindAllStringSubmatch(string(listing), -1) {
		address, _ := strconv.ParseInt(match[1], 16, 0) // The pattern has checked the digits.
		operand, _ := strconv.ParseInt(match[3], 0, 0)
		in := &instruction{name: match[2], operand: int(operand)}
		if in.jumps() {
			in.operand -= d.base
		}
		previous.next = int(address) - d.base
		c[previous.next], previous = in, in
	}
	return c, err
}

func (in *instruction) jumps() bool { return strings.HasPrefix(in.name, "j") }

// lost stands for the clean-up of a branch that cannot be followed.
const lost = -1

// cleanUps follows every branch of a function, and returns the distinct operands of its returns.
func (c code) cleanUps(entry int) []int {
	found, seen := map[int]bool{}, map[int]bool{}
	for pending := []int{entry}; len(pending) > 0; pending = pending[1:] {
		switch in := c[pending[0]]; {
		case seen[pending[0]]:
		case in == nil:
			found[lost] = true
		case in.name == "ret":
			found[in.operand] = true
		case in.name == "jmp":
			pending = append(pending, in.operand)
		case in.jumps():
			pending = append(pending, in.operand, in.next)
		default:
			pending = append(pending, in.next)
		}
		seen[pending[0]] = true
	}
	return slices.Sorted(maps.Keys(found))
}
