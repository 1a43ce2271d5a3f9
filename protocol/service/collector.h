/* On a board, each trap halts the core until the probe has noticed, and that can take 100 ms. But
 * semihost-run can read the target's memory. So it finds some that is free, and output collects
 * there. At every halt the runner first passes on what has collected, which keeps the order.
 *
 * The runner sets all of this up, by the image's record: see host/gdb/semihost_gdb/collector.py.
 * Later runners must go on reading it, so the layout is fixed. */
#ifndef SEMIHOST_COLLECTOR_H
#define SEMIHOST_COLLECTOR_H

/* Each record begins with two bytes: its whole length in 14 bits, and the stream's number above
 * that. The runner gives less room than such a length could fill. */
struct collector {
    char *volatile next;
    char *end;
    char records[];
};

/* Null under every other host, and while a record is being added. */
extern struct collector *volatile __semihost_collector;

/* Takes all of the data or none, and gives the start of what must go by a trap. */
const char *__semihost_collect(const char *data, const char *end, int stream);

#endif
