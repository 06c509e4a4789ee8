package gl

type textureState struct{}

type textureTable struct{}

func (c *Context) initTextures() {}
