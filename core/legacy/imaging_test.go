package legacy

import (
	"errors"
	"testing"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/mem"
	"glint/core/pixel"
)

func newImaging(t *testing.T) *Imaging {
	m, transfer := new(Imaging), new(pixel.Transfer)
	transfer.Init()
	t.Cleanup(transfer.Release)
	m.Init(transfer)
	return m
}

// Entries are scaled, biased and then clamped (GL 2.1, 3.6.3).
func TestAFailedDefinitionKeepsTheTable(t *testing.T) {
	m, rgba := newImaging(t), pixel.LookupFormat(enum.RGBA)
	m.Scales.Tables[0] = pixel.ScaleBias{Scale: [4]float32{2, 2, 2, 2}, Bias: [4]float32{.25}}
	color := pixel.Image{Addr: clientArray[float32](t, .25, .25, .75, -1), Width: 1, Height: 1, Depth: 1, Layout: pixel.RGBA32F}
	if err := m.DefineTable(0, false, rgba, 1, func(int, int) (pixel.View, error) { return color.As(pixel.Colors), nil }); err != nil {
		t.Fatal(err)
	}
	failure := errors.New("the buffer is mapped")
	if err := m.DefineTable(0, false, rgba, 2, func(int, int) (pixel.View, error) { return pixel.View{}, failure }); err != failure {
		t.Errorf("the error is %v; want %v", err, failure)
	}
	if entry := *mem.At[[4]float32](m.transfer.Tables[0].Addr); m.Tables[0].Width != 1 || entry != [4]float32{.75, .5, 1, 0} {
		t.Errorf("the table has %d entries from %v; want only [0.75 0.5 1 0]", m.Tables[0].Width, entry)
	}
}

func TestATableThatIsTooLargeIsAnErrorButForAProxy(t *testing.T) {
	m, rgba := newImaging(t), pixel.LookupFormat(enum.RGBA)
	if err := m.DefineHistogram(false, rgba, 2*MaxTableWidth, false); glerr.Code(err) != enum.TABLE_TOO_LARGE {
		t.Errorf("the error is %v; want GL_TABLE_TOO_LARGE", err)
	}
	if err := m.DefineHistogram(true, rgba, 2*MaxTableWidth, false); err != nil || m.ProxyHistogram.Format.Name != 0 {
		t.Errorf("the proxy has the format %v, with the error %v; want neither", m.ProxyHistogram.Format.Name, err)
	}
}
