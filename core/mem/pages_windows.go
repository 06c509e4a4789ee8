package mem

import "golang.org/x/sys/windows"

var flushInstructionCache = windows.NewLazySystemDLL("kernel32.dll").NewProc("FlushInstructionCache")

// MapPages returns zeroed, writable pages straight from the system.
func MapPages(size int) (uintptr, error) {
	addr, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE|windows.MEM_COMMIT, windows.PAGE_READWRITE)
	if err != nil {
		return 0, ErrExhausted
	}
	return addr, nil
}

// Populate is a hint that Windows does without.
func Populate(addr uintptr, size int) {}

// UnmapPages gives back the whole of what one call to MapPages returned.
func UnmapPages(addr uintptr, _ int) {
	_ = windows.VirtualFree(addr, 0, windows.MEM_RELEASE) // fails only for a range that is not ours
}

// MakeExecutable turns mapped pages into read-only code. Some systems refuse.
func MakeExecutable(addr uintptr, size int) error {
	var before uint32
	if err := windows.VirtualProtect(addr, uintptr(size), windows.PAGE_EXECUTE_READ, &before); err != nil {
		return err
	}
	// A system that emulates x86 learns from this that the code is new.
	if done, _, err := flushInstructionCache.Call(uintptr(windows.CurrentProcess()), addr, uintptr(size)); done == 0 {
		return err
	}
	return nil
}
