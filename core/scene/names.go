package scene

import (
	"glint/core/fragment"
	geo "glint/core/geometry"
	"glint/core/shader"
)

// Short names for what the stages define.
type (
	components     = shader.Components
	Slot           = shader.Slot
	SlotSet        = shader.SlotSet
	Vertex         = shader.Vertex
	Fragment       = shader.Fragment
	VertexShader   = shader.VertexShader
	FragmentShader = shader.FragmentShader
	Array          = geo.Array
	Indices        = geo.Indices
	Run            = geo.Run
	Draw           = geo.Draw
	Primitives     = geo.Primitives
	Face           = geo.Face
	CapturedKind   = geo.CapturedKind
	CapturedVertex = geo.CapturedVertex
	Target         = fragment.Target
	Ops            = fragment.Ops
	StencilOps     = fragment.StencilOps
	Blend          = fragment.Blend
	BlendFunc      = fragment.BlendFunc
	Values         = fragment.Values
	StencilValues  = fragment.StencilValues
	Counter        = fragment.Counter
	PictureKind    = fragment.PictureKind
)

const (
	noPicture           = fragment.NoPicture
	Color0              = shader.Color0
	Color1              = shader.Color1
	BackColor0          = shader.BackColor0
	BackColor1          = shader.BackColor1
	MaxSlots            = shader.MaxSlots
	MaxClipPlanes       = shader.MaxClipPlanes
	MaxDrawBuffers      = shader.MaxDrawBuffers
	MaxAttributes       = shader.MaxAttributes
	MaxWidth            = geo.MaxWidth
	MaxSize             = geo.MaxSize
	SubpixelBits        = geo.SubpixelBits
	CapturedPoint       = geo.CapturedPoint
	CapturedFirstLine   = geo.CapturedFirstLine
	CapturedLine        = geo.CapturedLine
	CapturedPolygon     = geo.CapturedPolygon
	Samples             = fragment.Samples
	ColorPicture        = fragment.ColorPicture
	DepthPicture        = fragment.DepthPicture
	BitmapPicture       = fragment.BitmapPicture
	StencilPicture      = fragment.StencilPicture
	DepthStencilPicture = fragment.DepthStencilPicture
)
