package wayland

// These functions are in C, because libwayland calls most of them from inside Glint, where Go cannot
// be entered again. Each only writes to the variable that is its user data.

/*
#cgo CFLAGS: -Wall -Wextra -Werror -Wno-unused-parameter
#include <stdint.h>
#include <string.h>

static void set_flag(uint8_t *flag) { *flag = 1; }

static void find_shm(int64_t *found, void *registry, uint32_t name, const char *interface) {
	if (strcmp(interface, "wl_shm") == 0)
		*found = name;
}

static void ignore(void) {}

static void forget_window(uintptr_t *window) { __atomic_store_n(window, 0, __ATOMIC_SEQ_CST); }

static inline uintptr_t flag_listener(void) {
	static void *const listener[] = {set_flag};
	return (uintptr_t)listener;
}

static inline uintptr_t registry_listener(void) {
	static void *const listener[] = {find_shm, ignore};
	return (uintptr_t)listener;
}

static inline uintptr_t destroy_callback(void) { return (uintptr_t)forget_window; }
*/
import "C"

// flagListener sets a bool at the one event of a wl_callback or wl_buffer.
func flagListener() uintptr { return uintptr(C.flag_listener()) }

// registryListener stores the name of wl_shm in an int64.
func registryListener() uintptr { return uintptr(C.registry_listener()) }

// destroyCallback clears an atomic.Uintptr when a wl_egl_window is destroyed.
func destroyCallback() uintptr { return uintptr(C.destroy_callback()) }
