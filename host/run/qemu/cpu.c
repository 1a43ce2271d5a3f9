#include "cpu.h"

#include <ctype.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "host/run/image/extensions.h"
#include "host/run/image/fit.h"
#include "questions.h"

/* With UNALIGN_TRP set in this register, a larger M-profile core faults as a Cortex-M0 does. The
 * other bit, STKALIGN, is set at reset. */
#define CCR 0xe000ed14
enum { CCR_OF_BASELINE = 1 << 3 | 1 << 9 };

static bool matches(const char *text, const char *pattern) {
    return fnmatch(pattern, text, 0) == 0;
}

/* The CPU's properties, each as "NAME (TYPE)" in a line. A no means that QEMU lacks the CPU. From
 * QEMU 8 on, only a CPU that has been made has all of them, so the monitor is asked. */
static struct answer properties_of(const char *cpu) {
    return ask_qemu((const char *[]){"-M", "none", "-cpu", cpu, "-nodefaults", "-display", "none",
                                     "-S", "-monitor", "stdio", NULL},
                    "qom-list /machine/unattached/device[0]\nquit\n");
}

static bool has_property(struct answer properties, const char *name) {
    char *line = text_of("\n%s (", name);
    bool has_it = properties.is_yes && strstr(properties.text, line);
    free(line);
    return has_it;
}

static const char *exact_arm_cpu(const struct image *image) {
    static const struct {
        const char *pattern, *cpu;
    } cpus[] = {
        {"armv4*", "ti925t"},      {"armv5*", "arm926"},       {"armv6t2*", "cortex-a8"},
        {"armv6[kz]*", "arm1176"}, {"armv6*", "arm1136-r2"},   {"armv7-a*vfpv4*", "cortex-a7"},
        {"armv7-a*", "cortex-a9"}, {"armv7ve*", "cortex-a15"}, {"armv7-r*fp*", "cortex-r5f"},
        {"armv7-r*", "cortex-r5"}, {"armv8-r*", "cortex-r52"}, {"armv[89]*", "max"}};
    const char *arch = image->record.arch;
    size_t row = 0;
    while (row < COUNT(cpus) && !matches(arch, cpus[row].pattern))
        row++;
    if (row == COUNT(cpus))
        return emulated_cpu(image->core);
    struct answer properties = properties_of(cpus[row].cpu);
    if (!properties.is_yes)
        return matches(arch, "armv8-r*") ? "max" : emulated_cpu(image->core);
    bool has_simd = strstr(arch, "simd") || strstr(arch, "neon") || strstr(arch, "anyfpu");
    bool is_whole = matches(arch, "armv[89]*"); /* These name their FPU in too many ways. */
    bool drops_simd = !is_whole && !has_simd, drops_fpu = drops_simd && !strstr(arch, "fp");
    /* The R52 would start in Hyp mode, which our start-up code does not leave. */
    bool drops_hyp = matches(arch, "armv8-r*");
    return text_of("%s%s%s%s", cpus[row].cpu,
                   drops_simd && has_property(properties, "neon") ? ",neon=off" : "",
                   drops_fpu && has_property(properties, "vfp") ? ",vfp=off" : "",
                   drops_hyp && has_property(properties, "has_el2") ? ",has_el2=off" : "");
}

/* Those that need no property of QEMU's: given the second of a pair, it has the first. The ones
 * that come with `?` are hints or promises, or are needed by our own start-up code. */
static bool is_implied(const char *name, const struct words *extensions) {
    static const char *const pairs[][2] = {
        {"zmmul", "m"},    {"zaamo", "a"},   {"zalrsc", "a"},      {"zc[adf]", "c"},
        {"zfhmin", "zfh"}, {"zve*", "v"},    {"zve32x", "zve32f"}, {"zve64x", "zve64f"},
        {"[ib]", "?"},     {"zicsr", "?"},   {"zifencei", "?"},    {"zicntr", "?"},
        {"zihpm", "?"},    {"zihint*", "?"}, {"zvl*", "?"},        {"z*kt", "?"},
        {"zic64b", "?"},   {"zicc*", "?"},   {"za*rs", "za[0-9]*"}};
    for (size_t i = 0; i < COUNT(pairs); i++)
        if (matches(name, pairs[i][0]) && has_extension(extensions, pairs[i][1]))
            return true;
    return false;
}

/* QEMU has spelt some with a capital, and some as experimental. False if it has no such name. */
static bool set_extension(char **cpu, struct answer properties, const char *name, bool is_on) {
    const char *spellings[] = {name, text_of("%c%s", toupper((unsigned char)*name), name + 1),
                               text_of("x-%s", name)};
    /* Without a list, QEMU itself will refuse what it lacks. Every one has the single letters. */
    bool is_on_trust = !has_property(properties, "m") && (is_on || matches(name, "[mafdc]"));
    for (size_t i = 0; i < COUNT(spellings); i++)
        if (has_property(properties, spellings[i]) || is_on_trust) {
            *cpu = text_of("%s,%s=%s", *cpu, spellings[i], is_on ? "on" : "off");
            return true;
        }
    return false;
}

static char *with_vector_length(char *cpu, struct answer properties, const struct words *asked) {
    long length = 128; /* QEMU's least. */
    for (size_t i = 0; i < asked->count; i++)
        if (matches(asked->items[i], "zvl*b") && strtol(asked->items[i] + 3, NULL, 10) > length)
            length = strtol(asked->items[i] + 3, NULL, 10);
    /* Without a version, QEMU warns that it has chosen one. */
    return text_of("%s,vlen=%ld%s", cpu, length,
                   has_property(properties, "vext_spec") ? ",vext_spec=v1.0" : "");
}

/* Unless it `is_exact`, the core keeps what it has by default, and gains what it can. */
static const char *riscv_cpu(const struct command *command, const struct image *image,
                             const char *march, bool is_exact) {
    static const char *const defaults[] = {"m",   "a",   "f",   "d",   "c",     "h",      "zba",
                                           "zbb", "zbc", "zbs", "zfa", "zawrs", "zicbom", "zicboz"};
    char *cpu = text_of("%s", emulated_cpu(image->core));
    struct answer properties = properties_of(cpu);
    if (!march)
        return cpu;
    struct words asked = list_extensions(march);
    bool has_no_float_registers = has_extension(&asked, "zfinx");
    for (size_t i = 0; i < COUNT(defaults); i++) {
        bool is_float = matches(defaults[i], "[fd]") || matches(defaults[i], "zfa");
        if ((is_exact || (is_float && has_no_float_registers)) &&
            !has_extension(&asked, defaults[i]))
            set_extension(&cpu, properties, defaults[i], false);
    }
    for (size_t i = 0; i < asked.count; i++) {
        const char *name = asked.items[i];
        /* QEMU's E would only change misa, and would not take the upper registers away. */
        if (is_implied(name, &asked) || matches(name, "e") ||
            set_extension(&cpu, properties, name, true) || !is_exact)
            continue;
        if (forget_answers())
            return riscv_cpu(command, image, march, is_exact);
        fail("%s lacks the extension '%s', which the program is linked for: use a later QEMU, or "
             "run without it by --board %s",
             command->words.items[0], name, command->board->name);
    }
    bool has_vectors = has_extension(&asked, "v") || has_extension(&asked, "zve*");
    return has_vectors && has_property(properties, "vlen")
               ? with_vector_length(cpu, properties, &asked)
               : cpu;
}

static bool names_own_cpu(const struct options *options) {
    for (size_t i = 0; i < options->emulator_options.count; i++)
        if (matches(options->emulator_options.items[i], "-cpu") ||
            matches(options->emulator_options.items[i], "--cpu"))
            return true;
    return options->board;
}

void refuse_misfit(const struct options *options, const struct image *image) {
    const char *misfit = names_own_cpu(options) ? NULL : find_misfit(image);
    if (misfit)
        fail("%s is linked for %s, but %s: give every object and library the same CPU, or name a "
             "board with --board",
             options->program[0], image->record.cpu ? image->record.cpu : image->record.arch,
             misfit);
}

void add_cpu(struct command *command, const struct options *options, const struct image *image) {
    const struct board *board = command->board;
    bool is_users = names_own_cpu(options), is_exact = !is_users && image->record.arch;
    const char *cpu = NULL;
    if (architecture_of(image->core)->machine == EM_RISCV) {
        if (is_exact || board->cpus != OWN_CPU)
            cpu = riscv_cpu(command, image, is_exact ? image->record.arch : image->extensions,
                            is_exact);
    } else if (board->cpus != OWN_CPU) {
        cpu = is_exact && board->cpus == ANY_CPU ? exact_arm_cpu(image) : emulated_cpu(image->core);
    }
    if (cpu)
        ADD_WORDS(&command->words, "-cpu", cpu);
    command->traps_unaligned = !is_users && is_for_baseline(image) && board->newest != CORTEX_M0;
}

void add_unaligned_trap(struct command *command) {
    if (command->traps_unaligned && !command->board->is_secure)
        ADD_WORDS(&command->words, "-device",
                  text_of("loader,addr=%#x,data=%#x,data-len=4", CCR, CCR_OF_BASELINE));
}

/* QEMU's loader reaches only the non-secure copy of the register, and its stub no register at all.
 * So on a secure core, the store is put in place of the first instruction, and stepped over. */
void prepare_core(const struct command *command, struct monitor *monitor) {
    enum { WORD = 4, PC = 15 };
    if (!command->traps_unaligned || !command->board->is_secure)
        return;
    uint8_t values[(PC + 1) * WORD] = {0};
    ask_for_bytes(monitor, "g", values, sizeof values);
    uint64_t pc = little_endian(values + PC * WORD, WORD);
    char *registers = ask_for_digits(monitor, "g");
    char *code = ask_for_digits(monitor, text_of("m%" PRIx64 ",2", pc));
    if (!registers || !code || strlen(registers) < 2 * sizeof values)
        fail("cannot make the core fault on an unaligned access: QEMU's stub does not answer");
    char *changed = text_of("%s", registers);
    put_word(changed, 0, WORD, CCR);
    put_word(changed, 1, WORD, CCR_OF_BASELINE);
    tell_and_free(monitor, text_of("M%" PRIx64 ",2:0160", pc)); /* str r1, [r0] */
    tell_and_free(monitor, text_of("G%s", changed));
    tell_and_wait(monitor, "s");
    tell_and_free(monitor, text_of("M%" PRIx64 ",2:%s", pc, code));
    tell_and_free(monitor, text_of("G%s", registers));
}
