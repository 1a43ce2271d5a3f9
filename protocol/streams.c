/* Output to the standard streams. Under every host it goes by the host's own handles, so a run
 * whose writes all succeed never has to find out which way to the host there is. */
#include "protocol/host.h"

long __semihost_write_output(int stream, const char *data, size_t size) {
    const char *next = data, *end = data + size;
    while (next < end) {
        size_t rest = end - next, left = semihost_sys_write(__semihost_console(stream), next, rest);
        if (host_is_absent()) /* With no debugger, output is dropped and the program runs on. */
            left = 0;
        long count =
            left < rest ? (long)(rest - left) : host_retry_output(stream, next, rest, left);
        if (count <= 0)
            return next > data ? next - data : count;
        next += count;
    }
    return next - data;
}
