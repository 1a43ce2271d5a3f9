# Everything for one toolchain. Given: FAMILY (arm or riscv), TOOLS (its prefix), BUILD, NOTES (the file
# for what it has to leave out), and what multilibs.mk lists.

GCC := $(TOOLS)gcc
TRIPLE := $(shell $(GCC) -dumpmachine)
OUT := $(BUILD)/lib/semihost/$(TRIPLE)
WORK := $(BUILD)/obj/$(TRIPLE)
IDENTITY := $(shell specs/identify $(GCC))
OWN_NEWLIB := $(if $(findstring no newlib,$(IDENTITY)),yes)
include mk/multilibs.mk

HEADERS := $(patsubst %,$(OUT)/semihost/%,$(wildcard include/*.h include/*/*.h include/*/*/*.h) include/thread)
include mk/boards.mk
# Each of these has a form for GNU ld and one for lld.
TWO_FORMS := tls-and-bss boot-at-0 itcm-vectors
SCRIPTS := $(patsubst %,$(OUT)/semihost/%.ld,board sections unloaded stack-apart $(TWO_FORMS) \
	$(TWO_FORMS:%=lld/semihost/%) $(BOARDS) $(DEFAULT_BOARDS:%=default-%))
# Link lines name these out of habit, or for -fsanitize. They are empty, and so made only if the toolchain has none.
is_in_toolchain = $(shell find "$$($(GCC) -print-file-name=$1)" -size +8c 2>/dev/null)
HABITUAL := $(foreach name,pthread rt dl atomic ubsan asan,$(if $(call is_in_toolchain,lib$(name).a),,$(OUT)/lib$(name).a))
SOURCE := $(WORK)/source
export TARBALL := $(or $(NEWLIB_SOURCE),$(firstword $(wildcard /usr/src/newlib/newlib-*.tar.*)))
include mk/cxx.mk
include mk/asan.mk
LINK_FILES := $(addprefix $(OUT)/semihost/,link copies threads identify missing cpu.sh)
COMMON := $(ASAN_FILES) $(CXX_SCRIPTS) $(CXX_WRAPS) $(HEADERS) $(SCRIPTS) $(HABITUAL) $(LINK_FILES) \
	$(OUT)/semihost.specs $(OUT)/semihost-lean.specs $(OUT)/semihost/runnable.specs $(OUT)/include \
	$(OUT)/libsemihost-nano.a $(OUT)/libsemihost-lean-nano.a $(if $(OWN_NEWLIB),$(OUT)/nano.specs)

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.PHONY: all
ifeq ($(OWN_NEWLIB)$(shell [ -f "$(TARBALL)" ] || echo " and no source"),yes and no source)
# That is an error only if the user has asked for this toolchain.
all:
	@mkdir -p $(BUILD)/obj && mk/notes $(TOOLS) $(if $(IS_OPTIONAL),>$(NOTES),>&2 && false)
else
all: $(WANTED:%=multilib@%) $(SOURCE)/notes
	@mk/record $(FAMILY) $(TOOLS) $(OUT)/semihost $(filter-out $(WANTED),$(BUILT))
	@cp $(SOURCE)/notes $(NOTES)

# A change of compiler or of options starts the toolchain's build afresh, but not under `make -n`.
export CONFIGURATION := $(shell { $(GCC) --version; echo $(IDENTITY) $(ARM_TRAP) $(HAS_LIBRARY); \
	for file in "$(TARBALL)" "$(CXX_TARBALL)"; do [ ! -f "$$file" ] || wc -c <"$$file"; done; \
	$(if $(OWN_NEWLIB),cat mk/build-newlib mk/mend-newlib mk/build-libstdc++ mk/cache.sh;) } | cksum)
IS_DRY_RUN := $(strip $(foreach letter,n q t,$(findstring $(letter),$(firstword -$(MAKEFLAGS)))))
ifneq ($(CONFIGURATION),$(shell cat $(WORK)/configuration 2>/dev/null))
$(if $(IS_DRY_RUN),,$(shell rm -rf $(WORK) $(OUT) && mkdir -p $(WORK) && echo $(CONFIGURATION) >$(WORK)/configuration))
$(info $(GCC): libraries to build: $(words $(WANTED)))
endif
endif

$(SOURCE)/notes: mk/notes $(OUT)/semihost.specs $(SHADOW_DEFAULTS)
	@mk/notes $(TOOLS) $(SOURCE) $(OUT) >$@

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
group_of = $(or $(call base_of,$1),$(call name_of,$(firstword $(call twins_of,$1))))
# printf passes doubles, so there the two ABIs cannot share. The hard one gets the smallest FPU.
SMALLEST_FPU_armv7-m := fpv4-sp-d16
SMALLEST_FPU_armv7 := vfpv3xd
hard_fpu_of = $(if $(filter -mfloat-abi=hard,$(call flags_of,$1)),$(SMALLEST_FPU_$(call base_of,$1)))
formats_group_of = $(call group_of,$1)$(if $(call hard_fpu_of,$1),-hard)
group_flags_of = $(if $(call base_of,$1),-mthumb -march=$(call base_of,$1) -mfloat-abi=soft,$(call flags_of,$1))

# A toolchain with no newlib may have picolibc, whose headers would fill in for those that newlib lacks.
export ONLY_GCC_HEADERS := -nostdinc -iwithprefix include -iwithprefix include-fixed

SETTINGS := FAMILY=$(FAMILY) TOOLS=$(TOOLS) OWN_NEWLIB=$(OWN_NEWLIB) ROOT=$(OUT) SOURCE=$(SOURCE) \
	GCC_SOURCE=$(GCC_SOURCE)
TARGETS := $(WANTED:%=multilib@%)
GROUPS := $(sort $(foreach multilib,$(WANTED),shared@$(call group_of,$(multilib))))
FORMATS_GROUPS := $(sort $(foreach multilib,$(WANTED),formats@$(call formats_group_of,$(multilib))))
.PHONY: $(TARGETS) $(GROUPS) $(FORMATS_GROUPS)

define use_group
multilib@$1: shared@$(call group_of,$1) formats@$(call formats_group_of,$1)
shared@$(call group_of,$1): FLAGS := $(call group_flags_of,$1)
formats@$(call formats_group_of,$1): MEMBERS += $1
formats@$(call formats_group_of,$1): FLAGS := $(call group_flags_of,$1) \
	$(addprefix -mfloat-abi=hard -mfpu=,$(call hard_fpu_of,$1))
endef
$(foreach multilib,$(WANTED),$(eval $(call use_group,$(multilib))))

$(GROUPS): shared@%: $(SOURCE)/version $(if $(OWN_NEWLIB),newlib)
	@$(MAKE) -s -f mk/shared.mk $(SETTINGS) FLAGS="$(FLAGS)" WORK=$(WORK)/shared/$*

$(FORMATS_GROUPS): formats@%: $(SOURCE)/version $(SOURCE)/gcc-version $(if $(OWN_NEWLIB),libstdc++)
	@$(MAKE) -s -f mk/shared.mk formats $(SETTINGS) FLAGS="$(FLAGS)" WORK=$(WORK)/formats/$* \
	    CXX_MULTILIB=$(firstword $(filter $(MEMBERS),$(WITH_CXX))) \
	    HEADERS_MULTILIB=$(firstword $(filter $(MEMBERS),$(WITH_HEADERS)))

$(SOURCE)/version: mk/unpack-newlib mk/mend-newlib
	@mk/unpack-newlib "$(IDENTITY)" $(SOURCE) "$$TARBALL"
	@[ ! -f $(SOURCE)/COPYING.NEWLIB ] || install -D -m 644 $(SOURCE)/COPYING.NEWLIB $(OUT)/semihost/COPYING.NEWLIB

$(TARGETS): multilib@%: $(COMMON)
	@$(MAKE) -s -f mk/multilib.mk $(SETTINGS) FLAGS="$(call flags_of,$*)" OUT=$(OUT)/$* \
	    CXX_MULTILIB=$(filter $*,$(WITH_CXX)) HEADERS_MULTILIB=$(filter $*,$(WITH_HEADERS)) \
	    TOTAL=$(words $(sort $(WANTED) $(BUILT))) \
	    WORK=$(WORK)/$(call name_of,$*) SHARED_WORK=$(WORK)/shared/$(call group_of,$*) \
	    FORMATS_WORK=$(WORK)/formats/$(call formats_group_of,$*)

# Only for those that lack it, so that `sudo make install` does not go to root's empty cache.
LACK_NEWLIB = $(foreach name,$(WANTED),$(if $(wildcard $(OUT)/$(name)/semihost/lib/libm.a),,$(name)))
.PHONY: newlib
newlib:
	@$(if $(strip $(LACK_NEWLIB)),mk/build-newlib $(TOOLS) $(OUT) "$$TARBALL" $(LACK_NEWLIB),:)
	@# These headers come before GCC's, and this one, which GCC cannot compile, would hide its own.
	@rm -f $(OUT)/semihost/newlib/include/stdatomic.h

$(OUT)/semihost/include/%: include/%
	@install -D -m 644 $< $@

$(OUT)/semihost/%.ld: ldscripts/%.ld
	@install -D -m 644 $< $@

$(OUT)/semihost/%.ld: ldscripts/boards/%.ld
	@install -D -m 644 $< $@

# A board's script as it is used when no -T names one.
$(OUT)/semihost/default-%.ld: ldscripts/boards/%.ld $(BOARD_TABLE)
	@mkdir -p $(@D)
	@printf 'INCLUDE semihost/%s.ld\n' $(call script_before,$*) $* >$@

$(OUT)/libsemihost-nano.a: ldscripts/nano.ld
	@install -D -m 644 $< $@

$(OUT)/libsemihost-lean-nano.a: ldscripts/nano.ld
	@mkdir -p $(@D) && sed 's/semihost-newlib/semihost-lean/' $< >$@

$(OUT)/semihost/%: specs/%
	@install -D -m 644 $< $@

$(HABITUAL):
	@mkdir -p $(@D) && $(TOOLS)ar rcD $@

# -B alone then finds the headers too.
$(OUT)/include: | $(HEADERS)
	@ln -sfn semihost/include $@

include mk/specs.mk
