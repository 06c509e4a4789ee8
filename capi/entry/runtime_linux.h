// What the Linux files share. Together they stand between the Go runtime and the system, so that the
// runtime neither disturbs the host nor ends it.
//
// This is all that the library relies on beyond Go's documented behaviour. Check each item against the
// runtime's source before allowing a new release of Go, and then run the host_* and load_* tests.
//
//   - The constructor, _rt0_ARCH_linux_lib, finds the environment and the auxiliary vector after argv (start_linux.c).
//   - The settings asyncpreemptoff, gcshrinkstackoff and updatemaxprocs (start_linux.c).
//   - The runtime starts threads only through runtime/cgo's x_cgo_sys_thread_create and x_cgo_thread_start. Those
//     and x_cgo_init do no more than their replacements, with the same g, ThreadStart and crosscall1. It needs a
//     thread for each processor, each goroutine in a system call, its monitor and its template (threads_linux.c).
//   - It maps memory only through x_cgo_mmap. Its first reservations are the page allocator's
//     tables, which are linear in the address and at most 512 MiB. The rest are arenas of 64 MiB, asked for as
//     mheap.sysAlloc and sysReserveAligned do, and their index takes 32 MiB. It never maps over memory that it
//     has used (heap_linux.c).
//   - It sets actions only through x_cgo_sigaction. Its handler passes a fault in C to the handler that it found,
//     and runs on the signal stack that minit gave the thread. The layout of sigtable, and the value of
//     _SigUnblock (signals_linux.c).
//   - It opens its poller's descriptors only for a timer or a file of package os, and the scavenger has its only
//     timer. The layout of scavengerState (runtime_linux.go).
//
// scripts/link-library names the replaced functions and the two variables to the linker.
#ifndef GLINT_RUNTIME_LINUX_H
#define GLINT_RUNTIME_LINUX_H

#include <signal.h>
#include <stddef.h>

#include "crossing.h"

// heap_linux.c

// glint_reserve_memory maps all that the runtime needs to start, or nothing.
HIDDEN bool glint_reserve_memory(void);
HIDDEN void glint_release_memory(void);

// glint_heap_room returns how far the Go heap is sure to be able to grow. It first tries to make that size.
HIDDEN size_t glint_heap_room(size_t size);
HIDDEN size_t glint_heap_size(void);

// threads_linux.c

// The threads that the runtime needs beside those that run goroutines or block in them: its monitor, its
// template thread, and three for those that have given up their work but are not yet listed as idle.
enum { RUNTIME_THREADS = 5 };

// Two processors are enough to draw on the calling thread.
enum { FEWEST_THREADS = RUNTIME_THREADS + 2 };

// glint_hold_threads starts threads until the runtime can count on a number of them, and returns how many
// it can count on. At a limit it leaves some to the host, and holds none rather than under FEWEST_THREADS.
HIDDEN int glint_hold_threads(int wanted);

// glint_lacks_stack reports that the last thread that could not start lacked memory.
HIDDEN bool glint_lacks_stack(void);

HIDDEN bool glint_is_own_thread(void);

// scheduling_linux.c

// glint_read_scheduling finds the cores and priority of the process, which need not be the calling thread's.
// glint_adopt_scheduling gives them to the calling thread, as far as the system allows.
HIDDEN void glint_read_scheduling(void);
HIDDEN void glint_adopt_scheduling(void);

// signals_linux.c

// glint_keep_signals_blocked, before the runtime starts, makes it unblock nothing but faults on any thread.
HIDDEN void glint_keep_signals_blocked(void);

// These go round a thread's first crossing, so that the thread keeps its own signal stack, or lack of one.
HIDDEN stack_t glint_hide_signal_stack(void);
HIDDEN void glint_restore_signal_stack(stack_t host);

#endif
