/* Tests open the same few files again and again, and each question about a file takes a trap. So
 * what has been found out about the latest names is kept, until the program does something that may
 * change what a name means. */
#include "protocol/careful/parts.h"

enum { ENTRIES = 4 };

static struct {
    uint32_t hash; /* Never 0. */
    enum file_knowledge knowledge;
} entries[ENTRIES];

static size_t place_of(uint32_t hash) {
    return hash / 2 % ENTRIES;
}

enum file_knowledge __semihost_known(uint32_t hash) {
    size_t place = place_of(hash);
    return entries[place].hash == hash ? entries[place].knowledge : FILE_UNKNOWN;
}

void __semihost_remember(uint32_t hash, enum file_knowledge knowledge) {
    size_t place = place_of(hash);
    entries[place].hash = hash;
    entries[place].knowledge = knowledge;
}

void __semihost_forget_files(void) {
    for (size_t i = 0; i < ENTRIES; i++)
        entries[i].hash = 0;
}

/* FNV-1a. */
uint32_t __semihost_hash(const char *path) {
    uint32_t hash = 2166136261U;
    while (path[0] == '.' && path[1] == '/')
        path += 2;
    for (; *path; path++)
        hash = (hash ^ (uint8_t)*path) * 16777619U;
    return hash | 1;
}
