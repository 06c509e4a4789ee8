VERSION := 0.1.0
# scripts/make/arm64.mk runs these rules again with another folder.
BUILD := build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror
LIBRARY := $(BUILD)/lib/libGL.so.1
LAUNCHER_SCRIPT := $(BUILD)/bin/glint-run
DLOPEN_SHIM := $(BUILD)/lib/libglint-dlopen.so
VENDOR_NAMES := libGLX_glint.so.0 libEGL_glint.so.0
VENDOR_LIBRARIES := $(addprefix $(BUILD)/lib/,$(VENDOR_NAMES))
# With multiply-adds fused, the demo would give other arguments to GL on arm64.
COMPILE = $(CC) $(CFLAGS) $(WARNINGS) -ffp-contract=off -Iinclude
LINK_GLINT = -L$(BUILD)/lib -Wl,-rpath,'$(abspath $(BUILD)/lib)' -lGL -lm -pthread

.PHONY: all test lint test-avx512 conformance bench demo clean
all: $(LIBRARY) $(LAUNCHER_SCRIPT) $(DLOPEN_SHIM) $(VENDOR_LIBRARIES)

# The library. Its other names are links, so that a process has one runtime whichever it uses.

OTHER_NAMES := libglint.so libGL.so libGLX.so.0 libGLX.so libOpenGL.so.0 libOpenGL.so libEGL.so.1 libEGL.so libGLESv2.so.2 libGLESv2.so \
	libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so
LIBRARY_SOURCES := go.mod $(shell find capi cmd core ! -name '*_test.go')
LINK_OPTIONS := -Wl,-soname,libGL.so.1,-z,nodelete,--version-script=$(CURDIR)/cmd/libgl/exports.map

$(LIBRARY): $(LIBRARY_SOURCES) scripts/link-library Makefile
	@echo 'go build $@'
	@CGO_ENABLED=1 go build -buildmode=c-shared -trimpath -buildvcs=false \
		-ldflags="-w -X glint/capi/glx.release=$(VERSION) -extld \"'$(CURDIR)/scripts/link-library'\" -extldflags \"'$(LINK_OPTIONS)' $(LDFLAGS)\"" -o $(BUILD)/libgl.so ./cmd/libgl
	@mkdir -p $(@D) && mv $(BUILD)/libgl.so $@
	@for name in $(OTHER_NAMES); do ln -sf $(@F) $(@D)/$$name; done

.PHONY: generate
generate:
	go run ./scripts/generate

# Checks

TEST_PACKAGES := clang lld xvfb mesa-utils libx11-dev libx11-xcb1 libgl-dev libegl-dev libosmesa6-dev khronos-api python3-glad \
	libglfw3-dev libsdl2-dev freeglut3-dev libglu1-mesa-dev libglew-dev libepoxy-dev python3-opengl gdb strace valgrind \
	weston libwayland-dev wayland-protocols libpng-dev

test:
	@scripts/need-packages $(TEST_PACKAGES)
	go test ./...
	@$(MAKE) --no-print-directory test-race test-c test-install test-toolchains TOOLCHAINS=clang-lld

# The tag guard puts every block of core/mem between inaccessible pages. The race detector
# makes sync.Pool drop values, so tests that count allocations are skipped.
.PHONY: test-race fuzz
test-race:
	go test -race -tags guard -short -skip Allocate ./core/...

FUZZ_TIME := 30m
fuzz:
	go test -tags guard -run '^$$' -fuzz FuzzCommands -fuzztime $(FUZZ_TIME) -fuzzminimizetime 0 ./core/gl

lint:
	@scripts/need-packages khronos-api python3-glad $(MINGW_PACKAGES)
	scripts/lint

# Piglit's tests. `make conformance PIGLIT='-k blit framebuffers'` passes arguments; -help lists them.

conformance: $(LIBRARY)
	@scripts/need-packages piglit xvfb
	go run ./tests/piglit $(PIGLIT)

# The AVX-512 back end's tests, on an emulated CPU. `make test` covers it only where the CPU has it.

test-avx512: build/tests/posix/determinism
	CGO_ENABLED=0 go test -c -o build/tests/ ./core/jit ./core/scene ./core/texture
	FILTER=machine_code scripts/run-emulated-avx512 build/tests/*.test $^

# The benchmark. `make bench BENCH='--runs 9 layers'` passes arguments; --help lists them.

build/bench: $(wildcard tests/c/bench/* tests/c/picture/*)
	@scripts/need-packages libosmesa6
	@mkdir -p $(@D)
	$(COMPILE) -o $@ $(filter %.c,$^) -l:libOSMesa.so.8 -lm

bench: build/bench $(LIBRARY)
	build/bench $(BENCH)

# The demo

$(BUILD)/demo: $(wildcard tests/c/demo/* tests/c/picture/*) | $(LIBRARY)
	$(COMPILE) -o $@ $(filter %.c,$^) $(LINK_GLINT)

demo: $(BUILD)/demo
	$(LAUNCHER) $< $<.png

clean:
	rm -rf build

include $(addprefix scripts/make/,c-tests.mk windows.mk arm64.mk toolchains.mk install.mk)
