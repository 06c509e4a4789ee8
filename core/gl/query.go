package gl

import (
	"glint/core/enum"
	"glint/core/object"
)

type queryState struct {
	objects object.Names[object.Query]
	active  *object.Query
}

// GenQueries returns unused names.
func (c *Context) GenQueries(n int32, names Pointer) error {
	return genNames(&c.queries.objects, n, names)
}

// IsQuery reports whether a name is that of a query (GL 2.1, 6.1.12).
func (c *Context) IsQuery(name uint32) (bool, error) {
	return c.queries.objects.Lookup(name) != nil, nil
}

// DeleteQueries deletes queries. One that is active ends.
func (c *Context) DeleteQueries(n int32, names Pointer) error {
	return deleteNames(&c.queries.objects, n, names, func(q *object.Query) {
		if q == c.queries.active {
			update(c, &c.queries.active, nil, dirtyPerFragment)
		}
	})
}

// BeginQuery starts counting from zero, and creates the query if its name is new.
func (c *Context) BeginQuery(target Enum, name uint32) error {
	switch {
	case target != enum.SAMPLES_PASSED:
		return badEnum("target", target)
	case name == 0:
		return invalidOperation("id is 0")
	case c.queries.active != nil:
		return invalidOperation("query %d is active", c.queries.active.Name)
	}
	q := c.queries.objects.Obtain(name, func() *object.Query { return &object.Query{Name: name} })
	q.Begin()
	update(c, &c.queries.active, q, dirtyPerFragment)
	return nil
}

// EndQuery stops counting.
func (c *Context) EndQuery(target Enum) error {
	switch {
	case target != enum.SAMPLES_PASSED:
		return badEnum("target", target)
	case c.queries.active == nil:
		return invalidOperation("no query is active")
	}
	c.queries.active.Ended = c.scene.Mark()
	update(c, &c.queries.active, nil, dirtyPerFragment)
	return nil
}

// GetQueryiv returns a property of a query target (GL 2.1, 6.1.12).
func (c *Context) GetQueryiv(target, pname Enum, out Output) error {
	switch {
	case target != enum.SAMPLES_PASSED:
		return badEnum("target", target)
	case pname == enum.QUERY_COUNTER_BITS:
		out.Ints(object.QueryBits)
	case pname != enum.CURRENT_QUERY:
		return badEnum("pname", pname)
	case c.queries.active == nil:
		out.Ints(0)
	default:
		out.mask(c.queries.active.Name)
	}
	return nil
}

// GetQueryObject returns a query's result, or whether it is available. Asking sees to it that it will be.
func (c *Context) GetQueryObject(name uint32, pname Enum, out Output) error {
	q := c.queries.objects.Lookup(name)
	if q == nil || q == c.queries.active {
		return invalidOperation("%d is not the name of a query that has ended", name)
	}
	if err := checkEnum("pname", pname, enum.QUERY_RESULT, enum.QUERY_RESULT_AVAILABLE); err != nil {
		return err
	}
	// Asking is a flush of the drawing, and one of a front buffer that is seen waits.
	if pname == enum.QUERY_RESULT || c.owesPicture() {
		c.scene.Await(q.Ended)
	}
	if pname == enum.QUERY_RESULT {
		out.put(0, float64(q.Result()))
	} else {
		out.Bools(c.scene.Poll(q.Ended))
	}
	return nil
}
