package ir

// An Op is an operation. The builder's methods document what each means.
type Op uint8

// The operations.
const (
	_ Op = iota

	OpConst
	OpLane
	OpColumn
	OpRow
	OpBroadcast

	OpFAdd
	OpFSub
	OpFMul
	OpFDiv
	OpFMin
	OpFMax
	OpFMulAdd
	OpFNegMulAdd
	OpSqrt
	OpFloor
	OpRound
	OpTruncToInt
	OpRoundToInt
	OpToFloat
	OpFromHalf
	OpToHalf
	OpFEqual
	OpFLess
	OpFLessEqual

	OpAdd
	OpSub
	OpMul
	OpAnd
	OpOr
	OpXor
	OpAndNot
	OpMin
	OpMax
	OpMinUnsigned
	OpShl
	OpShr
	OpSar
	OpShlBy
	OpShrBy
	OpShuffle
	OpEqual
	OpLess
	OpNegative

	OpAdd16
	OpSub16
	OpAddSat16
	OpSubSat16
	OpMul16
	OpMulHigh16
	OpMulRound16
	OpMin16
	OpMax16
	OpPack16
	OpShr16

	OpMaskConst
	OpMaskAnd
	OpMaskOr
	OpMaskXor
	OpMaskAndNot
	OpSelect

	OpCopy // made only by back ends
	OpSwapX
	OpSwapY
	OpEvens
	OpOdds
	OpPermute

	OpScalarConst
	OpArgs
	OpLocal
	OpLanes
	OpScalarAdd
	OpScalarSub
	OpScalarMul
	OpScalarAnd
	OpScalarShl
	OpScalarSar
	OpMaskBits
	OpCount
	OpFirst

	OpUniform
	OpUniformScalar
	OpIndirect
	OpCell
	OpCells
	OpCellScalar
	OpLoad
	OpLoadFour
	OpGather
	OpGatherFront
	OpGatherBack
	OpGatherFour
	OpRestore
	OpSave
	OpStoreScalar
	OpStore
	OpStoreFour
	OpScatter
	OpPrefetch

	OpVar
	OpGet
	OpSet
	OpIf
	OpElse
	OpEndIf
	OpLoop
	OpBreakIf
	OpEndLoop

	opDrain // these two are gone from a lowered program
	opEndDrain

	opCount
)

// A Class is the kind of register that holds a result.
type Class uint8

// The classes.
const (
	NoResult Class = iota
	VectorClass
	MaskClass
	ScalarClass
)

type traits uint8

const (
	lanewise    traits = 1 << iota // each lane's result depends on that lane's operands alone
	commutative                    // A and B may be swapped
	pinned                         // reads what may change, so it stays where it was written
	effect                         // stays even if nothing uses it

	symmetric = lanewise | commutative
)

var ops = [opCount]struct {
	name   string
	class  Class
	traits traits
}{
	OpConst:     {"const", VectorClass, 0},
	OpLane:      {"lane", VectorClass, 0},
	OpColumn:    {"column", VectorClass, 0},
	OpRow:       {"row", VectorClass, 0},
	OpBroadcast: {"broadcast", VectorClass, 0},

	OpFAdd:       {"fadd", VectorClass, symmetric},
	OpFSub:       {"fsub", VectorClass, lanewise},
	OpFMul:       {"fmul", VectorClass, symmetric},
	OpFDiv:       {"fdiv", VectorClass, lanewise},
	OpFMin:       {"fmin", VectorClass, lanewise},
	OpFMax:       {"fmax", VectorClass, lanewise},
	OpFMulAdd:    {"fmuladd", VectorClass, symmetric},
	OpFNegMulAdd: {"fnegmuladd", VectorClass, symmetric},
	OpSqrt:       {"sqrt", VectorClass, lanewise},
	OpFloor:      {"floor", VectorClass, lanewise},
	OpRound:      {"round", VectorClass, lanewise},
	OpTruncToInt: {"trunctoint", VectorClass, lanewise},
	OpRoundToInt: {"roundtoint", VectorClass, lanewise},
	OpToFloat:    {"tofloat", VectorClass, lanewise},
	OpFromHalf:   {"fromhalf", VectorClass, lanewise},
	OpToHalf:     {"tohalf", VectorClass, lanewise},
	OpFEqual:     {"fequal", MaskClass, symmetric},
	OpFLess:      {"fless", MaskClass, lanewise},
	OpFLessEqual: {"flessequal", MaskClass, lanewise},

	OpAdd:         {"add", VectorClass, symmetric},
	OpSub:         {"sub", VectorClass, lanewise},
	OpMul:         {"mul", VectorClass, symmetric},
	OpAnd:         {"and", VectorClass, symmetric},
	OpOr:          {"or", VectorClass, symmetric},
	OpXor:         {"xor", VectorClass, symmetric},
	OpAndNot:      {"andnot", VectorClass, lanewise},
	OpMin:         {"min", VectorClass, symmetric},
	OpMax:         {"max", VectorClass, symmetric},
	OpMinUnsigned: {"minunsigned", VectorClass, symmetric},
	OpShl:         {"shl", VectorClass, lanewise},
	OpShr:         {"shr", VectorClass, lanewise},
	OpSar:         {"sar", VectorClass, lanewise},
	OpShlBy:       {"shlby", VectorClass, lanewise},
	OpShrBy:       {"shrby", VectorClass, lanewise},
	OpShuffle:     {"shuffle", VectorClass, lanewise},
	OpEqual:       {"equal", MaskClass, symmetric},
	OpLess:        {"less", MaskClass, lanewise},
	OpNegative:    {"negative", MaskClass, lanewise},

	OpAdd16:      {"add16", VectorClass, symmetric},
	OpSub16:      {"sub16", VectorClass, lanewise},
	OpAddSat16:   {"addsat16", VectorClass, symmetric},
	OpSubSat16:   {"subsat16", VectorClass, lanewise},
	OpMul16:      {"mul16", VectorClass, symmetric},
	OpMulHigh16:  {"mulhigh16", VectorClass, symmetric},
	OpMulRound16: {"mulround16", VectorClass, symmetric},
	OpMin16:      {"min16", VectorClass, symmetric},
	OpMax16:      {"max16", VectorClass, symmetric},
	OpShr16:      {"shr16", VectorClass, lanewise},
	OpPack16:     {"pack16", VectorClass, lanewise},

	OpMaskConst:  {"maskconst", MaskClass, 0},
	OpMaskAnd:    {"maskand", MaskClass, symmetric},
	OpMaskOr:     {"maskor", MaskClass, symmetric},
	OpMaskXor:    {"maskxor", MaskClass, symmetric},
	OpMaskAndNot: {"maskandnot", MaskClass, lanewise},
	OpSelect:     {"select", VectorClass, lanewise},

	OpCopy:    {"copy", VectorClass, 0},
	OpSwapX:   {"swapx", VectorClass, 0},
	OpSwapY:   {"swapy", VectorClass, 0},
	OpEvens:   {"evens", VectorClass, 0},
	OpOdds:    {"odds", VectorClass, 0},
	OpPermute: {"permute", VectorClass, 0},

	OpScalarConst: {"scalarconst", ScalarClass, 0},
	OpArgs:        {"args", ScalarClass, 0},
	OpLocal:       {"local", ScalarClass, 0},
	OpLanes:       {"lanes", ScalarClass, 0},
	OpScalarAdd:   {"scalaradd", ScalarClass, symmetric},
	OpScalarSub:   {"scalarsub", ScalarClass, lanewise},
	OpScalarMul:   {"scalarmul", ScalarClass, symmetric},
	OpScalarAnd:   {"scalarand", ScalarClass, symmetric},
	OpScalarShl:   {"scalarshl", ScalarClass, lanewise},
	OpScalarSar:   {"scalarsar", ScalarClass, lanewise},
	OpMaskBits:    {"maskbits", ScalarClass, 0},
	OpCount:       {"count", ScalarClass, 0},
	OpFirst:       {"first", ScalarClass, 0},

	OpUniform:       {"uniform", VectorClass, 0},
	OpUniformScalar: {"uniformscalar", ScalarClass, 0},
	OpIndirect:      {"indirect", VectorClass, 0},
	OpCell:          {"cell", VectorClass, 0},
	OpCells:         {"cells", VectorClass, 0},
	OpCellScalar:    {"cellscalar", ScalarClass, 0},
	OpLoad:          {"load", VectorClass, pinned},
	OpLoadFour:      {"loadfour", VectorClass, pinned},
	OpGather:        {"gather", VectorClass, pinned},
	OpGatherFront:   {"gatherfront", VectorClass, pinned},
	OpGatherBack:    {"gatherback", VectorClass, pinned},
	OpGatherFour:    {"gatherfour", VectorClass, pinned},
	OpRestore:       {"restore", NoResult, pinned},
	OpSave:          {"save", NoResult, pinned},
	OpStoreScalar:   {"storescalar", NoResult, pinned | effect},
	OpStore:         {"store", NoResult, pinned | effect},
	OpStoreFour:     {"storefour", NoResult, pinned | effect},
	OpScatter:       {"scatter", NoResult, pinned | effect},
	OpPrefetch:      {"prefetch", NoResult, pinned | effect},

	OpVar:     {"var", NoResult, pinned},
	OpGet:     {"get", NoResult, pinned},
	OpSet:     {"set", NoResult, pinned},
	OpIf:      {"if", NoResult, pinned | effect},
	OpElse:    {"else", NoResult, pinned | effect},
	OpEndIf:   {"endif", NoResult, pinned | effect},
	OpLoop:    {"loop", NoResult, pinned | effect},
	OpBreakIf: {"breakif", NoResult, pinned | effect},
	OpEndLoop: {"endloop", NoResult, pinned | effect},

	opDrain:    {"drain", ScalarClass, pinned | effect},
	opEndDrain: {"enddrain", NoResult, pinned | effect},
}

func (op Op) String() string { return ops[op].name }

// Commutative reports whether operands A and B may be swapped.
func (op Op) Commutative() bool { return op.is(commutative) }

// IsConst reports whether the result is Imm, in each lane or as a scalar. A true mask is -1.
func (op Op) IsConst() bool { return op == OpConst || op == OpMaskConst || op == OpScalarConst }

func (op Op) gathers() bool { return op >= OpGather && op <= OpGatherFour }

func (op Op) is(t traits) bool { return ops[op].traits&t != 0 }

// Class returns the class of the instruction's result. An operation that serves every class carries it in Size.
func (in Inst) Class() Class {
	if in.Op == OpVar || in.Op == OpGet || in.Op == OpRestore {
		return Class(in.Size)
	}
	return ops[in.Op].class
}
