CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror
LIBRARY := build/lib/libGL.so.1

.PHONY: all test lint test-c test-avx512 conformance bench demo clean
all: $(LIBRARY)

# The library. Its other names are links, so that a process has one runtime whichever it uses.

OTHER_NAMES := libGL.so libGLX.so.0 libGLX.so libOpenGL.so.0 libOpenGL.so libEGL.so.1 libEGL.so libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so
LIBRARY_SOURCES := go.mod $(shell find capi cmd core ! -name '*_test.go')
LINK_OPTIONS := -Wl,-soname,libGL.so.1,-z,nodelete,--version-script=$(CURDIR)/cmd/libgl/exports.map,-T,$(CURDIR)/cmd/libgl/start.ld

$(LIBRARY): $(LIBRARY_SOURCES) Makefile
	@echo 'go build $@'
	@CGO_ENABLED=1 go build -buildmode=c-shared -buildvcs=false -ldflags="-w -extldflags \"'$(LINK_OPTIONS)'\"" -o build/libgl.so ./cmd/libgl
	@mkdir -p $(@D) && mv build/libgl.so $@
	@for name in $(OTHER_NAMES); do ln -sf $(@F) $(@D)/$$name; done

.PHONY: generate
generate:
	go run ./scripts/generate

# Checks

TEST_PACKAGES := xvfb mesa-utils libx11-dev libx11-xcb1 libgl-dev libegl-dev libosmesa6-dev khronos-api \
	libglfw3-dev libsdl2-dev freeglut3-dev libglu1-mesa-dev libglew-dev libepoxy-dev

test:
	@scripts/need-packages $(TEST_PACKAGES)
	go test ./...
	@$(MAKE) --no-print-directory test-c

lint:
	@scripts/need-packages khronos-api
	scripts/lint

# C tests. `make test-c ONLY='texenv x11/glx_windows' FILTER=swap` runs part of them.

COMPILE = $(CC) $(CFLAGS) $(WARNINGS) -Iinclude
COMPILE_TEST = mkdir -p $(@D) && $(COMPILE) -Itests/c/harness -DGLINT_LIB_DIR='"$(abspath build/lib)"' -o $@ $<
LINK_GLINT = -Lbuild/lib -Wl,-rpath,$(abspath build/lib) -lGL -lm -pthread
objects = $(patsubst tests/c/%.c,build/tests/%.o,$(wildcard $1/*.c))
HARNESS := $(filter-out %_windows.o,$(call objects,tests/c/harness))
X_SUPPORT := $(call objects,tests/c/x11/support)
TEST_HEADERS := $(shell find tests/c include -name '*.h')
TEST_FOLDERS := tests/c tests/c/posix tests/c/host tests/c/x11 tests/c/x11/toolkits
ONLY := $(patsubst tests/c/%.c,%,$(wildcard $(addsuffix /*.c,$(TEST_FOLDERS)))) system-headers/client

.SECONDARY: $(HARNESS) $(X_SUPPORT)
build/tests/%.o: tests/c/%.c $(TEST_HEADERS)
	@$(COMPILE_TEST) -c

build/tests/%: tests/c/%.c $(HARNESS) | $(LIBRARY)
	@$(COMPILE_TEST) $(HARNESS) $(LINK_GLINT) -ldl

build/tests/system-headers/%: tests/c/%.c $(HARNESS) | $(LIBRARY)
	@$(filter-out -Iinclude,$(COMPILE_TEST)) $(HARNESS) $(LINK_GLINT)

build/tests/x11/toolkits/glfw: TOOLKIT = -lglfw
build/tests/x11/toolkits/sdl: TOOLKIT = -lSDL2
build/tests/x11/toolkits/glut: TOOLKIT = -lglut -lGLU
build/tests/x11/toolkits/glew: TOOLKIT = -lGLEW
build/tests/x11/toolkits/epoxy: TOOLKIT = -lepoxy
build/tests/x11/%: tests/c/x11/%.c $(HARNESS) $(X_SUPPORT) | $(LIBRARY)
	@$(COMPILE_TEST) $(HARNESS) $(X_SUPPORT) $(TOOLKIT) $(LINK_GLINT) -lX11

# These load the library themselves, so they have no harness.
build/tests/host/%: tests/c/host/%.c $(TEST_HEADERS) | $(LIBRARY)
	@$(COMPILE_TEST) -ldl -pthread

test-c: $(addprefix build/tests/,$(ONLY))
	@FILTER='$(FILTER)' scripts/run-c-tests $^

# Windows. test-windows takes ONLY and FILTER as test-c does: ONLY='texenv windows/wgl_fonts'.

MINGW_PACKAGES := gcc-mingw-w64-x86-64-win32 gcc-mingw-w64-i686-win32
WINDOWS_TESTS := build/windows/tests
WINDOWS_COMPILE = mkdir -p $(@D) && x86_64-w64-mingw32-gcc $(CFLAGS) $(WARNINGS) -Iinclude -Itests/c/harness -I$(WINDOWS_TESTS) -o $@
WINDOWS_EXTENSIONS := $(WINDOWS_TESTS)/windows/support/extensions.o
WINDOWS_HARNESS := $(patsubst build/tests/%,$(WINDOWS_TESTS)/%,$(HARNESS:%_posix.o=%_windows.o)) $(WINDOWS_EXTENSIONS)
WINDOWS_ONLY := $(if $(filter command line,$(origin ONLY)),$(ONLY),$(patsubst tests/c/%.c,%,$(wildcard tests/c/*.c tests/c/windows/*.c tests/c/windows/host/*.c)))
WINDOWS_PROGRAMS := $(WINDOWS_ONLY:%=$(WINDOWS_TESTS)/%.exe)

.PHONY: windows mingw test-windows
windows: build/windows/amd64/opengl32.dll build/windows/386/opengl32.dll

mingw:
	@scripts/need-packages $(MINGW_PACKAGES)

build/windows/%/opengl32.dll: $(LIBRARY_SOURCES) scripts/build-dll | mingw
	scripts/build-dll $* $(@D)

# Each folder of programs has the DLL beside them, as a user would put it.
WINDOWS_COPIES := $(addsuffix opengl32.dll,$(sort $(WINDOWS_TESTS)/ $(dir $(WINDOWS_PROGRAMS))))
$(WINDOWS_COPIES): build/windows/amd64/opengl32.dll
	@mkdir -p $(@D) && cp $< $@

# The DLL's functions that MinGW's import library lacks.
$(WINDOWS_TESTS)/extensions.h: cmd/libgl/opengl32_gen.def | mingw
	@mkdir -p $(@D)
	@x86_64-w64-mingw32-nm -j $$(x86_64-w64-mingw32-gcc -print-file-name=libopengl32.a) | \
		awk -F@ 'NR == FNR { stock[$$1]; next } NF > 1 && !($$1 in stock) { print "EXTENSION(" $$1 ")" }' - $< >$@

.SECONDARY: $(WINDOWS_HARNESS)
$(WINDOWS_EXTENSIONS): $(WINDOWS_TESTS)/extensions.h
$(WINDOWS_TESTS)/%.o: tests/c/%.c $(TEST_HEADERS) | mingw
	@$(WINDOWS_COMPILE) -c $<

$(WINDOWS_TESTS)/%.exe: tests/c/%.c $(WINDOWS_HARNESS)
	@$(WINDOWS_COMPILE) $^ -lopengl32 -lglu32 -lgdi32

$(WINDOWS_TESTS)/windows/host/plugin.dll: tests/c/windows/support/plugin.c $(TEST_HEADERS) | mingw
	@$(WINDOWS_COMPILE) -shared $<

$(WINDOWS_TESTS)/windows/host/%.exe: tests/c/windows/host/%.c $(WINDOWS_TESTS)/windows/host/plugin.dll
	@$(WINDOWS_COMPILE) $<

$(WINDOWS_TESTS)/demo.exe: $(wildcard tests/c/demo/* tests/c/picture/*) $(WINDOWS_EXTENSIONS)
	@$(WINDOWS_COMPILE) $(filter %.c %.o,$^) -lopengl32

test-windows: windows demo $(WINDOWS_PROGRAMS) $(WINDOWS_COPIES) $(WINDOWS_TESTS)/demo.exe
	@scripts/need-packages wine64 fonts-wine xvfb khronos-api
	go run ./tests/dll
	@FILTER='$(FILTER)' scripts/with-wine sh -ec \
		'scripts/run-c-tests $(WINDOWS_PROGRAMS); $$LAUNCHER $(WINDOWS_TESTS)/demo.exe $(WINDOWS_TESTS)/demo.png'
	cmp build/demo.png $(WINDOWS_TESTS)/demo.png

# Piglit's tests. `make conformance PIGLIT='-k blit framebuffers'` passes arguments; -help lists them.

conformance: $(LIBRARY)
	@scripts/need-packages piglit xvfb
	go run ./tests/piglit $(PIGLIT)

# The AVX-512 back end's tests, on an emulated CPU. `make test` covers it only where the CPU has it.

test-avx512: $(addprefix build/tests/,posix/determinism)
	CGO_ENABLED=0 go test -c -o build/tests/ ./core/jit ./core/raster ./core/texture
	scripts/run-emulated-avx512 build/tests/*.test $^

# The benchmark. `make bench BENCH='--runs 9 layers'` passes arguments; --help lists them.

build/bench: $(wildcard tests/c/bench/* tests/c/picture/*)
	@scripts/need-packages libosmesa6
	@mkdir -p $(@D)
	$(COMPILE) -o $@ $(filter %.c,$^) -l:libOSMesa.so.8 -lm

bench: build/bench $(LIBRARY)
	build/bench $(BENCH)

# The demo

build/demo: $(wildcard tests/c/demo/* tests/c/picture/*) | $(LIBRARY)
	$(COMPILE) -o $@ $(filter %.c,$^) $(LINK_GLINT)

demo: build/demo
	build/demo build/demo.png

clean:
	rm -rf build
