package drawstate

import (
	"math"

	"glint/core/arb"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/shader"
)

// Transform is what GL_TRANSFORM_BIT saves (GL 2.1, 2.11 and 2.12).
type Transform struct {
	MatrixMode         enum.Enum
	Normalize, Rescale bool
	DepthClamp         bool
	Clipping           [shader.MaxClipPlanes]bool
	ClipPlanes         [shader.MaxClipPlanes]fixed.Vec4 // in eye coordinates
}

// Matrices holds the matrix stacks (GL 2.1, 2.11.2 and 3.6.3).
type Matrices struct {
	Modelview, Projection, Color MatrixStack
	Texture                      [MaxImageUnits]MatrixStack // in use below fixed.MaxUnits
	Program                      [arb.MaxMatrices]MatrixStack
}

func (m *Matrices) init() {
	m.Modelview = MatrixStack{Top: fixed.Identity, Dirty: DirtyMatrix}
	m.Projection = m.Modelview
	m.Color = MatrixStack{Top: fixed.Identity}
	for i := range m.Program {
		m.Program[i] = m.Modelview
	}
	for unit := range m.Texture {
		m.Texture[unit] = MatrixStack{Top: fixed.Identity, Dirty: DirtyTexCoords}
	}
}

// MaxMatrixDepth is the depth of every matrix stack.
const MaxMatrixDepth = 32

// A MatrixStack is a current matrix and those that were pushed before it.
type MatrixStack struct {
	Top   fixed.Matrix
	Dirty Dirty // what a change of Top invalidates
	below []fixed.Matrix
}

// Depth returns the number of matrices, which is at least 1.
func (s *MatrixStack) Depth() int { return len(s.below) + 1 }

// Push duplicates the top matrix, and reports whether there was room.
func (s *MatrixStack) Push() bool {
	if s.Depth() == MaxMatrixDepth {
		return false
	}
	s.below = append(s.below, s.Top)
	return true
}

// Pop discards the top matrix, and reports whether there was one below it.
func (s *MatrixStack) Pop() bool {
	last := len(s.below) - 1
	if last < 0 {
		return false
	}
	s.Top, s.below = s.below[last], s.below[:last]
	return true
}

// EyePlane takes a plane from object coordinates to eye coordinates.
func (m *Matrices) EyePlane(plane fixed.Vec4) fixed.Vec4 {
	inverse := m.Modelview.Top.InverseTranspose()
	return inverse.Apply(plane)
}

// normalMatrix returns the matrix that takes normals to eye coordinates, and rescales them (GL 2.1, 2.11.3).
func (s *State) normalMatrix() [3]fixed.Vec4 {
	m := s.Matrices.Modelview.Top.NormalMatrix()
	if s.Transform.Rescale {
		scale := normalScale(m)
		for i := range m {
			m[i] = fixed.Scale(m[i], scale)
		}
	}
	return m
}

// normalScale returns the factor that undoes a normal matrix's scaling.
func normalScale(m [3]fixed.Vec4) float32 {
	if square := fixed.Dot(m[2], m[2]); square != 0 {
		return float32(1 / math.Sqrt(float64(square)))
	}
	return 1
}
