// Package dump writes frames and textures as PNG files, for GLINT_DUMP. It imports pixel, mem, stats
// and report.
package dump

import (
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"sync/atomic"

	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/report"
	"glint/core/stats"
)

// Limit is the most files of each kind that a process writes. It may be set before Start.
var Limit = 100

var folder atomic.Pointer[string] // nil while dumping is off

// Start turns dumping on, and makes the folder if need be. A later change of directory does not move it.
func Start(path string) error {
	path, err := filepath.Abs(path)
	if err == nil {
		err = os.MkdirAll(path, 0o777)
	}
	if err == nil {
		folder.Store(&path)
	}
	return err
}

// A series is the numbered files of one kind.
type series struct {
	kind  string
	count atomic.Int64
}

var frames, textures = series{kind: "frame"}, series{kind: "texture"}

// On reports whether images are being written.
func On() bool { return folder.Load() != nil }

// Frame writes a colour buffer as a window shows it: without its alpha.
func Frame(m *pixel.Image) {
	if path := frames.next(m); path != "" {
		opaque := *m
		opaque.Layout.Fields[pixel.Alpha] = pixel.Field{}
		save(path+".png", opaque)
	}
}

var fractions = map[pixel.Encoding]pixel.Encoding{pixel.PureUint: pixel.Unorm, pixel.PureInt: pixel.Snorm}

// Texture writes one image of the texture that has a name. Depths become greys, and integers fractions of
// their range.
func Texture(name uint32, face, level int, m *pixel.Image, group pixel.Group) {
	path := textures.next(m)
	if path == "" {
		return
	}
	texels := *m
	if group != pixel.Colors {
		depth := texels.Layout.Fields[pixel.Depth]
		texels.Layout.Fields = [4]pixel.Field{depth, depth, depth}
	}
	for i, f := range texels.Layout.Fields {
		if shown, integer := fractions[f.Encoding]; integer {
			texels.Layout.Fields[i].Encoding = shown
		}
	}
	save(fmt.Sprintf("%s-name%d-face%d-level%d.png", path, name, face, level), texels)
}

// next returns the start of the path for an image's file, or "" if there is to be none.
func (s *series) next(m *pixel.Image) string {
	dir := folder.Load()
	if dir == nil || m.Empty() {
		return ""
	}
	n := s.count.Add(1)
	if n == int64(Limit)+1 {
		report.Warn("%s has %d %ss, and gets no more; GLINT_DUMP_LIMIT sets the number", *dir, Limit, s.kind)
	}
	if n > int64(Limit) {
		return ""
	}
	return filepath.Join(*dir, fmt.Sprintf("%s-%04d", s.kind, n))
}

// save ends dumping at the first failure, which the next file would most likely repeat.
func save(path string, m pixel.Image) {
	defer stats.Begin(stats.Dumping).End()
	if err := writePNG(path, m); err != nil && folder.Swap(nil) != nil {
		report.Warn("GLINT_DUMP is turned off: %v", err)
	}
}

// writePNG puts row 0 at the bottom, and each slice above the one before.
func writePNG(path string, m pixel.Image) error {
	sheet, err := pixel.NewDirtyImage(m.Width, m.Height*m.Depth, 1, pixel.RGBA8)
	if err != nil {
		return err
	}
	defer sheet.Release()
	m.Layout = m.Layout.Linear() // a PNG holds sRGB values as they are
	for z := range m.Depth {
		to, from := sheet.Flipped().Sub(0, z*m.Height, 0, m.Width, m.Height, 1), m.Sub(0, 0, z, m.Width, m.Height, 1)
		pixel.Convert(&to, &from)
	}
	file, err := report.Create(path)
	if err != nil {
		return err
	}
	picture := &image.NRGBA{Pix: mem.Bytes(sheet.Addr, sheet.SliceStride), Stride: sheet.RowStride, Rect: sheet.Bounds()}
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	return errors.Join(encoder.Encode(file, picture), file.Close())
}
