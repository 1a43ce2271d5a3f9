"""No macro of semihost-cc's headers tells a program for Linux something false."""
import re
from pathlib import Path

import pytest

from census import GLIBC, MUSL, matching, read_header, semihost_cc, shared
from support import ROOT, build_text, check, run

CPUS = ["cortex-m3", "rv32imac"]


def headers_of(compiler):
    """<elf.h> has only the constants of a file format."""
    return filter(None, (read_header(compiler, name) for name in shared() if name != "elf.h"))


@pytest.mark.parametrize("cpu", CPUS)
def test_extra_macros_have_been_reviewed(cpu):
    extra = set().union(*(header.macros for header in headers_of(semihost_cc(cpu))))
    for header in [*headers_of(MUSL), *headers_of(GLIBC)]:
        extra -= header.macros | header.functions
    known = re.sub("#.*", "", (ROOT / "tests/libc/extra-macros.txt").read_text()).split()
    assert len(extra) > 100
    assert extra - matching(extra, *known) == set(), "review these, in extra-macros.txt"
    assert {name for name in extra if re.search("BIG|PDP", name)} == set()


@pytest.mark.parametrize("cpu", CPUS)
@pytest.mark.parametrize(
    "headers",
    ["stdio", "stdlib", "stdio stdlib", "stdio sys/types", "sys/types stdio", "stdio netinet/in"],
)
def test_big_endian_is_where_glibc_has_it(cpu, headers):
    """Some code tests whether it is defined, and some compares BYTE_ORDER with it."""
    text = "".join(f"#include <{name}.h>\n" for name in headers.split()) + "BIG_ENDIAN"
    ours, native = (
        check([*compiler, "-E", "-P", "-xc", "-"], stdin=text.encode()).split()[-1]
        for compiler in (semihost_cc(cpu), GLIBC)
    )
    assert ours == native


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_comparison_of_bsd_still_holds(target):
    text = """
        #include <machine/endian.h>
        #if _BYTE_ORDER == _BIG_ENDIAN || _BYTE_ORDER != _LITTLE_ENDIAN
        #error
        #endif
        int main(void) { return _BYTE_ORDER == _BIG_ENDIAN; }
    """
    assert run(build_text(target, text)).returncode == 0


@pytest.mark.parametrize("cpu", CPUS)
def test_param_header_leaves_the_limits_alone(cpu):
    Path("user.c").write_text(
        "#include <limits.h>\n#include <sys/param.h>\n#include <unistd.h>\n"
        "int main(void) {\n"
        "    return PATH_MAX != 4096 || PIPE_BUF != 4096 || OPEN_MAX != sysconf(_SC_OPEN_MAX);\n}\n"
    )
    check([*semihost_cc(cpu), "user.c", "-o", "user"])
    check(["./user"])


@pytest.mark.parametrize(
    "header",
    "termios.h sys/socket.h netinet/in.h netinet/ip.h netinet/tcp.h netinet/udp.h netdb.h syslog.h"
    " poll.h sys/mman.h".split(),
)
def test_numbers_are_those_of_linux(header):
    """Most go to the host as they are."""
    text = check([*semihost_cc("rv32imac"), "-E", "-dM", "-include", header, "-xc", "/dev/null"])
    numbers = dict(re.findall(r"^#define (\w+) (\(?-?\d\w*\)?)$", text, re.M))
    names = read_header(GLIBC, header).macros & read_header(MUSL, header).own & numbers.keys()
    names -= {"SOCK_NONBLOCK", "SOCK_CLOEXEC"}  # These are newlib's O_NONBLOCK and O_CLOEXEC.
    assert names
    lines = [f'_Static_assert({name} == {numbers[name]}, "");\n' for name in names]
    Path("user.c").write_text(f"#include <{header}>\n{''.join(lines)}")
    check([*GLIBC, "-D_GNU_SOURCE", "-fsyntax-only", "user.c"])
