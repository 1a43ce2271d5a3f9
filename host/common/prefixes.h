/* How the names of the usual toolchains' programs start. */
#ifndef COMMON_PREFIXES_H
#define COMMON_PREFIXES_H

#define ARM_PREFIXES                                                                               \
    { "arm-none-eabi-" }
#define RISCV_PREFIXES                                                                             \
    { "riscv64-unknown-elf-", "riscv-none-elf-", "riscv32-unknown-elf-" }

/* Such a list, with the null pointer that ends it. */
typedef const char *tool_prefixes[4];

#endif
