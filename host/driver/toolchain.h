/* From the name of a CPU to a compiler and its flags. */
#ifndef DRIVER_TOOLCHAIN_H
#define DRIVER_TOOLCHAIN_H

#include "host/common/prefixes.h"
#include "settings.h"

struct architecture {
    const char *cpus; /* A pattern for their names. */
    tool_prefixes prefixes;
    void (*add_cpu_flags)(struct words *flags, const char *cpu);
    const char *clang_target;
    const char *clang_flags;      /* They make it agree with GCC's ABI. */
    const char *clang_link_flags; /* For GCC, when it links clang's objects. */
};

struct toolchain {
    const struct architecture *architecture;
    const char *gcc, *driver; /* The second is g++ for C++. */
    const char *library;      /* The folder of our specs file. */
    struct words flags;       /* They make GCC build a plain ELF file with this copy of semihost. */
};

/* In the usual case this starts no process, so it leaves GCC to refuse a CPU that it does not know.
 */
struct toolchain find_toolchain(const struct settings *settings);
/* A path in the installed tree. */
char *in_prefix(const char *path);

#endif
