/* The program's own commands. SYS_SYSTEM runs them in the host's directory and environment, so
 * shell code that applies the program's changes to those goes in front. */
#include <string.h>

#include "protocol/careful/path.h"
#include "protocol/careful/runner.h"
#include "protocol/careful/shell/text.h"
#include "protocol/memory.h"

static bool is_shell_name(const char *name) {
    static const char allowed[] = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    return *name > '9' && !name[strspn(name, allowed)];
}

/* The shell inherits the rest from the emulator, so only what differs goes into the command. */
static void add_variable(struct text *text, const char *name, const char *value) {
    char *inherited;
    int error = __semihost_inherited_entry(__semihost_careful_environment(), name, &inherited);
    text->failed |= error && error != -ENOENT;
    bool changed =
        error ? value != NULL : !value || strcmp(value, inherited + strlen(name) + 1) != 0;
    __semihost_release(inherited);
    if (!changed || !is_shell_name(name))
        return;
    __semihost_add(text, value ? "export " : "unset ");
    __semihost_add(text, name);
    if (value) {
        __semihost_add(text, "=");
        __semihost_add_quoted(text, value);
    }
    __semihost_add(text, "\n");
}

bool __semihost_careful_has_shell(void) {
    return __semihost_shell() != SHELL_NONE;
}

int __semihost_careful_run_command(const struct host_command *command) {
    if (__semihost_working_directory.state != DIRECTORY_PRESENT)
        return -ENOENT;
    struct text text = {0};
    if (__semihost_working_directory.path) {
        __semihost_add(&text, "cd ");
        __semihost_add_quoted(&text, __semihost_working_directory.path);
        __semihost_add(&text, " || exit 127\n");
    }
    if (__semihost_shell() == SHELL_POSIX)
        for (const struct host_variable *next = command->variables; next; next = next->next)
            add_variable(&text, next->name, next->value);
    __semihost_add(&text, command->text);
    int status = __semihost_run_text(&text);
    __semihost_check_working_directory(DIRECTORY_LOST);
    return status;
}
