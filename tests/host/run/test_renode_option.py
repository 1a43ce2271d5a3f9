"""semihost-run --renode, with QEMU in the place of Renode. tests/renode has the real one."""
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from support import RUNNER, build, build_text, execute, has_ended, outcome, run, write_map
from test_gdb_server import HELLO

# It notes what it is given, and does not exec, as Renode's own script may not.
STAND_IN = """
printf %s "$SEMIHOST_PLATFORM" >platform
readlink /proc/self/ns/net >network
qemu-system-arm -M mps2-an385 -nodefaults -display none -S -gdb tcp:127.0.0.1:$SEMIHOST_PORT &
echo $$ $! >processes
wait
"""


def install_renode(script):
    Path("renode").write_text(f"#!/bin/sh\n{script}")
    Path("renode").chmod(0o755)


@pytest.fixture(autouse=True)
def stand_in(in_empty_folder, monkeypatch):
    install_renode(STAND_IN)
    monkeypatch.setenv("PATH", f"{Path.cwd()}:{os.environ['PATH']}")
    Path("board.repl").touch()


def all_have_ended():
    return all(map(has_ended, Path("processes").read_text().split()))


def test_path_stays_text(built):
    path = Path("-a b'c\"$(touch made);`touch made`.resc")
    path.touch()
    assert outcome(run("--renode", path, built("m3", "hello.c"))) == HELLO
    assert Path("platform").read_text() == str(path) and not Path("made").exists()
    assert all_have_ended()


def test_only_renode_is_off_the_network_and_it_ends_with_the_runner():
    source = """
        #include <stdlib.h>
        int main(void) { system("readlink /proc/self/ns/net"); for (;;); }"""
    command = [RUNNER, "--renode=board.repl", build_text("m3", source)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as runner:
        programs = runner.stdout.readline().strip()
        runner.kill()
    assert programs == os.readlink("/proc/self/ns/net") != Path("network").read_text().strip()
    assert all_have_ended()


def test_parallel_runs_of_an_ordinary_user(built):
    user = ["unshare", "--user", "--map-user=1000", "--map-group=1000"]
    command = [*user, "env", "SEMIHOST_RENODE=board.repl", RUNNER, built("m3", "hello.c")]
    with ThreadPoolExecutor() as pool:
        assert [outcome(done) for done in pool.map(execute, [command] * 2)] == [HELLO] * 2
    assert Path("platform").exists()


def test_no_run_without_a_namespace(built):
    """The limit is that of a user namespace which is made for it."""
    script = 'echo 0 >/proc/sys/user/max_net_namespaces && exec "$@"'
    limited = ["unshare", "--user", "--map-root-user", "sh", "-c", script, "sh"]
    done = execute([*limited, RUNNER, "--renode=board.repl", built("m3", "hello.c")])
    status, _, errors = outcome(done)
    assert status == 125 and "open to the network" in errors and not Path("platform").exists()


def test_renode_that_fails(built):
    install_renode("echo it has no runtime >&2")
    done = run("--renode=board.repl", built("m3", "hello.c"))
    assert outcome(done) == (125, "", "semihost-run: cannot start Renode: it has no runtime\n")


@pytest.mark.parametrize(
    "options, variables, words",
    [
        (["--renode=absent.repl"], {}, "absent.repl: No such file"),
        (["--renode=renode"], {}, "name a .repl or .resc"),
        (["--renode=two\nlines.repl"], {}, "line break"),
        (["--renode=board.repl"], {"PATH": "/absent"}, "renode is not found"),
        (["--renode=board.repl", "--board=microbit"], {}, "--renode cannot be used with"),
        (["--renode=board.repl", "--deterministic"], {}, "needs QEMU"),
        (["--renode=board.repl", "--gdb-server=| false"], {}, "together"),
        ([], {"SEMIHOST_RENODE": "board.repl", "SEMIHOST_GDB_SERVER": "| false"}, "together"),
    ],
)
def test_refusals(built, options, variables, words):
    Path("two\nlines.repl").touch()
    done = run(*options, built("m3", "hello.c"), env={**os.environ, **variables})
    status, _, errors = outcome(done)
    assert status == 125 and words in errors and not Path("platform").exists()


@pytest.mark.parametrize("option", ["--renode=", "--gdb-server="])
def test_option_comes_before_the_variable(built, monkeypatch, option):
    monkeypatch.setenv("SEMIHOST_RENODE", "absent.repl")
    assert outcome(run(option, built("m3", "hello.c"))) == HELLO


def test_no_known_board_points_to_it():
    status, _, errors = outcome(run(build("m3", "hello.c", write_map(0, 0xE8000000))))
    assert status == 125 and "no known board" in errors and "--renode" in errors
