# Everything for one toolchain. Given: FAMILY (arm or riscv), TOOLS (its prefix), MULTILIBS, CXX_MULTILIBS, BUILD.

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
folders_of = $(foreach target,$1,$(shell $(GCC) -march=$(subst /, -mabi=,$(target)) -print-multi-directory))
SHORT_SET = . $(call folders_of,rv32e/ilp32e rv32imc/ilp32 rv32imac/ilp32 rv32imafc/ilp32f rv64imac/lp64)
WANTED := $(sort $(or $(MULTILIBS),$(if $(OWN_NEWLIB),$(SHORT_SET),$(LISTED))) $(CXX_MULTILIBS))
ifneq ($(filter-out $(LISTED),$(WANTED)),)
$(error $(GCC) has no multilib $(filter-out $(LISTED),$(WANTED)); it has $(LISTED))
endif

VARIABLE := $(if $(filter arm,$(FAMILY)),ARM,RISCV)_MULTILIBS
HEADERS := $(patsubst %,$(OUT)/semihost/%,$(wildcard include/*.h include/*/*.h include/*/*/*.h))
BOARDS_arm := $(filter-out virt sifive_e,$(basename $(notdir $(wildcard ldscripts/boards/*.ld))))
BOARDS_riscv := virt sifive_e
DEFAULTS_arm := $(filter mps% ram-at-0,$(BOARDS_arm))
BOOT_AT_0 := mps2-an385 mps2-an386 mps2-an500
DEFAULTS_riscv := virt
SCRIPTS := $(patsubst %,$(OUT)/semihost/%.ld,board sections boot-at-0 stack-apart $(BOARDS_$(FAMILY)) $(DEFAULTS_$(FAMILY):%=default-%))
# Link lines name these out of habit, or for -fsanitize. They are empty, and so made only if the toolchain has none.
is_in_toolchain = $(shell find "$$($(GCC) -print-file-name=$1)" -size +8c 2>/dev/null)
HABITUAL := $(foreach name,pthread rt dl atomic ubsan asan,$(if $(call is_in_toolchain,lib$(name).a),,$(OUT)/lib$(name).a))
SOURCE := $(WORK)/source
TARBALL := $(or $(NEWLIB_SOURCE),$(firstword $(wildcard /usr/src/newlib/newlib-*.tar.*)))
include mk/cxx.mk
include mk/asan.mk
COMMON := $(ASAN_FILES) $(CXX_SCRIPTS) $(CXX_LICENCES) $(HEADERS) $(SCRIPTS) $(HABITUAL) \
	$(OUT)/semihost.specs $(OUT)/semihost-lean.specs \
	$(OUT)/semihost/runnable.specs $(OUT)/include $(OUT)/semihost/link \
	$(OUT)/libsemihost-nano.a $(OUT)/libsemihost-lean-nano.a $(if $(OWN_NEWLIB),$(OUT)/nano.specs)

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.PHONY: all
all: $(WANTED:%=multilib@%) unbuilt
	@cat $(SOURCE)/notes
	@$(if $(CXX_NOTE),echo "$(CXX_NOTE)",:)

# A change of compiler or of options starts the toolchain's build afresh.
RECIPES := $(if $(OWN_NEWLIB),$(shell cat mk/build-newlib mk/mend-newlib mk/build-libstdc++ | cksum))
CONFIGURATION := $(strip $(shell $(GCC) --version | head -n 1) $(ARM_TRAP) $(TARBALL) $(GCC_TARBALL) $(RECIPES))
ifneq ($(CONFIGURATION),$(shell cat $(WORK)/configuration 2>/dev/null))
$(shell rm -rf $(WORK) $(OUT) && mkdir -p $(WORK) && echo '$(CONFIGURATION)' >$(WORK)/configuration)
$(info $(GCC): libraries to build: $(words $(WANTED)))
endif

# Most of the code needs no more than the oldest instruction set of its kind, so Arm multilibs share
# it. One with any other flag, such as for branch protection, does not.
PLAIN_FLAGS := -marm -mthumb -march=% -mfloat-abi=%
BASES := armv6s-m:armv6s-m armv8-m.base:armv6s-m armv7-m:armv7-m armv7e-m:armv7-m \
	armv8-m.main:armv7-m armv8.1-m.main:armv7-m armv7:armv7 armv7-r:armv7 armv7-a:armv7 armv7ve:armv7 \
	armv8-a:armv7
architecture_of = $(firstword $(subst +, ,$(patsubst -march=%,%,$(filter -march=%,$(call flags_of,$1)))))
base_in_table = $(lastword $(subst :, ,$(filter $(call architecture_of,$1):%,$(BASES))))
base_of = $(if $(filter-out $(PLAIN_FLAGS),$(call flags_of,$1)),,$(call base_in_table,$1))
name_of = $(subst /,_,$(patsubst .,default,$1))
group_of = $(or $(call base_of,$1),$(call name_of,$1))
# printf passes doubles, so there the two ABIs cannot share. The hard one gets the smallest FPU.
SMALLEST_FPU_armv7-m := fpv4-sp-d16
SMALLEST_FPU_armv7 := vfpv3xd
hard_fpu_of = $(if $(filter -mfloat-abi=hard,$(call flags_of,$1)),$(SMALLEST_FPU_$(call base_of,$1)))
formats_group_of = $(call group_of,$1)$(if $(call hard_fpu_of,$1),-hard)
group_flags_of = $(if $(call base_of,$1),-mthumb -march=$(call base_of,$1) -mfloat-abi=soft,$(call flags_of,$1))

SETTINGS := FAMILY=$(FAMILY) TOOLS=$(TOOLS) OWN_NEWLIB=$(OWN_NEWLIB) ROOT=$(OUT) SOURCE=$(SOURCE) \
	GCC_SOURCE=$(GCC_SOURCE)
TARGETS := $(WANTED:%=multilib@%)
GROUPS := $(sort $(foreach multilib,$(WANTED),shared@$(call group_of,$(multilib))))
FORMATS_GROUPS := $(sort $(foreach multilib,$(WANTED),formats@$(call formats_group_of,$(multilib))))
.PHONY: $(TARGETS) $(GROUPS) $(FORMATS_GROUPS)

define use_group
multilib@$1: shared@$(call group_of,$1) formats@$(call formats_group_of,$1)
shared@$(call group_of,$1): FLAGS := $(call group_flags_of,$1)
formats@$(call formats_group_of,$1): HAS_CXX := $(filter $1,$(WITH_CXX))
formats@$(call formats_group_of,$1): FLAGS := $(call group_flags_of,$1) \
	$(addprefix -mfloat-abi=hard -mfpu=,$(call hard_fpu_of,$1))
endef
$(foreach multilib,$(WANTED),$(eval $(call use_group,$(multilib))))

$(GROUPS): shared@%: $(SOURCE)/notes $(if $(OWN_NEWLIB),newlib)
	@$(MAKE) -s -f mk/shared.mk $(SETTINGS) FLAGS="$(FLAGS)" WORK=$(WORK)/shared/$*

$(FORMATS_GROUPS): formats@%: $(SOURCE)/notes $(if $(OWN_NEWLIB),newlib libstdc++)
	@$(MAKE) -s -f mk/shared.mk formats $(SETTINGS) HAS_CXX=$(HAS_CXX) FLAGS="$(FLAGS)" WORK=$(WORK)/formats/$*

$(SOURCE)/notes: mk/unpack-newlib mk/mend-newlib
	@mk/unpack-newlib $(TOOLS) $(SOURCE) $(TARBALL)
	@[ ! -f $(SOURCE)/COPYING.NEWLIB ] || install -D -m 644 $(SOURCE)/COPYING.NEWLIB $(OUT)/semihost/COPYING.NEWLIB

BUILT := $(foreach name,$(LISTED),$(if $(wildcard $(OUT)/$(name)/libsemihost-newlib.a),$(name)))
$(TARGETS): multilib@%: $(COMMON)
	@$(MAKE) -s -f mk/multilib.mk $(SETTINGS) FLAGS="$(call flags_of,$*)" OUT=$(OUT)/$* \
	    HAS_CXX=$(filter $*,$(WITH_CXX)) TOTAL=$(words $(sort $(WANTED) $(BUILT))) \
	    WORK=$(WORK)/$(call name_of,$*) SHARED_WORK=$(WORK)/shared/$(call group_of,$*) \
	    FORMATS_WORK=$(WORK)/formats/$(call formats_group_of,$*)

# Only for those that lack it, so that `sudo make install` does not go to root's empty cache.
LACK_NEWLIB = $(foreach name,$(WANTED),$(if $(wildcard $(OUT)/$(name)/semihost/lib/libm.a),,$(name)))
.PHONY: newlib
newlib:
	@$(if $(strip $(LACK_NEWLIB)),mk/build-newlib $(TOOLS) $(OUT) $(LACK_NEWLIB),:)
	@# These headers come before GCC's, and this one, which GCC cannot compile, would hide its own.
	@rm -f $(OUT)/semihost/newlib/include/stdatomic.h

# For a multilib that was left out, the linker would find the default one's files and complain of
# the ABI. A linker script, standing in for the files that it reads first, says what to do instead.
.PHONY: unbuilt
unbuilt: $(TARGETS)
	@for multilib in $(LISTED); do \
	    [ -f $(OUT)/$$multilib/semihost-crt0.o ] && continue; \
	    mkdir -p $(OUT)/$$multilib/semihost; \
	    echo "INPUT(\"semihost for this target: add $$multilib to $(VARIABLE) and install again\")" | \
	        tee $(OUT)/$$multilib/semihost/default.ld >$(OUT)/$$multilib/semihost-crt0.o; \
	done

$(OUT)/semihost/include/%: include/%
	@install -D -m 644 $< $@

$(OUT)/semihost/%.ld: ldscripts/%.ld
	@install -D -m 644 $< $@

$(OUT)/semihost/%.ld: ldscripts/boards/%.ld
	@install -D -m 644 $< $@

# A board's script as it is used when no -T names one.
$(OUT)/semihost/default-%.ld: ldscripts/boards/%.ld mk/toolchain.mk
	@mkdir -p $(@D)
	@printf 'INCLUDE semihost/%s.ld\n' $(if $(filter $*,$(BOOT_AT_0)),boot-at-0) $* >$@

$(OUT)/libsemihost-nano.a: ldscripts/nano.ld
	@install -D -m 644 $< $@

$(OUT)/libsemihost-lean-nano.a: ldscripts/nano.ld
	@mkdir -p $(@D) && sed 's/semihost-newlib/semihost-lean/' $< >$@

$(OUT)/semihost/link: specs/link
	@install -D -m 644 $< $@

$(HABITUAL):
	@mkdir -p $(@D) && $(TOOLS)ar rcD $@

$(OUT)/semihost/%.specs: specs/%.specs
	@install -D -m 644 $< $@

# -B alone then finds the headers too.
$(OUT)/include: | $(HEADERS)
	@ln -sfn semihost/include $@

include mk/specs.mk
