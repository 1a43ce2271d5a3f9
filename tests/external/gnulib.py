"""Runs gnulib's tests of the calls that we supply, from Debian's package, beside a native run.

usage: gnulib.py [CPU or TEST ...]. One that passes natively must pass, or be in expected.py.
"""
import os
import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from expected import GNULIB_REASONS  # noqa: E402
from support import BUILD, execute  # noqa: E402

GNULIB = Path("/usr/share/gnulib")
CPUS = ["cortex-m3", "rv32imac", "rv64imac"]
# Not getaddrinfo's, which looks names up on the Internet.
TESTS = """
    accept accept4 access aligned_alloc arpa_inet bind byteswap calloc-gnu canonicalize-lgpl chdir
    chmod chown close connect creat dirent dup dup2 dup3 environ errno faccessat fchdir fchmod
    fchmodat fchown fchownat fclose fcntl fdatasync fdopen fdopendir fflush fgetc flock fnmatch
    fnmatch-h fopen fopen-gnu fputc fread free freopen fstat fstatat fsync ftell3 ftello3 futimens
    fwrite getcwd-lgpl getdelim getdtablesize getentropy getgroups gethostname getline getopt-gnu
    getopt-posix getpeername getrandom getrusage getsockname getsockopt gettimeofday glob glob-h
    inet_ntop inet_pton inttypes ioctl isatty isinf lchmod lchown limits-h link linkat listen lstat
    malloc-gnu memalign mkdir mkdirat mkfifo mkfifoat nanosleep netdb netinet_in open openat
    pathmax perror2 pipe pipe2 poll poll-h popen posix_memalign posix_spawn-dup2-stdin
    posix_spawn-dup2-stdout posix_spawn-inherit0 posix_spawn-inherit1 posix_spawn-open1
    posix_spawn-open2 posix_spawn-script posix_spawn_file_actions_addclose
    posix_spawn_file_actions_adddup2 posix_spawn_file_actions_addopen posix_spawnp-script pselect
    pwrite raise read readlink readlinkat realloc-gnu reallocarray recv recvfrom remove rename
    renameat rmdir select send sendto setenv setsockopt shutdown sigaction signal-h sigprocmask
    sleep spawn stat stat-time stdio stdlib strerror strsignal symlink symlinkat sys_file sys_ioctl
    sys_random sys_resource sys_select sys_socket sys_stat sys_time sys_times sys_types sys_uio
    sys_utsname sys_wait sysexits termios time times timespec_get truncate uname
    unistd unlink unlinkat unsetenv usleep utime utime-h utimensat write
    iconv iconv-h iconv-utf langinfo locale localeconv net_if nstrftime search striconv striconveh
""".split()
# gnulib's own functions that a test calls.
HELPERS = {
    "fchdir": ["cloexec"],
    "nstrftime": ["nstrftime", "time_rz"],
    "striconv": ["striconv", "c-strcasecmp"],
    "striconveh": """striconveh c-strcasecmp unistr/u8-check unistr/u8-mblen unistr/u8-mbtouc
        unistr/u8-mbtouc-aux unistr/u8-mbtoucr unistr/u8-prev unistr/u8-uctomb
        unistr/u8-uctomb-aux unistr/u8-mbtouc-unsafe unistr/u8-mbtouc-unsafe-aux""".split(),
    "renameat": ["filenamecat-lgpl", "basename-lgpl"],
    "linkat": """areadlink-with-size areadlink careadlinkat allocator filenamecat-lgpl
        basename-lgpl""".split(),
    **dict.fromkeys(["chown", "fchownat", "lchown"], ["mgetgroups", "getugroups"]),
    **dict.fromkeys(
        ["futimens", "utime", "utimensat"],
        ["utimecmp", "gettime", "hash", "dirname-lgpl", "basename-lgpl", "stripslash"],
    ),
}


def attempt(cpu, test):
    """Gives '' for a pass, or what went wrong. No `cpu` is the machine's own."""
    variables = {**os.environ, "SEMIHOST_CPU": cpu, "SEMIHOST_TIMEOUT": "30"}
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(Path(__file__).with_name("gnulib_config.h"), f"{folder}/config.h")
        for header in ["stdckdint", "unistr", "unitypes"]:
            shutil.copy(GNULIB / f"lib/{header}.in.h", f"{folder}/{header}.h")
        for script in GNULIB.glob(f"tests/test-{test}.in.sh"):
            shutil.copy(script, f"{folder}/test-{test}.sh")
        sources = [f"tests/test-{test}.c", *(f"lib/{name}.c" for name in HELPERS.get(test, []))]
        command = [BUILD / "bin/semihost-cc" if cpu else "cc", "-w", "-g", "-I.", f"-otest-{test}"]
        command += ["-idirafter", GNULIB / "lib", f'-DSRCDIR="{GNULIB}/tests/"']
        if cpu and test.startswith("getopt"):  # Elsewhere they forbid what GNU's getopt does.
            command.append("-D__GLIBC__=2")
        command += [GNULIB / source for source in sources]
        done = execute([*command, "-lm"], cwd=folder, env=variables)
        if done.returncode:
            cause = re.search(rb"(undefined reference|error:).*", done.stderr)
            return "does not build: " + (cause[0].decode() if cause else "")
        done = execute([f"./test-{test}"], cwd=folder, env=variables)
        said = done.stderr.decode(errors="replace").partition("\n")[0]
        return f"status {done.returncode}: {said}" if done.returncode else ""


def main(words):
    if not GNULIB.is_dir():
        sys.exit(f"{GNULIB} not found: run 'make deps test-external'")
    if set(words) - {*CPUS, *TESTS}:
        sys.exit(f"no such CPU or test: {' '.join(set(words) - {*CPUS, *TESTS})}")
    tests = [test for test in TESTS if test in words] or TESTS
    passed = failed = skipped = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        native = dict(zip(tests, pool.map(lambda test: attempt("", test), tests)))
        print("need gnulib's replacements on Linux too:", *(test for test in tests if native[test]))
        tests = [test for test in tests if not native[test]]
        for cpu in [cpu for cpu in CPUS if cpu in words] or CPUS:
            problems = dict(zip(tests, pool.map(lambda test: attempt(cpu, test), tests)))
            wrong = [test for test in tests if problems[test]]
            print(f"gnulib on {cpu}: {len(tests) - len(wrong)} of {len(tests)}")
            for test in wrong:
                reason = GNULIB_REASONS.get(test)
                verdict = f"cannot pass: {reason}" if reason else f"FAIL: {problems[test]}"
                print(f"  {test}: {verdict}", flush=True)
            passed += len(tests) - len(wrong)
            skipped += len(set(wrong) & set(GNULIB_REASONS))
            failed += len(set(wrong) - set(GNULIB_REASONS))
    print(f"{passed} passed, {failed} failed, {skipped} skipped")
    return bool(failed or not passed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
