"""Runs posixtestsuite's tests of threads, timers and fork, and libstdc++'s, natively too.

usage: threads.py [CPU or PATTERN ...]. One that passes natively must pass, or be in expected.py.
"""
import os
import re
import signal
import subprocess
import sys
import tempfile
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatch
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from expected import thread_reason_for  # noqa: E402
from projects import sources  # noqa: E402
from run import SOURCES, programs  # noqa: E402
from support import AS_PLAIN_USER, BUILD, SLOW, execute  # noqa: E402

CPUS = ["cortex-m3", "rv32imac"]
LIMIT_SECONDS = "200"  # The longest sleeps for two and a half minutes.
# Most of them sleep, so many run at once. Only the compilers are kept to the number of cores.
AT_ONCE = 8 * os.cpu_count()
COMPILERS = threading.Semaphore(os.cpu_count())
# These would set the machine's clock, its scheduling or a user id, or signal another process.
REACHES_OUT = re.compile(
    r"clock_settime|sched_set|pthread_setsched\w+ *\(|PTHREAD_EXPLICIT_SCHED|sete?uid *\("
    r"|\bkill *\((?! *process| *getpid| *\)|.*, 0\);)"
)


def text_of(source):
    return source.read_text(errors="replace")


def posix_tests():
    """Each by its name, with the compiler and its words."""
    top = SOURCES / "posixtestsuite"
    sources.download(["posixtestsuite"])
    sources.unpack("posixtestsuite", top)
    return {
        f"{source.parent.name}/{source.stem}": ["cc", "-O1", f"-I{top}/include", source, "-lrt"]
        for family in ("pthread_*", "sem_*", "timer_*", "fork")
        for source in sorted(top.glob(f"conformance/interfaces/{family}/[0-9]*-[0-9]*.c"))
        if not REACHES_OUT.search(text_of(source))
    }


def cxx_tests():
    """Those that are run, and not only compiled."""
    tests = {}
    for source in programs("threads"):
        text = text_of(source)
        if re.search(r"dg-do +(compile|link|preprocess)", text):
            continue
        top, name = str(source.with_suffix("")).split("/30_threads/")
        flags = " ".join(re.findall(r'dg-(?:additional-)?options +"([^"]*)"', text)).split()
        newest = max(re.findall(r"target.* c\+\+(2\w)\b", text), default="17")
        tests[name] = ["c++", f"-std=gnu++{newest}", *flags, f"-I{top}/util", source]
    return tests


def start(folder, variables):
    """Some try a real-time policy, and go on if it is refused. Some leave children behind."""
    limits = [
        *AS_PLAIN_USER,
        "prlimit",
        "--rtprio=0",
        "--core=0",
        "timeout",
        "-sKILL",
        LIMIT_SECONDS,
    ]
    with open(folder / "log", "w") as log:
        streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
        run = subprocess.Popen(
            [*limits, "./a.out"], cwd=folder, env=variables, start_new_session=True, **streams
        )
    os.waitid(os.P_PID, run.pid, os.WEXITED | os.WNOWAIT)
    os.killpg(run.pid, signal.SIGKILL)
    return f"status {run.returncode}: {text_of(folder / 'log')[-300:]!r}" if run.wait() else ""


def attempt(cpu, command):
    """Gives '' for a pass, or what went wrong. No `cpu` is the machine's own."""
    compiler, *words = command
    variables = {**os.environ, "SEMIHOST_CPU": cpu, "SEMIHOST_GDB": "false"}
    with tempfile.TemporaryDirectory() as folder:
        command = [
            BUILD / f"bin/semihost-{compiler}" if cpu else compiler,
            "-w",
            "-pthread",
            *words,
        ]
        with COMPILERS:
            done = execute([*command, "-latomic"], cwd=folder, env=variables, timeout=SLOW)
        if done.returncode:
            cause = re.search(rb"(undefined reference|error:).*", done.stderr)
            return "does not build: " + (cause[0].decode() if cause else "")
        return start(Path(folder), variables)


def judge(title, problems, total):
    wrong = [name for name in problems if problems[name]]
    print(f"{title}: {len(problems) - len(wrong)} of {len(problems)}", flush=True)
    total["passed"] += len(problems) - len(wrong)
    for name in wrong:
        reason = thread_reason_for(name)
        verdict = f"cannot pass: {reason}" if reason else f"FAIL: {problems[name]}"
        print(f"  {name}: {verdict}", flush=True)
        total["skipped" if reason else "failed"] += 1


def main(words):
    patterns = [word for word in words if word not in CPUS] or ["*"]
    total = Counter()
    with ThreadPoolExecutor(AT_ONCE) as pool:

        def attempt_all(cpu, names):
            return dict(zip(names, pool.map(partial(attempt, cpu), map(tests.get, names))))

        for suite, tests in ("posixtestsuite", posix_tests()), ("30_threads", cxx_tests()):
            names = [name for name in tests if any(fnmatch(name, each) for each in patterns)]
            native = attempt_all("", names)
            print(
                f"{suite}, fail on Linux too:",
                *(name for name in names if native[name]),
                flush=True,
            )
            names = [name for name in names if not native[name]]
            for cpu in [cpu for cpu in CPUS if cpu in words] or CPUS:
                judge(f"{suite} on {cpu}", attempt_all(cpu, names), total)
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")
    return bool(total["failed"] or not total["passed"])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
