package capi

import (
	"errors"
	"runtime/debug"
	"slices"
	"sync"
	"syscall"

	"glint/capi/entry"
	"glint/capi/stack"
	"glint/core/gl"
	"glint/core/mem"
	"glint/core/report"
	"glint/core/stats"
)

// A Thread is one of the host's threads.
type Thread struct {
	// Local is the address of the state that the bindings keep for the thread. The generated C has it,
	// since some calls change it before the runtime starts.
	Local uintptr
	// AfterCall is for a binding to fill in. The function runs as ordinary code of the host when the
	// binding has returned, so it may call Glint, or never return.
	AfterCall *HostCall
	// Function names the window-system function in progress.
	Function string

	context *gl.Context
	owner   Owner
	calls   []gl.DebugCall // the calls to the debug callback that C has still to make, the next one last
	failure syscall.Errno  // the Windows error of the window-system function in progress
}

// A HostCall is a call to one of the host's functions, with a number and the address of a record.
type HostCall = entry.HostCall

// An Owner is a binding's record of a context.
type Owner interface {
	// ThreadExited is called if a thread ends while the context is its current one.
	ThreadExited()
}

// MakeCurrent sends the thread's GL commands to a context, or nowhere if that is nil.
func (t *Thread) MakeCurrent(c *gl.Context, owner Owner) { t.context, t.owner = c, owner }

// Owner returns what the last MakeCurrent was given.
func (t *Thread) Owner() Owner { return t.owner }

// Result returns a function's value, or 0 if it failed. A syscall.Errno is then what GetLastError returns.
func (t *Thread) Result(value uintptr, err error) uintptr {
	if err != nil {
		errors.As(err, &t.failure)
		return 0
	}
	return value
}

// attached keeps alive the threads whose addresses C holds.
var attached sync.Map

// serve answers a crossing: it executes the queued commands, and then the request.
func serve(x *entry.Crossing) {
	defer stats.Begin(stats.Calls).End()
	if x.Request == entry.Attach {
		x.Thread = attach(x)
		return
	}
	t := mem.At[Thread](x.Thread)
	x.Result, x.Messages = 0, 0
	if x.Start != x.End {
		x.Result = t.context.Execute(x.Start, x.End)
		for _, call := range slices.Backward(t.context.TakeDebugCalls()) {
			t.calls = append(t.calls, call)
			x.Messages++
		}
	}
	if x.Request != entry.Drain {
		x.Result = uint64(t.answer(x))
	}
	x.Failure, t.failure = uint32(t.failure), 0
	x.Current = t.context != nil
	x.Synchronous = x.Current && t.context.Synchronous()
}

// attach answers a thread's first crossing, and returns the address of its new Thread.
func attach(x *entry.Crossing) uintptr {
	entry.KeepThread()
	stack.Reserve()
	debug.SetPanicOnFault(true) // A bad pointer from the host becomes a GL error.
	t := &Thread{Local: x.Local, AfterCall: &x.HostCall}
	attached.Store(t, nil)
	return mem.Addr(t)
}

// answer runs the requests that need more than the queue. A panic makes the result 0.
func (t *Thread) answer(x *entry.Crossing) uintptr {
	defer func() {
		if cause := recover(); cause != nil {
			report.Panic("a window-system call", cause)
		}
	}()
	switch x.Request {
	case entry.Call:
		t.Function = bindings[x.Index].Name
		return bindings[x.Index].Call(t, &x.Arguments)
	case entry.Callback:
		return callbacks.functions[x.Index](x.Arguments[0], x.Arguments[1])
	case entry.Message:
		t.nextDebugCall(&x.DebugCall)
	case entry.Detach:
		t.detach()
	}
	return 0
}

func (t *Thread) nextDebugCall(to *entry.DebugCall) {
	call := t.calls[len(t.calls)-1]
	t.calls = t.calls[:len(t.calls)-1]
	to.Callback, to.UserParam = uintptr(call.Callback), uintptr(call.UserParam)
	to.Source, to.Type, to.ID, to.Severity = uint32(call.Source), uint32(call.Type), call.ID, uint32(call.Severity)
	to.Length = int32(copy(to.Text[:gl.MaxDebugMessageLength-1], call.Text))
	to.Text[to.Length] = 0
}

func (t *Thread) detach() {
	owner := t.owner
	attached.Delete(t)
	t.MakeCurrent(nil, nil)
	if owner != nil {
		owner.ThreadExited()
	}
}
