"""Servers that do not reset, do not answer, or do not speak UTF-8."""
import os
import shlex
import sys
from pathlib import Path

import pytest

from support import ROOT, build, build_text, outcome, run
from test_gdb_server import HELLO, empty_board, piped


def on_server(habit, program, *options):
    qemu = empty_board("m3", "-gdb", "stdio", "-kernel", str(program))
    command = [sys.executable, str(ROOT / "tests/host/gdb/odd_server.py"), habit, *qemu]
    return outcome(run("--gdb-server", "| " + shlex.join(command), *options, program))


@pytest.mark.parametrize(
    "habit, resets",
    [
        ("j-link", ["reset halt", "reset"]),
        ("refuses-fresh", ["reset halt"]),
    ],
)
def test_reset_is_found(built, habit, resets):
    assert on_server(habit, built("m3", "hello.c")) == HELLO
    assert Path("commands").read_text().splitlines() == ["version", *resets]


def test_no_run_on_a_renode_that_cannot_be_watched(built):
    """It would let a wild write pass."""
    status, output, errors = on_server("renode", built("m3", "hello.c"))
    assert (status, output) == (125, "") and "Renode cannot run our script" in errors
    assert Path("commands").read_text().splitlines()[:2] == ["version", "machine Reset"]


@pytest.mark.parametrize("habit", ["ignores", "refuses"])
def test_no_run_without_a_reset(built, habit):
    status, output, errors = on_server(habit, built("m3", "hello.c"))
    assert (status, output) == (125, "") and "has not been reset" in errors and "--reset" in errors
    assert on_server(habit, built("m3", "hello.c"), "--reset=") == HELLO


@pytest.mark.whole
@pytest.mark.parametrize("habit, words", [("stalls", "does not start"), ("hangs", "cannot reset")])
def test_no_wait_is_endless(built, habit, words):
    status, _, errors = on_server(habit, built("m3", "hello.c"))
    assert status == 125 and words in errors and "no answer" in errors


@pytest.mark.whole
def test_slow_news_of_a_death_is_no_timeout():
    source = """
        #include <stdio.h>
        #include <stdlib.h>
        int main(void) { fopen("dying", "w"); abort(); }"""
    status, _, errors = on_server("slow", build_text("m3", source), "--timeout=2")
    assert status == 134 and "main at program.c" in errors


@pytest.mark.parametrize("server", [False, True])
@pytest.mark.parametrize("locale", ["C", "C.UTF-8"])
@pytest.mark.parametrize("folder", [b"jos\xc3\xa9", b"jos\xe9"])
def test_chain_in_any_folder(monkeypatch, folder, locale, server):
    source = Path(os.fsdecode(folder), "t.c").resolve()
    source.parent.mkdir()
    source.write_text("#include <stdlib.h>\nint main(void) { abort(); }")
    program = build("m3", source, name=source.with_suffix(".elf"))
    monkeypatch.setenv("LC_ALL", locale)
    done = run(*["--gdb-server", f"{piped('m3')} -name {source}"] * server, program)
    assert done.returncode == 134 and b"main at " + folder + b"/t.c:2" in done.stderr
