/* Every getenv and tzset in newlib passes through one of the two wrappers. */
#include <reent.h>
#include <stdlib.h>
#include <string.h>

#include "libc/environment/environment.h"
#include "protocol/memory.h"

char *__real__findenv_r(struct _reent *reent, const char *name, int *index);
char *__wrap__findenv_r(struct _reent *reent, const char *name, int *index);
char *__wrap__getenv_r(struct _reent *reent, const char *name);

/* Names that the program has used. None is fetched twice, or unsetenv would not hold. */
static struct host_variable *used_names;

static int count_entries(void) {
    int count = 0;
    while (environ && environ[count])
        count++;
    return count;
}

/* The list may be the program's own, or not on the heap at all, so it is copied and not resized. */
static int add_entry(char *entry) {
    static char **own_list;
    int count = count_entries();
    char **longer = __semihost_allocate((count + 2) * sizeof *longer);
    if (!longer)
        return -ENOMEM;
    for (int i = 0; i < count; i++)
        longer[i] = environ[i];
    longer[count] = entry;
    if (environ == own_list)
        __semihost_release(own_list);
    environ = own_list = longer;
    return 0;
}

int __semihost_index_of(const char *name) {
    int index;
    return __real__findenv_r(_REENT, name, &index) ? index : -1;
}

int __semihost_put_entry(const char *name, char *entry) {
    int index = __semihost_index_of(name);
    if (index < 0)
        return add_entry(entry);
    environ[index] = entry;
    return 0;
}

static int inherit(const char *name) {
    char *entry;
    if (inherited_all() || __semihost_index_of(name) >= 0)
        return 0;
    int error = host_variable(name, &entry);
    if (!error)
        error = add_entry(entry);
    if (error)
        __semihost_release(entry);
    return error == -ENOENT ? 0 : error;
}

int __semihost_use_name(const char *name, bool wants_value) {
    if (!name || !*name || strchr(name, '='))
        return -EINVAL;
    for (struct host_variable *used = used_names; used; used = used->next)
        if (strcmp(used->name, name) == 0)
            return 0;
    size_t size = strlen(name) + 1;
    struct host_variable *used = __semihost_allocate(sizeof *used + size);
    int error = !used ? -ENOMEM : wants_value ? inherit(name) : 0;
    if (error) { /* There may be room next time. */
        __semihost_release(used);
        return error;
    }
    memcpy(used->name, name, size);
    used->next = used_names;
    used_names = used;
    return 0;
}

char *__wrap__findenv_r(struct _reent *reent, const char *name, int *index) {
    __semihost_lock();
    __semihost_use_name(name, true);
    char *value = __real__findenv_r(reent, name, index);
    __semihost_unlock();
    return value;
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
