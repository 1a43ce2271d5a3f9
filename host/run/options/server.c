/* The options for a run through a GDB server. */
#include <stdlib.h>
#include <string.h>

#include "parts.h"

const char server_help[] =
    "On a board; each has a variable too, as SEMIHOST_NO_LOAD=1 for --no-load:\n"
    "  --reset COMMAND         a GDB command in place of the usual reset\n"
    "  --before-load COMMAND   a GDB command to run after the reset\n"
    "  --before-start COMMAND  a GDB command to run after the load\n"
    "  --no-load               run the program that is there already\n"
    "  --no-verify             do not check that the board holds the program\n"
    "  --unbuffered            halt the core for each line, as it is printed\n"
    "\n";

/* QEMU has no use for these, so one command line can serve both. */
static const struct {
    const char *option, *variable;
    bool takes_text;
} board_options[] = {{"--reset", "SEMIHOST_RESET", true},
                     {"--before-load", "SEMIHOST_BEFORE_LOAD", true},
                     {"--before-start", "SEMIHOST_BEFORE_START", true},
                     {"--no-load", "SEMIHOST_NO_LOAD", false},
                     {"--no-verify", "SEMIHOST_NO_VERIFY", false},
                     {"--unbuffered", "SEMIHOST_UNBUFFERED", false}};

bool parse_server_option(struct options *options, char ***next) {
    const char *value;
    if ((value = value_of("--gdb-server", next))) {
        options->gdb_server = value;
        return true;
    }
    if ((value = value_of("--renode", next))) {
        options->renode = value;
        return true;
    }
    for (size_t i = 0; i < COUNT(board_options); i++) {
        const char *option = board_options[i].option;
        const char *text = board_options[i].takes_text   ? value_of(option, next)
                           : strcmp(**next, option) == 0 ? ""
                                                         : NULL;
        if (text) {
            add_word(&options->board_settings, text_of("%s=%s", option + 2, text));
            return true;
        }
    }
    return false;
}

/* A variable counts only where its option has not been given. */
static void add_board_variables(struct words *settings) {
    for (size_t i = 0; i < COUNT(board_options); i++) {
        const char *variable = board_options[i].variable, *text = getenv(variable);
        char *name = text_of("%s=", board_options[i].option + 2);
        bool wanted = board_options[i].takes_text ? text && *text : is_switched_on(variable);
        for (size_t j = 0; j < settings->count; j++)
            wanted &= strncmp(settings->items[j], name, strlen(name)) != 0;
        if (wanted)
            add_word(settings, text_of("%s%s", name, text));
        free(name);
    }
}

/* A build system's options for QEMU are ignored when the environment moves its tests to a board. */
void choose_server(struct options *options) {
    const char *server = options->gdb_server, *renode = options->renode;
    if (((server && *server) || (renode && *renode)) &&
        (options->print_command || options->board || options->emulator ||
         options->emulator_options.count))
        fail("%s cannot be used with --board, --qemu, --qemu-option or --print-command",
             server && *server ? "--gdb-server" : "--renode");
    options->server_is_named = server || renode;
    if (!options->server_is_named && !options->print_command) {
        server = options->debug ? NULL : getenv("SEMIHOST_GDB_SERVER");
        renode = getenv("SEMIHOST_RENODE");
    }
    server = server ? server + strspn(server, " \t") : "";
    if (strpbrk(server, "\r\n")) /* GDB would take the rest for another command. */
        fail("the GDB server must be given on one line");
    options->gdb_server = *server ? server : NULL;
    options->renode = renode && *renode ? renode : NULL;
    if (options->gdb_server && options->renode)
        fail("%s cannot be used together", options->server_is_named
                                               ? "--gdb-server and --renode"
                                               : "SEMIHOST_GDB_SERVER and SEMIHOST_RENODE");
    add_board_variables(&options->board_settings);
}
