# How a source file is compiled for the target. Given: TOOLS, FLAGS, OWN_NEWLIB, ROOT, SOURCE and WORK.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.PHONY: all

# The code that does not depend on the core. no_trap.c must come first: see multilib.mk.
# Without newlib's source, a link should miss fnmatch and glob themselves, and not what they call.
HAS_PATTERNS := $(wildcard $(SOURCE)/newlib/libc/posix)
# The last of these replaces a weak function of each of the others. The linker takes the first member
# that has what it needs, so nothing that needs those may come between.
LAST := syscalls/call.c protocol/service/channel.c libc/signal/blocked_calls.c
APART := %/no_trap.c %/needs_service.c libc/floating/% libc/asan/% libc/cxx/% libc/threads/% $(LAST) $(if $(HAS_PATTERNS),,libc/patterns/%)
SOURCES := protocol/operations/no_trap.c \
	$(filter-out $(APART),$(sort $(wildcard protocol/*.c protocol/*/*.c protocol/*/*/*.c \
	syscalls/*.c syscalls/*/*.c libc/*.c libc/*/*.c crt0/*.c))) $(LAST)
include mk/lean.mk
SHARED := $(filter-out $(LEAN_ONLY),$(SOURCES))

# It is compiled once for each of these.
NEEDS_SERVICE := libc/needs_service.c
MEMBERS := $(shell sed -n 's/^.ifdef MEMBER_\([a-z]*\).*/\1/p' $(NEEDS_SERVICE))

# A library of its own, for either link. Speed counts there, and an exception may pass through two.
ASAN := $(sort $(wildcard libc/asan/*.c libc/asan/*/*.c))
asan_flags = -O2 $(ENLARGING:%=-f%) -fno-tree-loop-distribute-patterns $(if $(filter %/new.c %/throw.c,$1),-fexceptions)

# Likewise, to be searched along with the C++ library.
NO_LISTING := libc/cxx/no_listing.c libc/cxx/no_listing_old_abi.c

# These repair a newlib that has no multibyte characters. Arm's has them and its nano has not, so
# they are compiled again, for a library that only a link with nano searches.
SINGLE_BYTE := libc/locale/newlocale.c libc/towctrans.c
single_byte_in = $(call objects_in,$1,$(SINGLE_BYTE:%=nano/%))

# One library for threads, and another that specs/threads adds whole. An exception may pass through these.
THREADS := $(sort $(wildcard libc/threads/*.c))
THREAD_WRAPS := $(sort $(wildcard libc/threads/wraps/*.c))
THREAD_FLAGS := -D__semihost_threads__ -idirafter include/threads

include mk/warnings.mk
# Without -fno-builtin, loops would become calls into a libc that protocol/ must not need.
# -g1 lets a debugger unwind through it. Each of these optimisations makes this code larger.
ENLARGING := tree-loop-optimize move-loop-invariants if-conversion tree-forwprop caller-saves \
	expensive-optimizations forward-propagate tree-tail-merge tree-ccp
TARGET_CFLAGS := -std=gnu11 -Os $(ENLARGING:%=-fno-%) -fno-builtin -ffunction-sections \
	-fdata-sections -include mk/any_float_abi.h -g1 -fdebug-prefix-map="$(CURDIR)"=/semihost-library \
	$(WARNINGS)
TARGET_FLAGS := $(FLAGS) -pipe -D_GNU_SOURCE -I. -isystem include -idirafter include/fallback -MD -MP

ifeq ($(FAMILY),riscv)
TARGET_FLAGS += -mcmodel=medany
endif

ifeq ($(ARM_TRAP),hlt)
TARGET_FLAGS += -DSEMIHOST_TRAP_HLT
else ifneq ($(ARM_TRAP),svc)
$(error ARM_TRAP is svc or hlt, not $(ARM_TRAP))
endif

ifdef OWN_NEWLIB
TARGET_FLAGS += -isystem $(ROOT)/semihost/newlib/include $(ONLY_GCC_HEADERS)
NANO_FLAGS := -isystem $(ROOT)/semihost/newlib/nano
else
NANO_FLAGS := --specs=nano.specs
endif

objects_in = $(addprefix $1/,$(addsuffix .o,$(subst /,-,$(basename $2))))

members_in = $(call objects_in,$1,$(MEMBERS:%=libc/needs_service/%))

# $(call compile,SOURCE,FOLDER,FLAGS[,NAME])
define compile
$(call objects_in,$2,$(or $4,$1)): $1 mk/objects.mk mk/warnings.mk | $2
	$(TOOLS)gcc $(if $(findstring /gather,$1)$(findstring /nano_heap,$1)$(findstring _nano.c,$1)$(filter nano/%,$4),$(NANO_FLAGS)) $(TARGET_FLAGS) \
	    $(if $(filter libc/schedule/% libc/threads/%,$1),$(THREAD_FLAGS)) \
	    $(if $(filter %.c,$1),$(TARGET_CFLAGS)) $3 -c $1 -o $$@
endef

include mk/newlib.mk
include mk/filesystem.mk
include mk/cxx-threads.mk

$(WORK) $(WORK)/lean:
	mkdir -p $@

-include $(wildcard $(WORK)/*.d $(WORK)/lean/*.d)
