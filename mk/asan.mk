# The compiler's and the linker's side of -fsanitize=address. libc/asan/shadow.h has the other.
# Part of toolchain.mk.
#
# GCC's own kind of AddressSanitizer wants Linux's memory map, so the specs file asks for the kind
# that is meant for kernels. Each check is then a call, which suits any map. But a function poisons
# its local variables by itself, at their address / 8 + an offset that is fixed when compiling. So
# those are checked on the default boards alone, whose rows give an offset. sections.ld verifies it.
#
# A check that is inline takes a quarter of the time under QEMU. It reads at that sum for any address,
# a device's too, and must be able to go on if what it finds there is no shadow. On the M-profile
# boards there is no offset at which all of those reads find memory, so these keep the calls.
SHADOWS := $(sort $(foreach board,$(DEFAULT_BOARDS),$(call shadow_of,$(board))))

# A spec cannot ask for the multilib, but it can include a file from that one's folder.
shadow_specs = %:include(semihost/shadow-$1.specs)
with_asan = %{%:sanitize(address):$1}
# The first is for the default board, and the second for a map of the user's.
by_map = %{T*|DSEMIHOST_OWN_MAP*:$2;:$(call by_board_$(FAMILY),shadow_specs)$1}

THRESHOLD := --param=asan-instrumentation-with-call-threshold=
threshold_of = $(if $(filter mps%,$1),0,7000)
STACK_FLAGS := $(THRESHOLD)%(semihost_threshold) -fasan-shadow-offset=%(semihost_shadow) \
	%{!,lto:--param=asan-stack=1} \
	--param=asan-instrument-allocas=1 \
	%{!fno-sanitize-address-use-after-scope:-fsanitize-address-use-after-scope}
ASAN_FLAGS = $(call with_asan,-fno-sanitize=address -fsanitize=kernel-address --param=asan-globals=1 \
	-fsanitize-recover=kernel-address $(call by_map,$(STACK_FLAGS),$(THRESHOLD)0))
ASAN_MARK = $(call with_asan,%{!E:%{!M:%{!MM:$(call by_map,-D__semihost_shadow_offset__=%(semihost_shadow) \
	-include semihost/shadow.h%s,)}}})

ASAN_SOURCES := $(wildcard libc/asan/*.c libc/asan/*/*.c)
ASAN_WRAPS := $(shell sed -n 's/^WRAPPER[^,]*, \([A-Za-z_]*\),.*/\1/p' $(ASAN_SOURCES))
# The C++ library is searched before the wrappers are, and so has to be asked for these in advance.
OPERATORS := $(shell sed -n 's/^[A-Z_]*.\(_Z[A-Za-z0-9_]*\),.*/\1/p' $(ASAN_SOURCES))
ASAN_LINK = $(call with_asan,semihost/asan.ld%s $(call wrap,$(ASAN_WRAPS) $(OPERATORS)) \
	$(OPERATORS:%=-u %))

# Also for a multilib that is not built, so that its programs compile, and the link can say what is missing.
SHADOW_DEFAULTS := $(LISTED:%=$(OUT)/%/semihost/shadow-default.specs)
SHADOW_FILES := $(DEFAULT_BOARDS:%=$(OUT)/semihost/shadow-%.specs)
ASAN_FILES := $(OUT)/semihost/asan.ld $(OUT)/semihost/shadow.h $(SHADOW_FILES) $(SHADOW_DEFAULTS)

$(SHADOW_FILES): $(OUT)/semihost/shadow-%.specs: $(BOARD_TABLE) mk/asan.mk
	@mkdir -p $(@D) && printf '*semihost_%s:\n%s\n\n' shadow $(call shadow_of,$*) threshold $(call threshold_of,$*) >$@

$(SHADOW_DEFAULTS): $(OUT)/%/semihost/shadow-default.specs: mk/default-board $(SHADOW_FILES)
	@install -D -m 644 $(OUT)/semihost/shadow-$$(mk/default-board $(GCC) $(call flags_of,$*)).specs $@

$(OUT)/semihost/asan.ld: ldscripts/asan.ld mk/asan.mk $(BOARD_TABLE)
	@mkdir -p $(@D) && sed 's/@OFFSETS@/$(foreach offset,$(SHADOWS),DEFINED(__semihost_shadow_offset_$(offset)) +) 0/' $< >$@
