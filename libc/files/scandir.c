/* scandir and alphasort. */
#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "syscalls/call.h"

static int append(struct dirent ***list, int count, const struct dirent *entry) {
    size_t size = offsetof(struct dirent, d_name) + strlen(entry->d_name) + 1;
    struct dirent **longer = realloc(*list, (count + 1) * sizeof(struct dirent *));
    if (!longer)
        return -ENOMEM;
    *list = longer;
    longer[count] = malloc(size);
    if (!longer[count])
        return -ENOMEM;
    memcpy(longer[count], entry, size);
    return 0;
}

OVERRIDABLE int scandir(const char *name, struct dirent ***result,
                        int (*wanted)(const struct dirent *),
                        int (*compare)(const struct dirent **, const struct dirent **)) {
    DIR *directory = opendir(name);
    if (!directory)
        return -1;
    struct dirent **list = NULL, *entry;
    int count = 0, error = 0, saved_errno = errno;
    while (!error && (errno = 0, entry = readdir(directory))) {
        if (wanted && !wanted(entry))
            continue;
        error = append(&list, count, entry);
        count += !error;
    }
    if (!error)
        error = -errno;
    closedir(directory);
    if (error) {
        while (count)
            free(list[--count]);
        free(list);
        return (int)__semihost_result(error);
    }
    if (compare && count)
        qsort(list, count, sizeof(struct dirent *), (int (*)(const void *, const void *))compare);
    *result = list;
    errno = saved_errno;
    return count;
}

OVERRIDABLE int alphasort(const struct dirent **a, const struct dirent **b) {
    return strcoll((*a)->d_name, (*b)->d_name);
}
