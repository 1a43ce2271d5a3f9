/* Code that is compiled with -fPIC asks this function where a thread-local variable is. There is
 * only one module, the program, so the variable is at an offset in the thread's block. */
#include "syscalls/hooks.h"

struct place {
    size_t module, offset;
};

/* From the linker script: the first thread's block, and its thread pointer. */
extern char __semihost_tls[], __semihost_thread_pointer[];

void *__tls_get_addr(const struct place *place);

OVERRIDABLE void *__tls_get_addr(const struct place *place) {
#ifdef __riscv
    /* RISC-V's offsets are stored less this much, so that a signed one can reach further. */
    enum { BIAS = 0x800 };
    char *pointer;
    __asm__("mv %0, tp" : "=r"(pointer));
    return pointer + place->offset + BIAS;
#else
    char *block = (char *)__builtin_thread_pointer() + (__semihost_tls - __semihost_thread_pointer);
    return block + place->offset;
#endif
}
