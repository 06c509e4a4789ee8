//go:build (go1.27 || !gc) && !unverifiedgo

// Glint relies on parts of the Go runtime that any release may change. docs/install.md lists them. When a
// release passes the checks there, raise the version above and in the message.
#error "Glint relies on the runtime's internals, and has been verified only with Go 1.26. Build with GOTOOLCHAIN=go1.26.8, or override this with GOFLAGS=-tags=unverifiedgo and then run make test and make test-windows, which check the runtime's start, threads, signals, stacks and faults. See 'Other Go releases' in docs/install.md."
