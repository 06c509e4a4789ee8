package dump

import (
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"glint/core/mem"
	"glint/core/pixel"
)

// column returns an image that is one pixel wide, from its pixels' bytes.
func column(t *testing.T, height, depth int, layout pixel.Layout, data ...byte) *pixel.Image {
	m, err := pixel.NewImage(1, height, depth, layout)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(m.Release)
	size := int(layout.Size)
	for i := range height * depth {
		copy(mem.Bytes(m.At(0, i%height, i/height), size), data[i*size:])
	}
	return &m
}

// readColumn returns a file's first column, from the top down.
func readColumn(t *testing.T, path string) (colors []color.NRGBA) {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	picture, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	for y := range picture.Bounds().Dy() {
		colors = append(colors, color.NRGBAModel.Convert(picture.At(0, y)).(color.NRGBA))
	}
	return colors
}

func TestFilesHoldThePixels(t *testing.T) {
	dir := t.TempDir()
	if err := Start(dir); err != nil {
		t.Fatal(err)
	}
	frames.count.Store(0)
	textures.count.Store(0)
	Frame(column(t, 2, 1, pixel.BGRA8, 1, 2, 3, 4, 5, 6, 7, 8))
	Texture(7, 0, 1, column(t, 1, 1, pixel.Components("RGBA", 8, pixel.SRGB), 10, 100, 200, 50), pixel.Colors)
	Texture(7, 5, 0, column(t, 1, 1, pixel.Depth24Stencil8, 9, 0x33, 0x33, 0x33), pixel.Depths|pixel.Stencils)
	Texture(8, 0, 0, column(t, 2, 2, pixel.Components("L", 8, pixel.Unorm), 1, 2, 3, 4), pixel.Colors)
	grey := func(v byte) color.NRGBA { return color.NRGBA{v, v, v, 255} }
	for name, want := range map[string][]color.NRGBA{
		"frame-0001.png":                      {{7, 6, 5, 255}, {3, 2, 1, 255}},
		"texture-0001-name7-face0-level1.png": {{10, 100, 200, 50}},
		"texture-0002-name7-face5-level0.png": {grey(0x33)},
		"texture-0003-name8-face0-level0.png": {grey(4), grey(3), grey(2), grey(1)},
	} {
		if got := readColumn(t, filepath.Join(dir, name)); !slices.Equal(got, want) {
			t.Errorf("%s holds %v, want %v", name, got, want)
		}
	}
}
