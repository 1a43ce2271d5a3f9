# See README.md. The parts are in mk/. Everything built goes to build/, laid out as it is installed.

PREFIX ?= /usr/local
BUILD ?= build
# An empty prefix leaves that toolchain out, as does a default one that is not installed.
ARM_PREFIX ?= arm-none-eabi-
RISCV_PREFIX ?= riscv64-unknown-elf-
# As `gcc -print-multi-lib` names them, with "." for the default. Empty means the usual set.
ARM_MULTILIBS ?=
RISCV_MULTILIBS ?=
# Those that get a C++ library, if the toolchain has none. Empty means rv32imac and the default.
RISCV_CXX_MULTILIBS ?=
# The trap on classic Arm and the A and R profiles: svc or hlt.
ARM_TRAP ?= svc
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)

export PREFIX DESTDIR BUILD ARM_PREFIX RISCV_PREFIX ARM_TRAP TESTS
MAKEFLAGS += --no-print-directory
# Goals run in order, so that `make deps test` works. Each part runs in parallel inside.
.NOTPARALLEL:
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))
PYTHON ?= /usr/bin/python3

.PHONY: all host arm riscv deps demo test lint bench test-external test-projects test-released test-debian13 \
	test-openocd test-pyocd test-hosts install uninstall install-toolchain uninstall-toolchain dist clean

all: host arm riscv
	@test -d $(BUILD)/lib/semihost || { echo "no cross compiler found: run 'make deps'" >&2; exit 1; }

host:
	@$(MAKE) $(PARALLEL) -f mk/host.mk

# $(call toolchain,FAMILY,VARIABLE PREFIX)
define toolchain
@if [ -z "$($2_PREFIX)" ]; then :; \
elif command -v "$($2_PREFIX)gcc" >/dev/null; then \
	$(MAKE) $(PARALLEL) -f mk/toolchain.mk FAMILY=$1 TOOLS=$($2_PREFIX) MULTILIBS="$($2_MULTILIBS)" \
	    CXX_MULTILIBS="$($2_CXX_MULTILIBS)"; \
elif [ "$(origin $2_PREFIX)" = file ]; then echo "$($2_PREFIX)gcc not found: building without $1"; \
else echo "$($2_PREFIX)gcc not found" >&2; exit 1; fi
endef

arm:
	+$(call toolchain,arm,ARM)

riscv:
	+$(call toolchain,riscv,RISCV)

deps:
	@mk/deps $(MAKECMDGOALS)

demo: host
	@$(MAKE) arm ARM_MULTILIBS=thumb/v7-m/nofp
	@mkdir -p $(BUILD)/demo
	$(ARM_PREFIX)gcc -mcpu=cortex-m3 -B $(BUILD)/lib/semihost/$(shell $(ARM_PREFIX)gcc -dumpmachine)/ \
	    --specs=semihost.specs examples/demo.c -o $(BUILD)/demo/demo.elf
	echo 3 14 25 | $(BUILD)/bin/semihost-run $(BUILD)/demo/demo.elf $(BUILD)/demo/sum.txt
	cat $(BUILD)/demo/sum.txt

test: all
	$(PYTHON) -m pytest -n $(JOBS) $(TESTS)

lint:
	mk/lint

bench: all
	$(PYTHON) bench/bench.py

test-external: all
	$(PYTHON) tests/external/gnulib.py
	$(PYTHON) tests/external/run.py $(TESTS)

test-projects: all
	$(PYTHON) tests/projects/run.py $(TESTS)

test-released: all
	$(PYTHON) -m pytest -n $(JOBS) tests/released.py $(TESTS)

# These mostly wait for the host's next look at the core, so more run at once than there are cores.
test-openocd: all
	$(PYTHON) -m pytest -n $$((2 * $(JOBS))) tests/probe/all_openocd.py $(TESTS)

test-pyocd: host
	@$(MAKE) arm ARM_MULTILIBS=thumb/v7-m/nofp
	$(PYTHON) -m pytest -n $(JOBS) tests/probe/all_pyocd.py $(TESTS)

# Debian 12's pyOCD is too old.
test-hosts: test-openocd
	mk/in-debian13 RISCV_PREFIX= deps test-pyocd

test-debian13:
	mk/in-debian13 deps test

install install-toolchain: all
	@mk/$@ $@

uninstall uninstall-toolchain:
	@mk/$(@:un%=%) $@

dist: all
	@mk/dist

clean:
	rm -rf $(BUILD)
