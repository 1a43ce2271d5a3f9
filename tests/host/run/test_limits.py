"""--limit and SEMIHOST_LIMIT."""
import json
import re
import signal
from pathlib import Path

import pytest

from support import (
    BUILD,
    PROGRAMS,
    SERVER,
    build,
    build_text,
    check,
    execute,
    outcome,
    run,
    write_map,
)

SOURCE = "call_graph.c"
FIGURES = ["instructions", "stack_peak", "heap_peak", "heap_extent", "flash", "static_ram"]


def verdict(*words):
    status, _, error = outcome(run(*words))
    return status, error.replace("semihost-run: ", "")


def test_each_figure_at_its_limit_and_one_over(built):
    words = built("m3", "measured.c"), "both", "1000"
    run("--stats=out", *words)
    stats = json.loads(Path("out").read_text())
    assert verdict(*(f"--limit={name}={stats[name]}" for name in FIGURES), *words) == (0, "")
    limits = [f"--limit={name}={stats[name] - 1}" for name in FIGURES]
    lines = [f"{name} is {stats[name]}, over its limit of {stats[name] - 1}\n" for name in FIGURES]
    assert verdict("--stats=out", *limits, *words) == (123, "".join(lines))
    assert json.loads(Path("out").read_text()) == {**stats, "status": 123}


def test_a_harness_cannot_take_it_for_the_programs_failure(built):
    words = "--limit=flash=1", built("m3", SOURCE)
    assert verdict("--as-native", *words)[0] == -signal.SIGKILL
    assert verdict("--as-native", "--error-status=99", *words)[0] == 99
    assert verdict("--as-native", *words, "fail") == (3, "")


def test_the_variable(built, monkeypatch):
    program = built("m3", SOURCE)
    monkeypatch.setenv("SEMIHOST_LIMIT", "flash=1000000, stack_peak=8\ninstructions:leaf=80000")
    assert re.fullmatch(r"stack_peak is \d+, over its limit of 8\n", verdict(program)[1])
    assert verdict("--limit", "stack_peak=9000", program) == (0, "")
    assert verdict("--limit", "flash=1000000", program)[0] == 123
    assert verdict("--print-command", program) == (0, "")
    monkeypatch.setenv("SEMIHOST_LIMIT", "stack=1")
    assert verdict(program)[0] == 125


def test_a_build_systems_check_has_no_budget(monkeypatch):
    monkeypatch.setenv("SEMIHOST_LIMIT", "flash=1")
    for name, status in ("conftest", 0), ("real", -signal.SIGKILL):
        check([BUILD / "bin/semihost-cc", PROGRAMS / "hello.c", "-o", name])
        assert execute([f"./{name}"]).returncode == status
    assert verdict("--limit=flash=1", "conftest")[0] == 123


@pytest.mark.parametrize(
    "words, text",
    [
        (["--limit=stack=1"], "'stack' is none of instructions,"),
        (["--limit=status=0"], "'status' is none of"),
        (["--limit=instructions:=1"], "is none of"),
        *(([f"--limit=flash{end}"], "needs NAME=VALUE") for end in ("", "=", "=-1", "=4K", "=1e3")),
        (["--limit=flash=" + "9" * 20], "needs NAME=VALUE"),
        (["--limit=flash=1", "--debug"], "cannot be used with --debug"),
        (["--limit=flash=1", "--print-command"], "cannot be used with --debug or --print-command"),
    ],
)
def test_what_is_no_limit(built, words, text):
    status, output, error = outcome(run(*words, built("m3", "hello.c")))
    assert (status, output) == (125, "") and text in error


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize("name, thousands", [("calls_twice", 31), ("recurses", 50), ("ping", 21)])
def test_a_function_with_all_that_it_calls(built, target, name, thousands):
    program = built(target, SOURCE, "-O2")
    status, error = verdict(f"--limit=instructions:{name}={thousands}000", program)
    cost = int(re.match(rf"instructions:{name} is (\d+), over", error)[1])
    assert status == 123 and cost < 1020 * thousands
    assert verdict(f"--limit=instructions:{name}={cost}", program) == (0, "")


def test_names_of_cxx_and_of_copies():
    Path("names.cc").write_text(
        """
        #define WORK asm volatile(".rept 1000; nop; .endr")
        namespace dsp {
        [[gnu::noipa]] void fir(int) { WORK; }
        [[gnu::noipa]] void fir(float) { WORK; fir(1); }
        [[gnu::noipa]] void first() { WORK; }
        }
        volatile int kept;
        extern "C" { [[gnu::noinline]] static void copied(int value) { WORK; kept = value; } }
        int main() { dsp::fir(1); dsp::fir(1.f); dsp::first(); copied(5); }"""
    )
    program = build("m3", Path("names.cc").resolve(), "-O3", driver="g++")
    wanted = {"dsp::fir": 3, "dsp::fir(int)": 2, "_ZN3dsp3firEf": 2, "copied": 1}
    _, error = verdict(*(f"--limit=instructions:{name}=1" for name in wanted), program)
    costs = re.findall(r"instructions:(.*) is (\d+),", error)
    assert {name: int(cost) // 1000 for name, cost in costs} == wanted


@pytest.mark.parametrize("debugging", ["-g", "-g0"])
def test_templates_tags_and_clones(debugging):
    Path("names.cc").write_text(
        """
        #define WORK asm volatile(".rept 1000; nop; .endr")
        struct [[gnu::abi_tag("tag")]] Tagged {};
        template <class T> struct Box { [[gnu::noipa]] static void open() { WORK; } };
        template <class T> [[gnu::noipa]] bool operator<(Box<T>, int) { WORK; return true; }
        volatile int kept;
        [[gnu::always_inline]] inline void begin() { WORK; }
        namespace dsp {
        [[gnu::noipa]] void fir(int) { WORK; }
        template <class T> [[gnu::noipa]] Box<T> *fir(T *) { WORK; return nullptr; }
        [[gnu::noipa]] Tagged fir(char) { WORK; return {}; }
        [[gnu::noipa]] static void fir(short) { begin(); }
        [[gnu::noinline]] static void copied(int value) { WORK; kept = value; }
        [[gnu::noinline]] static void only_copy(int value) { WORK; kept = -value; }
        }
        void (*volatile pointer)(int) = dsp::copied;
        int main() {
            dsp::fir(1), dsp::fir("a"), dsp::fir('a'), dsp::fir(short(1));
            pointer(1), dsp::only_copy(5);
            for (int i = 0; i < 9; i++) dsp::copied(5);
            Box<int>::open(), Box<char>::open(), kept = Box<int>() < 1;
        }"""
    )
    program = build("m3", Path("names.cc").resolve(), "-O3", debugging, driver="g++")
    assert b"_ZN3dspL6copiedEi.constprop" in Path(program).read_bytes()
    wanted = {"dsp::fir": 4, "dsp::fir(char)": 1, "dsp::fir(char const*)": 1, "operator<": 1}
    wanted.update({"dsp::fir(short)": 1, "_ZN3dspL3firEs": 1, "_ZN3dspL9only_copyEi": 1})
    wanted.update({"dsp::copied": 10, "dsp::copied(int)": 10, "_ZN3dspL6copiedEi": 10})
    wanted.update({"Box::open": 2, "Box<int>::open": 1})
    _, error = verdict(*(f"--limit=instructions:{name}=1" for name in wanted), program)
    costs = re.findall(r"instructions:(.*) is (\d+),", error)
    assert {name: int(cost) // 1000 for name, cost in costs} == wanted


def test_inlined_cxx_with_internal_linkage():
    Path("inlined.cc").write_text(
        """
        volatile int kept;
        namespace dsp { static void inner(int value) { kept = value + 1; } }
        namespace { void hidden(int value) { kept = value + 2; } }
        static void st(int value) { kept = value + 3; }
        template <class T> static void generic(T value) { kept = value + 4; }
        void (*volatile pointers[])(int) = {dsp::inner, hidden, st, generic<int>};
        int main() {
            for (auto pointer : pointers) pointer(1);
            dsp::inner(1), hidden(1), st(1), generic(1);
        }"""
    )
    program = build("m3", Path("inlined.cc").resolve(), "-O2", driver="g++")
    names = ["dsp::inner", "(anonymous namespace)::hidden", "st", "st(int)", "_ZL2sti", "generic"]
    status, error = verdict(*(f"--limit=instructions:{name}=999" for name in names), program)
    assert status == 125 and re.findall("instructions:(.*) has a .* inlined into", error) == names


@pytest.mark.parametrize(
    "flags, name, reason",
    [
        ([], "instructions:absent", "not in the program"),
        ([], "instructions:unused", "never called"),
        ([], "instructions:melts", "inlined into main"),
        (["-s"], "instructions:leaf", "stripped"),
        (["-s"], "heap_peak", "stripped"),
    ],
)
def test_what_cannot_be_had_is_no_pass(built, flags, name, reason):
    status, error = verdict(f"--limit={name}=999999999", built("m3", SOURCE, *flags))
    assert status == 125 and error.startswith(f"{name} has a limit, but") and reason in error


def test_a_function_that_is_inlined_at_only_one_call():
    text = """
        __attribute__((always_inline)) inline void both(void) { asm volatile("nop; nop"); }
        extern void both(void);
        void (*volatile pointer)(void) = both;
        int main(void) { both(); pointer(); }"""
    status, error = verdict("--limit=instructions:both=100", build_text("m3", text))
    assert status == 125 and "inlined into main" in error


def test_on_a_board():
    program = build("m3", "measured.c", write_map(0x08000000, 0x20000000, ram_size="128K"))
    words = SERVER, program, "stack", "9000"
    assert verdict("--limit=stack_peak=9000", *words)[0] == 123
    status, error = verdict("--limit=stack_peak=9900", "--limit=instructions=999999999", *words)
    assert status == 125 and re.fullmatch("instructions has .* on this board\n", error)


def test_a_board_is_painted_only_for_the_stacks_peak():
    text = """
        #include <stdlib.h>
        int main(void) {
            void *volatile block = malloc(1000);
            free(block);
            return ((volatile unsigned *)__builtin_frame_address(0))[-1024] == 0x973ed16b;
        }"""
    program = build_text("m3", text, write_map(0x08000000, 0x20000000, ram_size="128K"))
    wanted = {"stack_peak=99999": 1, "flash=999999": 0, "heap_peak=9999": 0, "heap_extent=9": 123}
    assert {each: verdict(f"--limit={each}", SERVER, program)[0] for each in wanted} == wanted


def test_sizes_need_no_plugin(built):
    Path("qemu").write_text('#!/bin/sh\necho "$@" >>commands\nexec qemu-system-arm "$@"\n')
    Path("qemu").chmod(0o755)
    for name, has_plugin in ("flash", False), ("static_ram", False), ("stack_peak", True):
        assert verdict("--qemu=./qemu", f"--limit={name}=999999", built("m3", SOURCE)) == (0, "")
        assert ("-plugin" in Path("commands").read_text()) == has_plugin


def test_after_a_fork():
    text = """
        #include <sys/wait.h>
        #include <unistd.h>
        int main(void) { int status = 0; if (fork()) wait(&status); return status != 0; }"""
    program = build_text("m3", text)
    assert verdict("--limit=flash=999999", program)[0] == 0
    for name in "stack_peak", "instructions:main":
        status, error = verdict(f"--limit={name}=999999999", program)
        assert status == 125 and re.search(f"{name} has a limit, .* has forked", error)


@pytest.mark.parametrize("flags", [[], ["-pthread"]])
def test_after_an_exec(flags):
    text = """
        #include <unistd.h>
        int main(int count, char **words) { execlp(words[1], words[1], (char *)0); }"""
    program = build_text("m3", text, *flags)
    assert verdict("--limit=flash=999999", program, "true") == (0, "")
    for name in "instructions", "stack_peak", "instructions:main":
        assert verdict(f"--limit={name}=999999999", program, "/absent") == (0, "")
        status, error = verdict("--stats=out", f"--limit={name}=999999999", program, "true")
        assert status == 125 and re.search(f"{name} has a limit, .* has made an exec", error)
        assert json.loads(Path("out").read_text())["instructions"]
    stripped = build_text("m3", text, *flags, "-s")
    assert verdict("--limit=instructions=999999999", stripped, "true")[0] == 125
