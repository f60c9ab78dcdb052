"""The content folders: Markdown pages, a publisher's other files, and the built-in tables of facts."""

import csv
import re
import tomllib
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

from eulerward.errors import InputError
from eulerward.numbers.cross_reference import CrossReference
from eulerward.numbers.readings import Sign
from eulerward.numbers.recurrence import Recurrence
from eulerward.numbers.triangle import FAMILIES, Triangle
from eulerward.publish.addresses import triangle_folder
from eulerward.reading.rational import read_rational
from eulerward.reading.text import read_text
from eulerward.reading.toml import suggestion
from eulerward.resources import CONTENT

MAX_PAGE_BYTES = 2_000_000

_FRONT_MATTER = re.compile(r"\A\s*---[ \t]*\n((?:[\w-]+:.*\n|[ \t].*\n|\n)*)---[ \t]*(?:\n|\Z)")
_HEADING = re.compile(r"\s*(?:#(?!#)[ \t]*(\S.*?)(?:[ \t]+#+)?|(\S.*?)[ \t]*\n=+)[ \t]*(?:\n|\Z)")


@dataclass(frozen=True)
class Article:
    address: str
    file: Path
    title: str
    order: int
    # The Markdown, with blank lines in place of the front matter and title so that line numbers hold.
    body: str


def files_in(folders: Sequence[Path]) -> dict[str, Path]:
    """Each file by its address. An earlier folder hides a later one's file; hidden files are passed over."""
    found: dict[str, Path] = {}
    for folder in reversed(folders):
        for path in sorted(folder.rglob("*")):
            parts = path.relative_to(folder).parts
            if path.is_file() and not any(part.startswith(".") or part.endswith("~") for part in parts):
                name = "/".join(parts).encode(errors="surrogateescape").decode(errors="replace")
                found[unicodedata.normalize("NFC", name)] = path
    return dict(sorted(found.items()))


def is_markdown(name: str) -> bool:
    return PurePosixPath(name).suffix.lower() in (".md", ".markdown")


def page_address(name: str) -> str:
    return str(PurePosixPath(name).with_suffix(".html"))


def read_article(name: str, file: Path) -> Article:
    text = read_text(file, MAX_PAGE_BYTES)
    front = _FRONT_MATTER.match(text)
    keys = {
        key.lower(): value.strip().strip("\"'")
        for key, value in re.findall(r"(?m)^([\w-]+):(.*)", front[1] if front else "")
    }
    heading = _HEADING.match(text, front.end() if front else 0)
    start = heading.end() if heading else front.end() if front else 0
    order = keys.get("order", "1000")
    if not re.fullmatch(r"-?[0-9]{1,9}", order):
        raise InputError(f"{file}: order: expected a whole number; got {order!r}")
    title = keys.get("title") or (heading and (heading[1] or heading[2])) or PurePosixPath(name).stem
    return Article(page_address(name), file, title, int(order), "\n" * text.count("\n", 0, start) + text[start:])


@cache
def facts(name: str) -> dict[str, Any]:
    return tomllib.loads((CONTENT / f"{name}.toml").read_text(encoding="utf-8"))


def usual_name(source: Triangle | Recurrence) -> str | None:
    return facts("names").get(triangle_folder(source)) if isinstance(source, Triangle) else None


def named_triangle(words: Sequence[str]) -> Triangle:
    """From a family and its three parameters."""
    if len(words) != 4:
        raise InputError("a triangle is a family, ν, s and t, as in: eulerian 2 1 0")
    for family in FAMILIES:
        if family == words[0].lower():
            return Triangle(family, *map(read_rational, words[1:]))
    raise InputError(f"there is no family {words[0]!r}; {suggestion(words[0], FAMILIES)}")


@cache
def cross_references() -> list[CrossReference]:
    """The most prominent first."""
    with (CONTENT / "oeis.csv").open(encoding="ascii", newline="") as file:
        return sorted(map(_cross_reference, csv.DictReader(file)), key=lambda found: (found.prominence, found.id))


@cache
def _source(family: str, parameters: str) -> Triangle | Recurrence:
    words = parameters.split()
    return Recurrence(*map(read_rational, words)) if family == "gkp" else named_triangle([family, *words])


def _cross_reference(row: dict[str, str]) -> CrossReference:
    exponent = row["sign"].partition("^")[2]
    return CrossReference(
        id=row["id"],
        source=_source(row["family"], row["parameters"]),
        kind=row["kind"],
        index=int(row["index"] or 0),
        oeis_n=int(row["oeis_n"]),
        oeis_k=int(row["oeis_k"]) if row["oeis_k"] else None,
        n=int(row["n"]),
        k=int(row["k"] or 0),
        sign=Sign(int(row["sign"] == "-" or "1" in exponent), int("n" in exponent), int("k" in exponent)),
        flags=frozenset(row["flags"].split()),
    )
