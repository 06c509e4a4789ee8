package main

import (
	"bytes"
	"debug/pe"
	"encoding/binary"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/arch/x86/x86asm"
)

// A dll is a file's sections as the loader lays them out.
type dll struct {
	path    string
	memory  []byte
	exports map[string]int // each function's place in memory
	imports []string       // DLLs
}

func readDLL(path string) (*dll, error) {
	file, err := pe.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	d := &dll{path: path, exports: map[string]int{}}
	for _, section := range file.Sections {
		if section.Size == 0 {
			continue
		}
		data, err := section.Data()
		if err != nil {
			return nil, err
		}
		d.memory = append(append(d.memory, make([]byte, int(section.VirtualAddress)-len(d.memory))...), data...)
	}
	d.readExports(int(file.Section(".edata").VirtualAddress))
	symbols, err := file.ImportedSymbols()
	for _, symbol := range symbols {
		_, library, _ := strings.Cut(symbol, ":")
		d.imports = append(d.imports, strings.ToLower(library))
	}
	d.imports = slices.Compact(d.imports)
	return d, err
}

func (d *dll) word(at int) int { return int(binary.LittleEndian.Uint32(d.memory[at:])) }

// readExports reads an IMAGE_EXPORT_DIRECTORY.
func (d *dll) readExports(directory int) {
	count, functions, names, ordinals := d.word(directory+24), d.word(directory+28), d.word(directory+32), d.word(directory+36)
	for i := range count {
		name, _, _ := bytes.Cut(d.memory[d.word(names+4*i):], []byte{0})
		d.exports[string(name)] = d.word(functions + 4*int(binary.LittleEndian.Uint16(d.memory[ordinals+2*i:])))
	}
}

// cleanUps follows every branch of a 32-bit function, and returns the distinct operands of its returns.
func (d *dll) cleanUps(entry int) ([]int, error) {
	found, seen := map[int]bool{}, map[int]bool{}
	for pending := []int{entry}; len(pending) > 0; pending = pending[1:] {
		at := pending[0]
		if seen[at] {
			continue
		}
		seen[at] = true
		in, err := x86asm.Decode(d.memory[at:], 32)
		if err != nil {
			return nil, fmt.Errorf("at %#x: %w", at, err)
		}
		if in.Op == x86asm.RET {
			size, _ := in.Args[0].(x86asm.Imm)
			found[int(size)] = true
			continue
		}
		if distance, branches := in.Args[0].(x86asm.Rel); branches && in.Op != x86asm.CALL {
			pending = append(pending, at+in.Len+int(distance))
		} else if in.Op == x86asm.JMP {
			return nil, fmt.Errorf("at %#x: cannot follow %v", at, in)
		}
		if in.Op != x86asm.JMP {
			pending = append(pending, at+in.Len)
		}
	}
	return slices.Sorted(maps.Keys(found)), nil
}
