#include "questions.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "host/common/prefix.h"
#include "host/common/process.h"
#include "host/run/os/cache.h"

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

/* A record is these two words, and then a question and its answer in turn. An answer starts with
 * one of the marks. */
enum { STAMP, GREETING, FIRST_QUESTION };
enum { YES = '+', NO = '-' };
enum { LEAST_PATIENCE_MS = 5000 };

static const char *emulator;
static char *name, *stamp;
static struct words record, forgotten;
static const char *old_greeting; /* Null unless the command may rest on an old answer. */
static bool has_old_answers, has_new_answers, may_keep = true;
static int64_t patience_ms;

/* No write to a file, or rename over it, leaves all of these as they were. */
static char *stamp_of(const char *path) {
    struct stat status = {0};
    stat(path, &status);
    return text_of("%ju %jd %jd.%ld;", (uintmax_t)status.st_ino, (intmax_t)status.st_size,
                   (intmax_t)status.st_ctim.tv_sec, (long)status.st_ctim.tv_nsec);
}

static void start_record(void) {
    record = (struct words){0};
    ADD_WORDS(&record, stamp, "");
}

void open_questions(const char *path, const struct options *options) {
    if (emulator)
        return;
    emulator = path;
    if (options->timeout_ms)
        patience_ms =
            options->timeout_ms > LEAST_PATIENCE_MS ? options->timeout_ms : LEAST_PATIENCE_MS;
    char *runner = installed_path("bin/semihost-run"), *plugin = installed_path(PLUGIN_PATH);
    char *real = realpath(path, NULL);
    char *parts[] = {stamp_of(path), stamp_of(runner), stamp_of(plugin), real, runner, plugin};
    stamp = text_of("%s%s%s", parts[0], parts[1], parts[2]);
    /* One file may play several emulators, by the names of its links. */
    name = text_of("%s\n%s\n%s", path, real ? real : "", runner);
    for (size_t i = 0; i < COUNT(parts); i++)
        free(parts[i]);

    if (!options->print_command) /* That has no way to check old answers. */
        record = read_cache(name);
    has_old_answers = record.count >= FIRST_QUESTION && strcmp(record.items[STAMP], stamp) == 0;
    if (has_old_answers)
        old_greeting = record.items[GREETING];
    else
        start_record();
}

static const char *look_up(const struct words *answers, const char *question) {
    for (size_t i = FIRST_QUESTION; i + 1 < answers->count; i += 2)
        if (strcmp(answers->items[i], question) == 0)
            return answers->items[i + 1];
    return NULL;
}

/* A QEMU that is killed, or is silent, has not refused anything. That may be the moment's bad luck,
 * so nothing is kept from such a run. */
static char *put_to_qemu(const char *const *words, const char *input) {
    static bool is_silent;
    struct words command = {0};
    add_word(&command, emulator);
    add_words(&command, words);
    FILE *file = *input ? nameless_file() : NULL;
    bool is_ready = !*input || (file && write_whole(file, input, strlen(input)) &&
                                fseek(file, 0, SEEK_SET) == 0);
    struct ending ending = is_silent || !is_ready
                               ? (struct ending){.is_late = true}
                               : run_to_end(command.items, file ? fileno(file) : -1, patience_ms);
    if (file)
        fclose(file);
    is_silent = ending.is_late;
    bool has_exited = !ending.is_late && WIFEXITED(ending.status);
    may_keep &= has_exited && WEXITSTATUS(ending.status) <= 1;
    char *answer = has_exited && !ending.status ? text_of("%c%s", YES, ending.output)
                                                : text_of("%c%s", NO, reason_for(&ending));
    free_ending(&ending);
    free(command.items);
    return answer;
}

/* QEMU exits with 1 both for an option that it lacks and when memory or descriptors run short. Only
 * the first may be kept, so a no must be given twice. */
static char *settled_answer(const char *const *words, const char *input) {
    char *first = put_to_qemu(words, input);
    if (*first == YES || !may_keep)
        return first;
    char *second = put_to_qemu(words, input);
    may_keep &= *second == YES || strcmp(first, second) == 0;
    free(first);
    return second;
}

struct answer ask_qemu(const char *const *words, const char *input) {
    char *question = text_of("%s%s", input, *words);
    for (const char *const *word = words + 1; *word; word++) {
        char *start = question;
        question = text_of("%s %s", start, *word);
        free(start);
    }
    const char *answer = look_up(&record, question);
    if (answer) {
        free(question);
    } else {
        ADD_WORDS(&record, question, answer = settled_answer(words, input));
        has_new_answers = true;
    }
    return (struct answer){*answer == YES, answer + 1};
}

bool forget_answers(void) {
    if (!has_old_answers)
        return false;
    has_old_answers = false;
    forgotten = record;
    start_record();
    return true;
}

bool replace_answers(void) {
    old_greeting = NULL;
    for (size_t i = FIRST_QUESTION; i + 1 < record.count; i += 2) {
        const char *old = look_up(&forgotten, record.items[i]);
        if (old && strcmp(old, record.items[i + 1]) != 0)
            return true;
    }
    return false;
}

bool confirm_answers(const char *greeting) {
    if (old_greeting && strcmp(old_greeting, greeting) != 0)
        return false;
    record.items[GREETING] = (char *)greeting;
    if (has_new_answers && may_keep)
        write_cache(name, &record);
    return true;
}
