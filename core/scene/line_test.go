package scene

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
)

// diamondDistance returns how near a line comes to a pixel's centre, measured as |dx| + |dy|.
func diamondDistance(a, b [2]float64, x, y int) float64 {
	center := [2]float64{float64(x) + 0.5, float64(y) + 0.5}
	at := func(t float64) float64 {
		t = max(0, min(t, 1))
		return math.Abs(a[0]+t*(b[0]-a[0])-center[0]) + math.Abs(a[1]+t*(b[1]-a[1])-center[1])
	}
	return min(at((center[0]-a[0])/(b[0]-a[0])), at((center[1]-a[1])/(b[1]-a[1])))
}

func TestLinesFollowTheDiamondExitRule(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	c := newCanvas(t, 32, 32, 1)
	for range 400 {
		random := func() float64 { return 1 + float64(r.IntN(30*geometry.Subpixels))/geometry.Subpixels }
		a, b := [2]float64{random(), random()}, [2]float64{random(), random()}
		c.clear()
		c.draw(enum.LINES, c.window(float32(a[0]), float32(a[1])), c.window(float32(b[0]), float32(b[1])))
		c.expectHits(fmt.Sprint(a, b), func(x, y, _ int) float32 {
			nearest, end := diamondDistance(a, b, x, y), math.Abs(b[0]-float64(x)-0.5)+math.Abs(b[1]-float64(y)-0.5)
			if math.Abs(nearest-0.5) < 1.0/geometry.Subpixels || end == 0.5 || math.IsNaN(nearest) { // too close to call
				return c.sample(x, y, 0)[0]
			}
			return count(nearest < 0.5 && end > 0.5)
		})
	}
}

// lineFragments returns the pixels of a line of width 1 in order, or false if the specification leaves a tie.
func lineFragments(a, b [2]float64, major int) (pixels [][2]int, certain bool) {
	step := int(math.Copysign(1, b[major]-a[major]))
	for column := int(a[major]) - step; column != int(b[major])+2*step; column += step {
		middle := a[1-major] + (b[1-major]-a[1-major])*(float64(column)+0.5-a[major])/(b[major]-a[major])
		for row := int(middle) - 2; row <= int(middle)+2; row++ {
			var p [2]int
			p[major], p[1-major] = column, row
			nearest, end := diamondDistance(a, b, p[0], p[1]), math.Abs(b[0]-float64(p[0])-0.5)+math.Abs(b[1]-float64(p[1])-0.5)
			if math.Abs(nearest-0.5) < 1e-9 || end == 0.5 || math.IsNaN(nearest) {
				return nil, false
			} else if nearest < 0.5 && end > 0.5 {
				pixels = append(pixels, p)
			}
		}
	}
	return pixels, true
}

// GL 2.1, 3.4.2: a wide line is a thin one, moved by half its extra width, with each fragment repeated.
func TestWideStippledLinesAcrossTiles(t *testing.T) {
	const width, height = 3 * geometry.TileWidth, 4 * geometry.TileHeight
	r := rand.New(rand.NewPCG(5, 5))
	c := newCanvas(t, width, height, 1)
	p := &c.Primitives
	for drawn := 0; drawn < 60; {
		random := func(size int) float64 { return 12 + float64(r.IntN((size-24)*geometry.Subpixels))/geometry.Subpixels }
		a, b := [2]float64{random(width), random(height)}, [2]float64{random(width), random(height)}
		major, thickness := 0, 1+r.IntN(20)
		if math.Abs(b[1]-a[1]) > math.Abs(b[0]-a[0]) {
			major = 1
		}
		from, to := a, b
		from[1-major] -= float64(thickness-1) / 2
		to[1-major] -= float64(thickness-1) / 2
		pixels, certain := lineFragments(from, to, major)
		if !certain {
			continue
		}
		p.LineWidth, p.StippleFactor, p.StippleBits = float32(thickness), r.IntN(8), uint16(r.Uint32())
		want := map[[2]int]float32{}
		for i, pixel := range pixels {
			for range thickness {
				want[pixel] = count(p.StippleFactor == 0 || p.StippleBits>>(i/p.StippleFactor%16)&1 != 0)
				pixel[1-major]++
			}
		}
		c.clear()
		c.draw(enum.LINES, c.window(float32(a[0]), float32(a[1])), c.window(float32(b[0]), float32(b[1])))
		c.expectHits(fmt.Sprint(a, b, thickness), func(x, y, _ int) float32 { return want[[2]int{x, y}] })
		drawn++
	}
}

func TestMultisampledSpritesCoverTheSamplesInTheirSquare(t *testing.T) {
	c := newCanvas(t, 16, 16, fragment.Samples)
	c.Primitives.PointSprite, c.Primitives.PointSize = true, 4.5
	c.draw(enum.POINTS, c.window(7.3, 8.05))
	c.expectHits("a sprite", func(x, y, sample int) float32 {
		within := func(pixel, axis int, middle float64) bool {
			return math.Abs(float64(pixel)+0.5+float64(fragment.SamplePositions[sample][axis])/geometry.Subpixels-middle) < 4.5/2
		}
		return count(within(x, 0, 7.3) && within(y, 1, 8.05))
	})
}

func TestStippleRunsOnAlongAStripAndWidthReplicates(t *testing.T) {
	c := newCanvas(t, 64, 8, 1)
	c.Primitives.StippleFactor, c.Primitives.StippleBits, c.Primitives.LineWidth = 2, 0x8f35, 3
	c.draw(enum.LINE_STRIP, c.window(60.5, 4.5), c.window(41.5, 4.5), c.window(0.5, 4.5))
	c.expectHits("right to left", func(x, y, _ int) float32 {
		return count(y >= 3 && y <= 5 && x > 0 && x <= 60 && 0x8f35>>((60-x)/2%16)&1 != 0)
	})
}

func TestPointsAreSquaresAroundACentreOrACorner(t *testing.T) {
	c := newCanvas(t, 16, 16, 1)
	for size, first := range map[float32][2]int{0.2: {7, 7}, 2: {6, 7}, 3.4: {6, 6}, 4: {5, 6}} {
		side := max(1, int(size))
		c.Primitives.PointSize = size
		c.clear()
		c.draw(enum.POINTS, c.window(7.25, 7.75))
		c.expectHits(fmt.Sprint("size ", size), func(x, y, _ int) float32 {
			return count(x >= first[0] && x < first[0]+side && y >= first[1] && y < first[1]+side)
		})
	}
}

func TestSmoothPrimitivesCoverTheirArea(t *testing.T) {
	for _, samples := range []int{1, fragment.Samples} {
		c := newCanvas(t, 64, 64, samples)
		p := &c.Primitives
		p.PointSmooth, p.LineSmooth, p.PolygonSmooth, p.PointSize, p.LineWidth = true, true, true, 20, 2.5
		c.Ops.Blend.RGB.Src = enum.SRC_ALPHA
		for mode, want := range map[enum.Enum]float64{enum.POINTS: 3 * math.Pi * 100, enum.LINES: 50 * 2.5, enum.TRIANGLES: 600} {
			c.clear()
			c.draw(mode, c.window(12.3, 12.1), c.window(52.3, 42.1), c.window(12.3, 42.1))
			got := 0.0
			for i := range 64 * 64 * samples {
				got += float64(c.sample(i%64, i/64%64, i/(64*64))[0]) / float64(samples)
			}
			if math.Abs(got-want) > want/50 {
				t.Errorf("mode %d with %d samples covers %.1f pixels, want %.1f", mode, samples, got, want)
			}
		}
	}
}
