package wayland

import (
	"unsafe"

	"glint/core/mem"
	"glint/core/report"
)

// IsDisplay reports whether an address, which may be any at all, is that of a wl_display.
func IsDisplay(addr uintptr) bool { return isProxy(addr, "wl_display") }

// HasDefault reports whether a compositor answers on the socket that the environment names. No window can be on a
// connection that the program does not have, so this keeps none.
func HasDefault() bool {
	if !load() {
		return false
	}
	addr := displayConnect.call(0)
	if addr != 0 {
		displayDisconnect.call(addr)
	}
	return addr != 0
}

// A Display is what Glint holds on one of the program's connections.
type Display struct {
	queue *queue
	shm   proxy
}

// Open readies a wl_display for windows. It returns nil if the compositor does not answer, or lacks wl_shm.
func Open(addr uintptr) *Display {
	if !IsDisplay(addr) || !load() {
		return nil
	}
	c := connectionAt(addr)
	if !c.works() {
		return nil
	}
	d := &Display{queue: newQueue(c)}
	if d.shm = bindShm(d.queue); d.shm == 0 {
		d.Close()
		return nil
	}
	return d
}

func bindShm(q *queue) proxy {
	const absent, version = -1, 1
	name := int64(absent)
	registry := q.display.create(displayGetRegistry, registryInterface, arguments{newID})
	defer registry.destroy()
	registry.listen(registryListener(), uintptr(unsafe.Pointer(&name)))
	if !q.roundTrip() {
		return 0
	}
	if name == absent {
		report.Once("the Wayland compositor does not offer wl_shm")
		return 0
	}
	return registry.create(registryBind, shmInterface, arguments{int(name), int(mem.Intern("wl_shm")), version, newID})
}

// Works reports whether the connection has neither failed nor been closed.
func (d *Display) Works() bool { return d.queue.works() }

// Close frees the display. Its windows go on working, since wl_shm lives on in the compositor.
func (d *Display) Close() {
	if d.queue.exists() {
		d.shm.destroy()
		d.queue.destroy()
	}
}
