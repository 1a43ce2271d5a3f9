/* A file has the words, each ending in a zero, and then a hash of them. */
#include "cache.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_FILE = 1 << 20 };

/* Not another user's: they could plant a file in it, or find one there that sudo has left. */
static bool is_own_folder(const char *path, int (*look)(const char *, struct stat *)) {
    struct stat status;
    return look(path, &status) == 0 && S_ISDIR(status.st_mode) && status.st_uid == geteuid();
}

/* Makes each step of `rest` in turn, from a folder that is there. Null if that cannot be done. */
static char *make_within(const char *base, const char *rest) {
    if (!base || *base != '/')
        return NULL;
    char *path = text_of("%s/%s/", base, rest);
    mkdir(base, 0700);
    bool usable = is_own_folder(base, stat);
    for (char *slash = path + strlen(base); usable && (slash = strchr(slash + 1, '/'));) {
        *slash = 0;
        mkdir(path, 0777);
        *slash = '/';
    }
    if (usable && is_own_folder(path, stat) && access(path, W_OK) == 0)
        return path;
    free(path);
    return NULL;
}

/* A container's user often has no home to write in, and should not have slower runs for that. */
static char *find_folder(void) {
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    char *folder = cache && *cache                   ? make_within(cache, "semihost/qemu")
                   : home && access(home, F_OK) == 0 ? make_within(home, ".cache/semihost/qemu")
                                                     : NULL;
    if (folder)
        return folder;
    const char *temporary = getenv("TMPDIR");
    folder = text_of("%s/semihost-cache-%lu", temporary && *temporary == '/' ? temporary : "/tmp",
                     (unsigned long)geteuid());
    mkdir(folder, 0700);
    if (is_own_folder(folder, lstat))
        return folder;
    free(folder);
    return NULL;
}

static char *path_of(const char *name) {
    char *folder = find_folder();
    char *path = folder ? text_of("%s/%016" PRIx64, folder, hash_of(name, strlen(name))) : NULL;
    free(folder);
    return path;
}

struct words read_cache(const char *name) {
    struct words words = {0};
    char *path = path_of(name), *bytes = resize(NULL, LARGEST_FILE);
    int fd = path ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
    uint64_t hash;
    ssize_t size = (fd < 0 ? 0 : read(fd, bytes, LARGEST_FILE)) - (ssize_t)sizeof hash;
    if (size > 0 && !bytes[size - 1]) {
        hash = hash_of(bytes, size);
        if (memcmp(bytes + size, &hash, sizeof hash) == 0)
            for (const char *word = bytes; word < bytes + size; word += strlen(word) + 1)
                add_word(&words, text_of("%s", word));
    }
    if (fd >= 0)
        close(fd);
    free(bytes);
    free(path);
    return words;
}

static bool write_words(FILE *file, const struct words *words) {
    char *bytes = NULL;
    size_t size = 0;
    for (size_t i = 0; i < words->count; i++) {
        size_t length = strlen(words->items[i]) + 1;
        bytes = resize(bytes, size + length);
        memcpy(bytes + size, words->items[i], length);
        size += length;
    }
    uint64_t hash = hash_of(bytes, size);
    /* Or what a failed write leaves in the buffer would raise SIGXFSZ, once the file is closed. */
    setvbuf(file, NULL, _IONBF, 0);
    bool written = write_whole(file, bytes, size) && write_whole(file, &hash, sizeof hash);
    free(bytes);
    return written;
}

/* Other runs may be reading or writing it, so it is made under another name. */
void write_cache(const char *name, const struct words *words) {
    char *path = path_of(name), *draft = path ? text_of("%s.XXXXXX", path) : NULL;
    int fd = draft ? mkstemp(draft) : -1;
    FILE *file = fd < 0 ? NULL : fdopen(fd, "w");
    if (file) {
        bool written = write_words(file, words);
        if (fclose(file) != 0 || !written || rename(draft, path) != 0)
            unlink(draft);
    }
    free(draft);
    free(path);
}
