# What is built from the C++ library's source. Part of toolchain.mk.

GCC_SOURCE := $(BUILD)/obj/gcc-source
CXX_TARBALL := $(or $(GCC_TARBALL),$(firstword $(wildcard /usr/src/gcc-arm-none-eabi-source.tar.*)))
COMPILER_VERSION := $(word 2,$(IDENTITY))
HAS_LIBRARY := $(shell $(GCC) -E -include cstddef -xc++ /dev/null >/dev/null 2>&1 && echo yes)

$(SOURCE)/gcc-version: mk/unpack-libstdc++ $(SOURCE)/version
	@mk/unpack-libstdc++ $(GCC_SOURCE) $(if $(OWN_NEWLIB)$(HAS_LIBRARY),"$(CXX_TARBALL)") >$@
	@[ "$$(cat $@)" != $(COMPILER_VERSION) ] || \
	    { mkdir -p $(OUT)/semihost && install -m 644 $(GCC_SOURCE)/COPYING* $(OUT)/semihost; }

# Unpacking takes a while, and other work goes on meanwhile. These have a value once it is done.
HAS_GCC_SOURCE = $(filter $(COMPILER_VERSION),$(shell cat $(SOURCE)/gcc-version 2>/dev/null))
WITH_CXX = $(if $(HAS_GCC_SOURCE),$(if $(OWN_NEWLIB),$(WANT_CXX),$(WANTED)))
WITH_HEADERS = $(if $(OWN_NEWLIB),$(WITH_CXX),$(if $(HAS_LIBRARY),$(WANTED)))
REPAIRS_FILESYSTEM = $(if $(HAS_GCC_SOURCE),$(shell ls $(GCC_SOURCE)/libstdc++-v3/src/c++17/fs_dir.cc 2>/dev/null))

# specs/link adds these to a link that has the C++ library.
CXX_WRAPS := $(OUT)/semihost/c++-default.wraps $(OUT)/semihost/c++-lean.wraps
$(CXX_WRAPS): $(OUT)/semihost/c++-%.wraps: $(wildcard libc/cxx/no_listing*.c) $(SOURCE)/gcc-version
	@mkdir -p $(@D)
	@sed -n 's/^CONSTRUCTOR.\(_Z[A-Za-z0-9_]*\).*/--wrap=\1/p' libc/cxx/no_listing_old_abi.c \
	    $(if $(and $(REPAIRS_FILESYSTEM),$(filter default,$*)),,libc/cxx/no_listing.c) | xargs >$@

# Each stands in for a library of the toolchain's, and has ours searched with it. A toolchain with
# no C++ library for nano uses its full one there.
CXX_SCRIPTS := $(foreach link,semihost semihost-lean,$(OUT)/lib$(link)-stdc++.a $(OUT)/lib$(link)-stdc++_nano.a)
$(CXX_SCRIPTS): $(OUT)/libsemihost-%.a: mk/cxx.mk $(SOURCE)/gcc-version
	@mkdir -p $(@D)
	@echo 'GROUP($(if $(filter lean-%,$*),,$(if $(REPAIRS_FILESYSTEM),-lsemihost-filesystem) -lsemihost-threads++)' \
	    '-lstdc++$(if $(and $(filter %_nano,$*),$(call is_in_toolchain,libstdc++_nano.a)),_nano) -lsemihost-no-listing)' >$@

# A build system may try the C++ compiler although the project is all C. So a multilib with no C++
# library finds empty ones in no-c++, and a header that says what to do. It has a c++-target of its
# own with no headers, or GCC would fall back on the default multilib's.
NO_CXX := $(OUT)/semihost/no-c++
LACK_CXX = $(foreach name,$(WITH_CXX),$(if $(wildcard $(OUT)/$(name)/semihost/lib/libsupc++.a),,$(name)))
.PHONY: libstdc++
libstdc++: newlib $(SOURCE)/gcc-version $(NO_CXX)/bits/c++config.h
	@$(if $(strip $(LACK_CXX)),mk/build-libstdc++ $(TOOLS) $(OUT) $(GCC_SOURCE) $(LACK_CXX),:)

$(NO_CXX)/bits/c++config.h: mk/cxx.mk
	@mkdir -p $(@D) $(OUT)/semihost/c++
	@for name in $(LISTED); do install -D -m 644 /dev/null $(OUT)/$$name/semihost/c++-target/.keep; done
	@for name in stdc++ semihost-filesystem; do $(TOOLS)ar rcD $(NO_CXX)/lib$$name.a; done
	@echo '#error "no C++ library for this CPU. To add it, run this in the source of semihost,' \
	    'with the name that SEMIHOST_CPU takes: make deps install CPUS=NAME"' >$@
