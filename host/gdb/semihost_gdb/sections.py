"""The sections of the program's file: those that a load puts on the target, and its record."""
import struct
from pathlib import Path
from typing import Dict, Iterator, List, NamedTuple, Tuple

import gdb

from .text import from_gdb

RECORD = (".semihost.record", "semihost_record_")
PT_LOAD, SHT_NOBITS, SHT_ARM_EXIDX, SHF_ALLOC = 1, 8, 0x70000001, 2
# For 32 and 64 bits: the file's header from e_phoff on; a segment's type, offset, physical address
# and size in the file; and a section's name, type, flags, offset and size.
FORMATS = {1: ("<28x2I6x5H", "<2I4x2I", "<3I4x2I"), 2: ("<32x2Q6x5H", "<I4xQ8x2Q", "<2IQ8x2Q")}


class Section(NamedTuple):
    name: str
    kind: int
    load_address: int
    content: bytes

    def holds(self, address: int) -> bool:
        return 0 <= address - self.load_address < len(self.content)


def _table(image: bytes, form: str, start: int, size: int, count: int) -> List[Tuple[int, ...]]:
    return [struct.unpack_from(form, image, start + size * index) for index in range(count)]


def _sections(image: bytes) -> Iterator[Tuple[Section, bool]]:
    """Each that has content, and whether it is loaded."""
    header, segment_form, section_form = FORMATS[image[4]]
    segments_at, sections_at, *shapes, names_index = struct.unpack_from(header, image)
    segments = _table(image, segment_form, segments_at, *shapes[:2])
    sections = _table(image, section_form, sections_at, *shapes[2:])
    for name_at, kind, flags, offset, size in sections:
        if kind == SHT_NOBITS or not size:
            continue
        name_at += sections[names_index][3]
        name = image[name_at : image.index(0, name_at)].decode(errors="replace")
        content = image[offset : offset + size]
        if not flags & SHF_ALLOC:
            yield Section(name, kind, 0, content), False
            continue
        for segment_kind, start, address, length in segments:
            if segment_kind == PT_LOAD and start <= offset < start + length:
                yield Section(name, kind, address + offset - start, content), True


def _image() -> bytes:
    return Path(from_gdb(gdb.current_progspace().filename)).read_bytes()


def loaded_sections() -> Iterator[Section]:
    """The runner has checked the file."""
    return (section for section, is_loaded in _sections(_image()) if is_loaded)


def recorded_addresses() -> Dict[str, int]:
    """By the symbols' names: see protocol/record.h. GDB may have been given any file, or none."""
    try:
        image = _image()
        parts = [each.content for each, _ in _sections(image) if each.name.startswith(RECORD)]
    except (OSError, LookupError, ValueError, struct.error):
        return {}
    addresses, word, rest = {}, 4 * image[4], b"".join(parts)
    while rest:
        text, _, rest = rest.partition(b"\0")
        if text.endswith(b":"):
            addresses[text[:-1].decode(errors="replace")] = int.from_bytes(rest[:word], "little")
            rest = rest[word:]
    return addresses
