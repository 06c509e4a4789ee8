// Dll inspects the DLLs that `make windows` builds, since the 32-bit one cannot be run everywhere. It checks
// that each depends on system DLLs alone and exports what MinGW's import library names, and that every
// 32-bit function takes as many bytes off the stack as that library and the Khronos registry say.
package main

import (
	"errors"
	"fmt"
	"log"
	"maps"
	"slices"
	"strings"
)

var systemDLLs = []string{"kernel32.dll", "msvcrt.dll", "ntdll.dll"}

// intrusive are functions that the Go runtime would call, but for cmd/libgl/runtime.syms.
var intrusive = []string{
	"GetEnvironmentStringsW", "SetConsoleCtrlHandler", "SetErrorMode", "SetProcessPriorityBoost",
	"SetUnhandledExceptionFilter", "WerSetFlags",
}

func main() {
	log.SetFlags(0)
	stock, stockErr := importLibrarySizes("/usr/i686-w64-mingw32/lib/libopengl32.a")
	own, ownErr := importLibrarySizes("build/windows/386/libopengl32.dll.a")
	registry, registryErr := registrySizes("/usr/share/khronos-api/gl.xml", "/usr/share/khronos-api/wgl.xml")
	wide, wideErr := readDLL("build/windows/amd64/opengl32.dll")
	narrow, narrowErr := readDLL("build/windows/386/opengl32.dll")
	header, headerErr := headerSizes("include/GL/osmesa.h")
	if err := errors.Join(stockErr, ownErr, registryErr, wideErr, narrowErr, headerErr); err != nil {
		log.Fatal(err)
	}
	code, err := disassemble(narrow)
	if err != nil {
		log.Fatal(err)
	}
	faults := slices.Concat(checkNames(wide, stock, own), checkNames(narrow, stock, own))
	for _, name := range slices.Sorted(maps.Keys(narrow.exports)) {
		got := code.cleanUps(narrow.exports[name])
		faults = append(faults, checkCleanUp(name, got, stock, registry, header), checkCleanUp(name, got, own))
	}
	if err := errors.Join(faults...); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Both DLLs export the system's %d names. The stack clean-up of all %d 32-bit functions is right.\n", len(stock), len(narrow.exports))
}

func checkNames(d *dll, libraries ...sizes) (faults []error) {
	for _, library := range libraries {
		for name := range library {
			if _, ok := d.exports[name]; !ok {
				faults = append(faults, fmt.Errorf("%s lacks %s", d.path, name))
			}
		}
	}
	for _, name := range d.imports {
		function, library, _ := strings.Cut(name, ":")
		if !slices.Contains(systemDLLs, strings.ToLower(library)) || slices.Contains(intrusive, function) {
			faults = append(faults, fmt.Errorf("%s needs %s", d.path, name))
		}
	}
	return faults
}

// checkCleanUp compares a function's returns with each source that knows it. At least one must.
func checkCleanUp(name string, got []int, sources ...sizes) error {
	err := fmt.Errorf("%s: nothing says what its arguments are", name)
	for _, source := range sources {
		if want, known := source[name]; known && !slices.Equal(got, []int{want}) {
			return fmt.Errorf("%s takes %v bytes off the stack, want %d", name, got, want)
		} else if known {
			err = nil
		}
	}
	return err
}
