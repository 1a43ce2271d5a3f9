"""Calls go one way down the layers, and no two files use each other. Judged by the objects."""
import re
from collections import defaultdict

import pytest

from support import BUILD, ROOT, TARGETS, check, triple

# The files directly in protocol/ choose between its parts, except for the allocator that all use.
LAYERS = [
    "crt0",
    "libc|newlib",
    "syscalls",
    "protocol-stream",
    "protocol-service",
    "protocol-careful",
    "protocol-quirks",
    "protocol-standard",
    "protocol-(operations|memory|no_commands|lock)",
]
# These belong to the C library, and a lower layer may call them even though we supply them.
C_LIBRARY = {"raise"}


def uses(tools, files):
    """Pairs of a file and one whose symbol it refers to. Where a weak default can be replaced,
    it is the default that is meant."""
    strong, weak, pairs = defaultdict(set), defaultdict(set), set()
    for line in check([tools + "nm", "-A", "-g", "--defined-only", *files]).splitlines():
        place, kind, name = line.split()
        (weak if kind in "VW" else strong)[name].add(re.search(r"([^/:]+)\.o:\w+$", place)[1])
    owners = defaultdict(set, {**strong, **weak})
    for line in check([tools + "objdump", "-r", *files]).splitlines():
        if header := re.search(r"([^/]+)\.o: +file format", line):
            user = header[1]
        elif row := re.fullmatch(r"\w+ R_\w+ +(\w+)\S*", line):
            if user not in strong[row[1]] | weak[row[1]] and row[1] not in C_LIBRARY:
                pairs |= {(user, owner) for owner in owners[row[1]]}
    assert len(pairs) > 10
    return pairs


def library_uses(target):
    tools = TARGETS[target].tools
    multilib = check([*TARGETS[target].compiler(), "-print-multi-directory"]).strip()
    return uses(tools, [BUILD / "lib/semihost" / triple(tools) / multilib / "libsemihost-newlib.a"])


def mutual(pairs):
    return {(user, used) for user, used in pairs if (used, user) in pairs}


def layer_of(name):
    return next(index for index, layer in enumerate(LAYERS) if re.match(layer, name))


@pytest.mark.parametrize("target", ["m0", "m3", "arm926", "a9", "rv32"])
def test_library(target):
    # The anchor has no code, and only lists addresses.
    pairs = {pair for pair in library_uses(target) if pair[0] != "libc-anchor"}
    assert {pair for pair in pairs if layer_of(pair[0]) > layer_of(pair[1])} == set()
    assert mutual(pairs) == set()


@pytest.mark.parametrize("folder", ["run", "service"])
def test_runner(folder):
    sources = [path.relative_to(ROOT) for path in (ROOT / "host" / folder).rglob("*.c")]
    objects = [BUILD / "obj" / path.with_suffix(".o") for path in sources if path.stem != "absent"]
    assert mutual(uses("", objects)) == set()


def test_gdb_host():
    pairs = {
        (path.stem, used)
        for path in (ROOT / "host/gdb/semihost_gdb").glob("*.py")
        for used in re.findall(r"^\s*from \.(?: import )?(\w+)", path.read_text(), re.M)
    }
    assert pairs and mutual(pairs) == set()
