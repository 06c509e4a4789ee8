# Installing and packaging. Every installed file finds the others by a relative path, so a prefix can move.

PREFIX ?= /usr/local
ROOT = "$(DESTDIR)$(PREFIX)"

# $(call fill,TEMPLATE,FILE,MODE,LIBRARY FOLDER) writes a file from a template.
fill = sed 's|@VERSION@|$(VERSION)|; s|@LIBRARY_FOLDER@|$4|' $1 | install -Dm$3 /dev/stdin $2

.PHONY: install uninstall dist test-install test-packages

$(LAUNCHER_SCRIPT): scripts/launcher/glint-run.in Makefile
	@$(call fill,$<,$@,755,lib)

$(DLOPEN_SHIM): scripts/launcher/dlopen.c
	@mkdir -p $(@D) && $(CC) -O2 $(WARNINGS) -shared -fPIC -o $@ $< -ldl

# libglvnd finds a vendor library by name. So each has a link in a folder without Glint's libGL.so.1, which would
# take libglvnd's place.
$(BUILD)/lib/libGLX_glint.so.0: scripts/glvnd/glx.c
$(BUILD)/lib/libEGL_glint.so.0: scripts/glvnd/egl.c
$(VENDOR_LIBRARIES): scripts/glvnd/vendor.h
	@mkdir -p $(@D) $(BUILD)/glvnd && $(CC) -O2 $(WARNINGS) -Iinclude -shared -fPIC -Wl,-soname,$(@F) -o $@ $(filter %.c,$^) -ldl
	@ln -sf ../lib/$(@F) $(BUILD)/glvnd && cp scripts/glvnd/egl_vendor.json $(BUILD)/glvnd

install: all
	@install -Dm644 -t $(ROOT)/lib/glint $(LIBRARY) $(DLOPEN_SHIM) $(VENDOR_LIBRARIES)
	@for name in $(VENDOR_NAMES); do ln -sf glint/$$name $(ROOT)/lib/$$name; done
	@for name in $(OTHER_NAMES); do ln -sf $(notdir $(LIBRARY)) $(ROOT)/lib/glint/$$name; done
	@for folder in $(notdir $(wildcard include/*)); do install -Dm644 -t $(ROOT)/include/glint/$$folder include/$$folder/*.h || exit; done
	@install -Dm644 -t $(ROOT)/share/glint scripts/package/glint.supp scripts/glvnd/egl_vendor.json
	@install -Dm644 -t $(ROOT)/share/doc/glint README.md
	@install -Dm644 -t $(ROOT)/share/doc/glint/docs docs/*
	@$(call fill,scripts/launcher/glint-run.in,$(ROOT)/bin/glint-run,755,lib/glint)
	@$(call fill,scripts/package/glint.pc.in,$(ROOT)/lib/pkgconfig/glint.pc,644)
	@$(call fill,scripts/package/GlintConfig.cmake.in,$(ROOT)/lib/cmake/Glint/GlintConfig.cmake,644)
	@$(call fill,scripts/package/GlintConfigVersion.cmake.in,$(ROOT)/lib/cmake/Glint/GlintConfigVersion.cmake,644)
	@echo Installed Glint $(VERSION) in $(ROOT)

uninstall:
	rm -f $(ROOT)/bin/glint-run $(ROOT)/lib/pkgconfig/glint.pc $(addprefix $(ROOT)/lib/,$(VENDOR_NAMES))
	rm -rf $(addprefix $(ROOT)/,lib/glint include/glint lib/cmake/Glint share/glint share/doc/glint)

dist: all windows
	@scripts/need-packages zip
	scripts/package/dist $(VERSION)

test-install: all
	@scripts/need-packages pkg-config cmake libegl-dev libgles-dev libgl-dev libx11-dev xvfb xauth
	tests/install/prefix

test-packages:
	@scripts/need-packages git pkg-config cmake unzip libx11-xcb1
	tests/install/packages
