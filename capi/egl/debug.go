package egl

import (
	"glint/capi"
	"glint/capi/egl/debugcall"
	"glint/capi/winsys"
	"glint/core/mem"
)

// The names of KHR_debug.
const (
	objectThread, objectDisplay, objectContext = 0x33B0, 0x33B1, 0x33B2
	objectSurface, objectImage, objectSync     = 0x33B3, 0x33B4, 0x33B5

	debugCallback                                           = 0x33B8
	messageCritical, messageError, messageWarn, messageInfo = 0x33B9, 0x33BA, 0x33BB, 0x33BC
)

// debug is the state of KHR_debug, which the whole process shares. mu guards it.
var debug = struct {
	callback uintptr
	enabled  winsys.Attributes // for each type of message
}{enabled: initialMessageTypes}

var initialMessageTypes = winsys.Attributes{messageCritical: 1, messageError: 1, messageWarn: 0, messageInfo: 0}

// explanations are the texts of messages.
var explanations = map[status]string{
	notInitialized:  "the display is not initialised, or cannot be",
	badAccess:       "the object is in use",
	badAlloc:        "the object cannot be allocated",
	badAttribute:    "an attribute or its value is not accepted",
	badConfig:       "the config is not valid",
	badContext:      "the context is not valid here",
	badDisplay:      "the display is not valid",
	badMatch:        "the arguments do not go together",
	badNativePixmap: "the native pixmap is not valid",
	badNativeWindow: "the native window is not valid",
	badParameter:    "an argument is not valid",
	badSurface:      "the surface is not valid here",
	badDevice:       "the device is not valid",
}

// reportFailure has the program's callback called, if it wants that, when the thread's call returns.
// The caller holds mu.
func reportFailure(t *capi.Thread, failure status) {
	typ := int32(messageError)
	if failure == badAlloc {
		typ = messageCritical
	}
	if debug.callback == 0 || debug.enabled[typ] == 0 {
		return
	}
	state := stateOf(t)
	*t.AfterCall = capi.HostCall{Function: debugcall.Function(), Argument: debug.callback}
	*mem.At[debugcall.Message](mem.Addr(&t.AfterCall.Record)) = debugcall.Message{
		Error: uintptr(failure), Command: capi.String(t.Function), Type: uintptr(typ),
		ThreadLabel: state.label, ObjectLabel: state.objectLabel, Text: capi.String(explanations[failure]),
	}
}

// DebugMessageControlKHR sets the callback, and the types of message that it gets (KHR_debug).
func DebugMessageControlKHR(t *capi.Thread, callback, list uintptr) int32 {
	call(t, func() status {
		enabled, known := winsys.ReadAttributes[int](list, none).Over(debug.enabled)
		if !known {
			return badAttribute
		}
		if callback == 0 {
			enabled = initialMessageTypes
		}
		debug.callback, debug.enabled = callback, enabled
		return success
	})
	return int32(stateOf(t).status)
}

// QueryDebugKHR returns what DebugMessageControlKHR set (KHR_debug).
func QueryDebugKHR(t *capi.Thread, name int32, out uintptr) bool {
	return call(t, func() status {
		if name == debugCallback {
			winsys.Store(out, debug.callback)
			return success
		}
		return storeAttribute[int](debug.enabled, name, out)
	})
}

// LabelObjectKHR sets the pointer by which messages name an object or the thread (KHR_debug).
func LabelObjectKHR(t *capi.Thread, dpy uintptr, typ int32, handle, label uintptr) int32 {
	if typ == objectThread {
		stateOf(t).label = label
		setStatus(t, success)
		return int32(success)
	}
	onAnyDisplay(t, dpy, func(d *display) status {
		switch c, s, m, f := d.contexts.Find(handle), d.surfaces.Find(handle), d.images.Find(handle), d.fences.Find(handle); {
		case typ == objectDisplay && handle == dpy:
			d.label = label
		case typ != objectDisplay && !d.initialized:
			return notInitialized
		case typ == objectContext && c != nil:
			c.label = label
		case typ == objectSurface && s != nil:
			s.label = label
		case typ == objectImage && m != nil:
			m.label = label
		case typ == objectSync && f != nil:
			f.label = label
		default:
			return badParameter
		}
		return success
	})
	return int32(stateOf(t).status)
}
