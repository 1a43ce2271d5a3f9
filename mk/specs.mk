# Fills in the specs file for one toolchain. Part of toolchain.mk.

# %(semihost_nothing) is never defined, and stands where a spec may not be left empty.
script = semihost/$1.ld%s

# A condition. nano.specs may be given by any path, or be included by another file, and a spec can
# match only the start of an option. But that file defines %(nano_libc). This function of GCC's is
# true when it has two words, and so when that one is not empty.
IS_NANO := %:if-exists-else(%(nano_libc) %%(semihost_nothing))

# One multilib serves cores that boot on different boards.
# $(call by_board_FAMILY,FUNCTION) gives that function of the board, or of "default" for the multilib's.
m7_or_default = %{mcpu=cortex-m7*|march=armv7e-m+fpv5*|mfpu=fpv5*:$(call $1,mps2-an500);:$(call $1,default)}
by_board_arm = %{march=armv7e-m*:$(m7_or_default);march=armv8.1-m*:$(call $1,mps3-an547);:$(call $1,default)}
by_board_riscv = $(call $1,default)
default_script = $(call script,$(if $(filter default,$1),,default-)$1)
DEFAULT_SCRIPT := $(call by_board_$(FAMILY),default_script)

# On RISC-V, crtbegin.o registers the unwind tables. Arm needs nothing that it and crti.o hold.
STARTFILE_arm := semihost-crt0%O%s %{Ofast|ffast-math|funsafe-math-optimizations:crtfastmath%O%s}
STARTFILE_riscv := semihost-crt0%O%s crtbegin%O%s
ENDFILE_arm := %(semihost_nothing)
ENDFILE_riscv := crtend%O%s

# RAM at 0x80000000 is out of reach of RV64's default code model.
COMPILE_FLAGS_arm := %(semihost_nothing)
COMPILE_FLAGS_riscv := %{!mcmodel=*:-mcmodel=medany}

# The libraries have one-byte enums, but share none in memory with a program. (Of those in C++'s,
# include/bits/regex_error.h sees to the one that matters.) So the linker need not warn of each.
LINK_FLAGS_arm := %{fno-short-enums:--no-enum-size-warning}

# See protocol/record.h. GNU ld 2.35 forgets that a reference to a __start_ symbol was weak, if a
# script has merged or discarded that section.
RECORDED := $(shell grep -rhE '^ +RECORD_ADDRESS' --include='*.c' libc protocol syscalls | sed 's/.*(//; s/).*//')
RECORD_FLAGS := %{!fuse-ld=lld:$(patsubst %,--ignore-unresolved-symbol=__start_semihost_record_%,$(sort $(RECORDED)))}

ifdef OWN_NEWLIB
LIBC_INCLUDE := %{,c++|,c++-header:-isystem semihost/c++%s -isystem semihost/c++-target%s -isystem semihost/no-c++%s} \
	%{$(IS_NANO):-isystem semihost/newlib/nano%s} -isystem semihost/newlib/include%s $(ONLY_GCC_HEADERS)
LIBC_PATH := -L semihost/lib%s -L semihost/no-c++%s
endif

wrap = $(addprefix --wrap=,$1)
by_libc = %{$(IS_NANO):$(call wrap,$1);:$(call wrap,$2)}

# A libgcov that writes files by itself is left to do so.
ifeq ($(shell $(TOOLS)nm "$$($(GCC) -print-file-name=libgcov.a)" 2>/dev/null | grep -w fopen),)
COVERAGE_WRAPS := $(call wrap,__gcov_init __gcov_exit __gcov_dump __gcov_reset) \
	%{coverage|fprofile-arcs:-u __wrap___gcov_exit}
# GCC would send these calls through functions that such a libgcov lacks. See libc/command/exec.c.
COVERAGE_FLAGS := %{coverage|fprofile-arcs:$(addprefix -fno-builtin-,fork execl execle execlp execv execve execvp)}
endif

# See libc/stdio/no_wide_stdio.c. A newlib of our own can be looked at only once it has been built.
NANO_LIBC := $(if $(OWN_NEWLIB),$(OUT)/$(firstword $(WANTED))/semihost/lib/libc_nano.a, \
	$$($(GCC) -print-file-name=libc_nano.a))
SWPRINTF = $(sort $(shell $(TOOLS)nm "$(strip $(NANO_LIBC))" 2>/dev/null | sed -n 's/.* \([TU]\) swprintf$$/\1/p'))
WIDE = $(if $(findstring <U>,<$(SWPRINTF)>),swprintf getwc putwc ungetwc)

# See libc/strtold.c.
WRAPS_riscv := _strtorx_l

# The functions of newlib that both links wrap.
BOTH_WRAPS = $(call wrap,__smakebuf_r __swhatbuf_r __sclose _calloc_r _realloc_r _memalign_r \
	__malloc_lock __malloc_unlock __tz_lock __tz_unlock __retarget_lock_acquire __retarget_lock_release \
	__retarget_lock_acquire_recursive __retarget_lock_release_recursive __register_exitproc \
	__call_exitprocs $(WRAPS_$(FAMILY))) $(call by_libc,_sbrk_r $(WIDE),_malloc_r) $(COVERAGE_WRAPS)
FULL_WRAPS := $(call wrap,__srefill_r __sread __swrite __sseek _fseeko_r _ftello_r _vdprintf_r \
	_user_strerror freopen isinf isinff _findenv_r _getenv_r _setenv_r _putenv_r) \
	$(call by_libc,_vfprintf_r vfprintf fputs fwrite _svfprintf_r __ssvfscanf_r _vfscanf_r __svfscanf_r vfscanf)

# See include/sys/features.h.
C99_MACRO = $(if $(shell ls $(SOURCE)/formats 2>/dev/null),%{!$(IS_NANO):-D__semihost_formats__})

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

# Where the two links differ.
LIBRARY_semihost := -lsemihost-newlib
LIBRARY_semihost-lean := -lsemihost-lean
NANO_LIBRARY_semihost := -lsemihost-nano
NANO_LIBRARY_semihost-lean := -lsemihost-lean-nano
WRAPS_semihost = $(BOTH_WRAPS) $(FULL_WRAPS)
WRAPS_semihost-lean = $(BOTH_WRAPS)
FORMATS_LIBRARY_semihost := %{!nolibc:%{!$(IS_NANO):-lsemihost-formats}}
# See mk/cxx.mk. nano.specs may have had its turn, or may have it later.
stand_in = %:replace-outfile(-l$1 -l$3-$2)
cxx_library = $(if $(OWN_NEWLIB),,%{$(IS_NANO):$(foreach name,stdc++ stdc++_nano,$(call stand_in,$(name),stdc++_nano,$1))}) \
	$(call stand_in,stdc++,stdc++,$1)
CXX_LIBRARY_semihost = $(call cxx_library,semihost)
CXX_LIBRARY_semihost-lean = $(call cxx_library,semihost-lean)
# Threads are there under semihost-cc, and with -pthread.
with_threads = %{pthread|D__semihost_posix__:%{!DSEMIHOST_NO_THREADS*:$1}}
THREADS_LIBRARY_semihost := $(call with_threads,-lsemihost-threads)
MACROS_semihost = $(C99_MACRO) $(call with_threads,-D__semihost_threads__ -idirafter semihost/include/threads%s) \
	%{pthread:-D_REENTRANT}
MACROS_semihost-lean := -D__semihost_lean__

# $(call fill,NAMES,SUFFIX): options for sed that put the variable NAME + SUFFIX in place of @NAME@.
fill = $(foreach name,$1,-e 's;@$(name)@;$(subst ;,\;,$($(name)$2));g')

$(OUT)/semihost.specs $(OUT)/semihost-lean.specs: $(OUT)/%.specs: specs/semihost.specs.in mk/specs.mk \
		mk/asan.mk mk/cxx.mk $(ASAN_SOURCES) $(SOURCE)/version $(SOURCE)/gcc-version | $(if $(OWN_NEWLIB),newlib)
	@mkdir -p $(@D)
	@sed $(call fill,STARTFILE ENDFILE COMPILE_FLAGS LINK_FLAGS,_$(FAMILY)) \
	    $(call fill,IS_NANO RECORD_FLAGS DEFAULT_SCRIPT LIBC_INCLUDE LIBC_PATH COVERAGE_FLAGS ASAN_FLAGS ASAN_MARK ASAN_LINK) \
	    $(call fill,LIBRARY NANO_LIBRARY WRAPS FORMATS_LIBRARY THREADS_LIBRARY CXX_LIBRARY MACROS,_$*) $< >$@
	@printf '%b' '$(MARCH_SPECS)' >>$@

$(OUT)/nano.specs: specs/nano.specs
	@install -D -m 644 $< $@
