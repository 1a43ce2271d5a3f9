/* The host's errno, in the C library's numbering. */
#include "protocol/standard/standard.h"

static const struct {
    uint8_t theirs, ours;
} errors[] = {
    {35, EDEADLK}, {36, ENAMETOOLONG}, {37, ENOLCK},       {38, ENOSYS},  {39, ENOTEMPTY},
    {40, ELOOP},   {75, EOVERFLOW},    {84, EILSEQ},       {95, ENOTSUP}, {110, ETIMEDOUT},
    {116, ESTALE}, {122, EDQUOT},      {91, ENAMETOOLONG}, /* The last is GDB's. */
};

int __semihost_translate_error(int number) {
    if (number > 0 && number <= LAST_COMMON_ERROR)
        return -number;
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (errors[i].theirs == number)
            return -errors[i].ours;
    return -EIO;
}

int __semihost_standard_error(void) {
    return host_is_absent() ? -ENODEV : __semihost_translate_error(semihost_sys_errno());
}
