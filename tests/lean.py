"""The parity cases that the lean link cannot pass, each with the reason. See docs/lean.md."""
import parity

# Besides those that need the service, commands or an environment.
DO_NOT_LINK = {
    "address_texts": "inet_pton",
    "advice": "mmap",
    "caught_faults": "sigaction",
    "descriptors": "pread",
    "linear_search": "lsearch",
    "mappings": "mmap",
    "ordinary_results": "secure_getenv",
    "pread_pwrite": "pread",
    "several_writers": "pwrite",
    "signal_actions": "sigaction",
    "small_helpers": "getpagesize",
    "syslog": "syslog",
    "vectors_at_offset": "preadv",
}
DIFFER = {
    "binary_stdout": "newlib's freopen fails if it is given no name",
    "clocks": "clock counts a sleep too",
    "host_devices": "getentropy gives ENOSYS",
    "lost_lines": "fclose reports them, but fflush does not",
    "many_files": "there are 20 descriptors",
    "nano_sizes": "newlib's printf has no %zu",
    "options": "getopt is newlib's",
    "options_in_posix": "getopt is newlib's",
    "size_formats": "newlib's printf has no %zu",
}
ON_OPENOCD = {"time_of_day": "the date has whole seconds"}
CASES = [
    case
    for case in parity.CASES
    if parity.setting(case, "needs") not in ("service", "commands")
    and not parity.setting(case, "env")
    and case not in {**DO_NOT_LINK, **DIFFER}
]
