package mem

// PrefetchWrite asks the CPU to fetch some memory for writing, without waiting for it. The memory need not exist.
func PrefetchWrite(addr, size uintptr)
