#include "command.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cpu.h"
#include "host/common/process.h"
#include "plugin.h"
#include "questions.h"
#include "quote.h"
#include "uarts.h"

/* The program's whole command line becomes one argument. This is Linux's limit on one, less room
 * for the option that tap.c adds. */
enum { LONGEST_WORD = 128 * 1024 - 64 };

static const char *find_emulator(const struct options *options, enum core core) {
    const struct emulator *usual = &architecture_of(core)->emulator;
    const char *name = options->emulator ? options->emulator : usual->name;
    const char *path = find_program((const char *[]){name, NULL});
    if (path || options->print_command)
        return path ? path : name;
    if (options->emulator)
        fail("cannot run %s: not found, or not executable", name);
    fail("%s not found: install the package %s", name, usual->package);
}

/* --version stops QEMU, once it has taken the options before it. */
static struct answer try_semihosting(const char *settings) {
    return ASK_QEMU("-semihosting-config", settings, "--version");
}

/* Only a run that has started keeps its answers, so a no is never an old one. */
static void require_semihosting(const char *emulator) {
    struct answer answer = try_semihosting("enable=on");
    if (!answer.is_yes && strstr(answer.text, "semihosting"))
        fail("%s has no semihosting, which needs QEMU 6.0 or later on RISC-V: %s", emulator,
             answer.text);
}

/* If QEMU gives no list, the run itself will show why. */
static bool has_machine(const char *name) {
    struct answer listing = ASK_QEMU("-M", "help");
    char *line = text_of("\n%.*s ", (int)strcspn(name, ","), name);
    bool has_it = !listing.is_yes || strstr(listing.text, line);
    free(line);
    return has_it;
}

/* A machine with a sound card needs a driver for it, and QEMU 8.2 changed how to give it none.
 * Before that, QEMU warns unless the card is told of it too. `card` is null if it is not known. */
static void add_silence(struct words *words, const char *card) {
    if (ASK_QEMU("-audio", "none", "--version").is_yes)
        ADD_WORDS(words, "-audio", "none");
    else
        ADD_WORDS(words, "-audiodev", "none,id=silence", card ? "-global" : NULL,
                  card ? text_of("%s.audiodev=silence", card) : NULL);
}

/* Every QEMU has sockets, so an answer without them is no list of networks. */
static bool has_user_network(void) {
    struct answer listing = ASK_QEMU("-M", "none", "-netdev", "help");
    return !strstr(listing.text, "\nsocket\n") || strstr(listing.text, "\nuser\n");
}

/* Without a network, QEMU warns of the board's network card. These reach nothing. A QEMU that was
 * built without slirp lacks the first, and gets a socket that nobody reads. */
static const char *network_for(const struct options *options) {
    /* With IPv6 it would complain of its own broadcasts, minutes later. */
    if (has_user_network())
        return "user,restrict=on,ipv6=off";
    if (options->print_command)
        return "none";
    int ends[2];
    make_socket_pair(ends);
    keep_on_exec(ends[1], true);
    return text_of("socket,fd=%d", ends[1]);
}

/* riscv-gnu-toolchain has a semihost.specs of its own, which GCC takes unless -B leads it to ours.
 */
static _Noreturn void fail_for_lack_of_board(const char *program, const struct image *image) {
    bool is_ours = image->board || image->record.hooks[HOOK_DIE] || image->record.hooks[HOOK_TRAP];
    fail("%s: no known board has this CPU, with memory where the program is linked%s: %s", program,
         is_m_profile(image->core) ? " and starts" : "",
         is_ours || architecture_of(image->core)->machine != EM_RISCV
             ? "name one with --board, or give --renode a platform for it"
             : "it is not linked with semihost, perhaps since the toolchain's own semihost.specs "
               "was used; link with semihost-cc or -B PREFIX/lib/semihost/TARGET/, or name a board "
               "with --board");
}

static void add_machine(struct command *command, const struct options *options,
                        const struct image *image) {
    struct words *words = &command->words;
    command->board = options->board ? find_board(options->board, image->core) : choose_board(image);
    if (!command->board && !options->board)
        fail_for_lack_of_board(options->program[0], image);
    if (!command->board) {
        if (!has_machine(options->board) && !(forget_answers() && has_machine(options->board)))
            fail("unknown board '%s': see --help, or %s -M help", options->board, words->items[0]);
        ADD_WORDS(words, "-M", options->board);
        add_silence(words, NULL);
        add_words(words, architecture_of(image->core)->emulator.no_firmware);
        return;
    }
    if (is_m_profile(command->board->oldest) != is_m_profile(image->core))
        fail("%s is not built for the kind of CPU that %s has", options->program[0],
             options->board);
    bool needs_timer = image->record.hooks[HOOK_TICK] && command->board->options_with_timer[0];
    add_words(words, needs_timer ? command->board->options_with_timer : command->board->options);
    if (needs_timer)
        add_silence(words, "pl041");
    if (command->board->has_network_card)
        ADD_WORDS(words, "-nic", network_for(options));
    add_cpu(command, options, image);
}

/* Whether the user has QEMU load something more, which may be the bootloader itself. */
static bool loads_more(const struct options *options) {
    for (size_t i = 0; i < options->emulator_options.count; i++)
        if (strstr(options->emulator_options.items[i], "file="))
            return true;
    return false;
}

/* With no bootloader to jump to the program, the core is told to boot from the program's vectors.
 * Where a machine that we do not know boots from is taken to be a round address. */
static void skip_bootloader(struct command *command, const struct options *options,
                            const struct image *image) {
    enum { ROUND = 1 << 20 };
    const struct board *board = command->board;
    if (!is_m_profile(image->core) || !image->vectors || loads_more(options) ||
        (board ? boots(board, image) : image->vectors % ROUND == 0))
        return;
    if (!board || !board->boot_register) {
        ADD_WORDS(&command->words, "-global",
                  text_of("armv7m.init-nsvtor=0x%" PRIx64, image->vectors));
        return;
    }
    /* The second of these resets the core again, now that the register has been written. */
    ADD_WORDS(&command->words, "-device",
              text_of("loader,addr=0x%" PRIx64 ",data=0x%" PRIx64 ",data-len=4",
                      board->boot_register, image->vectors),
              "-device", text_of("loader,addr=0x%" PRIx64 ",cpu-num=0", image->reset_handler));
}

void build_command(struct command *command, const struct options *options,
                   const struct image *image) {
    struct words *words = &command->words;
    *command = (struct command){0};
    add_word(words, find_emulator(options, image->core));
    open_questions(words->items[0], options);
    command->is_old = !try_semihosting("enable=on,userspace=on").is_yes;
    if (command->is_old && architecture_of(image->core)->machine == EM_RISCV)
        require_semihosting(words->items[0]);
    refuse_misfit(options, image);
    add_machine(command, options, image);

    char *line = command_line_for(options, image);
    /* Without userspace=on, an unprivileged program's traps are faults. */
    char *semihosting = option_with(command->is_old ? "enable=on,target=native,arg="
                                                    : "enable=on,target=native,userspace=on,arg=",
                                    line);
    free(line);
    if (strlen(semihosting) > LONGEST_WORD)
        fail("the command line is too long: %zu bytes once quoted for QEMU, and the limit is %d",
             strlen(semihosting), LONGEST_WORD);
    /* -nographic would take standard input for itself, and lose output to a slow pipe. */
    ADD_WORDS(words, "-nodefaults", "-display", "none", "-semihosting-config", semihosting);
    /* The runner makes each restart itself: see restart.h. */
    if (!options->allow_reset || !options->print_command)
        add_word(words, "-no-reboot");
    /* The empty machine lacks -kernel. */
    if (architecture_of(image->core)->emulator.kernel_goes_to_entry &&
        !(command->board && command->board->needs_loader))
        ADD_WORDS(words, "-kernel", image->path);
    else
        ADD_WORDS(words, "-device", option_with("loader,cpu-num=0,file=", image->path));
    skip_bootloader(command, options, image);
    add_unaligned_trap(command);
    add_uarts(words, options);
    add_words(words, (const char *const *)options->emulator_options.items);
}

void print_command(const struct command *command) {
    for (size_t i = 0; i < command->words.count; i++) {
        char *word = shell_word(command->words.items[i]);
        printf("%s%c", word, i + 1 < command->words.count ? ' ' : '\n');
        free(word);
    }
}
