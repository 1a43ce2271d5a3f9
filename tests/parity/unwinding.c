// The unwinder finds its tables in a program that has clean-ups.
// flags: -fexceptions -funwind-tables
#include <stdio.h>
#include <unwind.h>

static _Unwind_Reason_Code count(struct _Unwind_Context *context, void *frames) {
    (void)context;
    return ++*(int *)frames < 2 ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void show(const int *frames) {
    printf("%d frames\n", *frames);
}

static __attribute__((noinline)) void walk(int *frames) {
    _Unwind_Backtrace(count, frames);
    puts("walked");
}

int main(void) {
    int frames __attribute__((cleanup(show))) = 0;
    walk(&frames);
    return 0;
}
