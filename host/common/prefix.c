#include "prefix.h"

#include <stdlib.h>
#include <string.h>

#include "process.h"

const char *own_name;

char *installed_path(const char *within_prefix) {
    char *self = realpath("/proc/self/exe", NULL);
    if (!self) {
        char *found = find_program((const char *[]){own_name, NULL});
        self = found ? realpath(found, NULL) : NULL;
        free(found);
    }
    int folder = self ? (int)(strrchr(self, '/') - self) : 0;
    char *path = text_of("%.*s/../%s", folder, self ? self : "", within_prefix);
    free(self);
    return path;
}
