"""Runs GCC's own tests of AddressSanitizer beside a native run with GCC's own library.

usage: asan.py [CPU...]. Each program that is meant to be run must end as it does natively: well, or
with the same kind of error. So must each test in asan_test.C, and a sample of the errors that each
of those can be asked to make. One that does not must be accounted for in expected.py.
"""
import os
import re
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from expected import asan_reason_for  # noqa: E402
from run import own_flags, programs  # noqa: E402
from support import BUILD, execute  # noqa: E402

CPUS = ["cortex-m3", "rv32imac"]
# These are for native libraries or linkers.
NATIVE_FLAGS = {"-lasan", "-static-libasan", "-lpthread", "-pthread", "-ldl", "-Werror"}
MOST_ERRORS = 24  # Of one test. Some have thousands, which differ only in a size.
# With these asan_test.C builds, and a test that calls one of them fails.
ABSENT = "#include <unistd.h>\nenum { MCL_CURRENT };\n" + "".join(
    f"template <class... Any> int {name}(Any...) {{ _exit(99); }}\n"
    for name in ["mlock", "munlock", "mlockall", "munlockall"]
)


def level_of(text):
    """Some are for one level of optimisation alone."""
    only = re.search(r'dg-skip-if "" { \*-\*-\* } +{ "\*" } { "(-O.)', text)
    return only[1] if only else "-O2" if re.search(r'{ "-O0" } { "" }', text) else "-O1"


def build(cpu, source, flags, program):
    compiler = "cc" if source.suffix == ".c" else "c++"
    command = [BUILD / f"bin/semihost-{compiler}" if cpu else compiler, "-fsanitize=address"]
    command += ["-g", "-w", level_of(source.read_text(errors="replace")), source, "-o", program]
    command += [flag for flag in flags if not cpu or flag not in NATIVE_FLAGS]
    return execute(command, env={**os.environ, "SEMIHOST_CPU": cpu}, timeout=1200)


def start(program, *words, options=""):
    variables = {**os.environ, "SEMIHOST_TIMEOUT": "60", "SEMIHOST_GDB": "false"}
    variables["ASAN_OPTIONS"] = f"detect_leaks=0:{options}"
    return execute([program, *words], cwd=program.parent, env=variables, timeout=90)


def ending_of(done):
    if done.returncode and re.search(rb"SEGV|semihost: invalid memory access", done.stderr):
        return "a fault"
    error = re.search(rb"SUMMARY: AddressSanitizer: ([\w-]+)", done.stderr)
    return error[1].decode() if error and done.returncode else f"status {done.returncode}"


def run_program(cpu, source):
    options = re.search(r'ASAN_OPTIONS "(.*)"', source.read_text(errors="replace"))
    with tempfile.TemporaryDirectory() as folder:
        if build(cpu, source, own_flags(source), Path(folder, "test")).returncode:
            return "does not build"
        return ending_of(start(Path(folder, "test"), options=options[1] if options else ""))


def build_unit_tests(cpu, source, folder):
    (folder / "absent.h").write_text(ABSENT)
    flags = [*own_flags(source), source.with_name("asan_globals_test-wrapper.cc")]
    flags += ["-DASAN_LOW_MEMORY=1", "-DASAN_NEEDS_SEGV=0", "-DASAN_AVOID_EXPENSIVE_TESTS=1"]
    flags += ["-include", folder / "absent.h"] if cpu else []
    done = build(cpu, source, flags, folder / f"unit-{cpu}")
    assert not done.returncode, done.stderr.decode()[-3000:]
    return folder / f"unit-{cpu}"


def list_unit_tests(program):
    """Each test by its name, with the statements that it can be asked to fail in."""
    return {
        name: re.findall(r"DEATH\d+ (.*) DEJAGNU.* DEJAGNU", start(program, name).stderr.decode())
        for name in re.findall(r"DEJAGNU_GTEST_TEST (\w+)", start(program).stderr.decode())
    }


def shared_cases(native, ours):
    """An error is known by its number, so it counts only if both builds have the same list."""
    for name in native.keys() & ours.keys():
        yield name
        if native[name] == ours[name]:
            step = len(ours[name]) // MOST_ERRORS + 1
            yield from (f"{name}:{number + 1}" for number in range(0, len(ours[name]), step))


def is_same(native, ours):
    """GCC's library has no name for an access that only ends in a gap, and ours has."""
    return native == ours or (native == "unknown-crash" and "-buffer-" in ours)


def judge(title, results, total):
    wrong = [each for each in results if not is_same(*each[1:])]
    print(f"{title}: {len(results) - len(wrong)} of {len(results)} as natively")
    total["passed"] += len(results) - len(wrong)
    for name, expected, found in wrong:
        reason = asan_reason_for(name.removeprefix("AddressSanitizer_"))
        verdict = f"cannot pass: {reason}" if reason else f"FAIL: {found}, not {expected}"
        print(f"  {name}: {verdict}", flush=True)
        total["skipped" if reason else "failed"] += 1


def main(cpus):
    sources = [
        source
        for source in programs("asan")
        if source.suffix in (".c", ".C") and "dg-do run" in source.read_text(errors="replace")
    ]
    units = sources.pop([source.name for source in sources].index("asan_test.C"))
    total = Counter()
    with ThreadPoolExecutor(os.cpu_count()) as pool, tempfile.TemporaryDirectory() as folder:
        native = dict(zip(sources, pool.map(partial(run_program, ""), sources)))
        assert "heap-buffer-overflow" in native.values(), "cc has no AddressSanitizer"
        sources = [source for source in sources if native[source] != "does not build"]
        for_cpu = partial(build_unit_tests, source=units, folder=Path(folder))
        first, *others = pool.map(for_cpu, ["", *cpus])
        listed = list_unit_tests(first)
        for cpu, program in zip(cpus, others):
            ours = pool.map(partial(run_program, cpu), sources)
            results = [(each.stem, native[each], ending) for each, ending in zip(sources, ours)]
            judge(f"GCC's asan programs on {cpu}", results, total)

            def compare(case):
                return case, ending_of(start(first, case)), ending_of(start(program, case))

            cases = sorted(shared_cases(listed, list_unit_tests(program)))
            judge(f"GCC's asan_test.C on {cpu}", list(pool.map(compare, cases)), total)
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")
    return bool(total["failed"] or not total["passed"])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or CPUS))
