//go:build linux && (amd64 || arm64)

package gl

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sys/unix"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/mem"
	"glint/core/object"
)

// commandFamilies has the opcodes of each method that a program can reach.
var commandFamilies = sync.OnceValue(func() (families [][]opcode) {
	index := map[string]int{}
	for op, info := range commands {
		if !strings.HasPrefix(info.name, "gl") {
			continue
		}
		if _, found := index[info.method]; !found {
			index[info.method], families = len(families), append(families, nil)
		}
		families[index[info.method]] = append(families[index[info.method]], opcode(op))
	}
	return families
})

var (
	usualInts   = []int64{0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 3, 4, 4, 4, 5, 8, 16, 33}
	extremeInts = []int64{-1, -7, 255, 16385, 1 << 16, 1 << 30, math.MaxInt32, math.MinInt32}
	extremeSize = []int64{-1, 100, 4096, 4097, 1 << 62, math.MaxInt64, math.MinInt64}
	usualReals  = []float64{0, 0, 1, 1, -1, .5, -.5, .25, .9, 2, 7, 30}
	extremeReal = []float64{math.NaN(), math.Inf(1), math.Inf(-1), math.MaxFloat32, -1e30, 1e300, 1e-40, 1 << 31, -1 << 31, 1e5, 1e-7}
)

// mostly chooses a usual value seven times in eight.
func mostly[T any](z *fuzzer, usual, rare []T) T {
	if z.take()%8 == 7 {
		return choose(z, rare...)
	}
	return choose(z, usual...)
}

// encode returns a command with arguments from the input. It lasts until the next.
func (z *fuzzer) encode(op opcode) command {
	a := client().command(op)
	for _, f := range a.info().fields {
		for i := range max(f.count, 1) {
			switch word := f.word + i; f.kind {
			case float32Field:
				a.setFloats(word, float32(z.real(a)))
			case float64Field:
				*mem.At[float64](a.at(word + i)) = z.real(a)
			case int64Field, uint64Field:
				*mem.At[int64](a.at(word + i)) = mostly(z, usualInts, extremeSize)
			case pointerField:
				*mem.At[Pointer](a.at(word)) = z.pointer(a, f)
			default:
				*mem.At[uint32](a.at(word)) = z.integer(a, f)
			}
		}
	}
	return a
}

func (z *fuzzer) real(a command) float64 {
	if a.word("pname") != 0 && z.take()%2 == 1 {
		return float64(choose(z, parameterEnums...))
	}
	return mostly(z, usualReals, extremeReal)
}

func (z *fuzzer) integer(a command, f field) uint32 {
	switch {
	case isSymbolic(f):
		return uint32(mostly(z, acceptedEnums(a.opcode())[f.word], allEnums()))
	case f.kind == boolField:
		return uint32(z.take() % 2)
	case f.name == "mask" || f.name == "access":
		return choose[uint32](z, 1, 3, enum.COLOR_BUFFER_BIT, 0x4500, 0x4700, enum.DEPTH_BUFFER_BIT, enum.TEXTURE_BIT, math.MaxUint32)
	case strings.HasPrefix(f.name, "param"):
		return uint32(roundToInt(z.real(a)))
	case f.name == "instancecount": // No data bounds it, and every instance takes time.
		return uint32(mostly(z, usualInts, []int64{-1, 255, math.MinInt32}))
	case f.name == "level" || f.name == "border" || strings.HasSuffix(f.name, "offset"):
		return uint32(mostly(z, []int64{0, 0, 0, 1}, slices.Concat(usualInts, extremeInts)))
	}
	return uint32(mostly(z, usualInts, extremeInts))
}

func (z *fuzzer) pointer(a command, f field) Pointer {
	method := a.info().method
	switch {
	case z.bufferFor(a, f) != nil:
		return Pointer(mostly(z, usualInts, extremeSize))
	case z.take()%16 == 15:
		return 0
	case method == "ShaderSource" && f.name == "string":
		return client().list(cString(choose(z, testVertexShader, testFragmentShader, testVertexProgram, fuzzVertexShader, fuzzGeometryShader)))
	case f.name == "varyings" || f.name == "uniformNames":
		return client().list(cString(choose(z, "gl_Position", "Data.n", "values[3]", "tint", "")))
	case method == "ShaderSource":
		return 0 // the strings are terminated
	case strings.HasPrefix(method, "MultiDrawElements") && f.name == "indices":
		return client().list(z.pointer(a, field{name: "elements"}))
	case strings.HasPrefix(method, "MultiDraw") && f.name == "count":
		return client().section(nameSection)
	case strings.HasPrefix(method, "Get") || strings.HasPrefix(method, "Gen") || strings.HasSuffix(method, "Buffer") || strings.HasPrefix(method, "Read"):
		return client().section(outputSection)
	}
	return client().section(choose(z, nameSection, floatSection, noiseSection)) + Pointer(4*z.take())
}

// bufferFor returns the buffer into which a pointer argument is an offset, or nil.
func (z *fuzzer) bufferFor(a command, f field) *object.Buffer {
	method := a.info().method
	switch {
	case f.name == "pointer" && !strings.HasPrefix(method, "Get"):
		return z.arrays.buffer
	case f.name == "elements" || f.name == "indices" && !strings.HasPrefix(method, "Multi"):
		return z.arrays.Elements
	case a.word("format") == 0 && a.word("imageSize") == 0 || method == "ProgramStringARB":
		return nil
	case strings.HasPrefix(method, "Get") || strings.HasPrefix(method, "Read"):
		return z.Context.pixels.pack.buffer
	}
	return z.Context.pixels.unpack.buffer
}

func isSymbolic(f field) bool { return f.kind == enumField || f.name == "internalformat" }

var parameterEnums = []Enum{
	enum.NEAREST, enum.LINEAR, enum.LINEAR_MIPMAP_LINEAR, enum.NEAREST_MIPMAP_NEAREST, enum.CLAMP, enum.CLAMP_TO_BORDER,
	enum.MIRRORED_REPEAT, enum.COMPARE_R_TO_TEXTURE, enum.COMBINE, enum.DOT3_RGBA, enum.TEXTURE1, enum.SPHERE_MAP,
	enum.REFLECTION_MAP, enum.EXP2, enum.REPLICATE_BORDER, enum.CONSTANT_BORDER,
}

// allEnums has every constant that has a name, and the small ones.
var allEnums = sync.OnceValue(func() (all []Enum) {
	for e := range Enum(0xA000) {
		if e < 12 || strings.HasPrefix(e.String(), "GL_") {
			all = append(all, e)
		}
	}
	return all
})

var learntEnums = map[string]map[int][]Enum{}

// acceptedEnums returns the constants that a command takes, by the word of the argument. It finds them by
// trying each on a context of its own, since an error names the value that is at fault.
func acceptedEnums(op opcode) map[int][]Enum {
	info := &commands[op]
	if learnt := learntEnums[info.method]; learnt != nil {
		return learnt
	}
	probe, learnt := NewContext(DefaultProfile(), nil), map[int][]Enum{}
	defer probe.Destroy()
	words, _ := mem.Alloc(info.words * wordSize)
	defer words.Release()
	a := command(words.Addr())
	for pass, settled := 0, false; !settled && pass < len(info.fields); pass++ {
		settled = true
		for _, f := range info.fields {
			if !isSymbolic(f) {
				continue
			}
			value, before := mem.At[Enum](a.at(f.word)), a.enum(f.word)
			accepted := slices.DeleteFunc(slices.Clone(allEnums()), func(e Enum) bool {
				*value = e
				err := info.run(probe, a)
				if probe.inBeginEnd() {
					probe.End()
				}
				return err != nil && glerr.Code(err) != enum.INVALID_OPERATION && strings.Contains(err.Error(), e.String())
			})
			if len(accepted) == 0 {
				accepted = allEnums()
			}
			*value, learnt[f.word] = accepted[min(len(accepted)-1, f.word%2)], accepted
			settled = settled && *value == before
		}
	}
	learntEnums[info.method] = learnt
	return learnt
}

// clientMemory stands for the host program's: some sections, amid so much inaccessible space that no
// size or index leads out of it.
type clientMemory struct{ start uintptr }

const (
	commandSection = iota
	listSection
	nameSection
	floatSection
	noiseSection
	outputSection
	sectionCount

	sectionSize    = 32 << 10
	sectionSpacing = 1 << 41 // more than any index times a confined stride
)

var client = sync.OnceValue(func() clientMemory {
	start, err := unix.MmapPtr(-1, 0, nil, (sectionCount+1)*sectionSpacing, unix.PROT_NONE, unix.MAP_PRIVATE|unix.MAP_ANON)
	m := clientMemory{uintptr(start)}
	for i := 0; i < sectionCount && err == nil; i++ {
		err = unix.Mprotect(mem.Bytes(uintptr(m.section(i)), sectionSize), unix.PROT_READ|unix.PROT_WRITE)
	}
	if err != nil {
		panic(err)
	}
	return m
})

func (m clientMemory) section(i int) Pointer { return Pointer(m.start) + Pointer(i+1)*sectionSpacing }

func (m clientMemory) surrounds(addr uintptr) bool {
	return addr-m.start < (sectionCount+1)*sectionSpacing
}

func sectionOf[T any](m clientMemory, i int) []T {
	return mem.Slice[T](uintptr(m.section(i)), sectionSize/mem.SizeOf[T]())
}

// fill gives the sections their first contents, which are always the same.
func (m clientMemory) fill() {
	random := rand.New(rand.NewPCG(0, 0))
	names, floats, noise := sectionOf[uint32](m, nameSection), sectionOf[float32](m, floatSection), sectionOf[uint32](m, noiseSection)
	for i := range names {
		names[i], floats[i], noise[i] = random.Uint32N(8), 2*random.Float32()-1, random.Uint32()
		if i%29 == 28 {
			floats[i] = float32(extremeReal[random.IntN(len(extremeReal))])
		}
	}
}

// command returns the room for a command, with its opcode in place.
func (m clientMemory) command(op opcode) command {
	sectionOf[opcode](m, commandSection)[0] = op
	return command(m.section(commandSection))
}

// list returns an array that holds one pointer many times.
func (m clientMemory) list(p Pointer) Pointer {
	const length = 64
	list := sectionOf[Pointer](m, listSection)
	list = list[len(list)-length:]
	for i := range list {
		list[i] = p
	}
	return Pointer(mem.Addr(&list[0]))
}
