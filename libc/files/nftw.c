/* nftw and ftw. They keep one directory open for each level, whatever limit they are given. */
#include <dirent.h>
#include <ftw.h>
#include <string.h>
#include <unistd.h>

#include "libc/files/path_parts.h"
#include "protocol/memory.h"
#include "syscalls/call.h"

/* When links are followed, a directory may be reached twice, or lie inside itself. */
struct seen {
    struct seen *next;
    dev_t device;
    ino_t inode;
};

struct walk {
    int (*visit)(const char *, const struct stat *, int, struct FTW *);
    int (*visit_simply)(const char *, const struct stat *, int); /* In its place, for ftw. */
    int flags;
    int origin; /* With FTW_CHDIR, the directory that the paths start from. */
    dev_t device;
    struct seen *seen;
};

/* 1 if it has been, 0 if not, and -1 if there is no room to remember. */
static int has_been_seen(struct walk *walk, const struct stat *status) {
    for (const struct seen *seen = walk->seen; seen; seen = seen->next)
        if (seen->device == status->st_dev && seen->inode == status->st_ino)
            return 1;
    struct seen *seen = __semihost_allocate(sizeof *seen);
    if (!seen)
        return -1;
    *seen = (struct seen){walk->seen, status->st_dev, status->st_ino};
    walk->seen = seen;
    return 0;
}

static int enter_parent(char *path, int base) {
    char first = path[base];
    path[base] = 0;
    int result = base ? chdir(path) : 0;
    path[base] = first;
    return result;
}

static int report(struct walk *walk, char *path, const struct stat *status, int kind,
                  struct FTW place) {
    if (!walk->visit)
        return walk->visit_simply(path, status, kind == FTW_SLN ? FTW_NS : kind);
    if (!(walk->flags & FTW_CHDIR))
        return walk->visit(path, status, kind, &place);
    int result = enter_parent(path, place.base) ? -1 : walk->visit(path, status, kind, &place);
    return fchdir(walk->origin) ? -1 : result;
}

static int walk_from(struct walk *walk, char *path, struct FTW place);

static int walk_entry(struct walk *walk, const char *parent, const char *name, int level) {
    size_t length = strlen(parent), base = length + (parent[length - 1] != '/');
    char *path = __semihost_allocate(base + strlen(name) + 1);
    if (!path)
        return -1;
    strcpy(path, parent);
    path[base - 1] = '/';
    strcpy(path + base, name);
    int result = walk_from(walk, path, (struct FTW){(int)base, level});
    __semihost_release(path);
    return result;
}

static int walk_directory(struct walk *walk, char *path, const struct stat *status,
                          struct FTW place) {
    int seen = walk->flags & FTW_PHYS ? 0 : has_been_seen(walk, status);
    if (seen)
        return seen < 0 ? -1 : 0;
    DIR *directory = opendir(path);
    if (!directory)
        return errno == EACCES ? report(walk, path, status, FTW_DNR, place) : -1;
    int result = walk->flags & FTW_DEPTH ? 0 : report(walk, path, status, FTW_D, place);
    while (!result) {
        errno = 0;
        const struct dirent *entry = readdir(directory);
        if (!entry) {
            result = errno ? -1 : 0;
            break;
        }
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            result = walk_entry(walk, path, entry->d_name, place.level + 1);
    }
    closedir(directory);
    return !result && (walk->flags & FTW_DEPTH) ? report(walk, path, status, FTW_DP, place)
                                                : result;
}

static int walk_from(struct walk *walk, char *path, struct FTW place) {
    struct stat status = {0};
    if ((walk->flags & FTW_PHYS ? lstat : stat)(path, &status) != 0) {
        if (errno != ENOENT && errno != EACCES)
            return -1;
        if (errno == ENOENT && lstat(path, &status) == 0)
            return report(walk, path, &status, FTW_SLN, place);
        return place.level ? report(walk, path, &status, FTW_NS, place) : -1;
    }
    if (!place.level)
        walk->device = status.st_dev;
    if ((walk->flags & FTW_MOUNT) && status.st_dev != walk->device)
        return 0;
    if (S_ISDIR(status.st_mode))
        return walk_directory(walk, path, &status, place);
    return report(walk, path, &status, S_ISLNK(status.st_mode) ? FTW_SL : FTW_F, place);
}

static int walk_tree(struct walk *walk, const char *top) {
    size_t length = before_slashes(top, strlen(top)), base = before_last_part(top, length);
    char *path = __semihost_allocate(length + 1);
    int result =
        path ? walk_from(walk, strncpy(path, top, length), (struct FTW){(int)base, 0}) : -1;
    __semihost_release(path);
    for (struct seen *seen; (seen = walk->seen); __semihost_release(seen))
        walk->seen = seen->next;
    return result;
}

OVERRIDABLE int nftw(const char *top,
                     int (*visit)(const char *, const struct stat *, int, struct FTW *),
                     int descriptors, int flags) {
    (void)descriptors;
    struct walk walk = {.visit = visit, .flags = flags};
    if (!(flags & FTW_CHDIR))
        return walk_tree(&walk, top);
    walk.origin = _open(".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (walk.origin < 0)
        return -1;
    int result = fchdir(walk.origin) ? -1 : walk_tree(&walk, top); /* Not every host can return. */
    _close(walk.origin);
    return result;
}

OVERRIDABLE int ftw(const char *top, int (*visit)(const char *, const struct stat *, int),
                    int descriptors) {
    (void)descriptors;
    return walk_tree(&(struct walk){.visit_simply = visit}, top);
}
