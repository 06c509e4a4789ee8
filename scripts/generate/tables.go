package main

import (
	"regexp"
	"slices"
	"strings"
)

// A command goes to the first method of *gl.Context that exists among these, after "gl" is dropped:
//
//   - its own name, or the one that renamed gives it;
//   - its name without a vendor suffix, unless that is another command's;
//   - for a command of version familyVersion or of familyExtensions, its name without a type suffix
//     (glLightfv to Light), and for one of the vectors also without a count (glColor3ub to Color).
//
// An alias shares the entry point of the command that it stands for.
var (
	vendorSuffix = regexp.MustCompile(`(ARB|EXT|KHR)$`)
	typeSuffixes = words("ubv usv uiv bv sv iv fv dv ub us ui b s i f d v")
	countSuffix  = regexp.MustCompile(`[1-4]N?$`)
)

const familyVersion = "3.0"

var familyExtensions = words(`GL_ARB_imaging GL_ARB_sync GL_ARB_framebuffer_object GL_ARB_shader_objects
	GL_ARB_sampler_objects GL_ARB_vertex_program GL_ARB_vertex_type_2_10_10_10_rev`)

var renamed = map[string]string{
	"glGetBooleanv":   "Get",
	"glGetIntegerv":   "Get",
	"glGetInteger64v": "Get",
	"glGetFloatv":     "Get",
	"glGetDoublev":    "Get",

	"glGetUniformuiv":          "GetUniform",
	"glGetBooleani_v":          "GetIndexed",
	"glGetIntegeri_v":          "GetIndexed",
	"glGetInteger64i_v":        "GetIndexed",
	"glClearDepthf":            "ClearDepth",
	"glDepthRangef":            "DepthRange",
	"glGetnMapdv":              "GetnMap",
	"glGetnMapfv":              "GetnMap",
	"glGetnMapiv":              "GetnMap",
	"glGetnPixelMapfv":         "GetnPixelMap",
	"glGetnPixelMapuiv":        "GetnPixelMap",
	"glGetnPixelMapusv":        "GetnPixelMap",
	"glGetnUniformdv":          "GetnUniform",
	"glGetnUniformfv":          "GetnUniform",
	"glGetnUniformiv":          "GetnUniform",
	"glGetnUniformuiv":         "GetnUniform",
	"glGetBufferParameteri64v": "GetBufferParameter",
	"glGetQueryObjecti64v":     "GetQueryObject",
	"glGetQueryObjectui64v":    "GetQueryObject",
}

// aliases mean the same as another command, although the registry does not say so.
var aliases = map[string]string{
	"glGetAttachedObjectsARB":  "glGetAttachedShaders",
	"glAreTexturesResidentEXT": "glAreTexturesResident",
	"glDeleteTexturesEXT":      "glDeleteTextures",
	"glGenTexturesEXT":         "glGenTextures",
	"glIsTextureEXT":           "glIsTexture",

	// These are those of extensions of OpenGL ES.
	"glBeginQueryEXT":              "glBeginQuery",
	"glDeleteQueriesEXT":           "glDeleteQueries",
	"glEndQueryEXT":                "glEndQuery",
	"glGenQueriesEXT":              "glGenQueries",
	"glGetQueryivEXT":              "glGetQueryiv",
	"glGetQueryObjectuivEXT":       "glGetQueryObjectuiv",
	"glIsQueryEXT":                 "glIsQuery",
	"glTexImage3DOES":              "glTexImage3D",
	"glTexSubImage3DOES":           "glTexSubImage3D",
	"glCopyTexSubImage3DOES":       "glCopyTexSubImage3D",
	"glCompressedTexImage3DOES":    "glCompressedTexImage3D",
	"glCompressedTexSubImage3DOES": "glCompressedTexSubImage3D",
	"glFramebufferTexture3DOES":    "glFramebufferTexture3D",
}

// robustAlias matches the queries of ARB_robustness, which are aliases too: OpenGL 4.5 has them without the suffix.
var robustAlias = regexp.MustCompile(`^(glGetn[A-Za-z]+|glGetGraphicsResetStatus)ARB$`)

// counted are the forms of EXT_vertex_array: the core command with a count that is only a hint.
var counted = words(`glColorPointerEXT glEdgeFlagPointerEXT glIndexPointerEXT glNormalPointerEXT
	glTexCoordPointerEXT glVertexPointerEXT`)

// vectors are the methods whose commands may give fewer components than they take. The rest are those
// of (0, 0, 0, 1), counted from the first float or signed integer (GL 2.1, 2.7).
var vectors = words(`Vertex Color SecondaryColor Normal TexCoord MultiTexCoord VertexAttrib VertexAttribI RasterPos
	WindowPos`)

// normalized matches the commands whose integers stand for fractions (GL 2.1, table 2.9).
var normalized = regexp.MustCompile(`^gl(Color[34]|SecondaryColor3|Normal3|VertexAttrib4N)`)

// paramCounts lists, for each method that takes Params, the parameters with more than one value.
var paramCounts = map[string]map[int][]string{
	"Light":                {4: words("AMBIENT DIFFUSE SPECULAR POSITION"), 3: words("SPOT_DIRECTION")},
	"LightModel":           {4: words("LIGHT_MODEL_AMBIENT")},
	"Material":             {4: words("AMBIENT DIFFUSE AMBIENT_AND_DIFFUSE SPECULAR EMISSION"), 3: words("COLOR_INDEXES")},
	"ClearBufferfv":        {4: words("COLOR")},
	"ClearBufferiv":        {4: words("COLOR")},
	"ClearBufferuiv":       {4: words("COLOR")},
	"Fog":                  {4: words("FOG_COLOR")},
	"TexEnv":               {4: words("TEXTURE_ENV_COLOR")},
	"TexGen":               {4: words("OBJECT_PLANE EYE_PLANE")},
	"TexParameter":         {4: words("TEXTURE_BORDER_COLOR TEXTURE_SWIZZLE_RGBA")},
	"TexParameterI":        {4: words("TEXTURE_BORDER_COLOR TEXTURE_SWIZZLE_RGBA")},
	"SamplerParameter":     {4: words("TEXTURE_BORDER_COLOR")},
	"SamplerParameterI":    {4: words("TEXTURE_BORDER_COLOR")},
	"PointParameter":       {3: words("POINT_DISTANCE_ATTENUATION")},
	"ColorTableParameter":  {4: words("COLOR_TABLE_SCALE COLOR_TABLE_BIAS")},
	"ConvolutionParameter": {4: words("CONVOLUTION_BORDER_COLOR CONVOLUTION_FILTER_SCALE CONVOLUTION_FILTER_BIAS")},
}

// A command is queued unless it has a result, passes a pointer on, or is listed as synchronous: it reads
// vertex arrays, or is one that programs rely on to have taken effect.
var (
	synchronous = words(`ArrayElement DrawArrays DrawArraysInstanced DrawTransformFeedback Flush Finish EndList FlushMappedBufferRange DeleteSync QueryCounter`)

	// synchronousFor names a value of a command's first argument for which it is not queued.
	synchronousFor = map[string]string{
		"glEnable": "GL_DEBUG_OUTPUT_SYNCHRONOUS", "glBeginQuery": "GL_TIME_ELAPSED", "glEndQuery": "GL_TIME_ELAPSED",
	}

	// storesPointer are the methods that keep a pointer without using it.
	storesPointer = words(`VertexPointer NormalPointer ColorPointer SecondaryColorPointer IndexPointer
		EdgeFlagPointer FogCoordPointer TexCoordPointer VertexAttribPointer VertexAttribIPointer InterleavedArrays`)
)

// insideBeginEnd are the methods allowed between glBegin and glEnd (GL 2.1, 2.6.3).
var insideBeginEnd = words(`Vertex Color SecondaryColor Index Normal TexCoord FogCoord MultiTexCoord
	VertexAttrib VertexAttribI EdgeFlag ArrayElement EvalCoord1 EvalCoord2 EvalPoint1 EvalPoint2 Material CallList
	CallLists End PrimitiveRestartNV raiseListError useListUnpack restoreUnpack
	VertexP2 VertexP3 VertexP4 TexCoordP1 TexCoordP2 TexCoordP3 TexCoordP4 MultiTexCoordP1 MultiTexCoordP2 MultiTexCoordP3
	MultiTexCoordP4 NormalP3 ColorP3 ColorP4 SecondaryColorP3 VertexAttribP1 VertexAttribP2 VertexAttribP3 VertexAttribP4`)

// A display list takes no command that has a result, and none of these (GL 2.1, 5.4, and the extensions).
var (
	unlistedPrefix = regexp.MustCompile(`^(Get|Gen|Delete|Debug|Readn?Pixels)`)
	unlisted       = slices.Concat(storesPointer, words(`NewList EndList FeedbackBuffer SelectBuffer Flush Finish
		ClientActiveTexture EnableClientState DisableClientState EnableVertexAttribArray DisableVertexAttribArray
		PushClientAttrib PopClientAttrib LockArrays UnlockArrays BindVertexArray PixelStore
		BindBufferBase BindBufferRange BindBufferOffset
		PrimitiveRestartIndex PrimitiveRestartIndexNV VertexAttribDivisor DrawArraysInstanced DrawElementsInstanced DrawElementsInstancedBaseVertex
		BindBuffer BufferData BufferSubData CopyBufferSubData FlushMappedBufferRange
		BindVertexBuffer VertexAttribFormat VertexAttribIFormat VertexAttribBinding VertexBindingDivisor
		ShaderBinary ReleaseShaderCompiler AttachShader DetachShader BindAttribLocation CompileShader ShaderSource LinkProgram ValidateProgram
		BindFragDataLocation BindFragDataLocationIndexed TransformFeedbackVaryings
		BindFramebuffer BindRenderbuffer RenderbufferStorage RenderbufferStorageMultisample
		FramebufferTexture FramebufferTexture1D FramebufferTexture2D FramebufferTexture3D FramebufferTextureLayer FramebufferRenderbuffer BlitFramebuffer
		DiscardFramebuffer EGLImageTargetRenderbufferStorageOES EGLImageTargetTexture2DOES ProgramBinary
		TexBuffer TexStorage1D TexStorage2D TexStorage3D TexStorage2DMultisample TexStorage3DMultisample
		PushDebugGroup PopDebugGroup ObjectLabel ObjectPtrLabel unsupported`))
)

// frequent matches the commands that programs call for each vertex. The decoder has a loop for them alone.
var frequent = regexp.MustCompile(`^gl(Vertex([23][fd]|2i|4f)|Normal3[fd]|Color[34](f|ub)|TexCoord[12]f|MultiTexCoord[24]f)v?$`)

// internalCommands are the methods that have an opcode in the queue but no entry point.
var internalCommands = []*command{
	internal("unsupported", "const void *", "name"),
	internal("raiseListError", "GLuint", "index"),
	internal("useListUnpack", "GLuint", "index"),
	internal("restoreUnpack", "", ""),
	internal("beginArrays", "GLenum", "mode"),
	internal("drawMesh", "GLuint", "index"),
}

// internal declares a command with one parameter, or none.
func internal(name, cType, param string) *command {
	c := &command{Proto: declaration{Name: name, XML: "void"}}
	if param != "" {
		c.Params = []declaration{{Name: param, XML: cType + " " + param}}
	}
	return c
}

// unregistered are the names that Debian's libGL.so.1 exports although the registry lacks them.
var unregistered = words(`
	glBindANCCaptureStreamBufferNVX glBindTransformFeedbackEXT glBufferDataSysmem glClientWaitSyncValueuiNVX
	glColor3x glCompressedTexImage3DNV glCompressedTexSubImage3DNV glCopyTexSubImage3DNV
	glDebugMessageCallbackOES glDebugMessageControlOES glDebugMessageInsertOES glDeleteTransformFeedbacksEXT
	glDevtoolsCorrelationIdNVX glDevtoolsInvokeStreamedCallbackNVX glDrawMeshNV glFenceValueuiNVX
	glFramebufferTextureLayerNV glGenTransformFeedbacksEXT glGetCompressedTexImageNV glGetDebugMessageLogOES
	glGetNamedBufferParameteri64vEXT glGetObjectLabelOES glGetObjectPtrLabelOES glGetPointervOES
	glGetQueryObjectui64vNV glGetSyncv64NVX glGetTexImageNV glGetTexLevelParameterfvNV
	glGetTexLevelParameterivNV glGetVideoCaptureANCStreamivNVX glGpuSyncAcquireNVX glGpuSyncCreateNVX
	glGpuSyncDestroyNVX glGpuSyncReleaseNVX glIsTransformFeedbackEXT glLoadTransformEXT glMultTransformEXT
	glMultiTexCoord1x glMultiTexCoord1xv glMultiTexCoord2x glMultiTexCoord2xv glMultiTexCoord3x
	glMultiTexCoord3xv glMultiTexCoord4xv glNVENCInterOpFunctionNVX glObjectLabelOES glObjectPtrLabelOES
	glPatchParameterfvEXT glPatchParameterfvNV glPatchParameteriNV glPauseTransformFeedbackEXT
	glPopDebugGroupOES glPrimitiveRestart glPushDebugGroupOES glQueryCounterNV glResumeTransformFeedbackEXT
	glTexImage3DNV glTexSubImage3DNV glValidBackBufferHintAutodesk glWaitSyncValueuiNVX
	glWindowBackBufferHintAutodesk glXAllocateMemoryNV glXFreeMemoryNV glXGetDriverConfig glXGetRefreshRateSGI
	glXGetScreenDriver`)

func words(text string) []string { return strings.Fields(text) }
