package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/pixel"
	"glint/core/program"
	"glint/core/shader"
	"glint/core/texture"
)

// lookupSteps is the steps that each kind of access to a texture counts as.
var lookupSteps = [...]int{texture.Filter: 256, texture.Fetch: 64, texture.AskSize: 8}

// lookup samples a texture. A sampler with a dynamic index becomes a branch for each that it can be.
func (l *lowerer) lookup(x *tree.Lookup) operation.Value {
	args := l.evaluateAll(x.Args)
	unit, request := args[0][0].Bits(), x.Form.Request(args, l.Kind == shader.FragmentStage)
	result := l.temporary(x.T.Components)
	defer l.release(result)
	for i, sampler := range l.Samplers {
		if sampler.Type != x.Args[0].Type() {
			continue
		}
		l.branch(unit.Is(int32(sampler.Unit)), func() {
			l.reserve(lookupSteps[request.Access])
			texel := l.sample(i, l.withLiveLanes(request))
			l.set(result, texel[:x.T.Components])
		}, nil)
	}
	return l.values[result]
}

// withLiveLanes asks for whole quads in a fragment shader, since a texel may be what a later derivative is of.
func (l *lowerer) withLiveLanes(request texture.Lookup) texture.Lookup {
	request.Live = l.active
	if l.Kind == shader.FragmentStage {
		request.Live = l.active.AnyInQuad().And(l.relevant)
	}
	return request
}

func (l *lowerer) texel(sampler int, keys []texture.Key, request texture.Lookup) pixel.Color {
	return texture.Sample(keys[sampler], l.uniforms.Pointer(program.At(l.Samplers[sampler].Descriptor)), request)
}
