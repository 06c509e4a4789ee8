package x11

import (
	"sync"
	"sync/atomic"
	"unsafe"

	"golang.org/x/sys/unix"

	"glint/capi/native"
	"glint/core/mem"
)

// A connection sends requests in the X protocol's encoding. After close, all of them fail.
// Whoever sends one, makes an ID or calls succeeded holds the display's lock.
type connection struct {
	xcb        uintptr
	maxRequest int // in bytes
	closed     atomic.Bool
	socket     int
	watched    *native.FileID // see watchSocket

	// mu guards the memory that C reads, which lies here so that a request allocates nothing.
	mu       sync.Mutex
	args     [6]uintptr
	words    [16]uint32
	vector   [4]iovec // XCB uses the two before a request's parts
	protocol protocolRequest
	fd       int32
	arrived  uintptr // a reply
	failure  uintptr
}

type iovec struct{ base, size uintptr }

// protocolRequest is xcb_protocol_request_t.
type protocolRequest struct {
	parts     uintptr
	extension uintptr
	opcode    uint8
	noReply   bool
}

// A request is the head of a request. Its body follows as 32-bit words.
type request struct {
	opcode, detail uint8 // an extension's detail is its minor opcode
	hasReply       bool
	data           iovec // follows the words; a multiple of four bytes
	passesFD       bool
	fd             int // a descriptor to pass on and close
}

// A cookie stands for the outcome of a request, which must be collected or discarded. 0 is a failure.
type cookie uint32

// pair packs two 16-bit fields into a word.
func pair(first, second int) uint32 { return uint32(uint16(first)) | uint32(second)<<16 }

func (c *connection) open(xcb uintptr) {
	c.xcb = xcb
	c.socket = int(int32(xcbFileDescriptor.call(xcb)))
	c.maxRequest = 4 * int(uint32(xcbMaximumRequestLength.call(xcb)))
}

func (c *connection) close() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.closed.Store(true)
}

// watchSocket is for a connection that the host does not know of, and whose descriptor it may therefore close and
// use for a file. All requests then fail, rather than go to that file.
func (c *connection) watchSocket() {
	id := native.FileOf(c.socket)
	c.watched = &id
}

func (c *connection) usable() bool {
	return !c.closed.Load() && (c.watched == nil || native.FileOf(c.socket) == *c.watched)
}

// isLocal reports whether the connection can carry file descriptors.
func (c *connection) isLocal() bool {
	domain, err := unix.GetsockoptInt(c.socket, unix.SOL_SOCKET, unix.SO_DOMAIN)
	return err == nil && domain == unix.AF_UNIX
}

// call calls an XCB function with the connection as its first argument. The caller holds the lock.
func (c *connection) call(f function, args ...uintptr) uintptr {
	if !c.usable() {
		return 0
	}
	c.args[0] = c.xcb
	return f.call(c.args[:1+copy(c.args[1:], args)]...)
}

func (c *connection) lockedCall(f function, args ...uintptr) uintptr {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.call(f, args...)
}

// NewID returns an ID that no other resource has.
func (d *Display) NewID() ID { return ID(uint32(d.conn.lockedCall(xcbGenerateID))) }

func (c *connection) send(r request, body ...uint32) cookie {
	const checked = 1 // XCB_REQUEST_CHECKED: an error waits for its sender
	c.mu.Lock()
	defer c.mu.Unlock()
	c.words[0] = uint32(r.detail) << 8
	count := 1 + copy(c.words[1:], body)
	c.vector[2], c.vector[3] = iovec{uintptr(unsafe.Pointer(&c.words)), uintptr(4 * count)}, r.data
	c.protocol = protocolRequest{parts: 2, opcode: r.opcode, noReply: !r.hasReply}
	parts, protocol := uintptr(unsafe.Pointer(&c.vector[2])), uintptr(unsafe.Pointer(&c.protocol))
	if !r.passesFD {
		return cookie(c.call(xcbSendRequest, checked, parts, protocol))
	}
	if !c.usable() {
		unix.Close(r.fd)
	}
	c.fd = int32(r.fd)
	return cookie(c.call(xcbSendRequestWithFDs, checked, parts, protocol, 1, uintptr(unsafe.Pointer(&c.fd))))
}

// post sends a request whose outcome does not matter.
func (c *connection) post(r request, body ...uint32) { c.discard(c.send(r, body...)) }

// discard says that nobody will collect the outcome of a request, if there was one.
func (c *connection) discard(k cookie) {
	if k != 0 {
		c.lockedCall(xcbDiscardReply, uintptr(k))
	}
}

func (c *connection) flush() { c.lockedCall(xcbFlush) }

// succeeded waits for the outcome of a request that has no reply.
func (c *connection) succeeded(k cookie) bool {
	failure := c.lockedCall(xcbRequestCheck, uintptr(k))
	c.free(failure)
	return k != 0 && failure == 0
}

// reply waits for a reply, which the caller frees. It returns 0 if the request failed.
func (c *connection) reply(k cookie) uintptr {
	c.mu.Lock()
	c.failure = 0
	reply := c.call(xcbWaitForReply, uintptr(k), uintptr(unsafe.Pointer(&c.failure)))
	failure := c.failure
	c.mu.Unlock()
	c.free(failure)
	return reply
}

// answered reports, without waiting, whether the outcome of a request has come. If so, it discards it.
func (c *connection) answered(k cookie) bool {
	c.mu.Lock()
	c.arrived, c.failure = 0, 0
	done := c.call(xcbPollForReply, uintptr(k), uintptr(unsafe.Pointer(&c.arrived)), uintptr(unsafe.Pointer(&c.failure)))
	reply, failure := c.arrived, c.failure
	c.mu.Unlock()
	c.free(reply)
	c.free(failure)
	return int32(done) != 0
}

func (c *connection) free(addr uintptr) {
	if addr == 0 {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.args[0] = addr
	xFree.call(c.args[:1]...)
}

// replyHead starts every reply.
type replyHead struct {
	_, detail uint8
	_         uint16
	words     uint32 // beyond the 32 bytes that every reply has
}

const replySize = 32

// receive waits for a reply of fixed size, and reports whether the request succeeded.
func receive[T any](c *connection, k cookie) (value T, ok bool) {
	reply := c.reply(k)
	if reply == 0 {
		return value, false
	}
	defer c.free(reply)
	return *mem.At[T](reply), true
}
