#include "protocol/careful/shell/script.h"
#include "protocol/careful/shell/text.h"

enum { STATUS_NO_OUTPUT = 3, STATUS_FIRST_ERROR = 64, NAME_ATTEMPTS = 16 };

/* The ends of strerror's texts, which the C locale fixes. */
static const struct {
    const char *ending;
    uint8_t error;
} messages[] = {
    {"File exists", EEXIST},      {"file or directory", ENOENT},
    {"Not a directory", ENOTDIR}, {"Is a directory", EISDIR},
    {"denied", EACCES},           {"not permitted", EPERM},
    {"not empty", ENOTEMPTY},     {"too long", ENAMETOOLONG},
    {"symbolic links", ELOOP},    {"only file system", EROFS},
    {"on device", ENOSPC},        {"quota exceeded", EDQUOT},
    {"too large", EFBIG},         {"busy", EBUSY},
    {"Invalid argument", EINVAL}, {"not implemented", ENOSYS},
};
enum { MESSAGES = sizeof messages / sizeof *messages };

static int run(const char *script, const char *path, unsigned long number, const char *output) {
    struct text text = {0};
    __semihost_add(&text, "exec </dev/null >/dev/null 2>&1; export LC_ALL=C;"
                          "PATH=/usr/bin:/bin${PATH:+:$PATH}; p=");
    __semihost_add_quoted(&text, path);
    __semihost_add(&text, " n=");
    __semihost_add_number(&text, number);
    __semihost_add(&text, "; r=$({ ");
    __semihost_add(&text, script);
    __semihost_add(&text, "; } 2>&1 && echo /) || case $r in ");
    for (int i = 0; i < MESSAGES; i++) {
        __semihost_add(&text, "*");
        __semihost_add_quoted(&text, messages[i].ending);
        __semihost_add(&text, ") exit ");
        __semihost_add_number(&text, STATUS_FIRST_ERROR + i);
        __semihost_add(&text, ";;");
    }
    __semihost_add(&text, "*) exit 1; esac");
    if (output) {
        /* The name is predictable, so it must not be one that somebody has put there. */
        __semihost_add(&text, "; o=");
        __semihost_add_quoted(&text, output);
        __semihost_add(&text, "; umask 77; set -C;"
                              "[ ! -e \"$o\" ] && printf %s \"$r\" >\"$o\" || exit 3");
    }
    return __semihost_run_text(&text);
}

static int error_of(int status) {
    if (status <= 0)
        return status;
    int index = (status >> 8) - STATUS_FIRST_ERROR;
    return index >= 0 && index < MESSAGES ? -messages[index].error : -EIO;
}

int __semihost_script(const char *script, const char *path, unsigned long number,
                      struct host_file *output) {
    if (__semihost_shell() != SHELL_POSIX)
        return -ENOSYS;
    if (!output)
        return error_of(run(script, path, number, NULL));

    char name[TEMPORARY_NAME_SIZE];
    int status = STATUS_NO_OUTPUT << 8;
    for (int i = 0; i < NAME_ATTEMPTS && status == STATUS_NO_OUTPUT << 8; i++) {
        __semihost_temporary_name(name, UINT8_MAX - i);
        status = run(script, path, number, name);
    }
    if (status)
        return error_of(status);
    int error = __semihost_open_mode(output, name, SEMIHOST_MODE_RB);
    change_name(name, NULL);
    return error;
}
