package x11

import (
	"fmt"
	"sync"

	"glint/capi/native"
	"glint/core/mem"
)

// This file describes a connection that the program made with XCB alone, and which so has no Xlib Display.

type xcbKey struct {
	connection uintptr
	screen     int
	setup      string // which tells apart the servers of connections that have had one address
}

var xcbDisplays sync.Map // of *Display, by xcbKey

// FindXCB returns the record of an xcb_connection_t, or nil if that has failed. Each screen has its own, so that
// they can be suspended apart.
func FindXCB(addr uintptr, screen int) *Display {
	if failure, readable := native.Peek[int32](addr); !readable || failure != 0 || !load() { // A connection starts with its error.
		return nil
	}
	screens := readSetup(xcbGetSetup.call(addr))
	key := xcbKey{addr, screen, fmt.Sprint(screens)}
	d, known := xcbDisplays.Load(key)
	if !known {
		fresh := &Display{DefaultScreen: screen, Screens: screens}
		fresh.conn.xcb = addr
		fresh.conn.closed.Store(true)
		d, _ = xcbDisplays.LoadOrStore(key, fresh)
	}
	return d.(*Display)
}

// Resume starts to use a connection from FindXCB, which may by now be another at the same address.
func (d *Display) Resume() {
	if !d.Closed() {
		return
	}
	d.conn.open(d.conn.xcb)
	d.conn.closed.Store(false)
	d.findSHM()
}

// Suspend undoes Resume, so that the program may disconnect.
func (d *Display) Suspend() {
	d.conn.flush()
	d.conn.close()
}

// The records with which a server answers a new connection (X protocol, appendix B, "Connection Setup").
type (
	setupHead struct {
		_                           [24]byte
		vendorLength, _             uint16
		screens, formats, bigEndian uint8
		_                           [9]byte
	}
	setupFormat struct {
		depth, bitsPerPixel uint8
		_                   [6]byte
	}
	setupScreen struct {
		root       uint32
		_          [28]byte
		rootVisual uint32
		_          [3]byte
		depths     uint8
	}
	setupDepth struct {
		depth, _ uint8
		visuals  uint16
		_        uint32
	}
	setupVisual struct {
		id    uint32
		class uint8
		_     [3]byte
		masks [3]uint32
		_     uint32
	}
)

// next returns the record at an address, and moves that past it.
func next[T any](addr *uintptr) *T {
	record := mem.At[T](*addr)
	*addr += uintptr(mem.SizeOf[T]())
	return record
}

func readSetup(addr uintptr) (screens []Screen) {
	head := next[setupHead](&addr)
	addr += (uintptr(head.vendorLength) + 3) &^ 3
	formats := map[int32]imageFormat{}
	for range head.formats {
		f := next[setupFormat](&addr)
		formats[int32(f.depth)] = imageFormat{int32(f.bitsPerPixel), head.bigEndian != 0}
	}
	for range head.screens {
		screen := next[setupScreen](&addr)
		var visuals []VisualInfo
		for range screen.depths {
			depth := next[setupDepth](&addr)
			for range depth.visuals {
				v := next[setupVisual](&addr)
				masks := [3]uintptr{uintptr(v.masks[0]), uintptr(v.masks[1]), uintptr(v.masks[2])}
				visuals = append(visuals, VisualInfo{ID: ID(v.id), Depth: int32(depth.depth), Class: int32(v.class), Masks: masks})
			}
		}
		screens = append(screens, newScreen(ID(screen.root), visuals, formats, func(v VisualInfo) bool { return v.ID == ID(screen.rootVisual) }))
	}
	return screens
}
