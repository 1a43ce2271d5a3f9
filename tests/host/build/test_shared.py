"""semihost-cc -shared, beside what the native compiler makes of the same commands."""
import os
from pathlib import Path

import pytest

from support import BUILD, check, execute

CC = BUILD / "bin/semihost-cc"
SOURCES = {
    "bar.c": "int count; int bar(void) { return ++count; }",
    "foo.c": "int bar(void); int hook(void) { return 0; } int foo(void) { return bar(); }",
    "uses.c": "int foo(void), bar(void); int hook(void) { return 2; } "
    "int main(void) { return foo() + hook() + 10 * bar(); }",
    "api.c": "int helper(void);"
    '__attribute__((visibility("default"))) int api(void) { return helper(); }',
    "helper.c": "int helper(void) { return 7; }",
    "test.c": "int api(void); int helper(void) { return 0; } int main(void) { return api(); }",
    "api.map": "/* Exports. */ V1 {\n  global: ap*; foo;\n  local: *; # the rest\n};",
    "case.c": "extern int failed; __attribute__((constructor)) static void t(void) { failed++; }",
    "cases.c": "int failed; int main(void) { return failed; }",
}


@pytest.fixture(autouse=True)
def sources(in_empty_folder, monkeypatch):
    monkeypatch.setenv("LD_LIBRARY_PATH", ".")
    for name, text in SOURCES.items():
        Path(name).write_text(text)


def make(compiler, *lines):
    for line in lines:
        check([compiler, "-fPIC", *line.split()])


@pytest.mark.parametrize("compiler", ["cc", CC], ids=["natively", "ours"])
class TestAsOnLinux:
    @pytest.mark.parametrize("flags", ["", "-Wl,--version-script=api.map"])
    def test_libraries_that_use_each_other(self, compiler, flags):
        make(
            compiler,
            "-shared bar.c -l m -Wl,-O1,--gc-sections,-soname,libbar.so -o libbar.so",
            f"-shared foo.c {flags} -L. -lbar -lm -olibfoo.so",
            "-pie -fPIE uses.c -L. -lfoo -lfoo -lbar",
        )
        assert execute(["./a.out"]).returncode == 23

    @pytest.mark.parametrize(
        "flags, status",
        [
            ("", 0),
            ("-fvisibility=hidden", 7),
            ("-fvisibility=hidden -flto", 7),
            ("-Wl,--version-script,api.map", 7),
            ("-Wl,--version-script -Wl,api.map", 7),
        ],
    )
    def test_what_a_library_hides_is_its_own(self, compiler, flags, status):
        make(compiler, f"-shared {flags} api.c helper.c -o libapi.so", "test.c -L. -lapi")
        assert execute(["./a.out"]).returncode == status

    def test_it_means_nothing_without_a_link(self, compiler):
        Path("a.out").write_text("precious")
        make(compiler, "-shared -c case.c", "-shared -c case.c -o named.o", "-shared --version")
        make(compiler, "-shared -E case.c -o case.i", "cases.c case.o named.o -o cases")
        assert execute(["./cases"]).returncode == 2 and Path("a.out").read_text() == "precious"
        assert "failed++" in Path("case.i").read_text()


@pytest.mark.parametrize("flag", ["-Wl,-Bsymbolic", "-fvisibility=protected"])
def test_definition_that_linux_would_not_replace_is_not_replaced(flag):
    make(CC, f"-shared {flag} api.c helper.c -o libapi.so")
    assert b"multiple definition of `helper'" in execute([CC, "test.c", "-L.", "-lapi"]).stderr


@pytest.mark.parametrize("changed", ["foo", "bar"])
def test_program_does_not_run_on_a_librarys_old_code(changed):
    lines = {"bar": "-shared bar.c -o libbar.so", "foo": "-shared foo.c -L. -lbar -o libfoo.so"}
    make(CC, *lines.values(), "-s -Wl,--gc-sections uses.c -L. -lfoo", lines[changed])
    assert execute(["./a.out"]).returncode == 23
    Path(f"{changed}.c").write_text(SOURCES[f"{changed}.c"] + "int added;")
    make(CC, lines[changed])
    done = execute(["./a.out"])
    assert done.returncode < 0 and f"lib{changed}.so has changed" in done.stderr.decode()
    os.remove(f"lib{changed}.so")
    assert execute(["./a.out"]).returncode == 23
