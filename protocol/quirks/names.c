/* SYS_REMOVE and SYS_RENAME, which many hosts lack. */
#include "protocol/quirks/quirks.h"

/* With no `to`, it removes. */
static int attempt(const char *from, const char *to) {
    return to ? semihost_sys_rename(from, to) : semihost_sys_remove(from);
}

/* A host that lacks the operation may fail it and leave the errno of some earlier call. So errno is
 * set to a value that the operation never gives, by closing a handle that is not open, and then the
 * operation is tried once more. */
static bool gives_reasons(const char *from, const char *to) {
    semihost_sys_close(-1);
    int before = semihost_sys_errno();
    return attempt(from, to) != 0 && semihost_sys_errno() != before;
}

int __semihost_change_name(const char *from, const char *to) {
    static bool reasons_seen[2];
    bool *seen = &reasons_seen[to != NULL];
    if (has_quirk(QUIRK_ONLY_OPENS))
        return host_is_absent() ? -ENODEV : -ENOSYS;
    if (attempt(from, to) == 0)
        return 0;
    *seen = *seen || gives_reasons(from, to);
    int error = *seen ? __semihost_last_error() : __semihost_exists(from);
    return error == -ENOTSUP || !error ? -ENOSYS : error;
}
