# linux/arm64: the same rules, with another compiler and another folder. test-arm64 takes ONLY and FILTER.

ARM64_MAKE = $(MAKE) --no-print-directory BUILD=build/arm64 GOARCH=arm64 CC=aarch64-linux-gnu-gcc
ARM64_EMULATOR := qemu-aarch64 -L /usr/aarch64-linux-gnu
ARM64_ONLY := $(call chosen,$(call programs_in,tests/c))

.PHONY: arm64 test-arm64

arm64:
	@scripts/need-packages gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	@$(ARM64_MAKE) all

test-arm64: arm64 demo
	@scripts/need-packages qemu-user
	@GLINT_BACKEND=portable LAUNCHER='$(ARM64_EMULATOR)' $(ARM64_MAKE) test-c demo ONLY='$(ARM64_ONLY)'
	cmp build/demo.png build/arm64/demo.png
