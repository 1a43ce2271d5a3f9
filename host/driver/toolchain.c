#include "toolchain.h"

#include <stdlib.h>
#include <string.h>

#include "host/common/prefix.h"
#include "host/common/process.h"
#include "text.h"

/* specs/cpu.sh reads the same names, for the build and the link, where there may be no driver. */

static void add_arm_flags(struct words *flags, const char *cpu) {
    if (matches(cpu, "*-hard"))
        ADD_WORDS(flags, text_of("-mcpu=%.*s", (int)(strlen(cpu) - strlen("-hard")), cpu),
                  "-mfloat-abi=hard");
    else
        add_word(flags, text_of("-mcpu=%s", cpu));
}

static void add_riscv_flags(struct words *flags, const char *cpu) {
    const char *extensions = cpu + strlen("rv32");
    const char *letters = text_of("%.*s", (int)strcspn(extensions, "_z"), extensions);
    const char *variant = matches(letters, "e*")       ? "e"
                          : matches(letters, "*[dg]*") ? "d"
                          : matches(letters, "*f*")    ? "f"
                                                       : "";
    ADD_WORDS(flags, text_of("-march=%s", cpu),
              text_of("-mabi=%s%s", after(cpu, "rv32") ? "ilp32" : "lp64", variant));
}

/* ld 2.40 crashes on the DWARF 5 of a later clang. */
#define RISCV_CLANG_FLAGS "-mcmodel=medany -fdebug-default-version=4"

static const struct architecture architectures[] = {
    {"rv32*", RISCV_PREFIXES, add_riscv_flags, "--target=riscv32-unknown-elf", RISCV_CLANG_FLAGS,
     ""},
    {"rv64*", RISCV_PREFIXES, add_riscv_flags, "--target=riscv64-unknown-elf", RISCV_CLANG_FLAGS,
     ""},
    /* Only clang's objects say that they need no executable stack, and ld warns of the others. */
    {"*", ARM_PREFIXES, add_arm_flags, "--target=arm-none-eabi", "-fshort-enums",
     "-Wl,-z,noexecstack"},
};

char *in_prefix(const char *path) {
    static char *prefix;
    if (!prefix && !(prefix = realpath(installed_path(""), NULL)))
        fail("cannot find where semihost is installed");
    return text_of("%s%s", prefix, path);
}

static const char *find_tools(const char *const *prefixes) {
    for (const char *const *prefix = prefixes; *prefix; prefix++)
        if (find_program((const char *[]){text_of("%sgcc", *prefix), NULL}))
            return *prefix;
    return prefixes[0];
}

/* The folder is named for the compiler's target, and so are most compilers. */
static const char *find_library(const char *gcc, const char *cpu) {
    const char *slash = strrchr(gcc, '/'), *name = slash ? slash + 1 : gcc;
    int length = matches(name, "?*-gcc") ? (int)(strlen(name) - strlen("-gcc")) : 0;
    const char *library = in_prefix(text_of("/lib/semihost/%.*s", length, name));
    if (length && is_folder(library))
        return library;

    const char *target = output_of(WORDS(gcc, "-dumpmachine").items, -1);
    if (!target || !*target)
        fail("%s does not name its target", gcc);
    library = in_prefix(text_of("/lib/semihost/%.*s", (int)strcspn(target, "\n"), target));
    if (!is_folder(library)) {
        say("%s is not installed. To add it, run this in semihost's source:", library);
        fprintf(stderr, "    make install PREFIX='%s' CPUS=%s\n",
                escaped(in_prefix(""), "'", "'\\", "'"), cpu);
        exit(EXIT_FAILURE);
    }
    return library;
}

struct toolchain find_toolchain(const struct settings *settings) {
    const char *cpu = *settings->cpu ? settings->cpu : "cortex-m3";
    if (*cpu == '-' || cpu[strspn(cpu, "abcdefghijklmnopqrstuvwxyz0123456789_.+-")])
        fail("'%s' is not the name of a CPU", cpu);
    const struct architecture *architecture = architectures;
    while (!matches(cpu, architecture->cpus))
        architecture++;

    const char *tools = *settings->tools ? settings->tools : find_tools(architecture->prefixes);
    struct toolchain toolchain = {architecture, .gcc = text_of("%sgcc", tools)};
    if (!find_program((const char *[]){toolchain.gcc, NULL}))
        fail("%s not found", toolchain.gcc);
    toolchain.driver = settings->is_cxx ? text_of("%sg++", tools) : toolchain.gcc;
    toolchain.library = find_library(toolchain.gcc, cpu);

    architecture->add_cpu_flags(&toolchain.flags, cpu);
    ADD_WORDS(&toolchain.flags, text_of("-B%s/", toolchain.library),
              settings->is_lean ? "--specs=semihost-lean.specs" : "--specs=semihost.specs",
              settings->is_nano ? "--specs=nano.specs" : NULL);
    return toolchain;
}
