/* For a std::filesystem that has not been compiled again: see mk/filesystem.mk.
 *
 * In the toolchain's own, opening a directory always fails, and the iterators report whatever errno
 * happens to hold. If that is 0, the directory seems empty, and remove_all and copy seem to
 * succeed. So these wrappers of the iterators' constructors put the right error there first. */
#ifndef SEMIHOST_NO_LISTING_H
#define SEMIHOST_NO_LISTING_H

#include <errno.h>
#include <sys/stat.h>

/* A std::filesystem::path starts with a pointer to its text. */
struct path {
    const char *text;
};

static inline void set_errno(const struct path *path) {
    struct stat status;
    if (stat(path->text, &status) == 0)
        errno = S_ISDIR(status.st_mode) ? ENOSYS : ENOTDIR;
}

/* On Arm, a constructor returns `this`. */
typedef void *constructor(void *iterator, const struct path *path, int options, void *error);

#define CONSTRUCTOR(name)                                                                          \
    constructor __real_##name, __wrap_##name;                                                      \
    void *__wrap_##name(void *iterator, const struct path *path, int options, void *error) {       \
        set_errno(path);                                                                           \
        return __real_##name(iterator, path, options, error);                                      \
    }

#endif
