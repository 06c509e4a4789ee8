//go:build !amd64

package mem

// PrefetchWrite is a hint that this CPU does without.
func PrefetchWrite(addr, size uintptr) {}
