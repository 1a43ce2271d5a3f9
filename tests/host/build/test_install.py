"""Installing, packaging, and the build systems."""
import os
import re
import shutil
from pathlib import Path

import pytest

import toolchains
from support import (
    ARM,
    BUILD,
    EXAMPLES,
    NANO,
    PROGRAMS,
    RISCV,
    ROOT,
    SLOW,
    TARGETS,
    check,
    copy_build,
    execute,
    outcome,
    run,
    symbols,
    triple,
)

HELLO = (0, "hello 42\n", "")


def make(*words, folder=ROOT):
    return check(["make", "-C", folder, *words], timeout=SLOW)


def snapshot(top):
    return {
        path: (path.lstat().st_mtime_ns, path.lstat().st_size)
        for path in Path(top).rglob("*")
        if not path.is_dir()
    }


@pytest.fixture
def project():
    return shutil.copytree(EXAMPLES / "project", Path("project").resolve())


def break_project(project):
    source = project / "checksum.c"
    source.write_text(source.read_text().replace("return ~crc", "return crc"))


@pytest.mark.whole
def test_clone_for_one_toolchain_demo_install_and_uninstall(tmp_path):
    """From the source tarball, by way of a git repository."""
    copy_build(tmp_path / "built")
    make("-o", "all", "dist", f"BUILD={tmp_path}/built")
    check(["tar", "-xf", next(Path("built/dist").glob("*[0-9].tar.gz"))])
    source = next(Path().glob("semihost-*")).resolve()
    for words in "init -q", "add .", "-c user.name=test -c user.email=test@localhost commit -qm .":
        check(["git", *words.split()], cwd=source)
    check(["git", "clone", "-q", f"file://{source}", "a clone"])
    make("demo", "BUILD=build", folder="a clone")
    assert Path("a clone/build/demo/sum.txt").read_text() == "42\n"

    settings = [f"PREFIX={tmp_path}/my prefix", "BUILD=build"]
    Path("my prefix/bin").mkdir(parents=True)
    Path("my prefix/bin/other").touch()
    make("install", "RISCV_PREFIX=", "ARM_MULTILIBS=thumb/v7-m/nofp", *settings, folder="a clone")
    shutil.rmtree("a clone/build")
    assert os.listdir("my prefix/lib/semihost") == [triple(ARM)]
    check(
        [
            *TARGETS["m3"].compiler(prefix="my prefix"),
            "--specs=semihost.specs",
            PROGRAMS / "hello.c",
        ]
    )
    assert outcome(execute(["my prefix/bin/semihost-run", "a.out"])) == HELLO
    assert ".TH SEMIHOST-RUN" in Path("my prefix/share/man/man1/semihost-run.1").read_text()
    make("uninstall", *settings, folder="a clone")
    assert list(snapshot("my prefix")) == [Path("my prefix/bin/other")]


@pytest.mark.whole
def test_binary_tarball_and_deb(tmp_path):
    copy_build(tmp_path / "built")
    make("-o", "all", "dist", f"BUILD={tmp_path}/built")
    package = next(Path("built/dist").glob("*.deb")).resolve()
    depends = check(["dpkg-deb", "-f", package, "Depends"])
    assert {
        "gcc-arm-none-eabi",
        "libnewlib-arm-none-eabi",
        "gcc-riscv64-unknown-elf",
        "qemu-system-arm",
        "libc6",
    } <= set(re.split("[ ,\n]", depends))
    plan = check(["apt-get", "--simulate", "--no-install-recommends", "install", package])
    assert re.findall(r"^(?:Inst|Remv) (\S+)", plan, re.M) == ["semihost"]
    check(["dpkg-deb", "-x", package, "deb"])
    check(["tar", "-xf", next(Path("built/dist").glob("*-linux.tar.gz"))])
    for top in "deb/usr", next(Path().glob("semihost-*")):
        check(
            [*TARGETS["rv32"].compiler(prefix=top), "--specs=semihost.specs", PROGRAMS / "hello.c"]
        )
        assert outcome(execute([f"{top}/bin/semihost-run", "a.out"])) == HELLO


def check_bare_flag(tools, target, *flags):
    compiler = [tools + "gcc", *TARGETS[target].flags.split(), "--specs=semihost.specs", *flags]
    check([*compiler, "-c", ROOT / "tests/parity/monotonic_sleep.c", "-o", "program.o"])
    check([*compiler, "program.o", "-Wl,--fatal-warnings"])
    assert "__semihost_run" in symbols(target, "a.out")
    assert outcome(run("a.out")) == (0, "1\n", "")


@pytest.mark.whole
def test_install_toolchain(tmp_path):
    arm, riscv = (toolchains.copy_toolchain(tools, tmp_path / "tools") for tools in (ARM, RISCV))
    settings = [
        "-o",
        "all",
        f"ARM_PREFIX={arm}",
        f"RISCV_PREFIX={riscv}",
        f"BUILD={tmp_path}/built",
    ]
    before = snapshot("tools")
    copy_build(tmp_path / "built")
    make("install-toolchain", *settings)
    shutil.rmtree(f"built/lib/semihost/{triple(ARM)}/thumb/v7e-m+fp")  # It adds, so these stay.
    make("install-toolchain", *settings)
    shutil.rmtree("built")
    assert before.items() <= snapshot("tools").items()
    for flags in [], [NANO]:
        check_bare_flag(arm, "m4f", *flags)
        check_bare_flag(riscv, "rv64", *flags)
    make("uninstall-toolchain", *settings)
    assert snapshot("tools") == before

    copy_build(tmp_path / "built")
    theirs = Path(check([arm + "gcc", "-print-libgcc-file-name"]).strip()).with_name(
        "semihost.specs"
    )
    theirs.write_text("theirs")
    done = execute(["make", "-C", ROOT, "install-toolchain", *settings])
    assert done.returncode and b"is not ours" in done.stderr and theirs.read_text() == "theirs"


@pytest.mark.whole
def test_riscv_toolchain_with_its_own_newlib_and_libgcov(tmp_path):
    tools = toolchains.copy_toolchain(RISCV, tmp_path / "tools")
    flags = TARGETS["rv32"].flags.split()
    multilib = check([tools + "gcc", *flags, "-print-multi-directory"]).strip()
    home = toolchains.add_riscv_newlib(tools, multilib, flags)
    # No packaged libgcov writes files, so this stands in for one that does.
    Path("gcov.c").write_text(
        """#include <stdio.h>
        void __gcov_init(void) {}
        void __gcov_merge_add(void) {}
        void __gcov_exit(void) { fputs("theirs", fopen("counts", "w")); }"""
    )
    check([tools + "gcc", *flags, "-c", "gcov.c"])
    for options in [], flags:
        libgcov = Path(check([tools + "gcc", *options, "-print-file-name=libgcov.a"]).strip())
        libgcov.unlink()
        check([tools + "ar", "rc", libgcov, "gcov.o"])

    before = snapshot(home)
    output = make(
        "install-toolchain",
        "ARM_PREFIX=",
        f"RISCV_PREFIX={tools}",
        "-o",
        "host",
        f"RISCV_MULTILIBS={multilib}",
        f"BUILD={tmp_path}/built",
    )
    assert "newlib" not in output.replace(str(tmp_path), "") and snapshot(home) == before
    check_bare_flag(tools, "rv32")
    check_bare_flag(tools, "rv32", NANO, "--coverage")
    assert Path("counts").read_text() == "theirs"


@pytest.mark.parametrize("cpu", ["", "cortex-m4-hard", "rv64gc"])
def test_make_project(prefix, project, cpu):
    command = ["make", "-C", project, "test", f"CPU={cpu}", f"SEMIHOST={prefix}"]
    assert "is cbf43926" in check(command)
    break_project(project)
    assert execute(command).returncode != 0


@pytest.mark.parametrize(
    "options", ["-DSEMIHOST_CPU=rv32imac -DSEMIHOST_NANO=ON", "-DSEMIHOST_CPU=cortex-m33"]
)
def test_cmake_project(prefix, project, options):
    (project / "seven.c").write_text("int main(void) { return 7; }")
    with open(project / "CMakeLists.txt", "a") as lists:
        lists.write(
            "try_run(RAN BUILT ${CMAKE_BINARY_DIR} ${CMAKE_SOURCE_DIR}/seven.c)\n"
            'message(STATUS "ran with ${RAN}")\n'
        )
    assert "ran with 7" in check(
        [
            "cmake",
            "-S",
            project,
            "-B",
            "out",
            "-DCMAKE_C_FLAGS=-Wall",
            *options.split(),
            "--toolchain",
            prefix / "share/semihost/cmake/toolchain.cmake",
        ]
    )
    check(["cmake", "--build", "out"])
    assert "100% tests passed" in check(["ctest", "--test-dir", "out", "-j2"])
    break_project(project)
    check(["cmake", "--build", "out"])
    assert b"2 tests failed" in execute(["ctest", "--test-dir", "out", "-j2"]).stdout


@pytest.mark.parametrize("cpu", ["cortex-m3", "rv64imac"])
def test_meson_project(prefix, project, cpu):
    text = check([prefix / "share/semihost/meson/cross-file", cpu])
    ready_made = (prefix / f"share/semihost/meson/{cpu}.ini").read_text()
    assert ready_made == text.replace(str(prefix), "/staged")
    Path("cross.ini").write_text(text)
    check(["meson", "setup", "out", project, "--cross-file", "cross.ini"])
    assert re.search(r"Ok: +2", check(["meson", "test", "-C", "out"]))
    break_project(project)
    assert re.search(rb"Fail: +2", execute(["meson", "test", "-C", "out"]).stdout)


@pytest.mark.parametrize("runnable", [False, True])
@pytest.mark.parametrize("system", ["cmake", "meson"])
def test_lean_link_by_one_setting(prefix, project, system, runnable):
    share = prefix / "share/semihost"
    if system == "cmake":
        options = ["-DSEMIHOST_LEAN=ON", f"-DSEMIHOST_RUNNABLE={runnable}"]
        toolchain = share / "cmake/toolchain.cmake"
        check(["cmake", "-S", project, "-B", "out", "--toolchain", toolchain, *options])
        check(["cmake", "--build", "out"])
        assert "100% tests passed" in check(["ctest", "--test-dir", "out"])
    else:
        words = ["cortex-m0", "lean", "nano"] + ["runnable"] * runnable
        Path("cross.ini").write_text(check([share / "meson/cross-file", *words]))
        check(["meson", "setup", "out", project, "--cross-file", "cross.ini"])
        assert re.search(r"Ok: +2", check(["meson", "test", "-C", "out"]))
    built = b"".join(path.read_bytes() for path in Path("out").iterdir() if path.is_file())
    assert b"__semihost_lean_seek" in built and b"__semihost_careful" not in built


def test_lean_link_from_semihost_cc():
    command = ["env", "SEMIHOST_LEAN=1", BUILD / "bin/semihost-cc"]
    check([*command, PROGRAMS / "hello.c", "-o", "hello"])
    assert check(["./hello"]) == "hello 42\n"
    assert "__semihost_lean_seek" in symbols("m3", "hello.elf")
    Path("check.c").write_text("char ftruncate(); int main(void) { return ftruncate(); }")
    assert execute([*command, "check.c", "-o", "conftest"]).returncode == 1


@pytest.mark.parametrize(
    "words, message",
    [
        ([], "usage"),
        (["cortex-m9"], "does not know"),
        (["$(date)"], "not the name"),
        (["cortex-m3", "tiny"], "only be nano"),
    ],
)
def test_bad_cpu(words, message):
    done = execute([BUILD / "share/semihost/compiler", *words])
    assert done.returncode == 1 and message in done.stderr.decode()


def test_deps_installs_only_what_is_missing():
    Path("bin").mkdir()
    for name, body in {
        "id": "echo 1000",
        "sudo": 'echo sudo "$@"',
        "dpkg-query": "case $4 in qemu-user) exit 1;; esac; echo installed",
    }.items():
        Path("bin", name).write_text(f"#!/bin/sh\n{body}\n")
        Path("bin", name).chmod(0o755)
    variables = {
        **os.environ,
        "PATH": f"{Path('bin').resolve()}:{os.environ['PATH']}",
        "ARM_PREFIX": ARM,
        "RISCV_PREFIX": RISCV,
    }
    assert check([ROOT / "mk/deps", "deps", "demo"], env=variables) == "deps: nothing is missing\n"
    lines = check([ROOT / "mk/deps", "deps", "test"], env=variables).splitlines()
    assert lines[1] == "deps: installing qemu-user"
    assert re.fullmatch("sudo .* apt-get install .*recommends qemu-user", lines[2])
