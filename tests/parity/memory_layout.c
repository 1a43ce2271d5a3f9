// Sections of the program, aligned thread variables, and a deep stack.
#include <stdint.h>
#include <string.h>

#include "put.h"

__attribute__((section("odd_sized"), used)) static char odd[3] = "ab";
__attribute__((section("registry"), used, aligned(32))) static int first = 11;
__attribute__((section("registry"), used)) static int second = 11;
__attribute__((section("third"), used)) static volatile char odder[5] = "cdef";
extern int __start_registry[], __stop_registry[];

static _Thread_local volatile char small = 5;
static _Thread_local _Alignas(64) volatile char wide[3];
static volatile int after_tls;

int main(void) {
    int sum = 0;
    for (int *entry = __start_registry; entry != __stop_registry; entry++)
        sum += *entry;
    wide[0] = wide[1] = wide[2] = 9;
    volatile uintptr_t address = (uintptr_t)wide;
    printf("%d %c %d %d %d\n", sum, odder[3], small, (int)(address % 64), after_tls);
    volatile char deep[600 * 1024];
    deep[0] = deep[sizeof deep - 1] = 0;
    return deep[0];
}
