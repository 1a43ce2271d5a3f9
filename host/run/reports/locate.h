/* From addresses to places in the source, by the toolchain's addr2line. */
#ifndef RUN_LOCATE_H
#define RUN_LOCATE_H

#include "host/run/image/image.h"
#include "host/run/qemu/monitor.h"

enum { MOST_ADDRESSES = 64 };

/* The PC, and then addresses that may be those of its callers. */
struct trace {
    uint64_t addresses[MOST_ADDRESSES];
    size_t count, from_registers; /* The rest were found on the stack. */
};

/* Null if there is none for that CPU. */
char *find_addr2line(enum core core);
/* False if the program could not be stopped. */
bool trace_stopped_program(struct trace *trace, struct monitor *monitor, const struct image *image);
/* False if the report has no PC. */
bool trace_crash_report(struct trace *trace, const char *report, const struct image *image);
/* Such as "in main at hello.c:7"; null if nothing is known. */
char *describe_trace(const struct trace *trace, const char *path, enum core core);
/* Whether the PC is in the function of that name. */
bool is_in_function(const struct trace *trace, const struct image *image, const char *name);
/* Takes a file's name and line from addr2line's output. Each line break in the name becomes `?`. */
char *take_source(char **rest);

#endif
