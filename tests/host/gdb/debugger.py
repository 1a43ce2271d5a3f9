"""Real GDB against QEMU's stub over a pipe, with QEMU's own semihosting off."""
import shlex
import sys

from support import BUILD, ROOT, TARGETS

SCRIPT = BUILD / "share/semihost/semihost-gdb.py"


def remote(target, program, *options, halt_at=None):
    """With `halt_at`, the server is one that halts at that instruction as a probe does."""
    qemu = TARGETS[target].qemu(
        "-serial", "none", "-kernel", str(program), "-S", "-gdb", "stdio", *options
    )
    if halt_at is not None:
        qemu = [sys.executable, str(ROOT / "tests/host/gdb/halting_server.py"), hex(halt_at), *qemu]
    return f"target remote | exec {shlex.join(qemu)} 2>/dev/null"


def gdb(program, *commands, arguments=(), mode="-batch-silent"):
    words = [word for command in commands for word in ("-ex", command)]
    return ["gdb-multiarch", "-nx", mode, *words, "--args", program, *arguments]


def hosted(target, program, *commands, arguments=(), mode="-batch-silent", halt_at=None):
    return gdb(
        program,
        f"source {SCRIPT}",
        remote(target, program, halt_at=halt_at),
        "semihost enable",
        *commands,
        arguments=arguments,
        mode=mode,
    )
