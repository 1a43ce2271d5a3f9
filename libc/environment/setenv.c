/* Changes to the environment, in place of newlib's. Its setenv loses the whole environment when the
 * heap is full, and writes over the old value; and its putenv copies the string. */
#include <reent.h>
#include <stdlib.h>
#include <string.h>

#include "libc/environment/environment.h"
#include "protocol/memory.h"

/* These two are wrapped, since a linker script that names libc.a may have that searched first. */
__typeof__(_setenv_r) __wrap__setenv_r;
__typeof__(_putenv_r) __wrap__putenv_r;

/* A program may still hold an old value from getenv, so none is ever freed. As on Linux, one that
 * is set again is found here, so that switching between a few values does not use up the heap. */
static struct made {
    struct made *next;
    char entry[];
} * all_made;

static char *entry_for(const char *name, const char *value) {
    size_t length = strlen(name), size = strlen(value) + 1;
    for (struct made *made = all_made; made; made = made->next)
        if (strncmp(made->entry, name, length) == 0 && made->entry[length] == '=' &&
            strcmp(made->entry + length + 1, value) == 0)
            return made->entry;
    struct made *made = __semihost_allocate(sizeof *made + length + 1 + size);
    if (!made)
        return NULL;
    memcpy(made->entry, name, length);
    made->entry[length] = '=';
    memcpy(made->entry + length + 1, value, size);
    made->next = all_made;
    all_made = made;
    return made->entry;
}

/* The old value is fetched too, so that it still stands if there is no room for the new one. If it
 * is too large for that, it may be replaced without. */
static int replace(const char *name, char *entry) {
    if (!entry)
        return -ENOMEM;
    int fetched = __semihost_use_name(name, true);
    int error = __semihost_put_entry(name, entry);
    return error || !fetched ? error : __semihost_use_name(name, false);
}

int __wrap__setenv_r(struct _reent *reent, const char *name, const char *value, int overwrite) {
    (void)reent;
    __semihost_lock();
    int error = __semihost_use_name(name, true);
    if (error != -EINVAL && (overwrite || (!error && __semihost_index_of(name) < 0)))
        error = replace(name, entry_for(name, value));
    return (int)__semihost_leave(error);
}

OVERRIDABLE int _unsetenv_r(struct _reent *reent, const char *name) {
    (void)reent;
    __semihost_lock();
    int error = __semihost_use_name(name, false);
    for (int index; !error && (index = __semihost_index_of(name)) >= 0;)
        for (char **entry = environ + index; *entry; entry++)
            entry[0] = entry[1];
    return (int)__semihost_leave(error);
}

/* The string itself becomes part of the environment. As on Linux, one with no value removes. */
int __wrap__putenv_r(struct _reent *reent, char *entry) {
    size_t length = strcspn(entry, "=");
    if (!entry[length] || !length)
        return _unsetenv_r(reent, entry);
    __semihost_lock();
    char *name = __semihost_allocate(length + 1);
    int error = name ? replace(memcpy(name, entry, length), entry) : -ENOMEM;
    __semihost_release(name);
    return (int)__semihost_leave(error);
}

/* newlib has these two in one object, which would bring in its own _unsetenv_r. */
OVERRIDABLE int setenv(const char *name, const char *value, int overwrite) {
    return __wrap__setenv_r(_REENT, name, value, overwrite);
}

OVERRIDABLE int unsetenv(const char *name) {
    return _unsetenv_r(_REENT, name);
}
