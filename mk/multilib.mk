# The library for one multilib. Given: TOOLS, FLAGS, OWN_NEWLIB, and the folders ROOT (the
# toolchain's), OUT (this multilib's) and WORK.

MACROS := $(shell $(TOOLS)gcc $(FLAGS) -dM -E -xc /dev/null | sed 's/^.define //; s/ /=/')
has = $(filter $1,$(MACROS))

ifneq ($(call has,__riscv=%),)
ARCHITECTURE := riscv
BOARD := virt
else ifeq ($(call has,__ARM_ARCH_PROFILE=77),)
ARCHITECTURE := arm
BOARD := ram-at-0
else
ARCHITECTURE := cortex-m
DOUBLE := $(call has,__ARM_FP=12 __ARM_FP=14)
ifneq ($(call has,__ARM_ARCH=8%),)
BOARD := $(if $(DOUBLE)$(call has,__ARM_FEATURE_MVE=%),mps3-an547,mps2-an505)
else
BOARD := $(if $(DOUBLE),mps2-an500,$(if $(call has,__ARM_FEATURE_DSP=%),mps2-an386,mps2-an385))
endif
endif

include mk/warnings.mk
# Without -fno-builtin, loops would become calls into a libc that protocol/ must not need.
# The loop optimiser makes this code larger.
TARGET_CFLAGS := -std=gnu11 -Os -fno-tree-loop-optimize -fno-builtin -ffunction-sections -fdata-sections $(WARNINGS)
TARGET_FLAGS := $(FLAGS) -pipe -D_GNU_SOURCE -I. -isystem include -MD -MP
ifeq ($(ARCHITECTURE),riscv)
TARGET_FLAGS += -mcmodel=medany
endif
ifeq ($(ARM_TRAP),hlt)
TARGET_FLAGS += -DSEMIHOST_TRAP_HLT
else ifneq ($(ARM_TRAP),svc)
$(error ARM_TRAP is svc or hlt, not $(ARM_TRAP))
endif

# Both define semihost_trap, and the linker takes the first unless it is asked for the second.
TRAPS := protocol/trap/$(ARCHITECTURE).S protocol/no_trap.c
SOURCES := $(TRAPS) protocol/park/$(ARCHITECTURE).S $(filter-out $(TRAPS),$(sort $(wildcard \
	protocol/*.c syscalls/*.[cS] syscalls/*/*.c crt0/*.[cS] crt0/$(ARCHITECTURE)/*.[cS])))
object_of = $(WORK)/$(subst /,-,$(basename $1)).o
OBJECTS := $(foreach source,$(SOURCES),$(call object_of,$(source)))

.DELETE_ON_ERROR:
.PHONY: all
all: $(OUT)/libsemihost-newlib.a $(OUT)/semihost/family.ld $(OUT)/semihost/default.ld

ifdef OWN_NEWLIB
TARGET_FLAGS += -isystem $(ROOT)/semihost/newlib/include
NANO_FLAGS := -isystem $(ROOT)/semihost/newlib/nano
else
NANO_FLAGS := --specs=nano.specs
endif

define compile
$(call object_of,$1): $1 mk/multilib.mk mk/warnings.mk | $(WORK)
	$(TOOLS)gcc $(if $(findstring /gather,$1),$(NANO_FLAGS)) $(TARGET_FLAGS) \
	    $(if $(filter %.c,$1),$(TARGET_CFLAGS)) -c $1 -o $$@
endef
$(foreach source,$(SOURCES),$(eval $(call compile,$(source))))

# The start file is in the library too, for start-up code that is linked with -nostartfiles and
# calls _start.
$(OUT)/libsemihost-newlib.a: $(OBJECTS)
	echo "  $(patsubst %/.,%,$(OUT))"
	rm -f $@
	install -D -m 644 $(call object_of,crt0/$(ARCHITECTURE)/start.S) $(OUT)/semihost-crt0.o
	$(TOOLS)ar rcsD $@ $(OBJECTS)

$(OUT)/semihost/family.ld: ldscripts/$(ARCHITECTURE).ld
	install -D -m 644 $< $@

$(OUT)/semihost/default.ld: ldscripts/boards/$(BOARD).ld
	install -D -m 644 $< $@

$(WORK):
	mkdir -p $@

-include $(OBJECTS:.o=.d)
