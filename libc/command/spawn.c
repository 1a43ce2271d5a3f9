/* posix_spawn. The file actions are carried out here, on a copy of the table of descriptors. But
 * the child opens the files: for the parent to close one would end its fcntl locks on that file. */
#include "libc/command/spawn.h"
#include "libc/command/program.h"
#include "protocol/memory.h"
#include "syscalls/file/file.h"

typedef struct __posix_spawn_file_actions action;

struct slot {
    struct host_file *file;
    bool closes_on_exec;
};

struct child {
    struct slot *slots;
    int size;
};

static int copy_table(struct child *child, struct host_program *program, const action *actions) {
    int count = 0;
    child->size = __semihost_descriptors.size;
    for (const action *next = actions; next; next = next->next) {
        count += next->kind == SPAWN_OPEN;
        if (next->fd >= child->size)
            child->size = next->fd + 1;
    }
    child->slots =
        __semihost_allocate(child->size * sizeof *child->slots + count * sizeof *program->openings);
    if (!child->slots)
        return -ENOMEM;
    program->openings = (struct host_child_file *)(child->slots + child->size);
    for (int fd = 0; fd < __semihost_descriptors.size; fd++)
        if (file_of(fd))
            child->slots[fd] =
                (struct slot){host_file_of(file_of(fd)), __semihost_closes_on_exec[fd]};
    return 0;
}

static int act(struct child *child, struct host_program *program, const action *step) {
    struct slot slot = {0};
    if (step->kind == SPAWN_DUPLICATE) {
        slot.file = step->source < child->size ? child->slots[step->source].file : NULL;
        if (!slot.file)
            return -EBADF;
    } else if (step->kind == SPAWN_OPEN) {
        struct host_child_file *opening = &program->openings[program->opening_count++];
        *opening = (struct host_child_file){
            {.offset = HOST_KEEPS_OFFSET}, step->flags, step->mode, .name = step->name};
        slot = (struct slot){&opening->file, step->flags & O_CLOEXEC};
    }
    child->slots[step->fd] = slot;
    return 0;
}

static int start_with_table(struct host_command *command, const struct child *child) {
    __semihost_release(command->files);
    command->descriptors = child->size;
    command->files = __semihost_allocate(child->size * sizeof(struct host_file *));
    if (!command->files)
        return -ENOMEM;
    for (int fd = 0; fd < child->size; fd++)
        if (!child->slots[fd].closes_on_exec)
            command->files[fd] = child->slots[fd].file;
    return __semihost_start_command(command);
}

/* A runner of an earlier release cannot have the child open files. So the program does after all.
 */
static int start_on_old_runner(struct program_request *request, struct child *child) {
    struct host_child_file *openings = request->program.openings;
    int count = request->program.opening_count, opened = 0, result = 0;
    request->program.opening_count = 0;
    for (; opened < count; opened++) {
        struct host_child_file *each = &openings[opened];
        result = __semihost_open_name(&(struct host_name){NULL, each->name},
                                      &(struct host_opening){each->flags, each->mode, -1});
        if (result < 0)
            break;
        each->own_fd = result;
        for (int fd = 0; fd < child->size; fd++)
            if (child->slots[fd].file == &each->file)
                child->slots[fd].file = host_file_of(file_of(result));
    }
    if (result >= 0)
        result = start_with_table(&request->command, child);
    while (opened--)
        __semihost_close(openings[opened].own_fd);
    return result;
}

static int start(struct program_request *request, const action *actions) {
    struct child child = {0};
    int error = copy_table(&child, &request->program, actions);
    for (const action *next = actions; next && !error; next = next->next)
        error = act(&child, &request->program, next);
    int process = error ? error : start_with_table(&request->command, &child);
    /* An action may empty a file, so none is taken on a host that has no service at all. */
    if (process == -ENOSYS && request->program.opening_count && __semihost_id(HOST_PROCESS) >= 0)
        process = start_on_old_runner(request, &child);
    __semihost_release(child.slots);
    return process;
}

static void apply(struct host_program *program, const struct __posix_spawnattr *attributes) {
    program->resets_ids = attributes->flags & POSIX_SPAWN_RESETIDS;
    if (attributes->flags & POSIX_SPAWN_SETPGROUP)
        program->group = attributes->group;
    if (attributes->flags & POSIX_SPAWN_SETSIGDEF)
        program->default_signals = __semihost_signals_on_linux(&attributes->defaults);
    if (attributes->flags & POSIX_SPAWN_SETSIGMASK)
        program->blocked_signals = __semihost_signals_on_linux(&attributes->mask);
}

static int spawn(pid_t *result, const char *name, const posix_spawn_file_actions_t *actions,
                 const posix_spawnattr_t *attributes, struct program_request *request,
                 char *const environment[]) {
    __semihost_lock();
    int error = __semihost_prepare_program(request, name, environment);
    if (attributes)
        apply(&request->program, *attributes);
    int process = error ? error : start(request, actions ? *actions : NULL);
    __semihost_release(request->command.files);
    __semihost_unlock();
    if (process >= 0 && result)
        *result = process;
    return process < 0 ? -process : 0;
}

OVERRIDABLE int posix_spawn(pid_t *result, const char *name,
                            const posix_spawn_file_actions_t *actions,
                            const posix_spawnattr_t *attributes, char *const arguments[],
                            char *const environment[]) {
    struct program_request request = {.program = {.arguments = arguments}};
    return spawn(result, name, actions, attributes, &request, environment);
}

OVERRIDABLE int posix_spawnp(pid_t *result, const char *name,
                             const posix_spawn_file_actions_t *actions,
                             const posix_spawnattr_t *attributes, char *const arguments[],
                             char *const environment[]) {
    struct program_request request = {.program = {.arguments = arguments, .searches = true}};
    return spawn(result, name, actions, attributes, &request, environment);
}
