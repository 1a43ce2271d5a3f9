# The objects that several multilibs share. See objects.mk for what it is given.

include mk/objects.mk

$(foreach source,$(SHARED),$(eval $(call compile,$(source))))
all: $(call objects_in,$(WORK),$(SHARED)) $(call patterns_in,$(WORK))
	@:

.PHONY: formats
formats: $(call formats_in,$(WORK))
	@:
