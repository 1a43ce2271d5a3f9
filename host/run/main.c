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

/* The variables are meant for a build's tests, and not for the checks that configure it. Those are
 * linked for QEMU's board. */
static void ignore_variables(struct options *options) {
    if (!options->server_is_named)
        options->gdb_server = options->renode = NULL;
    options->stats_folder = NULL;
    options->limit_count = options->own_limit_count;
    if (!options->port_is_named)
        options->debug_port = NULL;
}

static const char *option_for_qemu(const struct options *options) {
    return options->profile         ? "--profile"
           : options->has_seed      ? "--seed"
           : options->deterministic ? "--deterministic"
           : options->uart_count    ? "--uart"
           : options->debug_port    ? "--debug-port"
                                    : NULL;
}

static void settle_options(struct options *options, const struct image *image) {
    if (image->record.is_check)
        ignore_variables(options);
    if (options->renode)
        options->gdb_server = renode_server(options->renode, image);
    if (!image->record.is_check && !options->gdb_server)
        add_emulator_variables(options);
    if (options->gdb_server && option_for_qemu(options))
        fail("%s needs QEMU, and cannot be used on a board", option_for_qemu(options));
    if (options->print_command && image->copy)
        fail("QEMU cannot load %s by itself: name the .elf file beside it", options->program[0]);
}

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
    settle_options(&options, &image);
    if (options.print_command) {
        build_command(&command, &options, &image);
        print_command(&command);
        return fflush(stdout) == 0 ? 0 : STATUS_FAILURE;
    }
    open_uart_files(&options);
    if (options.debug)
        return debug(&options, &image);
    return supervise(options.gdb_server ? &server_machine : &qemu_machine, &options, &image);
}
