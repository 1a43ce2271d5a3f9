/* The options for QEMU. */
#include <string.h>

#include "parts.h"

const char emulator_help[] =
    "For QEMU:\n"
    "  --board NAME         use this QEMU machine, not the one that suits the program\n"
    "  --qemu PROGRAM       use this emulator\n"
    "  --qemu-option WORD   add one word to QEMU's command line; may be repeated\n"
    "  --print-command      print the QEMU command and exit\n"
    "\n";

static const char *check_emulator_option(const char *word) {
    const char *name = word + strspn(word, "-");
    if (name != word &&
        (strcmp(name, "s") == 0 || strcmp(name, "S") == 0 || strcmp(name, "gdb") == 0))
        fail("QEMU's debug stub is in use, so %s cannot be given: use --debug or --print-command",
             word);
    return word;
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
    else
        return false;
    return true;
}
