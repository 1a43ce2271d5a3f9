"""The parity cases that a host cannot pass, each with the reason. docs/hosts.md has them too."""
import parity

# Thousands of traps, or hundreds where each takes a tenth of a second.
LONG = {"descriptors", "options", "stream_mix"}
LONG_WHEN_SLOW = {"commands_inherit", "directory_stream", "groups", "odd_names", "open_flags"}
HOST_APPENDS = {"several_writers": "the host appends, so fcntl cannot clear O_APPEND"}
LIMITS = {
    "openocd": HOST_APPENDS,
    "openocd-file-io": {
        **HOST_APPENDS,
        "monotonic_sleep": "with no shell and no fine clock, a short sleep may take two seconds",
        "syslog": "GDB has one console for both streams, so their order is not the native one",
    },
    "pyocd": {
        **HOST_APPENDS,
        "argv_quoting": "it cuts a command line that is not ASCII short",
        "binary_stdout": "its console is text",
        "disk_full": "it keeps what it could not write, and logs an exception as it ends",
        "lost_lines": "it keeps what it could not write, and logs an exception as it ends",
        "stdin_binary": "its console is text",
        "redirected_is_no_tty": "it calls its console a terminal",
        "mappings": "it cannot open a directory",
        "remove_file": "it cannot remove",
        "rename_replaces": "it cannot rename",
        "temporary_names": "it cannot rename",
    },
}


def is_beyond(host, case):
    if case in LONG or (case in LONG_WHEN_SLOW and host != "openocd"):
        return True
    if host.endswith("runner"):
        return False
    needs = parity.setting(case, "needs")
    if needs == "service" or parity.setting(case, "env"):
        return True
    if needs == "devices" and host == "openocd-file-io":  # GDB opens only ordinary files.
        return True
    return (needs == "commands" and host != "openocd") or case in LIMITS.get(host, {})
