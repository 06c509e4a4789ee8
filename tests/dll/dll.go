package main

import (
	"bytes"
	"debug/pe"
	"encoding/binary"
)

// A dll is a file's sections as the loader lays them out.
type dll struct {
	path    string
	base    int // the address that it prefers, if it is a 32-bit one
	memory  []byte
	exports map[string]int // each function's place in memory
	imports []string       // each as function:DLL
}

func readDLL(path string) (*dll, error) {
	file, err := pe.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	d := &dll{path: path, exports: map[string]int{}}
	if header, ok := file.OptionalHeader.(*pe.OptionalHeader32); ok {
		d.base = int(header.ImageBase)
	}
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
	d.imports, err = file.ImportedSymbols()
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
