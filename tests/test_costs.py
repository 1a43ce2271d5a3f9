"""Trap counts, sizes, heap and stack, which are exact. Speed is for the benchmark."""
import pytest

import footprint
import measure
from support import ARM, LEAN, NANO, build_text, check, symbols

# With the full newlib, and with nano.
MOST_TRAPS = {
    "empty": (2, 2),
    "hello": (4, 4),
    "log_lines": (20_003, 20_003),
    "error_lines": (5_003, 1_003),
    "file_stream": (535, 534),
    "file_text": (74, 73),
    "file_pages": (4_408, 4_408),
    "file_random": (4_081, 4_076),
}


@pytest.mark.parametrize("library", ["ours", "ours nano"])
@pytest.mark.parametrize("workload", MOST_TRAPS)
def test_traps(workload, library, tmp_path):
    program = measure.build(workload, library, tmp_path)
    for served in False, True:
        assert 2 <= measure.traps(program, served) <= MOST_TRAPS[workload]["nano" in library]


@pytest.mark.parametrize("library", ["ours", "ours nano"])
def test_traps_for_small_files(library, tmp_path):
    program = measure.build("small_files", library, tmp_path)
    assert 1_300 <= measure.traps(program) <= 1_710
    assert 1_300 <= measure.traps(program, served=True) <= 2_710


def test_nano_writes_standard_error_a_call_at_a_time(tmp_path):
    assert measure.traps(measure.build("error_lines", "ours nano", tmp_path)) == 1_003


@pytest.mark.parametrize("library", ["ours buffered", "ours nano buffered"])
def test_traps_with_full_buffering(library, tmp_path):
    assert 2 <= measure.traps(measure.build("log_lines", library, tmp_path)) <= 10


@pytest.mark.parametrize("library", ["ours", "ours nano"])
def test_scattered_reads_move_a_kilobyte_each(library, tmp_path):
    written = 4 << 20
    moved = measure.bytes_moved(measure.build("file_random", library, tmp_path))
    assert written < moved <= written + 2001 * 1024


def test_sizes(tmp_path):
    text, data, bss = measure.sizes(measure.build("hello", "ours nano", tmp_path))
    # From newlib 4.3 on, the three standard streams are static and not on the heap.
    streams = 312 if " __sf\n" in check([ARM + "nm", tmp_path / "hello.elf"]) else 0
    # There exit refers to stdio, which brings _sbrk into even the empty program.
    assert measure.sizes(measure.build("empty", "ours nano", tmp_path))[0] <= 2200 + 180 * bool(
        streams
    )
    assert text <= 6300 and data + bss - streams <= 500


def test_flash_of_a_program_with_files(tmp_path):
    assert sum(measure.sizes(measure.build("file_text", "ours nano", tmp_path))[:2]) <= 15_800


@pytest.mark.parametrize("setting", footprint.SETTINGS)
@pytest.mark.parametrize("workload", footprint.WORKLOADS)
@pytest.mark.whole
def test_footprint_beside_rdimon(workload, setting):
    default, lean, rdimon = (
        footprint.footprint(workload, setting, link) for link in ("default", "lean", "rdimon")
    )
    for figure in "flash", "ram", "stack", "traps":
        assert 0 < getattr(lean, figure) <= getattr(rdimon, figure), figure
    # The default link copies a file's name, and the full newlib's malloc takes a page for that.
    more_ram = 1424 if (workload, setting) == ("no_stdio", "Cortex-M3") else 0
    more_stack = 144 if workload == "no_stdio" else 96
    assert default.ram <= rdimon.ram + more_ram and default.stack <= rdimon.stack + more_stack


@pytest.mark.parametrize("workload", MOST_TRAPS)
def test_lean_link_takes_no_more_traps_than_rdimon(workload, tmp_path):
    lean, rdimon = (
        measure.traps(measure.build(workload, library, tmp_path))
        for library in ("lean nano", "rdimon nano")
    )
    assert 2 <= lean <= rdimon


def test_lean_link_opens_files_without_malloc(tmp_path):
    linked = check([ARM + "nm", measure.build("no_stdio", "lean nano", tmp_path)])
    assert " _open\n" in linked and "malloc" not in linked


def test_host_printf_links_no_formatter(tmp_path):
    program = measure.build("print_on_host", "ours", tmp_path)
    assert "vfprintf" not in check([ARM + "nm", "--defined-only", program])


@pytest.mark.parametrize("target, page", [("m0", 1024), ("m3", 1024), ("a9", 4096), ("rv32", 4096)])
@pytest.mark.parametrize("flags", [[], [LEAN, NANO, "-Wl,--gc-sections"]])
def test_no_constant_shares_a_page_with_a_watchpoint(target, page, flags):
    """QEMU would slow each load of it."""
    source = "const char table[] = {1, 0}; int main(int n, char **v) { return table[n]; }"
    places = symbols(target, build_text(target, source, *flags))
    watched = max(places["__semihost_die"], places["__semihost_fault_arrives"]) + 4
    assert places["table"] // page > watched // page
    assert page > 1024 or places["main"] // page > watched // page  # Thumb code holds constants.
