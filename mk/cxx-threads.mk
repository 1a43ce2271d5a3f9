# What C++'s threads need outside the headers. Part of objects.mk.
# HEADERS_MULTILIB is the multilib whose headers to use, or empty if it has no C++ library.

CXX_THREADS := $(if $(HEADERS_MULTILIB),$(basename $(notdir $(wildcard libc/threads/cxx/*.cc))))
cxx_threads_in = $(CXX_THREADS:%=$1/threads-%.o)

$(call cxx_threads_in,$(WORK)): $(WORK)/threads-%.o: libc/threads/cxx/%.cc mk/cxx-threads.mk | $(WORK)
	$(TOOLS)g++ -isystem include $(call cxx_headers,$(HEADERS_MULTILIB)) $(TARGET_FLAGS) $(THREAD_FLAGS) -std=gnu++17 \
	    -Os -g1 -gz $(filter-out -W%-prototypes,$(WARNINGS)) -ffunction-sections -fdata-sections \
	    -fdebug-prefix-map="$(CURDIR)"=/semihost-library -c $< -o $@
