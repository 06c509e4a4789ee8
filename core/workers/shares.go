package workers

import "sync/atomic"

// A share is the pieces of a job that one thread does first, from the front. A thread that has run out
// takes others' from the back. So a job that comes again finds most of each piece's memory in the cache
// of the core that needs it.
type share struct {
	left atomic.Uint64 // the first piece, and the one beyond the last << 32
	_    [56]byte      // keeps neighbours in different cache lines
}

// deal divides pieces evenly.
func deal(shares []share, pieces int) {
	bound := func(i int) uint64 { return uint64(i) * uint64(pieces) / uint64(len(shares)) }
	for i := range shares {
		shares[i].left.Store(bound(i) | bound(i+1)<<32)
	}
}

// take removes a piece, if any is left.
func (s *share) take(fromBack bool) (piece int, ok bool) {
	for {
		left := s.left.Load()
		first, beyond := uint32(left), uint32(left>>32)
		switch {
		case first == beyond:
			return 0, false
		case fromBack && s.left.CompareAndSwap(left, left-1<<32):
			return int(beyond - 1), true
		case !fromBack && s.left.CompareAndSwap(left, left+1):
			return int(first), true
		}
	}
}
