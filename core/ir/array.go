package ir

// An Array is a row of 32-bit variables that each lane can index by itself.
// Its contents are arbitrary until they are set.
type Array struct {
	base   Scalar
	length int
}

const arrayStride = 4 * MaxLanes

// NewArray declares an array.
func (b *Builder) NewArray(length int) Array {
	return Array{Scalar{b.emit(Inst{Op: OpLocal, Imm: b.reserve(length * arrayStride)})}, length}
}

// Clear sets every element to zero.
func (a Array) Clear() {
	b := a.base.b
	b.For(a.base, a.base.Plus(a.length*arrayStride), b.Scalar(arrayStride), func(element Scalar) {
		element.Run(4).Store(0, 4, b.Int(0))
	})
}

// Get returns element i. An index out of range means the last element.
func (a Array) Get(i Int) Int {
	i = i.MinUnsigned(i.b.Int(int32(a.length - 1)))
	if k, ok := i.Const(); ok {
		return a.base.Run(4).Load(uintptr(k)*arrayStride, 4)
	}
	return a.base.Gather(a.offsets(i), 0)
}

// Set assigns x to element i where m holds. An index out of range means the last element.
func (a Array) Set(i, x Int, m Mask) {
	x = Select(m, x, a.Get(i))
	i = i.MinUnsigned(i.b.Int(int32(a.length - 1)))
	if k, ok := i.Const(); ok {
		a.base.Run(4).Store(uintptr(k)*arrayStride, 4, x)
	} else {
		a.base.Scatter(a.offsets(i), x)
	}
}

func (a Array) offsets(i Int) Int { return i.Times(arrayStride).Add(i.b.Lane().Times(4)) }
