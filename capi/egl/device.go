package egl

import (
	"glint/capi"
	"glint/capi/winsys"
)

// device is the handle of the only EGLDeviceEXT, which is the CPU. No other handle is so small.
const device = 0x1000

// deviceAttribute is the attribute of a display that gives its device.
const deviceAttribute = 0x322C

// QueryDevicesEXT lists the devices (EXT_device_enumeration).
func QueryDevicesEXT(t *capi.Thread, room int32, array, countOut uintptr) bool {
	return call(t, func() status {
		if array != 0 && room <= 0 {
			return badParameter
		}
		return storeList([]uintptr{device}, array, room, countOut)
	})
}

// QueryDeviceStringEXT lists a device's extensions (EXT_device_query).
func QueryDeviceStringEXT(t *capi.Thread, handle uintptr, name int32) (text string) {
	call(t, func() status {
		switch {
		case handle != device:
			return badDevice
		case name != extensionsString:
			return badParameter
		}
		text = deviceExtensions
		return success
	})
	return text
}

// QueryDeviceAttribEXT fails, since a software device has no attributes (EXT_device_query).
func QueryDeviceAttribEXT(t *capi.Thread, handle uintptr, _ int32, _ uintptr) bool {
	return call(t, func() status {
		if handle != device {
			return badDevice
		}
		return badAttribute
	})
}

// QueryDisplayAttribEXT returns a display's device (EXT_device_query).
func QueryDisplayAttribEXT(t *capi.Thread, handle uintptr, name int32, out uintptr) bool {
	return onDisplay(t, handle, func(*display) status {
		return storeAttribute[int](winsys.Attributes{deviceAttribute: device}, name, out)
	})
}
