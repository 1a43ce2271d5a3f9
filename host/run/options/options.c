#include "host/run/options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/run/boards/boards.h"
#include "parts.h"

static const char help[] =
    "usage: semihost-run [OPTION...] PROGRAM.elf [ARG...]\n"
    "Run a semihosted Arm or RISC-V program under QEMU or on a board, as if it were\n"
    "a native one.\n"
    "\n"
    "  --env NAME=value     add to the environment, which is otherwise the caller's\n"
    "  --clear-env          leave the caller's environment out\n"
    "  --timeout SECONDS    stop after this long, say where, and exit with 124; it takes\n"
    "                       10s, 2m and 1h too; the default is SEMIHOST_TIMEOUT, or none\n"
    "  --as-native          die by the program's signal, and by SIGKILL in place of\n"
    "                       giving 123 to 125, so that a harness takes none for a pass\n"
    "  --error-status N     give this status in place of 123, 124 and 125\n"
    "  --gdb-server TARGET  run on a board: HOST:PORT, a serial device or '| COMMAND';\n"
    "                       the default is SEMIHOST_GDB_SERVER, or else QEMU\n"
    "  --renode FILE        run on Renode, with this .repl or .resc; or SEMIHOST_RENODE\n"
    "  --allow-reset        let the program restart the core and go on\n"
    "  --debug              start GDB, stopped at main; SEMIHOST_GDB names the GDB\n"
    "  --debug-port PORT    wait for an IDE's GDB on that port of 127.0.0.1; the\n"
    "                       default is SEMIHOST_DEBUG_PORT\n"
    "  --help, --version\n"
    "\n";
static const char end_of_help[] =
    "The exit status is the program's. It is 125 if the program could not be run, or\n"
    "ended without exiting. The program has all of your access to this computer.\n"
    "\n"
    "Boards that are chosen automatically:\n";

/* As timeout(1) reads it. `source` is where it came from, for the message. */
static void set_timeout(struct options *options, const char *text, const char *source) {
    static const char units[] = "smhd";
    static const int seconds_in[] = {1, 60, 60 * 60, 24 * 60 * 60};
    char *end;
    double seconds = strtod(text, &end);
    const char *unit = *end && !end[1] ? strchr(units, *end) : NULL;
    if (unit)
        seconds *= seconds_in[unit - units];
    if (end == text || (*end && !unit) || !(seconds >= 0 && seconds <= 1e9))
        fail("%s needs a number of seconds, or one such as 10s, 2m or 1h, not '%s'", source, text);
    options->timeout_text = unit ? text_of("%.10g", seconds) : text;
    options->timeout_ms = (int64_t)(seconds * 1000 + 0.999);
}

static int check_status(const char *text) {
    char *end;
    long status = strtol(text, &end, 10);
    if (*end || status < 1 || status > UINT8_MAX)
        fail("--error-status needs a number from 1 to 255, not '%s'", text);
    return (int)status;
}

static const char *check_port(const char *text, const char *source) {
    char *end;
    unsigned long port = strtoul(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || port > UINT16_MAX)
        fail("%s needs a number from 0 to 65535, not '%s'", source, text);
    return text;
}

/* A program that this one starts must not wait for a GDB too, so the variable is not passed on. */
static void choose_debug_port(struct options *options) {
    static const char variable[] = "SEMIHOST_DEBUG_PORT";
    const char *usual = getenv(variable);
    bool has_no_use = options->debug || options->print_command;
    options->port_is_named = options->debug_port;
    if (options->debug_port && has_no_use)
        fail("--debug-port cannot be used with --debug or --print-command");
    if (usual && *usual && !options->debug_port && !has_no_use)
        options->debug_port = check_port(text_of("%s", usual), variable);
    unsetenv(variable);
}

static const char *check_variable(const char *text) {
    if (text[0] == '=' || !strchr(text, '='))
        fail("--env needs NAME=value, not '%s'", text);
    return text;
}

static _Noreturn void finish_printing(void) {
    exit(fflush(stdout) == 0 ? 0 : STATUS_FAILURE);
}

static void parse_one(struct options *options, char ***next) {
    const char *word = **next, *value;
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        printf("%s%s%s%s%s", help, emulator_help, measuring_help, server_help, end_of_help);
        print_boards();
        finish_printing();
    } else if (strcmp(word, "--version") == 0) {
        puts("semihost-run " VERSION);
        finish_printing();
    } else if (strcmp(word, "--clear-env") == 0) {
        options->clear_environment = true;
    } else if (strcmp(word, "--debug") == 0) {
        options->debug = true;
    } else if (strcmp(word, "--allow-reset") == 0) {
        options->allow_reset = true;
    } else if (strcmp(word, "--as-native") == 0) {
        options->as_native = true;
        if (failure_ending == USUAL_STATUS)
            failure_ending = BY_SIGKILL;
    } else if ((value = value_of("--error-status", next))) {
        failure_ending = check_status(value);
    } else if ((value = value_of("--debug-port", next))) {
        options->debug_port = check_port(value, "--debug-port");
    } else if ((value = value_of("--env", next))) {
        add_word(&options->variables, check_variable(value));
    } else if ((value = value_of("--timeout", next))) {
        set_timeout(options, value, "--timeout");
    } else if (!parse_emulator_option(options, next) && !parse_measuring_option(options, next) &&
               !parse_server_option(options, next)) {
        fail("unknown option %s: see --help", word);
    }
}

/* Linux gives a script its whole path, and drops the name that it was called by. So a program of
 * semihost-cc cannot know whether it was found on the PATH, and this can only guess. */
static const char *bare_name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    for (const char *folder = getenv("PATH"); slash && folder && *folder;) {
        size_t length = strcspn(folder, ":");
        if (length == (size_t)(slash - path) && strncmp(folder, path, length) == 0)
            return slash + 1;
        folder += length + (folder[length] == ':');
    }
    return path;
}

void parse_options(struct options *options, int argc, char **argv) {
    char **next = argv + (argc > 0);
    for (; *next && **next == '-'; next++) {
        if (strcmp(*next, "--") == 0) {
            next++;
            break;
        }
        parse_one(options, &next);
    }
    if (!*next)
        fail("no program to run: see --help");
    if (options->debug && options->timeout_ms)
        fail("--timeout cannot be used with --debug");
    const char *usual = getenv("SEMIHOST_TIMEOUT");
    if (usual && *usual && !options->timeout_text && !options->debug)
        set_timeout(options, usual, "SEMIHOST_TIMEOUT");
    choose_debug_port(options);
    choose_server(options);
    choose_measures(options);
    options->allow_reset |= is_switched_on("SEMIHOST_ALLOW_RESET");
    options->program = next;
    add_word(&options->arguments,
             is_switched_on("SEMIHOST_BARE_NAME") ? bare_name_of(*next) : *next);
    add_words(&options->arguments, (const char *const *)next + 1);
}
