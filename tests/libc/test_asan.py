"""-fsanitize=address. The errors have the names that GCC's sanitizer gives them on Linux."""
import re
from pathlib import Path

import pytest

import parity
from support import (
    BUILD,
    EXAMPLES,
    FAMILIES,
    LEAN,
    LIBCS,
    NANO,
    PROGRAMS,
    RUNNER,
    SCRIPTS,
    SERVER,
    START_UP,
    TARGETS,
    VENDOR,
    build,
    build_text,
    check,
    execute,
    line_of,
    outcome,
    run,
    write_map,
)

ASAN = "-fsanitize=address"
SOURCE = "memory_errors.c"
INPUT = b"0123456789" * 10
HEAP = "heap-buffer-overflow"
OWN_CODE = {
    HEAP: "after before far-after word wide aligned cleared",
    "global-buffer-overflow": "data bss constant literal",
    "heap-use-after-free": "freed moved",
    "double-free": "twice resized",
    "bad-free": "middle static",
    "use-after-poison": "poisoned",
}
LOCALS = {
    "stack-buffer-overflow": "local",
    "stack-buffer-(under|over)flow": "under-local",
    "dynamic-stack-buffer-overflow": "variable alloca",
    "stack-use-after-scope": "scope",
}
LIBRARY = {
    HEAP: "memcpy memmove memset memcmp memchr strlen strnlen strcpy strncpy strcat strncat strcmp "
    "strncmp strcasecmp strchr strrchr strstr strspn strdup strndup sprintf sprintf-end snprintf "
    "printf puts fputs fwrite write read fread fgets strlcpy strlcat strtok memrchr atoi",
    "heap-use-after-free": "format",
    "strcpy-param-overlap": "shifted",
    "memcpy-param-overlap": "overlap",
}
SOME = {
    HEAP: "after strcpy",
    "global-buffer-overflow": "data bss constant",
    "heap-use-after-free": "freed",
    r"100 byte\(s\) leaked": "lost",
}


def expect(program, errors, *options):
    assert outcome(run(*options, program, "none", stdin=INPUT)) == (0, "started", "")
    for error, words in errors.items():
        for word in words.split():
            status, _, report = outcome(run(*options, program, word, stdin=INPUT))
            assert status == 1 and re.search(f"SUMMARY: AddressSanitizer: {error}", report), word


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", FAMILIES)
def test_each_error(target, libc):
    program = build(target, SOURCE, ASAN, "-w", "-s", *LIBCS[libc])
    for errors in OWN_CODE, LOCALS, LIBRARY:
        expect(program, errors)


@pytest.mark.parametrize("target", sorted(set(TARGETS) - set(FAMILIES)))
def test_each_default_board(target):
    expect(build(target, SOURCE, ASAN, "-w", "-s"), {**SOME, **LOCALS})


@pytest.mark.parametrize(
    "flags",
    [
        "-O0",
        "-Os -ffunction-sections -fdata-sections -Wl,--gc-sections -static",
        "-O2 -flto",
        "-fsanitize=undefined -fno-sanitize=object-size,bounds,alignment -pipe",
        "-fsanitize-recover=address -save-temps",
        "--coverage",
        f"{LEAN} {NANO}",
    ],
)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_with_other_flags(target, flags):
    program = build(target, SOURCE, ASAN, "-w", "-s", *flags.split())
    expect(program, {**SOME, "stack-buffer-overflow": "local"})


def test_together_with_undefined():
    text = """
        #include <stdlib.h>
        int main(int argc, char **argv) {
            volatile int most = 2147483647;
            char *volatile block = malloc(1);
            return (most + argc) & block[argc];
        }"""
    status, _, report = outcome(run(build_text("rv32", text, "-fsanitize=address,undefined")))
    assert status == 1 and "signed integer overflow" in report and HEAP in report


@pytest.mark.parametrize("target", ["m0", *FAMILIES])
def test_report(built, target):
    program = built(target, SOURCE, ASAN, "-w")
    status, output, report = outcome(run(program, "freed"))
    freed, allocated = line_of(SOURCE, '"freed"'), line_of(SOURCE, "/* allocated */")
    wanted = rf"""ERROR: AddressSanitizer: heap-use-after-free on address (0x\w+) at pc 0x\w+
WRITE of size 1 at \1
\1 is located 3 bytes inside of 10-byte region \[0x\w+,0x\w+\)
freed by the call at 0x\w+
allocated by the call at 0x\w+
SUMMARY: AddressSanitizer: heap-use-after-free
semihost-run: stopped by a sanitizer
  #0 put at \S+:{line_of(SOURCE, "/* put */")}
  #1 releases at \S+:{freed}
  #2 main at \S+
  the block was freed in releases at \S+:{freed}
  the block was allocated in main at \S+:{allocated}
"""
    assert status == 1 and re.fullmatch(wanted, report), report


@pytest.mark.parametrize(
    "word, text",
    [
        ("after", "0 bytes after 10-byte region"),
        ("far-after", "13 bytes after 10-byte region"),
        ("before", "1 bytes before 10-byte region"),
        ("middle", "8 bytes inside of 10-byte region"),
        ("word", "READ of size 4"),
        ("static", "0 bytes inside of global variable 'table' of size 10"),
        ("data", f"after global variable 'table' .*{SOURCE}:{line_of(SOURCE, '/* global */')}\n"),
        ("local", f"'local' of size 10, from line {line_of(SOURCE, '/* local */')}\n"),
        ("scope", "0 bytes inside of local variable 'inner'"),
        ("strcpy", r"WRITE of size 11 (.*\n)*  #0 strcpy .*\n  #1 library at"),
        ("lost-text", r"27 byte\(s\) were allocated in leaks at"),
        ("lost-list", r"\nDirect leak of 16 .*\nIndirect leak of 24 .*\n.* 40 byte.* in 2 alloc"),
        ("lost-ring", r"Direct leak of 16 byte\(s\) in 1 object"),
    ],
)
def test_report_says_what_was_missed(built, word, text):
    status, _, report = outcome(run(built("m3", SOURCE, ASAN, "-w"), word))
    assert status == 1 and re.search(text, report), report


@pytest.mark.parametrize("word", ["ignored", "disabled", "inside", "empty"])
def test_no_leak(built, word):
    assert outcome(run(built("m3", SOURCE, ASAN, "-w"), word)) == (0, "started", "")


@pytest.mark.parametrize(
    "options, word, status",
    [
        ("detect_leaks=0", "lost", 0),
        ("verbosity=0:detect_leaks=false,other=1", "lost", 0),
        ("detect_leaks=0:detect_leaks=1", "lost", 1),
        ("no_detect_leaks=0", "lost", 1),
        ("detect_leaks=0", "after", 1),
        ("exitcode=77", "lost", 77),
        ("exitcode=77", "after", 77),
    ],
)
def test_options(built, options, word, status):
    done = run(f"--env=ASAN_OPTIONS={options}", built("m3", SOURCE, ASAN, "-w"), word)
    assert done.returncode == status


@pytest.mark.parametrize("level", ["-O0", "-O2"])
@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m0", *FAMILIES])
def test_the_only_block_is_a_leak(target, libc, level):
    """No pointer to it may be left, in the library's variables or where main's frame was."""
    text = """
        #include <stdlib.h>
        int main(void) { char *volatile block = malloc(100); return !block; }"""
    status, _, report = outcome(run(build_text(target, text, ASAN, level, "-s", *LIBCS[libc])))
    assert status == 1 and "100 byte(s) leaked in 1 allocation" in report


def test_a_leak_loses_no_output():
    text = """
        #include <stdio.h>
        #include <stdlib.h>
        void *volatile block;
        int main(void) {
            fputs("to the file", fopen("kept", "w"));
            printf("with no newline");
            block = malloc(1);
            block = NULL;
        }"""
    status, output, report = outcome(run(build_text("m3", text, ASAN)))
    assert (status, output, Path("kept").read_text()) == (1, "with no newline", "to the file")
    assert "1 byte(s) leaked" in report


@pytest.mark.parametrize(
    "target, flags",
    [(target, []) for target in FAMILIES] + [("m0", [NANO, "-fno-exceptions"])],
)
def test_cxx(target, flags):
    target = "rv64gc" if target == "rv64" else target
    program = build(target, "memory_errors.cc", ASAN, "-w", *flags, driver="g++")
    assert outcome(run(program, "none")) == (0, "", "")
    allocated = f"allocated in main.* at .*:{line_of('memory_errors.cc', '// allocated')}\n"
    for word, text in [
        ("after", f"{HEAP}(.*\n)*.*{allocated}"),
        ("vector", "0 bytes after 40-byte region"),
        ("freed", f"freed in main.* at .*:{line_of('memory_errors.cc', '// freed')}\n"),
        ("mismatch", "alloc-dealloc-mismatch"),
        ("wide", "alloc-dealloc-mismatch(.*\n)*.*allocated in main"),
        ("lost", r" 4 byte\(s\) leaked"),
    ]:
        status, _, report = outcome(run(program, word))
        assert status == 1 and re.search(text, report), report


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", FAMILIES)
def test_no_false_alarm(target, libc):
    program = build(target, "no_memory_errors.c", ASAN, "-D_GNU_SOURCE", "-w", *LIBCS[libc])
    assert outcome(run(program, stdin=b"ab")) == (0, "", "")


def test_no_false_alarm_in_tasks():
    sources = [EXAMPLES / "tasks/main.c", EXAMPLES / "tasks/switcher.c"]
    done = run(build("m3", *sources, ASAN))
    assert (done.returncode, done.stderr) == (0, b"") and done.stdout


TASKS = """
    #include <setjmp.h>
    #include <stdint.h>
    #include <string.h>
    static uint64_t stack[1024];
    static jmp_buf back;
    static volatile int reach;
    __attribute__((noinline)) void put(char *bytes, int index) { bytes[index] = 1; }
    /* As an RTOS does, this leaves the task's frames with no word to the sanitizer. */
    __attribute__((naked)) void run_task(void (*task)(void), void *top) {
        asm("push {r3-r11, lr}; ldr r2, =back; str sp, [r2]; mov sp, r1; bx r0; .ltorg");
    }
    __attribute__((naked)) void delete_task(void) {
        asm("ldr r2, =back; ldr sp, [r2]; pop {r3-r11, pc}; .ltorg");
    }
    void task(void) { char local[10]; put(local, reach); delete_task(); put(local, 0); }
    int main(int argc, char **argv) {
        reach = 8 + argc;
        asm("" : : "r"(back));
        for (int i = 0; i < 2; i++) {
            memset(stack, 0xa5, sizeof stack);
            run_task(task, stack + 1024);
        }
    }"""


def test_a_task_is_checked_and_its_stack_can_be_used_again():
    program = build_text("m3", TASKS, ASAN, "-w")
    assert outcome(run(program)) == (0, "", "")
    status, _, report = outcome(run(program, "further"))
    assert status == 1 and "after local variable 'local'" in report


# These leave blocks unfreed, on Linux too.
LEAKING = """aligned_alloc error_while_allocating limits_and_names links odd_names ordinary_results
temporary_names"""


@pytest.mark.parametrize(
    "case, target, libc",
    [
        (case, target, libc)
        for case in parity.CASES
        for target, libc in [("m3", "full"), ("rv64", "nano")]
        if libc in (parity.words(case, "libc") or LIBCS)
    ],
)
def test_parity(case, target, libc):
    flags = [*parity.words(case, "flags"), "-lm", "-s", ASAN, *LIBCS[libc]]
    program = build(target, parity.CASES[case], *flags)
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    variables += ["--env=ASAN_OPTIONS=detect_leaks=0"] * (case in LEAKING.split())
    command = [RUNNER, "--as-native", *variables, program, *parity.words(case, "args")]
    assert parity.observe(case, command) == parity.native(case)


def test_a_mock_keeps_its_own_wrapper():
    text = """
        #include <stdlib.h>
        static int calls;
        void *__real_malloc(size_t);
        void *__wrap_malloc(size_t size) { calls++; return __real_malloc(size); }
        int main(void) { char *volatile block = malloc(1); return block[*(volatile int *)&calls]; }
        """
    status, _, report = outcome(run(build_text("m3", text, ASAN, "-Wl,--wrap=malloc")))
    assert status == 1 and "0 bytes after 1-byte region" in report


# Other memory maps.


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("layout", ["ours", "rv32", "cmsis", "vendor"])
def test_own_map(layout, libc):
    target, flags = {
        "ours": lambda: ("m3", [write_map(0, 0x20000000, "256K")]),
        "rv32": lambda: ("rv32", [write_map(0x80000000, 0x80100000, "256K")]),
        "cmsis": lambda: (
            "m3",
            [f"-T{SCRIPTS}/cmsis.ld", "-Wl,--no-warn-rwx-segments", *START_UP],
        ),
        "vendor": lambda: ("m3", VENDOR),
    }[layout]()
    expect(build(target, SOURCE, ASAN, "-w", "-s", *flags, *LIBCS[libc]), SOME)


@pytest.mark.whole
def test_16_kib_of_ram():
    flags = [ASAN, NANO, "-w", "-s", "-Os", "-Tsemihost/microbit.ld"]
    expect(build("m0", SOURCE, *flags), SOME)


def test_too_little_ram():
    program = build("m3", "hello.c", ASAN, NANO, write_map(0, 0x20000000, ram_size="4K"))
    status, output, report = outcome(run(program))
    assert (status, output) == (125, "") and "RAM is too small for AddressSanitizer" in report


def test_a_heap_that_the_checks_have_filled():
    text = """
        #include <stdlib.h>
        void *volatile blocks[1000];
        int main(void) {
            for (int i = 0; i < 1000; i++)
                if (!(blocks[i] = malloc(16)))
                    return 3;
        }"""
    board = write_map(0, 0x20000000)
    assert run(build_text("m3", text, board)).returncode == 0
    status, _, report = outcome(run(build_text("m3", text, board, ASAN)))
    assert status == 3 and "RAM may be too small for AddressSanitizer" in report


def link(target, *words):
    return execute([*TARGETS[target].compiler(), "--specs=semihost.specs", ASAN, *words])


@pytest.mark.parametrize("script", ["board.ld", SCRIPTS / "cmsis.ld"])
@pytest.mark.parametrize("option", ["-T", "-Wl,-T"])
@pytest.mark.parametrize("lto", [[], ["-flto"]])
def test_objects_for_another_map(script, option, lto):
    write_map(0, 0x20000000, "256K")
    assert link("m3", "-c", "-w", *lto, PROGRAMS / SOURCE, "-o", "main.o").returncode == 0
    done = link("m3", "main.o", *lto, f"{option}{script}")
    assert done.returncode and b"compile them with -DSEMIHOST_OWN_MAP" in done.stderr
    link("m3", "-c", "-w", *lto, "-DSEMIHOST_OWN_MAP", PROGRAMS / SOURCE, "-o", "main.o")
    link("m3", "-c", "-DSEMIHOST_OWN_MAP=1", START_UP[0], "-o", "startup.o")
    start_up = [] if script == "board.ld" else ["startup.o", *START_UP[1:]]
    assert link("m3", "main.o", *lto, "-s", *start_up, f"{option}{script}").returncode == 0
    expect("a.out", SOME)


@pytest.mark.whole
def test_objects_for_two_default_boards():
    Path("other.c").write_text("int other;")
    assert link("m4f", "-c", "other.c").returncode == 0
    done = link("m7", PROGRAMS / "hello.c", "other.o")
    assert done.returncode and b"give all the same -mcpu" in done.stderr


@pytest.mark.parametrize("own_map", [False, True])
def test_front_end(monkeypatch, own_map):
    if own_map:
        monkeypatch.setenv("SEMIHOST_MAP", write_map(0, 0x20000000, "256K")[2:])
    check([BUILD / "bin/semihost-cc", ASAN, "-w", "-c", PROGRAMS / SOURCE, "-o", "main.o"])
    check([BUILD / "bin/semihost-cc", ASAN, "main.o", "-s", "-o", "program"])
    expect("program", SOME)


def test_cmake_with_a_map_and_a_library():
    write_map(0, 0x20000000, "256K")
    Path("CMakeLists.txt").write_text(
        f"""cmake_minimum_required(VERSION 3.19)
        project(checked C)
        add_library(part "{PROGRAMS / SOURCE}")
        add_executable(program "{EXAMPLES}/project/checksum.c")
        target_link_libraries(program part)"""
    )
    toolchain = BUILD / "share/semihost/cmake/toolchain.cmake"
    settings = ["-DSEMIHOST_MAP=board.ld", f"-DCMAKE_C_FLAGS={ASAN} -w"]
    check(["cmake", "-B", "out", "--toolchain", toolchain, *settings])
    check(["cmake", "--build", "out"])
    expect("out/program", SOME)


def test_a_shared_library():
    compiler = [BUILD / "bin/semihost-cc", ASAN, "-w"]
    check([*compiler, "-shared", "-fPIC", PROGRAMS / SOURCE, "-o", "libpart.so"])
    check([*compiler, EXAMPLES / "project/checksum.c", "libpart.so", "-s", "-o", "program"])
    expect("program", {**SOME, **LOCALS})


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_the_preprocessor_knows(target):
    Path("script.in").write_text("#ifdef __SANITIZE_ADDRESS__\nchecked\n#endif\n")
    done = link(target, "-E", "-P", "-xc", "script.in")
    assert outcome(done) == (0, "checked\n", "")


def test_has_feature_knows_too():
    text = """
        #include <stdio.h>
        #if defined(__has_feature)
        #if !__has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
        #error
        #endif
        #endif
        int main(void) { return 0; }"""
    assert (
        run(build_text("m3", text, ASAN, *"-std=c89 -pedantic -Wundef -Werror".split())).returncode
        == 0
    )


RESET = """
    #include <stdio.h>
    static unsigned lives __attribute__((section(".noinit")));
    char table[10] = {1}, zeros[10];
    int main(void) {
        if (lives != 0xb007) {
            lives = 0xb007;
            *(volatile unsigned *)0xe000ed0c = 0x05fa0004;
            for (;;) {}
        }
        puts("again");
    }"""


@pytest.mark.parametrize("options", [[], [SERVER]])
def test_start_up_code_after_a_reset(options):
    """It fills the variables and the gaps between them, while the last life's shadow is there."""
    program = build_text("m3", RESET, ASAN, *VENDOR)
    assert outcome(run("--allow-reset", *options, program)) == (0, "again\n", "")


def test_through_a_gdb_server():
    program = build("m3", SOURCE, ASAN, "-w", *VENDOR)
    status, _, report = outcome(run(SERVER, program, "freed"))
    assert status == 1 and "heap-use-after-free" in report
    assert "  #0 put at" in report and "the block was freed in releases at" in report


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_more_errors(target):
    flags = ["-O0", "-w", "-D_GNU_SOURCE", ASAN]
    program = build(target, "more_memory_errors.cc", *flags, driver="g++")
    assert outcome(run(program, "none")) == (0, "", "")
    for error, words in {
        HEAP: "memmem strtoll strtoumax wcslen",
        "strn...-param-overlap": "strncpy strncat",
        "new-delete-type-mismatch": "base",
        ".* leaked": "getaddrinfo opendir",
    }.items():
        for word in words.split():
            status, _, report = outcome(run(program, word))
            assert status == 1 and re.search(f"SUMMARY: AddressSanitizer: {error}", report), word


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_all_of_the_element_past_an_array_is_poisoned(target, libc):
    source = """
        #include <sanitizer/asan_interface.h>
        #include <stdlib.h>
        int main(void) {
            for (int size = 1; size < 2000; size += 1 + size / 16)
                for (int count = 1; count <= 8; count++) {
                    char *all = malloc(size * count), *next = malloc(80);
                    for (int i = 0; i < size; i++)
                        if (!__asan_address_is_poisoned(all + size * count + i)) return 1;
                    free(all), free(next);
                }
        }"""
    assert outcome(run(build_text(target, source, ASAN, *LIBCS[libc]))) == (0, "", "")


@pytest.mark.parametrize("flags", [[], ["-fno-sanitize-recover=all"]])
@pytest.mark.parametrize("target", FAMILIES)
def test_use_after_scope_that_the_compiler_sees(target, flags):
    source = "int main(int argc, char **argv) { int *p; { int x = argc; p = &x; } return *p; }"
    status, _, report = outcome(run(build_text(target, source, ASAN, "-O2", "-w", *flags)))
    assert status == 1 and "stack-use-after-scope" in report


@pytest.mark.parametrize("flags", [[], ["-fno-sanitize-recover=all"]])
@pytest.mark.parametrize(
    "target, address", [("m3", 0xE000E010), ("rv32", 0x200BFF8), ("rv64", 0x10000004)]
)
def test_devices_constants_and_null(target, address, flags):
    source = f"""
        static const int table[] = {{1, 2, 3}};
        int main(int argc, char **argv) {{
            *(volatile int *){address};
            if (argc == 2) *(volatile int *)0 = 0;
            if (argc == 3) *(volatile int *)&table[argc - 3] = 0;
            return table[argc] - 2 + (*(volatile char *)main & 0);
        }}"""
    program = build_text(target, source, ASAN, *flags)
    assert [run(program, *"abc"[:n]).returncode for n in range(4)] == [0, 139, 139, 1]


def test_options_are_read_before_main_and_long_arguments_are_searched():
    source = """
        #include <stdlib.h>
        #include <string.h>
        int main(int argc, char **argv) {
            argv[1] = strdup("rewritten");
            setenv("ASAN_OPTIONS", "detect_leaks=0", 1);
            if (argc > 2) argv[1] = 0;
        }"""
    program = build_text("m3", source, ASAN)
    assert outcome(run(program, "0" * 300)) == (0, "", "")
    for options, status in [
        ("", 1),
        ("exitcode=-1", 255),
        ('exitcode="42"', 42),
        ("exitcode=256", 1),
        ("exitcode=", 1),
        ("exitcode=x", 1),
        ('detect_leaks="1"', 1),
        ("log_path='a detect_leaks=0 b'", 1),
        ("detect_leaks='false'", 0),
    ]:
        assert run(f"--env=ASAN_OPTIONS={options}", program, "a", "b").returncode == status, options
