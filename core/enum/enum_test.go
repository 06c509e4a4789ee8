package enum

import "testing"

func TestString(t *testing.T) {
	for value, want := range map[Enum]string{
		TEXTURE_1D:   "GL_TEXTURE_1D",
		GL_2_BYTES:   "GL_2_BYTES",
		BGRA_EXT:     "GL_BGRA",
		ACCUM:        "GL_ACCUM",
		TRIANGLE_FAN: "0x0006",
		0xFEDCBA98:   "0xFEDCBA98",
	} {
		if got := value.String(); got != want {
			t.Errorf("0x%X is %s, want %s", uint32(value), got, want)
		}
	}
}
