package arb

import (
	"math"

	"glint/core/fixed"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/program"
	"glint/core/program/state"
	"glint/core/shader"
	"glint/core/texture"
)

// A machine runs a listing on IR values (2.14.4 and 3.11.4).
type machine struct {
	*listing
	b         *ir.Builder
	uniforms  ir.Scalar
	attribute func(index int) ir.Vec4
	written   map[register]ir.Vec4

	fragment *shader.Fragment
	keys     []texture.Key
}

func (m *machine) run() {
	m.written = map[register]ir.Vec4{}
	for _, in := range m.instructions {
		var operands [3]ir.Vec4
		for i, o := range in.operands {
			operands[i] = m.operand(o)
		}
		switch in.form {
		case killForm:
			for _, x := range operands[0] {
				m.fragment.Discard(x.Lt(zero(x)))
			}
		case sampleForm:
			m.write(in, m.sample(in, operands[0]))
		default:
			m.write(in, in.evaluate(operands[0], operands[1], operands[2]))
		}
	}
}

// load returns a register. What has not been written is 0, but for the w of a result, which is 1.
func (m *machine) load(r register) ir.Vec4 {
	switch v, written := m.written[r]; {
	case written:
		return v
	case r.file == attributeFile:
		return m.attribute(r.index)
	case r.file == parameterFile:
		return m.parameter(r.index)
	case r.file == resultFile:
		return m.b.Vec4(0, 0, 0, 1)
	}
	return m.b.Vec4(0, 0, 0, 0)
}

func (m *machine) parameter(offset int) ir.Vec4 {
	v := m.uniforms.Vec4(program.At(offset))
	for i := range v {
		if m.isConstant[offset+i] {
			v[i] = m.b.Float(math.Float32frombits(m.block[offset+i]))
		}
	}
	return v
}

// element returns an element of the array at an offset. An index out of range means the last one.
func (m *machine) element(offset int, r *relative) (v ir.Vec4) {
	index := m.load(r.address)[0].TruncToInt().Plus(r.offset).MinUnsigned(m.b.Int(int32(r.length - 1)))
	at := index.Times(len(v) * program.WordSize)
	for i := 0; i < len(v); i += 2 {
		first, second := m.uniforms.GatherTwo(at, program.At(offset+i))
		v[i], v[i+1] = first.AsFloat(), second.AsFloat()
	}
	return v
}

func (m *machine) operand(o operand) (result ir.Vec4) {
	var v ir.Vec4
	if o.relative != nil {
		v = m.element(o.index, o.relative)
	} else {
		v = m.load(o.register)
	}
	choices := [...]ir.Float{v[0], v[1], v[2], v[3], selectZero: m.b.Float(0), selectOne: m.b.Float(1)}
	for i, s := range o.swizzle {
		result[i] = choices[s]
		if o.negate[i] {
			result[i] = result[i].Neg()
		}
	}
	return result
}

func (m *machine) write(in instruction, value ir.Vec4) {
	if in.saturate {
		value = value.Saturate()
	}
	v := m.load(in.destination)
	for i, wanted := range in.mask {
		if wanted {
			v[i] = value[i]
		}
	}
	m.written[in.destination] = v
}

func (m *machine) sample(in instruction, coord ir.Vec4) ir.Vec4 {
	s := m.samplers[in.sampler]
	lookup := in.lookup(coord, s.Target)
	lookup.Live = m.fragment.Live.AnyInQuad() // a later lookup may take this texel's derivatives
	return texture.Sample(m.keys[in.sampler], m.uniforms.Pointer(program.At(s.Descriptor)), lookup).Vec4()
}

// storeMatrix appends a matrix to the default uniform block, and returns its offset in bytes.
func (l *listing) storeMatrix(matrix state.Item) uintptr {
	offset := len(l.block)
	for column := range 4 {
		l.store(stateVector(matrix.Of(state.Plain), column))
	}
	return program.At(offset)
}

func (l *listing) vertexStage() *program.Stage {
	s := &program.Stage{Name: "ARB", Attributes: l.reads(), Clips: l.invariant}
	var mvp, modelview uintptr
	if l.invariant {
		s.Attributes |= fixed.Position.Set()
		mvp, modelview = l.storeMatrix(state.ModelViewProjectionMatrix), l.storeMatrix(state.ModelViewMatrix)
	}
	s.Build = func(in *program.Invocation) {
		v := in.Vertex
		m := machine{listing: l, b: v.B, uniforms: v.Uniforms}
		m.attribute = func(index int) ir.Vec4 { return in.Attribute(fixed.Attrib(index)) }
		m.run()
		for slot := range v.Varyings {
			v.Varyings[slot] = m.written[result(slot)]
		}
		v.Position, v.PointSize = m.load(result(positionResult)), m.written[result(pointSizeResult)][0]
		if l.invariant { // the arithmetic is that of package fixed, to the bit
			v.Position = v.Uniforms.Mat4(mvp).Transform(in.Attribute(fixed.Position))
			in.ClipVertex = v.Uniforms.Mat4(modelview).Transform(in.Attribute(fixed.Position))
		}
	}
	return s
}

func (l *listing) fragmentStage() *program.Stage {
	s := &program.Stage{Name: "ARB"}
	for i := range l.samplers {
		s.Samplers = append(s.Samplers, i)
	}
	var colorOffset, parametersOffset int
	if l.fog != "" {
		colorOffset, parametersOffset = l.offsetOf(fogColor(0)), l.offsetOf(fogParameters(0))
	}
	s.Build = func(in *program.Invocation) {
		f := in.Fragment
		m := machine{listing: l, b: f.B, uniforms: f.Uniforms, fragment: f, keys: in.Textures}
		m.attribute = func(index int) ir.Vec4 { return fragmentAttribute(f, index) }
		m.run()
		for i := range f.Colors {
			if color, written := m.written[result(i)]; written && l.fog != "" {
				f.Colors[i] = m.applyFog(pixel.FromFloats(color), m.parameter(colorOffset), m.parameter(parametersOffset))
			} else if written {
				f.Colors[i] = pixel.FromFloats(color)
			}
		}
		f.Depth = m.written[result(depthResult)][2]
	}
	return s
}

// applyFog blends a result with the fog, given state.fog.color and state.fog.params (3.11.4.5.1).
func (m *machine) applyFog(color pixel.Color, fog, numbers ir.Vec4) pixel.Color {
	density, end, scale := numbers[0], numbers[2], numbers[3]
	factor := fixed.FogFactor(fogOptions[m.fog].mode, density, end, scale, m.fragment.Varying(shader.FogCoord)[0])
	return pixel.FromFloats(fog).Lerp(color.Saturate(), pixel.Gray(factor, color)).WithAlpha(color)
}

func fragmentAttribute(f *shader.Fragment, index int) ir.Vec4 {
	switch index {
	case positionAttribute:
		return f.Coord
	case int(shader.FogCoord):
		v := f.B.Vec4(0, 0, 0, 1)
		v[0] = f.Varying(shader.FogCoord)[0]
		return v
	}
	return f.Varying(shader.Slot(index))
}
