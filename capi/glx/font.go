package glx

import (
	"glint/capi"
	"glint/capi/x11"
)

// UseXFont makes a display list for each of a run of a font's characters (GLX 1.4, 3.3.11).
func UseXFont(t *capi.Thread, id x11.ID, first, count, listBase int32) {
	c := current(t)
	if c == nil {
		return
	}
	c.GL.FlushSurfaces()
	request(t, c.display.Addr, opUseXFont, func(d *display) failure {
		font := d.Font(id)
		switch {
		case font == nil:
			return failure{x11.BadFont, id}
		case c.GL.IsCompiling():
			return failure{code: errBadContextState}
		}
		for i := range count {
			c.GL.DefineGlyph(uint32(listBase+i), font.Glyph(int(first+i), c.config.screen.Screen, c.config.kind))
		}
		return ok
	})
}
