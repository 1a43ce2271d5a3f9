// A build with -pg among its flags links, and its functions keep their arguments.
// flags: -pg
// also: m0 arm926 arm926-thumb
#include <stdio.h>
#include <unistd.h>

__attribute__((noinline)) int digits(int a, int b, int c, int d, int e) {
    return (((a * 10 + b) * 10 + c) * 10 + d) * 10 + e;
}

int main(int argc, char **argv) {
    printf("%d\n", digits(argc, 2, 3, 4, !!argv));
    fflush(stdout);
    _exit(0); // So that the native run writes no gmon.out.
}
