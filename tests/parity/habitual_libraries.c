// Libraries that link lines name out of habit.
// flags: -pthread -lpthread -lrt -ldl
#define _GNU_SOURCE
#include <stdio.h>
int main(void) {
    puts("linked");
}
