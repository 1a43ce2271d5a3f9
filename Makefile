# See README.md. The parts are in mk/. Everything built goes to build/, laid out as it is installed.

PREFIX ?= /usr/local
BUILD ?= build
# An empty prefix leaves that toolchain out, as does a default one that is not installed.
ARM_PREFIX ?= arm-none-eabi-
RISCV_PREFIX ?= riscv64-unknown-elf-
# What to build for, by the names that SEMIHOST_CPU takes. With none of these three, it is the usual set.
CPUS ?=
# As `gcc -print-multi-lib` names them, with "." for the default.
ARM_MULTILIBS ?=
RISCV_MULTILIBS ?=
# Those that get a C++ library besides CPUS, if the toolchain has no newlib. Empty means the usual two.
ARM_CXX_MULTILIBS ?=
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

# In the environment of a CI job, CPUS may well be a count. This leaves the command line's alone.
CPUS := $(filter-out $(addsuffix %,0 1 2 3 4 5 6 7 8 9),$(CPUS))
export RISCV_CPUS = $(filter rv32% rv64%,$(CPUS))
export ARM_CPUS = $(filter-out rv32% rv64%,$(CPUS))
is_asked_for = $(strip $($1_CPUS) $($1_MULTILIBS) $($1_CXX_MULTILIBS))
# CPUS leaves out a toolchain that it has no use for.
prefix_of = $(if $(strip $(CPUS)),$(if $(call is_asked_for,$1),$$$1_PREFIX),$$$1_PREFIX)
is_optional = $(if $($1_CPUS),,$(filter file,$(origin $1_PREFIX)))
IS_INSTALLING := $(filter install install-toolchain dist,$(MAKECMDGOALS))

.PHONY: all host arm riscv deps demo check test lint bench test-external test-projects test-released \
	test-systems test-this-system test-debian13 test-openocd test-pyocd test-hosts test-renode install \
	uninstall install-toolchain uninstall-toolchain dist clean

# What a toolchain had to leave out is kept in a file, and said once, when all else has been.
notes_of = $(BUILD)/obj/notes-$1
SAY_NOTES = cat $(call notes_of,arm) $(call notes_of,riscv) 2>/dev/null || :

all: host arm riscv
	@test -d $(BUILD)/lib/semihost || { $(SAY_NOTES); echo "no library could be built: run 'make deps'" >&2; exit 1; }
	@$(if $(filter install%,$(MAKECMDGOALS)),:,$(SAY_NOTES))

host:
	@$(MAKE) $(PARALLEL) -f mk/host.mk

# $(call toolchain,FAMILY,VARIABLE PREFIX)
define toolchain
@rm -f $(call notes_of,$1)
+@IS_OPTIONAL=$(call is_optional,$2) CPU_NAMES="$$$2_CPUS" mk/with-tools $1 "$(call prefix_of,$2)" \
    $(MAKE) $(PARALLEL) -f mk/toolchain.mk MULTILIBS="$($2_MULTILIBS)" CXX_MULTILIBS="$($2_CXX_MULTILIBS)" \
    IS_INSTALLING="$(IS_INSTALLING)" NOTES=$(call notes_of,$1)
@$(if $(filter $1,$(MAKECMDGOALS)),cat $(call notes_of,$1) 2>/dev/null ||) :
endef

arm:
	$(call toolchain,arm,ARM)

riscv:
	$(call toolchain,riscv,RISCV)

deps:
	@ARM_PREFIX="$(call prefix_of,ARM)" RISCV_PREFIX="$(call prefix_of,RISCV)" mk/deps $(MAKECMDGOALS)

demo: host
	@$(MAKE) arm ARM_MULTILIBS= CPUS=cortex-m3
	@mkdir -p $(BUILD)/demo
	"$(ARM_PREFIX)gcc" -mcpu=cortex-m3 -B $(BUILD)/lib/semihost/$(shell "$(ARM_PREFIX)gcc" -dumpmachine)/ \
	    --specs=semihost.specs examples/demo.c -o $(BUILD)/demo/demo.elf
	echo 3 14 25 | $(BUILD)/bin/semihost-run $(BUILD)/demo/demo.elf $(BUILD)/demo/sum.txt
	cat $(BUILD)/demo/sum.txt

check:
	@$(MAKE) CPUS='cortex-m3 rv32imac'
	$(PYTHON) -m pytest -n $(JOBS) -m check $(TESTS)

test: all
	$(PYTHON) -m pytest -n $(JOBS) $(TESTS)

lint:
	mk/lint

bench: all
	$(PYTHON) bench/bench.py

test-external: all
	$(PYTHON) tests/external/gnulib.py
	$(PYTHON) tests/external/asan.py
	$(PYTHON) tests/external/threads.py
	$(PYTHON) tests/external/run.py $(TESTS)

test-projects: all
	$(PYTHON) tests/projects/run.py $(TESTS)

test-released: all
	$(PYTHON) -m pytest -n $(JOBS) tests/released.py $(TESTS)

# These mostly wait for the host's next look at the core, so more run at once than there are cores.
test-openocd: all
	$(PYTHON) -m pytest -n $$((2 * $(JOBS))) tests/probe/all_openocd.py $(TESTS)

test-pyocd: host
	@$(MAKE) arm CPUS=cortex-m3
	$(PYTHON) -m pytest -n $(JOBS) tests/probe/all_pyocd.py $(TESTS)

# Debian 12's pyOCD is too old.
test-hosts: test-openocd
	mk/in-debian trixie make RISCV_PREFIX= deps test-pyocd

# Renode listens on every interface, so these run in a network of their own.
test-renode:
	@command -v renode >/dev/null || { echo "renode is not on the PATH: see docs/renode.md" >&2; exit 1; }
	@$(MAKE) CPUS='cortex-m3 rv32imac'
	unshare --map-root-user --net sh -c 'ip link set lo up && exec "$$@"' sh \
	    $(PYTHON) -m pytest -n $(JOBS) tests/renode/all_renode.py $(TESTS)

test-debian13:
	mk/in-debian trixie make deps test

test-systems:
	tests/systems/run $(SYSTEMS)

test-this-system: all
	CPUS="$(CPUS)" $(PYTHON) -m pytest -n $(JOBS) tests/systems/each_cpu.py $(TESTS)

install install-toolchain: all
	@mk/$@ $@
	@$(SAY_NOTES)

uninstall uninstall-toolchain:
	@mk/$(@:un%=%) $@

dist: all
	@mk/dist

clean:
	rm -rf $(BUILD)
