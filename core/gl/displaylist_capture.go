package gl

import (
	"strings"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/mem"
	"glint/core/pixel"
)

// A capture adds a command to a list together with the client memory that it reads. If it fails, the
// list gets the error in the command's place.
type capture func(c *Context, l *displayList, a command) error

// captureRules has a row for each listable method that reads client memory, or has a proxy target.
var captureRules = map[string]capture{
	"TexImage1D":          unpacked(imageRange(1, "width")),
	"TexImage2D":          unpacked(imageRange(2, "width", "height")),
	"TexImage3D":          unpacked(imageRange(3, "width", "height", "depth")),
	"TexSubImage1D":       unpacked(imageRange(1, "width")),
	"TexSubImage2D":       unpacked(imageRange(2, "width", "height")),
	"TexSubImage3D":       unpacked(imageRange(3, "width", "height", "depth")),
	"DrawPixels":          unpacked(imageRange(2, "width", "height")),
	"ColorTable":          unpacked(imageRange(1, "width")),
	"ColorSubTable":       unpacked(imageRange(1, "count")),
	"ConvolutionFilter1D": unpacked(imageRange(1, "width")),
	"ConvolutionFilter2D": unpacked(imageRange(2, "width", "height")),
	"SeparableFilter2D":   unpacked(imageRange(1, "width"), imageRange(1, "height")),
	"Bitmap":              unpacked(bitmapRange),
	"PolygonStipple":      unpacked(stippleRange),
	"PixelMap":            unpacked(pixelMapRange),

	"CompressedTexImage1D":    unpacked(compressedRange),
	"CompressedTexImage2D":    unpacked(compressedRange),
	"CompressedTexImage3D":    unpacked(compressedRange),
	"CompressedTexSubImage1D": unpacked(compressedRange),
	"CompressedTexSubImage2D": unpacked(compressedRange),
	"CompressedTexSubImage3D": unpacked(compressedRange),

	"TexImage2DMultisample": copied(),
	"TexImage3DMultisample": copied(),

	"ArrayElement":                captureArrayElement,
	"DrawArrays":                  captureDrawArrays,
	"DrawElements":                captureDrawElements,
	"DrawElementsBaseVertex":      captureDrawElements,
	"DrawRangeElements":           captureDrawElements,
	"DrawRangeElementsBaseVertex": captureDrawElements,
	"MultiDrawArrays":             captureMultiDraw,
	"MultiDrawElements":           captureMultiDraw,
	"MultiDrawElementsBaseVertex": captureMultiDraw,

	"CallLists":          copied(listNamesRange),
	"PrioritizeTextures": copied(arrayRange("n", 4), arrayRange("n", 4)),
	"DrawBuffers":        copied(arrayRange("n", 4)),
	"Map1":               copied(mapRange),
	"Map2":               copied(mapRange),
	"Histogram":          copied(),
	"ProgramStringARB":   copied(arrayRange("len", 1)),

	"ProgramEnvParameters4fv":   uniformCapture(4),
	"ProgramLocalParameters4fv": uniformCapture(4),

	"InvalidateFramebuffer":    copied(arrayRange("numAttachments", 4)),
	"InvalidateSubFramebuffer": copied(arrayRange("numAttachments", 4)),

	"Uniform1fv": uniformCapture(1), "Uniform1iv": uniformCapture(1), "Uniform1uiv": uniformCapture(1),
	"Uniform2fv": uniformCapture(2), "Uniform2iv": uniformCapture(2), "Uniform2uiv": uniformCapture(2),
	"Uniform3fv": uniformCapture(3), "Uniform3iv": uniformCapture(3), "Uniform3uiv": uniformCapture(3),
	"Uniform4fv": uniformCapture(4), "Uniform4iv": uniformCapture(4), "Uniform4uiv": uniformCapture(4),
	"UniformMatrix2fv": uniformCapture(4), "UniformMatrix2x3fv": uniformCapture(6), "UniformMatrix2x4fv": uniformCapture(8),
	"UniformMatrix3x2fv": uniformCapture(6), "UniformMatrix3fv": uniformCapture(9), "UniformMatrix3x4fv": uniformCapture(12),
	"UniformMatrix4x2fv": uniformCapture(8), "UniformMatrix4x3fv": uniformCapture(12), "UniformMatrix4fv": uniformCapture(16),
}

func uniformCapture(words int) capture { return copied(arrayRange("count", words*wordSize)) }

// captures are the captureRules by opcode.
var captures []capture

func init() {
	captures = make([]capture, len(commands))
	for op, info := range commands {
		captures[op] = captureRules[info.method]
	}
}

// A clientRange finds the memory that a command reads through one pointer argument. Address 0 means none.
type clientRange func(c *Context, a command, p Pointer) (addr uintptr, size int, err error)

// copied captures a command given a clientRange for each of its pointer arguments.
func copied(ranges ...clientRange) capture {
	return func(c *Context, l *displayList, a command) error {
		copies, err := copyClientMemory(c, l, a, ranges)
		if err == nil {
			setPointers(l.add(a), copies)
		}
		return err
	}
}

// unpacked is copied for pixel data, which the list reads under the store modes of compile time, and
// never from a buffer object (GL 2.1, 5.4).
func unpacked(ranges ...clientRange) capture {
	return func(c *Context, l *displayList, a command) error {
		copies, err := copyClientMemory(c, l, a, ranges)
		if err != nil {
			return err
		}
		l.emit(opUseListUnpack, l.KeepUnpack(c.pixels.unpack.Store))
		setPointers(l.add(a), copies)
		l.emit(opRestoreUnpack)
		return nil
	}
}

// copyClientMemory copies the memory that each pointer argument stands for.
func copyClientMemory(c *Context, l *displayList, a command, ranges []clientRange) (copies []Pointer, err error) {
	for _, f := range a.info().fields {
		if f.kind == pointerField {
			addr, size, err := ranges[len(copies)](c, a, a.pointer(f.word))
			if err != nil {
				return nil, err
			}
			copies = append(copies, Pointer(l.Keep(addr, size)))
		}
	}
	return copies, nil
}

// setPointers replaces a command's pointer arguments.
func setPointers(a command, pointers []Pointer) {
	for _, f := range a.info().fields {
		if f.kind == pointerField {
			*mem.At[uint64](a.at(f.word)) = uint64(pointers[0])
			pointers = pointers[1:]
		}
	}
}

// imageRange is the clientRange of pixel data whose size the named arguments give.
func imageRange(dims int, sizes ...string) clientRange {
	return func(c *Context, a command, p Pointer) (uintptr, int, error) {
		size := [3]int32{1, 1, 1}
		for i, name := range sizes {
			size[i] = a.int32(a.word(name))
		}
		return c.unpackExtent(dims, size[0], size[1], size[2], a.enum(a.word("format")), a.enum(a.word("type")), p)
	}
}

func bitmapRange(c *Context, a command, p Pointer) (uintptr, int, error) {
	return c.unpackExtent(2, a.int32(a.word("width")), a.int32(a.word("height")), 1, enum.COLOR_INDEX, enum.BITMAP, p)
}

func stippleRange(c *Context, _ command, p Pointer) (uintptr, int, error) {
	return c.unpackExtent(2, drawstate.StippleSize, drawstate.StippleSize, 1, enum.COLOR_INDEX, enum.BITMAP, p)
}

func compressedRange(c *Context, a command, p Pointer) (uintptr, int, error) {
	size := max(int(a.int32(a.word("imageSize"))), 0)
	addr, err := c.pixels.unpack.resolve(p, size, 1)
	return addr, size, err
}

func pixelMapRange(c *Context, a command, p Pointer) (uintptr, int, error) {
	n, datum := int(a.int32(a.word("mapsize"))), 4
	if strings.HasSuffix(a.info().name, "usv") {
		datum = 2
	}
	if n < 1 || n > pixel.MaxMapSize {
		return 0, 0, nil // the method refuses it
	}
	addr, err := c.pixels.unpack.resolve(p, n*datum, datum)
	return addr, n * datum, err
}

func listNamesRange(_ *Context, a command, p Pointer) (uintptr, int, error) {
	n := a.int32(a.word("n"))
	names, err := legacy.CheckOffsets(n, a.enum(a.word("type")))
	return uintptr(p), mem.ArraySize(int64(n), names.Size), err
}

// arrayRange is the clientRange of as many elements as the named argument says.
func arrayRange(count string, elementSize int) clientRange {
	return func(_ *Context, a command, p Pointer) (uintptr, int, error) {
		return uintptr(p), mem.ArraySize(int64(a.int32(a.word(count))), elementSize), nil
	}
}
