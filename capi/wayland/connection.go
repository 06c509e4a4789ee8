package wayland

import (
	"errors"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"

	"glint/capi/native"
)

// A connection is one of the program's wl_displays.
type connection struct {
	addr   uintptr
	fd     int
	socket native.FileID
}

func connectionAt(addr uintptr) connection {
	fd := int(int32(displayGetFD.call(addr)))
	return connection{addr, fd, native.FileOf(fd)}
}

// exists reports whether the program has yet to call wl_display_disconnect, after which neither the display nor its
// proxies and queues may be touched. Nothing tells of that call, but it closes the socket.
func (c connection) exists() bool {
	return c.socket != native.FileID{} && native.FileOf(c.fd) == c.socket
}

// works reports whether requests may be sent.
func (c connection) works() bool { return c.exists() && int32(displayGetError.call(c.addr)) == 0 }

// A queue is an event queue, for one thread at a time. Its methods need a connection that exists.
type queue struct {
	connection
	events   uintptr // the wl_event_queue, or 0 if there was no memory
	display  proxy
	wrappers []proxy
}

func newQueue(c connection) *queue {
	q := &queue{connection: c, events: createQueue.call(c.addr)}
	q.display = q.wrap(proxy(c.addr))
	return q
}

// wrap returns a stand-in for a proxy, whose new objects are on this queue from the start. It lasts as the queue does.
func (q *queue) wrap(p proxy) proxy {
	if q.events == 0 {
		return 0
	}
	wrapper := createWrapper.call(uintptr(p))
	if wrapper != 0 {
		proxySetQueue.call(wrapper, q.events)
		q.wrappers = append(q.wrappers, proxy(wrapper))
	}
	return proxy(wrapper)
}

// destroy frees the queue, once the objects on it have been destroyed.
func (q *queue) destroy() {
	for _, wrapper := range q.wrappers {
		destroyWrapper.call(uintptr(wrapper))
	}
	if q.events != 0 {
		destroyQueue.call(q.events)
	}
}

// flush sends what requests the socket has room for, and reports whether those were all.
func (q *queue) flush() bool { return displayFlush.succeeds(q.addr) }

// dispatchUntil takes events until one sets the flag, or the deadline passes. The zero deadline never does. One in the
// past takes the events that have come. It reports whether the connection works.
func (q *queue) dispatchUntil(flag *bool, deadline time.Time) bool {
	for late := false; dispatchPending.succeeds(q.addr, q.events); {
		if *flag || late {
			return true
		}
		if !prepareRead.succeeds(q.addr, q.events) {
			continue // Another thread has just read events for this queue.
		}
		readable, err := q.poll(deadline)
		if readable {
			readEvents.call(q.addr) // The next dispatch reports a failure.
		} else {
			cancelRead.call(q.addr)
		}
		if err != nil && !errors.Is(err, unix.EINTR) {
			return false
		}
		late = !deadline.IsZero() && !time.Now().Before(deadline)
	}
	return false
}

// poll sends requests, and waits until the socket has events, has been closed, or has room for the rest of them.
func (q *queue) poll(deadline time.Time) (readable bool, err error) {
	socket := []unix.PollFd{{Fd: int32(q.fd), Events: unix.POLLIN}}
	if !q.flush() {
		socket[0].Events |= unix.POLLOUT
	}
	var timeout *unix.Timespec
	if !deadline.IsZero() {
		left := unix.NsecToTimespec(max(0, time.Until(deadline).Nanoseconds()))
		timeout = &left
	}
	_, err = unix.Ppoll(socket, timeout, nil)
	return socket[0].Revents&^unix.POLLOUT != 0, err
}

// roundTrip waits until the compositor has handled every request so far, and reports whether it has.
func (q *queue) roundTrip() bool {
	callback, done := q.display.create(displaySync, callbackInterface, arguments{newID}), new(bool)
	defer callback.destroy()
	callback.listen(flagListener(), uintptr(unsafe.Pointer(done)))
	return callback != 0 && q.dispatchUntil(done, time.Time{})
}
