#include "libc/threads/numbers.h"

const char __semihost_numbers_of_newlib = 1;
const struct number_fields __semihost_number_fields = NUMBER_FIELDS;
