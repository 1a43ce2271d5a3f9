"""What a caller passes on, and the places where CI runs. A program of semihost-cc is put beside a
native one, and each is started by the same script."""
import os
import pty
import signal
import tempfile
import textwrap
import time
from pathlib import Path

import pytest

from support import (
    BUILD,
    NANO,
    PATIENCE,
    PROGRAMS,
    RUNNER,
    build,
    build_text,
    check,
    execute,
    outcome,
    run,
)

CC = BUILD / "bin/semihost-cc"
HEADERS = "".join(
    f"#include <{name}.h>\n" for name in "errno fcntl signal stdio stdlib unistd".split()
)
HELLO = (0, "hello 42\n", "")
ISOLATED = ["unshare", "--mount"] + ["--map-root-user"] * (os.getuid() != 0)


def compile_with(compiler, body, name):
    Path("main.c").write_text(f"{HEADERS}int main(int argc, char **argv) {{ {body} }}")
    source = body if isinstance(body, Path) else "main.c"
    check([compiler, "-D_GNU_SOURCE", "-w", source, "-o", name])
    return Path(name).resolve()


def same_as_natively(body, script):
    """Gives the script's output. It is run by bash, with the program as $0."""
    seen = []
    for compiler, name in (CC, "ours"), ("cc", "native"):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "in").write_text("precious\n")
            command = ["bash", "-c", script, compile_with(compiler, body, name)]
            output = execute(command, cwd=folder).stdout.decode()
            files = {
                path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()
            }
            seen.append((output, files))
    assert seen[0] == seen[1]
    return seen[0][0]


def test_callers_descriptor_is_not_the_programs_first_file():
    body = """FILE *in = fopen("in", "r+"), *out = fopen(argv[1], "w");
        for (int byte; (byte = getc(in)) != EOF;) putc(byte, out);
        return fclose(out);"""
    script = '"$0" /dev/fd/3 3>out; "$0" /proc/self/fd/4 3<in 4>more; cat in out more'
    assert same_as_natively(body, script) == "precious\n" * 3


@pytest.mark.parametrize(
    "body",
    [
        'write(3, "7", 1);',
        'dprintf(3, "%d", 7);',
        'fputs("7", fdopen(3, "w"));',
        'fopen("in", "r+"); system("printf 7 >&3");',
    ],
)
def test_each_way_to_reach_a_descriptor_works_by_itself(body):
    assert same_as_natively(body, '"$0" 3>out; cat out') == "7"


@pytest.mark.parametrize("way", ["numbers", "transfer", "command", "replace"])
def test_inherited_descriptors(way):
    script = f"""for fd in 3 5 97 99 200; do
        echo abcdef >file$fd; eval '"$0" {way} $fd 4</dev/null '$fd'<>file$fd'; echo $?
    done"""
    assert same_as_natively(PROGRAMS / "passed_on.c", script).split().count("0") == 5


def test_closing_an_inherited_pipe_is_seen_at_its_other_end():
    script = 'mkfifo to from; (exec >from; wc -l <to) & "$0" hang_up 3 <from 3>to'
    assert same_as_natively(PROGRAMS / "passed_on.c", script) == "1"


FILL = "for (int i = 0; i < 40000; i++) if (%s < 0) return errno == EFBIG ? 7 : 8;"


@pytest.mark.parametrize(
    "before, body, status",
    [
        ("", 'FILE *f = fopen("big", "w");' + FILL % '(fputs("0123456789", f), 0)', 153),
        ("", 'FILE *f = fopen("big", "a");' + FILL % '(fputs("0123456789", f), 0)', 153),
        ("", 'ftruncate(creat("big", 0666), 1 << 20);', 153),
        ("exec >big", FILL % '(puts("0123456789"), 0)', 153),
        ("exec >big", FILL % '(write(1, "0123456789", 10), 0)', 153),
        ("exec >big", "signal(SIGXFSZ, SIG_IGN);" + FILL % 'write(1, "0123456789", 10)', 7),
        ("exec >big; trap '' XFSZ", FILL % 'write(1, "0123456789", 10)', 7),
    ],
)
def test_limit_on_the_size_of_files(before, body, status):
    """The limit is less than the size of the program."""
    script = f'(ulimit -c 0 -f 32; {before or ":"}; exec "$0"); echo $?'
    assert same_as_natively(body, script) == f"{status}\n"


def test_every_variable_arrives_as_it_was():
    body = """extern char **environ;
        for (char **entry = environ; *entry; entry++) puts(*entry);"""
    script = """env -i log.level=3 A-B='x y' 1=$'\\n' IFS=: OPTIND=7 _semihost=mine "$0" | sort"""
    assert "log.level=3" in same_as_natively(body, script)


@pytest.mark.parametrize("name", ["HUP", "INT", "TERM"])
def test_signal_that_the_caller_ignores(name):
    body = 'fclose(fopen("up", "w")); getchar(); usleep(200000); puts("done");'
    script = f"""trap '' {name}
        {{ until [ -e up ]; do sleep 0.05; done; kill -{name} 0; }} | "$0"; echo $?"""
    in_session = f'setsid -w bash -c "$(cat <<"END"\n{script}\nEND\n)" "$0"'
    assert same_as_natively(body, in_session) == "done\n0\n"


def test_standard_error_on_a_named_pipe_with_no_reader():
    script = 'mkfifo pipe; true <pipe & exec 2>pipe; wait; "$0"; echo $?'
    assert same_as_natively('write(1, "hi ", 3);', script) == "hi 0\n"


def test_job_in_the_background_sees_no_end_of_its_input():
    program = compile_with(CC, 'creat("up", 0666); return getchar();', "program")
    shell, terminal = pty.fork()
    if not shell:
        os.execvp(
            "bash",
            ["bash", "-mc", '"$0" & wait $!; echo $? >stopped; fg; echo $? >status', program],
        )
    deadline = time.monotonic() + PATIENCE
    while not Path("stopped").exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    os.write(terminal, b"A\n")
    os.waitpid(shell, 0)
    os.close(terminal)
    assert [int(Path(name).read_text()) for name in ("stopped", "status")] == [
        128 + signal.SIGTTIN,
        65,
    ]


def test_temporary_names_where_process_ids_repeat():
    body = 'for (int i = 0; i < 1100; i++) if (close(mkstemp((char[]){"tXXXXXX"}))) return 1;'
    program = compile_with(CC, body, "program")
    for _ in range(2):
        check([*ISOLATED, "--pid", "--fork", "--mount-proc", program])
    assert len(list(Path().glob("t??????"))) == 2200


def test_emulator_keeps_its_own_environment():
    Path("qemu").write_text('#!/bin/sh\n[ "$FOR_QEMU" = yes ] && exec qemu-system-arm "$@"')
    Path("qemu").chmod(0o755)
    reader = compile_with(
        CC, 'return getenv("FOR_QEMU") || system("[ -z \\"$FOR_QEMU\\" ]");', "reader"
    )
    for program in reader, build("m3", "hello.c", NANO):
        done = run("--clear-env", "--qemu=./qemu", program, env={**os.environ, "FOR_QEMU": "yes"})
        assert (done.returncode, done.stderr) == (0, b"")


def test_emulator_without_slirp():
    script = """\
        #!/bin/sh
        case $* in
        *'-netdev help') qemu-system-arm "$@" | grep -vx user ;;
        *'-nic user'*) echo "network backend 'user' is not compiled into this binary" >&2
            exit 1 ;;
        *) exec qemu-system-arm "$@" ;;
        esac"""
    Path("qemu").write_text(textwrap.dedent(script))
    Path("qemu").chmod(0o755)
    assert outcome(run("--qemu=./qemu", build("m3", "hello.c", NANO))) == HELLO


@pytest.mark.parametrize(
    "removal",
    [
        "mount -t tmpfs none /proc",
        "touch null && mount --bind /dev/null null && mount -t tmpfs none /dev && "
        "touch /dev/null && mount --bind null /dev/null",
    ],
    ids=["/proc", "/dev/fd"],
)
def test_with_no_way_to_name_a_descriptor(removal):
    def without(*command):
        return outcome(execute([*ISOLATED, "sh", "-c", f'{removal} && exec "$@"', "sh", *command]))

    writer = compile_with(CC, 'return fputs("data", fopen("out", "w")) < 0 ? 1 : 7;', "writer")
    assert without(writer) == (7, "", "") and Path("out").read_text() == "data"
    assert without(RUNNER, build("m3", "crash.c", NANO), "illegal")[0] == 132
    reader = build_text("m3", HEADERS + 'int main(void) { return !getenv("PATH"); }')
    status, _, errors = without(RUNNER, reader)
    assert status == 125 and "/proc and /dev/fd" in errors
    assert without(RUNNER, "--clear-env", reader) == (1, "", "")


@pytest.mark.parametrize("folders", ["/tmp", "/tmp /dev/shm /var/tmp"])
def test_board_is_locked_where_nothing_can_be_written(folders):
    program = build("m3", "hello.c", NANO)
    qemu = "qemu-system-arm -M mps2-an385 -display none -nic none -S -gdb stdio"
    server = f"| exec {qemu} -kernel {program}"
    script = f"""for folder in {folders}; do
        mount --bind $folder $folder && mount -o remount,bind,ro $folder || exit
    done; "$@" """
    command = [*ISOLATED, "sh", "-c", script, "sh", RUNNER, "--gdb-server", server, program]
    assert outcome(execute(command)) == HELLO
