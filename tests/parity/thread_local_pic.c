// Thread-local variables in position-independent code are the same ones as in any other.
// flags: -fPIC
// also: m0 arm926
#include <stdint.h>
#include <stdio.h>

_Thread_local int count = 41;
_Thread_local _Alignas(64) char zeros[3000];
static _Thread_local volatile int own = 7;
extern _Thread_local int same __attribute__((alias("count"), tls_model("local-exec")));

int main(void) {
    int *volatile by_call = &count, *volatile directly = &same;
    printf("%d %d %d\n", ++count, zeros[2999] + own++, (int)((uintptr_t)zeros % 64));
    return by_call != directly;
}
