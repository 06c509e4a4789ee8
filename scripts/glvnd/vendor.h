// What Glint's two vendor libraries for libglvnd share. Each hands out the functions of the one libGL.so.1, so a
// process that uses both has one runtime. They mirror libglvnd's ABI, so that a build needs none of its headers.
#ifndef GLINT_VENDOR_H
#define GLINT_VENDOR_H

#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Vendor Vendor; // libglvnd's record of a vendor library

// get_proc_address is Glint's own, once load_glint has succeeded.
static void *(*get_proc_address)(const char *name);

// load_glint opens the library that lies beside this one's real file.
static bool load_glint(void) {
	Dl_info self;
	char folder[PATH_MAX], path[PATH_MAX + sizeof "/libglint.so"];
	if (!dladdr((void *)load_glint, &self) || !realpath(self.dli_fname, folder))
		return false;
	*strrchr(folder, '/') = 0;
	snprintf(path, sizeof path, "%s/libglint.so", folder);

	// Of two libraries with one SONAME, a later dlopen finds the first. That must be libglvnd's, which serves every vendor.
	dlopen("libGL.so.1", RTLD_LAZY | RTLD_LOCAL);
	void *library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
	if (!library) {
		fprintf(stderr, "glint: %s\n", dlerror());
		return false;
	}
	get_proc_address = dlsym(library, "eglGetProcAddress");
	return get_proc_address != NULL;
}

// libglvnd does not know the functions of extensions. So a vendor supplies a stub for each, which finds out from the
// arguments whose function is meant, and that may be another vendor's. All of these take at most five integers
// or pointers, and the calling conventions let a stub pass on more arguments than there are.
#define ARGUMENTS uintptr_t a, uintptr_t b, uintptr_t c, uintptr_t d, uintptr_t e
typedef uintptr_t Function(ARGUMENTS);

typedef struct {
	const char *name;
	Function *function;
	int index; // in libglvnd's dispatch tables
} Stub;

// Each library lists its stubs in a macro, as STUB(name, the vendor that is meant), and defines dispatch.
static uintptr_t dispatch(Vendor *vendor, int index, ARGUMENTS);

#define DECLARE_STUB(name, vendor) static Stub stub_##name;
#define DEFINE_STUB(name, vendor)                                                                         \
	static uintptr_t call_##name(ARGUMENTS) { return dispatch(vendor, stub_##name.index, a, b, c, d, e); } \
	static Stub stub_##name = {#name, call_##name, -1};
#define LIST_STUB(name, vendor) &stub_##name,
#define DEFINE_STUBS(LIST) LIST(DECLARE_STUB) LIST(DEFINE_STUB) Stub *const stubs[] = {LIST(LIST_STUB) NULL};

__attribute__((visibility("hidden"))) extern Stub *const stubs[];

static Stub *find_stub(const char *name) {
	Stub *const *stub = stubs;
	while (*stub && strcmp((*stub)->name, name) != 0)
		stub++;
	return *stub;
}

static void *get_dispatch_address(const char *name) {
	Stub *stub = find_stub(name);
	return stub ? stub->function : NULL;
}

static void set_dispatch_index(const char *name, int index) {
	Stub *stub = find_stub(name);
	if (stub)
		stub->index = index;
}

#endif
