// A flush of all streams waits on a full pipe, while another thread writes to that stream or closes
// it.
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

static int ends[2];
static FILE *stream, *input;
static char filling[65536], got[70000];

static void *flush_all(void *unused) {
    fflush(NULL);
    return unused;
}

static void *read_unbuffered(void *unused) {
    fgetc(input);
    return unused;
}

static void *drain(void *unused) {
    size_t size = 0;
    usleep(100000);
    for (ssize_t count; (count = read(ends[0], got + size, sizeof got - size)) > 0;)
        size += count;
    printf("[%.*s]\n", (int)(size - sizeof filling), got + sizeof filling);
    return unused;
}

static void try(void *(*flush)(void *), int mode, const char *more) {
    pthread_t flusher, reader;
    pipe(ends);
    write(ends[1], filling, sizeof filling);
    stream = fdopen(ends[1], "w");
    setvbuf(stream, NULL, mode, 1024);
    fputs("first part ", stream);
    pthread_create(&flusher, NULL, flush, NULL);
    pthread_create(&reader, NULL, drain, NULL);
    usleep(50000);
    fputs(more, stream);
    fclose(stream);
    pthread_join(flusher, NULL);
    pthread_join(reader, NULL);
}

int main(void) {
    input = fopen("/dev/zero", "r");
    setbuf(input, NULL);
    try(flush_all, _IOFBF, "SECOND");
    try(flush_all, _IOFBF, "");
    try(read_unbuffered, _IOLBF, "SECOND");
    fclose(input);
}
