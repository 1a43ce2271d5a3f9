"""Each standard header compiles and each function in it links, or docs/absent.md says why not."""
import os
import re
from fnmatch import fnmatch
from pathlib import Path

import pytest

from support import BUILD, ROOT, check, execute

# Those of POSIX.1-2017 and C11.
HEADERS = [
    f"{name}.h"
    for name in """
    aio arpa/inet assert complex cpio ctype dirent dlfcn errno fcntl fenv float fmtmsg fnmatch ftw
    glob grp iconv inttypes iso646 langinfo libgen limits locale math monetary mqueue ndbm net/if
    netdb netinet/in netinet/tcp nl_types poll pthread pwd regex sched search semaphore setjmp
    signal spawn stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string
    strings sys/ipc sys/mman sys/msg sys/resource sys/select sys/sem sys/shm sys/socket sys/stat
    sys/statvfs sys/time sys/times sys/types sys/uio sys/un sys/utsname sys/wait syslog tar termios
    tgmath threads time uchar ulimit unistd utime utmpx wchar wctype wordexp
    """.split()
]
CPUS = ["cortex-m3", "rv32imac", "rv64imac"]


def listed(heading):
    section = (ROOT / "docs/absent.md").read_text().split(f"## {heading}")[1].split("\n## ")[0]
    first_cells = re.findall(r"^\| (`.*?) \|", section, re.M)
    return re.findall(r"`(.*?)`", " ".join(first_cells))


def compiler(cpu):
    return ["env", f"SEMIHOST_CPU={cpu}", BUILD / "bin/semihost-cc"]


def write_user_of(names):
    """As Autoconf's checks do, it has declarations of its own."""
    declarations = "".join(f"char {name}(void);\n" for name in names)
    body = "".join(f"{name}();\n" for name in names)
    Path("user.c").write_text(f"{declarations}int main(void) {{\n{body}}}\n")


def undefined_in(done):
    return set(re.findall(r"undefined reference to `(?:__wrap_)?(\w+)", done.stderr.decode()))


@pytest.mark.parametrize("cpu", CPUS)
def test_each_header_compiles_alone(cpu):
    present = [name for name in HEADERS if name not in listed("Headers")]
    sources = [Path(f"{name.replace(os.sep, '-')}.c") for name in present]
    for name, source in zip(present, sources):
        source.write_text(f"#include <{name}>\nint declared;\n")
    for flags in ["-D_GNU_SOURCE"], ["-std=c11", "-D_XOPEN_SOURCE=700"], []:
        check([*compiler(cpu), "-fsyntax-only", "-Werror", *flags, *sources])


@pytest.mark.parametrize("cpu", CPUS)
def test_each_function_links(cpu):
    present = [name for name in HEADERS if name not in listed("Headers")]
    Path("all.c").write_text("".join(f"#include <{name}>\n" for name in present))
    check([*compiler(cpu), "-D_GNU_SOURCE", "-fsyntax-only", "-aux-info", "declared", "all.c"])
    pattern = r"^/\* \S+C \*/ extern [^(]*?\b([a-zA-Z]\w*) \((?!\*)"
    names = set(re.findall(pattern, Path("declared").read_text(), re.M))
    assert len(names) > 900
    absent = listed("Functions")
    wanted = sorted(name for name in names if not any(fnmatch(name, each) for each in absent))
    # The program's own declarations would miss a header's other name for a function.
    Path("user.c").write_text(
        f'#include "all.c"\nvoid *const all[] = {{{", ".join(wanted)}}};\n'
        "int main(int argc, char **argv) { return !all[argc]; }\n"
    )
    done = execute([*compiler(cpu), "-D_GNU_SOURCE", "-w", "user.c", "-lm"])
    assert (undefined_in(done), done.returncode) == (set(), 0), done.stderr.decode()[-2000:]


def test_checks_do_not_find_the_calls_that_fail():
    names = listed("Calls")
    write_user_of(names)
    command = [*compiler("cortex-m3"), "-w", "-fno-builtin", "user.c", "-o"]
    check([*command, "program"])
    assert undefined_in(execute([*command, "conftest"])) == set(names)
