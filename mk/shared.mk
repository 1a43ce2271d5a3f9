# The objects that several multilibs share. See objects.mk for what it is given.

include mk/objects.mk

$(foreach source,$(SHARED),$(eval $(call compile,$(source),$(WORK))))
$(foreach name,$(MEMBERS),$(eval $(call compile,$(NEEDS_SERVICE),$(WORK),-DMEMBER_$(name),libc/needs_service/$(name))))
$(foreach source,$(LEAN),$(eval $(call compile,$(source),$(WORK)/lean,-DLEAN=1)))
$(foreach source,$(SINGLE_BYTE),$(eval $(call compile,$(source),$(WORK),,nano/$(source))))
$(foreach source,$(ASAN),$(eval $(call compile,$(source),$(WORK),$(call asan_flags,$(source)))))
$(foreach source,$(NO_LISTING) $(THREAD_WRAPS),$(eval $(call compile,$(source),$(WORK),-fexceptions)))
# With no tail calls, a report names the function that the program has called.
$(foreach source,$(THREADS),$(eval $(call compile,$(source),$(WORK),-fexceptions -fno-optimize-sibling-calls)))
all: $(call objects_in,$(WORK),$(SHARED) $(ASAN) $(NO_LISTING) $(THREADS) $(THREAD_WRAPS)) $(call objects_in,$(WORK)/lean,$(LEAN)) $(call single_byte_in,$(WORK)) \
	$(call members_in,$(WORK)) $(call patterns_in,$(WORK))
	@:

.PHONY: formats
formats: $(call formats_in,$(WORK)) $(call filesystem_in,$(WORK)) $(call cxx_threads_in,$(WORK))
	@:
