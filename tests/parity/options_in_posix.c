// A program that asks for POSIX alone gets a getopt that stops at the first operand.
// No getopt writes to argv unless a word has to move.
// args: -v ls -l
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <unistd.h>

static void show(int argc, char *const *argv) {
    for (int letter; (letter = getopt(argc, argv, "vn:")) != -1;)
        printf("option %c\n", letter);
    while (optind < argc)
        printf("operand %s\n", argv[optind++]);
}

int main(int argc, char **argv) {
    static char *const words[] = {"tool", "-v", "-n", "3", "--", "last", NULL};
    show(argc, argv);
    optind = 1;
    show(6, words);
    return 0;
}
