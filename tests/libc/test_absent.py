"""All that musl and glibc share works under semihost-cc, or docs/absent.md says why not."""
import re
from functools import lru_cache
from pathlib import Path

import pytest

from census import matching, read_header, semihost_cc, shared
from support import ROOT, check, execute

CPUS = ["cortex-m3", "rv32imac", "rv64imac"]
# POSIX and C11 have these too.
OTHER_HEADERS = ["ndbm.h", "stdatomic.h"]


def rows(heading):
    section = (ROOT / "docs/absent.md").read_text().split(f"## {heading}")[1].split("\n## ")[0]
    return re.findall(r"^\| (.*?`.*?) \|", section, re.M)


def listed(heading, until="$"):
    cells = [re.split(until, row)[0] for row in rows(heading)]
    return re.findall(r"`(.*?)`", " ".join(cells))


def assert_as_on_page(heading, missing, present):
    """After "other", a pattern stands for only those of its names that are missing. A row for
    "some systems" depends on the releases of newlib, musl and glibc, and so may not hold here."""
    here, wholly = listed(heading, "some systems"), listed(heading, "some systems|[Oo]ther")
    assert sorted(missing - matching(missing, *listed(heading))) == [], "add these to the page"
    assert [each for each in here if not matching(missing, each)] == [], "these match nothing"
    assert sorted(matching(present, *wholly)) == [], "these are no longer absent"


@lru_cache(maxsize=None)
def our_headers(cpu):
    headers = {name: read_header(semihost_cc(cpu), name) for name in [*shared(), *OTHER_HEADERS]}
    return {name: header for name, header in headers.items() if header}


def includes(names):
    return "".join(f"#include <{name}>\n" for name in names)


def undefined_in(done):
    return set(re.findall(r"undefined reference to `(?:__wrap_)?(\w+)", done.stderr.decode()))


def link_by_name(cpu, names, *flags):
    """As Autoconf's checks do, it has declarations of its own."""
    declarations = "".join(f"char {name}(void);\n" for name in names)
    body = "".join(f"{name}();\n" for name in names)
    Path("user.c").write_text(f"{declarations}int main(void) {{\n{body}}}\n")
    return execute([*semihost_cc(cpu), "-w", "-fno-builtin", "user.c", *flags])


@lru_cache(maxsize=None)
def functions(cpu):
    """Those that are missing, and those that work. Ours count too, if a header declares them."""
    ours = our_headers(cpu)
    declared = matching(set().union(*(each.functions for each in ours.values())), "[!_]*")
    undeclared = set()
    for name in ours.keys() & shared().keys():
        declared |= shared()[name].functions & ours[name].functions
        undeclared |= shared()[name].functions - ours[name].functions - ours[name].macros
    assert len(declared) > 1000
    # The program's own declarations would miss a header's other name for a function.
    Path("user.c").write_text(
        f'{includes(ours)}void *const all[] = {{{", ".join(sorted(declared))}}};\n'
        "int main(int argc, char **argv) { return !all[argc]; }\n"
    )
    done = execute([*semihost_cc(cpu), "-D_GNU_SOURCE", "-w", "user.c", "-lm"])
    assert done.returncode == 0 or undefined_in(done), done.stderr.decode()[-2000:]
    missing = undeclared | undefined_in(done)
    return missing, declared - missing


def macros(cpu):
    """Likewise. A constant or a member of a structure serves as well as a macro of that name."""
    missing, present = set(), set()
    for name in our_headers(cpu).keys() & shared().keys() - set(listed("Macros")):
        missing |= shared()[name].macros - our_headers(cpu)[name].words
        present |= shared()[name].macros
    return missing, present - missing


@pytest.mark.parametrize("cpu", CPUS)
def test_headers(cpu):
    present = set(our_headers(cpu))
    assert len(present) > 90
    assert_as_on_page("Headers", {*shared(), *OTHER_HEADERS} - present, present)


@pytest.mark.parametrize("cpu", CPUS)
def test_each_header_compiles_alone(cpu):
    sources = [Path(f"{name.replace('/', '-')}.c") for name in our_headers(cpu)]
    for name, source in zip(our_headers(cpu), sources):
        source.write_text(f"#include <{name}>\nint declared;\n")
    for flags in ["-D_GNU_SOURCE"], ["-std=c11", "-D_XOPEN_SOURCE=700"], []:
        check([*semihost_cc(cpu), "-fsyntax-only", "-Werror", *flags, *sources])


@pytest.mark.parametrize("cpu", CPUS)
def test_functions(cpu):
    missing, present = functions(cpu)
    maths = shared()["math.h"].functions | shared()["complex.h"].functions
    for_long_double = matching(maths, "*l", "*l_r", "nexttoward*") - {"ceil"}
    assert_as_on_page("Functions", missing - for_long_double, present)


@pytest.mark.parametrize("cpu", CPUS)
def test_macros(cpu):
    missing, present = macros(cpu)
    for name in matching(listed("Macros"), "*.h"):
        assert shared()[name].macros - our_headers(cpu)[name].words
        missing.add(name)
    assert_as_on_page("Macros", missing, present)


@pytest.mark.parametrize("cpu", CPUS)
def test_checks_find_no_header_without_its_functions(cpu):
    """A check for the header would take them to be there."""
    missing, _ = functions(cpu)
    wanted = {name: shared()[name].functions for name in our_headers(cpu) if name in shared()}
    for name in (name for name, its in wanted.items() if its and its <= missing):
        Path("conftest.c").write_text(f"#include <{name}>\n")
        assert execute([*semihost_cc(cpu), "-c", "conftest.c"]).returncode, name


def test_checks_do_not_find_the_calls_that_fail_on_a_board():
    names = listed("Calls")
    script = f"-T{ROOT}/tests/scripts/own_board.ld"
    assert link_by_name("cortex-m3", names, script, "-o", "program").returncode == 0
    assert undefined_in(link_by_name("cortex-m3", names, script, "-o", "conftest")) == set(names)
