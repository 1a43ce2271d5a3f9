/* getopt and its long forms, as GNU's behave. newlib's differ from those in many small ways. */
#include <getopt.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "syscalls/hooks.h"

OVERRIDABLE char *optarg;
OVERRIDABLE int optind = 1, opterr = 1, optopt = '?';

UNLESS_LINKED bool __semihost_in_posix_getopt; /* See posix_getopt.c. */

enum { END = -1, OPERAND = 1, NOT_LONG = INT_MIN };
enum order { UNDECIDED, OPTIONS_ANYWHERE, OPTIONS_FIRST, AS_GIVEN };

static struct {
    enum order order;
    char *rest;                     /* Of a word of several letters. */
    int first_operand, end_operand; /* Those that have been passed over. */
} scan;

struct request {
    int argc;
    char **argv;
    const char *letters;
    const struct option *names;
    int *index;
    bool long_only;
};

static bool complains(const struct request *request) {
    return opterr && *request->letters != ':';
}

static int missing_argument(const struct request *request) {
    return *request->letters == ':' ? ':' : '?';
}

/* Each message has this form. Not by fprintf, which would bring all of its code into the link. */
static void complain(const struct request *request, const char *before, const char *dashes,
                     const char *name, const char *after) {
    const char *parts[] = {request->argv[0], ": ", before, " '", dashes, name, "'", after};
    for (size_t i = 0; complains(request) && i < sizeof parts / sizeof *parts; i++)
        fputs(parts[i], stderr);
}

static bool differ(const struct option *a, const struct option *b) {
    return a->has_arg != b->has_arg || a->flag != b->flag || a->val != b->val;
}

static void complain_of_ambiguity(const struct request *request, const char *dashes,
                                  const char *word, const struct option *first) {
    complain(request, "option", dashes, word, " is ambiguous; possibilities:");
    for (const struct option *next = first; complains(request) && next->name; next++) {
        if (strncmp(next->name, word, strcspn(word, "=")) != 0 ||
            (next != first && !request->long_only && !differ(first, next)))
            continue;
        const char *parts[] = {" '", dashes, next->name, "'"};
        for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
            fputs(parts[i], stderr);
    }
    if (complains(request))
        fputs("\n", stderr);
}

/* The option that `word` names, or else the first that it abbreviates. */
static const struct option *find_name(const struct request *request, const char *word,
                                      bool *is_ambiguous) {
    size_t length = strcspn(word, "=");
    const struct option *found = NULL;
    bool has_rival = false;
    for (const struct option *next = request->names; next->name; next++) {
        if (strncmp(next->name, word, length) != 0)
            continue;
        if (!next->name[length])
            return next;
        if (found)
            has_rival |= request->long_only || differ(found, next);
        else
            found = next;
    }
    *is_ambiguous = has_rival;
    return found;
}

static int take_long_argument(const struct request *request, const struct option *option,
                              const char *dashes, char *equals) {
    if (equals && option->has_arg == no_argument) {
        complain(request, "option", dashes, option->name, " doesn't allow an argument\n");
        optopt = option->val;
        return '?';
    }
    if (equals) {
        optarg = equals + 1;
    } else if (option->has_arg == required_argument) {
        if (optind == request->argc) {
            complain(request, "option", dashes, option->name, " requires an argument\n");
            optopt = option->val;
            return missing_argument(request);
        }
        optarg = request->argv[optind++];
    }
    if (request->index)
        *request->index = (int)(option - request->names);
    if (!option->flag)
        return option->val;
    *option->flag = option->val;
    return 0;
}

/* `word` is the end of argv[optind], after the `dashes`. */
static int take_long(const struct request *request, const char *dashes, char *word,
                     bool may_be_letters) {
    bool is_ambiguous = false;
    const struct option *option = find_name(request, word, &is_ambiguous);
    if (!option && may_be_letters)
        return NOT_LONG;
    scan.rest = NULL;
    optind++;
    if (option && !is_ambiguous)
        return take_long_argument(request, option, dashes, strchr(word, '='));
    if (option)
        complain_of_ambiguity(request, dashes, word, option);
    else
        complain(request, "unrecognized option", dashes, word, "\n");
    optopt = 0;
    return '?';
}

static int take_letter(const struct request *request) {
    char letter[] = {*scan.rest++, 0}, *rest = scan.rest;
    const char *rule = *letter == ':' || *letter == ';' ? NULL : strchr(request->letters, *letter);
    bool leads_to_long = rule && *letter == 'W' && rule[1] == ';' && request->names;
    optind += !*rest;
    if (!rule) {
        complain(request, "invalid option --", "", letter, "\n");
        optopt = (unsigned char)*letter;
        return '?';
    }
    if (rule[1] != ':' && !leads_to_long)
        return (unsigned char)*letter;
    scan.rest = NULL;
    if (!*rest && rule[1] == ':' && rule[2] == ':')
        return (unsigned char)*letter;
    if (optind == request->argc) {
        complain(request, "option requires an argument --", "", letter, "\n");
        optopt = (unsigned char)*letter;
        return missing_argument(request);
    }
    char *argument = *rest ? rest : request->argv[optind];
    if (leads_to_long) {
        struct request plain = *request;
        plain.long_only = false;
        return take_long(&plain, "-W ", argument, false);
    }
    optarg = argument;
    optind++;
    return (unsigned char)*letter;
}

static bool is_operand(const char *word) {
    return word[0] != '-' || !word[1];
}

/* Moves the words that have been taken since the operands in front of them. */
static void move_operands(char **argv) {
    for (; scan.end_operand < optind; scan.first_operand++, scan.end_operand++) {
        if (scan.first_operand == scan.end_operand) /* argv may be constant. */
            continue;
        char *word = argv[scan.end_operand], **first = &argv[scan.first_operand];
        memmove(first + 1, first, (scan.end_operand - scan.first_operand) * sizeof *first);
        *first = word;
    }
}

/* Brings optind to the next word that is to be taken. False if there is none. */
static bool find_word(int argc, char **argv) {
    /* The program may have moved optind back. */
    if (scan.end_operand > optind)
        scan.end_operand = optind;
    if (scan.first_operand > optind)
        scan.first_operand = optind;
    move_operands(argv);
    while (scan.order == OPTIONS_ANYWHERE && optind < argc && is_operand(argv[optind]))
        scan.end_operand = ++optind;
    if (optind < argc && strcmp(argv[optind], "--") != 0)
        return scan.order != OPTIONS_FIRST || !is_operand(argv[optind]);
    optind += optind < argc;
    move_operands(argv);
    scan.end_operand = argc;
    optind = scan.first_operand;
    return false;
}

static bool is_inside_word(void) {
    return scan.rest && *scan.rest;
}

static void start(const char *letters) {
    optind += !optind;
    scan.rest = NULL;
    scan.first_operand = scan.end_operand = optind;
    bool is_posix = __semihost_in_posix_getopt;
    scan.order = *letters == '-'                                            ? AS_GIVEN
                 : *letters == '+' || is_posix || getenv("POSIXLY_CORRECT") ? OPTIONS_FIRST
                                                                            : OPTIONS_ANYWHERE;
}

static int next_option(struct request *request) {
    optarg = NULL;
    if (request->argc < 1 || optind > request->argc)
        return END;
    if (!optind || scan.order == UNDECIDED || (optind == 1 && !is_inside_word()))
        start(request->letters);
    request->letters += *request->letters == '-' || *request->letters == '+';
    if (is_inside_word())
        return take_letter(request);
    if (!find_word(request->argc, request->argv))
        return END;
    char *word = request->argv[optind];
    if (is_operand(word)) {
        optarg = request->argv[optind++];
        return OPERAND;
    }
    if (request->names && word[1] == '-')
        return take_long(request, "--", word + 2, false);
    bool starts_with_letter = strchr(request->letters, word[1]);
    if (request->names && request->long_only && (word[2] || !starts_with_letter)) {
        int result = take_long(request, "-", word + 1, starts_with_letter);
        if (result != NOT_LONG)
            return result;
    }
    scan.rest = word + 1;
    return take_letter(request);
}

OVERRIDABLE int getopt(int argc, char *const argv[], const char *letters) {
    return next_option(&(struct request){argc, (char **)argv, .letters = letters});
}

OVERRIDABLE int getopt_long(int argc, char *const argv[], const char *letters,
                            const struct option *names, int *index) {
    return next_option(&(struct request){argc, (char **)argv, letters, names, index, false});
}

OVERRIDABLE int getopt_long_only(int argc, char *const argv[], const char *letters,
                                 const struct option *names, int *index) {
    return next_option(&(struct request){argc, (char **)argv, letters, names, index, true});
}
