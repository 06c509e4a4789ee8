// Package errortext gives XGetErrorText the names of GLX's errors. It is C because Xlib asks from error handlers,
// which may run while the thread is inside Glint, or in a forked child. It imports nothing of Glint.
package errortext

/*
#cgo CFLAGS: -Wall -Wextra -Werror -Wno-unused-parameter
#include <stdint.h>
uintptr_t glint_error_text_address(void);
*/
import "C"

// Function returns the address of a function of the type that XESetErrorString takes.
func Function() uintptr { return uintptr(C.glint_error_text_address()) }
