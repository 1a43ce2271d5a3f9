#include "options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/run/boards/boards.h"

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
    "                       giving 124 or 125, so that a harness takes neither for a pass\n"
    "  --error-status N     give this status in place of 124 and 125\n"
    "  --gdb-server TARGET  run on a board: HOST:PORT, a serial device or '| COMMAND';\n"
    "                       the default is SEMIHOST_GDB_SERVER, or else QEMU\n"
    "  --allow-reset        let the program restart the core and go on\n"
    "  --board NAME         use this QEMU machine, not the one that suits the program\n"
    "  --qemu PROGRAM       use this emulator\n"
    "  --qemu-option WORD   add one word to QEMU's command line; may be repeated\n"
    "  --print-command      print the QEMU command and exit\n"
    "  --debug              start GDB, stopped at main; SEMIHOST_GDB names the GDB\n"
    "  --help, --version\n"
    "\n"
    "To measure a run:\n"
    "  --stats FILE         write its instructions, peak stack and peak heap as JSON, or\n"
    "                       with - as a table; SEMIHOST_STATS names a folder for them\n"
    "  --profile FILE       write the instructions (not cycles) of each function and line,\n"
    "                       for callgrind_annotate or KCachegrind\n"
    "  --deterministic      make each instruction take 1 ns by all clocks and timers, and\n"
    "                       a sleep no real time; so does SEMIHOST_DETERMINISTIC=1\n"
    "  --seed N             the same, and switch threads at places that N chooses, to find\n"
    "                       a race and replay it; the default is SEMIHOST_SEED\n"
    "\n"
    "On a board; each has a variable too, as SEMIHOST_NO_LOAD=1 for --no-load:\n"
    "  --reset COMMAND         a GDB command in place of the usual reset\n"
    "  --before-load COMMAND   a GDB command to run after the reset\n"
    "  --before-start COMMAND  a GDB command to run after the load\n"
    "  --no-load               run the program that is there already\n"
    "  --no-verify             do not check that the board holds the program\n"
    "  --unbuffered            halt the core for each line, as it is printed\n"
    "\n"
    "The exit status is the program's. It is 125 if the program could not be run, or\n"
    "ended without exiting. The program has all of your access to this computer.\n"
    "\n"
    "Boards that are chosen automatically:\n";

/* The value of `name`, given as one word or two; null if the next word is another option. */
static const char *value_of(const char *name, char ***next) {
    const char *word = **next;
    size_t length = strlen(name);
    if (strncmp(word, name, length) != 0 || (word[length] && word[length] != '='))
        return NULL;
    if (word[length])
        return word + length + 1;
    if (!*++*next)
        fail("%s needs a value", name);
    return **next;
}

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

static void set_seed(struct options *options, const char *text, const char *source) {
    char *end;
    unsigned long long seed = strtoull(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || seed > UINT32_MAX)
        fail("%s needs a number from 0 to 4294967295, not '%s'", source, text);
    options->seed = (uint32_t)seed;
    options->has_seed = options->deterministic = true;
}

static const char *check_variable(const char *text) {
    if (text[0] == '=' || !strchr(text, '='))
        fail("--env needs NAME=value, not '%s'", text);
    return text;
}

static const char *check_emulator_option(const char *word) {
    const char *name = word + strspn(word, "-");
    if (name != word &&
        (strcmp(name, "s") == 0 || strcmp(name, "S") == 0 || strcmp(name, "gdb") == 0))
        fail("QEMU's debug stub is in use, so %s cannot be given: use --debug or --print-command",
             word);
    return word;
}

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

static bool parse_board_option(struct options *options, char ***next) {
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

static bool is_switched_on(const char *variable) {
    const char *text = getenv(variable);
    if (text && *text && strcmp(text, "0") != 0 && strcmp(text, "1") != 0)
        fail("%s must be 0 or 1, not '%s'", variable, text);
    return text && *text == '1';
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

static _Noreturn void finish_printing(void) {
    exit(fflush(stdout) == 0 ? 0 : STATUS_FAILURE);
}

static void parse_one(struct options *options, char ***next) {
    const char *word = **next, *value;
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        fputs(help, stdout);
        print_boards();
        finish_printing();
    } else if (strcmp(word, "--version") == 0) {
        puts("semihost-run " VERSION);
        finish_printing();
    } else if (strcmp(word, "--clear-env") == 0) {
        options->clear_environment = true;
    } else if (strcmp(word, "--print-command") == 0) {
        options->print_command = true;
    } else if (strcmp(word, "--debug") == 0) {
        options->debug = true;
    } else if (strcmp(word, "--allow-reset") == 0) {
        options->allow_reset = true;
    } else if (strcmp(word, "--deterministic") == 0) {
        options->deterministic = true;
    } else if ((value = value_of("--seed", next))) {
        set_seed(options, value, "--seed");
    } else if ((value = value_of("--stats", next))) {
        options->stats = value;
    } else if ((value = value_of("--profile", next))) {
        options->profile = value;
    } else if (strcmp(word, "--as-native") == 0) {
        options->as_native = true;
        if (failure_ending == USUAL_STATUS)
            failure_ending = BY_SIGKILL;
    } else if ((value = value_of("--error-status", next))) {
        failure_ending = check_status(value);
    } else if ((value = value_of("--env", next))) {
        add_word(&options->variables, check_variable(value));
    } else if ((value = value_of("--timeout", next))) {
        set_timeout(options, value, "--timeout");
    } else if ((value = value_of("--gdb-server", next))) {
        options->gdb_server = value;
    } else if ((value = value_of("--board", next))) {
        options->board = value;
    } else if ((value = value_of("--qemu", next))) {
        options->emulator = value;
    } else if ((value = value_of("--qemu-option", next))) {
        add_word(&options->emulator_options, check_emulator_option(value));
    } else if (!parse_board_option(options, next)) {
        fail("unknown option %s: see --help", word);
    }
}

/* A build system's options for QEMU are ignored when the environment moves its tests to a board. */
static void choose_server(struct options *options) {
    bool needs_qemu = options->debug || options->print_command;
    const char *server = options->gdb_server;
    if (server && *server &&
        (needs_qemu || options->board || options->emulator || options->emulator_options.count))
        fail("--gdb-server cannot be used with --board, --qemu, --qemu-option, --debug or "
             "--print-command");
    options->server_is_named = server;
    if (!server && !needs_qemu)
        server = getenv("SEMIHOST_GDB_SERVER");
    server = server ? server + strspn(server, " \t") : "";
    if (strpbrk(server, "\r\n")) /* GDB would take the rest for another command. */
        fail("the GDB server must be given on one line");
    options->gdb_server = *server ? server : NULL;
}

/* As for a reproducible build. SYS_TIME has 32 bits. */
static int64_t first_date(void) {
    enum { START_OF_2020 = 1577836800, EARLIEST = 86400 };
    const char *text = getenv("SOURCE_DATE_EPOCH");
    if (!text || !*text)
        return START_OF_2020;
    char *end;
    long long seconds = strtoll(text, &end, 10);
    if (*end || seconds < 0 || seconds >= UINT32_MAX)
        fail("SOURCE_DATE_EPOCH must be a number of seconds from 1970 to 2106, not '%s'", text);
    return seconds < EARLIEST ? EARLIEST : seconds; /* A smaller one may be a host's refusal. */
}

static void choose_measures(struct options *options) {
    const char *folder = getenv("SEMIHOST_STATS"), *seed = getenv("SEMIHOST_SEED");
    if (options->debug || options->print_command) {
        if (options->has_seed)
            fail("--seed cannot be used with --debug or --print-command");
        if (options->stats || options->profile || options->deterministic)
            fail("--stats, --profile and --deterministic cannot be used with --debug or "
                 "--print-command");
        return;
    }
    if (options->profile && strcmp(options->profile, "-") == 0)
        fail("--profile needs the name of a file");
    if (folder && *folder && !options->stats)
        options->stats_folder = folder;
    options->deterministic |= is_switched_on("SEMIHOST_DETERMINISTIC");
    if (seed && *seed && !options->has_seed)
        set_seed(options, seed, "SEMIHOST_SEED");
    if (options->deterministic)
        options->first_date = first_date();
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
    choose_server(options);
    choose_measures(options);
    add_board_variables(&options->board_settings);
    options->allow_reset |= is_switched_on("SEMIHOST_ALLOW_RESET");
    options->program = next;
    add_word(&options->arguments,
             is_switched_on("SEMIHOST_BARE_NAME") ? bare_name_of(*next) : *next);
    add_words(&options->arguments, (const char *const *)next + 1);
}
