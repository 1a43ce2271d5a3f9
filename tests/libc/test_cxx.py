"""C++, its test frameworks, and coverage, from an installed copy."""
import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

import pytest

from projects import sources
from support import NANO, PROGRAMS, SLOW, TARGETS, check, execute, outcome

GOOGLETEST = Path("/usr/src/googletest/googletest")
GOOGLETEST_FLAGS = ["-DGTEST_HAS_PTHREAD=0", "-D_GNU_SOURCE"]
DOCTEST_FLAGS = ["-DDOCTEST_CONFIG_NO_MULTITHREADING"]


@pytest.fixture
def compile_for(prefix):
    def compile_(target, *words, driver="g++"):
        check(
            [
                *TARGETS[target].compiler(driver, prefix),
                "--specs=semihost.specs",
                "-Wl,--fatal-warnings",
                *words,
            ],
            timeout=SLOW,
        )

    return compile_


@pytest.fixture
def run(prefix):
    return lambda *words, **options: execute([prefix / "bin/semihost-run", *words], **options)


@pytest.mark.parametrize(
    "target, flags",
    [
        ("m3", []),
        ("rv32", []),
        ("rv64gc", ["-O2", "-Wl,--gc-sections"]),
        ("a9", ["-O2", "-flto", "-Wl,--gc-sections"]),
        ("m4f", [NANO, "-DNO_EXCEPTIONS"]),
    ],
)
def test_standard_library(compile_for, run, target, flags):
    compile_for(target, PROGRAMS / "library.cc", *flags)
    errors = "" if NANO in flags else "caught\n"
    numbers = set()
    for _ in range(2):
        assert outcome(run("a.out", stdin=b"1")) == (0, "line 7\nmore\n11\ndestroyed 41\n", errors)
        numbers.add(Path("random").read_text())
    assert len(numbers) == 2


@pytest.mark.parametrize(
    "target, flags", [("m0", []), ("m4f", [NANO]), ("rv32", [NANO]), ("rv64gc", [])]
)
def test_filesystem(compile_for, run, target, flags):
    check(["c++", "-std=c++17", PROGRAMS / "filesystem.cc", "-o", "native"])
    compile_for(target, "-std=c++17", PROGRAMS / "filesystem.cc", *flags)
    assert outcome(run("a.out")) == (0, check(["./native"]), "")


@pytest.mark.parametrize("target", ["m3", "rv32", "rv64gc"])
def test_maths(compile_for, run, target):
    check(["c++", "-std=c++17", PROGRAMS / "maths.cc", "-o", "native"])
    compile_for(target, "-std=c++17", PROGRAMS / "maths.cc")
    assert outcome(run("a.out")) == (0, check(["./native"]), "")


def test_wide_enums(compile_for, run):
    compile_for("m3", "-fno-short-enums", PROGRAMS / "wide_enums.cc")
    assert outcome(run("a.out")) == (0, "4 500 999\n1\n", "")


@pytest.mark.whole
def test_multilib_with_no_cxx_library(prefix):
    """CMake tries the C++ compiler for a project that does not name its languages."""
    Path("CMakeLists.txt").write_text("cmake_minimum_required(VERSION 3.19)\nproject(plain)\n")
    toolchain = prefix / "share/semihost/cmake/toolchain.cmake"
    check(["cmake", "-B", "out", "--toolchain", toolchain, "-DSEMIHOST_CPU=rv32imafc"])
    compiler = TARGETS["rv32f"].compiler("g++", prefix)
    done = execute([*compiler, "--specs=semihost.specs", PROGRAMS / "filesystem.cc"])
    assert done.returncode and re.search(rb"no C\+\+ library.*make deps install CPUS=", done.stderr)


def test_doctest(compile_for, run):
    Path("doctest").symlink_to("/usr/include/doctest")
    compile_for("m3", "-I.", *DOCTEST_FLAGS, PROGRAMS / "doctest_suite.cc")
    assert run("a.out").returncode == 1
    assert run("a.out", "--test-case=pass*", "--reporters=xml", "--out=report.xml").returncode == 0
    assert ElementTree.parse("report.xml").find("OverallResultsAsserts").get("successes") == "2"
    assert run("a.out", "--reporters=junit", "--out=results.xml").returncode == 1
    assert ElementTree.parse("results.xml").find("testsuite").get("failures") == "1"


def catch2_in_one_file():
    """Version 2 is a header. Version 3 is packaged ready-built, so its source is fetched."""
    header = Path("/usr/include/catch2/catch.hpp")
    if header.exists():
        return header
    sources.download(["catch2"])
    sources.unpack("catch2", Path("catch2"))
    return Path("catch2/extras/catch_amalgamated.cpp")


@pytest.mark.whole
def test_catch2_reports_a_crash(compile_for, run):
    Path("suite.cc").write_text(
        """#define CATCH_CONFIG_MAIN
        #include CATCH2
        TEST_CASE("passes") { REQUIRE_THROWS(throw 1); }
        TEST_CASE("crashes") { *(volatile int *)8 = 1; }"""
    )
    compile_for("m3", f'-DCATCH2="{catch2_in_one_file()}"', "-D_GNU_SOURCE", "suite.cc")
    assert b"All tests passed" in run("a.out", "passes").stdout
    assert run("a.out", "passes", "--reporter", "junit", "--out", "results.xml").returncode == 0
    assert ElementTree.parse("results.xml").find("*/testcase").get("name") == "passes"
    done = run("a.out", "crashes")
    assert done.returncode == 139 and b"SIGSEGV" in done.stdout


@pytest.mark.whole
def test_googletest_samples(compile_for, run):
    """Samples 9 and 10 have their own main, and each has a test that is meant to fail."""
    samples = GOOGLETEST / "samples"
    own_main = [samples / f"sample{number}_unittest.cc" for number in (9, 10)]
    flags = [*GOOGLETEST_FLAGS, f"-I{GOOGLETEST}", f"-I{GOOGLETEST}/include"]
    compile_for("m3", *flags, "-c", GOOGLETEST / "src/gtest-all.cc")
    Path("samples.cc").write_text(
        "".join(
            f'#include "{path}"\n'
            for path in sorted(samples.glob("*.cc"))
            if not re.search("sample(7|8|9|10)_", path.name)
        )
    )
    others = [samples / f"sample{number}_unittest.cc" for number in (7, 8)]
    compile_for(
        "m3", *flags, "samples.cc", *others, GOOGLETEST / "src/gtest_main.cc", "gtest-all.o"
    )
    assert run("a.out", "--gtest_output=xml:reports/all.xml").returncode == 0
    report = ElementTree.parse("reports/all.xml").getroot()
    assert int(report.get("tests")) > 40 and report.get("failures") == "0"
    assert b"PASSED  ] 3 tests" in run("a.out", "--gtest_filter=FactorialTest.*").stdout
    assert b"PASSED  ] 1 test" in run("--env=GTEST_FILTER=*Test.Zero", "a.out").stdout
    for source, arguments, status in zip(own_main, ([], ["--check_for_leaks"]), (0, 1)):
        compile_for("m3", *flags, source, "gtest-all.o")
        done = run("a.out", *arguments)
        assert done.returncode == status and b"1 FAILED TEST" in done.stdout


def line_counts(gcov, folder):
    report = json.loads(check([gcov, "--json-format", "--stdout", "covered.gcda"], cwd=folder))
    return [(line["line_number"], line["count"]) for line in report["files"][0]["lines"]]


@pytest.mark.parametrize(
    "target, flags", [("m3", []), ("rv64", [NANO]), ("rv32", ["-fprofile-info-section"])]
)
def test_coverage_matches_a_native_run_and_adds_up(compile_for, run, target, flags):
    gcov = TARGETS[target].tools + "gcov"
    Path("native").mkdir()
    check(["gcc", "--coverage", PROGRAMS / "covered.c", "-o", "covered"], cwd="native")
    compile_for(target, "--coverage", *flags, PROGRAMS / "covered.c", "-o", "covered", driver="gcc")
    for arguments in [], ["x"], ["y"]:
        check(["native/covered", *arguments])
        assert outcome(run("covered", *arguments)) == (0, "", "")
        assert line_counts(gcov, ".") == line_counts("gcov", "native")
    summary = check(["gcovr", "--gcov-executable", gcov, "-r", PROGRAMS, "."])
    assert re.search(r"covered.c .* 100%", summary)


def test_coverage_of_parallel_runs_adds_up(compile_for, run):
    """Each run merges many times, so that they are sure to meet."""
    Path("covered.c").write_text(
        """#include <gcov.h>
        static void count(void) {}
        int main(void) {
            for (int i = 0; i < 50; i++) count(), __gcov_dump(), __gcov_reset();
        }"""
    )
    compile_for("m3", "--coverage", "covered.c", "-o", "covered", driver="gcc")
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(lambda _: outcome(run("covered")), range(8))) == {(0, "", "")}
    assert dict(line_counts(TARGETS["m3"].tools + "gcov", "."))[2] == 400


def test_coverage_of_an_older_build_is_replaced(compile_for, run):
    counts = []
    for flags in ["-O2"], [], []:
        compile_for(
            "m3", "--coverage", *flags, PROGRAMS / "covered.c", "-o", "covered", driver="gcc"
        )
        if counts:
            Path("covered.gcda").write_bytes(counts[0][: -7 if len(counts) > 1 else None])
        run("covered")
        counts.append(
            Path("covered.gcda").read_bytes()
            if not counts
            else line_counts(TARGETS["m3"].tools + "gcov", ".")
        )
    assert counts[1] == counts[2] and max(count for _, count in counts[1]) == 8


def test_coverage_dump_and_reset(compile_for, run):
    Path("covered.c").write_text(
        """#include <gcov.h>
        static void count(void) {}
        int main(void) {
            count(), __gcov_reset(), count(), __gcov_dump(), count(), __gcov_dump();
        }"""
    )
    compile_for("m3", "--coverage", "covered.c", "-o", "covered", driver="gcc")
    run("covered")
    assert dict(line_counts(TARGETS["m3"].tools + "gcov", "."))[2] == 1


def test_limits_of_long_long(compile_for):
    Path("limits.cc").write_text(
        "#include <limits.h>\n"
        "static_assert(LLONG_MAX == ~0ULL / 2 && LLONG_MIN == ~LLONG_MAX && ULLONG_MAX == ~0ULL);\n"
    )
    compile_for("m3", "-D_GNU_SOURCE", "-fsyntax-only", "limits.cc")
