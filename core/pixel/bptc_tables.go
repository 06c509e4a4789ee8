package pixel

// A partition divides a block's texels into subsets, each of which has its own endpoints. One texel of each
// subset is its anchor, whose index is stored without its top bit. That of the first subset is texel 0.
type partition struct {
	subsets                   uint32 // two bits for each texel, from the lowest up
	secondAnchor, thirdAnchor int32
}

// noAnchor is the anchor of a subset that does not exist: it lies after every texel.
const noAnchor = CodecSide * CodecSide

// partitions has the single partition into one subset, then those into two from twoSubsets on, and those into
// three from threeSubsets on (ARB_texture_compression_bptc, tables P2, P3, A2, A3a and A3b).
var partitions = [...]partition{
	{0, noAnchor, noAnchor},

	{0x50505050, 15, noAnchor}, {0x40404040, 15, noAnchor}, {0x54545454, 15, noAnchor}, {0x54505040, 15, noAnchor},
	{0x50404000, 15, noAnchor}, {0x55545450, 15, noAnchor}, {0x55545040, 15, noAnchor}, {0x54504000, 15, noAnchor},
	{0x50400000, 15, noAnchor}, {0x55555450, 15, noAnchor}, {0x55544000, 15, noAnchor}, {0x54400000, 15, noAnchor},
	{0x55555440, 15, noAnchor}, {0x55550000, 15, noAnchor}, {0x55555500, 15, noAnchor}, {0x55000000, 15, noAnchor},
	{0x55150100, 15, noAnchor}, {0x00004054, 2, noAnchor}, {0x15010000, 8, noAnchor}, {0x00405054, 2, noAnchor},
	{0x00004050, 2, noAnchor}, {0x15050100, 8, noAnchor}, {0x05010000, 8, noAnchor}, {0x40505054, 15, noAnchor},
	{0x00404050, 2, noAnchor}, {0x05010100, 8, noAnchor}, {0x14141414, 2, noAnchor}, {0x05141450, 2, noAnchor},
	{0x01155440, 8, noAnchor}, {0x00555500, 8, noAnchor}, {0x15014054, 2, noAnchor}, {0x05414150, 2, noAnchor},
	{0x44444444, 15, noAnchor}, {0x55005500, 15, noAnchor}, {0x11441144, 6, noAnchor}, {0x05055050, 8, noAnchor},
	{0x05500550, 2, noAnchor}, {0x11114444, 8, noAnchor}, {0x41144114, 15, noAnchor}, {0x44111144, 15, noAnchor},
	{0x15055054, 2, noAnchor}, {0x01055040, 8, noAnchor}, {0x05041050, 2, noAnchor}, {0x05455150, 2, noAnchor},
	{0x14414114, 2, noAnchor}, {0x50050550, 15, noAnchor}, {0x41411414, 15, noAnchor}, {0x00141400, 6, noAnchor},
	{0x00041504, 6, noAnchor}, {0x00105410, 2, noAnchor}, {0x10541000, 6, noAnchor}, {0x04150400, 8, noAnchor},
	{0x50410514, 15, noAnchor}, {0x41051450, 15, noAnchor}, {0x05415014, 2, noAnchor}, {0x14054150, 2, noAnchor},
	{0x41050514, 15, noAnchor}, {0x41505014, 15, noAnchor}, {0x40011554, 15, noAnchor}, {0x54150140, 15, noAnchor},
	{0x50505500, 15, noAnchor}, {0x00555050, 2, noAnchor}, {0x15151010, 2, noAnchor}, {0x54540404, 15, noAnchor},

	{0xaa685050, 3, 15}, {0x6a5a5040, 3, 8}, {0x5a5a4200, 15, 8}, {0x5450a0a8, 15, 3},
	{0xa5a50000, 8, 15}, {0xa0a05050, 3, 15}, {0x5555a0a0, 15, 3}, {0x5a5a5050, 15, 8},
	{0xaa550000, 8, 15}, {0xaa555500, 8, 15}, {0xaaaa5500, 6, 15}, {0x90909090, 6, 15},
	{0x94949494, 6, 15}, {0xa4a4a4a4, 5, 15}, {0xa9a59450, 3, 15}, {0x2a0a4250, 3, 8},
	{0xa5945040, 3, 15}, {0x0a425054, 3, 8}, {0xa5a5a500, 8, 15}, {0x55a0a0a0, 15, 3},
	{0xa8a85454, 3, 15}, {0x6a6a4040, 3, 8}, {0xa4a45000, 6, 15}, {0x1a1a0500, 10, 8},
	{0x0050a4a4, 5, 3}, {0xaaa59090, 8, 15}, {0x14696914, 8, 6}, {0x69691400, 6, 10},
	{0xa08585a0, 8, 15}, {0xaa821414, 5, 15}, {0x50a4a450, 15, 10}, {0x6a5a0200, 15, 8},
	{0xa9a58000, 8, 15}, {0x5090a0a8, 15, 3}, {0xa8a09050, 3, 15}, {0x24242424, 5, 10},
	{0x00aa5500, 6, 10}, {0x24924924, 10, 8}, {0x24499224, 8, 9}, {0x50a50a50, 15, 10},
	{0x500aa550, 15, 6}, {0xaaaa4444, 3, 15}, {0x66660000, 15, 8}, {0xa5a0a5a0, 5, 15},
	{0x50a050a0, 15, 3}, {0x69286928, 15, 6}, {0x44aaaa44, 15, 6}, {0x66666600, 15, 8},
	{0xaa444444, 3, 15}, {0x54a854a8, 15, 3}, {0x95809580, 5, 15}, {0x96969600, 5, 15},
	{0xa85454a8, 5, 15}, {0x80959580, 8, 15}, {0xaa141414, 5, 15}, {0x96960000, 10, 15},
	{0xaaaa1414, 5, 15}, {0xa05050a0, 10, 15}, {0xa0a5a5a0, 8, 15}, {0x96000000, 13, 15},
	{0x40804080, 15, 3}, {0xa9a8a9a8, 12, 15}, {0xaaaaaa44, 3, 15}, {0x2a4a5254, 3, 8},
}

const twoSubsets, threeSubsets = 1, 1 + 64

// A bc7Mode is the widths in bits of the fields of a BC7 block, in their order.
type bc7Mode struct {
	subsets, firstPartition        int32 // the number of subsets, and where partitions has those
	partition, rotation, selection int32
	color, alpha                   int32 // of each component of each endpoint
	endpointP, sharedP             int32 // one more low bit, for each endpoint or for each subset
	index, secondIndex             int32 // of each texel
}

// bc7Modes is table M. A row of zeros stands for the reserved mode.
var bc7Modes = [...]bc7Mode{
	{3, threeSubsets, 4, 0, 0, 4, 0, 1, 0, 3, 0},
	{2, twoSubsets, 6, 0, 0, 6, 0, 0, 1, 3, 0},
	{3, threeSubsets, 6, 0, 0, 5, 0, 0, 0, 2, 0},
	{2, twoSubsets, 6, 0, 0, 7, 0, 1, 0, 2, 0},
	{1, 0, 0, 2, 1, 5, 6, 0, 0, 2, 3},
	{1, 0, 0, 2, 0, 7, 8, 0, 0, 2, 2},
	{1, 0, 0, 0, 0, 7, 7, 1, 0, 4, 0},
	{2, twoSubsets, 6, 0, 0, 5, 5, 1, 0, 2, 0},
	{},
}

// A bc6Mode says how a BC6H block stores its endpoints.
type bc6Mode struct {
	number, subsets int
	transformed     bool   // All endpoints but the first are differences from it.
	precision       int    // in bits, of an endpoint
	stored          [3]int // the bits that each component of all endpoints but the first has in the block

	// The runs of bits after the mode's number. "g2.3:0" is bits 0 up to 3 of the green of endpoint 2, and
	// "r0.10:11" is bits 11 down to 10 of the red of endpoint 0.
	layout string
}

// bc6Modes is tables MF and F. Those of one subset come last, from the coarsest to the finest.
var bc6Modes = [...]bc6Mode{
	{0, 2, true, 10, [3]int{5, 5, 5},
		"g2.4 b2.4 b3.4 r0.9:0 g0.9:0 b0.9:0 r1.4:0 g3.4 g2.3:0 g1.4:0 b3.0 g3.3:0 b1.4:0 b3.1 b2.3:0 r2.4:0 b3.2 r3.4:0 b3.3"},
	{1, 2, true, 7, [3]int{6, 6, 6},
		"g2.5 g3.4 g3.5 r0.6:0 b3.0 b3.1 b2.4 g0.6:0 b2.5 b3.2 g2.4 b0.6:0 b3.3 b3.5 b3.4 r1.5:0 g2.3:0 g1.5:0 g3.3:0 b1.5:0 b2.3:0 r2.5:0 r3.5:0"},
	{2, 2, true, 11, [3]int{5, 4, 4},
		"r0.9:0 g0.9:0 b0.9:0 r1.4:0 r0.10 g2.3:0 g1.3:0 g0.10 b3.0 g3.3:0 b1.3:0 b0.10 b3.1 b2.3:0 r2.4:0 b3.2 r3.4:0 b3.3"},
	{6, 2, true, 11, [3]int{4, 5, 4},
		"r0.9:0 g0.9:0 b0.9:0 r1.3:0 r0.10 g3.4 g2.3:0 g1.4:0 g0.10 g3.3:0 b1.3:0 b0.10 b3.1 b2.3:0 r2.3:0 b3.0 b3.2 r3.3:0 g2.4 b3.3"},
	{10, 2, true, 11, [3]int{4, 4, 5},
		"r0.9:0 g0.9:0 b0.9:0 r1.3:0 r0.10 b2.4 g2.3:0 g1.3:0 g0.10 b3.0 g3.3:0 b1.4:0 b0.10 b2.3:0 r2.3:0 b3.1 b3.2 r3.3:0 b3.4 b3.3"},
	{14, 2, true, 9, [3]int{5, 5, 5},
		"r0.8:0 b2.4 g0.8:0 g2.4 b0.8:0 b3.4 r1.4:0 g3.4 g2.3:0 g1.4:0 b3.0 g3.3:0 b1.4:0 b3.1 b2.3:0 r2.4:0 b3.2 r3.4:0 b3.3"},
	{18, 2, true, 8, [3]int{6, 5, 5},
		"r0.7:0 g3.4 b2.4 g0.7:0 b3.2 g2.4 b0.7:0 b3.3 b3.4 r1.5:0 g2.3:0 g1.4:0 b3.0 g3.3:0 b1.4:0 b3.1 b2.3:0 r2.5:0 r3.5:0"},
	{22, 2, true, 8, [3]int{5, 6, 5},
		"r0.7:0 b3.0 b2.4 g0.7:0 g2.5 g2.4 b0.7:0 g3.5 b3.4 r1.4:0 g3.4 g2.3:0 g1.5:0 g3.3:0 b1.4:0 b3.1 b2.3:0 r2.4:0 b3.2 r3.4:0 b3.3"},
	{26, 2, true, 8, [3]int{5, 5, 6},
		"r0.7:0 b3.1 b2.4 g0.7:0 b2.5 g2.4 b0.7:0 b3.5 b3.4 r1.4:0 g3.4 g2.3:0 g1.4:0 b3.0 g3.3:0 b1.5:0 b2.3:0 r2.4:0 b3.2 r3.4:0 b3.3"},
	{30, 2, false, 6, [3]int{6, 6, 6},
		"r0.5:0 g3.4 b3.0 b3.1 b2.4 g0.5:0 g2.5 b2.5 b3.2 g2.4 b0.5:0 g3.5 b3.3 b3.5 b3.4 r1.5:0 g2.3:0 g1.5:0 g3.3:0 b1.5:0 b2.3:0 r2.5:0 r3.5:0"},
	{3, 1, false, 10, [3]int{10, 10, 10},
		"r0.9:0 g0.9:0 b0.9:0 r1.9:0 g1.9:0 b1.9:0"},
	{7, 1, true, 11, [3]int{9, 9, 9},
		"r0.9:0 g0.9:0 b0.9:0 r1.8:0 r0.10 g1.8:0 g0.10 b1.8:0 b0.10"},
	{11, 1, true, 12, [3]int{8, 8, 8},
		"r0.9:0 g0.9:0 b0.9:0 r1.7:0 r0.10:11 g1.7:0 g0.10:11 b1.7:0 b0.10:11"},
	{15, 1, true, 16, [3]int{4, 4, 4},
		"r0.9:0 g0.9:0 b0.9:0 r1.3:0 r0.10:15 g1.3:0 g0.10:15 b1.3:0 b0.10:15"},
}
