"""The headers, functions and macros that a compiler gives, and those that musl and glibc share."""
import re
import tempfile
from collections import namedtuple
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import Path

from support import BUILD, check, execute

MUSL, GLIBC = ("musl-gcc",), ("cc",)
# `own` has the names that the header gives itself, and not by way of another public one. `words`
# has the macros and every word of the declarations.
Header = namedtuple("Header", "functions macros own words")
Shared = namedtuple("Shared", "functions macros")

DECLARATION = re.compile(r"^/\* (\S+):\d+:\w+ \*/ [^(]*?(?:\(\*)?\b(\w+) \((?!\*)", re.M)
DIRECTIVE = re.compile(r'^# \d+ "(.*)"(?: ([12]))?|^#(define|undef) (\w+)', re.M)


def semihost_cc(cpu):
    return "env", f"SEMIHOST_CPU={cpu}", BUILD / "bin/semihost-cc"


def matching(names, *patterns):
    return {name for name in names if any(fnmatchcase(name, each) for each in patterns)}


def macros_in(preprocessed):
    """Gives the public header that defines each macro, and the one that each file is a part of."""
    macros, homes, stack = {}, {}, [None]
    for file, step, directive, name in DIRECTIVE.findall(preprocessed):
        if step == "1":
            stack.append(stack[-1] if "/bits/" in file else file)
            homes[file] = stack[-1]
        elif step == "2":
            stack.pop()
        elif directive == "define" and stack[-1]:
            macros[name] = stack[-1]
        elif directive == "undef":
            macros.pop(name, None)
    return macros, homes


@lru_cache(maxsize=None)
def read_header(compiler, name):
    """Gives None if it does not compile."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "user.c").write_text(f"#include <{name}>\n")
        command = [*compiler, "-D_GNU_SOURCE", "user.c"]
        if execute([*command, "-fsyntax-only", "-aux-info", "declared"], cwd=folder).returncode:
            return None
        text = check([*command, "-E", "-dD"], cwd=folder)
        declared = DECLARATION.findall(Path(folder, "declared").read_text())
    macros, homes = macros_in(text)
    functions = {function: homes.get(file) for file, function in declared}
    itself = next(file for file in homes if file.endswith(f"/{name}"))
    own = {each for each, home in [*functions.items(), *macros.items()] if home == itself}
    words = re.findall(r"\w+", re.sub(r"^#.*", "", text, flags=re.M))
    return Header(set(functions), set(macros), own, {*macros, *words})


@lru_cache(maxsize=None)
def musl_headers():
    rule = check([*MUSL, "-M", "-xc", "-"], stdin=b"#include <cpio.h>")
    folder = Path(rule.split()[-1]).parent
    names = [str(path.relative_to(folder)) for path in folder.rglob("*.h")]
    return sorted(name for name in names if not name.startswith("bits/"))


def is_public(name):
    """Guards are not, nor are names with two underscores, but for those of <stdio_ext.h>."""
    return not re.fullmatch(r"__(?!f(set|purge|pend|read|writ|lbf|buf))\w+|_\w+_H_?", name)


@lru_cache(maxsize=None)
def shared():
    """For each header that both have, the functions and the macros that both give there."""
    result = {}
    for name in musl_headers():
        musl, glibc = read_header(MUSL, name), read_header(GLIBC, name)
        if musl and glibc:
            own = set(filter(is_public, musl.own))
            functions = own & musl.functions & glibc.functions
            result[name] = Shared(functions, own & musl.macros & glibc.macros - functions)
    return result
