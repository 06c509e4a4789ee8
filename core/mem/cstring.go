package mem

import "sync"

// String returns a copy of the C string at an address, and "" for address 0.
func String(addr uintptr) string {
	n := 0
	for addr != 0 && *At[byte](addr + uintptr(n)) != 0 {
		n++
	}
	return string(Bytes(addr, n))
}

var interned struct {
	sync.Mutex
	blocks map[string]*Block
}

// Intern returns the address of a C string that is never freed, or 0 if there is no memory for it.
func Intern(s string) uintptr {
	interned.Lock()
	defer interned.Unlock()
	if b := interned.blocks[s]; b != nil {
		return b.Addr()
	}
	b, err := Alloc(len(s) + 1)
	if err != nil {
		return 0
	}
	copy(b.Bytes(), s)
	if interned.blocks == nil {
		interned.blocks = map[string]*Block{}
	}
	interned.blocks[s] = b
	return b.Addr()
}
