# Everything for one toolchain. Given: FAMILY (arm or riscv), TOOLS (its prefix), MULTILIBS, BUILD.

GCC := $(TOOLS)gcc
TRIPLE := $(shell $(GCC) -dumpmachine)
OUT := $(BUILD)/lib/semihost/$(TRIPLE)
WORK := $(BUILD)/obj/$(TRIPLE)
LISTING := $(shell $(GCC) -print-multi-lib | tr ';' :)
LISTED := $(foreach line,$(LISTING),$(firstword $(subst :, ,$(line))))
flags_of = $(strip $(subst @, -,$(patsubst $1:%,%,$(filter $1:%,$(LISTING)))))

OWN_NEWLIB := $(shell $(GCC) -E -include newlib.h -xc /dev/null >/dev/null 2>&1 || echo yes)
ifeq ($(FAMILY)$(OWN_NEWLIB),armyes)
$(error $(GCC) has no newlib: install libnewlib-arm-none-eabi)
endif

# Each newlib takes minutes, so without one the usual set is a short one.
SHORT_SET := rv32imac/ilp32 rv32imafc/ilp32f rv64imac/lp64 .
WANTED := $(or $(MULTILIBS),$(if $(OWN_NEWLIB),$(filter $(LISTED),$(SHORT_SET)),$(LISTED)))
ifneq ($(filter-out $(LISTED),$(WANTED)),)
$(error $(GCC) has no multilib $(filter-out $(LISTED),$(WANTED)); it has $(LISTED))
endif

HEADERS := $(patsubst %,$(OUT)/semihost/%,$(wildcard include/*.h include/sys/*.h))
BOARDS_arm := $(filter-out virt sifive_e,$(basename $(notdir $(wildcard ldscripts/boards/*.ld))))
BOARDS_riscv := virt sifive_e
SCRIPTS := $(patsubst %,$(OUT)/semihost/%.ld,board sections $(BOARDS_$(FAMILY)))
COMMON := $(HEADERS) $(SCRIPTS) $(OUT)/semihost.specs $(OUT)/include \
	$(if $(OWN_NEWLIB),$(OUT)/nano.specs)

.DELETE_ON_ERROR:
.PHONY: all
all: $(WANTED:%=multilib@%) $(if $(filter riscv,$(FAMILY)),unbuilt)

# A change of compiler or of options starts the toolchain's build afresh.
CONFIGURATION := $(shell $(GCC) --version | head -n 1) $(OWN_NEWLIB) $(ARM_TRAP)
ifneq ($(CONFIGURATION),$(shell cat $(WORK)/configuration 2>/dev/null))
$(shell rm -rf $(WORK) $(OUT) && mkdir -p $(WORK) && echo '$(CONFIGURATION)' >$(WORK)/configuration)
endif

TARGETS := $(WANTED:%=multilib@%)
.PHONY: $(TARGETS)
$(TARGETS): multilib@%: $(COMMON) $(if $(OWN_NEWLIB),newlib)
	@$(MAKE) -s -f mk/multilib.mk TOOLS=$(TOOLS) FLAGS="$(call flags_of,$*)" OWN_NEWLIB=$(OWN_NEWLIB) \
	    ROOT=$(OUT) OUT=$(OUT)/$* WORK=$(WORK)/$(subst /,_,$(patsubst .,default,$*))

.PHONY: newlib
newlib:
	@mk/build-newlib $(TOOLS) $(OUT) $(WANTED)

# For a multilib that was left out, the linker would find the default one's files and complain of
# the ABI. This linker script, standing in for the start file, says what to do instead.
.PHONY: unbuilt
unbuilt: $(TARGETS)
	@for multilib in $(LISTED); do \
	    [ -f $(OUT)/$$multilib/libsemihost-newlib.a ] && continue; \
	    mkdir -p $(OUT)/$$multilib; \
	    echo "INPUT(\"semihost for this target: add $$multilib to RISCV_MULTILIBS and install again\")" \
	        >$(OUT)/$$multilib/semihost-crt0.o; \
	done

$(OUT)/semihost/include/%: include/%
	@install -D -m 644 $< $@

$(OUT)/semihost/%.ld: ldscripts/%.ld
	@install -D -m 644 $< $@

$(OUT)/semihost/%.ld: ldscripts/boards/%.ld
	@install -D -m 644 $< $@

# -B alone then finds the headers too.
$(OUT)/include: | $(HEADERS)
	@ln -sfn semihost/include $@

include mk/specs.mk
