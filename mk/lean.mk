# What the lean link is made of. Part of objects.mk.
#
# It has the same sources as the default link, compiled with LEAN set, but only these. A function
# that is not here does not link, unless newlib has its own.

# These serve the lean link alone.
LEAN_ONLY := syscalls/lean/% protocol/lean/%

LEAN_FOLDERS := protocol/operations protocol/standard protocol/lean syscalls/lean crt0 \
	libc/atomic libc/coverage libc/exit libc/locale libc/locks libc/malloc libc/sanitizer libc/time
LEAN_FILES := $(addprefix protocol/,lock memory quirks/line_length quirks/writef) \
	$(addprefix syscalls/,call rdimon) \
	$(addprefix syscalls/descriptor/,allocate close dup isatty lseek read table write) \
	$(addprefix syscalls/file/,access creat file fstat name open rename stat unlink) \
	$(addprefix syscalls/memory/,bounds bounds_of_layout heap heap_info sbrk whole_heap) \
	$(addprefix syscalls/process/,exit getpid) \
	$(addprefix libc/,give_up options/posix_getopt program_name strtold timegm timespec_get tls towctrans) \
	$(addprefix libc/files/,basename readv) \
	$(addprefix libc/patterns/,classes fnmatch support) \
	$(addprefix libc/signal/,abort kill numbers sets) \
	$(addprefix libc/stdio/,close_hook err flockfile getline host_printf make_buffer nano_heap \
	    no_wide_stdio what_buffer)

LEAN := $(filter $(LEAN_FILES:%=%.c) $(wildcard $(LEAN_FOLDERS:%=%/*.c)),$(SOURCES))
LEAN_PATTERNS = $(filter-out %-glob.o,$(call patterns_in,$1))
