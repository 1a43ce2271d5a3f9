/* strerror and perror both refer to this hook, which is for numbers that newlib does not know. */
#include "libc/streams/streams.h"

char *__real__user_strerror(int number, int internal, int *error);
char *__wrap__user_strerror(int number, int internal, int *error);

OVERRIDABLE char *__wrap__user_strerror(int number, int internal, int *error) {
    return __real__user_strerror(number, internal, error);
}
