/* A loop to set a conditional breakpoint in. */
#include <stdio.h>

static int sum;

static void tick(int i) {
    sum += i;
}

int main(void) {
    for (int i = 0; i < 5; i++) {
        tick(i);
        printf("tick %d\n", i);
    }
    return sum;
}
