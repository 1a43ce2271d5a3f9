/* The table as it is at start. It moves to the heap when it grows. */
#include "syscalls/descriptor/table.h"

struct open_file __semihost_console_files[STANDARD_STREAMS] = {
    {.flags = O_RDONLY}, {.flags = O_WRONLY}, {.flags = O_WRONLY}};

static struct open_file *first_files[FIRST_DESCRIPTORS] = {
    &__semihost_console_files[0], &__semihost_console_files[1], &__semihost_console_files[2]};

struct descriptor_table __semihost_descriptors = {first_files, FIRST_DESCRIPTORS};

/* Unless table_inherited.c is linked. */
__attribute__((weak)) struct open_file *__semihost_enter(int fd) {
    __semihost_lock();
    return file_of(fd);
}

/* Unless table_of_child.c is linked. */
__attribute__((weak)) int __semihost_close(int fd) {
    struct open_file *file = __semihost_descriptors.files[fd];
    __semihost_descriptors.files[fd] = NULL;
    return is_console(file) ? 0 : file->operations->release(file, fd);
}
