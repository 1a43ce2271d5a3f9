/* Has the host compute a SHA-256, by the operation that sha256.py adds. */
#include <semihost.h>
#include <stdio.h>

enum { SHA256_OPERATION = SEMIHOST_USER_FIRST };

int main(void) {
    static const char text[] = "abc";
    unsigned char digest[32] = {0};
    uintptr_t block[] = {(uintptr_t)text, sizeof text - 1, (uintptr_t)digest};
    if (semihost_call(SHA256_OPERATION, (uintptr_t)block) != 0)
        return 1;
    for (size_t i = 0; i < sizeof digest; i++)
        printf("%02x", digest[i]);
    putchar('\n');
    return 0;
}
