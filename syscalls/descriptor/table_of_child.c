/* An emulator never closes its standard streams, so the library has no need to say when the program
 * does. But a child of fork has them through the service alone. A daemon closes its own, and
 * whoever reads the other end is waiting for just that. */
#include "syscalls/file/file.h"

static bool is_of_child;

static bool is_in_use(const struct open_file *file) {
    for (int fd = 0; fd < __semihost_descriptors.size; fd++)
        if (file_of(fd) == file)
            return true;
    return false;
}

static void release_stream(struct open_file *file, int fd) {
    __semihost_service_close(host_file_for_hook(file), fd, !is_in_use(file));
}

/* In place of the weak one in table.c. */
int __semihost_close(int fd) {
    struct open_file *file = file_of(fd);
    __semihost_descriptors.files[fd] = NULL;
    if (!is_console(file))
        return file->operations->release(file, fd);
    if (is_of_child)
        release_stream(file, fd);
    return 0;
}

int __semihost_share_files(void) {
    for (int fd = 0; fd < __semihost_descriptors.size; fd++) {
        int error = file_of(fd) ? __semihost_hand_over(host_file_for_hook(file_of(fd))) : 0;
        if (error)
            return error;
    }
    return 0;
}

void __semihost_own_streams(void) {
    for (int stream = 0; stream < STANDARD_STREAMS && !is_of_child; stream++)
        if (!is_in_use(&__semihost_console_files[stream]))
            release_stream(&__semihost_console_files[stream], stream);
    is_of_child = true;
}
