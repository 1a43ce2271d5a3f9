# Fills in the specs file for one toolchain. Part of toolchain.mk.

# %(semihost_nothing) is never defined, and stands where a spec may not be left empty.
script = semihost/$1.ld%s

# One multilib serves cores that boot on different boards.
M7_OR_DEFAULT := %{mcpu=cortex-m7*|march=armv7e-m+fpv5*|mfpu=fpv5*:$(call script,default-mps2-an500);:$(call script,default)}
DEFAULT_SCRIPT_arm := %{march=armv7e-m*:$(M7_OR_DEFAULT);march=armv8.1-m*:$(call script,mps3-an547);:$(call script,default)}
DEFAULT_SCRIPT_riscv := $(call script,default)

# On RISC-V, crtbegin.o registers the unwind tables. Arm needs nothing that it and crti.o hold.
STARTFILE_arm := semihost-crt0%O%s %{Ofast|ffast-math|funsafe-math-optimizations:crtfastmath%O%s}
STARTFILE_riscv := semihost-crt0%O%s crtbegin%O%s
ENDFILE_arm := %(semihost_nothing)
ENDFILE_riscv := crtend%O%s

# RAM at 0x80000000 is out of reach of RV64's default code model.
COMPILE_FLAGS_arm := %(semihost_nothing)
COMPILE_FLAGS_riscv := %{!mcmodel=*:-mcmodel=medany}

ifdef OWN_NEWLIB
LIBC_INCLUDE := %{specs=nano.specs:-isystem semihost/newlib/nano%s} -isystem semihost/newlib/include%s
LIBC_PATH := -L semihost/lib%s
endif

# A libgcov that writes files by itself is left to do so.
ifeq ($(shell $(TOOLS)nm "$$($(GCC) -print-file-name=libgcov.a)" 2>/dev/null | grep -w fopen),)
COVERAGE_WRAPS := --wrap=__gcov_init --wrap=__gcov_exit --wrap=__gcov_dump --wrap=__gcov_reset \
	%{coverage|fprofile-arcs:-u __wrap___gcov_exit}
endif

# See libc/stdio/no_wide_stdio.c.
ifeq ($(sort $(shell $(TOOLS)nm "$$($(GCC) -print-file-name=libc_nano.a)" 2>/dev/null | \
	sed -n 's/.* \([TU]\) swprintf$$/\1/p')),U)
NANO_WRAPS := --wrap=swprintf --wrap=getwc --wrap=putwc --wrap=ungetwc
endif

# See libc/strtold.c.
FAMILY_WRAPS_riscv := --wrap=_strtorx_l

# So that <inttypes.h> has SCNd8 and its like.
C99_MACRO = $(if $(shell ls $(SOURCE)/formats 2>/dev/null),%{!specs=nano.specs:-D_WANT_IO_C99_FORMATS})

# GCC 12 finds a RISC-V multilib only by the exact spelling of -march, and takes the default one for
# rv32imac_zicsr. So for such a spelling the driver gives itself a harmless option, which the table
# of multilib options then reads as the plain spelling.
ifeq ($(FAMILY)$(shell $(GCC) -march=rv32imac_zifencei -mabi=ilp32 -print-multi-directory 2>/dev/null),riscv.)
MATCHES := $(shell $(GCC) -dumpspecs | sed -n '/^\*multilib_matches:/{n;p;}')
MARCHES := $(sort $(filter rv%,$(subst march=, ,$(subst ;, ,$(MATCHES)))))
hint = fdebug-prefix-map=/semihost-multilib=$1
PLAIN_MARCHES := $(foreach name,$(MARCHES),march=$(name):;)
MARCH_SPECS := *self_spec:\n+ %{$(PLAIN_MARCHES)$(foreach name,$(MARCHES),march=$(name)_*:-$(call hint,$(name));):}\n\n
MARCH_SPECS := $(MARCH_SPECS)*multilib_matches:\n$(subst ; ,;,$(MATCHES)$(foreach name,$(MARCHES),$(call hint,$(name)) march=$(name);))\n
endif

$(OUT)/semihost.specs: specs/semihost.specs.in mk/specs.mk $(SOURCE)/notes
	@mkdir -p $(@D)
	@sed $(foreach name,DEFAULT_SCRIPT STARTFILE ENDFILE COMPILE_FLAGS FAMILY_WRAPS,-e 's#@$(name)@#$($(name)_$(FAMILY))#') \
	    $(foreach name,LIBC_INCLUDE LIBC_PATH C99_MACRO COVERAGE_WRAPS NANO_WRAPS,-e 's#@$(name)@#$($(name))#') $< >$@
	@printf '%b' '$(MARCH_SPECS)' >>$@

$(OUT)/nano.specs: specs/nano.specs
	@install -D -m 644 $< $@
