package fixed

import (
	"math"
	"math/rand/v2"
	"testing"
)

// randomMatrix returns a matrix whose strong diagonal keeps it far from singular.
func randomMatrix(r *rand.Rand) (m Matrix) {
	for col := range m {
		for row := range m[col] {
			m[col][row] = r.Float32() - 0.5 + 3*Identity[col][row]
		}
	}
	return m
}

func near(a, b float32) bool { return math.Abs(float64(a-b)) < 1e-5 }

func TestInverseTransposesKeepInnerProducts(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		m := randomMatrix(r)
		planes, normals := m.InverseTranspose(), m.NormalMatrix()
		for i := range 4 {
			for j := range 4 {
				if got := Dot(planes[i], m[j]); !near(got, Identity[i][j]) {
					t.Fatalf("%v: plane %d · point %d = %v", m, i, j, got)
				}
				if i < 3 && j < 3 && !near(Dot(normals[i], m[j]), Identity[i][j]) {
					t.Fatalf("%v: normal %d · tangent %d = %v", m, i, j, Dot(normals[i], m[j]))
				}
			}
		}
	}
}

func TestKind(t *testing.T) {
	affine, general := Identity, Identity
	affine[3][0], general[0][3] = 1, 1
	for want, m := range map[MatrixKind]Matrix{IdentityMatrix: Identity, AffineMatrix: affine, GeneralMatrix: general} {
		if got := m.Kind(); got != want {
			t.Errorf("%v is of kind %v; want %v", m, got, want)
		}
	}
}
