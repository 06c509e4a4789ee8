package enum

import "testing"

func TestString(t *testing.T) {
	for value, want := range map[Enum]string{
		TEXTURE_1D:   "GL_TEXTURE_1D",
		GL_2_BYTES:   "GL_2_BYTES",
		BGRA_EXT:     "GL_BGRA",
		ACCUM:        "GL_ACCUM",
		TRIANGLE_FAN: "0x0006",
		0x852C:       "GL_PRIMARY_COLOR_NV",
		0x85B2:       "GL_UNPACK_CLIENT_STORAGE_APPLE",
		0x87FB:       "GL_VBO_FREE_MEMORY_ATI",
		0x9048:       "GL_GPU_MEMORY_INFO_TOTAL_AVAILABLE_MEMORY_NVX",
		0x8D65:       "GL_TEXTURE_EXTERNAL_OES",
		0x0105:       "0x0105",
		0xFEDCBA98:   "0xFEDCBA98",
	} {
		if got := value.String(); got != want {
			t.Errorf("0x%X is %s, want %s", uint32(value), got, want)
		}
	}
}
