"""Building for chosen CPUs, and with whatever toolchain and sources a system has."""
import os
import re
import shutil
from pathlib import Path

import pytest

import toolchains
from support import (
    ARM,
    BUILD,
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
    triple,
)

HELLO = (0, "hello 42\n", "")


def make(*words, **options):
    return execute(["make", "-C", ROOT, *words], timeout=SLOW, **options)


def link(target, prefix, *words, driver="gcc"):
    return execute([*TARGETS[target].compiler(driver, prefix), "--specs=semihost.specs", *words])


def libraries_in(prefix):
    top = Path(prefix, "lib/semihost")
    found = top.rglob("libsemihost-newlib.a")
    return {str(path.parent.relative_to(top)) for path in found if path.parent.name != "space"}


def give_newlib_header(tools, text):
    """To a copy of a toolchain, in GCC's own folder, which is searched before the C library's."""
    Path(check([tools + "gcc", "-print-file-name=include"]).strip(), "newlib.h").write_text(text)


@pytest.mark.whole
def test_cpus_add_to_an_install_by_the_command_that_a_link_prints(tmp_path):
    prefix, hello = tmp_path / "it's here", PROGRAMS / "hello.c"
    done = make("install", "CPUS=cortex-m4-hard", f"PREFIX={prefix}", f"BUILD={tmp_path}/first")
    assert done.returncode == 0, done.stderr
    assert libraries_in(prefix) == {"arm-none-eabi/thumb/v7e-m+fp/hard"}
    shutil.rmtree("first")

    for flags in ["-fsanitize=address"], ["-Tsemihost/microbit.ld"]:
        done = link("m0", prefix, hello, *flags)
        command = done.stderr.decode().splitlines()[1]
        assert done.returncode and command.endswith(" CPUS=cortex-m0")
    check(["sh", "-c", f"{command} BUILD={tmp_path}/second"], cwd=ROOT, timeout=SLOW)
    for target in "m0", "m4f":
        for level in "-O0", "-O2", "-Os":
            assert link(target, prefix, hello, level).returncode == 0
            assert outcome(execute([prefix / "bin/semihost-run", "a.out"])) == HELLO

    done = execute(["env", "SEMIHOST_CPU=rv32imc", prefix / "bin/semihost-cc", hello])
    assert done.returncode and done.stderr.endswith(b" CPUS=rv32imc\n")

    (prefix / "lib/semihost/arm-none-eabi/semihost/origin").unlink()  # As in an older release.
    done = make("install", "CPUS=cortex-m0", f"PREFIX={prefix}", f"BUILD={tmp_path}/second")
    assert re.search(rb"removed .*: thumb/v7e-m\+fp/hard", done.stdout)
    assert b"CPUS=cortex-m4-hard" in link("m4f", prefix, hello).stderr


@pytest.mark.parametrize(
    "flags, choice",
    [
        ("-march=rv32i -mabi=ilp32", "CPUS=rv32i"),
        ("-march=rv64imafc -mabi=lp64f", "CPUS=rv64imafc"),
        ("-march=rv32ia -mabi=ilp32 -Os", "CPUS=rv32ia"),
    ],
)
def test_riscv_library_that_was_left_out(flags, choice):
    done = link("rv64gc", BUILD, *flags.split(), PROGRAMS / "hello.c")
    assert done.returncode and re.search(f"make BUILD=.* {choice}\n", done.stderr.decode())


@pytest.mark.whole
@pytest.mark.parametrize("driver, source", [("gcc", "hello.c"), ("g++", "no_listing.cc")])
def test_multilib_that_gcc_names_but_does_not_list(driver, source):
    """For rv64gc, Debian's GCC gives a folder that it does not have, and then uses the default."""
    flags = ["-march=rv64gc", "-mabi=lp64d", PROGRAMS / source]
    assert link("rv64gc", BUILD, *flags, driver=driver).returncode == 0
    assert make("-n", "riscv", "CPUS=rv64gc").returncode == 0


@pytest.mark.parametrize("origin", [None, "an older source\n"])
def test_tree_that_was_left_out_does_not_replace_a_working_install(tmp_path, origin):
    copy_build(tmp_path / "built")
    words = ["install", "-o", "all", f"BUILD={tmp_path}/built", f"PREFIX={tmp_path}/prefix"]
    assert make(*words).returncode == 0
    tree = Path("built/lib/semihost", triple(ARM))
    shutil.rmtree(tree / "thumb")
    (tree / "semihost/origin").unlink()
    if origin:
        (tree / "semihost/origin").write_text(origin)
    assert b"unfinished or out of date" in make(*words).stderr
    assert link("m3", "prefix", PROGRAMS / "hello.c").returncode == 0


@pytest.mark.parametrize("cpu", ["cortex-m9", "cortex-m3-hard", "rv32x", "*", "a;touch${IFS}b'"])
def test_bad_cpus(tmp_path, cpu):
    words = f"CPUS=cortex-m3 {cpu}".replace("$", "$$")
    done = make("-n", "-k", "arm", "riscv", words, f"BUILD={tmp_path}/built")
    assert done.returncode and f"does not know {cpu}," in done.stderr.decode()


def test_dry_run_changes_nothing_and_a_count_of_cpus_is_no_name(tmp_path):
    copy_build(tmp_path / "built")
    before = sorted(Path("built").rglob("*"))
    settings = ["ARM_MULTILIBS=thumb/v7-m/nofp", "ARM_TRAP=hlt", f"BUILD={tmp_path}/built"]
    done = make("-n", "arm", *settings, env={**os.environ, "CPUS": "4"})
    assert b"libraries to build: " in done.stdout
    assert sorted(Path("built").rglob("*")) == before


@pytest.mark.whole
def test_toolchain_in_a_path_with_a_space_and_no_sources(tmp_path):
    tools = toolchains.copy_toolchain(ARM, tmp_path / "my tools")
    settings = ["CPUS=cortex-m3", "NEWLIB_SOURCE=/none", "GCC_TARBALL=/none", f"ARM_PREFIX={tools}"]
    done = make("install", *settings, f"BUILD={tmp_path}/built", f"PREFIX={tmp_path}/prefix")
    assert done.returncode == 0, done.stderr
    before, _, notes = done.stdout.decode().partition("installed semihost")
    assert "without" not in before
    assert re.search(r"without regex.*set NEWLIB_SOURCE to .* newlib \d", notes)
    assert re.search(r"std::filesystem .*set GCC_TARBALL to .* GCC \d", notes)

    assert link("m3", "prefix", PROGRAMS / "hello.c").returncode == 0
    assert outcome(run("a.out")) == HELLO
    assert f"ARM_PREFIX='{tools}'" in link("m0", "prefix", PROGRAMS / "hello.c").stderr.decode()
    errors = link("m3", "prefix", ROOT / "tests/parity/patterns.c").stderr
    assert b"undefined reference to `fnmatch'" in errors and b"__semihost" not in errors
    Path("full/of").mkdir(parents=True)
    done = link("m3", "prefix", "-std=c++17", PROGRAMS / "no_listing.cc", driver="g++")
    assert done.returncode == 0
    assert outcome(run("a.out")) == (0, "", "")


@pytest.mark.parametrize(
    "specs, abi", [("semihost-lean", 1), ("semihost-lean", 0), ("semihost", 0)]
)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_unrepaired_filesystem_does_not_list_nothing_in_silence(target, specs, abi):
    words = ["-std=c++17", "-Wl,--gc-sections", f"-D_GLIBCXX_USE_CXX11_ABI={abi}"]
    compiler = TARGETS[target].compiler("g++")
    check([*compiler, f"--specs={specs}.specs", *words, PROGRAMS / "no_listing.cc"])
    Path("full/of").mkdir(parents=True)
    assert outcome(run("a.out")) == (0, "", "")


@pytest.mark.parametrize(
    "edit", ['#undef _NEWLIB_VERSION\n#define _NEWLIB_VERSION "9.1.0"', "#define _WANT_REENT_SMALL"]
)
def test_library_that_meets_another_newlib_says_so(tmp_path, edit):
    """Also where the specs file is given to the link alone, along with a script of the user's."""
    tools = toolchains.copy_toolchain(ARM, tmp_path / "tools")
    compiler = [tools + "gcc", *TARGETS["m3"].compiler()[1:]]
    check([*compiler, "-c", PROGRAMS / "hello.c"])
    command = [*compiler, "--specs=semihost.specs", "-Tsemihost/mps2-an385.ld", "hello.o"]
    text = f"#include_next <newlib.h>\n{edit}\n"
    Path("newlib.h").write_text(text)
    check(["env", "CPATH=.", "C_INCLUDE_PATH=.", *command])
    give_newlib_header(tools, text)
    done = execute(command)
    assert done.returncode and b"built for another toolchain" in done.stderr


def test_picolibc_is_not_taken_for_newlib(tmp_path):
    tools = toolchains.copy_toolchain(ARM, tmp_path / "tools")
    give_newlib_header(tools, '#define _NEWLIB_VERSION "4.3.0"\n#define __PICOLIBC__ 1\n')
    line = check([ROOT / "specs/identify", tools + "gcc"])
    assert re.fullmatch(r"GCC \d+ with no newlib\n", line)


def test_toolchain_with_no_newlib_and_no_source(tmp_path):
    """It is left out, unless it was asked for."""
    settings = ["riscv", "NEWLIB_SOURCE=/none", f"BUILD={tmp_path}/built"]
    variables = {name: value for name, value in os.environ.items() if name != "RISCV_PREFIX"}
    done = make(*settings, env=variables)
    assert done.returncode == 0 and b"nothing built, since it has no newlib" in done.stdout
    done = make(*settings, "CPUS=rv32imac", env=variables)
    assert done.returncode and b"set NEWLIB_SOURCE" in done.stderr
    assert not Path("built/lib/semihost", triple(RISCV)).exists()


@pytest.mark.parametrize("tar", ["tar", "bsdtar"])
def test_source_of_another_version_gives_patterns_but_no_printf(tar):
    Path("tar").symlink_to(shutil.which(tar))
    tarball = next(Path("/usr/src/newlib").glob("newlib-*.tar.*"))
    script = ["env", f"PATH={Path.cwd()}:{os.environ['PATH']}", ROOT / "mk/unpack-newlib"]
    check([*script, "GCC 12 with newlib 1.2.3 +io-c99-formats", "source", tarball])
    assert Path("source/newlib/libc/posix/glob.c").exists() and not Path("source/formats").exists()
    assert Path("source/version").read_text().strip() in tarball.name
