package pixel

import (
	"math"

	"glint/core/mem"
)

// A Histogram counts how often each component has each value (GL 2.1, 3.6.5). It counts all four,
// whichever its format lets a query return.
type Histogram struct {
	Counts [][4]uint32
	Sink   bool
}

// A Minmax keeps the least and the greatest value of each component.
type Minmax struct {
	Extremes [2][4]float32
	Sink     bool
}

// Reset makes the extremes such that any colour replaces them.
func (m *Minmax) Reset() {
	for c := range m.Extremes[0] {
		m.Extremes[0][c], m.Extremes[1][c] = math.MaxFloat32, -math.MaxFloat32
	}
}

// View returns the counts of a format's components as an image, for the option Counts.
func (h *Histogram) View(format *Format) View {
	return viewOf(h.Counts, format, Components("RGBA", 32, Uint))
}

// View returns the extremes of a format's components as an image.
func (m *Minmax) View(format *Format) View { return viewOf(m.Extremes[:], format, RGBA32F) }

// viewOf returns a view of entries on the Go heap, which the caller keeps alive.
func viewOf[T any](entries []T, format *Format, layout Layout) View {
	for c := range layout.Fields {
		if !format.Layout.Stores(c) {
			layout.Fields[c] = Field{}
		}
	}
	m := Image{Width: len(entries), Height: 1, Depth: 1, Layout: layout}
	if len(entries) > 0 {
		m.Addr = mem.Addr(&entries[0])
	}
	return m.As(Colors)
}

// counts reports whether pixels of a group reach the histogram or the minmax table.
func (t *Transfer) counts(group Group) bool { return group.isColor() && (t.HistogramOn || t.MinmaxOn) }

// Discards reports whether pixels of a group end in a sink.
func (t *Transfer) Discards(group Group) bool {
	return group.isColor() && (t.HistogramOn && t.Histogram.Sink || t.MinmaxOn && t.Minmax.Sink)
}

// count enters the pixels of an RGBA32F image in the tables that are enabled.
func (t *Transfer) count(m *Image) {
	for i := range m.Height * m.Depth {
		row := mem.Slice[[4]float32](m.At(0, i%m.Height, i/m.Height), m.Width)
		if t.HistogramOn && len(t.Histogram.Counts) > 0 {
			t.Histogram.count(row)
		}
		if t.MinmaxOn && !(t.HistogramOn && t.Histogram.Sink) {
			t.Minmax.count(row)
		}
	}
}

func (h *Histogram) count(colors [][4]float32) {
	last := float32(len(h.Counts) - 1)
	for _, color := range colors {
		for c, x := range color {
			entry := 0
			if x > 0 {
				entry = int(float32(min(x, 1)*last) + 0.5)
			}
			h.Counts[entry][c]++
		}
	}
}

func (m *Minmax) count(colors [][4]float32) {
	for _, color := range colors {
		for c, x := range color {
			if x < m.Extremes[0][c] {
				m.Extremes[0][c] = x
			}
			if x > m.Extremes[1][c] {
				m.Extremes[1][c] = x
			}
		}
	}
}
