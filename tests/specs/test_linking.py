"""The specs file, overriding, and moving from rdimon."""
import re
from pathlib import Path

import pytest

from support import (
    ARM,
    BUILD,
    NANO,
    PROGRAMS,
    SCRIPTS,
    TARGETS,
    build,
    build_text,
    build_with_rdimon,
    check,
    execute,
    outcome,
    run,
    run_plain,
    symbols,
    triple,
)

OURS = "--specs=semihost.specs"
HELLO = (0, "hello 42\n", "")
WARNINGS = "-Wl,--fatal-warnings"


def link(target, *flags):
    check([*TARGETS[target].compiler(), PROGRAMS / "hello.c", *flags, WARNINGS, "-o", "hello.elf"])
    assert outcome(run("hello.elf")) == HELLO
    return symbols(target, "hello.elf")


@pytest.mark.parametrize(
    "flags",
    [
        f"{OURS} {NANO}",
        f"{NANO} {OURS}",
        f"{OURS} {NANO} {OURS}",
        f"{OURS} {OURS}",
        f"{OURS} -g3",
        f"{OURS} -O2 -flto -g -Wl,--gc-sections",
        f"{OURS} {NANO} -O2 -flto -lc -lm",
        f"{OURS} -Ofast -static",
        f"{OURS} -std=c89 -pedantic -Wall -Werror",
        f"{OURS} -fPIC",
    ],
)
@pytest.mark.parametrize("target", ["m4f", "rv64"])
def test_flags(target, flags):
    assert ("_printf_i" in link(target, *flags.split())) == (NANO in flags)


@pytest.mark.parametrize(
    "flags",
    [
        f"--specs=nosys.specs {OURS}",
        f"{OURS} --specs=nosys.specs",
        f"{OURS} -lnosys",
        f"{NANO} {OURS} --specs=nosys.specs -lc -lnosys",
        f"--specs=nosys.specs {OURS} {NANO}",
    ],
)
def test_leftover_nosys(flags):
    link("m3", *flags.split())


@pytest.mark.parametrize("option", ["-T{}", "-Wl,-T,{}", "-Wl,--script={}"])
def test_own_script_replaces_the_default(option):
    assert link("m3", OURS, option.format(SCRIPTS / "own_board.ld"))["__stack_size"] == 8192


def test_main_in_a_library_and_a_partial_link():
    compiler = [*TARGETS["m3"].compiler(), OURS]
    check([*compiler, "-r", PROGRAMS / "hello.c", "-o", "hello.o"])
    check([ARM + "ar", "rc", "libmain.a", "hello.o"])
    check([*compiler, "libmain.a", "-o", "hello.elf"])
    assert outcome(run("hello.elf")) == HELLO


@pytest.mark.parametrize("flags", [[], [NANO], ["-lc", "-lrdimon"], [NANO, "-lrdimon_nano"]])
def test_rdimon_program_and_script(flags):
    program = build("m3", "rdimon_user.c", "-T", SCRIPTS / "rdimon.ld", *flags)
    assert "_swiopen" not in symbols("m3", program)
    assert outcome(run(program, "a b", stdin=b"x")) == (4, "a b x 1\n", "errors\n")


@pytest.mark.parametrize(
    "flag, command",
    [
        ("-Ttext=0x20000", "qemu-arm"),
        ("-Wl,-Ttext=0x40010000", BUILD / "bin/semihost-run"),
        ("-Ttext=0x10000", BUILD / "bin/semihost-run"),
        ("-Wl,-Ttext-segment=0x40000000", BUILD / "bin/semihost-run"),
    ],
)
@pytest.mark.whole
def test_rdimon_program_placed_by_a_flag(flag, command):
    done = execute([command, build("a9", "rdimon_user.c", flag), "a"], b"x")
    assert outcome(done) == (4, "a x 1\n", "errors\n")
    assert 0 <= symbols("a9", "program.elf")["main"] - int(flag.split("=")[1], 16) < 1 << 20


def test_runner_runs_an_rdimon_image():
    build_with_rdimon("rdimon_user.c")
    assert outcome(run("rdimon.elf", 'a "b"', stdin=b"x"))[:2] == (4, 'a "b" x 1\n')


def test_rdimon_quoting_on_plain_qemu(built):
    done = run_plain("m3", built("m3", "echo.c"), "-append", """a "b c" 'd "e' f\\ g"h "" "open""")
    assert done.stdout.split(b"\0")[:-1] == [b"a", b"b c", b'd "e', b"f\\", b'g"h', b"", b"open"]


@pytest.mark.parametrize(
    "flags", [[], ["-O2", "-flto"], ["-O2", "-flto", NANO, "-Wl,--gc-sections"]]
)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_overriding_write_alone(target, flags):
    program = build(target, "uart_write.c", *flags)
    done = run("--qemu-option=-serial", "--qemu-option=file:uart", program)
    assert outcome(done) == (5, "", "")
    assert Path("uart").read_text() == "by the uart\n"


def test_every_function_of_the_c_library_can_be_overridden():
    library = BUILD / "lib/semihost" / triple(ARM) / "thumb/v7-m/nofp/libsemihost-newlib.a"
    listing = check([ARM + "nm", "-g", "--defined-only", library])
    private = r"_*semihost_|__wrap_|_start$|_mainCRTStartup$"
    kinds = {
        name: kind
        for kind, name in re.findall(r" (\w) (\S+)", listing)
        if not re.match(private, name)
    }
    assert {"_write", "rename", "opendir", "system", "clock_gettime"} <= set(kinds)
    assert {name for name, kind in kinds.items() if kind not in "WV"} == set()


def test_environment_is_ours_though_libc_is_searched_early():
    source = """
        #include <stdlib.h>
        int main(void) {
            static char entry[] = "B=1";
            putenv(entry);
            entry[2] = '2';
            setenv("A", "long", 1);
            char *old = getenv("A");
            setenv("A", "x", 1);
            unsetenv("PATH");
            return !(*getenv("B") == '2' && *old == 'l' && !getenv("PATH"));
        }"""
    assert run(build_text("m3", source, "-l:libc.a")).returncode == 0


def test_own_function_wins_beside_its_family():
    source = """
        #include <unistd.h>
        int dup(int fd) { return 40 + fd; }
        int main(void) { return dup2(1, 5) + dup(1); }"""
    assert run(build_text("m3", source)).returncode == 46


def test_unused_features_stay_out():
    linked = symbols("m3", build("m3", "hello.c", NANO))
    assert not {"_open", "__semihost_inherited_entry", "__semihost_script", "_findenv_r"} & set(
        linked
    )


@pytest.mark.parametrize("flags", [[], [NANO]])
@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_program_that_only_prints_links_none_of_the_service(target, flags):
    source = """
        #include <assert.h>
        #include <stdio.h>
        int main(int argc, char **argv) {
            setvbuf(stdout, NULL, _IONBF, 0);
            assert(argc);
            return printf("%d", argc) + fputs(*argv, stderr) + fflush(stdout) < 0;
        }"""
    program = build_text(target, source, *flags)
    assert not [name for name in symbols(target, program) if re.search("serv|_ask$", name)]
    assert b"/dev/fd" not in program.read_bytes()


def test_own_malloc_sees_none_of_our_memory():
    program = build_text(
        "m3",
        """
        #include <stdio.h>
        #include <stdlib.h>
        void *malloc(size_t size) { abort(); }
        void free(void *block) { abort(); }
        int main(void) { return fclose(fopen("f", "w")) || remove("f") || system("exit 0"); }""",
    )
    assert outcome(run(program)) == (0, "", "")


@pytest.mark.parametrize("target, flags", [("m3", [NANO]), ("rv32", [])])
def test_own_malloc_lock_with_lto(target, flags):
    program = build_text(
        target,
        """
        #include <stdlib.h>
        static volatile int locks;
        void __malloc_lock(struct _reent *reent) { locks++; }
        void __malloc_unlock(struct _reent *reent) { locks += 10; }
        int main(void) { void *volatile block = malloc(1); return locks; }""",
        "-O2",
        "-flto",
        *flags,
    )
    assert run(program).returncode == 11


def test_rdimons_heap_limit():
    program = build_text(
        "m3",
        """
        #include <stdlib.h>
        extern unsigned __heap_limit;
        int main(void) {
            __heap_limit = 0x20010000;
            void *volatile small = malloc(1000), *volatile large = malloc(100000);
            return small && !large ? 6 : 1;
        }""",
        "-T",
        SCRIPTS / "rdimon.ld",
    )
    assert run(program).returncode == 6
