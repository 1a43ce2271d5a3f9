/* semihost-run: runs a semihosted program under QEMU or on a board, as if it were a native one. */
#include <stdio.h>
#include <string.h>

#include "host/common/prefix.h"
#include "host/run/boards/renode.h"
#include "host/run/image/load.h"
#include "host/run/os/descriptors.h"
#include "host/run/os/shell.h"
#include "host/run/qemu/uarts.h"
#include "run.h"

int main(int argc, char **argv) {
    static struct options options;
    static struct image image;
    static struct command command;
    if (argc == 2 && strcmp(argv[1], SHELL_CHANGES_OPTION) == 0)
        return print_shell_changes();
    own_name = argc ? argv[0] : "";
    if (argc == 5 && strcmp(argv[1], RENODE_SERVER_OPTION) == 0)
        serve_renode(argv[2], argv[3], argv[4]);
    take_descriptors();
    undo_shell_changes();
    parse_options(&options, argc, argv);
    load_image(&image, options.program[0]);
    if (image.record.is_check && !options.server_is_named) /* It is linked for QEMU's board. */
        options.gdb_server = options.renode = NULL;
    if (options.renode)
        options.gdb_server = renode_server(options.renode, &image);
    if (!image.record.is_check && !options.gdb_server)
        add_emulator_variables(&options);
    if (options.uart_count && options.gdb_server)
        fail("--uart needs QEMU, and cannot be used on a board");
    if (!options.print_command)
        empty_uart_files(&options);
    if (image.record.is_check) {
        options.stats_folder = NULL;
        options.limit_count = options.own_limit_count;
    }
    if (options.gdb_server && (options.profile || options.deterministic))
        fail("%s needs QEMU, and cannot be used on a board", options.profile ? "--profile"
                                                             : options.has_seed
                                                                 ? "--seed"
                                                                 : "--deterministic");
    if (options.print_command && image.copy)
        fail("QEMU cannot load %s by itself: name the .elf file beside it", options.program[0]);
    if (!options.print_command && !options.debug)
        return supervise(options.gdb_server ? &server_machine : &qemu_machine, &options, &image);
    build_command(&command, &options, &image);
    if (!options.print_command)
        return debug(&command, &options, &image);
    print_command(&command);
    return fflush(stdout) == 0 ? 0 : STATUS_FAILURE;
}
