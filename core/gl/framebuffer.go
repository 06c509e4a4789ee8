package gl

type framebufferState struct{}

func (c *Context) initFramebuffer() {}
