/* For a std::filesystem that has not been compiled again: see mk/filesystem.mk.
 *
 * In the toolchain's own, opening a directory always fails, and the iterators report whatever errno
 * happens to hold. If that is 0, the directory seems empty, and remove_all and copy seem to
 * succeed. So these wrappers of the iterators' constructors put the right error there first. */
#include <errno.h>
#include <sys/stat.h>

/* A std::filesystem::path starts with a pointer to its text. */
struct path {
    const char *text;
};

static void set_errno(const struct path *path) {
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

/* The build reads the names from these lines. */
/* clang-format off */
CONSTRUCTOR(_ZNSt10filesystem7__cxx1118directory_iteratorC1ERKNS0_4pathENS_17directory_optionsEPSt10error_code)
CONSTRUCTOR(_ZNSt10filesystem7__cxx1118directory_iteratorC2ERKNS0_4pathENS_17directory_optionsEPSt10error_code)
CONSTRUCTOR(_ZNSt10filesystem7__cxx1128recursive_directory_iteratorC1ERKNS0_4pathENS_17directory_optionsEPSt10error_code)
CONSTRUCTOR(_ZNSt10filesystem7__cxx1128recursive_directory_iteratorC2ERKNS0_4pathENS_17directory_optionsEPSt10error_code)
