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
HARNESS := $(call objects,tests/c/harness)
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
