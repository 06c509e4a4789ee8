package surface

import (
	"image"
	"testing"

	"glint/core/pixel"
)

// A slowWindow reads each image that it is shown until somebody waits for it.
type slowWindow struct {
	reading       map[uintptr]bool
	images, waits int
	refusals      int
	refuseShared  bool
}

func (w *slowWindow) NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error) {
	w.images++
	return pixel.NewImage(size.X, size.Y, 1, layout)
}

func (w *slowWindow) NewSharedImage(size image.Point, layout pixel.Layout) (pixel.Image, bool) {
	if w.refuseShared {
		w.refusals++
		return pixel.Image{}, false
	}
	m, err := w.NewImage(size, layout)
	return m, err == nil
}

func (w *slowWindow) FreeImage(m *pixel.Image) {
	w.images--
	m.Release()
}

// Show finishes with the earlier images, as a server takes its requests in order.
func (w *slowWindow) Show(m *pixel.Image) { w.reading = map[uintptr]bool{m.Addr: true} }

func (w *slowWindow) Await(m *pixel.Image) {
	if w.reading[m.Addr] {
		w.waits++
		w.AwaitAll()
	}
}

func (w *slowWindow) Reading(m *pixel.Image) bool { return w.reading[m.Addr] }
func (w *slowWindow) AwaitAll()                   { clear(w.reading) }
func (w *slowWindow) Size() image.Point           { return image.Pt(16, 4) }
func (w *slowWindow) Fetch(*pixel.Image)          {}
func (w *slowWindow) Poll()                       {}
func (w *slowWindow) Close()                      {}

func TestNextFrameOverlapsPresenting(t *testing.T) {
	const frames = 6
	for _, test := range []struct {
		name                             string
		keep, finish, shared, noMemory   bool
		samples, images, waits, refusals int
	}{
		{name: "a discarded back buffer alternates", images: 2},
		{name: "a kept one is waited for", keep: true, images: 1, waits: frames - 1},
		{name: "one that has been read stays", finish: true, images: 1},
		{name: "one that another context holds stays", shared: true, images: 1, waits: frames - 1},
		{name: "no memory means waiting", noMemory: true, images: 1, waits: frames - 1, refusals: 1},
		{name: "samples are never shown, so only resolving waits", samples: MaxSamples, images: 1},
	} {
		t.Run(test.name, func(t *testing.T) {
			window := &slowWindow{refuseShared: test.noMemory}
			s := New(Config{Color: pixel.RGBA8, DoubleBuffered: true, Samples: test.samples}, window)
			held := []*Buffers{s.Acquire(nil)}
			if test.shared {
				held = append(held, s.Acquire(nil))
			}
			waits := 0 // before drawing
			for range frames {
				window.waits = 0
				if !test.keep {
					held[0].DiscardBack(1)
				}
				back, err := held[0].Image(Back)
				if err != nil || window.Reading(&back) {
					t.Fatalf("the back buffer cannot be drawn to; the error is %v", err)
				}
				waits += window.waits
				s.Swap()
				if test.samples == 0 && !window.Reading(&back) {
					t.Fatal("the swap shows another image than the one drawn to")
				}
				if test.finish {
					s.Wait()
				}
			}
			if window.images != test.images || waits != test.waits || window.refusals != test.refusals {
				t.Errorf("got %d images, %d waits and %d refusals; want %d, %d and %d",
					window.images, waits, window.refusals, test.images, test.waits, test.refusals)
			}
			for _, b := range held {
				b.Release()
			}
			s.Release()
			if window.images != 0 {
				t.Errorf("%d images were not freed", window.images)
			}
		})
	}
}
