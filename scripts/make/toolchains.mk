# Builds the library with each C compiler and linker, and runs the tests that depend on how it was linked.
# `make test-toolchains TOOLCHAINS=clang-lld` tries one pair.

TOOLCHAINS := $(foreach compiler,gcc clang,$(addprefix $(compiler)-,bfd gold lld mold))
TOOLCHAIN_TESTS := host/names posix/host_start posix/host_queries posix/host_signals posix/host_handlers posix/host_faults posix/host_floats calls

.PHONY: test-toolchains
test-toolchains:
	@scripts/need-packages libegl-dev libx11-dev $(filter clang lld mold,$(subst -, ,$(TOOLCHAINS)))
	@set -e; for pair in $(TOOLCHAINS); do \
		$(MAKE) --no-print-directory all test-c BUILD=build/$$pair CC=$${pair%-*} LDFLAGS=-fuse-ld=$${pair#*-} ONLY='$(TOOLCHAIN_TESTS)'; \
	done
