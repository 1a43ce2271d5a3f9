#!/usr/bin/env python3
"""Compare two folders that SEMIHOST_STATS has filled, and print what has changed."""
from __future__ import annotations

import argparse
import json
import posixpath
import re
import shlex
import sys
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from itertools import takewhile
from pathlib import Path
from typing import Any, Iterator, NamedTuple, Optional

FIGURES = ["instructions", "stack_peak", "heap_peak", "heap_extent", "flash", "static_ram"]
SETTINGS = ["cpu", "libc", "link"]  # The first files lack these, and the directory.
OVER_LIMIT = 123  # Such a run has passed by itself, so its figures are of the whole work.
# It may be an option's value, or one of a list.
ABSOLUTE_PATH = re.compile(r"(?:^|(?<=[=:,])|(?<=^-\w))/(?:(?![=:,]/).)*", re.S)
STATUSES = """The status is 1 if a figure has grown past its tolerance or can no longer be had, or a
run is missing or has failed; and 2 if the folders cannot be read."""


class BadInput(Exception):
    pass


@dataclass(eq=False)
class Run:
    words: list[str]  # The program, and then its arguments.
    settings: list[Optional[str]]
    status: int
    figures: dict[str, Optional[int]]


class Row(NamedTuple):
    run: str
    figure: str = ""
    old: str = ""
    new: str = ""
    change: str = ""
    verdict: str = ""  # Empty unless it fails.


class Tolerance(NamedTuple):
    figure: Optional[str]
    amount: Fraction
    is_percentage: bool


def read_run(path: Path) -> Run:
    def take(name: str, kind: type, may_be_null: bool = False) -> Any:
        if name not in fields and name not in [*SETTINGS, "directory"]:
            raise ValueError(f'it has no "{name}"')
        value = fields.get(name)
        if value is None and may_be_null:
            return None
        if type(value) is not kind or (isinstance(value, int) and value < 0):
            raise ValueError(f'its "{name}" is {json.dumps(value)}')
        return value

    content = path.read_bytes()
    if not content.strip():
        raise BadInput(f"{path} is empty: its run was killed, or has not ended")
    try:
        fields = json.loads(content)
        if not isinstance(fields, dict):
            raise ValueError("it is not a JSON object")
        words = [take("program", str), *take("arguments", list)]
        if not all(isinstance(word, str) for word in words):
            raise ValueError("an argument is not a string")
        words[0] = posixpath.normpath(posixpath.join(take("directory", str, True) or "", words[0]))
        settings = [take(name, str, True) for name in SETTINGS]
        figures = {name: take(name, int, True) for name in FIGURES}
        return Run(words, settings, take("status", int), figures)
    except (ValueError, RecursionError) as error:
        raise BadInput(f"{path} is cut short, or no file of --stats: {error}") from error


def read_folder(folder: Path) -> list[Run]:
    if not folder.is_dir():
        raise BadInput(f"{folder} is not a folder")
    runs = [read_run(path) for path in sorted(folder.rglob("*.json"))]
    if not runs:
        raise BadInput(f"{folder} has no .json file: was SEMIHOST_STATS its absolute path?")
    return runs


def short_words(run: Run) -> tuple[str, ...]:
    """What is the same in any checkout: the words, with only the last part of each absolute path.
    A folder above the program may be the checkout itself, so it goes by how far up it is."""
    folder, name = posixpath.split(run.words[0])

    def shorten(found: re.Match[str]) -> str:
        path = posixpath.normpath(found[0])
        if f"{folder}/".startswith(f"{path}/"):
            return posixpath.relpath(path, folder)
        return posixpath.basename(path) or path

    return name, *(ABSOLUTE_PATH.sub(shorten, word) for word in run.words[1:])


def parts_in_common(one: str, other: str) -> int:
    """At the ends of two paths."""
    pairs = zip(reversed(one.split("/")), reversed(other.split("/")))
    return len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))


def likeness(one: Run, other: Run) -> int:
    return sum(map(parts_in_common, one.words, other.words))


def may_match(one: Run, other: Run) -> bool:
    return all(a == b or None in (a, b) for a, b in zip(one.settings, other.settings))


def own_status(run: Run) -> int:
    return 0 if run.status == OVER_LIMIT else run.status


def order_of(run: Run) -> tuple[object, ...]:
    """The same command may be run twice, with other input. Then the cheapest are taken together."""
    return own_status(run), [run.figures[name] or 0 for name in FIGURES], run.words


def may_be_at(run: Run, other: Run) -> bool:
    """A file with no directory may have only the end of its program's path."""
    end = re.sub(r"^(\.\./)+", "", run.words[0])
    return not posixpath.isabs(end) and f"/{other.words[0]}".endswith(f"/{end}")


def are_set_apart(one: Run, other: Run, old: list[Run], new: list[Run]) -> bool:
    """Two paths may differ only in the checkout, but nothing says where that ends. They must at
    least agree in the part that tells either from a namesake's in its own folder."""
    in_common = list(map(parts_in_common, one.words, other.words))
    if may_be_at(one, other) or may_be_at(other, one):
        in_common[0] = sys.maxsize
    return any(
        word != its_word and parts_in_common(word, its_word) >= count
        for run, own in ((one, old), (other, new))
        for each in own
        if each.settings == run.settings
        for word, its_word, count in zip(run.words, each.words, in_common)
    )


def refuse_doubt(run: Run, candidates: list[Run], chosen: Run) -> None:
    """A file that names no CPU may suit runs for several."""
    for each in candidates:
        is_as_good = may_match(run, each) and likeness(run, each) == likeness(run, chosen)
        if is_as_good and each.settings != chosen.settings:
            raise BadInput(
                f"a run of {run.words[0]} does not say what it was linked for, and the other "
                "folder has several: compare one CPU at a time"
            )


def pair_namesakes(old: list[Run], new: list[Run]) -> Iterator[tuple[Optional[Run], Optional[Run]]]:
    """These have the same short words, so the most alike go together."""
    old, new = sorted(old, key=order_of), sorted(new, key=order_of)
    pairs = [(one, other) for one in old for other in new if may_match(one, other)]
    pairs.sort(key=lambda pair: (pair[0].settings != pair[1].settings, -likeness(*pair)))
    taken: set[Run] = set()
    for one, other in pairs:
        if one in taken or other in taken or are_set_apart(one, other, old, new):
            continue
        if one.settings != other.settings:
            refuse_doubt(one, [each for each in new if each not in taken], other)
            refuse_doubt(other, [each for each in old if each not in taken], one)
        taken |= {one, other}
        yield one, other
    yield from ((one, None) for one in old if one not in taken)
    yield from ((None, other) for other in new if other not in taken)


def label_of(run: Run, namesakes: list[Run], shows_settings: list[bool]) -> str:
    """Its short words, and as many of their folders as tell it from the others."""
    words = list(short_words(run))
    for index, word in enumerate(run.words):
        parts = word.split("/")
        others = {each.words[index] for each in namesakes} - {word}
        for count in range(1, len(parts) + 1) if others else ():
            words[index] = "/".join(parts[-count:])
            if not any(f"/{other}".endswith(f"/{words[index]}") for other in others):
                break
    shown = [text for text, shows in zip(run.settings, shows_settings) if text and shows]
    label = shlex.join(words) + (f" ({', '.join(shown)})" if shown else "")
    return "".join(letter if letter.isprintable() else "?" for letter in label)


def is_tolerated(name: str, old: int, new: int, tolerances: list[Tolerance]) -> bool:
    own = [each for each in tolerances if each.figure == name]
    return new <= old or any(
        new - old <= (old * each.amount / 100 if each.is_percentage else each.amount)
        for each in own or [each for each in tolerances if not each.figure]
    )


def text_of(figure: Optional[int]) -> str:
    return "unknown" if figure is None else f"{figure:,}"


def compare_runs(
    label: str, old: Optional[Run], new: Optional[Run], tolerances: list[Tolerance]
) -> Iterator[Row]:
    if not new:
        yield Row(label, verdict="MISSING")
    elif not old:
        yield Row(label, "status", "", str(new.status), "new run", "FAILED" if new.status else "")
    elif new.status != own_status(old) or OVER_LIMIT <= new.status <= 125:
        # The figures are of different work. A test may be meant to fail, but not in the runner.
        verdict = "FAILED" if new.status else ""
        yield Row(label, "status", str(old.status), str(new.status), verdict=verdict)
    else:
        if old.status != new.status:
            yield Row(label, "status", str(old.status), str(new.status))
        for name in FIGURES:
            before, after = old.figures[name], new.figures[name]
            row = Row(label, name, text_of(before), text_of(after))
            if before == after:
                continue
            if before is None or after is None:
                yield row._replace(verdict="UNKNOWN" if after is None else "")
                continue
            share = f" ({(after - before) / before:+.2%})" if before else ""
            verdict = "" if is_tolerated(name, before, after, tolerances) else "OVER"
            yield row._replace(change=f"{after - before:+,}{share}", verdict=verdict)


def compare(old: list[Run], new: list[Run], tolerances: list[Tolerance]) -> list[Row]:
    groups: dict[tuple[str, ...], tuple[list[Run], list[Run]]] = defaultdict(lambda: ([], []))
    for side, runs in enumerate((old, new)):
        for run in runs:
            groups[short_words(run)][side].append(run)
    shows = [len(set(each) - {None}) > 1 for each in zip(*(run.settings for run in old + new))]
    rows: list[Row] = []
    for olds, news in groups.values():
        for one, other in pair_namesakes(olds, news):
            named = other or one
            assert named
            label = label_of(named, news if other else olds, shows)
            rows += compare_runs(label, one, other, tolerances)
    return sorted(rows, key=lambda row: row.run)


def print_table(rows: list[Row], as_markdown: bool) -> None:
    rows = [Row(*(name.capitalize() for name in Row._fields)), *rows]
    if as_markdown:
        rows = [row._replace(run=re.sub(r"([\\|`*_<\[~$&])", r"\\\1", row.run)) for row in rows]
        rows.insert(1, Row("---", "---", "--:", "--:", "--:", "---"))
        print(*(f"| {' | '.join(row)} |" for row in rows), "", sep="\n")
        return
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        cells = (f"{cell:{side}{width}}" for cell, side, width in zip(row, "<<>>><", widths))
        print("  ".join(cells).rstrip())


def read_tolerance(text: str) -> Tolerance:
    found = re.fullmatch(rf"(?:({'|'.join(FIGURES)})=)?([0-9]+|[0-9]*\.?[0-9]+%)", text)
    if not found:
        raise argparse.ArgumentTypeError(
            f"'{text}' is not like 2%, 0.5% or stack_peak=64; the names are {', '.join(FIGURES)}"
        )
    return Tolerance(found[1], Fraction(found[2].rstrip("%")), found[2].endswith("%"))


def main() -> int:
    parser = argparse.ArgumentParser("semihost-compare", description=__doc__, epilog=STATUSES)
    parser.add_argument("old", type=Path, help="the folder of the baseline")
    parser.add_argument("new", type=Path, help="the folder to judge")
    parser.add_argument(
        "--tolerance",
        type=read_tolerance,
        action="append",
        default=[],
        metavar="[NAME=]AMOUNT",
        help="how much each figure, or the named one, may grow: a number, or a share such as 2%%; "
        "may be repeated; the default is 0",
    )
    parser.add_argument("--markdown", action="store_true", help="print the table in Markdown")
    parser.add_argument("--version", action="version", version="semihost-compare @VERSION@")
    options = parser.parse_args()
    try:
        old, new = read_folder(options.old), read_folder(options.new)
        if options.old.samefile(options.new):
            raise BadInput(f"{options.old} and {options.new} are the same folder")
        rows = compare(old, new, options.tolerance)
    except (BadInput, OSError) as error:
        print(f"semihost-compare: {error}", file=sys.stderr)
        return 2
    if rows:
        print_table(rows, options.markdown)
    failures = sum(bool(row.verdict) for row in rows)
    print(f"Runs: {len(old)} old, {len(new)} new. Changes: {len(rows)}. Failures: {failures}.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
