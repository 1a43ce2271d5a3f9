/* Arm's C++ library stores the code of a regex_error in one byte. With -fno-short-enums a program
 * would read four. So the one enum of this header keeps the library's size. */
#pragma GCC system_header

#if defined(__arm__) && __ARM_SIZEOF_MINIMAL_ENUM == 4
#define enum enum __attribute__((__packed__))
#endif
#include_next <bits/regex_error.h>
#undef enum
