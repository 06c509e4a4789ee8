//go:build !amd64

package mem

// WillWrite is a hint that this CPU does without.
func WillWrite(addr, size uintptr) {}
