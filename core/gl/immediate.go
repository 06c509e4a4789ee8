package gl

// immediateState gathers the vertices given between glBegin and glEnd (GL 2.1, 2.6).
type immediateState struct {
	inside bool
}

// inBeginEnd reports whether a glBegin awaits its glEnd.
func (c *Context) inBeginEnd() bool { return c.immediate.inside }

// flushVertices draws the primitives that are waiting to be merged with later ones.
func (c *Context) flushVertices() {}
