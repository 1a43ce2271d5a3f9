# std::filesystem's calls, compiled again from GCC's source in GCC_SOURCE. Part of objects.mk.
# CXX_MULTILIB is the multilib whose headers to use, or empty if there is nothing to compile.
#
# libstdc++ was configured for a newlib that has no directories or links. So its iterators throw,
# and its remove_all does nothing. These objects are linked before it, and take their place.

FILESYSTEM := $(if $(CXX_MULTILIB),$(if $(wildcard $(GCC_SOURCE)/libstdc++-v3/src/c++17/fs_dir.cc),fs_dir fs_ops))
filesystem_in = $(FILESYSTEM:%=$1/cxx-%.o)

FILESYSTEM_MACROS := NEED_DO_COPY_FILE NEED_DO_SPACE \
	$(addprefix _GLIBCXX_HAVE_,DIRENT_H DIRFD FDOPENDIR STRUCT_DIRENT_D_TYPE SYS_STATVFS_H) \
	$(addprefix _GLIBCXX_USE_,LSTAT REALPATH UTIMENSAT)
ifdef OWN_NEWLIB
cxx_headers = -isystem $(ROOT)/semihost/c++ -isystem $(ROOT)/$1/semihost/c++-target
endif

$(call filesystem_in,$(WORK)): $(WORK)/cxx-%.o: mk/filesystem.mk $(wildcard include/sys/*.h) | $(WORK)
	mkdir -p $(WORK)/bits && touch $(WORK)/bits/largefile-config.h
	$(TOOLS)g++ -isystem include $(call cxx_headers,$(CXX_MULTILIB)) $(TARGET_FLAGS) -I$(WORK) -std=gnu++17 -Os -g1 -gz -w \
	    -ffunction-sections -fdata-sections -fdebug-prefix-map="$(CURDIR)"=/semihost-library \
	    $(FILESYSTEM_MACROS:%=-D%) -c $(GCC_SOURCE)/libstdc++-v3/src/c++17/$*.cc -o $@
