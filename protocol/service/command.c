/* Commands, which the service starts with the program's descriptors and environment. */
#include <string.h>

#include "protocol/memory.h"
#include "protocol/service/ask.h"

LINK_CHILDREN;

_Static_assert((int)HOST_REPLACES == (int)SERVICE_REPLACES, "the two lists are in one order");

/* It is written twice: first with no `bytes`, to find the size. */
struct payload {
    char *bytes;
    size_t size;
};

static void add(struct payload *payload, struct bytes part) {
    if (payload->bytes)
        memcpy(payload->bytes + payload->size, part.start, part.size);
    payload->size += part.size;
}

static void add_variable(struct payload *payload, const struct host_variable *variable) {
    add(payload, (struct bytes){variable->name, __semihost_strlen(variable->name)});
    if (variable->value)
        add(payload, (struct bytes){"=", 1});
    add(payload, bytes_of(variable->value ? variable->value : ""));
}

static void add_program(struct payload *payload, const char *name,
                        const struct host_program *program) {
    struct service_program head = {.group = program->group,
                                   .blocked = program->blocked_signals,
                                   .defaults = program->default_signals,
                                   .searches = program->searches,
                                   .takes_scripts = program->takes_scripts,
                                   .has_path = program->path != NULL,
                                   .resets_ids = program->resets_ids};
    while (program->arguments[head.arguments])
        head.arguments++;
    add(payload, (struct bytes){&head, sizeof head});
    if (program->path)
        add(payload, bytes_of(program->path));
    add(payload, bytes_of(name));
    for (char *const *argument = program->arguments; *argument; argument++)
        add(payload, bytes_of(*argument));
}

/* A runner of an earlier release lacks that call, so it is made only where it is needed. */
static bool needs_spawn(const struct host_program *program) {
    return program && (program->opening_count || program->manner != HOST_RUNS);
}

static void add_spawn(struct payload *payload, const struct host_program *program) {
    struct service_spawn head = {program->opening_count, program->manner};
    add(payload, (struct bytes){&head, sizeof head});
    for (int i = 0; i < program->opening_count; i++) {
        struct host_child_file *each = &program->openings[i];
        struct service_opening opening = {each->flags, (int32_t)each->mode};
        each->file.number = (int16_t)(SERVICE_FIRST_OPENING - i);
        add(payload, (struct bytes){&opening, sizeof opening});
        add(payload, bytes_of(each->name));
    }
}

static void describe(struct payload *payload, const struct host_command *command) {
    payload->size = 0;
    if (needs_spawn(command->program))
        add_spawn(payload, command->program);
    for (int fd = 0; fd < command->descriptors; fd++)
        add(payload, (struct bytes){&(int32_t){handle_of(command->files[fd])}, sizeof(int32_t)});
    if (command->program)
        add_program(payload, command->text, command->program);
    else
        add(payload, bytes_of(command->text));
    if (command->environment)
        for (char *const *entry = command->environment; *entry; entry++)
            add(payload, bytes_of(*entry));
    else
        for (const struct host_variable *next = command->variables; next; next = next->next)
            add_variable(payload, next);
}

int __semihost_start_command(const struct host_command *command) {
    /* The command will share these files' offsets with the program. */
    for (int fd = 0; fd < command->descriptors; fd++) {
        int error = command->files[fd] ? __semihost_hand_over(command->files[fd]) : 0;
        if (error)
            return error;
    }
    struct payload payload = {NULL, 0};
    describe(&payload, command);
    payload.bytes = __semihost_allocate(payload.size);
    if (!payload.bytes)
        return -ENOMEM;
    describe(&payload, command);
    int process = (int)ASK(
        needs_spawn(command->program) ? SERVICE_SPAWN
        : command->program            ? SERVICE_START_PROGRAM
                                      : SERVICE_START_COMMAND,
        .numbers = {command->descriptors, command->environment != NULL, command->ignored_signals},
        .last = {payload.bytes, payload.size});
    __semihost_release(payload.bytes);
    return process;
}

int __semihost_wait_command(int process) {
    return (int)ASK(SERVICE_WAIT_COMMAND, .numbers = {process});
}

bool __semihost_service_has_shell(void) {
    return true;
}

int __semihost_service_run_command(const struct host_command *command) {
    int process = __semihost_start_command(command);
    return process < 0 ? process : __semihost_wait_command(process);
}
