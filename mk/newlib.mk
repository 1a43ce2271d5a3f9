# What is compiled from newlib's own source, which unpack-newlib has put in SOURCE. Part of objects.mk.

NEWLIB := $(SOURCE)/newlib/libc
# When newlib sees that it is optimised for size, it leaves behaviour out, such as "(null)" for %s.
# Before 4.6 it is not valid C23, which is the default from GCC 15 on.
NEWLIB_CFLAGS := -std=gnu17 -Os -U__OPTIMIZE_SIZE__ -g1 -w -fno-builtin -ffunction-sections -fdata-sections \
	-fdebug-prefix-map="$(CURDIR)"=/semihost-library

# Patterns, which newlib's bare-metal builds leave out. See libc/patterns/.
PATTERNS := $(if $(HAS_PATTERNS),regcomp regexec regerror regfree fnmatch glob)
PATTERN_NAMES := $(foreach name,fnmatch glob issetugid,-D$(name)=__semihost_bsd_$(name)) \
	$(foreach name,load_error range_cmp,-D__collate_$(name)=__semihost_collate_$(name))
patterns_in = $(PATTERNS:%=$1/newlib-%.o)

# They are made weak, as all our functions are, so that a program's own may stand beside them.
$(WORK)/newlib-%.o: $(NEWLIB)/posix/%.c mk/newlib.mk | $(WORK)
	$(TOOLS)gcc $(TARGET_FLAGS) $(NEWLIB_CFLAGS) -include mk/any_float_abi.h -D_ELIX_LEVEL=3 \
	    $(PATTERN_NAMES) -c $< -o $@
	$(TOOLS)objcopy $$($(TOOLS)nm -g --defined-only $@ | sed 's/.* /-W /') $@

# The cores of printf and scanf, with C99's formats. Each comes in eight forms: to a stream or a
# string (s), with or without floating point (i), and narrow or wide (w).
FORMATS := $(if $(wildcard $(SOURCE)/formats), \
	$(foreach start,vf vfi svf svfi,$(addprefix $(start),printf scanf wprintf wscanf)))
formats_in = $(FORMATS:%=$1/c99-%.o)

# Newer releases have a source file for each form, and older ones make four from one.
form_flags = $(if $(filter s%,$1),-DSTRING_ONLY) $(if $(findstring vfi,$1),-DINTEGER_ONLY)
form_source = $(NEWLIB)/stdio/$(subst vfi,vf,$(patsubst s%,%,$1)).c
$(WORK)/c99-%.o: mk/newlib.mk mk/mend-newlib | $(WORK)
	$(TOOLS)gcc $(FLAGS) -pipe $(NEWLIB_CFLAGS) -D_COMPILING_NEWLIB -D_LIBC -D_WANT_IO_C99_FORMATS \
	    $(or $(wildcard $(NEWLIB)/stdio/$*.c),$(call form_flags,$*) $(call form_source,$*)) -c -o $@
