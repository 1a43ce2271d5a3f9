"""semihost-compare."""
import json
import re
import shutil
from pathlib import Path

import pytest

from support import BUILD, check, execute, outcome, run

# As the first release that had --stats wrote it.
RELEASED = json.loads(
    '{"program": "/old/build/test", "arguments": [], "status": 0, "instructions": 1000, '
    '"stack_peak": 400, "heap_peak": 0, "heap_extent": 0, "flash": 5000, "static_ram": 100}'
)


def write(folder, *runs):
    Path(folder).mkdir(exist_ok=True)
    for number, changes in enumerate(runs):
        Path(folder, f"test.{number}.json").write_text(json.dumps({**RELEASED, **changes}))


def execute_compare(*words):
    return outcome(execute([BUILD / "bin/semihost-compare", *words]))


def compare(*options):
    """The status, and the table's rows."""
    status, output, error = execute_compare(*options, "old", "new")
    assert not error
    return status, [re.sub(" +", " ", line) for line in output.splitlines()[1:-1]]


def test_real_runs_from_two_checkouts(built, monkeypatch, tmp_path_factory):
    monkeypatch.chdir(tmp_path_factory.mktemp("t"))  # A very long command line takes heap.
    for folder, checkout, counts in ("old", "a", "12"), ("new", "deep/er one", "21"):
        monkeypatch.setenv("SEMIHOST_STATS", folder)
        for target in "m3", "rv32":
            place = Path(checkout, target).resolve()
            place.mkdir(parents=True)
            program = shutil.copy(built(target, "measured.c"), place / "test")
            for count in counts:
                assert run(program, "nops", count, f"--root={place.parent}").returncode == 0
    assert compare() == (0, [])
    Path("new/test.4.json").unlink()
    status, rows = compare()
    assert status == 1 and re.fullmatch(r"rv32/test nops 1 --root=\.\. \(rv32imac\) MISSING", *rows)


@pytest.mark.parametrize(
    "tolerances, status",
    [
        ([], 1),
        (["2%"], 0),
        (["1.9%"], 1),
        (["20"], 0),
        (["19"], 1),
        (["1%", "20"], 0),
        (["50%", "instructions=1%"], 1),
        (["instructions=2%"], 0),
        (["flash=50%"], 1),
    ],
)
def test_tolerances(tolerances, status):
    write("old", {})
    write("new", {"instructions": 1020, "flash": 4000, "cpu": "cortex-m3", "later": [1]})
    rows = [
        "test instructions 1,000 1,020 +20 (+2.00%)" + " OVER" * status,
        "test flash 5,000 4,000 -1,000 (-20.00%)",
    ]
    assert compare(*(f"--tolerance={each}" for each in tolerances)) == (status, rows)


def at(program, instructions, **more):
    return {"program": program, "instructions": instructions, **more}


@pytest.mark.parametrize(
    "old, new, status, rows",
    [
        ([{}], [{"heap_peak": 8}], 1, ["test heap_peak 0 8 +8 OVER"]),
        ([{}], [{"heap_peak": None}], 1, ["test heap_peak 0 unknown UNKNOWN"]),
        ([{"heap_peak": None}], [{}], 0, ["test heap_peak unknown 0"]),
        ([{"heap_peak": None}], [{"heap_peak": None}], 0, []),
        ([{}], [{"status": 134, "instructions": 5}], 1, ["test status 0 134 FAILED"]),
        ([{"status": 1}], [{"status": 1}], 0, []),
        ([{"status": 1}], [{"instructions": 9000}], 0, ["test status 1 0"]),
        ([{"status": 124}], [{"status": 124}], 1, ["test status 124 124 FAILED"]),
        ([{}], [{}, at("more", 1)], 0, ["more status 0 new run"]),
        ([{}], [{}, at("more", 1, status=1)], 1, ["more status 1 new run FAILED"]),
        (
            [at("t", 1, status=123), at("t", 5)],
            [at("t", 2), at("t", 5)],
            1,
            ["t status 123 0", "t instructions 1 2 +1 (+100.00%) OVER"],
        ),
        ([{"status": 123}], [{"status": 123}], 1, ["test status 123 123 FAILED"]),
        *(
            (
                [at(path, 1), at(path, 9)],
                [at(path, 9, directory="/b/spi/x"), at(path, 2, directory="/b/uart/x")],
                1,
                [f"uart/{end} instructions 1 2 +1 (+100.00%) OVER"],
            )
            for path, end in [("./t", "x/t"), ("../t", "t"), ("bin/t", "x/bin/t")]
        ),
        ([{}, {}], [{}], 1, ["test MISSING"]),
        ([at("t", 1), at("t", 2)], [at("t", 2), at("t", 1)], 0, []),
        ([{}, {"arguments": ["a b"]}], [{}], 1, ["test 'a b' MISSING"]),
        ([at("/x/a/t", 1), at("/x/b/t", 2)], [at("/y/b/t", 2)], 1, ["a/t MISSING"]),
        (
            [at("/x/a/t", 1), at("/x/b/t", 2)],
            [at("/y/z/a/t", 2), at("/y/z/b/t", 1)],
            1,
            ["a/t instructions 1 2 +1 (+100.00%) OVER", "b/t instructions 2 1 -1 (-50.00%)"],
        ),
        (
            [at("/x/a/t", 1), at("/x/b/t", 2)],
            [at("/y/a/t", 1), at("/y/c/t", 2)],
            1,
            ["b/t MISSING", "c/t status 0 new run"],
        ),
        (
            [at("./t", 1, directory="/x/a"), at("./t", 2, directory="/x/b")],
            [at("./t", 2, directory="/y/b")],
            1,
            ["a/t MISSING"],
        ),
        (
            [at("/x/y/t", n, arguments=[f"-I/x/y/{n}/in:/lib", "/x/"]) for n in (1, 2)],
            [at("/a=b/y/t", n, arguments=[f"-I/a=b/y/{n}/in:/lib", "/a=b"]) for n in (2, 1)],
            0,
            [],
        ),
        (
            [{"arguments": ["1/2"]}],
            [{"arguments": ["3/2"]}],
            1,
            ["test 1/2 MISSING", "test 3/2 status 0 new run"],
        ),
        (
            [{"cpu": "cortex-m3"}],
            [{"cpu": "cortex-m4"}],
            1,
            ["test (cortex-m3) MISSING", "test (cortex-m4) status 0 new run"],
        ),
    ],
)
def test_matching_and_verdicts(old, new, status, rows):
    write("old", *old)
    write("new", *new)
    assert compare() == (status, rows)


def test_markdown():
    write("old", {"arguments": ["a|b"]})
    write("new", {"arguments": ["a|b"], "flash": 5050})
    assert execute_compare("--markdown", "old", "new")[1].splitlines() == [
        "| Run | Figure | Old | New | Change | Verdict |",
        "| --- | --- | --: | --: | --: | --- |",
        "| test 'a\\|b' | flash | 5,000 | 5,050 | +50 (+1.00%) | OVER |",
        "",
        "Runs: 1 old, 1 new. Changes: 1. Failures: 1.",
    ]


@pytest.mark.parametrize(
    "content, text",
    [
        ("", "is empty"),
        (json.dumps(RELEASED)[:-20], "is cut short"),
        ("[]", "not a JSON object"),
        ("{}", 'no "program"'),
        (json.dumps({**RELEASED, "flash": "5000"}), 'its "flash" is "5000"'),
        (json.dumps({**RELEASED, "status": None}), 'its "status" is null'),
    ],
)
def test_a_bad_file_is_no_pass(content, text):
    write("old", {})
    write("new", {})
    Path("new/bad.json").write_text(content)
    status, output, error = execute_compare("old", "new")
    assert (status, output) == (2, "") and "new/bad.json" in error and text in error


def test_other_bad_input():
    write("old", {})
    write("empty")
    write("several", {"cpu": "cortex-m3"}, {"cpu": "rv32imac"})
    for words, text in [
        (["old", "empty"], "empty has no .json file"),
        (["empty", "old"], "empty has no .json file"),
        (["old", "absent"], "absent is not a folder"),
        (["old", "./old"], "the same folder"),
        (["old", "several"], "one CPU at a time"),
        (["--tolerance=stack=1", "old", "several"], "the names are instructions,"),
    ]:
        status, output, error = execute_compare(*words)
        assert (status, output) == (2, "") and text in error


def test_installed_and_named_in_the_help(prefix):
    version = check([prefix / "bin/semihost-run", "--version"]).split()[1]
    assert check([prefix / "bin/semihost-compare", "--version"]) == f"semihost-compare {version}\n"
    assert b"semihost-compare" in run("--help").stdout
