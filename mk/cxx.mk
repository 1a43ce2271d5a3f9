# What is built from the C++ library's source. Part of toolchain.mk.

GCC_SOURCE := $(BUILD)/obj/gcc-source
GCC_TARBALL := $(or $(GCC_TARBALL),$(firstword $(wildcard /usr/src/gcc-arm-none-eabi-source.tar.*)))
COMPILER_VERSION := $(firstword $(subst ., ,$(shell $(GCC) -dumpversion)))
HAS_LIBRARY := $(shell $(GCC) -E -include version -xc++ /dev/null >/dev/null 2>&1 && echo yes)

# WITH_CXX is the multilibs that get it.
ifeq ($(OWN_NEWLIB)$(HAS_LIBRARY),)
WITH_CXX :=
else ifneq ($(shell mk/unpack-libstdc++ $(GCC_SOURCE) $(GCC_TARBALL)),$(COMPILER_VERSION))
CXX_NOTE := $(GCC): built without $(if $(OWN_NEWLIB),a C++ library,the repairs to std::filesystem): \
	install gcc-arm-none-eabi-source, or set GCC_TARBALL to the source of GCC $(COMPILER_VERSION)
else ifdef OWN_NEWLIB
WITH_CXX := $(or $(CXX_MULTILIBS),$(filter . $(call folders_of,rv32imac/ilp32),$(WANTED)))
else
WITH_CXX := $(WANTED)
endif

# Each stands in for a library of the toolchain's, and has ours searched first.
CXX_SCRIPTS := $(foreach name,stdc++ stdc++_nano,$(OUT)/libsemihost-$(name).a)
$(CXX_SCRIPTS): $(OUT)/libsemihost-%.a:
	@mkdir -p $(@D) && echo 'GROUP(-lsemihost-filesystem -l$*)' >$@

CXX_LICENCES := $(if $(WITH_CXX),$(addprefix $(OUT)/semihost/,COPYING3 COPYING.RUNTIME))
$(addprefix $(OUT)/semihost/,COPYING3 COPYING.RUNTIME):
	@install -D -m 644 $(GCC_SOURCE)/$(@F) $@

# A build system may try the C++ compiler although the project is all C. So a multilib with no C++
# library gets an empty one, and a header that says what to do.
LACK_CXX = $(foreach name,$(WITH_CXX),$(if $(wildcard $(OUT)/$(name)/semihost/lib/libsupc++.a),,$(name)))
.PHONY: libstdc++
libstdc++: newlib
	@$(if $(strip $(LACK_CXX)),mk/build-libstdc++ $(TOOLS) $(OUT) $(GCC_SOURCE) $(LACK_CXX),:)
	@for multilib in $(WANTED); do \
	    folder=$(OUT)/$$multilib/semihost; \
	    [ -f $$folder/lib/libstdc++.a ] && continue; \
	    mkdir -p $$folder/c++-target/bits $(OUT)/semihost/c++ && $(TOOLS)ar rcD $$folder/lib/libstdc++.a; \
	    echo "#error no C++ library for this target: add $$multilib to RISCV_CXX_MULTILIBS and install again" \
	        >$$folder/c++-target/bits/c++config.h; \
	done
