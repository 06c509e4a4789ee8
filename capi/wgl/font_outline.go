//go:build windows

package wgl

import (
	"math"
	"unsafe"

	"golang.org/x/sys/windows"

	"glint/capi"
	"glint/capi/wgl/outline"
	"glint/capi/winsys"
	"glint/core/gl"
	"glint/core/mem"
)

// emSize is the height at which outlines are read: the design size of most fonts.
const emSize = 2048

// outlineStyles are WGL_FONT_LINES and WGL_FONT_POLYGONS.
var outlineStyles = []func(glyph []outline.Contour, depth float64) []gl.Figure{outline.Wireframe, outline.Solid}

// UseFontOutlinesA makes a display list of lines or polygons for each of a run of characters in the code
// page of a device context's font, at one unit to the em. Deviation and depth are the bits of floats,
// which both calling conventions pass on the stack in those positions.
func UseFontOutlinesA(t *capi.Thread, dc uintptr, first, count, listBase, deviation, depth, style uint32, metricsOut uintptr) error {
	return ansi.useOutlines(t, dc, first, count, listBase, outlineOptions{floatOf(deviation), floatOf(depth), style, metricsOut})
}

// UseFontOutlinesW is UseFontOutlinesA for Unicode.
func UseFontOutlinesW(t *capi.Thread, dc uintptr, first, count, listBase, deviation, depth, style uint32, metricsOut uintptr) error {
	return unicode.useOutlines(t, dc, first, count, listBase, outlineOptions{floatOf(deviation), floatOf(depth), style, metricsOut})
}

func floatOf(bits uint32) float64 { return float64(math.Float32frombits(bits)) }

type outlineOptions struct {
	deviation, depth float64
	style            uint32
	metricsOut       uintptr
}

func (s charset) useOutlines(t *capi.Thread, dc uintptr, first, count, listBase uint32, o outlineOptions) error {
	c, err := fontContext(t, dc)
	if err != nil {
		return err
	}
	if !(o.deviation >= 0 && o.depth >= 0) || o.style >= uint32(len(outlineStyles)) {
		return windows.ERROR_INVALID_PARAMETER
	}
	enlarged, font := createCompatibleDC.call(0), enlargeFont(dc)
	defer deleteObject.call(font)
	defer deleteDC.call(enlarged)
	selectObject.call(enlarged, font)
	for i := range count {
		m, data, ok := s.readOutline(enlarged, first+i)
		if !ok {
			return windows.ERROR_CAN_NOT_COMPLETE
		}
		inEms := m.inEms()
		figures := outlineStyles[o.style](contoursOf(data, max(o.deviation, 1.0/emSize)), o.depth)
		c.DefineOutlineGlyph(listBase+i, figures, inEms.advance)
		if o.metricsOut != 0 {
			winsys.Store(o.metricsOut+uintptr(i)*uintptr(mem.SizeOf[floatMetrics]()), inEms)
		}
	}
	return nil
}

// enlargeFont returns a new font like a device context's, but unrotated and emSize high.
func enlargeFont(dc uintptr) uintptr {
	type logFont struct {
		height, width, escapement, orientation int32
		_                                      [76]byte
	}
	font := selected[logFont](dc, fontObject)
	font.height, font.width, font.escapement, font.orientation = -emSize, 0, 0, 0
	return createFontIndirect.call(uintptr(unsafe.Pointer(&font)))
}

// glyphMetrics is a GLYPHMETRICS, and floatMetrics a GLYPHMETRICSFLOAT.
type (
	glyphMetrics struct {
		box, origin [2]int32
		advance     [2]int16
	}
	floatMetrics struct{ box, origin, advance [2]float32 }
)

func (m glyphMetrics) inEms() (f floatMetrics) {
	for i := range 2 {
		f.box[i], f.origin[i], f.advance[i] = float32(m.box[i])/emSize, float32(m.origin[i])/emSize, float32(m.advance[i])/emSize
	}
	return f
}

// fixedOne is 1 in GDI's fixed-point numbers.
const fixedOne = 1 << 16

// readOutline fails for a font that has no outlines.
func (s charset) readOutline(dc uintptr, char uint32) (m glyphMetrics, data []int32, ok bool) {
	const nativeUnhinted = 0x102
	identity := [4]int32{fixedOne, 0, 0, fixedOne}
	read := func() int32 {
		return int32(s.getGlyphOutline.call(dc, uintptr(char), nativeUnhinted, uintptr(unsafe.Pointer(&m)),
			uintptr(4*len(data)), uintptr(unsafe.Pointer(unsafe.SliceData(data))), uintptr(unsafe.Pointer(&identity))))
	}
	size := read()
	if size > 0 {
		data = make([]int32, size/4)
		size = read()
	}
	return m, data, size >= 0
}

// contoursOf reads TTPOLYGONHEADERs, each of which is followed by its TTPOLYCURVEs.
func contoursOf(data []int32, deviation float64) (contours []outline.Contour) {
	const headerWords, splineType = 4, 2
	point := func(words []int32) outline.Point {
		return outline.Point{X: float64(words[0]) / fixedOne / emSize, Y: float64(words[1]) / fixedOne / emSize}
	}
	for ; len(data) > 0; data = data[data[0]/4:] {
		contour := outline.Contour{point(data[2:])}
		for curves := data[headerWords : data[0]/4]; len(curves) > 0; {
			typ, points := uint16(curves[0]), make([]outline.Point, uint16(curves[0]>>16))
			for i := range points {
				points[i] = point(curves[1+2*i:])
			}
			curves = curves[1+2*len(points):]
			if typ == splineType {
				contour = contour.Spline(points, deviation)
			} else {
				contour = append(contour, points...)
			}
		}
		contours = append(contours, contour)
	}
	return contours
}
