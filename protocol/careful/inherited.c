/* Reads the environment from semihost-run's file. */

#include "protocol/careful/parts.h"
#include "protocol/careful/runner.h"
#include "protocol/memory.h"

struct inherited {
    struct host_file file;
    long offset; /* Of the next byte. */
    uint8_t used, filled;
    char bytes[128];
};

/* False if the host is not semihost-run. */
static bool open_reader(struct inherited *reader, const char *source) {
    static bool no_runner;
    intptr_t handle = no_runner ? -1 : __semihost_open_runner_file(source);
    no_runner = handle == -1;
    *reader = (struct inherited){
        .file = {.handle = handle, .position = -1, .seekable = true, .found.is_short = true},
        .offset = RUNNER_ENVIRONMENT_OFFSET};
    return !no_runner;
}

/* -1 at the end. */
static int next_byte(struct inherited *reader) {
    if (reader->used == reader->filled) {
        long count = __semihost_careful_read(&reader->file, reader->bytes, sizeof reader->bytes,
                                             reader->offset);
        if (count <= 0)
            return -1;
        reader->used = 0;
        reader->filled = (uint8_t)count;
    }
    reader->offset++;
    return (uint8_t)reader->bytes[reader->used++];
}

static int find(struct inherited *reader, const char *name, char **entry) {
    for (;;) {
        const char *rest = name;
        long start = reader->offset;
        int byte;
        while ((byte = next_byte(reader)) > 0 && byte == (uint8_t)*rest)
            rest++;
        bool found = !*rest && byte == '=';
        while (byte > 0)
            byte = next_byte(reader);
        if (byte < 0)
            return -ENOENT;
        if (!found)
            continue;
        long size = reader->offset - start;
        *entry = __semihost_allocate(size);
        if (!*entry)
            return -ENOMEM;
        return __semihost_careful_read(&reader->file, *entry, size, start) == size ? 0 : -EIO;
    }
}

int __semihost_inherited_entry(const char *source, const char *name, char **entry) {
    struct inherited reader;
    *entry = NULL;
    if (!open_reader(&reader, source))
        return -ENOENT;
    int error = find(&reader, name, entry);
    semihost_sys_close(reader.file.handle);
    return error;
}

long __semihost_inherited_start(const char *source, size_t most, char **bytes, bool *whole) {
    struct inherited reader;
    *bytes = NULL;
    if (!open_reader(&reader, source))
        return 0;
    long size = __semihost_careful_length(&reader.file) - reader.offset;
    long taken = size < (long)most ? size : (long)most;
    *whole = taken == size;
    if (taken > 0)
        *bytes = __semihost_allocate(taken);
    if (!*bytes || __semihost_careful_read(&reader.file, *bytes, taken, reader.offset) != taken)
        taken = 0;
    semihost_sys_close(reader.file.handle);
    return taken;
}
