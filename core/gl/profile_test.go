package gl

import (
	"slices"
	"strings"
	"testing"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/mem"
)

// The expected values in this file and in profile_constants_test.go come from GL 3.3 core (appendix E.2 and
// the state tables) and from ES 2.0 and 3.0. No window system offers OpenGL ES yet.

// A profileSet has a bit for each of testProfiles.
type profileSet uint8

const (
	inGL21 profileSet = 1 << iota
	inCore33
	inES20
	inES30

	inGL       = inGL21 | inCore33
	inES       = inES20 | inES30
	everywhere = inGL | inES
	notInES20  = everywhere &^ inES20
)

var testProfiles = map[profileSet]*api.Profile{
	inGL21:   api.ProfileOf(api.Compatibility, 21, false),
	inCore33: api.ProfileOf(api.Core, 33, false),
	inES20:   api.ProfileOf(api.ES, 20, false),
	inES30:   api.ProfileOf(api.ES, 30, false),
}

// A profileContext is a context with some memory for arguments and results.
type profileContext struct {
	*Context
	memory *mem.Block
}

func newProfileContext(t *testing.T, p *api.Profile) *profileContext {
	memory, err := mem.Alloc(4096)
	if err != nil {
		t.Fatal(err)
	}
	c := &profileContext{NewContext(p, nil), memory}
	t.Cleanup(func() {
		c.Destroy()
		memory.Release()
	})
	return c
}

func forEachProfile(t *testing.T, test func(t *testing.T, c *profileContext, this profileSet)) {
	for this, p := range testProfiles {
		t.Run(p.String(), func(t *testing.T) { test(t, newProfileContext(t, p), this) })
	}
}

func (c *profileContext) output() Output { return Output{addr: c.memory.Addr(), typ: enum.INT} }

func (c *profileContext) result() int32 { return *mem.At[int32](c.memory.Addr()) }

// call runs a command from the queue, with zeros for the arguments that are not given. It returns the error
// flag, and whether the debug message says that the profile lacks the command.
func (c *profileContext) call(t *testing.T, name string, args ...uint32) (code Enum, lacking bool) {
	op := slices.IndexFunc(commands, func(info commandInfo) bool { return info.name == name })
	if op < 0 {
		t.Fatalf("%s has no opcode", name)
	}
	words := mem.Slice[uint32](c.memory.Addr(), commands[op].words)
	clear(words)
	words[0] = uint32(op)
	copy(words[1:], args)
	c.SetOptions(Options{Debug: true})
	c.DebugMessageCallback(1, 0)
	c.Execute(c.memory.Addr(), c.memory.Addr()+uintptr(len(words)*wordSize))
	for _, m := range c.TakeDebugCalls() {
		lacking = lacking || strings.Contains(m.Text, name+"(") && strings.Contains(m.Text, c.profile.String()+" does not have this command")
	}
	code, _ = c.GetError()
	return code, lacking
}

func codeOf(err error) Enum {
	if err == nil {
		return enum.NO_ERROR
	}
	return glerr.Code(err)
}

func integerParams(x Enum) Params { return scalarParams(int32(x)) }

func TestEachProfileHasItsCommands(t *testing.T) {
	want := map[profileSet]string{
		inGL21: `glVertex3f glVertex2i glVertex4d glColor4ub glNormal3f glTexCoord2f glMultiTexCoord2f glEnd glRectf glEdgeFlag
			glVertexPointer glEnableClientState glClientActiveTexture glArrayElement glInterleavedArrays glMatrixMode
			glLoadIdentity glOrtho glPushMatrix glTexGeni glLightf glMaterialf glColorMaterial glShadeModel glClipPlane
			glRasterPos2f glWindowPos2i glLineStipple glPixelTransferf glPixelZoom glDrawPixels glCopyPixels glBitmap
			glColorTable glHistogram glTexEnvi glAreTexturesResident glPrioritizeTextures glFogf glAlphaFunc glAccum
			glClearAccum glClearIndex glIndexMask glEvalCoord1f glMapGrid1f glRenderMode glInitNames glFeedbackBuffer
			glNewList glCallList glGenLists glPushAttrib glPopClientAttrib glBindProgramARB`,
		inGL: `glTexImage1D glCopyTexImage1D glGetTexImage glGetTexLevelParameteriv glPolygonMode glPointSize glLogicOp
			glDrawBuffer glClearDepth glDepthRange glGetDoublev glGetBufferSubData glPixelStoref
			glVertexAttrib4d glFramebufferTexture1D glPointParameterf glClampColor glBindFramebufferEXT`,
		notInES20: `glGenSamplers glReadBuffer glBlitFramebuffer glFenceSync glDrawRangeElements glUniformMatrix2x3fv`,
		everywhere: `glTexImage2D glCopyTexImage2D glTexParameteri glBindTexture glGenerateMipmap glBindBuffer glDrawArrays
			glDrawElements glVertexAttrib4f glVertexAttribPointer glUseProgram glUniform1i glBindFramebuffer glClear
			glClearColor glBlendFunc glStencilOpSeparate glViewport glLineWidth glHint glEnable glGetIntegerv glGetError
			glTexImage3D glTexStorage2D glBindVertexArray glDrawBuffers glMapBuffer glMapBufferRange glGenQueries`,
	}
	forEachProfile(t, func(t *testing.T, c *profileContext, this profileSet) {
		for where, names := range want {
			for name := range strings.FieldsSeq(names) {
				code, lacking := c.call(t, name)
				if lacking != (where&this == 0) || lacking && code != enum.INVALID_OPERATION {
					t.Errorf("%s gives %v, and is said to be lacking: %v", name, code, lacking)
				}
			}
		}
	})
}

func TestACoreContextRunsWhatItKeptAndNothingElse(t *testing.T) {
	c := newProfileContext(t, testProfiles[inCore33])
	if code, _ := c.call(t, "glBegin", enum.TRIANGLES); code != enum.INVALID_OPERATION {
		t.Errorf("glBegin gives %v", code)
	}
	if code, _ := c.call(t, "glClear", enum.ACCUM_BUFFER_BIT); code != enum.INVALID_VALUE {
		t.Errorf("clearing the accumulation buffer gives %v", code)
	}
	if code, _ := c.call(t, "glDepthFunc", enum.GREATER); code != enum.NO_ERROR {
		t.Errorf("glDepthFunc after a refused glBegin gives %v", code)
	}
	if err := c.Get(enum.DEPTH_FUNC, c.output()); err != nil || c.result() != enum.GREATER {
		t.Errorf("GL_DEPTH_FUNC is %v: %v", Enum(c.result()), err)
	}
}

func TestAForwardCompatibleContextLacksWhatIsDeprecated(t *testing.T) {
	for _, test := range []struct {
		profile         *api.Profile
		matrices, lines bool
	}{
		{api.ProfileOf(api.Compatibility, 30, false), true, true},
		{api.ProfileOf(api.Compatibility, 30, true), false, false},
		{api.ProfileOf(api.Core, 33, false), false, true},
		{api.ProfileOf(api.Core, 33, true), false, false},
	} {
		c := newProfileContext(t, test.profile)
		if _, lacking := c.call(t, "glLoadIdentity"); lacking == test.matrices {
			t.Errorf("%v lacks glLoadIdentity: %v", test.profile, lacking)
		}
		if code := codeOf(c.LineWidth(2)); code != Enum(enum.INVALID_VALUE*boolToInt(!test.lines)) {
			t.Errorf("in %v a width of 2 gives %v", test.profile, code)
		}
	}
}

// Programs have always been able to call later commands under GLINT_GL_VERSION.
func TestAnOlderVersionToleratesLaterCommands(t *testing.T) {
	c := newProfileContext(t, api.ProfileOf(api.Compatibility, 11, false))
	for name := range strings.FieldsSeq(`glActiveTexture glBindBuffer glUseProgram glBindFramebuffer glFenceSync
		glStencilOpSeparate glTexImage3D glCompressedTexImage2D glBlendColor glUniformMatrix2x3fv`) {
		if _, lacking := c.call(t, name); lacking {
			t.Errorf("%s is refused", name)
		}
	}
	for name := range strings.FieldsSeq(`glColorTable glGetMinmax glConvolutionFilter2D glTexStorage2D`) {
		if code, lacking := c.call(t, name); !lacking || code != enum.INVALID_OPERATION {
			t.Errorf("%s gives %v", name, code)
		}
	}
}

// A row that no offered profile has cannot be reached. The registry must know its name, or it needs an exception.
func TestTheDefaultProfileOrESHasEveryRow(t *testing.T) {
	p := api.Default()
	for _, info := range commands {
		if !p.HasCommand(info.where) && !testProfiles[inES30].HasCommand(info.where) {
			t.Errorf("%v lacks %s", p, info.name)
		}
	}
	checkHasEveryRow(t, &variables)
	checkHasEveryRow(t, &capabilities)
	checkHasEveryRow(t, &pointers)
	checkHasEveryRow(t, &stringQueries)
	checkHasEveryRow(t, &textureParameters)
	checkHasEveryRow(t, &levelQueries)
	checkHasEveryRow(t, &imageTargets)
}

func checkHasEveryRow[Row any](t *testing.T, table *api.Table[Row]) {
	table.Rows(func(name Enum, _ api.Availability, _ Row) {
		if table.Lookup(api.Default(), name) == nil && table.Lookup(testProfiles[inES30], name) == nil {
			t.Errorf("%v lacks the row of %v in a %T", api.Default(), name, table)
		}
	})
}

func TestEachProfileDescribesItself(t *testing.T) {
	want := map[profileSet][2]string{
		inGL21:   {"2.1 Glint", "1.20"},
		inCore33: {"3.3 (Core Profile) Glint", "3.30"},
		inES20:   {"OpenGL ES 2.0 Glint", "OpenGL ES GLSL ES 1.00"},
		inES30:   {"OpenGL ES 3.0 Glint", "OpenGL ES GLSL ES 3.00"},
	}
	forEachProfile(t, func(t *testing.T, c *profileContext, this profileSet) {
		for i, name := range []Enum{enum.VERSION, enum.SHADING_LANGUAGE_VERSION} {
			if got, err := c.GetString(name); got != want[this][i] {
				t.Errorf("%v is %q, want %q: %v", name, got, want[this][i], err)
			}
		}
		list := c.profile.ExtensionList()
		if !slices.Contains(list, api.KHR_debug) || slices.Contains(list, api.ARB_multitexture) != (this == inGL21) {
			t.Errorf("the extensions are %v", list)
		}
	})
}

func TestTextureRulesFollowTheProfile(t *testing.T) {
	forEachProfile(t, func(t *testing.T, c *profileContext, this profileSet) {
		expect := func(what string, err error, where profileSet, otherwise Enum) {
			if where&this != 0 {
				otherwise = enum.NO_ERROR
			}
			if codeOf(err) != otherwise {
				t.Errorf("%s gives %v, want %v", what, codeOf(err), otherwise)
			}
		}
		image := func(size, border int32) error {
			return c.TexImage2D(enum.TEXTURE_2D, 0, enum.RGB, size, size, border, enum.RGB, enum.UNSIGNED_BYTE, 0)
		}
		expect("a border", image(6, 1), inGL21, enum.INVALID_VALUE)
		expect("a size of 3", image(3, 0), everywhere, enum.INVALID_VALUE)
		if c.TexParameter(enum.TEXTURE_2D, enum.TEXTURE_WRAP_S, integerParams(enum.CLAMP)) != nil {
			c.GetTexParameter(enum.TEXTURE_2D, enum.TEXTURE_WRAP_S, c.output())
			if c.result() != enum.REPEAT {
				t.Errorf("a refused wrap mode leaves %v", Enum(c.result()))
			}
		}
		expect("a name that was not generated", c.BindTexture(enum.TEXTURE_2D, 77), everywhere&^inCore33, enum.INVALID_OPERATION)
		c.GenTextures(1, Pointer(c.memory.Addr()))
		expect("a generated name", c.BindTexture(enum.TEXTURE_2D, uint32(c.result())), everywhere, enum.INVALID_OPERATION)
	})
}

func TestDesktopProfilesDifferInErrorsAndInitialValues(t *testing.T) {
	for this, want := range map[profileSet]struct{ copyError, initialFormat, depthMode Enum }{
		inGL21:   {enum.INVALID_VALUE, 1, enum.LUMINANCE},
		inCore33: {enum.INVALID_ENUM, enum.RGBA, enum.RED},
	} {
		c := newProfileContext(t, testProfiles[this])
		if code := codeOf(c.CopyTexImage1D(enum.TEXTURE_1D, 0, 3, 0, 0, 1, 0)); code != want.copyError {
			t.Errorf("in %v a copy to format 3 gives %v", c.profile, code)
		}
		c.GetTexLevelParameter(enum.TEXTURE_1D, 0, enum.TEXTURE_INTERNAL_FORMAT, c.output())
		if Enum(c.result()) != want.initialFormat {
			t.Errorf("in %v the initial format is %v", c.profile, Enum(c.result()))
		}
		if mode := c.tex.defaults[0].Parameters().View.DepthMode; mode != want.depthMode {
			t.Errorf("in %v depths read as %v", c.profile, mode)
		}
	}
}
