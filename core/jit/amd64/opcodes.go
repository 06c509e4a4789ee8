package amd64

// An opcode is an instruction's VEX encoding, and its EVEX one too.
type opcode struct {
	prefix uint8 // 0, or 1 to 3 for 66, F3 and F2; and vexW
	table  uint8 // 1 to 3 for 0F, 0F38 and 0F3A
	code   uint8
}

// vexW is the bit VEX.W, which selects 64-bit elements.
const vexW = 0x80

// Vector lengths.
const (
	xmm uint8 = iota
	ymm
	zmm
)

var (
	kandnw         = opcode{0, 1, 0x42}
	kandw          = opcode{0, 1, 0x41}
	kmovw          = opcode{0, 1, 0x90}
	kmovwStore     = opcode{0, 1, 0x91}
	kmovwToGeneral = opcode{0, 1, 0x93}
	korw           = opcode{0, 1, 0x45}
	kxorw          = opcode{0, 1, 0x47}
	vaddps         = opcode{0, 1, 0x58}
	vblendvps      = opcode{1, 3, 0x4a}
	vcmpps         = opcode{0, 1, 0xc2}
	vcvtdq2ps      = opcode{0, 1, 0x5b}
	vcvtph2ps      = opcode{1, 2, 0x13}
	vcvtps2ph      = opcode{1, 3, 0x1d}
	vcvtps2dq      = opcode{1, 1, 0x5b}
	vcvttps2dq     = opcode{2, 1, 0x5b}
	vdivps         = opcode{0, 1, 0x5e}
	vextract128    = opcode{1, 3, 0x39}
	vextract256    = opcode{1, 3, 0x3b}
	vfmadd213ps    = opcode{1, 2, 0xa8}
	vfmadd231ps    = opcode{1, 2, 0xb8}
	vfnmadd213ps   = opcode{1, 2, 0xac}
	vfnmadd231ps   = opcode{1, 2, 0xbc}
	vinsert128     = opcode{1, 3, 0x38}
	vinsert256     = opcode{1, 3, 0x3a}
	vmaxps         = opcode{0, 1, 0x5f}
	vminps         = opcode{0, 1, 0x5d}
	vmovd          = opcode{1, 1, 0x6e}
	vmovdStore     = opcode{1, 1, 0x7e}
	vmovmskps      = opcode{0, 1, 0x50}
	vmovq          = opcode{2, 1, 0x7e}
	vmovqStore     = opcode{1, 1, 0xd6}
	vmovqToGeneral = opcode{1 | vexW, 1, 0x7e}
	vmovups        = opcode{0, 1, 0x10}
	vmovupsStore   = opcode{0, 1, 0x11}
	vmulps         = opcode{0, 1, 0x59}
	vpackusdw      = opcode{1, 2, 0x2b}
	vpaddd         = opcode{1, 1, 0xfe}
	vpaddusw       = opcode{1, 1, 0xdd}
	vpaddw         = opcode{1, 1, 0xfd}
	vpand          = opcode{1, 1, 0xdb}
	vpandn         = opcode{1, 1, 0xdf}
	vpblendmd      = opcode{1, 2, 0x64}
	vpbroadcastd   = opcode{1, 2, 0x58}
	vpcmpeqd       = opcode{1, 1, 0x76}
	vpcmpgtd       = opcode{1, 1, 0x66}
	vperm2i128     = opcode{1, 3, 0x46}
	vpermd         = opcode{1, 2, 0x36}
	vpermq         = opcode{1 | vexW, 3, 0x00}
	vpermw         = opcode{1 | vexW, 2, 0x8d}
	vpextrb        = opcode{1, 3, 0x14}
	vpextrd        = opcode{1, 3, 0x16}
	vpextrq        = opcode{1 | vexW, 3, 0x16}
	vpextrw        = opcode{1, 3, 0x15}
	vpinsrb        = opcode{1, 3, 0x20}
	vpinsrd        = opcode{1, 3, 0x22}
	vpinsrq        = opcode{1 | vexW, 3, 0x22}
	vpinsrw        = opcode{1, 1, 0xc4}
	vpmaxsd        = opcode{1, 2, 0x3d}
	vpmaxuw        = opcode{1, 2, 0x3e}
	vpminsd        = opcode{1, 2, 0x39}
	vpminud        = opcode{1, 2, 0x3b}
	vpminuw        = opcode{1, 2, 0x3a}
	vpmovd2m       = opcode{2, 2, 0x39}
	vpmovzxbd      = opcode{1, 2, 0x31}
	vpmovzxwd      = opcode{1, 2, 0x33}
	vpmulhrsw      = opcode{1, 2, 0x0b}
	vpmulhuw       = opcode{1, 1, 0xe4}
	vpmulld        = opcode{1, 2, 0x40}
	vpmullw        = opcode{1, 1, 0xd5}
	vpor           = opcode{1, 1, 0xeb}
	vpshiftd       = opcode{1, 1, 0x72} // by a constant; the reg field says which way
	vpshiftw       = opcode{1, 1, 0x71}
	vpshufb        = opcode{1, 2, 0x00}
	vpshufd        = opcode{1, 1, 0x70}
	vpsllvd        = opcode{1, 2, 0x47}
	vpsrlvd        = opcode{1, 2, 0x45}
	vpsubd         = opcode{1, 1, 0xfa}
	vpsubusw       = opcode{1, 1, 0xd9}
	vpsubw         = opcode{1, 1, 0xf9}
	vpxor          = opcode{1, 1, 0xef}
	vroundps       = opcode{1, 3, 0x08}
	vshufi32x4     = opcode{1, 3, 0x43}
	vshufps        = opcode{0, 1, 0xc6}
	vsqrtps        = opcode{0, 1, 0x51}
	vsubps         = opcode{0, 1, 0x5c}
)

// A plainOpcode is an instruction on general registers.
type plainOpcode struct {
	prefix uint8
	rexW   bool // it works on 64 bits
	code   string
}

var (
	addq       = plainOpcode{0, true, "\x03"}
	andq       = plainOpcode{0, true, "\x23"}
	arithImm   = plainOpcode{0, true, "\x81"} // the reg field is the register form's code divided by 8
	cmpq       = plainOpcode{0, true, "\x3b"}
	imulq      = plainOpcode{0, true, "\x0f\xaf"}
	imulqImm   = plainOpcode{0, true, "\x69"}
	leaq       = plainOpcode{0, true, "\x8d"}
	movl       = plainOpcode{0, false, "\x8b"}
	movq       = plainOpcode{0, true, "\x8b"}
	movqImm    = plainOpcode{0, true, "\xc7"}
	movqStore  = plainOpcode{0, true, "\x89"}
	movslq     = plainOpcode{0, true, "\x63"}
	negq       = plainOpcode{0, true, "\xf7"}
	orq        = plainOpcode{0, true, "\x0b"}
	popcntl    = plainOpcode{0xf3, false, "\x0f\xb8"}
	prefetchw  = plainOpcode{0, false, "\x0f\x0d"} // these two have 1 in the reg field
	prefetcht0 = plainOpcode{0, false, "\x0f\x18"}
	shiftImm   = plainOpcode{0, true, "\xc1"} // the reg field says which way
	subq       = plainOpcode{0, true, "\x2b"}
	tzcntl     = plainOpcode{0xf3, false, "\x0f\xbc"}
)
