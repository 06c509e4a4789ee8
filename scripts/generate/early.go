package main

import (
	"fmt"
	"slices"
	"strings"
)

// An earlyAnswer is what some window-system functions do on a thread that has never called Go, and so has
// no context. Libraries make such calls when they are merely loaded. If one started the runtime, no child
// that the program forked afterwards could draw.
//
// The columns are C, in which $name is a parameter of the Go function or a constant of its package. So the
// values are stated only in Go. tests/c/posix/host_queries.c checks that the two languages answer alike.
type earlyAnswer struct {
	functions string
	when      string // "" is always
	do        string
	result    string
}

// The first row that applies gives the answer. If none does, the call goes to Go. A row may not depend on
// which objects exist, since another thread may have made some.
var earlyAnswers = []earlyAnswer{
	{"OSMesaGetCurrentContext OSMesaPixelStore OSMesaColorClamp OSMesaPostprocess", "", "", "0"},
	{"OSMesaDestroyContext", "!$handle", "", "0"},
	{"OSMesaMakeCurrent", "!$handle", "", "!$addr"},
	{"OSMesaGetIntegerv", "$name == $maxWidth || $name == $maxHeight", "STORE(int32_t, $out, $surface.MaxSize)", "0"},
	{"OSMesaGetIntegerv", "$name == $yUp", "STORE(int32_t, $out, 1)", "0"},
	{"OSMesaGetIntegerv", "$name == $width || $name == $height || $name == $rowLength", "STORE(int32_t, $out, 0)", "0"},
	{"OSMesaGetIntegerv", "$name == $colorFormat || $name == $colorType", "STORE(int32_t, $out, 0)", "0"},
	{"OSMesaGetIntegerv", "", "", "0"},
	{"OSMesaGetColorBuffer", "!$handle", noBuffer + "STORE(int32_t, $formatOut, 0)", "false"},
	{"OSMesaGetDepthBuffer", "!$handle", noBuffer + "STORE(int32_t, $bytesOut, 0)", "false"},

	{"glXGetCurrentContext glXGetCurrentDisplay glXGetCurrentDrawable glXGetCurrentReadDrawable", "", "", "0"},
	{"glXGetSwapIntervalMESA glXWaitGL glXWaitX", "", "", "0"},
	{"glXQueryCurrentRendererIntegerMESA glXQueryCurrentRendererStringMESA", "", "", "0"},
	{"glXMakeCurrent", "!$handle && !$id", "", "true"},
	{"glXMakeContextCurrent", "!$handle && !$draw && !$read", "", "true"},
	{"glXGetClientString glXQueryServerString", "$name == $vendorString", "", "$vendor"},
	{"glXGetClientString glXQueryServerString", "$name == $versionString", "", "$version"},
	{"glXGetClientString glXQueryServerString", "$name == $extensionsString", "", "$extensions"},
	{"glXGetClientString glXQueryServerString", "", "", "0"},
	{"glXQueryExtensionsString", "", "", "$extensions"},
	{"glXQueryVersion glXQueryExtension", "!$dpy", "", "false"},
	{"glXQueryVersion", "", "STORE(int32_t, $majorOut, $versionMajor); STORE(int32_t, $minorOut, $versionMinor)", "true"},
	{"glXQueryExtension", "!$errorOut && !$eventOut", "", "true"},

	{"eglGetError", "", "int32_t last = egl.status; " + succeed, "last"},
	{"eglGetCurrentContext eglGetCurrentDisplay", "", succeed, "0"},
	{"eglGetCurrentSurface", "$which == $drawSurface || $which == $readSurface", succeed, "0"},
	{"eglBindAPI", "$api == $openGLAPI || $api == $openGLESAPI", "egl.api = $api; " + succeed, "true"},
	{"eglBindAPI", "$api == $openVGAPI", refuseOpenVG, "false"},
	{"eglQueryAPI", "", succeed, "egl.api"},
	{"eglReleaseThread", "", "egl.api = $initialAPI; " + succeed, "true"},
	{"eglWaitClient eglWaitGL", "", succeed, "true"},
	{"eglWaitNative", "$engine == $coreNativeEngine", succeed, "true"},
	{"eglQueryString", "!$handle && $name == $versionString", succeed, "$version"},
	{"eglQueryString", "!$handle && $name == $extensionsString", succeed, "$clientExtensions"},
	{"eglQueryDevicesEXT", "$countOut && (!$array || $room > 0)", "STORE(uintptr_t, $array, $device); STORE(int32_t, $countOut, 1); " + succeed, "true"},
	{"eglQueryDeviceStringEXT eglQueryDeviceAttribEXT", "$handle != $device", "egl.status = $badDevice", "0"},
	{"eglQueryDeviceStringEXT", "$name == $extensionsString", succeed, "$deviceExtensions"},
	{"eglQueryDeviceAttribEXT", "", "egl.status = $badAttribute", "false"},
	{"eglGetCurrentSurface eglBindAPI eglWaitNative eglQueryDevicesEXT eglQueryDeviceStringEXT", "", "egl.status = $badParameter", "0"},
	{"eglQueryString eglInitialize eglTerminate eglQueryDisplayAttribEXT", "!$handle", "egl.status = $badDisplay", "0"},
	{"eglMakeCurrent eglQueryContext eglQuerySurface eglGetConfigs eglGetConfigAttrib", "!$dpy", "egl.status = $badDisplay", "0"},

	{"wglGetCurrentContext wglGetCurrentDC", "", "", "0"},
	{"wglMakeCurrent", "!$handle", "", "true"},
	{"wglGetExtensionsStringEXT", "", "", "$extensions"},
	{"wglGetExtensionsStringARB", "!$dc", "SetLastError(ERROR_DC_NOT_FOUND)", "0"},
	{"wglGetSwapIntervalEXT", "", "SetLastError(ERROR_DC_NOT_FOUND)", "0"},
}

const (
	succeed  = "egl.status = $success"
	noBuffer = "STORE(int32_t, $widthOut, 0); STORE(int32_t, $heightOut, 0); STORE(uintptr_t, $addrOut, 0); "

	// refuseOpenVG prints, once, the line that winsys.RefusedAPI would.
	refuseOpenVG = "static bool said; if (!__atomic_exchange_n(&said, true, __ATOMIC_RELAXED)) " +
		`fprintf(stderr, "glint: the program asked for OpenVG; Glint offers %s\n", $offeredAPIs); egl.status = $badParameter`

	// eglUnanswered comes before every other EGL call. It stays the thread's error if Go cannot be called.
	eglUnanswered = "egl.status = $notInitialized;"
)

// The preambles declare what the rows use. The variable egl is the threadState of package egl.
const (
	storeMacro = "#define STORE(type, address, value) (void)((address) && (*(type *)(address) = (value)))\n\n"

	linuxPreamble = "#include <stdio.h>\n\n" + storeMacro + `static THREAD_LOCAL struct { int32_t status, api; uintptr_t label, object_label; } egl = {$success, $initialAPI, 0, 0};

void *glint_local_state(void) { return &egl; }`

	// windows.h would declare the WGL functions with their real types.
	windowsPreamble = "#define NOGDI\n#define WIN32_LEAN_AND_MEAN\n#include <windows.h>\n\n" + storeMacro +
		"void *glint_local_state(void) { return NULL; }"
)

// findEarlyAnswers turns the function's rows into C statements.
func (b *binding) findEarlyAnswers(source *constants) error {
	complete := false
	for _, row := range earlyAnswers {
		if !slices.Contains(words(row.functions), b.cName) {
			continue
		}
		statement := fmt.Sprintf("return (uintptr_t)%s;", row.result)
		if row.do != "" {
			statement = row.do + "; " + statement
		}
		if complete = row.when == ""; !complete {
			statement = fmt.Sprintf("if (%s) { %s }", row.when, statement)
		}
		b.early = append(b.early, statement)
	}
	if b.pkg == "egl" && !complete {
		b.early = append(b.early, eglUnanswered)
	}
	for i, statement := range b.early {
		var err error
		if b.early[i], err = source.substitute("capi/"+b.pkg, statement, b.cArguments()); err != nil {
			return b.errorf("cannot be answered early: %v", err)
		}
	}
	return nil
}

// cArguments returns the C expression for each parameter, without the excess bits of its word.
func (b binding) cArguments() map[string]string {
	arguments := map[string]string{}
	for i, p := range b.params {
		arguments[p.name] = fmt.Sprintf("a%d", i)
		if strings.HasSuffix(p.typ, "int32") {
			arguments[p.name] = fmt.Sprintf("(%s_t)a%d", p.typ, i)
		}
	}
	return arguments
}
