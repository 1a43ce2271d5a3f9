// getopt and its long forms, on command lines made from a seed.
#define _GNU_SOURCE
#include <getopt.h>
#include <stdio.h>

#include "seeded.h"

static int flag;

static int next(unsigned form, int argc, char **argv, const char *letters, int *index) {
    static const struct option names[] = {
        {"verbose", no_argument, NULL, 'v'},      {"version", no_argument, &flag, 7},
        {"verb", optional_argument, NULL, 'e'},   {"color", required_argument, NULL, 'c'},
        {"colour", required_argument, NULL, 'c'}, {0}};
    return form == 0   ? getopt(argc, argv, letters)
           : form == 1 ? getopt_long(argc, argv, letters, names, index)
                       : getopt_long_only(argc, argv, letters, names, index);
}

static void parse(void) {
    static const char *const rules[] = {"avb:c::", ":avb:c::", "+avb:", "-avb:", "-:ab:", "aW;"};
    static char *const words[] = {
        "-a",    "-av",      "-b",          "-bx",    "-avb",  "-c",       "-cx",     "-z",
        "-az",   "-:",       "-",           "--",     "one",   "two",      "",        "--verbose",
        "--ver", "--verb=1", "--verbose=1", "--vers", "--col", "--color=", "--never", "--no=1",
        "-verb", "-co",      "-v",          "-W",     "-Wvers"};
    char *argv[8] = {"name"};
    int argc = 1 + (int)below(7), option, index = -1;
    for (int i = 1; i < argc; i++)
        argv[i] = ONE_OF(words);
    const char *letters = ONE_OF(rules);
    unsigned form = below(3);
    optind = flag = 0;
    while ((option = next(form, argc, argv, letters, &index)) != -1)
        printf("%d %s %d %d %d %d; ", option, optarg ? optarg : "-", optind, index, flag,
               option == '?' || option == ':' ? optopt : 0);
    printf("%d", optind);
    for (int i = 1; i < argc; i++)
        printf(" %s", argv[i]);
    printf("\n");
}

int main(void) {
    static char buffers[2][2048];
    setvbuf(stdout, buffers[0], _IOFBF, sizeof buffers[0]);
    setvbuf(stderr, buffers[1], _IOFBF, sizeof buffers[1]);
    printf("at first %d %d\n", optind, opterr);
    printf("%d\n", getopt(2, (char *[]){"name", "-v", NULL}, "v"));
    for (int round = 0; round < 1500; round++)
        parse();
    return fclose(stdout) | fclose(stderr);
}
