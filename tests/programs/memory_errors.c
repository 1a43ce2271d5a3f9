/* Makes the memory error that its argument names. Each is on the line that has that name. */
#define _GNU_SOURCE
#include <alloca.h>
#include <fcntl.h>
#include <sanitizer/asan_interface.h>
#include <sanitizer/lsan_interface.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

/* NOLINTBEGIN */
/* clang-format off */
#define APART __attribute__((noinline, noclone))
#define CASE(name, ...)                                                                            \
    if (strcmp(word, name) == 0) {                                                                 \
        __VA_ARGS__;                                                                               \
        asm volatile("" ::: "memory");                                                             \
    }

/* The compiler must not see the sizes. */
static volatile int ten = 10, sink;
static const char *volatile letters = "abcdefghijklmnopqrstuvwxyz";
static char *volatile kept;
char table[10] = {1}; /* global */
char zeros[10];
const char constant[10] = {1};

static APART void put(char *bytes, int index) {
    bytes[index] = 1; /* put */
}

static APART int get(const char *bytes, int index) {
    return ((const volatile char *)bytes)[index];
}

static APART void accesses(const char *word, char *block) {
    char local[10]; /* local */
    CASE("after", put(block, ten));
    CASE("before", put(block, -1));
    CASE("far-after", put(block, ten + 13));
    CASE("word", sink = ((volatile int *)block)[ten / 5]);
    CASE("wide", ((volatile long long *)block)[ten / 10] = 1);
    CASE("aligned", put(kept = aligned_alloc(64, 64), ten + 54));
    CASE("cleared", put(kept = calloc(2, 5), ten));
    CASE("local", put(local, ten));
    CASE("under-local", put(local, -1));
    CASE("variable", char array[ten]; put(array, ten));
    CASE("alloca", put(alloca(ten), ten));
    CASE("scope", { char inner[10]; put(kept = inner, 0); } put(kept, 0));
    CASE("data", put(table, ten));
    CASE("bss", put(zeros, ten));
    CASE("constant", sink = get(constant, ten));
    CASE("literal", sink = get("123456789", ten));
    CASE("poisoned", ASAN_POISON_MEMORY_REGION(block, 8); put(block, 7));
}

static APART void releases(const char *word, char *block) {
    CASE("freed", free(kept = block); put(kept, 3));
    CASE("moved", kept = realloc(block, 1000); put(block, 3));
    CASE("twice", free(kept = block); free(kept));
    CASE("resized", free(kept = block); kept = realloc(kept, 20));
    CASE("middle", free(block + ten - 2));
    CASE("static", free(kept = table));
}

/* `block` is full, and has no zero at its end. */
static APART void library(const char *word, char *block) {
    char room[64] = "";
    CASE("memcpy", memcpy(block, letters, ten + 1));
    CASE("memmove", memmove(room, block, ten + 1));
    CASE("memset", memset(block, 0, ten + 1));
    CASE("memcmp", sink = memcmp(block, letters, ten + 1));
    CASE("memchr", kept = memchr(block, 1, ten + 1));
    CASE("overlap", memcpy(block, block + 1, ten - 5));
    CASE("strlen", sink = strlen(block));
    CASE("strnlen", sink = strnlen(block, ten + 1));
    CASE("strcpy", strcpy(block, letters + 16));
    CASE("strncpy", strncpy(block, "a", ten + 1));
    CASE("strcat", block[5] = 0; strcat(block, letters + 21));
    CASE("strncat", block[5] = 0; strncat(block, letters, ten - 5));
    CASE("strcmp", sink = strcmp(block, letters));
    CASE("strncmp", sink = strncmp(block, letters, ten + 1));
    CASE("strcasecmp", sink = strcasecmp(block, "ABCDEFGHIJK"));
    CASE("strchr", kept = strchr(block, 1));
    CASE("strrchr", kept = strrchr(block, 'a'));
    CASE("strstr", kept = strstr(block, letters + 20));
    CASE("strspn", sink = strspn(block, letters));
    CASE("strlcpy", sink = strlcpy(block, letters, ten + 1));
    CASE("strlcat", block[5] = 0; sink = strlcat(block, letters, ten + 1));
    CASE("strtok", kept = strtok(block, "c"));
    CASE("memrchr", kept = memrchr(block, 'a', ten + 1));
    CASE("atoi", memset(block, '1', ten); sink = atoi(block));
    CASE("format", block[9] = 0; free(kept = block); printf(kept, 1));
    CASE("shifted", block[5] = 0; strcpy(block + ten / 5, block));
    CASE("strdup", kept = strdup(block));
    CASE("strndup", kept = strndup(block, ten + 1));
    CASE("sprintf", sprintf(block, "%d%s", ten, letters));
    CASE("sprintf-end", sprintf(block, "%d%s", ten, letters + 18));
    CASE("snprintf", snprintf(block, ten + 1, "%d%s", ten, letters));
    CASE("printf", printf("<%s>", block));
    CASE("puts", puts(block));
    CASE("fputs", fputs(block, stdout));
    CASE("fwrite", fwrite(block, 1, ten + 1, stdout));
    CASE("write", sink = write(1, block, ten + 1));
    CASE("read", sink = read(0, block, ten * 100));
    CASE("fread", sink = fread(block, 1, ten + 1, stdin));
    CASE("fgets", kept = fgets(block, ten + 1, stdin));
    sink = get(room, 0);
}

static APART void leaks(const char *word) {
    CASE("lost", kept = malloc(100));
    CASE("lost-text", kept = strdup(letters));
    CASE("lost-list", kept = calloc(1, 16); *(void *volatile *)kept = malloc(24));
    CASE("lost-ring", kept = calloc(1, 16); *(void *volatile *)kept = kept);
    CASE("ignored", __lsan_ignore_object(kept = malloc(100)));
    CASE("disabled", __lsan_disable(); kept = malloc(100); __lsan_enable());
    kept = NULL;
    CASE("inside", kept = (char *)malloc(100) + 50);
    CASE("empty", kept = malloc(0));
}

int main(int argc, char **argv) {
    const char *word = argv[argc - 1];
    char *block = memcpy(malloc(ten), letters, ten); /* allocated */
    printf("started");
    accesses(word, block);
    releases(word, block);
    library(word, block);
    leaks(word);
    free(block);
    return 0;
}
/* clang-format on */
/* NOLINTEND */
