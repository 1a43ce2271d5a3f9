/* The descriptors that a command starts with. */
#include "protocol/memory.h"
#include "syscalls/file/file.h"

int __semihost_list_inherited(struct host_command *command) {
    const struct descriptor_table *table = &__semihost_descriptors;
    int error = __semihost_inherit();
    if (error)
        return error;
    command->descriptors = table->size;
    command->files = __semihost_allocate(table->size * sizeof(struct host_file *));
    if (!command->files)
        return -ENOMEM;
    for (int fd = 0; fd < table->size; fd++)
        if (table->files[fd] && !__semihost_closes_on_exec[fd])
            command->files[fd] = host_file_of(table->files[fd]);
    return 0;
}
