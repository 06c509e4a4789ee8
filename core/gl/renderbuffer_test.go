package gl

import (
	"testing"

	"glint/core/enum"
	"glint/core/mem"
)

// ARB_internalformat_query changes an error of OpenGL 2.1, so it is offered from 3.0.
func TestARenderableFormatListsItsSampleCounts(t *testing.T) {
	c := newGL30Context(t)
	values, out := mem.At[[2]int32](c.memory.Addr()), Output{addr: c.memory.Addr(), typ: enum.INT}
	for _, test := range []struct {
		format, pname Enum
		room          int32
		want          [2]int32
	}{
		{enum.RGBA8, enum.SAMPLES, 0, [2]int32{-1, -1}},
		{enum.STENCIL_INDEX8, enum.NUM_SAMPLE_COUNTS, 2, [2]int32{1, -1}},
		{enum.DEPTH_COMPONENT, enum.SAMPLES, 2, [2]int32{4, -1}},
	} {
		*values = [2]int32{-1, -1}
		if err := c.GetInternalformativ(enum.RENDERBUFFER, test.format, test.pname, test.room, out); err != nil || *values != test.want {
			t.Errorf("%v of %v is %v (%v), want %v", test.pname, test.format, *values, err, test.want)
		}
	}
	if err := c.BindRenderbufferEXT(enum.RENDERBUFFER, 1); err != nil {
		t.Fatal(err)
	}
	expectCodes(t, map[string]outcome{
		"too many samples": {c.RenderbufferStorageMultisample(enum.RENDERBUFFER, 5, enum.RGBA8, 1, 1), enum.INVALID_OPERATION},
		"a texture target": {c.GetInternalformativ(enum.TEXTURE_2D, enum.RGBA8, enum.SAMPLES, 1, out), enum.INVALID_ENUM},
		"not renderable":   {c.GetInternalformativ(enum.RENDERBUFFER, enum.RGB9_E5, enum.SAMPLES, 1, out), enum.INVALID_ENUM},
		"another query":    {c.GetInternalformativ(enum.RENDERBUFFER, enum.RGBA8, enum.MAX_SAMPLES, 1, out), enum.INVALID_ENUM},
		"negative room":    {c.GetInternalformativ(enum.RENDERBUFFER, enum.RGBA8, enum.SAMPLES, -1, out), enum.INVALID_VALUE},
	})
}
