package gl

type listState struct{}

type listTable struct{}

func (c *Context) initLists() {}
