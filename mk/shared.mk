# The objects that several multilibs share. See objects.mk for what it is given.

include mk/objects.mk

$(foreach source,$(SHARED),$(eval $(call compile,$(source),$(WORK))))
$(foreach source,$(LEAN),$(eval $(call compile,$(source),$(WORK)/lean,-DLEAN=1)))
all: $(call objects_in,$(WORK),$(SHARED)) $(call objects_in,$(WORK)/lean,$(LEAN)) \
	$(call patterns_in,$(WORK))
	@:

.PHONY: formats
formats: $(call formats_in,$(WORK)) $(call filesystem_in,$(WORK))
	@:
