"""--stats, --profile and --deterministic."""
import json
import os
import re
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from support import (
    BUILD,
    EXAMPLES,
    FAMILIES,
    LEAN,
    LIBCS,
    NANO,
    PATIENCE,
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

SOURCE = "measured.c"
FEW_WORDS = 64


def measure(*words, **options):
    done = run("--stats", "stats.json", *words, **options)
    return {**json.loads(Path("stats.json").read_text()), "done": done}


def near(figure, wanted, slack=FEW_WORDS):
    return figure is not None and abs(figure - wanted) <= slack


@pytest.mark.parametrize("target", ["m0", "m55", "arm926", *FAMILIES])
def test_instructions_are_exact(target):
    text = 'int main(void) { asm volatile(".rept %d; nop; .endr"); }'
    counts = []
    for nops in 1000, 3000, 3000:
        counts.append(measure(build_text(target, text % nops))["instructions"])
    assert counts[1] - counts[0] == 2000 and counts[2] == counts[1]


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_what_follows_a_fault_is_not_counted(target):
    text = """
        int *volatile nowhere;
        int main(void) { *nowhere = 1; asm volatile(".rept %d; nop; .endr" ::: "memory"); }"""
    few, many = (measure(build_text(target, text % nops)) for nops in (100, 200))
    assert few["status"] == 139 and near(few["instructions"], many["instructions"], 10)


@pytest.mark.parametrize("target", ["m0", "m33", "r5", *FAMILIES])
def test_stack_of_zeros(built, target):
    small, large = (measure(built(target, SOURCE), "stack", size) for size in ("10000", "50000"))
    assert near(large["stack_peak"] - small["stack_peak"], 40000, 0)
    assert 10000 < small["stack_peak"] < 10600


@pytest.mark.parametrize("target", ["m0", "arm926", *FAMILIES])
def test_a_frame_whose_bottom_is_never_touched(target):
    text = """
        char *volatile kept;
        #define FRAME(size) __attribute__((noipa)) void frame_##size(int unknown) \\
            { char bytes[size]; bytes[size - 1] = 1; kept = bytes; }
        FRAME(16) FRAME(112) FRAME(160) FRAME(400) FRAME(1200) FRAME(8000) FRAME(unknown)
        int main(int argc, char **argv) {
            void (*frames[])(int) = {frame_16, frame_112, frame_160, frame_400, frame_1200,
                                     frame_8000, frame_unknown};
            volatile char deeper_than_start_up[2000] = {0};
            frames[argv[1][0] - '0'](9000);
        }"""
    program = build_text(target, text)
    peaks = [measure(program, index)["stack_peak"] for index in range(7)]
    for peak, size in zip(peaks, [16, 112, 160, 400, 1200, 8000, 9000]):
        assert near(peak - peaks[0], size - 16, 48), peaks


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m0", *FAMILIES])
def test_heap(built, target, libc):
    program = built(target, SOURCE, *LIBCS[libc])
    assert measure(program)["heap_peak"] == 0
    assert near(measure(program, "again", "30000")["heap_peak"], 30000)
    assert near(measure(program, "moved", "30000")["heap_peak"], 90000, 2 * FEW_WORDS)
    for word, asked in ("holes", 60000), ("each", 69001):
        stats = measure(program, word, "3000")
        assert asked < stats["heap_peak"] < asked + 400
        if (target, libc) != ("rv64", "full"):  # There, the mallinfo of newlib 3 is wrong.
            assert near(stats["heap_peak"], int(stats["done"].stdout)), word
    stats = measure(program, "holes", "3000")
    assert stats["heap_extent"] >= 75000 > stats["heap_peak"]


def test_heap_when_a_branch_has_come_to_the_return_first():
    text = """
        #include <stdlib.h>
        __attribute__((naked)) void *maybe_allocate(size_t size) {
            asm("push {r4, lr}; cbz r0, 1f; bl malloc; 1: pop {r4, pc}");
        }
        int main(void) { maybe_allocate(0); return !maybe_allocate(5000); }"""
    assert near(measure(build_text("m3", text))["heap_peak"], 5000)


OWN_SBRK = """
    #include <stddef.h>
    extern char end[];
    void *_sbrk(ptrdiff_t more) { static char *next = end; return (next += more) - more; }"""


@pytest.mark.parametrize("server", [[], [SERVER]], ids=["qemu", "server"])
@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("layout", ["ours", "vendor", "own sbrk"])
def test_peaks_with_each_layout(layout, libc, server):
    """In a vendor's, the stack and the heap grow towards each other."""
    Path("sbrk.c").write_text(OWN_SBRK)
    flags = [write_map(0x08000000, 0x20000000, ram_size="128K")] if layout == "ours" else VENDOR
    program = build("m3", SOURCE, *flags, *["sbrk.c"] * (layout == "own sbrk"), *LIBCS[libc])
    stats = measure(*server, program, "both", "20000")
    assert 20000 < stats["stack_peak"] < 20500 and near(stats["heap_peak"], 20000)
    assert 20000 <= stats["heap_extent"] < 30000
    assert (stats["status"], stats["instructions"] is None) == (0, bool(server))
    stats = measure(*server, program, "holes", "1000")
    assert near(stats["heap_peak"], int(stats["done"].stdout)) and stats["stack_peak"] < 2500
    assert near(measure(*server, program, "moved", "9000")["heap_peak"], 27000)


@pytest.mark.parametrize("libc", LIBCS)
def test_a_board_agrees_with_qemu(libc):
    board = write_map(0x08000000, 0x20000000, ram_size="128K")
    program = build("m3", SOURCE, board, *LIBCS[libc])
    on_qemu, on_board = (measure(*server, program, "each", "2000") for server in ([], [SERVER]))
    assert near(on_board["heap_peak"], on_qemu["heap_peak"])
    assert near(on_board["stack_peak"], on_qemu["stack_peak"])


def test_stack_past_what_the_script_keeps_for_it():
    script = [f"-T{SCRIPTS}/cmsis.ld", "-Wl,--no-warn-rwx-segments"]
    stats = measure(build("m3", SOURCE, *script, *START_UP), "stack", "20000")
    assert 20000 < stats["stack_peak"] < 20500


def test_tasks_do_not_count_as_the_main_stack():
    stats = measure(build("m3", EXAMPLES / "tasks/main.c", EXAMPLES / "tasks/switcher.c"))
    assert stats["status"] == 0 and stats["stack_peak"] < 3000 and stats["heap_peak"] > 0


@pytest.mark.parametrize("server", [[], [SERVER]], ids=["qemu", "server"])
@pytest.mark.parametrize(
    "ending, status", [("fail", 3), ("crash", 132), ("abort", 134), ("spin", 124), ("read", 124)]
)
def test_each_ending(ending, status, server):
    program = build("m3", SOURCE, write_map(0x08000000, 0x20000000, ram_size="128K"))
    timeout = ["--timeout=4"] * (status == 124)
    command = [RUNNER, "--as-native", "--stats=out", *timeout, *server, program, "both", "9000"]
    with subprocess.Popen([*command, ending], stdin=subprocess.PIPE) as runner:
        assert runner.wait(PATIENCE)
    stats = json.loads(Path("out").read_text())
    assert stats["status"] == status and (server or stats["instructions"] > 9000)
    assert 9000 < stats["stack_peak"] < 9600 and near(stats["heap_peak"], 9000)


def test_the_table_does_not_wait_for_ever_after_a_timeout():
    program = build_text("m3", '#include <stdio.h>\nint main() { for (;;) perror("full"); }')
    command = [RUNNER, "--stats=-", "--timeout=2", program]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as runner:
        try:
            assert runner.wait(PATIENCE) == 124
        finally:
            runner.kill()


def test_ended_by_a_signal():
    program = build_text("m3", '#include <stdio.h>\nint main() { puts("on"); for (;;); }')
    with subprocess.Popen([RUNNER, "--stats=out", program], stdout=subprocess.PIPE) as runner:
        runner.stdout.readline()
        runner.terminate()
        assert runner.wait(PATIENCE) == -signal.SIGTERM
    stats = json.loads(Path("out").read_text())
    assert stats["status"] == 143 and stats["instructions"] > 0


def test_a_reset_empties_the_heap():
    text = """
        #include <stdlib.h>
        static unsigned lives __attribute__((section(".noinit")));
        void *volatile block;
        int main(void) {
            block = malloc(10000);
            if (++lives < 3) {
                *(volatile unsigned *)0xe000ed0c = 0x05fa0004;
                for (;;) {}
            }
        }"""
    assert near(measure("--allow-reset", build_text("m3", text))["heap_peak"], 10000)


def test_sizes_are_those_of_size(built):
    program = built("m3", SOURCE)
    text, data, bss = map(int, check([TARGETS["m3"].tools + "size", program]).split()[6:9])
    stats = measure(program)
    assert (stats["flash"], stats["static_ram"]) == (text + data, data + bss)


def test_what_cannot_be_had_is_null():
    stats = measure(build("m3", SOURCE, "-s"), "both", "1000")
    assert stats["instructions"] > 0
    assert [stats[name] for name in ("stack_peak", "heap_peak", "heap_extent")] == [None] * 3


@pytest.mark.parametrize("server", [[], [SERVER]], ids=["qemu", "server"])
@pytest.mark.parametrize("with_stdio", [False, True])
def test_a_malloc_of_the_programs_own_is_not_measured(server, with_stdio):
    text = """
        #include <stdio.h>
        __attribute__((noipa)) void *malloc(size_t size) { static char pool[100]; return pool; }
        int main(void) { void *volatile block = malloc(10); %s return !block; }"""
    board = write_map(0x08000000, 0x20000000)
    stats = measure(*server, build_text("m3", text % ('puts("");' * with_stdio), board, NANO))
    assert stats["heap_peak"] is None and stats["stack_peak"] > 0


def test_table(built):
    status, output, table = outcome(run("--stats", "-", built("m3", SOURCE), "holes", "100"))
    rows = dict(line.split()[:2] for line in table.splitlines())
    stats = measure(built("m3", SOURCE), "holes", "100")
    assert (status, output) == (0, stats["done"].stdout.decode()) and not Path("-").exists()
    assert len(rows) == 7 and all(int(rows[name]) == stats[name] for name in rows)


def test_any_argument_is_valid_json(built):
    words = ['a"b\\c', "\n\x01", "é€😀", os.fsdecode(b"\xff\xc0\x80\xed\xa0\x80\xe2\x82")]
    assert measure(built("m3", SOURCE), *words)["arguments"] == [*words[:3], "\ufffd" * 8]


def test_a_folder_gets_a_file_for_each_run(built, monkeypatch):
    monkeypatch.setenv("SEMIHOST_STATS", "new/folder")
    program = built("m3", SOURCE)
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda count: run(program, "nops", count), range(8)))
    runs = [json.loads(path.read_text()) for path in Path("new/folder").iterdir()]
    assert sorted(int(each["arguments"][1]) for each in runs) == list(range(8))


def test_a_build_systems_check_leaves_no_file(monkeypatch):
    monkeypatch.setenv("SEMIHOST_STATS", "folder")
    for name in "conftest", "real":
        check([BUILD / "bin/semihost-cc", PROGRAMS / SOURCE, "-o", name])
        check([f"./{name}"])
    assert os.listdir("folder") == ["real.1.json"]


@pytest.mark.parametrize("option", ["--stats", "--profile"])
def test_a_file_that_cannot_be_written_is_no_pass(built, option):
    program = built("m3", "hello.c")
    status, output, error = outcome(run(option, "missing/file", program))
    assert (status, output) == (125, "") and "cannot write missing/file" in error
    status, output, error = outcome(run(option, "/dev/full", program))
    assert status == 125 and output and "No space left" in error


@pytest.mark.parametrize("option", ["--stats", "--profile"])
def test_a_program_is_not_overwritten(built, option):
    image = built("m3", "hello.c").read_bytes()
    Path("first.elf").write_bytes(image)
    assert run(option, "first.elf", built("m3", "hello.c")).returncode == 125
    assert Path("first.elf").read_bytes() == image


@pytest.mark.parametrize(
    "words, text",
    [
        ([SERVER, "--profile=out"], "--profile needs QEMU"),
        ([SERVER, "--deterministic"], "--deterministic needs QEMU"),
        (["--print-command", "--stats=out"], "cannot be used with --debug or --print-command"),
        (["--seed=1", "--deterministic=8MHz"], "--seed cannot be used with a rate"),
        (["--profile=-"], "needs the name of a file"),
        (["--stats=out", "--profile=./out"], "name the same file"),
    ],
)
def test_refusals(built, words, text):
    status, output, error = outcome(run(*words, built("m3", "hello.c")))
    assert (status, output) == (125, "") and text in error


def test_status_of_a_run_whose_profile_is_lost(built):
    done = run("--stats=out", "--profile=/dev/full", built("m3", "hello.c"))
    assert done.returncode == json.loads(Path("out").read_text())["status"] == 125


def test_installed_and_moved(prefix, built):
    done = execute([prefix / "bin/semihost-run", "--stats=-", built("m3", SOURCE)])
    assert done.returncode == 0 and b"unknown" not in done.stderr


def read_profile(path):
    costs, function = {}, None
    for line in re.sub(r"calls=.*\n.*\n", "", Path(path).read_text()).splitlines():
        if found := re.fullmatch(r"fn=\(\d+\) (.*)", line):
            function = found[1]
        elif found := re.fullmatch(r"(\d+) (\d+)", line):
            key = function, int(found[1])
            costs[key] = costs.get(key, 0) + int(found[2])
    return costs


@pytest.mark.parametrize("target", FAMILIES)
def test_profile(built, target):
    stats = measure("--profile=out", built(target, SOURCE), "nops", "7")
    costs = read_profile("out")
    assert near(costs["do_nothing", line_of(SOURCE, "/* nops */")], 14000, 7)
    assert sum(costs.values()) == stats["instructions"]
    done = execute(["callgrind_annotate", "--auto=yes", "--threshold=100", "out"])
    assert done.returncode == 0 and not done.stderr
    listing = done.stdout.decode()
    assert re.search(rf"^ *{stats['instructions']:,} .*PROGRAM TOTALS", listing, re.M)
    assert re.search(r"^ *14,0\d\d .*measured.c:do_nothing", listing, re.M)
    assert re.search(r"^ *14,0\d\d .*/\* nops \*/", listing, re.M)


def test_profile_of_a_stripped_program_that_crashes():
    stats = measure("--profile=out", build("m3", SOURCE, "-s"), "nops", "1", "crash")
    assert read_profile("out") == {("???", 0): stats["instructions"]}


def readings(*words, **options):
    status, output, error = outcome(run("--deterministic", *words, **options))
    assert (status, error) == (0, "")
    return {name: int(value) for name, value in map(str.split, output.splitlines())}


@pytest.mark.parametrize(
    "target, flags", [(target, []) for target in ["m0", *FAMILIES]] + [("m3", [LEAN, NANO])]
)
def test_clocks_follow_the_instructions(target, flags):
    program = build(target, "timed.c", *flags)
    first = readings(program)
    assert first == readings(program) == readings("--stats=out", program)
    assert 50_000_000 < first["work"] < 50_900_000 and first["slept"] == 86_400_250
    assert (first["date"], first["later"]) == (1577836800, 1577836800 + 86400)
    if not flags:
        assert (first["clock"], first["used"] // 1000, first["polled"]) == (50, 50, 30)


def test_deterministic_by_the_environment(built, monkeypatch):
    monkeypatch.setenv("SEMIHOST_DETERMINISTIC", "1")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    assert run(built("m3", "timed.c")).stdout.startswith(b"date 1700000000\n")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "soon")
    status, _, error = outcome(run(built("m3", "timed.c")))
    assert status == 125 and "SOURCE_DATE_EPOCH must be" in error


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize(
    "rate, ns", [("64MHz", 16), ("48 mhz", 16), ("0.1GHz", 8), ("1000000", 1024), ("1GHz", 1)]
)
def test_clocks_and_timers_agree_on_a_rate(built, monkeypatch, target, rate, ns):
    program = built(target, "at_a_rate.c")
    first = readings(f"--deterministic={rate}", program)
    for name in "monotonic", "processor", "timer":
        assert 400_000 * ns <= first[name] < 403_000 * ns + 1000, name
    assert 3_000_000 <= first["slept"] < 3_000_010 + 3 * ns
    monkeypatch.setenv("SEMIHOST_DETERMINISTIC", rate)
    assert run(program).stdout.decode() == "".join(f"{k} {v}\n" for k, v in first.items())
    assert readings(program)["timer"] < 404_000


@pytest.mark.parametrize("rate", ["", "64", "fast", "64MHzz", "2GHz", "-64MHz", "nanMHz"])
def test_what_is_no_rate(built, rate):
    status, _, error = outcome(run(f"--deterministic={rate}", built("m3", "hello.c")))
    assert status == 125 and f"such as 64MHz, not '{rate}'" in error


def test_systick_goes_on_in_a_sleep_and_the_clock_in_a_wait():
    text = """
        #include <stdio.h>
        #include <time.h>
        #include <unistd.h>
        static volatile unsigned ticks;
        void SysTick_Handler(void) { ticks++; }
        int main(void) {
            volatile unsigned *systick = (unsigned *)0xe000e010;
            systick[1] = 250000 - 1; /* 100 a second. */
            systick[0] = 7;
            usleep(3005000);
            printf("ticks %u\\n", ticks);
            while (ticks < 9000)
                asm volatile("wfi");
            struct timespec now;
            clock_gettime(CLOCK_MONOTONIC, &now);
            printf("seconds %ld\\nrest %ld\\n", (long)now.tv_sec, now.tv_nsec);
            printf("count %u\\n", systick[2]);
        }"""
    program = build_text("m3", text)
    first = readings(program)
    assert first == readings(program) and (first["ticks"], first["seconds"]) == (300, 90)


@pytest.mark.parametrize("target", ["rv32", "rv64"])
def test_riscv_timers(target):
    text = """
        #include <stdio.h>
        #include <unistd.h>
        #define READ(to) ".option push; .option arch, +zicsr; csrr " to ", minstret; .option pop;"
        int main(void) {
            volatile unsigned *timer = (unsigned *)0x0200bff8; /* 10 MHz. */
            unsigned long before, after;
            asm volatile(READ("%0") ".rept 2000; nop; .endr;" READ("%1")
                         : "=&r"(before), "=r"(after));
            unsigned start = *timer;
            sleep(60);
            printf("retired %lu\\nms %u\\nraw %u\\n",
                   after - before, (*timer - start) / 10000, *timer);
        }"""
    program = build_text(target, text)
    first = readings(program)
    assert first == readings(program) and (first["retired"], first["ms"]) == (2001, 60000)


def test_tasks_switch_at_the_same_instructions():
    program = build("m3", EXAMPLES / "tasks/main.c", EXAMPLES / "tasks/switcher.c")
    first, second = (measure("--deterministic", program) for _ in range(2))
    assert outcome(first.pop("done")) == outcome(second.pop("done"))
    assert first == second and first["status"] == 0


def test_a_sleep_without_end_still_times_out():
    program = build_text("m3", "#include <unistd.h>\nint main() { for (;;) sleep(1); }")
    status, _, error = outcome(run("--deterministic", "--timeout=1", program))
    assert status == 124 and "timed out after 1 s" in error


def test_no_time_passes_while_the_runner_looks_at_a_fault():
    text = """
        #include <setjmp.h>
        #include <signal.h>
        #include <stdio.h>
        #include <time.h>
        static sigjmp_buf back;
        static void handle(int number) { siglongjmp(back, number); }
        int main(int argc, char **argv) {
            volatile unsigned *systick = (unsigned *)0xe000e010;
            systick[1] = 250000;
            systick[0] = argc > 1 ? 5 : 0;
            signal(SIGILL, handle);
            for (volatile int i = 0; i < 50; i++)
                if (!sigsetjmp(back, 1))
                    __builtin_trap();
            struct timespec now;
            clock_gettime(CLOCK_MONOTONIC, &now);
            printf("ns %ld\\n", now.tv_nsec);
        }"""
    program = build_text("m3", text, "-D_GNU_SOURCE")
    for words in [], ["with a timer"]:
        first = readings(program, *words)
        assert first == readings(program, *words) and first["ns"] < 1_000_000


@pytest.mark.parametrize(
    "target, flags", [("a9", ["-marm"]), ("r5", ["-marm"]), ("m3", []), ("m0", []), ("rv32", [])]
)
def test_stack_that_is_given_up_before_any_store(target, flags):
    text = """
        #include <string.h>
        void *volatile kept;
        int main(int argc, char **argv) {
            if (!strcmp(argv[1], "go")) kept = __builtin_alloca(argc * 50000);
            return strcmp(argv[1], "go");
        }"""
    assert 100000 < measure(build_text(target, text, "-O2", *flags), "go")["stack_peak"] < 101000


def test_profile_of_a_file_with_a_line_break_in_its_name():
    source = Path("two\nlines.c").resolve()
    source.write_text("[[gnu::noipa]] int work() { return 0; } int main() { return work(); }")
    check([RUNNER, "--profile=out", build("m3", source)])
    text = Path("out").read_text()
    assert re.search(r"two\?lines\.c\nfn=\(\d+\) work\n", text) and ") lines.c" not in text
