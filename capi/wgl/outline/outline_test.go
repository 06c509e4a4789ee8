package outline

import (
	"math"
	"slices"
	"testing"
)

func square(x, y, size float64) Contour {
	return Contour{{x, y}, {x + size, y}, {x + size, y + size}, {x, y + size}}
}

func reversed(c Contour) Contour {
	slices.Reverse(c)
	return c
}

func TestTrianglesCoverWhatContoursWindRound(t *testing.T) {
	tests := map[string]struct {
		glyph []Contour
		area  float64
	}{
		"clockwise":   {[]Contour{reversed(square(0, 0, 2))}, 4},
		"hole":        {[]Contour{square(0, 0, 4), reversed(square(1, 1, 2))}, 12},
		"overlap":     {[]Contour{square(0, 0, 2), square(1, 1, 2)}, 7},
		"concave":     {[]Contour{{{0, 0}, {4, 0}, {4, 3}, {2, 1}, {0, 3}, {0, 0}}}, 8},
		"crossing":    {[]Contour{{{0, 0}, {2, 0}, {0, 2}, {2, 2}}}, 2},
		"one point":   {[]Contour{{{1, 1}, {1, 1}}}, 0},
		"no contours": {nil, 0},
	}
	for name, test := range tests {
		var area float64
		for corners := range slices.Chunk(triangulate(normalize(test.glyph)), 3) {
			own := corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])) / 2
			area += own
			if own <= 0 {
				t.Errorf("%s: %v is not counter-clockwise", name, corners)
			}
		}
		if math.Abs(area-test.area) > 1e-12 {
			t.Errorf("%s: the area is %v, want %v", name, area, test.area)
		}
	}
}

func TestChordsStayNearASpline(t *testing.T) {
	const deviation = .01
	parabola := Contour{{-1, 1}}.Spline([]Point{{-.5, 0}, {.5, 0}, {1, 1}}, deviation) // y = x²
	if end := parabola.at(-1); end != (Point{1, 1}) {
		t.Errorf("it ends at %v", end)
	}
	for i, p := range parabola[1:] {
		middle := p.towards(parabola[i], .5)
		if math.Abs(p.Y-p.X*p.X) > 1e-12 || middle.Y-middle.X*middle.X > deviation*1.0001 {
			t.Errorf("the chord from %v to %v strays", parabola[i], p)
		}
	}
}

func TestWallsFaceOutwards(t *testing.T) {
	walls := Solid([]Contour{reversed(square(-1, -1, 2))}, 3)[2]
	for i, v := range walls.Vertices {
		if n := walls.Normals[i]; n[0]*v[0]+n[1]*v[1] != 1 || v[2] != 0 && v[2] != -3 {
			t.Errorf("the normal at %v is %v", v, n)
		}
	}
}
