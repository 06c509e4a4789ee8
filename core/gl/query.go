package gl

import (
	"slices"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
	"glint/core/scene"
)

type queryState struct {
	objects   object.Names[object.Query]
	active    [querySlots]*object.Query
	condition *object.Query // of the conditional rendering that is in progress
	discards  bool          // That query counted no sample, so rendering commands have no effect.
}

// A querySlot holds one active query. Targets that share a slot cannot be active together.
type querySlot uint8

const (
	occlusionSlot querySlot = iota
	timerSlot
	generatedSlot
	writtenSlot
	querySlots
	noQuerySlot = querySlots // for a target that is never active
)

// dirtyCounters is what beginning or ending a query invalidates.
const dirtyCounters = dirtyPerFragment | dirtyStreamOut

// A queryTarget is a kind of query.
type queryTarget struct {
	slot querySlot
	bits int // of the result
}

var queryTargets = api.Table[queryTarget]{Rows: func(add api.AddRow[queryTarget]) {
	add(enum.SAMPLES_PASSED, api.AsRegistered, queryTarget{occlusionSlot, object.SampleCountBits})
	add(enum.ANY_SAMPLES_PASSED, api.AsRegistered, queryTarget{occlusionSlot, 1})
	// This is GL 4.3's, but Chromium passes it on from WebGL in any version. The exact answer is a valid one.
	add(enum.ANY_SAMPLES_PASSED_CONSERVATIVE, api.Availability{GL: 33, Core: 33}, queryTarget{occlusionSlot, 1})
	add(enum.PRIMITIVES_GENERATED, api.AsRegistered, queryTarget{generatedSlot, 64})
	add(enum.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, api.AsRegistered, queryTarget{writtenSlot, 64})
	add(enum.TIME_ELAPSED, api.AsRegistered, queryTarget{timerSlot, 64})
	add(enum.TIMESTAMP, api.AsRegistered, queryTarget{noQuerySlot, 64})
}}

func (s *queryState) isActive(q *object.Query) bool { return slices.Contains(s.active[:], q) }

// activeQuery returns where the active query of a target is kept. What is there may have another target.
func (c *Context) activeQuery(target Enum) (**object.Query, error) {
	row := queryTargets.Lookup(c.profile, target)
	if row == nil || row.slot == noQuerySlot {
		return nil, badEnum("target", target)
	}
	return &c.queries.active[row.slot], nil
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
		if slot := slices.Index(c.queries.active[:], q); slot >= 0 {
			update(c, &c.queries.active[slot], nil, dirtyCounters)
		}
	})
}

// obtainQuery returns a query that may be given a new result for a target, and creates it if its name is new.
func (c *Context) obtainQuery(target Enum, name uint32) (*object.Query, error) {
	if name == 0 {
		return nil, invalidOperation("id is 0")
	}
	if _, generated := c.queries.objects.Find(name); !generated && !c.profile.Has(api.UngeneratedQueries) {
		return nil, invalidOperation("%d is not a name from glGenQueries", name)
	}
	q := c.queries.objects.Obtain(name, func() *object.Query { return &object.Query{Name: name, Target: target} })
	switch {
	case q.Target != target:
		return nil, invalidOperation("the target of query %d is %v", name, q.Target)
	case q == c.queries.condition:
		return nil, invalidOperation("rendering is conditional on query %d", name)
	}
	return q, nil
}

// BeginQuery starts counting samples, primitives or time from zero.
func (c *Context) BeginQuery(target Enum, name uint32) error {
	active, err := c.activeQuery(target)
	if err != nil {
		return err
	}
	if *active != nil {
		return invalidOperation("query %d is active", (*active).Name)
	}
	q, err := c.obtainQuery(target, name)
	if err != nil {
		return err
	}
	q.Begin(c.scene)
	update(c, active, q, dirtyCounters)
	return nil
}

// EndQuery stops counting.
func (c *Context) EndQuery(target Enum) error {
	active, err := c.activeQuery(target)
	if err != nil {
		return err
	}
	if *active == nil || (*active).Target != target {
		return invalidOperation("no query of this target is active")
	}
	(*active).End(c.scene)
	update(c, active, nil, dirtyCounters)
	return nil
}

// QueryCounter makes a query's result the time at which all earlier commands are complete (ARB_timer_query).
func (c *Context) QueryCounter(name uint32, target Enum) error {
	if target != enum.TIMESTAMP {
		return badEnum("target", target)
	}
	q, err := c.obtainQuery(target, name)
	if err == nil {
		q.End(c.scene)
	}
	return err
}

// GetQueryiv returns a property of a query target (GL 2.1, 6.1.12).
func (c *Context) GetQueryiv(target, pname Enum, out Output) error {
	row := queryTargets.Lookup(c.profile, target)
	switch {
	case row == nil:
		return badEnum("target", target)
	case pname == enum.QUERY_COUNTER_BITS:
		out.Ints(row.bits)
	case pname != enum.CURRENT_QUERY:
		return badEnum("pname", pname)
	case row.slot == noQuerySlot || c.queries.active[row.slot] == nil || c.queries.active[row.slot].Target != target:
		out.Ints(0)
	default:
		out.mask(c.queries.active[row.slot].Name)
	}
	return nil
}

// GetQueryObject returns a query's result, or whether it is available. Asking sees to it that it will be.
func (c *Context) GetQueryObject(name uint32, pname Enum, out Output) error {
	q := c.queries.objects.Lookup(name)
	if q == nil || c.queries.isActive(q) {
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
		out.count(q.Result())
	} else {
		out.Bools(c.scene.Poll(q.Ended))
	}
	return nil
}

// BeginConditionalRender makes rendering commands have no effect if an occlusion query has counted no sample
// (NV_conditional_render). Every mode waits for that answer, so that the picture does not depend on timing.
func (c *Context) BeginConditionalRender(name uint32, mode Enum) error {
	if err := checkEnum("mode", mode, enum.QUERY_WAIT, enum.QUERY_NO_WAIT, enum.QUERY_BY_REGION_WAIT, enum.QUERY_BY_REGION_NO_WAIT); err != nil {
		return err
	}
	q := c.queries.objects.Lookup(name)
	switch {
	case c.queries.condition != nil:
		return invalidOperation("conditional rendering is in progress")
	case q == nil:
		return invalidValue("%d is not the name of a query", name)
	case !q.IsOcclusion() || c.queries.isActive(q):
		return invalidOperation("query %d is not an occlusion query that has ended", name)
	}
	if q.Counter.Load() == 0 { // A count only grows, so one sample settles it.
		c.scene.Await(q.Ended)
	}
	c.queries.condition, c.queries.discards = q, q.Counter.Load() == 0
	return nil
}

// EndConditionalRender gives rendering commands their effect again.
func (c *Context) EndConditionalRender() error {
	if c.queries.condition == nil {
		return invalidOperation("conditional rendering is not in progress")
	}
	c.queries.condition, c.queries.discards = nil, false
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.TIMESTAMP, func(_ *Context, out Output) { out.count(uint64(scene.Now())) }},
		{enum.GPU_DISJOINT_EXT, constant(0)}, // The clock is monotonic, and nothing resets it.
	})
}
