"""What the library takes from a program's name space is listed, for a review to see."""
import re
from pathlib import Path

from support import ARM, BUILD, LEAN, NANO, TARGETS, build, check, triple

HERE = Path(__file__).parent
LIBRARIES = BUILD / "lib/semihost" / triple(ARM) / "thumb/v7-m/nofp"


def assert_as_listed(names, file):
    """A name with a question mark after it is there with some toolchains only."""
    listed = re.sub("#.*", "", (HERE / file).read_text()).split()
    assert names - {name.rstrip("?") for name in listed} == set(), f"add these to {file}"
    assert {name for name in listed if "?" not in name} - names == set(), f"take these from {file}"


def wraps(*flags, driver="gcc"):
    """As the linker itself is given them."""
    Path("main.c").write_text("int main(void) { return 0; }")
    Path("ld").write_text('#!/bin/sh\necho "$@" >arguments')
    Path("ld").chmod(0o755)
    build("m3", Path("main.c").resolve(), "-B.", *flags, driver=driver)
    return set(re.findall(r"--wrap=(\S+)", Path("arguments").read_text()))


def test_wraps():
    links = [[], [NANO], [LEAN], [LEAN, NANO]]
    assert_as_listed(set().union(*(wraps(*flags, driver="g++") for flags in links)), "wraps.txt")
    assert len(wraps(NANO) - {"swprintf", "getwc", "putwc", "ungetwc"}) <= 45


def test_wraps_for_threads():
    listing = check([TARGETS["m3"].tools + "nm", LIBRARIES / "libsemihost-thread-wraps.a"])
    assert_as_listed(set(re.findall(r" W __wrap_(\S+)", listing)), "thread-wraps.txt")


def test_public_symbols():
    libraries = [LIBRARIES / f"libsemihost-{name}.a" for name in ("newlib", "lean", "threads")]
    listing = check([TARGETS["m3"].tools + "nm", "-g", "--defined-only", *libraries])
    names = set(re.findall(r" \w (\S+)", listing))
    public = {name for name in names if not name.startswith(("__semihost_", "__wrap_"))}
    assert_as_listed(public, "symbols.txt")
