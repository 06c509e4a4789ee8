# Windows. test-windows takes ONLY and FILTER as test-c does: ONLY='texenv windows/wgl_fonts'.

MINGW_PACKAGES := gcc-mingw-w64-x86-64-win32 gcc-mingw-w64-i686-win32
WINDOWS_TESTS := build/windows/tests
WINDOWS_COMPILE = mkdir -p $(@D) && x86_64-w64-mingw32-gcc $(CFLAGS) $(WARNINGS) -Iinclude -Itests/c/harness -I$(WINDOWS_TESTS) -o $@
WINDOWS_EXTENSIONS := $(WINDOWS_TESTS)/windows/support/extensions.o
WINDOWS_HARNESS := $(patsubst $(BUILD)/tests/%,$(WINDOWS_TESTS)/%,$(HARNESS:%_posix.o=%_windows.o)) $(WINDOWS_EXTENSIONS)
WINDOWS_ONLY := $(call chosen,$(call programs_in,tests/c tests/c/windows tests/c/windows/host))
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
	@scripts/need-packages fonts-wine khronos-api
	go run ./tests/dll
	@FILTER='$(FILTER)' scripts/with-wine sh -ec \
		'scripts/run-c-tests $(WINDOWS_PROGRAMS); $$LAUNCHER $(WINDOWS_TESTS)/demo.exe $(WINDOWS_TESTS)/demo.png'
	cmp build/demo.png $(WINDOWS_TESTS)/demo.png
