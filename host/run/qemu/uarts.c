#include "uarts.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/run/os/outputs.h"
#include "quote.h"

#define ID "semihost-uart%zu"

static const char *path_of(const char *file) {
    return strcmp(file, "-") == 0 ? "/dev/stdout" : file;
}

/* If the program's own output goes to the same file, that must append too, or it would overwrite
 * the port's. */
static void share_with_streams(const struct stat *file) {
    struct stat stream;
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
        if (fstat(fd, &stream) == 0 && is_same_file(&stream, file))
            fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) | O_APPEND);
}

static bool names_stream(const char *path) {
    return starts_with(path, "/dev/std") || starts_with(path, "/dev/fd/");
}

/* A stream may lead to a log that has been written to already. To open a named pipe here would show
 * its reader an end. */
static void prepare_file(const char *path) {
    struct stat status;
    bool exists = stat(path, &status) == 0;
    refuse_program(path, "a port's output");
    if (exists && S_ISREG(status.st_mode))
        share_with_streams(&status);
    if (exists && (S_ISFIFO(status.st_mode) || names_stream(path)))
        return;
    int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (fd < 0)
        fail("cannot write %s: %s", path, strerror(errno));
    close(fd);
}

void empty_uart_files(const struct options *options) {
    for (size_t i = 0; i < options->uart_count; i++)
        if (options->uarts[i])
            prepare_file(path_of(options->uarts[i]));
}

/* QEMU numbers the ports by the order of the options. */
void add_uarts(struct words *command, const struct options *options) {
    for (size_t i = 0; i < options->uart_count; i++) {
        if (!options->uarts[i]) {
            ADD_WORDS(command, "-serial", "null");
            continue;
        }
        char *start = text_of("file,id=" ID ",append=on,path=", i);
        ADD_WORDS(command, "-chardev", option_with(start, path_of(options->uarts[i])), "-serial",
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
