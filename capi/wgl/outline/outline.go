// Package outline turns the outline of a glyph into lines or a solid. It knows no window system, and may
// import the packages under core.
package outline

import (
	"math"
	"slices"

	"glint/core/enum"
	"glint/core/gl"
)

// A Point is a position or a direction in the plane of a glyph.
type Point struct{ X, Y float64 }

func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }
func (p Point) length() float64       { return math.Hypot(p.X, p.Y) }
func (p Point) unit() Point           { return Point{p.X / p.length(), p.Y / p.length()} }

func (p Point) towards(q Point, t float64) Point {
	return Point{p.X*(1-t) + q.X*t, p.Y*(1-t) + q.Y*t}
}

func (p Point) at(z float64) [3]float32 { return [3]float32{float32(p.X), float32(p.Y), float32(z)} }

// A Contour is a closed polygon.
type Contour []Point

// at counts round the contour in either direction.
func (c Contour) at(i int) Point { return c[(i+len(c))%len(c)] }

// Spline extends a contour by chords that stay within deviation of a quadratic B-spline. The last point
// is the spline's end, and the others are its control points.
func (c Contour) Spline(points []Point, deviation float64) Contour {
	for i, control := range points[:len(points)-1] {
		start, end := c[len(c)-1], points[i+1]
		if i+2 < len(points) {
			end = control.towards(end, .5)
		}
		// One chord misses the curve by half of this, and n chords by 1/n² as much.
		bulge := control.minus(start.towards(end, .5)).length()
		chords := max(1, math.Ceil(math.Sqrt(bulge/2/deviation)))
		for n := 1.0; n <= chords; n++ {
			t := n / chords
			c = append(c, start.towards(control, t).towards(control.towards(end, t), t))
		}
	}
	return c
}

// normalize returns contours without repeated points, which have the glyph on their left.
func normalize(glyph []Contour) (contours []Contour) {
	var area float64
	for _, c := range glyph {
		c = slices.Compact(slices.Clone(c))
		if len(c) > 1 && c[0] == c.at(-1) {
			c = c[:len(c)-1]
		}
		if len(c) < 3 {
			continue
		}
		for i, p := range c {
			area += p.cross(c.at(i + 1))
		}
		contours = append(contours, c)
	}
	if area < 0 {
		for _, c := range contours {
			slices.Reverse(c)
		}
	}
	return contours
}

// Wireframe returns a glyph's edges, extruded from z = 0 to -depth.
func Wireframe(glyph []Contour, depth float64) (figures []gl.Figure) {
	for _, c := range normalize(glyph) {
		front, back, joins := gl.Figure{Mode: enum.LINE_LOOP}, gl.Figure{Mode: enum.LINE_LOOP}, gl.Figure{Mode: enum.LINES}
		for _, p := range c {
			front.Vertices, back.Vertices = append(front.Vertices, p.at(0)), append(back.Vertices, p.at(-depth))
			joins.Vertices = append(joins.Vertices, p.at(0), p.at(-depth))
		}
		figures = append(figures, front)
		if depth > 0 {
			figures = append(figures, back, joins)
		}
	}
	return figures
}

// Solid returns a glyph's surface, extruded from z = 0 to -depth. Its polygons are counter-clockwise
// from outside.
func Solid(glyph []Contour, depth float64) []gl.Figure {
	contours := normalize(glyph)
	corners := triangulate(contours)
	front := face(corners, 0, 1)
	if depth == 0 {
		return []gl.Figure{front}
	}
	slices.Reverse(corners)
	return []gl.Figure{front, face(corners, -depth, -1), walls(contours, depth)}
}

func face(corners []Point, z, facing float64) gl.Figure {
	f := gl.Figure{Mode: enum.TRIANGLES}
	for _, p := range corners {
		f.Vertices, f.Normals = append(f.Vertices, p.at(z)), append(f.Normals, Point{}.at(facing))
	}
	return f
}

func walls(contours []Contour, depth float64) gl.Figure {
	f := gl.Figure{Mode: enum.QUADS}
	for _, c := range contours {
		for i, a := range c {
			b, own := c.at(i+1), c.normal(i)
			atA, atB := smoothNormal(own, c.normal(i-1)).at(0), smoothNormal(own, c.normal(i+1)).at(0)
			f.Vertices = append(f.Vertices, a.at(0), a.at(-depth), b.at(-depth), b.at(0))
			f.Normals = append(f.Normals, atA, atA, atB, atB)
		}
	}
	return f
}

// normal points out of the glyph from the edge that starts at a point.
func (c Contour) normal(i int) Point {
	along := c.at(i + 1).minus(c.at(i)).unit()
	return Point{along.Y, -along.X}
}

// smoothNormal blends a wall's normal with its neighbour's where the two stand for a curve, not a corner.
func smoothNormal(own, neighbour Point) Point {
	const maxTurn = math.Pi / 5
	if own.minus(neighbour).length() > 2*math.Sin(maxTurn/2) {
		return own
	}
	return own.towards(neighbour, .5).unit()
}
