//go:build !guard || !linux

package mem

// guard.go has what these do in a build for tests.

const guardSize = 0

func (b *Block) activate() { b.addr = b.base }
func (b *Block) retire()   {}
