CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror
LIBRARY := build/lib/libGL.so.1

.PHONY: all test-c bench demo clean
all: $(LIBRARY)

# The library. Its other names are links, so that a process has one runtime whichever it uses.

OTHER_NAMES := libGL.so libGLX.so.0 libGLX.so libOpenGL.so.0 libOpenGL.so libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so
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

# C tests. `make test-c ONLY='blend x11/swap' FILTER=alpha` runs part of them.

COMPILE = $(CC) $(CFLAGS) $(WARNINGS) -Iinclude
LINK_GLINT = -Lbuild/lib -Wl,-rpath,$(abspath build/lib) -lGL -lm -pthread
HARNESS := $(patsubst tests/c/%.c,build/tests/%.o,$(wildcard tests/c/harness/*.c))
TEST_HEADERS := $(wildcard tests/c/*.h tests/c/*/*.h)
TEST_FOLDERS := tests/c tests/c/posix tests/c/host tests/c/x11
ONLY := $(patsubst tests/c/%.c,%,$(wildcard $(addsuffix /*.c,$(TEST_FOLDERS))))
X_SUPPORT := $(patsubst tests/c/%.c,build/tests/%.o,$(wildcard tests/c/x11/support/*.c))

.SECONDARY: $(HARNESS) $(X_SUPPORT)
build/tests/%.o: tests/c/%.c $(wildcard tests/c/harness/*.h tests/c/x11/support/*.h)
	@mkdir -p $(@D)
	@$(COMPILE) -Itests/c/harness -c -o $@ $<

build/tests/%: tests/c/%.c $(HARNESS) $(TEST_HEADERS) | $(LIBRARY)
	@mkdir -p $(@D)
	@$(COMPILE) -Itests/c/harness -o $@ $< $(HARNESS) $(LINK_GLINT) -ldl

build/tests/x11/%: tests/c/x11/%.c $(HARNESS) $(X_SUPPORT) $(TEST_HEADERS) | $(LIBRARY)
	@mkdir -p $(@D)
	@$(COMPILE) -Itests/c/harness -o $@ $< $(HARNESS) $(X_SUPPORT) $(LINK_GLINT) -lX11

# These load the library themselves, so they have no harness.
build/tests/host/%: tests/c/host/%.c $(TEST_HEADERS) | $(LIBRARY)
	@mkdir -p $(@D)
	@$(COMPILE) -DGLINT_LIB_DIR='"$(abspath build/lib)"' -o $@ $< -ldl -pthread

test-c: $(addprefix build/tests/,$(ONLY))
	@FILTER='$(FILTER)' scripts/run-c-tests $^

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
