// Package stack makes the goroutine of a host thread safe for the host's signal handlers.
//
// A handler without SA_ONSTACK runs on whatever stack the thread is using, and below the few hundred
// bytes that Go keeps free lies other memory. Blocking signals would cost two system calls for each
// crossing. Instead the goroutine, which stays with its thread for life, is once given a stack far
// larger than Glint uses, and the runtime is told never to shrink stacks. Pages that nothing touches
// cost no memory.
package stack

// Reserve grows the calling goroutine's stack to a mebibyte.
func Reserve()

// ReserveForFault grows the calling goroutine's stack to 128 KiB. That is for the pool's threads, which take no
// signal but a fault. Its record goes on this stack if the host's handler is without SA_ONSTACK.
func ReserveForFault()
