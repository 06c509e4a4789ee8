package scene

import (
	"slices"
	"sync"

	"glint/core/fragment"
	"glint/core/mem"
	"glint/core/trace"
	"glint/core/workers"
)

// Each block of memory holds the sequence numbers of the last pass that wrote it and, for each context, of the last that
// read it. A pass that reads the block comes after the writer. One that writes it comes after the readers too. Passes
// with no block in common are drawn in any order, or at once.

// A use is a pass that reads or writes a block.
type use struct {
	pipeline       *pipeline // of the pass's context
	drawn, retired workers.Ticket
}

// A read is the last use of a block by one context that reads it. Passes are drawn in any order, so it is over only
// when it has retired.
type read struct {
	use
	sampled use // the last that needs the block for more than its vertex arrays
}

// uses is what a mem.Block's Uses holds.
type uses struct {
	mutex  sync.Mutex
	write  use
	reads  []read
	shadow *Shadow // if the block is one
}

func usesOf(b *mem.Block) *uses {
	if u, ok := b.Uses.Load().(*uses); ok {
		return u
	}
	b.Uses.CompareAndSwap(nil, &uses{})
	return b.Uses.Load().(*uses)
}

// A role is what a pass needs a resource for.
type role uint8

const (
	asVertexArray role = 1 << iota
	inVertexShader
	inFragmentShader
	asTarget
)

// holdings are the resources and blocks that the open pass holds, with their roles.
type holdings struct {
	roles map[Resource]role
	last  [2]holding // of a vertex array and of anything else, as most draws ask for the same again
}

type holding struct {
	Resource
	role
}

// add notes a role, and reports whether the resource is new to the pass, and whether the role is.
func (h *holdings) add(r Resource, as role) (newResource, newRole bool) {
	last := &h.last[as&asVertexArray]
	if last.Resource == r && last.role == as {
		return false, false
	}
	if h.roles == nil {
		h.roles = map[Resource]role{}
	}
	before := h.roles[r]
	if before&as == 0 {
		h.roles[r] = before | as
	}
	*last = holding{r, as}
	return before == 0, before&as == 0
}

// forget empties the holdings, in a time that depends on the pass's size rather than on that of the largest so far.
func (h *holdings) forget(p *pass) {
	for _, r := range p.resources {
		delete(h.roles, r)
	}
	h.last = [2]holding{}
}

// retain keeps a resource alive until the open pass has been drawn, and reports whether the role is new.
func (s *Scene) retain(r Resource, as role) bool {
	newResource, newRole := s.held.add(r, as)
	if newResource {
		r.Retain()
		s.pass.resources = append(s.pass.resources, r)
	}
	return newRole
}

// hold makes the open pass a reader of a resource.
func (s *Scene) hold(r Resource, as role) {
	if !s.retain(r, as) {
		return
	}
	switch r := r.(type) {
	case *mem.Block:
		s.noteRead(r, as)
	case View:
		for _, b := range r.Blocks() {
			s.noteRead(b, as)
		}
	}
}

func (s *Scene) holdAll(resources []Resource, as role) {
	for _, r := range resources {
		s.hold(r, as)
	}
}

func (s *Scene) openUse() use { return use{s.pipeline, s.pass.drawn, s.pass.retired} }

func (s *Scene) noteRead(b *mem.Block, as role) {
	u, p, this := usesOf(b), s.pass, s.openUse()
	u.mutex.Lock()
	defer u.mutex.Unlock()
	if as == inFragmentShader {
		s.follow(&p.beforeFragments, u.write, u.write.drawn)
	} else {
		s.follow(&p.beforeVertices, u.write, u.write.drawn)
	}
	i := slices.IndexFunc(u.reads, func(r read) bool { return r.pipeline == s.pipeline })
	if i < 0 {
		u.reads = append(slices.DeleteFunc(u.reads, func(r read) bool { return r.retired.Done() }), read{})
		i = len(u.reads) - 1
	}
	u.reads[i].use = this
	if as != asVertexArray {
		u.reads[i].sampled = this
	}
}

// holdTarget makes the open pass the writer of one of its target's images.
func (s *Scene) holdTarget(b *mem.Block, buffer int) {
	if !s.retain(b, asTarget) {
		return
	}
	u, p := usesOf(b), s.pass
	u.mutex.Lock()
	defer u.mutex.Unlock()
	s.follow(&p.beforeFragments, u.write, u.write.drawn)
	for _, r := range u.reads {
		s.follow(&p.beforeFragments, r.use, r.retired)
	}
	u.write = s.openUse()
	if u.shadow != nil {
		direct := s.target
		m := direct.Buffer(buffer)
		m.Addr, m.RowStride = u.shadow.client.Addr, u.shadow.client.RowStride
		p.shadow, p.inPlace = u.shadow, direct.Addresses()
	}
}

// holdFaces is holdTarget for the faces of a cube map, if a layered image is one.
func (s *Scene) holdFaces(stack *fragment.Stack, buffer int) {
	for _, face := range stack.Faces {
		if face.Block != nil {
			s.holdTarget(face.Block, buffer)
		}
	}
}

// follow adds one of a use's tickets to a list of those that the open pass comes after.
func (s *Scene) follow(list *[]workers.Ticket, u use, t workers.Ticket) {
	if u.pipeline == nil || u.drawn == s.pass.drawn || t.Done() && !trace.On() {
		return
	}
	if u.pipeline != s.pipeline {
		t = u.pipeline.flushed(u, t)
	}
	if !slices.Contains(*list, t) {
		*list = append(*list, t)
	}
}

// existingUses returns the uses of a block, which may be nil, unless no pass has ever had it.
func existingUses(b *mem.Block) (u *uses, ok bool) {
	if b != nil {
		u, ok = b.Uses.Load().(*uses)
	}
	return u, ok
}

// snapshot returns the uses as they are now, with the reads appended to a list.
func (u *uses) snapshot(reads []read) (use, []read, *Shadow) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	return u.write, append(reads, u.reads...), u.shadow
}
