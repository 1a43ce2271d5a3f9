/* Every getenv, setenv, unsetenv and tzset in newlib passes through one of the two wrappers. */
#include <stdlib.h>
#include <string.h>

#include "libc/environment/environment.h"
#include "protocol/memory.h"

struct _reent;
char *__real__findenv_r(struct _reent *reent, const char *name, int *index);
char *__wrap__findenv_r(struct _reent *reent, const char *name, int *index);
char *__wrap__getenv_r(struct _reent *reent, const char *name);

/* Names that the program has used. None is fetched twice, or unsetenv would not hold. */
static struct used_name {
    struct used_name *next;
    char name[];
} * used_names;

static void fetch(const char *name) {
    for (struct used_name *used = used_names; used; used = used->next)
        if (strcmp(used->name, name) == 0)
            return;
    size_t size = strlen(name) + 1;
    struct used_name *used = __semihost_allocate(sizeof *used + size);
    if (!used)
        return;
    memcpy(used->name, name, size);
    used->next = used_names;
    used_names = used;
    if (__semihost_inherited_all)
        return;

    char *value;
    int error = __semihost_inherited_value(name, &value);
    if (!error && setenv(name, value, 0) != 0)
        error = -ENOMEM;
    __semihost_release(value);
    if (error && error != -ENOENT) { /* There may be room next time. */
        used_names = used->next;
        __semihost_release(used);
    }
}

char *__wrap__findenv_r(struct _reent *reent, const char *name, int *index) {
    semihost_lock();
    if (*name && !strchr(name, '='))
        fetch(name);
    semihost_unlock();
    return __real__findenv_r(reent, name, index);
}

char *__wrap__getenv_r(struct _reent *reent, const char *name) {
    int index;
    return __wrap__findenv_r(reent, name, &index);
}

static bool is_shell_name(const char *name) {
    static const char allowed[] = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    return *name > '9' && !name[strspn(name, allowed)];
}

/* The shell inherits the rest from the emulator, so only what differs goes into the command. */
void __semihost_add_environment(struct text *text) {
    for (struct used_name *used = used_names; used; used = used->next) {
        char *inherited, *value = getenv(used->name);
        int error = __semihost_inherited_value(used->name, &inherited);
        text->failed |= error && error != -ENOENT;
        bool changed = error ? value != NULL : !value || strcmp(value, inherited) != 0;
        __semihost_release(inherited);
        if (!changed || !is_shell_name(used->name))
            continue;
        __semihost_add(text, value ? "export " : "unset ");
        __semihost_add(text, used->name);
        if (value) {
            __semihost_add(text, "=");
            __semihost_add_quoted(text, value);
        }
        __semihost_add(text, "\n");
    }
}
