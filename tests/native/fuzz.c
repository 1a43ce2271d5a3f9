/* usage: fuzz SEED ROUNDS [ELF...]
 * Fuzzes the ELF reader with damaged copies of the files, or with none the command-line splitter.
 * Each input is a heap block of its exact size, so that the sanitizer sees any overrun. */
#include "crt0/start.h"
#include "host/run/boards/boards.h"
#include "host/run/image/fit.h"
#include "host/run/qemu/quote.h"
#include "library.h"
#include "random.h"

static void fill(char *text, size_t length) {
    static const char alphabet[] = "  \"\"''ab\\,\t\xff";
    for (size_t i = 0; i < length; i++)
        text[i] = alphabet[random_below(sizeof alphabet - 1)];
    text[length] = 0;
}

static void split_noise(void) {
    size_t length = random_below(40), size = length + 1 + random_below(100);
    char *line = malloc(size), **argv;
    fill(line, length);
    int argc = __semihost_split(line, size, &argv);
    CHECK(argc == -1 || (argc >= 1 && !argv[argc]));
    for (int i = 0; i < argc; i++)
        CHECK(argv[i] >= line && argv[i] + strlen(argv[i]) <= line + length);
    free(line);
}

static void split_what_was_joined(void) {
    char texts[6][12], *arguments[7] = {0}, **argv;
    int count = 1 + (int)random_below(6);
    for (int i = 0; i < count; i++)
        fill(arguments[i] = texts[i], random_below(sizeof texts[i]));
    char *line = join_arguments(arguments);
    size_t size = strlen(line) + (count + 2) * sizeof(char *);
    line = resize(line, size);
    CHECK(__semihost_split(line, size, &argv) == count);
    for (int i = 0; i < count; i++)
        CHECK(strcmp(argv[i], arguments[i]) == 0);
    free(line);
}

static bool read_damaged(const uint8_t *original, size_t size) {
    size_t kept = random_below(8) ? size : random_below(random_below(2) ? size : 200);
    uint8_t *bytes = memcpy(resize(NULL, kept), original, kept);
    /* The headers are at the two ends. */
    for (unsigned changes = random_below(8); kept > 2048 && changes; changes--) {
        size_t at = random_below(2) ? random_below(300) : kept - 1 - random_below(1200);
        bytes[at] = random_below(2) ? random_below(256) : 0xff;
    }
    struct image image;
    bool accepted = !parse_image(&image, bytes, kept);
    if (accepted) {
        choose_board(&image);
        free(find_misfit(&image));
        address_of(&image, "main");
        const uint8_t *code = code_at(&image, image.segments[0].address + random_below(size), 4);
        CHECK(!code || (code >= bytes && code + 4 <= bytes + kept));
    }
    free(bytes);
    return accepted;
}

static void fuzz_file(const char *path, int rounds) {
    static uint8_t original[1 << 20];
    FILE *file = fopen(path, "rb");
    size_t size = fread(original, 1, sizeof original, file);
    fclose(file);
    int accepted = 0;
    for (int i = 0; i < rounds; i++)
        accepted += read_damaged(original, size);
    CHECK(accepted > 0 && accepted < rounds);
}

int main(int argc, char **argv) {
    CHECK(argc >= 3);
    random_state = atoi(argv[1]);
    int rounds = atoi(argv[2]);
    for (int i = 3; i < argc; i++)
        fuzz_file(argv[i], rounds);
    for (int i = 0; argc == 3 && i < rounds; i++) {
        split_noise();
        split_what_was_joined();
    }
    return 0;
}
