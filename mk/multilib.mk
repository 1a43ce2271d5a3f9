# The library for one multilib. Given: FAMILY, TOOLS, FLAGS, OWN_NEWLIB, and the folders ROOT (the
# toolchain's), OUT (this multilib's), WORK, SHARED_WORK and FORMATS_WORK (see shared.mk).

BOARD := $(shell mk/default-board $(TOOLS)gcc $(FLAGS))
ARCHITECTURE := $(if $(filter mps%,$(BOARD)),cortex-m,$(FAMILY))

include mk/objects.mk

# Both define semihost_trap, and the linker takes the first unless it is asked for the second.
TRAP := protocol/operations/trap/$(ARCHITECTURE).S
OWN := protocol/operations/park/$(ARCHITECTURE).S protocol/standard/die.S \
	$(sort $(wildcard libc/*.S libc/machine/$(ARCHITECTURE)/*.S crt0/*.S crt0/$(ARCHITECTURE)/*.[cS]))
FOR_THREADS := %/switch.S %/preempt.S %/timer.c %/guard.c
# These depend on the FPU, and the lean link has none of them.
FLOATING := $(sort $(wildcard libc/floating/*.c))
$(foreach source,$(TRAP) $(OWN) $(FLOATING),$(eval $(call compile,$(source),$(WORK))))
OBJECTS := $(call objects_in,$(WORK),$(TRAP)) $(call objects_in,$(SHARED_WORK),$(SHARED)) \
	$(call objects_in,$(WORK),$(OWN) $(FLOATING)) $(call members_in,$(SHARED_WORK)) $(call patterns_in,$(SHARED_WORK))
LEAN_OBJECTS := $(call objects_in,$(WORK),$(TRAP)) $(call objects_in,$(SHARED_WORK)/lean,$(LEAN)) \
	$(call objects_in,$(WORK),$(filter-out $(FOR_THREADS),$(OWN))) $(call LEAN_PATTERNS,$(SHARED_WORK))

# Beside a C++ library of our own, and so found before the empty one in no-c++: see cxx.mk.
FILESYSTEM_LIBRARY := $(OUT)/$(if $(OWN_NEWLIB),semihost/lib/)libsemihost-filesystem.a
all: $(patsubst %,$(OUT)/libsemihost-%.a,newlib lean formats asan no-listing single-byte threads thread-wraps threads++) $(if $(FILESYSTEM),$(FILESYSTEM_LIBRARY)) \
	$(foreach name,family first default,$(OUT)/semihost/$(name).ld)

# The start file is in the library too, for start-up code that is linked with -nostartfiles and
# calls _start.
$(OUT)/libsemihost-newlib.a: $(OBJECTS)
	progress=$$([ -f $@ ] || echo " ($$(($$(find $(ROOT) -name $(@F) | wc -l) + 1)) of $(TOTAL))"); \
	    echo "  $(patsubst %/.,%,$(OUT))$$progress"
	rm -f $@
	install -D -m 644 $(call objects_in,$(WORK),crt0/$(ARCHITECTURE)/start.S) $(OUT)/semihost-crt0.o
	$(TOOLS)ar rcsD $@ $(OBJECTS)

$(OUT)/libsemihost-lean.a: $(LEAN_OBJECTS) mk/lean.mk
	mkdir -p $(OUT) && rm -f $@
	$(TOOLS)ar rcsD $@ $(LEAN_OBJECTS)

# The linker finds what a member of libc.a needs in libc.a first, so its printf would never call a
# core of ours. So this library comes before that one, and has copies of the callers as well.
$(OUT)/libsemihost-formats.a: $(call formats_in,$(FORMATS_WORK)) $(OUT)/libsemihost-newlib.a
	rm -rf $@ $(WORK)/callers && mkdir $(WORK)/callers
ifneq ($(FORMATS),)
	libc=$$($(TOOLS)gcc $(FLAGS) -print-file-name=libc.a) && cd $(WORK)/callers && \
	    $(TOOLS)ar x "$$libc" $$($(TOOLS)ar t "$$libc" | grep -E 'printf|scanf' | \
	        grep -vE -- '-s?vfi?w?(print|scan)f\.o$$')
endif
	$(TOOLS)ar rcsD $@ $(call formats_in,$(FORMATS_WORK)) $(if $(FORMATS),$(WORK)/callers/*.o)
	$(if $(FORMATS),$(TOOLS)objcopy -D --compress-debug-sections $@)

# Arm's tables for unwinding name these. A program with threads needs them only if it can throw.
UNWINDER := __aeabi_unwind_cpp_pr0 __aeabi_unwind_cpp_pr1
$(FILESYSTEM_LIBRARY): $(call filesystem_in,$(FORMATS_WORK))
$(OUT)/libsemihost-asan.a: $(call objects_in,$(SHARED_WORK),$(ASAN))
$(OUT)/libsemihost-no-listing.a: $(call objects_in,$(SHARED_WORK),$(NO_LISTING))
$(OUT)/libsemihost-single-byte.a: $(call single_byte_in,$(SHARED_WORK))
$(OUT)/libsemihost-threads.a: $(call objects_in,$(SHARED_WORK),$(THREADS))
$(OUT)/libsemihost-thread-wraps.a: $(call objects_in,$(SHARED_WORK),$(THREAD_WRAPS))
$(OUT)/libsemihost-threads++.a: $(call cxx_threads_in,$(FORMATS_WORK))
$(FILESYSTEM_LIBRARY) $(patsubst %,$(OUT)/libsemihost-%.a,asan no-listing single-byte threads thread-wraps threads++):
	mkdir -p $(OUT) && rm -f $@
	$(TOOLS)ar rcsD $@ $^
	$(if $(filter %-threads.a %-thread-wraps.a,$@),$(TOOLS)objcopy -D $(UNWINDER:%=-W %) $@)

$(OUT)/semihost/family.ld: ldscripts/$(ARCHITECTURE).ld
	install -D -m 644 $< $@

$(OUT)/semihost/first.ld: ldscripts/first/$(or $(filter cortex-m,$(ARCHITECTURE)),other).ld
	install -D -m 644 $< $@

$(OUT)/semihost/default.ld: $(ROOT)/semihost/default-$(BOARD).ld
	install -D -m 644 $< $@
