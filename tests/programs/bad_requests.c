/* Writes to the service's pipes what the library never would, and then goes on as usual. */
#include <errno.h>
#include <fcntl.h>
#include <semihost.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../protocol/service/wire.h"
#include "check.h"

static intptr_t requests, replies, payload;

static int64_t exchange(const void *bytes, size_t size) {
    struct service_reply reply;
    CHECK(semihost_sys_write(requests, bytes, size) == 0);
    CHECK(semihost_sys_read(replies, &reply, sizeof reply) == 0);
    return reply.result;
}

static int64_t request(int call, int handle, uint32_t size) {
    struct service_request header = {
        {1, 0, 0}, size, UINT32_MAX, (int16_t)handle, call, 4, (uint32_t)SERVICE_SIGNATURE << 16};
    return exchange(&header, sizeof header);
}

static void check_recovery(void) {
    struct stat status;
    stat(".", &status); /* This one may be taken as part of what went before. */
    CHECK(stat(".", &status) == 0 && S_ISDIR(status.st_mode));
    CHECK(stat("missing", &status) == -1 && errno == ENOENT);
}

int main(void) {
    static char junk[200000];
    requests = semihost_sys_open(SERVICE_PATH(SERVICE_REQUESTS), SEMIHOST_MODE_R_PLUS_B);
    replies = semihost_sys_open(SERVICE_PATH(SERVICE_REPLIES), SEMIHOST_MODE_RB);
    payload = semihost_sys_open(SERVICE_PATH(SERVICE_PAYLOAD), SEMIHOST_MODE_R_PLUS_B);
    CHECK(exchange("x", 1) == -EINVAL);
    CHECK(exchange(junk, 100) == -EINVAL);
    CHECK(request(SERVICE_CALLS, -1, 0) == -ENOSYS);
    CHECK(request(SERVICE_WRITE, 1, UINT32_MAX) == -EFAULT);
    CHECK(request(SERVICE_CLOSE, SERVICE_REQUESTS, 0) == -EBADF);
    CHECK(request(SERVICE_READ, -300, 0) == -EBADF);
    CHECK(request(SERVICE_UNLINK, -1, 0) == -EINVAL);
    check_recovery();

    for (size_t size = 1; size < sizeof junk; size *= 7) {
        semihost_sys_write(requests, junk, size);
        check_recovery();
        semihost_sys_write(payload, junk, size);
        check_recovery();
    }
    /* No memory is there. */
    int fd = open("f", O_WRONLY | O_CREAT, 0644);
    CHECK(write(fd, (void *)0xf0000000, 1000) == -1 && errno == EFAULT);
    check_recovery();
    return 0;
}
