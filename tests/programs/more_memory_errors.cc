// Each argument names an error that GCC's AddressSanitizer reports on Linux.
#include <dirent.h>
#include <inttypes.h>
#include <netdb.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

struct Base {
    int first;
};
struct Derived : Base {
    int more[20];
};
static void *volatile kept;
static volatile size_t nine = 9;

// NOLINTBEGIN: the errors are the point.
static __attribute__((noinline)) void misbehave(const char *way) {
    char *text = (char *)memset(malloc(8), '1', 8), row[40] = "abcdefghijklmno";
    char *volatile later = row + 1;
    addrinfo *list, hints = {};
    hints.ai_flags = AI_NUMERICHOST;
    auto is = [way](const char *name) { return strcmp(way, name) == 0; };
    if (is("memmem"))
        kept = memmem(text, nine + 3, "zz", 2);
    if (is("strtoll"))
        nine = strtoll(text, nullptr, 10);
    if (is("strtoumax"))
        nine = strtoumax(text, nullptr, 10);
    if (is("wcslen"))
        nine = wcslen((wchar_t *)text);
    if (is("strncpy"))
        strncpy(later, row, nine);
    if (is("strncat"))
        strncat(row, later, nine);
    if (is("base")) {
        kept = new Derived;
        delete (Base *)kept;
    }
    if (is("getaddrinfo"))
        getaddrinfo("127.0.0.1", "1", &hints, &list);
    if (is("opendir"))
        kept = opendir(".");
    if (is("none") && !getaddrinfo("127.0.0.1", "1", &hints, &list)) {
        freeaddrinfo(list);
        closedir(opendir("."));
        delete new Derived;
    }
    free(text);
    kept = nullptr;
}
// NOLINTEND

static __attribute__((noinline)) void scrub_stack() {
    volatile char stack[4096];
    for (auto &byte : stack)
        byte = 0;
}

int main(int, char **argv) {
    misbehave(argv[1]);
    scrub_stack();
}
