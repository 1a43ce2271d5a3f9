import os
import shutil
import signal

import pytest

import support

pytest.register_assert_rewrite("comparison")
# A suite in the background, or under nohup, ignores these, and so would the runs that it signals.
for number in signal.SIGHUP, signal.SIGINT, signal.SIGQUIT:
    if signal.getsignal(number) == signal.SIG_IGN:
        signal.signal(number, signal.SIG_DFL)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Choose the sample that `make check` runs, with only the libraries of m3 and rv32: the first
    form of each test for each of those, and every parity case."""
    seen = set()
    for item in items:
        values = item.callspec.params if hasattr(item, "callspec") else {}
        targets = frozenset(filter(support.TARGETS.__contains__, map(str, values.values())))
        case = values["case"] if item.originalname == "test_parity" else None
        form = item.function, targets, case
        if targets <= {"m3", "rv32"} and form not in seen and not item.get_closest_marker("whole"):
            seen.add(form)
            item.add_marker("check")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("QEMU_AUDIO_DRV", "none")
    for name in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "PREFIX", "DESTDIR", "CPUS"):
        monkeypatch.delenv(name, raising=False)
    for name in list(os.environ):
        if name.startswith("SEMIHOST_"):
            monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """Like support.build, but each program is built once."""
    folder, programs = tmp_path_factory.mktemp("programs"), {}

    def get(*arguments):
        if arguments not in programs:
            programs[arguments] = support.build(*arguments, name=folder / f"{len(programs)}.elf")
        return programs[arguments]

    return get


@pytest.fixture(scope="session")
def unserved():
    """semihost-run as it is built for a system that has no service. Under it, programs use QEMU's
    24 operations alone, and still have their arguments and environment."""
    folder = support.BUILD / "unserved"
    runner = folder / "bin/semihost-run"
    make = ["make", "-C", support.ROOT, "-f", "mk/host.mk", f"BUILD={folder}", "SYSTEM=other"]
    support.check(["flock", support.BUILD / "bin", *make, runner])
    return runner


@pytest.fixture(params=["served", "unserved"])
def either_runner(request):
    return support.RUNNER if request.param == "served" else request.getfixturevalue("unserved")


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """An installed copy: staged with DESTDIR from a build tree that is then gone, and moved to a
    folder with a space in its name."""
    top = tmp_path_factory.mktemp("install")
    support.copy_build(top / "build")
    support.check(
        ["mk/install", "install"],
        cwd=support.ROOT,
        env={**os.environ, "BUILD": str(top / "build"), "DESTDIR": str(top), "PREFIX": "/staged"},
    )
    shutil.rmtree(top / "build")
    return (top / "staged").rename(top / "moved prefix")


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter and not hasattr(config, "workerinput"):
        passed, failed, broken = (
            len(reporter.stats.get(kind, [])) for kind in ("passed", "failed", "error")
        )
        reporter.write_line(f"{passed} passed, {failed + broken} failed")
