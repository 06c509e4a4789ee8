package fragment

import (
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/pixel"
)

// eachDrawn calls f for each sample of a box that was drawn, with its stored depth as a fraction.
func (g *depthRig) eachDrawn(box image.Rectangle, f func(x, y, sample int, depth float64)) {
	field := g.target.Depth.Layout.Fields[pixel.Depth]
	for sample := range g.target.Depth.Depth {
		for y := box.Min.Y; y < box.Max.Y; y++ {
			for x := box.Min.X; x < box.Max.X; x++ {
				if *mem.At[float32](g.target.Color[0].At(x, y, sample)) == 0 {
					continue
				}
				raw := *mem.At[uint32](g.target.Depth.At(x, y, sample)) >> field.Offset & field.Max()
				if field.Encoding == pixel.Float {
					f(x, y, sample, float64(math.Float32frombits(raw)))
				} else {
					f(x, y, sample, float64(raw)/float64(field.Max()))
				}
			}
		}
	}
}

// randomTriangle returns one that is near the target. It is from a few pixels long to as long as the guard
// band allows, and half are slivers, down to two subpixels wide. Its depths differ by anything from a millionth to 1.
func randomTriangle(r *rand.Rand) (triangle [3][3]float64) {
	logUniform := func(low, high float64) float64 { return low * math.Pow(high/low, r.Float64()) }
	// Clipping would make several triangles, and then a pixel might not be that of the record being checked.
	unclipped := func(x float64) float64 { return max(geometry.GuardLow+1, min(x, geometry.GuardHigh-1)) }
	x, y := r.Float64()*rigWidth, r.Float64()*rigHeight
	sin, cos := math.Sincos(r.Float64() * 2 * math.Pi)
	length := logUniform(4, 20000)
	width := length * r.Float64()
	if r.IntN(2) == 0 {
		width = logUniform(2.0/geometry.Subpixels, 2)
	}
	middle, spread := r.Float64(), logUniform(1e-6, 1)
	for i, p := range [3][2]float64{{-length * r.Float64(), -width / 2}, {length * r.Float64(), -width / 2}, {length * (r.Float64() - 0.5), width / 2}} {
		z := max(0, min(middle+spread*(r.Float64()-0.5), 1))
		triangle[i] = [3]float64{unclipped(x + p[0]*cos - p[1]*sin), unclipped(y + p[0]*sin + p[1]*cos), z}
	}
	r.Shuffle(3, func(i, j int) { triangle[i], triangle[j] = triangle[j], triangle[i] })
	return triangle
}

func TestDepthRangeHoldsEveryStoredDepth(t *testing.T) {
	layouts := []pixel.Layout{
		pixel.Components("D", 16, pixel.Unorm), pixel.Depth24Stencil8,
		pixel.Components("D", 32, pixel.Unorm), pixel.Components("D", 32, pixel.Float),
	}
	for _, layout := range layouts {
		for _, samples := range []int{1, Samples} {
			g, r, checked := newDepthRig(t, layout, samples), rand.New(rand.NewPCG(8, 1)), 0
			for range 400 / samples {
				triangle := randomTriangle(r)
				for _, record := range g.draw(triangle) {
					least, greatest := depthRange(&record, record.Box())
					g.eachDrawn(record.Box(), func(x, y, sample int, depth float64) {
						checked++
						if !(least < depth && depth < greatest) {
							t.Fatalf("%v in %v: sample %d of (%d, %d) has %v, outside %v to %v", triangle, layout, sample, x, y, depth, least, greatest)
						}
					})
				}
			}
			if checked < 100_000 {
				t.Errorf("only %d depths were checked", checked)
			}
		}
	}
}

// Over a whole box the slope hides most rounding. This holds each sample of a float buffer to the bound that the
// derivation gives for its very position, which is 10/16 of the margin.
func TestDepthAtBoundsTheKernelsRounding(t *testing.T) {
	for _, samples := range []int{1, Samples} {
		g, r, worst := newDepthRig(t, pixel.Components("D", 32, pixel.Float), samples), rand.New(rand.NewPCG(8, 2)), 0.0
		for range 1200 / samples {
			triangle := randomTriangle(r)
			for _, record := range g.draw(triangle) {
				a, b, c := triangleOf(&record)
				g.eachDrawn(record.Box(), func(x, y, sample int, depth float64) {
					p := geometry.WindowPosition{X: int32(x)*geometry.Subpixels + geometry.HalfPixel, Y: int32(y)*geometry.Subpixels + geometry.HalfPixel}
					if samples > 1 {
						p.X += int32(SamplePositions[sample][0])
						p.Y += int32(SamplePositions[sample][1])
					}
					z, margin := depthAt(a, b, c, &p)
					miss := math.Abs(depth - max(0, min(z, 1)))
					if !(miss <= margin*10/16) {
						t.Fatalf("%v: sample %d of (%d, %d) has %v, want %v ± %v", triangle, sample, x, y, depth, z, margin*10/16)
					}
					if margin > 0 {
						worst = max(worst, miss/margin)
					}
				})
			}
		}
		t.Logf("with %d samples the worst error is %.2f of the margin", samples, worst)
		if worst < 1.0/16 {
			t.Errorf("no error is over %v of the margin, so it is needlessly wide", worst)
		}
	}
}
