"""What the runner learns of a QEMU, how it keeps that, and what it does with a lesser one."""
import json
import os
import re
import shutil
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from support import (
    AS_PLAIN_USER,
    BUILD,
    NANO,
    RUNNER,
    VENDOR,
    build,
    build_text,
    execute,
    outcome,
    run,
    write_map,
)

HELLO = (0, "hello 42\n", "")
QEMU = shutil.which("qemu-system-arm")
USUAL = f'exec {QEMU} "$@"'


def refusing(option):
    """A line of a script, which refuses that as QEMU would."""
    return f'case "$*" in *{option}*) echo "qemu: no {option} here" >&2; exit 1 ;; esac\n'


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    for name in "XDG_CACHE_HOME", "TMPDIR":
        (tmp_path / name).mkdir()
        monkeypatch.setenv(name, str(tmp_path / name))


def write_script(name, text):
    Path(name).write_text(f"#!/bin/sh\n{text}\n")
    Path(name).chmod(0o755)


def copy_qemu(old, new):
    """Makes ./copy, with that text changed."""
    content = Path(QEMU).read_bytes()
    assert old in content
    Path("copy").write_bytes(content.replace(old, new))
    Path("copy").chmod(0o755)


@pytest.fixture
def hello(built):
    """The words that run it on ./qemu, which notes each start and leaves the rest to ./behind."""
    write_script("qemu", 'echo "$*" >>starts; exec ./behind "$@"')
    write_script("behind", USUAL)
    return ["--qemu=./qemu", built("m3", "hello.c")]


def starts():
    """Since the last call."""
    lines = Path("starts").read_text().splitlines()
    Path("starts").unlink()
    return lines


def count_starts(*words, runner=(RUNNER,), **options):
    assert outcome(execute([*runner, *words], **options))[:2] == HELLO[:2]
    return len(starts())


def kept_files():
    files = [path for path in Path("XDG_CACHE_HOME").rglob("*") if path.is_file()]
    assert files
    return files


def figures():
    return json.loads(Path("out").read_text())


@pytest.mark.parametrize(
    "options", [[], ["--stats=out"], ["--profile=out"], ["--deterministic"]], ids=str
)
def test_a_second_run_starts_qemu_once(hello, options):
    assert count_starts(*options, *hello) > 1
    assert count_starts(*options, *hello) == 1


@pytest.fixture
def on_other_board(hello):
    program = build("m3", "hello.c", NANO, write_map(0, 0x20000000, "64K", "8K"))
    return ["--board=lm3s811evb", hello[0], program]


def test_a_board_that_only_qemu_knows_is_looked_up_once(on_other_board):
    assert count_starts(*on_other_board) > count_starts(*on_other_board) == 1


def test_the_first_run_is_silent_too(built):
    for _ in range(2):
        assert outcome(run(built("m3", "hello.c"))) == HELLO


def test_a_changed_emulator_or_plugin_is_asked_again(hello):
    for folder in "bin", "lib":
        Path(folder).mkdir()
    runner = [shutil.copy(RUNNER, "bin")]
    plugin = shutil.copy(BUILD / "lib/semihost-plugin.so", "lib")
    first = count_starts("--stats=out", *hello, runner=runner)
    for path in "qemu", plugin:
        times = os.stat(path)
        Path(path).write_bytes(Path(path).read_bytes())
        os.utime(path, ns=(times.st_atime_ns, times.st_mtime_ns))
        assert count_starts("--stats=out", *hello, runner=runner) == first > 1


def test_an_older_qemu_comes_behind_the_script(hello):
    count_starts(*hello)
    write_script("behind", refusing("userspace") + USUAL)
    count_starts(*hello)
    assert outcome(run(*hello)) == HELLO and len(starts()) == 1


def test_a_newer_qemu_comes_behind_the_script(hello):
    """The older one is a copy, which spells its version differently as it greets the runner."""
    copy_qemu(b"micro\0", b"micrx\0")
    write_script("behind", refusing("-plugin") + refusing("userspace") + 'exec ./copy "$@"')
    count_starts("--stats=out", *hello)
    assert figures()["instructions"] is None
    write_script("behind", USUAL)
    assert outcome(run("--stats=out", *hello)) == HELLO and figures()["instructions"] > 0
    assert "userspace=on" in starts()[-1] and count_starts("--stats=out", *hello) == 1


def test_no_option_is_refused_on_an_old_answer(hello):
    write_script("behind", refusing("-plugin") + USUAL)
    count_starts("--stats=out", *hello)
    write_script("behind", USUAL)
    assert outcome(run("--deterministic", *hello)) == HELLO


def test_no_board_is_refused_on_an_old_answer(on_other_board):
    fewer = '[ "$*" != "-M help" ] || exec printf "Machines:\\\\nlm3s811evb One\\\\n"\n'
    write_script("behind", fewer + USUAL)
    count_starts(*on_other_board)
    write_script("behind", USUAL)
    count_starts("--board=lm3s6965evb,usb=off", *on_other_board[1:])


def test_a_mistake_of_the_users_is_shown_once(hello):
    count_starts(*hello)
    status, _, errors = outcome(run("--qemu-option=-frob", *hello))
    assert status == 125 and errors.count("-frob") == 1


def test_a_qemu_that_is_killed_has_refused_nothing(hello):
    write_script("behind", 'case "$*" in *probe*) kill -KILL $$ ;; esac\n' + USUAL)
    assert run("--stats=out", *hello).stderr.endswith(b"not measured: Killed\n")
    write_script("behind", USUAL)
    assert outcome(run("--stats=out", *hello)) == HELLO


@pytest.mark.parametrize("option", ["probe", "userspace"])
def test_one_failure_is_no_refusal(hello, option):
    once = f'case "$*" in *{option}*) ! mkdir failed 2>/dev/null || exit 1 ;; esac\n'
    write_script("behind", once + USUAL)
    for _ in range(2):
        assert outcome(run("--stats=out", *hello)) == HELLO
        assert "userspace=on" in starts()[-1]
    assert Path("failed").exists()


def test_a_qemu_that_never_answers_times_out(hello):
    write_script("behind", "exec sleep 1000")
    status, _, errors = outcome(run("--timeout=1", *hello))
    assert status == 124 and "before QEMU had started" in errors


def test_a_caller_that_ignores_its_children(hello):
    done = run(*hello, preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
    assert outcome(done) == HELLO


@pytest.mark.parametrize("damage", ["empty", "half", "changed", "folder", "pipe"])
def test_a_damaged_cache(hello, damage):
    first = count_starts(*hello)
    for path in kept_files():
        whole = path.read_bytes()
        path.unlink()
        if damage == "folder":
            path.mkdir()
        elif damage == "pipe":
            os.mkfifo(path)
        else:
            changed = whole.replace(b"\nuser\n", b"\nusex\n")
            path.write_bytes({"empty": b"", "half": whole[:99], "changed": changed}[damage])
    assert outcome(run(*hello)) == HELLO and len(starts()) == first


@pytest.mark.parametrize("home", [None, "missing", "locked"])
def test_with_no_home_to_write_in(hello, home, monkeypatch, tmp_path):
    monkeypatch.delenv("XDG_CACHE_HOME")
    monkeypatch.delenv("HOME", raising=False)
    if home:
        monkeypatch.setenv("HOME", str(tmp_path / home))
    Path("locked").mkdir(0o500)
    runner = [*AS_PLAIN_USER, RUNNER]
    assert count_starts(*hello, runner=runner) > count_starts(*hello, runner=runner) == 1
    assert not Path("missing").exists() and not os.listdir("locked")


def test_with_nowhere_to_write(hello):
    for name in "XDG_CACHE_HOME", "TMPDIR":
        Path(name).chmod(0o500)
    for _ in range(2):
        assert outcome(execute([*AS_PLAIN_USER, RUNNER, *hello])) == HELLO


def test_a_link_in_place_of_the_temporary_cache_is_not_followed(hello, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", "/dev/null")
    Path("other").mkdir()
    Path(f"TMPDIR/semihost-cache-{os.geteuid()}").symlink_to("../other")
    assert outcome(run(*hello)) == HELLO and not os.listdir("other")


def test_many_first_runs_at_once(hello):
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda _: outcome(run(*hello)), range(8))) == [HELLO] * 8
    starts()
    assert len(kept_files()) == count_starts(*hello) == 1


def test_a_board_that_boots_from_an_alias():
    """QEMU 5.2 does not find the vectors there."""
    assert outcome(run(build("m3", "hello.c", *VENDOR))) == HELLO


def test_clocks_and_sleeps():
    """QEMU 5.2 aborts if it is asked for its ticks."""
    text = """
        #include <time.h>
        #include <unistd.h>
        int main(void) { return clock() == (clock_t)-1 || usleep(1000) != 0; }"""
    assert outcome(run(build_text("m3", text))) == (0, "", "")


def test_a_short_read_leaves_a_cleared_buffer_clear():
    """QEMU 5.2 fills the rest from its own heap."""
    text = """
        #include <unistd.h>
        int main(void) {
            char bytes[100] = "";
            return read(0, bytes, sizeof bytes) != 2 || write(1, bytes, sizeof bytes) < 0;
        }"""
    assert run(build_text("m3", text), stdin=b"ab").stdout == b"ab".ljust(100, b"\0")


def test_riscv_with_no_semihosting(hello, built):
    write_script("behind", refusing("semihosting") + USUAL)
    status, output, errors = outcome(run(hello[0], built("rv32", "hello.c")))
    assert (status, output) == (125, "")
    assert re.fullmatch(r"semihost-run: .*needs QEMU 6.0.*: qemu: no semihosting here\n", errors)


def test_a_qemu_that_cannot_restart_the_program(hello, built):
    copy_qemu(b"set-action\0", b"set-actiox\0")
    write_script("behind", 'exec ./copy "$@"')
    assert outcome(run("--allow-reset", *hello)) == HELLO
    status, _, errors = outcome(run("--allow-reset", hello[0], built("m3", "lives.c"), "2"))
    assert status == 125
    assert re.fullmatch(r"semihost-run: .*--allow-reset needs QEMU 6.0.*set-action.*\n", errors)


def test_a_qemu_without_plugins(hello):
    write_script("behind", refusing("-plugin") + USUAL)
    for status, option in (0, "--stats=out"), (125, "--profile=no"), (125, "--deterministic"):
        done = run(option, *hello)
        assert done.returncode == status
        assert re.fullmatch(
            rb"semihost-run: ./qemu cannot load a plugin, so .*: qemu: no -plugin here\n",
            done.stderr,
        )
    assert [figures()[name] for name in ("status", "instructions", "heap_peak")] == [0, None, None]


@pytest.mark.parametrize("lack", ["no modules", "8.2.2", "10.0.50"])
def test_without_the_private_functions(hello, built, lack):
    """The figures are right or absent, and a line says which."""
    words = [built("m3", "measured.c"), "both", "20000"]
    assert outcome(run("--stats=out", *words)) == (0, "", "")
    whole = figures()
    if lack == "no modules":
        copy_qemu(b"\0qemu_get_cpu\0", b"\0qemu_get_cpx\0")
        write_script("behind", 'exec ./copy "$@"')
        cause = "keeps its functions from plugins"
    else:
        answer = f"QEMU emulator version {lack}"
        write_script("behind", f'[ "$*" != --version ] || exec echo {answer}\n' + USUAL)
        cause = "private functions only on 7.2, 10.0 and 11.1"
    status, _, errors = outcome(run("--stats=out", hello[0], *words))
    if b"\0qemu_plugin_read_memory_vaddr\0" in Path(QEMU).read_bytes():
        assert (status, errors, figures()) == (0, "", whole)
    else:
        assert re.fullmatch(f"semihost-run: .*{cause}.*, so the heap is not measured.*\n", errors)
        assert figures()["heap_peak"] is None
        # The splitting of the command line cannot be left out then.
        assert 0 < figures()["instructions"] - whole["instructions"] < 30 * len(str(words))
    assert outcome(run("--profile=out", *hello)) == HELLO
    status, output, errors = outcome(run("--deterministic", *hello))
    assert (status, output) == (125, "")
    assert re.fullmatch(f"semihost-run: .*{cause}.*, so --deterministic cannot work\n", errors)
