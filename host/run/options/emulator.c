/* The options for QEMU. */
#include <stdlib.h>
#include <string.h>

#include "parts.h"

const char emulator_help[] =
    "For QEMU:\n"
    "  --board NAME         use this machine, not the one that suits the program; the\n"
    "                       default is SEMIHOST_BOARD\n"
    "  --qemu PROGRAM       use this emulator\n"
    "  --qemu-option WORD   add one word to its command line; may be repeated; the\n"
    "                       default is the words of SEMIHOST_QEMU_OPTION\n"
    "  --uart N=FILE        write what serial port N sends to FILE, or with - to\n"
    "                       standard output; the first port is 0\n"
    "  --print-command      print the QEMU command and exit\n"
    "\n";

static const char *check_emulator_option(const char *word) {
    const char *name = word + strspn(word, "-");
    if (name != word &&
        (strcmp(name, "s") == 0 || strcmp(name, "S") == 0 || strcmp(name, "gdb") == 0))
        fail("QEMU's debug stub is in use, so %s cannot be given: use --debug, --debug-port or "
             "--print-command",
             word);
    return word;
}

static void set_uart(struct options *options, const char *text) {
    char *end;
    unsigned long number = strtoul(text, &end, 10);
    if (*text < '0' || *text > '9' || number >= MOST_UARTS || *end != '=' || !end[1])
        fail("--uart needs N=FILE, with N from 0 to %d, not '%s'", MOST_UARTS - 1, text);
    if (number < options->uart_count && options->uarts[number])
        fail("--uart is given twice for port %lu", number);
    options->uarts[number] = end + 1;
    if (number >= options->uart_count)
        options->uart_count = number + 1;
}

bool parse_emulator_option(struct options *options, char ***next) {
    const char *value;
    if (strcmp(**next, "--print-command") == 0)
        options->print_command = true;
    else if ((value = value_of("--board", next)))
        options->board = value;
    else if ((value = value_of("--qemu", next)))
        options->emulator = value;
    else if ((value = value_of("--qemu-option", next)))
        add_word(&options->emulator_options, check_emulator_option(value));
    else if ((value = value_of("--uart", next)))
        set_uart(options, value);
    else
        return false;
    return true;
}

void add_emulator_variables(struct options *options) {
    const char *board = getenv("SEMIHOST_BOARD"), *text = getenv("SEMIHOST_QEMU_OPTION");
    if (board && *board && !options->board)
        options->board = board;
    if (!text || options->emulator_options.count)
        return;
    static char *words; /* The options go on pointing into it. */
    char *rest = words = text_of("%s", text);
    for (char *word; (word = take_word(&rest));)
        add_word(&options->emulator_options, check_emulator_option(word));
}
