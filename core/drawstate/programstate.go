package drawstate

import (
	"math"
	"unsafe"

	"glint/core/fixed"
	"glint/core/program/state"
	"glint/core/shader"
)

// A stateSource says how to read one item of the state that programs see. It has one of the four functions.
type stateSource struct {
	inputs Dirty // what marks the item as changed
	scalar func(d *Draw, v state.Value) float32
	vector func(d *Draw, v state.Value) fixed.Vec4
	matrix func(d *Draw, v state.Value) fixed.Matrix // in its plain form
	floats func(d *Draw, v state.Value) []float32
}

// stateSources follows GLSL 1.20, 7.5, and ARB_vertex_program, 2.14.3.2.
var stateSources = [state.NumItems]stateSource{
	state.ModelViewMatrix:  {inputs: DirtyMatrix, matrix: func(d *Draw, _ state.Value) fixed.Matrix { return d.state.Matrices.Modelview.Top }},
	state.ProjectionMatrix: {inputs: DirtyMatrix, matrix: func(d *Draw, _ state.Value) fixed.Matrix { return d.state.Matrices.Projection.Top }},
	state.TextureMatrix:    {inputs: DirtyTexCoords, matrix: func(d *Draw, v state.Value) fixed.Matrix { return d.state.Matrices.Texture[v.Index].Top }},
	state.ProgramMatrix:    {inputs: DirtyMatrix, matrix: func(d *Draw, v state.Value) fixed.Matrix { return d.state.Matrices.Program[v.Index].Top }},
	state.ModelViewProjectionMatrix: {inputs: DirtyMatrix, matrix: func(d *Draw, _ state.Value) fixed.Matrix {
		return d.state.Matrices.Projection.Top.Mul(&d.state.Matrices.Modelview.Top)
	}},
	state.NormalMatrix: {inputs: DirtyMatrix, floats: (*Draw).packedNormalMatrix},
	state.NormalScale: {inputs: DirtyMatrix, scalar: func(d *Draw, _ state.Value) float32 {
		return normalScale(d.state.Matrices.Modelview.Top.NormalMatrix())
	}},

	state.DepthNear:         {inputs: DirtyViewport, scalar: func(d *Draw, _ state.Value) float32 { return float32(d.state.Viewport.Near) }},
	state.DepthFar:          {inputs: DirtyViewport, scalar: func(d *Draw, _ state.Value) float32 { return float32(d.state.Viewport.Far) }},
	state.DepthDiff:         {inputs: DirtyViewport, scalar: func(d *Draw, _ state.Value) float32 { return float32(d.state.Viewport.Far - d.state.Viewport.Near) }},
	state.FramebufferHeight: {inputs: DirtyViewport, scalar: func(d *Draw, _ state.Value) float32 { return float32(d.Target.Height) }},

	state.ClipPlane: {inputs: DirtyTransform, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.state.Transform.ClipPlanes[v.Index] }},

	state.PointSize:          {inputs: DirtyPointSize, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Point.Size }},
	state.PointSizeMin:       {inputs: DirtyPointSize, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Point.MinSize }},
	state.PointSizeMax:       {inputs: DirtyPointSize, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Point.MaxSize }},
	state.PointFadeThreshold: {inputs: DirtyPointSize, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Point.FadeThreshold }},
	state.PointAttenuation:   {inputs: DirtyPointSize, scalar: func(d *Draw, v state.Value) float32 { return d.state.Point.Attenuation[v.Variant] }},

	state.MaterialAmbient:   {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.material(v, fixed.Ambient) }},
	state.MaterialDiffuse:   {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.material(v, fixed.Diffuse) }},
	state.MaterialSpecular:  {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.material(v, fixed.Specular) }},
	state.MaterialEmission:  {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.material(v, fixed.Emission) }},
	state.MaterialShininess: {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.material(v, fixed.Shininess) }},
	state.SceneColor:        {inputs: DirtyMaterial, vector: (*Draw).sceneColor},
	state.AmbientProduct: {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 {
		return lightProduct(d.light(v).Ambient, d.material(v, fixed.Ambient))
	}},
	state.DiffuseProduct: {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 {
		return lightProduct(d.light(v).Diffuse, d.material(v, fixed.Diffuse))
	}},
	state.SpecularProduct: {inputs: DirtyMaterial, vector: func(d *Draw, v state.Value) fixed.Vec4 {
		return lightProduct(d.light(v).Specular, d.material(v, fixed.Specular))
	}},

	state.LightAmbient:      {inputs: DirtyLighting, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.light(v).Ambient }},
	state.LightDiffuse:      {inputs: DirtyLighting, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.light(v).Diffuse }},
	state.LightSpecular:     {inputs: DirtyLighting, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.light(v).Specular }},
	state.LightPosition:     {inputs: DirtyLighting, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.light(v).Position }},
	state.LightHalfVector:   {inputs: DirtyLighting, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.light(v).HalfVector() }},
	state.LightAttenuation:  {inputs: DirtyLighting, scalar: func(d *Draw, v state.Value) float32 { return d.light(v).Attenuation[v.Variant] }},
	state.SpotDirection:     {inputs: DirtyLighting, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.light(v).SpotDirection }},
	state.SpotExponent:      {inputs: DirtyLighting, scalar: func(d *Draw, v state.Value) float32 { return d.light(v).SpotExponent }},
	state.SpotCutoff:        {inputs: DirtyLighting, scalar: func(d *Draw, v state.Value) float32 { return d.light(v).SpotCutoff }},
	state.SpotCosCutoff:     {inputs: DirtyLighting, scalar: func(d *Draw, v state.Value) float32 { return d.light(v).SpotCosine() }},
	state.LightModelAmbient: {inputs: DirtyLighting, vector: func(d *Draw, _ state.Value) fixed.Vec4 { return d.state.Lighting.Ambient }},

	state.TextureEnvColor: {inputs: DirtyTexEnv, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.fragmentColor(d.state.Units[v.Index].Env.Color) }},
	state.EyePlane:        {inputs: DirtyTexCoords, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.state.Units[v.Index].Gen[v.Variant].EyePlane }},
	state.ObjectPlane:     {inputs: DirtyTexCoords, vector: func(d *Draw, v state.Value) fixed.Vec4 { return d.state.Units[v.Index].Gen[v.Variant].ObjectPlane }},

	state.FogColor:   {inputs: DirtyFog | DirtyClamping, vector: func(d *Draw, _ state.Value) fixed.Vec4 { return d.fragmentColor(d.state.Fog.Color) }},
	state.FogDensity: {inputs: DirtyFog, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Fog.Density }},
	state.FogStart:   {inputs: DirtyFog, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Fog.Start }},
	state.FogEnd:     {inputs: DirtyFog, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Fog.End }},
	state.FogScale:   {inputs: DirtyFog, scalar: func(d *Draw, _ state.Value) float32 { return d.state.Fog.Uniforms().InvRange }},

	state.EnvParameters:   {inputs: DirtyUniforms, floats: func(d *Draw, v state.Value) []float32 { return d.bindings.EnvParameters(shader.Stage(v.Variant)) }},
	state.LocalParameters: {inputs: DirtyUniforms, floats: func(d *Draw, v state.Value) []float32 { return d.bindings.LocalParameters(shader.Stage(v.Variant)) }},
}

// inputsOf returns what marks any of some items as changed.
func inputsOf(items state.Set) (inputs Dirty) {
	for item := range items.All() {
		inputs |= stateSources[item].inputs
	}
	return inputs
}

// copyState carries out those of a program's copies whose state has changed.
func (d *Draw) copyState(block []uint32, copies []state.Copy, changed Dirty) {
	var last state.Value
	var floats []float32
	for i := range copies {
		c := &copies[i]
		source := &stateSources[c.Item]
		if source.inputs&changed == 0 {
			continue
		}
		if source.scalar != nil {
			block[c.Offset] = math.Float32bits(source.scalar(d, c.Value))
			continue
		}
		if c.Value != last {
			last, floats = c.Value, source.read(d, c.Value)
		}
		to := unsafe.Slice((*float32)(unsafe.Pointer(&block[c.Offset])), c.Words)
		if copied := copy(to, floats[min(c.First, len(floats)):]); copied < len(to) {
			clear(to[copied:]) // These are parameters of an ARB program that have never been set.
		}
	}
}

// read returns the floats of a value that is no scalar. They are valid until the next call.
func (source *stateSource) read(d *Draw, v state.Value) []float32 {
	scratch := &d.stateScratch
	switch {
	case source.vector != nil:
		scratch[0] = source.vector(d, v)
	case source.matrix != nil:
		*scratch = source.matrix(d, v)
		if v.Variant == state.Inverse || v.Variant == state.InverseTranspose {
			*scratch = scratch.InverseTranspose()
		}
		if v.Variant == state.Inverse || v.Variant == state.Transpose {
			*scratch = scratch.Transpose()
		}
	default:
		return source.floats(d, v)
	}
	return d.scratchFloats()
}

func (d *Draw) scratchFloats() []float32 { return (*[16]float32)(unsafe.Pointer(&d.stateScratch))[:] }

// packedNormalMatrix returns the normal matrix as a mat3, whose columns have three floats.
func (d *Draw) packedNormalMatrix(state.Value) []float32 {
	m, floats := d.state.Matrices.Modelview.Top.NormalMatrix(), d.scratchFloats()
	for column := range m {
		*(*[3]float32)(floats[3*column:]) = [3]float32(m[column][:3])
	}
	return floats
}

func (d *Draw) light(v state.Value) *Light { return &d.state.Lighting.Lights[v.Index] }

// material returns a property of the side that a value names. It is the current colour if it tracks that.
func (d *Draw) material(v state.Value, p fixed.Property) fixed.Vec4 {
	side := fixed.Side(v.Variant)
	if d.state.TrackedMaterials().Has(fixed.Material(side, p)) {
		return d.state.Current[fixed.Color]
	}
	return *d.state.Material(side, p)
}

// lightProduct multiplies two colours. As in the lighting equation, alpha comes from the material alone.
func lightProduct(light, material fixed.Vec4) fixed.Vec4 {
	return fixed.Vec4{light[0] * material[0], light[1] * material[1], light[2] * material[2], material[3]}
}

// sceneColor returns the part of the lighting equation that no light source affects.
func (d *Draw) sceneColor(v state.Value) fixed.Vec4 {
	color, ambient := d.material(v, fixed.Emission), d.material(v, fixed.Ambient)
	for i := range 3 {
		color[i] += float32(ambient[i] * d.state.Lighting.Ambient[i])
	}
	color[3] = d.material(v, fixed.Diffuse)[3]
	return color
}

// fragmentColor returns a constant colour of the fragment stage, clamped if that stage clamps.
func (d *Draw) fragmentColor(color fixed.Vec4) fixed.Vec4 {
	if d.clampsFragmentColor() {
		return SaturateColor(color)
	}
	return color
}
