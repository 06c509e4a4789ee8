//go:build guard && linux

package mem

import (
	"bytes"
	"os"
	"sync/atomic"

	"golang.org/x/sys/unix"
)

// With the build tag guard, for tests, only the pages of live blocks are accessible. A stray access faults.

// guardSize is added to each block's capacity. It exceeds maxSmall, so each has a mapping of its own.
const guardSize = 192 << 10

var (
	canary    = bytes.Repeat([]byte{0xA5}, Slack)
	activated atomic.Uint32
)

// activate sets a block's address. In turn, its start or the end of its slack lies against a guard page.
func (b *Block) activate() {
	used := (b.size + Slack + alignment - 1) &^ (alignment - 1)
	spare := -used & (os.Getpagesize() - 1)
	b.addr = b.base + guardSize/3
	protect(b.base, classSize(b.class), unix.PROT_NONE)
	protect(b.addr, used+spare, unix.PROT_READ|unix.PROT_WRITE)
	if activated.Add(1)%2 == 0 {
		b.addr += uintptr(spare)
	}
	copy(b.slack(), canary)
}

// retire makes a freed block inaccessible.
func (b *Block) retire() {
	if !bytes.Equal(b.slack(), canary) {
		panic("something wrote past the end of a block")
	}
	protect(b.base, classSize(b.class), unix.PROT_NONE)
}

func (b *Block) slack() []byte { return Bytes(b.addr+uintptr(b.size), Slack) }

func protect(addr uintptr, size, access int) {
	if err := unix.Mprotect(Bytes(addr, size), access); err != nil {
		panic(err)
	}
}
