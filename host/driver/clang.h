/* clang and its tools. They read no specs file, so what ours would do has to be spelt out. */
#ifndef DRIVER_CLANG_H
#define DRIVER_CLANG_H

#include "toolchain.h"

/* Flags that lead clang to the headers that GCC uses with `arguments`. They change nothing for GCC,
 * so a build can give them to it, for the sake of clangd and clang-tidy. */
struct words header_flags(const struct toolchain *toolchain, const struct arguments *arguments,
                          bool is_cxx);
/* Does with clang all that is not linking. If there is a link, this gives GCC's arguments for it,
 * with objects in place of the sources. If not, it gives no arguments, and `status` is clang's. */
struct arguments compile_with_clang(const struct settings *settings,
                                    const struct toolchain *toolchain,
                                    const struct arguments *arguments, int *status);

#endif
