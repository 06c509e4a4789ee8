package gl

type dispatchState struct{}

func (c *Context) initDispatch() {}
