# C tests. `make test-c ONLY='texenv x11/glx_windows' FILTER=swap` runs part of them.

TEST_PLACES = -DGLINT_LIB_DIR='"$(abspath $(BUILD)/lib)"' -DGLINT_SOURCE_DIR='"$(CURDIR)"'
TEST_TAGS = $(if $(findstring guard,$(filter -tags=%,$(GOFLAGS))),-DGLINT_GUARD)
COMPILE_TEST = mkdir -p $(@D) && $(COMPILE) -Itests/c/harness $(TEST_PLACES) $(TEST_TAGS) -o $@ $<
objects = $(patsubst tests/c/%.c,$(BUILD)/tests/%.o,$(wildcard $1/*.c))
HARNESS := $(filter-out %_windows.o,$(call objects,tests/c/harness))
X_SUPPORT := $(call objects,tests/c/x11/support)
TEST_HEADERS := $(shell find tests/c include -name '*.h')

# $(call programs_in,FOLDERS) names test programs as ONLY does. $(call chosen,PROGRAMS) is ONLY, if the
# command line sets it.
programs_in = $(patsubst tests/c/%.c,%,$(wildcard $(addsuffix /*.c,$1)))
chosen = $(if $(filter command line,$(origin ONLY)),$(ONLY),$1)
LINUX_ONLY := $(call chosen,$(call programs_in,tests/c tests/c/posix tests/c/host tests/c/x11 tests/c/x11/toolkits tests/c/wayland tests/c/wayland/toolkits) system-headers/client)

.SECONDARY: $(HARNESS) $(X_SUPPORT)
$(BUILD)/tests/%.o: tests/c/%.c $(TEST_HEADERS)
	@$(COMPILE_TEST) -c

$(BUILD)/tests/%: tests/c/%.c $(HARNESS) | $(LIBRARY)
	@$(COMPILE_TEST) $(filter %.o,$^) $(LINK_GLINT) -ldl

$(BUILD)/tests/posix/bench_simulation: $(BUILD)/tests/bench/simulation.o $(BUILD)/tests/bench/trace.o

$(BUILD)/tests/system-headers/%: tests/c/%.c $(HARNESS) | $(LIBRARY)
	@$(filter-out -Iinclude,$(COMPILE_TEST)) $(HARNESS) $(LINK_GLINT)

$(BUILD)/tests/x11/toolkits/glfw: TOOLKIT = -lglfw
$(BUILD)/tests/x11/toolkits/sdl: TOOLKIT = -lSDL2
$(BUILD)/tests/x11/toolkits/glut: TOOLKIT = -lglut -lGLU
$(BUILD)/tests/x11/toolkits/glew: TOOLKIT = -lGLEW
$(BUILD)/tests/x11/toolkits/epoxy: TOOLKIT = -lepoxy
$(BUILD)/tests/x11/%: tests/c/x11/%.c $(HARNESS) $(X_SUPPORT) | $(LIBRARY)
	@$(COMPILE_TEST) $(HARNESS) $(X_SUPPORT) $(TOOLKIT) $(LINK_GLINT) -lX11

XDG_SHELL := /usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml
WAYLAND_SUPPORT := $(call objects,tests/c/wayland/support) $(BUILD)/tests/xdg-shell.c
.SECONDARY: $(WAYLAND_SUPPORT)
$(BUILD)/tests/xdg-shell.c:
	@mkdir -p $(@D) && wayland-scanner client-header $(XDG_SHELL) $(@:.c=.h) && wayland-scanner private-code $(XDG_SHELL) $@
$(BUILD)/tests/wayland/support/%.o: tests/c/wayland/support/%.c $(TEST_HEADERS) $(BUILD)/tests/xdg-shell.c
	@$(COMPILE_TEST) -I$(BUILD)/tests -c
$(BUILD)/tests/seat.so: tests/c/wayland/module/seat.c
	@mkdir -p $(@D) && $(CC) $(CFLAGS) $(WARNINGS) -shared -fPIC -o $@ $<

# Before GLFW 3.4, Wayland needs another build of the library, whose package conflicts with that for X11.
WAYLAND_GLFW := build/glfw-wayland
$(WAYLAND_GLFW)/libglfw.so.3:
	@scripts/find-wayland-glfw $@
$(BUILD)/tests/wayland/toolkits/glfw: $(WAYLAND_GLFW)/libglfw.so.3
$(BUILD)/tests/wayland/toolkits/glfw: TOOLKIT = -L$(WAYLAND_GLFW) -Wl,-rpath,'$(abspath $(WAYLAND_GLFW))' -l:libglfw.so.3
$(BUILD)/tests/wayland/toolkits/sdl: TOOLKIT = -lSDL2
$(BUILD)/tests/wayland/%: tests/c/wayland/%.c $(HARNESS) $(WAYLAND_SUPPORT) | $(LIBRARY) $(BUILD)/tests/seat.so
	@$(COMPILE_TEST) -I$(BUILD)/tests $(HARNESS) $(WAYLAND_SUPPORT) $(TOOLKIT) $(LINK_GLINT) -lwayland-client -lwayland-server -lwayland-egl -lpng

# These load the library themselves, so they have no harness.
$(BUILD)/tests/host/%: tests/c/host/%.c $(TEST_HEADERS) | $(LIBRARY)
	@$(COMPILE_TEST) -ldl -pthread

$(BUILD)/tests/posix/host_programs: | $(BUILD)/tests/golang
$(BUILD)/tests/golang: tests/hosts/golang/main.go
	go build -buildvcs=false -o $@ ./$(<D)

$(BUILD)/tests/posix/host_tools: | $(addprefix $(BUILD)/tests/triangle,-address -thread -undefined) $(BUILD)/tests/triangle
$(BUILD)/tests/triangle: tests/hosts/triangle.c | $(LIBRARY)
	@$(COMPILE_TEST) -g $(LINK_GLINT)
$(BUILD)/tests/triangle-%: tests/hosts/triangle.c | $(LIBRARY)
	@$(COMPILE_TEST) -g -fsanitize=$* $(LINK_GLINT)

.PHONY: test-c
test-c: $(addprefix $(BUILD)/tests/,$(LINUX_ONLY))
	@FILTER='$(FILTER)' scripts/run-c-tests $^
