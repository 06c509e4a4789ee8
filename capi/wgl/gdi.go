//go:build windows

package wgl

import (
	"image"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A function is one of the system's. None of these sends a message or calls back into the DLL.
type function struct{ *windows.LazyProc }

// call returns the result in a word whose excess bits are arbitrary.
//
//go:uintptrescapes
func (f function) call(args ...uintptr) uintptr {
	result, _, _ := f.Call(args...)
	return result
}

var gdi32, user32 = windows.NewLazySystemDLL("gdi32.dll"), windows.NewLazySystemDLL("user32.dll")

func gdi(name string) function  { return function{gdi32.NewProc(name)} }
func user(name string) function { return function{user32.NewProc(name)} }

var (
	bitBlt             = gdi("BitBlt")
	createCompatibleDC = gdi("CreateCompatibleDC")
	createDIBSection   = gdi("CreateDIBSection")
	createFontIndirect = gdi("CreateFontIndirectW")
	deleteDC           = gdi("DeleteDC")
	deleteObject       = gdi("DeleteObject")
	gdiFlush           = gdi("GdiFlush")
	getCurrentObject   = gdi("GetCurrentObject")
	getObject          = gdi("GetObjectW")
	getObjectType      = gdi("GetObjectType")
	getTextMetrics     = gdi("GetTextMetricsW")
	selectObject       = gdi("SelectObject")
	setBkMode          = gdi("SetBkMode")
	setDIBitsToDevice  = gdi("SetDIBitsToDevice")
	setTextAlign       = gdi("SetTextAlign")
	setTextColor       = gdi("SetTextColor")

	getClientRect = user("GetClientRect")
	getDCEx       = user("GetDCEx")
	isWindow      = user("IsWindow")
	releaseDC     = user("ReleaseDC")
	windowFromDC  = user("WindowFromDC")
)

// The types of GDI's objects.
const (
	dcObject       = 3
	fontObject     = 6
	bitmapObject   = 7
	memoryDCObject = 10
)

func objectType(handle uintptr) uint32 { return uint32(getObjectType.call(handle)) }

func isDC(handle uintptr) bool {
	typ := objectType(handle)
	return typ == dcObject || typ == memoryDCObject
}

// selected describes the object of a type that a device context has, or returns zeros.
func selected[T any](dc, typ uintptr) (description T) {
	getObject.call(getCurrentObject.call(dc, typ), unsafe.Sizeof(description), uintptr(unsafe.Pointer(&description)))
	return description
}

type rect struct{ _, _, right, bottom int32 }

// A bitmap is a BITMAP.
type bitmap struct {
	_, width, height, _ int32
	_, bitsPerPixel     uint16
	_                   uintptr
}

func selectedBitmap(dc uintptr) bitmap { return selected[bitmap](dc, bitmapObject) }

const white = 0xffffff

// A bitmapInfo is a BITMAPINFO, with the colours for one bit a pixel.
type bitmapInfo struct {
	headerSize           uint32
	width, height        int32
	planes, bitsPerPixel uint16
	_                    [6]uint32
	colors               [2]uint32
}

// newBitmapInfo describes a DIB whose bottom row comes first.
func newBitmapInfo(size image.Point, bitsPerPixel int) *bitmapInfo {
	return &bitmapInfo{
		headerSize: uint32(unsafe.Offsetof(bitmapInfo{}.colors)),
		width:      int32(size.X), height: int32(size.Y),
		planes: 1, bitsPerPixel: uint16(bitsPerPixel),
		colors: [2]uint32{0, white},
	}
}

// A canvas is memory that GDI can draw to. It starts as zeros.
type canvas struct {
	dc, bitmap, bits uintptr
	stride           int
}

func newCanvas(size image.Point, bitsPerPixel int) (c canvas, ok bool) {
	c.dc, c.stride = createCompatibleDC.call(0), (size.X*bitsPerPixel+31)/32*4
	info := newBitmapInfo(size, bitsPerPixel)
	c.bitmap = createDIBSection.call(c.dc, uintptr(unsafe.Pointer(info)), 0, uintptr(unsafe.Pointer(&c.bits)), 0, 0)
	if selectObject.call(c.dc, c.bitmap) == 0 {
		c.free()
		return c, false
	}
	return c, true
}

// row returns the address of a row, counted from the bottom.
func (c canvas) row(y int) uintptr { return c.bits + uintptr(y*c.stride) }

func (c canvas) free() {
	deleteDC.call(c.dc)
	deleteObject.call(c.bitmap)
}
