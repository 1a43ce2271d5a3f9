/* What a QEMU can do. It is asked, by starting it with the option in question. That takes about as
 * long as a whole run, so the answers are kept for later runs.
 *
 * They are dropped when the emulator's file, the runner or the plugin changes. But the file may be
 * a script, and the QEMU behind it can change unseen. So each run checks them too, before it starts
 * the program: QEMU must start, and name the same version as it did when they were kept. */
#ifndef RUN_QUESTIONS_H
#define RUN_QUESTIONS_H

#include "host/run/options.h"

struct answer {
    bool is_yes;
    const char *text; /* What QEMU has printed; or for a no, its reason, on one line. */
};

/* Before the rest. A second call does nothing. */
void open_questions(const char *emulator, const struct options *options);
#define ASK_QEMU(...) ask_qemu((const char *[]){__VA_ARGS__, NULL}, "")
struct answer ask_qemu(const char *const *words, const char *input);
/* Has all asked again from here on. False if that is needless, since no answer is an old one. A run
 * must not be refused on an old one. */
bool forget_answers(void);
/* Once the command has been built again from new answers alone: whether any differs from the old.
 */
bool replace_answers(void);
/* Given the line with which the running QEMU names itself. False if it is not the QEMU that gave
 * the old answers; otherwise any new ones are kept. */
bool confirm_answers(const char *greeting);

#endif
