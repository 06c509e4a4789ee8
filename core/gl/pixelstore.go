package gl

type pixelState struct{}

func (c *Context) initPixels() {}
