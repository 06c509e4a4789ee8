package fixed

import "math"

// A Vec4 is a point, plane or colour.
type Vec4 = [4]float32

// A Matrix is a 4×4 matrix, as four columns.
type Matrix [4]Vec4

// Identity is the matrix that changes nothing.
var Identity = Matrix{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}

// A MatrixKind says how much of a matrix a kernel has to apply.
type MatrixKind uint8

const (
	IdentityMatrix MatrixKind = iota
	AffineMatrix              // leaves w as it is
	GeneralMatrix
)

// Kind classifies the matrix.
func (m *Matrix) Kind() MatrixKind {
	switch {
	case m.Row(3) != Identity[3]:
		return GeneralMatrix
	case *m != Identity:
		return AffineMatrix
	}
	return IdentityMatrix
}

// Row returns row i.
func (m *Matrix) Row(i int) Vec4 { return Vec4{m[0][i], m[1][i], m[2][i], m[3][i]} }

// Dot returns the inner product. The conversions keep the compiler from fusing, so that every CPU gives
// the same bits.
func Dot(a, b Vec4) float32 { return dot(a[0], a[1], a[2], a[3], &b) }

func dot(x, y, z, w float32, v *Vec4) float32 {
	return float32(x*v[0]) + float32(y*v[1]) + float32(z*v[2]) + float32(w*v[3])
}

// Apply returns m·v.
func (m *Matrix) Apply(v Vec4) (r Vec4) {
	for i := range r {
		r[i] = dot(m[0][i], m[1][i], m[2][i], m[3][i], &v)
	}
	return r
}

// Mul returns m·n.
func (m *Matrix) Mul(n *Matrix) (r Matrix) {
	for i := range 4 {
		x, y, z, w := m[0][i], m[1][i], m[2][i], m[3][i]
		r[0][i], r[1][i] = dot(x, y, z, w, &n[0]), dot(x, y, z, w, &n[1])
		r[2][i], r[3][i] = dot(x, y, z, w, &n[2]), dot(x, y, z, w, &n[3])
	}
	return r
}

// Transpose returns the matrix with rows and columns exchanged.
func (m *Matrix) Transpose() Matrix { return Matrix{m.Row(0), m.Row(1), m.Row(2), m.Row(3)} }

// InverseTranspose returns the matrix that transforms planes where m transforms points.
// OpenGL leaves the result for a singular matrix open; it is the identity.
func (m *Matrix) InverseTranspose() (r Matrix) {
	var cofactors [4][4]float64
	for col := range 4 {
		for row := range 4 {
			cofactors[col][row] = m.cofactor(col, row)
		}
	}
	determinant := 0.0
	for row, x := range m[0] {
		determinant += float64(float64(x) * cofactors[0][row])
	}
	if determinant == 0 {
		return Identity
	}
	scale := 1 / determinant
	for col := range 4 {
		for row := range 4 {
			r[col][row] = float32(cofactors[col][row] * scale)
		}
	}
	return r
}

// others lists the indices besides each one, in an order that gives a cofactor its sign.
var others = [4][3]int{{1, 2, 3}, {2, 0, 3}, {0, 1, 3}, {1, 0, 2}}

func (m *Matrix) cofactor(col, row int) float64 {
	a, b, c := &m[others[col][0]], &m[others[col][1]], &m[others[col][2]]
	i, j, k := others[row][0], others[row][1], others[row][2]
	// A product of two float32 values is exact as a float64, so fusing it changes nothing.
	term := func(i, j, k int) float64 {
		return float64(float64(a[i]) * (float64(b[j])*float64(c[k]) - float64(b[k])*float64(c[j])))
	}
	return term(i, j, k) + term(j, k, i) + term(k, i, j)
}

// NormalMatrix returns the inverse transpose of m's upper left 3×3 part (GL 2.1, 2.11.3). If that is
// singular, it returns the cofactors, which still give the normals of the flattened surface.
func (m *Matrix) NormalMatrix() [3]Vec4 {
	n := [3]Vec4{cross(&m[1], &m[2]), cross(&m[2], &m[0]), cross(&m[0], &m[1])}
	if determinant := Dot(n[0], m[0]); determinant != 0 {
		n = [3]Vec4{Scale(n[0], 1/determinant), Scale(n[1], 1/determinant), Scale(n[2], 1/determinant)}
	}
	return n
}

func cross(a, b *Vec4) Vec4 {
	term := func(i, j int) float32 { return float32(a[i]*b[j]) - float32(a[j]*b[i]) }
	return Vec4{term(1, 2), term(2, 0), term(0, 1)}
}

// Scale returns k·v.
func Scale(v Vec4, k float32) Vec4 { return Vec4{v[0] * k, v[1] * k, v[2] * k, v[3] * k} }

// Normalize returns the unit vector along the first three components of v, or zero if they are.
func Normalize(v Vec4) Vec4 {
	x, y, z := float64(v[0]), float64(v[1]), float64(v[2])
	length := math.Sqrt(x*x + y*y + z*z)
	if length == 0 {
		return Vec4{}
	}
	return Vec4{float32(x / length), float32(y / length), float32(z / length)}
}

// Rotation returns the rotation by an angle in degrees about an axis (GL 2.1, 2.11.2).
func Rotation(degrees float32, axis Vec4) Matrix {
	u := Normalize(axis)
	if u == (Vec4{}) {
		return Identity
	}
	sin64, cos64 := math.Sincos(float64(degrees) * (math.Pi / 180))
	sin, cos := float32(sin64), float32(cos64)
	skew := [3][3]float32{{0, u[2], -u[1]}, {-u[2], 0, u[0]}, {u[1], -u[0], 0}}
	r := Identity
	for col := range 3 {
		for row := range 3 {
			outer := float32(u[col] * u[row])
			r[col][row] = outer + float32(cos*(Identity[col][row]-outer)) + float32(sin*skew[col][row])
		}
	}
	return r
}
