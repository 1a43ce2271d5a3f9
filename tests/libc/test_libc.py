"""What we add to newlib or repair in it, where a parity case cannot say."""
import re
import shutil
from collections import defaultdict
from functools import partial
from pathlib import Path

import pytest

from support import (
    BUILD,
    LIBCS,
    NANO,
    PROGRAMS,
    ROOT,
    TARGETS,
    build,
    build_text,
    build_with_rdimon,
    check,
    execute,
    outcome,
    run,
    symbols,
    triple,
)

PASSED = (0, "", "")


def members(tools, archive):
    """For each member, the symbols that it defines and those that it needs."""
    defined, needed = defaultdict(set), defaultdict(set)
    for line in check([tools + "nm", "-A", "-g", archive]).splitlines():
        place, kind, name = line.split()[0], *line.split()[-2:]
        if kind not in "wv":
            (needed if kind == "U" else defined)[place.split(":")[1]].add(name)
    return defined, needed


@pytest.mark.parametrize("libc", ["libc.a", "libc_nano.a"])
@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_no_member_of_libc_can_replace_a_function_of_ours(target, libc):
    """Our functions are weak. So if one shares a member of newlib's with another symbol, that must
    be ours too, or it would bring the member in. And if newlib itself refers to that symbol, ours
    must be in the link by then."""
    tools, compiler = TARGETS[target].tools, TARGETS[target].compiler()
    folder = BUILD / "lib/semihost" / triple(tools)
    folder /= check([*compiler, "-print-multi-directory"]).strip()
    ours, our_needs = members(tools, folder / "libsemihost-newlib.a")
    own_libc = folder / "semihost/lib" / libc
    archive = own_libc if own_libc.exists() else check([*compiler, f"-print-file-name={libc}"])
    theirs, their_needs = members(tools, str(archive).strip())
    owner = {name: member for member, names in ours.items() for name in names}
    used_inside = set().union(*their_needs.values())

    def brought_in_by(member):
        found = [member]
        for each in found:
            found += {owner[name] for name in our_needs[each] if name in owner} - set(found)
        return set().union(*(ours[each] for each in found))

    shared = [names for names in theirs.values() if names & set(owner)]
    assert len(shared) > 8
    # A program that asks for newlib's own getopt_r gets all of newlib's getopt, as one whole.
    shared = [names - {"__getopt_r", "__getopt_long_r", "__getopt_long_only_r"} for names in shared]
    # No header declares these, and all of newlib's functions that use them are replaced.
    private = {"__ctloc", "tm_year_base", "_tzset_unlocked", "_tzset_unlocked_r"}
    shared = [names - private for names in shared]
    # Ours of these only pass the call on, and no call of a wrapped _setenv_r reaches newlib's.
    thin = {"fdopen", "fseeko", "ftello", "vdprintf"}
    shared = [names - {"_setenv_r"} for names in shared if not names & thin]
    for names in shared:
        assert names <= set(owner)
        for name in names:
            assert names & used_inside <= brought_in_by(owner[name]), name


@pytest.mark.parametrize("flags", [[], ["-O2", "-flto"]])
@pytest.mark.parametrize("libc", LIBCS)
def test_own_definitions_win(libc, flags):
    source = """
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <time.h>
        #include <err.h>
        #include <regex.h>
        #include <signal.h>
        int getline(char *line, int size) { return size; }
        static int timegm(void) { return 2; }
        static char *basename(char *path) { return path + 1; }
        char *mkdtemp(char *pattern) { return "4"; }
        void warnx(const char *format, ...) { puts("own"); }
        void regfree(regex_t *pattern) { puts("free"); }
        int sigpending(sigset_t *set) { return 8; }
        int putenv(char *entry) { return 16; }
        int main(void) {
            regex_t pattern;
            warnx("x"), regcomp(&pattern, "a", 0), regfree(&pattern), signal(SIGINT, SIG_IGN);
            if (mkstemp((char[]){"XXXXXX"}) < 0 || setenv("A", "b", 1))
                err(1, NULL);
            return getline(0, 1) + timegm() + atoi(mkdtemp(0)) + sigpending(0) + putenv(0) +
                   strlen(basename("ab")) * 32;
        }"""
    assert outcome(run(build_text("m3", source, *LIBCS[libc], *flags))) == (63, "own\nfree\n", "")


@pytest.mark.parametrize("libc", LIBCS)
def test_own_definition_of_a_wrapped_function_wins_from_another_file(libc):
    Path("own.c").write_text(
        """#include <stdarg.h>
        #include <stdio.h>
        FILE *tmpfile(void) { return stdout; }
        FILE *freopen(const char *name, const char *mode, FILE *stream) { return stderr; }
        int fseeko(FILE *stream, off_t offset, int whence) { return 1; }
        off_t ftello(FILE *stream) { return 2; }
        int vfscanf(FILE *stream, const char *format, va_list list) { return 4; }"""
    )
    source = """
        #include <stdarg.h>
        #include <stdio.h>
        int main(void) {
            static va_list none;
            if (tmpfile() != stdout || freopen(NULL, "r", stdin) != stderr)
                return 0;
            return fseeko(stdin, 0, 0) + ftello(stdin) + vfscanf(stdin, "%d", none);
        }"""
    assert run(build_text("m3", source, "own.c", *LIBCS[libc])).returncode == 7


@pytest.mark.parametrize("language", ["c", "c++"])
def test_stand_ins_of_a_programs_own_still_compile(language):
    Path("own").write_text(
        """#include <limits.h>
        #include <setjmp.h>
        #include <stdio.h>
        #include <time.h>
        #define IOV_MAX 16
        typedef jmp_buf sigjmp_buf;
        static ssize_t getline(char **line, size_t *size, FILE *stream) { return 0; }
        static time_t timegm(struct tm *date) { return 0; }"""
    )
    flags = ["--specs=semihost.specs", "-Werror", "-fsyntax-only", f"-x{language}"]
    check([*TARGETS["m3"].compiler(), *flags, "own"])


def test_nanos_scanf_stops_before_a_size_that_it_would_overrun():
    source = """
        #include <stdio.h>
        int main(void) {
            signed char bytes[2] = {1, 2};
            int first;
            return sscanf("6 7", "%d %hhd", &first, bytes) != 1 || bytes[0] != 1 || bytes[1] != 2;
        }"""
    assert outcome(run(build_text("m3", source, NANO))) == PASSED


def test_own_printf_core_wins():
    source = """
        #include <stdarg.h>
        #include <stdio.h>
        int _vfprintf_r(struct _reent *r, FILE *f, const char *format, va_list list) { return 9; }
        int main(int argc, char **argv) { return printf("%d", argc); }"""
    assert outcome(run(build_text("m3", source))) == (9, "", "")


@pytest.mark.parametrize("flags", [[], ["-O2", "-flto"], ["-O2", "-D_FORTIFY_SOURCE=2", "-lc"]])
def test_whole_families_have_the_c99_formats(flags):
    source = """
        #define _GNU_SOURCE
        #include <inttypes.h>
        #include <stdio.h>
        #include <wchar.h>
        int main(int argc, char **argv) {
            char text[9], *made;
            wchar_t wide[9];
            size_t size = argc;
            int8_t small = 0;
            sprintf(text, "%zu", size), sscanf(text, "%" SCNd8, &small);
            asprintf(&made, "%zu", size), dprintf(1, "%zu ", size);
            swprintf(wide, 9, L"%zu", size + 1), swscanf(wide, L"%zu", &size);
            fiprintf(stderr, "%zu", size), scanf("%zu", &size);
            return printf("%d %s %zu", small, made, size) < 0;
        }"""
    assert outcome(run(build_text("m3", source, *flags), stdin=b"7")) == (0, "1 1 1 7", "2")


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["rv32", "rv64gc"])
def test_strtold_has_every_bit(target, libc):
    check(["cc", PROGRAMS / "long_double.c", "-o", "native"])
    program = build(target, "long_double.c", *LIBCS[libc])
    assert outcome(run(program)) == (0, check(["./native"]), "")


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_huge_aligned_blocks_are_refused(target, libc):
    source = """
        #include <errno.h>
        #include <malloc.h>
        #include <stdint.h>
        #include "check.h"
        int main(void) {
            for (volatile size_t less = 0; less < 9000; less += 7) {
                CHECK(!memalign(4096, SIZE_MAX - less) && errno == ENOMEM);
                CHECK(!memalign(64, PTRDIFF_MAX - less) && !valloc(SIZE_MAX - less));
                CHECK(!aligned_alloc(4096, SIZE_MAX - less));
                void *block = malloc(8);
                CHECK(!realloc(block, SIZE_MAX - less) && !realloc(block, PTRDIFF_MAX - less));
                free(block);
            }
        }"""
    assert outcome(run(build_text(target, source, *LIBCS[libc]))) == PASSED


def test_own_malloc_r_and_free_r_are_enough_for_nano(either_runner):
    source = """
        #include <dirent.h>
        #include <string.h>
        #include <sys/mman.h>
        #include <sys/stat.h>
        #include "check.h"
        static char heap[1 << 20] __attribute__((aligned(8))), *next = heap + 64;
        void *_malloc_r(struct _reent *reent, size_t size) {
            return memset((next += (size + 71) & -8) - ((size + 7) & -8), 0x7f, size);
        }
        void _free_r(struct _reent *reent, void *block) {}
        int main(void) {
            memset(heap, 0x7f, sizeof heap);
            CHECK(mkdir("d", 0777) == 0 && readdir(opendir("d")) && fopen("f", "w"));
            CHECK(setenv("A", "b", 1) == 0 && setenv("C", "d", 1) == 0 && !system("[ $A = b ]"));
            CHECK(*(char *)mmap(0, 1, PROT_READ, MAP_PRIVATE | MAP_ANON, -1, 0) == 0);
        }"""
    assert outcome(execute([either_runner, build_text("m3", source, NANO)])) == PASSED


def test_messages_of_err():
    source = """
        #include <err.h>
        #include <errno.h>
        int main(void) {
            errno = ENOENT, warnx("%d", 1), warn("two"), warn(0), err(4, "%s", "x");
        }"""
    shutil.copy(build_text("m3", source, NANO), "tool")
    reason = "No such file or directory\n"
    expected = f"tool: 1\ntool: two: {reason}tool: {reason}tool: x: {reason}"
    assert outcome(run("./tool")) == (4, "", expected)


@pytest.mark.parametrize("target", ["m0", "m3"])
def test_atomics_are_safe_against_interrupts(target):
    """With -icount, an interrupt can come after any instruction."""
    source = """
        #include <stdatomic.h>
        static _Atomic long long total;
        static volatile int ticks;
        void SysTick_Handler(void) { ticks++, total += 1LL << 32; }
        int main(void) {
            volatile unsigned *systick = (unsigned *)0xe000e010;
            systick[1] = 997, systick[0] = 7;
            for (int i = 0; i < 100000; i++)
                total++;
            systick[0] = 0;
            __asm__ volatile("cpsid i");
            return ticks < 100 ? 2 : total != ((long long)ticks << 32) + 100000;
        }"""
    options = ["--qemu-option=-icount", "--qemu-option=shift=6"]
    assert outcome(run(*options, build_text(target, source))) == PASSED


@pytest.mark.parametrize("language", ["c -std=c89", "c -std=gnu17", "c -D_GNU_SOURCE", "c++"])
@pytest.mark.parametrize("target", ["m3", "rv32", "rv64gc"])
def test_each_header_compiles_by_itself(target, language):
    paths = [path.relative_to(ROOT / "include") for path in (ROOT / "include").rglob("*.h")]
    inner = re.compile(r"threads/|bits/|sys/_pthreadtypes")
    headers = {str(path).removeprefix("fallback/") for path in paths if not inner.match(str(path))}
    files = []
    for header in {*headers, "utime.h", "signal.h"} - {"stdatomic.h"}:
        files.append(Path(header.replace("/", "-")))
        files[-1].write_text(f"#include <{header}>\nextern int something;\n")
    flags = ["--specs=semihost.specs", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-x"]
    check([*TARGETS[target].compiler(), *flags, *language.split(), *files])


def test_program_pays_for_none_of_it():
    linked = symbols("m3", build("m3", "hello.c"))
    unused = r"regcomp|sigaction|deliver|atomic|tls_get|setenv|program_name|wprintf|scanf"
    assert not [name for name in linked if re.search(unused, name)]


@pytest.mark.parametrize("macros", [[], ["-D_GNU_SOURCE"], ["-D__semihost_posix__"]])
def test_one_macro_hides_all_that_our_headers_add(macros):
    def names(header, *flags):
        command = [*TARGETS["m3"].compiler()[:2], *macros, *flags, "-xc", "-E", "-P", "-dD", "-"]
        done = execute(command, f"#include <sys/types.h>\n#include <{header}>\n".encode())
        return None if done.returncode else set(re.findall(r"\b\w+", done.stdout.decode()))

    ours = [*TARGETS["m3"].compiler()[2:], "--specs=semihost.specs"]
    headers = [str(path.relative_to(ROOT / "include")) for path in ROOT.glob("include/**/*.h")]
    added, left = set(), set()
    for header in [*headers, "fcntl.h", "signal.h", "utime.h", "unistd.h", "stdlib.h"]:
        # A header that newlib lacks cannot be in the way of a program that built with it.
        if newlibs := names(header):
            added |= names(header, *ours) - newlibs
            left |= names(header, *ours, "-DSEMIHOST_NO_ADDITIONS") - newlibs
    assert {"lstat", "clock_gettime", "sigsetjmp", "SA_SIGINFO"} <= added
    private = r"\d|__|SEMIHOST_|ru_"
    assert {name for name in left if not re.match(private, name)} == set()


def test_own_getline_with_gnu_source():
    source = """
        #include <stdio.h>
        static int getline(char *line, int size) { return size + !line; }
        int main(void) { return getline("", 7); }"""
    assert run(build_text("m3", source, "-D_GNU_SOURCE", "-DSEMIHOST_NO_ADDITIONS")).returncode == 7


def test_formats_that_are_built_again_behave_as_the_toolchains_own():
    ours, theirs = (
        outcome(run(make("formats.c"))) for make in (partial(build, "m3"), build_with_rdimon)
    )
    assert ours == theirs and "[(null)]" in ours[1]
