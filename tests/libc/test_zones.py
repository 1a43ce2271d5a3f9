"""What the parity cases cannot show of time zones: other hosts, the host's own zone, and costs."""
import os
from pathlib import Path

import pytest

from support import LEAN, NANO, RUNNER, build_text, execute, outcome, run, run_plain, symbols

CLOCK = """
    #include <stdio.h>
    #include <stdlib.h>
    #include <time.h>
    int main(int argc, char **argv) {
        char text[40];
        time_t july = 1593604800;
    #ifdef ZONE
        setenv("TZ", ZONE, 1);
    #endif
        strftime(text, sizeof text, "%H %Z %z", localtime(&july));
        puts(text);
        strftime(text, sizeof text, "%H %Z %z", gmtime(&july));
        puts(text);
    }
"""
GMT = "12 GMT +0000\n"
UTC = "12 UTC +0000\n" + GMT


def warning(zone):
    return f"semihost: no zone files here, so UTC stands in for TZ={zone}\n"


def test_zone_by_name(unserved):
    program = build_text("m3", CLOCK)
    assert outcome(run("--env=TZ=Europe/London", program)) == (0, "13 BST +0100\n" + GMT, "")
    done = execute([unserved, "--env=TZ=Europe/London", program])
    assert outcome(done) == (0, UTC, warning("Europe/London"))


def test_leap_seconds_are_not_dropped_in_silence():
    if not Path("/usr/share/zoneinfo/right").is_dir():
        pytest.skip("this system has no zones that count them")
    done = run("--env=TZ=right/UTC", build_text("m3", CLOCK))
    assert outcome(done) == (0, UTC, warning("right/UTC"))


@pytest.mark.parametrize("flags", [[], [NANO], [LEAN]])
@pytest.mark.parametrize(
    "zone, output, errors",
    [
        ("EST5EDT", "08 EDT -0400\n" + GMT, ""),
        ("Etc/UTC", UTC, ""),
        ("Etc/GMT+5", UTC, warning("Etc/GMT+5")),
    ],
)
def test_under_plain_qemu(flags, zone, output, errors):
    program = build_text("m3", CLOCK, f'-DZONE="{zone}"', *flags)
    assert outcome(run_plain("m3", program)) == (0, output, errors)


@pytest.mark.parametrize(
    "options, output", [([], "21 JST +0900\n" + GMT), (["--deterministic"], UTC)]
)
def test_zone_of_the_host(options, output):
    script = 'mount --bind /usr/share/zoneinfo/Asia/Tokyo /etc/localtime && exec env -u TZ "$@"'
    isolated = ["unshare", "--mount"] + ["--map-root-user"] * (os.getuid() != 0)
    done = execute([*isolated, "sh", "-c", script, "sh", RUNNER, *options, build_text("m3", CLOCK)])
    assert outcome(done) == (0, output, "")


@pytest.mark.parametrize("zone, most", [("Etc/GMT+5", 1), ("Europe/London", 8)])
def test_host_is_seldom_asked(zone, most):
    """For each hour of three years."""
    text = """
        #include <time.h>
        int __real___semihost_ask_zone(const char *, const char *, long long, void *), count;
        int __wrap___semihost_ask_zone(const char *a, const char *b, long long c, void *d) {
            count++;
            return __real___semihost_ask_zone(a, b, c, d);
        }
        int main(void) {
            for (time_t time = 1600000000; time < 1600000000 + 3 * 365 * 86400; time += 3600)
                localtime(&time);
            return count;
        }
    """
    program = build_text("m3", text, "-Wl,--wrap=__semihost_ask_zone")
    assert 1 <= run(f"--env=TZ={zone}", program).returncode <= most


def test_own_daylight_is_left_alone():
    text = """
        #include <time.h>
        int daylight = 7;
        int timezone(void) { return daylight; }
        int main(void) { tzset(); return timezone() + _daylight; }
    """
    assert outcome(run("--env=TZ=Europe/London", build_text("m3", text))) == (8, "", "")


def test_each_task_has_its_own_result():
    text = """
        #include <reent.h>
        #include <stdlib.h>
        #include <time.h>
        int main(void) {
            struct _reent *first = _impure_ptr, *other = malloc(sizeof *other);
            struct tm *date = gmtime(&(time_t){5});
            _REENT_INIT_PTR(other);
            _impure_ptr = other;
            int second = gmtime(&(time_t){30})->tm_sec;
            _impure_ptr = first;
            return second + date->tm_sec;
        }
    """
    for flags in [], [NANO]:
        assert outcome(run(build_text("m3", text, *flags))) == (35, "", "")


def test_gmtime_brings_no_zones():
    text = "#include <time.h>\nint main(void) { return gmtime(&(time_t){5})->tm_sec; }"
    names = symbols("m3", build_text("m3", text))
    assert "gmtime_r" in names
    assert not {"tzset", "__semihost_note_origin", "__semihost_served", "_malloc_r"} & set(names)


def test_ways_to_find_the_offset():
    text = """#include <stdio.h>
        #include <time.h>
        struct zone {
            int unused[2];
            struct { char form; int when[4]; time_t change; long west; } rules[2];
        } *zone(void) __asm__("__gettzinfo");
        int main(void) {
            char text[16];
            time_t july = 1593604800;
            struct tm local = *localtime(&july), copy = local;
            long offset = timegm(&copy) - july;
            strftime(text, sizeof text, "%z %Z", &local);
            printf("%ld %s %ld %ld", offset, text, zone()->rules[0].west, zone()->rules[1].west);
        }"""
    program = build_text("m3", text, "-D_GNU_SOURCE")
    done = run_plain("m3", program), run("--env=TZ=CET-1CEST,M3.5.0; M10.5.0/3", program)
    assert [each.stdout for each in done] == [b"0 +0000 UTC 0 0", b"7200 +0200 CEST -3600 -7200"]


def test_an_empty_zone_is_utc():
    """No parity case can show it: glibc's name for that zone depends on the host's files."""
    text = """#include <stdio.h>
        #include <time.h>
        int main(void) { tzset(); printf("%s %ld", tzname[0], _timezone); }"""
    assert outcome(run("--env=TZ=", build_text("m3", text))) == (0, "UTC 0", "")
