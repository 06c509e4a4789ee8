package amd64

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"glint/core/ir/irtest"
)

// disassemble returns binutils' reading of machine code, an instruction on each line.
func disassemble(t *testing.T, code []byte) []string {
	path := filepath.Join(t.TempDir(), "code")
	if err := os.WriteFile(path, code, 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command("objdump", "-D", "-b", "binary", "-m", "i386:x86-64", "-M", "intel", "--no-show-raw-insn", path).Output()
	if err != nil {
		t.Skipf("no objdump for x86-64: %v", err)
	}
	var lines []string
	for _, match := range regexp.MustCompile(`(?m)^ *[0-9a-f]+:\t(.*)$`).FindAllSubmatch(out, -1) {
		lines = append(lines, strings.Join(strings.Fields(string(match[1])), " "))
	}
	return lines
}

func TestEncodings(t *testing.T) {
	var a assembler
	tests := []struct {
		emit func()
		want string
	}{
		{func() { a.vex(vaddps, ymm, 9, 2, register(3)) }, "vaddps ymm9,ymm2,ymm3"},
		{func() { a.vex(vpmulld, ymm, 1, 12, address(r13, 0)) }, "vpmulld ymm1,ymm12,YMMWORD PTR [r13+0x0]"},
		{func() { a.vex(vpinsrq, xmm, 15, 15, indexed(r12, rdx, 0, 300), 1) }, "vpinsrq xmm15,xmm15,QWORD PTR [r12+rdx*1+0x12c],0x1"},
		{func() { a.plain(movq, r9, address(r12, -8)) }, "mov r9,QWORD PTR [r12-0x8]"},
		{func() { a.plain(popcntl, r8, register(rbx)) }, "popcnt r8d,ebx"},
		{func() { a.vex(vfmadd231ps, zmm, 25, 17, register(30)) }, "vfmadd231ps zmm25,zmm17,zmm30"},
		{func() { a.vex(vpshiftd, zmm, 4, 20, register(11), 7) }, "vpsrad zmm20,zmm11,0x7"},
		{func() { a.vex(vcmpps, zmm, 3, 16, address(rsi, 128), 0x11) }, "vcmplt_oqps k3,zmm16,ZMMWORD PTR [rsi+0x80]"},
		{func() { a.vex(vpaddw, zmm, 0, 1, address(r8, 32)) }, "vpaddw zmm0,zmm1,ZMMWORD PTR [r8+0x20]"},
		{func() { a.vex(vmovupsStore, ymm, 18, 0, address(rax, 64)) }, "vmovups YMMWORD PTR [rax+0x40],ymm18"},
		{func() { a.vex(vpbroadcastd, zmm, 31, 0, address(r15, 12)) }, "vpbroadcastd zmm31,DWORD PTR [r15+0xc]"},
		{func() { a.vex(vpmovzxbd, zmm, 2, 0, address(rbx, 48)) }, "vpmovzxbd zmm2,XMMWORD PTR [rbx+0x30]"},
		{func() { a.vex(vpmovzxwd, zmm, 2, 0, address(rbx, 96)) }, "vpmovzxwd zmm2,YMMWORD PTR [rbx+0x60]"},
		{func() { a.vex(vextract256, zmm, 19, 0, address(rcx, 32), 1) }, "vextracti32x8 YMMWORD PTR [rcx+0x20],zmm19,0x1"},
		{func() { a.vex(vextract128, zmm, 19, 0, register(15), 3) }, "vextracti32x4 xmm15,zmm19,0x3"},
		{func() { a.evex(vpblendmd, zmm, 5, 8, 24, register(16)) }, "vpblendmd zmm8{k5},zmm24,zmm16"},
		{func() { a.vex(vpmovd2m, zmm, 6, 0, register(27)) }, "vpmovd2m k6,zmm27"},
		{func() { a.vex(kandnw, ymm, 1, 6, register(7)) }, "kandnw k1,k6,k7"},
		{func() { a.vex(kmovwToGeneral, xmm, r10, 0, register(2)) }, "kmovw r10d,k2"},
	}
	for _, test := range tests {
		test.emit()
	}
	for i, got := range disassemble(t, a.code) {
		if i >= len(tests) || got != tests[i].want {
			t.Fatalf("instruction %d is %q, want %q", i, got, tests[min(i, len(tests)-1)].want)
		}
	}
}

// This holds the AVX-512 back end to account on CPUs that cannot run it.
func TestRandomProgramsAreValidInstructions(t *testing.T) {
	for _, set := range []*ISA{AVX2, AVX512} {
		var all [][]byte
		for seed := range uint64(20) {
			code, entry, _ := set.Assemble(irtest.RandomProgram(seed, seed%2 == 0))
			all = append(all, code[entry:])
		}
		returns := 0
		for _, line := range disassemble(t, bytes.Join(all, nil)) {
			if strings.Contains(line, "bad)") || strings.Contains(line, "bad}") {
				t.Fatalf("with %d lanes: %s", set.lanes, line)
			} else if line == "ret" {
				returns++
			}
		}
		if returns != len(all) {
			t.Errorf("with %d lanes, %d programs have %d returns", set.lanes, len(all), returns)
		}
	}
}
