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
static struct host_variable *used_names;

static void fetch(const char *name) {
    for (struct host_variable *used = used_names; used; used = used->next)
        if (strcmp(used->name, name) == 0)
            return;
    size_t size = strlen(name) + 1;
    struct host_variable *used = __semihost_allocate(sizeof *used + size);
    if (!used)
        return;
    memcpy(used->name, name, size);
    used->next = used_names;
    used_names = used;
    if (inherited_all())
        return;

    char *value;
    int error = __semihost_variable(name, &value);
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

struct host_variable *__semihost_named_variables(void) {
    for (struct host_variable *used = used_names; used; used = used->next)
        used->value = getenv(used->name);
    return used_names;
}
