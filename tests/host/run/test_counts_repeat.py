"""The figures do not depend on where the checkout lies."""
import json
import os
import re
import shutil
from pathlib import Path

import pytest

from support import BUILD, EXAMPLES, LEAN, NANO, VENDOR, build_text, check, run

FOLDERS = ["a", "home/runner/work/a name with spaces/firmware/build"]
# It has the library search the environment, for a variable that is there and one that is not.
USUAL = """
    #include <stdio.h>
    #include <stdlib.h>
    #include <time.h>
    extern char *program_invocation_short_name;
    int main(int argc, char **argv) {
        printf("%s %s\\n", program_invocation_short_name, argv[2]);
        return getenv("ABSENT") || !getenv("LAST");
    }"""


def figures_in(folder, program, *options):
    """As under ctest, the folder is in the program's name, an argument and the environment."""
    place = Path(folder).resolve()
    place.mkdir(parents=True, exist_ok=True)
    copy = shutil.copy(program, place)
    environment = {**os.environ, "PWD": str(place), "SEMIHOST_STATS": f"{place}/stats", "LAST": "1"}
    if options:
        output = run(*options, copy, place / "data", "word", env=environment).stdout.decode()
    else:
        output = check([copy, place / "data", "word"], env=environment)
    stats = json.loads(next(place.glob("stats/*")).read_text())
    assert stats["status"] == 0 and stats["instructions"]
    return {**stats, "program": None, "arguments": None, "output": output}


@pytest.fixture(autouse=True)
def in_short_folder(in_empty_folder, tmp_path_factory, monkeypatch):
    """A command line of over 254 bytes would take heap."""
    monkeypatch.chdir(tmp_path_factory.mktemp("t"))


@pytest.mark.parametrize("target, flags", [("m3", []), ("m3", [NANO, *VENDOR]), ("rv32", [])])
def test_figures_are_the_same_in_any_folder(target, flags):
    program = build_text(target, USUAL, *flags)
    near, far = (figures_in(folder, program, "--") for folder in FOLDERS)
    assert near == far and near["output"] == "program.elf word\n"


def test_through_the_wrapper_of_semihost_cc():
    Path("usual.c").write_text(USUAL)
    check([BUILD / "bin/semihost-cc", "usual.c", "-o", "usual"])
    assert figures_in(FOLDERS[0], "usual") == figures_in(FOLDERS[1], "usual")


@pytest.mark.parametrize("flags", [[], [LEAN]])
def test_a_path_too_long_for_the_stack(flags):
    program = build_text("m3", "int main(void) { return 0; }", *flags)
    near, far = (figures_in(folder, program, "--") for folder in ("a", "long/" * 100))
    assert near["instructions"] == far["instructions"]


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_deterministic_clocks_are_the_same_in_any_folder(target):
    text = """
        #include <stdio.h>
        #include <stdlib.h>
        #include <time.h>
        int main(void) {
            struct timespec now, used;
            getenv("ABSENT");
            clock_gettime(CLOCK_MONOTONIC, &now);
            clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
            printf("%ld %ld\\n", now.tv_nsec, used.tv_nsec);
        }"""
    program = build_text(target, text, "-D_GNU_SOURCE")
    near, far = (figures_in(folder, program, "--deterministic") for folder in FOLDERS)
    assert near == far


def test_another_task_counts_while_a_variable_is_looked_up():
    text = """
        #include <stdlib.h>
        #include "switcher.h"
        static volatile int done;
        static void other(void) {
            for (int i = 0; i < 1000; i++)
                asm volatile(".rept 1000; nop; .endr");
            for (done = 1;;) {}
        }
        int main(void) {
            static long long stack[100];
            start_second_task(other, stack, sizeof stack);
            getenv("ABSENT");
            return !done;
        }"""
    switcher = (EXAMPLES / "tasks/switcher.c").read_text()
    Path("unlocked.c").write_text(re.sub(r"lock_depth(\+\+|--);", "", switcher))
    program = build_text("m3", text, "unlocked.c", f"-I{EXAMPLES}/tasks")
    filler = [f"--env=FILLER{i}={'x' * 50000}" for i in range(3)]
    assert run("--deterministic", "--stats=out", *filler, program).returncode == 0
    assert json.loads(Path("out").read_text())["instructions"] > 1_000_000
