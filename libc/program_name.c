#include "libc/program_name.h"

#include "syscalls/hooks.h"

OVERRIDABLE char *program_invocation_name = "", *program_invocation_short_name = "";

void __semihost_name_program(char *name) {
    program_invocation_name = program_invocation_short_name = name;
    while (*name)
        if (*name++ == '/')
            program_invocation_short_name = name;
}
