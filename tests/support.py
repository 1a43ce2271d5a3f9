"""Builds programs for the targets and runs them."""
import os
import shlex
import subprocess
import textwrap
import time
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("BUILD", "build")
RUNNER = BUILD / "bin/semihost-run"
PROGRAMS = ROOT / "tests/programs"
SCRIPTS = ROOT / "tests/scripts"
EXAMPLES = ROOT / "examples"
ARM = os.environ.get("ARM_PREFIX") or "arm-none-eabi-"
RISCV = os.environ.get("RISCV_PREFIX") or "riscv64-unknown-elf-"
# Only a guard against a hang: no test measures speed.
PATIENCE = 60
SLOW = 600  # The same for long work, such as a build of the library.
NANO = "--specs=nano.specs"
LEAN = "--specs=semihost-lean.specs"
LIBCS = {"full": [], "nano": [NANO]}
# A vendor's kind of files for an STM32F405, and a GDB server that has that part behind it.
START_UP = [EXAMPLES / "firmware/startup.c", "-nostartfiles", "-Wl,--wrap=main"]
VENDOR = [f"-T{EXAMPLES}/firmware/stm32f405.ld", *START_UP]
SERVER = "--gdb-server=| qemu-system-arm -M netduinoplus2 -nodefaults -display none -S -gdb stdio"
# Root is made to obey permissions by dropping its capabilities.
AS_PLAIN_USER = ["setpriv", "--bounding-set=-all", "--inh-caps=-all"] if os.getuid() == 0 else []


@lru_cache(maxsize=None)
def triple(tools):
    return subprocess.check_output([tools + "gcc", "-dumpmachine"], text=True).strip()


@dataclass(frozen=True)
class Target:
    tools: str
    flags: str
    machine: str

    def compiler(self, driver="gcc", prefix=BUILD):
        return [
            self.tools + driver,
            *self.flags.split(),
            "-B",
            f"{prefix}/lib/semihost/{triple(self.tools)}/",
        ]

    def qemu(self, *options):
        return [*f"qemu-system-{self.machine} -display none -monitor none".split(), *options]


TARGETS = {
    "m0": Target(ARM, "-mcpu=cortex-m0", "arm -M mps2-an385"),
    "m3": Target(ARM, "-mcpu=cortex-m3", "arm -M mps2-an385"),
    "m4f": Target(ARM, "-mcpu=cortex-m4 -mfloat-abi=hard", "arm -M mps2-an386"),
    "m7": Target(ARM, "-mcpu=cortex-m7 -mfloat-abi=hard", "arm -M mps2-an500"),
    "m33": Target(ARM, "-mcpu=cortex-m33 -mfloat-abi=hard", "arm -M mps2-an505"),
    "m55": Target(ARM, "-mcpu=cortex-m55 -mfloat-abi=hard", "arm -M mps3-an547"),
    "arm926": Target(ARM, "-mcpu=arm926ej-s -marm", "arm -M versatilepb"),
    "arm926-thumb": Target(ARM, "-mcpu=arm926ej-s -mthumb", "arm -M versatilepb"),
    "a9": Target(ARM, "-mcpu=cortex-a9 -mfloat-abi=hard", "arm -M realview-pbx-a9"),
    "r5": Target(ARM, "-mcpu=cortex-r5", "arm -M integratorcp -cpu cortex-r5"),
    "rv32": Target(RISCV, "-march=rv32imac -mabi=ilp32", "riscv32 -M virt -bios none"),
    "rv32f": Target(RISCV, "-march=rv32imafc -mabi=ilp32f", "riscv32 -M virt -bios none"),
    "rv64": Target(RISCV, "-march=rv64imac -mabi=lp64", "riscv64 -M virt -bios none"),
    "rv64gc": Target(RISCV, "", "riscv64 -M virt -bios none"),
}
# One of each kind of start-up code and register width.
FAMILIES = ["m3", "a9", "rv32", "rv64"]


def execute(command, stdin=b"", **options):
    options.setdefault("timeout", PATIENCE)
    return subprocess.run(
        [str(word) for word in command], input=stdin, capture_output=True, **options
    )


def check(command, **options):
    """Run a command that must succeed, and give its output."""
    done = execute(command, **options)
    assert done.returncode == 0, (
        f"{shlex.join(map(str, command))}\n"
        + (done.stdout + done.stderr).decode(errors="replace")[-3000:]
    )
    return done.stdout.decode()


def build(target, source, *flags, name="program.elf", driver="gcc"):
    """Build in the working directory. `source` is a path, or a name in tests/programs."""
    target = TARGETS.get(target, target)
    check(
        [
            *target.compiler(driver),
            *([] if LEAN in flags else ["--specs=semihost.specs"]),
            "-O1",
            "-g",
            "-Wl,--fatal-warnings",
            PROGRAMS / source,
            *flags,
            "-o",
            name,
        ]
    )
    return Path(name).resolve()


def build_text(target, text, *flags):
    Path("program.c").write_text(textwrap.dedent(text))
    return build(target, Path("program.c").resolve(), f"-I{PROGRAMS}", *flags)


def write_map(flash, ram, flash_size="128K", ram_size="64K", name="board.ld"):
    """Gives the flag that links for it."""
    Path(name).write_text(
        f"MEMORY {{ FLASH (rx) : ORIGIN = {flash:#x}, LENGTH = {flash_size}\n"
        f"RAM (rw) : ORIGIN = {ram:#x}, LENGTH = {ram_size} }}\nINCLUDE semihost/board.ld\n"
    )
    return f"-T{name}"


def build_with_rdimon(source, *flags):
    specs = ["--specs=rdimon.specs", "-T", SCRIPTS / "rdimon.ld"]
    check([ARM + "gcc", "-mcpu=cortex-m3", *specs, PROGRAMS / source, *flags, "-o", "rdimon.elf"])
    return "rdimon.elf"


def run(*words, **options):
    return execute([RUNNER, *words], **options)


def run_plain(target, program, *options, **more):
    return execute(
        TARGETS[target].qemu("-serial", "none", "-semihosting", "-kernel", program, *options),
        **more,
    )


def outcome(done):
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def emulator_of(runner):
    script = f"grep -l '^Name:.qemu' $(grep -ls 'PPid:.{runner}$' /proc/*/status)"
    return int(check(["sh", "-c", script]).split("/")[2])


def has_ended(pid, patience=PATIENCE):
    deadline = time.monotonic() + patience
    while True:
        try:
            if "zombie" in Path(f"/proc/{pid}/status").read_text():
                return True
        except OSError:
            return True
        if time.monotonic() > deadline:
            return False
        time.sleep(0.02)


def symbols(target, program):
    lines = check([TARGETS[target].tools + "nm", program]).splitlines()
    return {line.split()[2]: int(line.split()[0], 16) for line in lines if len(line.split()) == 3}


def copy_build(folder):
    folder.mkdir()
    check(["cp", "-a", BUILD / "bin", BUILD / "lib", BUILD / "share", folder])


def line_of(source, marker):
    lines = (PROGRAMS / source).read_text().splitlines()
    return next(number for number, line in enumerate(lines, 1) if marker in line)
