#include "uarts.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/run/os/outputs.h"
#include "quote.h"

#define ID "semihost-uart%zu"

static int files[MOST_UARTS];

/* A file that the program's own output goes to is not opened again: each would overwrite the other.
 */
static int open_file(const char *name, int64_t patience_ms) {
    struct stat file, stream;
    bool is_output = strcmp(name, "-") == 0, exists = stat(name, &file) == 0;
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
        if (is_output || (exists && fstat(fd, &stream) == 0 && is_same_file(&stream, &file)))
            return fcntl(fd, F_DUPFD_CLOEXEC, 0);
    int fd = open_output(name, "--uart", patience_ms);
    fcntl(fd, F_SETFL, O_APPEND); /* The program may write there too. */
    return fd;
}

void open_uart_files(const struct options *options) {
    for (size_t i = 0; i < options->uart_count; i++)
        files[i] = options->uarts[i] ? open_file(options->uarts[i], options->timeout_ms) : -1;
}

int uart_file(const struct options *options, size_t number) {
    return number < options->uart_count ? files[number] : -1;
}

static const char *add_file(struct words *command, const struct options *options, size_t number) {
    int fd = files[number];
    if (options->print_command)
        return strcmp(options->uarts[number], "-") == 0 ? "/dev/stdout" : options->uarts[number];
    ADD_WORDS(command, "-add-fd", text_of("fd=%d,set=%d", fd, fd));
    return text_of("/dev/fdset/%d", fd);
}

/* QEMU numbers the ports by the order of the options. */
void add_uarts(struct words *command, const struct options *options) {
    for (size_t i = 0; i < options->uart_count; i++) {
        if (!options->uarts[i]) {
            ADD_WORDS(command, "-serial", "null");
            continue;
        }
        char *start = text_of("file,id=" ID ",append=on,path=", i);
        const char *path = add_file(command, options, i);
        ADD_WORDS(command, "-chardev", option_with(start, path), "-serial",
                  text_of("chardev:" ID, i));
        free(start);
    }
}

static bool is_unused(const char *devices, size_t number) {
    char *label = text_of("\"" ID "\"", number);
    const char *entry = strstr(devices, label);
    free(label);
    while (entry && entry > devices && *entry != '{')
        entry--;
    const char *mark = entry ? strstr(entry, "\"frontend-open\": false") : NULL;
    return mark && mark < strchr(entry, '}');
}

void check_uarts(struct monitor *monitor, const struct options *options) {
    const char *devices = options->uart_count ? list_devices(monitor) : NULL;
    for (size_t i = 0; devices && i < options->uart_count; i++)
        if (is_unused(devices, i))
            fail("--uart: this board has no serial port %zu; the first is 0", i);
}
