"""One sheet as the audit sees it, whether it came from a workbook or from a CSV file."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple

from xlgeo.audit.reading.links import Links
from xlgeo.cells.units import is_no_unit, parse_unit
from xlgeo.cells.values import Cell
from xlgeo.hosts.xlsx.references import Area, Place, Position

_NUMBER = re.compile(
    r"([-+]?)\s*(\d[\d.,]*|[.,]\d+)(?:[eE]([-+]?\d+)|\s*[x×]\s*10\^?([-+]?\d+))?\s*(.*)", re.DOTALL
)
_GROUP_SPACE = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
_TYPOGRAPHY = str.maketrans("−–－．，０１２３４５６７８９\u00a0\u202f\u2009", "---.,0123456789   ")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_LARGEST_MERGE = 2000


class Figure(NamedTuple):
    """A number that was written as text."""

    value: float
    decimals: int
    unit: str


@dataclass(eq=False)
class Page:
    name: str
    values: dict[Position, Cell] = field(repr=False)
    """A formula's value is the computed one, and Symbol letters are Greek."""
    formulas: dict[Position, str] = field(default_factory=dict, repr=False)
    merged: list[Area] = field(default_factory=list, repr=False)
    formats: dict[Position, str] = field(default_factory=dict, repr=False)
    usual_mark: str = ""
    """The decimal mark to take where the numbers do not tell; without one, any lone mark is."""
    links: Links = field(default_factory=lambda: Links({}), repr=False)
    identified: dict[tuple[Position, Position], str] = field(default_factory=dict, repr=False)
    """The terms that the numbers have shown some cells to be, by the first and the last cell."""

    @cached_property
    def decimal_mark(self) -> str:
        return evident_mark(self.digit_strings()) or self.usual_mark

    def digit_strings(self) -> list[str]:
        texts = (value for value in self.values.values() if isinstance(value, str))
        matches = (_split(text) for text in texts)
        return [match[2] for match in matches if match and not match[5]]

    @cached_property
    def figures(self) -> dict[Position, Figure]:
        texts = ((p, value) for p, value in self.values.items() if isinstance(value, str))
        return {p: found for p, text in texts if (found := read_figure(text, self.decimal_mark))}

    @cached_property
    def numbers(self) -> dict[Position, float]:
        plain = {p: value for p, value in self.values.items() if type(value) is float}
        return plain | {position: found.value for position, found in self.figures.items()}

    @cached_property
    def texts(self) -> dict[Position, str]:
        """Without the dashes that stand for nothing."""
        return {
            position: value.strip()
            for position, value in self.values.items()
            if isinstance(value, str) and position not in self.figures and not is_no_unit(value)
        }

    @cached_property
    def origins(self) -> dict[Position, Position]:
        """The first cell of a merged range, for each of its other cells."""
        return {
            position: (area.top, area.left)
            for area in self.merged
            if area.size <= _LARGEST_MERGE
            for position in area.positions()
            if position not in self.values
        }

    def decimals(self, position: Position) -> int:
        """How many decimals the number was written with."""
        if position in self.figures:
            return self.figures[position].decimals
        return max(0, -int(Decimal(f"{self.numbers[position]:.12g}").as_tuple().exponent))

    def shown_decimals(self, position: Position) -> int | None:
        """How many its number format shows."""
        return _decimals_of(self.formats.get(position, ""))

    def is_number_cell(self, position: Position) -> bool:
        """Whether a formula may refer to it. A CSV file's numbers become cells in its copy."""
        if position in self.figures:
            return bool(self.usual_mark) and not self.figures[position].unit
        return position in self.numbers

    def is_from_library(self, position: Position) -> bool:
        return self.links.is_from_library(Place(self.name, *position))

    def is_percentage(self, position: Position) -> bool:
        return position not in self.figures and "%" in _bare(self.formats.get(position, ""))


@lru_cache(maxsize=256)
def _decimals_of(number_format: str) -> int | None:
    code = _bare(number_format)
    match = re.search(r"0(?:\.([0#?]+))?[^0#.]*$", code)
    if match is None or "e" in code.lower():
        return None
    return len(match[1] or "") + 2 * ("%" in code)


@lru_cache(maxsize=256)
def _bare(number_format: str) -> str:
    return re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_*].', "", number_format).partition(";")[0]


def _split(text: str) -> re.Match[str] | None:
    text = text.translate(_TYPOGRAPHY).strip().lstrip("'")
    return _NUMBER.fullmatch(_GROUP_SPACE.sub("", text)) if len(text) < 60 else None


def evident_mark(digit_strings: Iterable[str]) -> str:
    """The decimal mark that most of the numbers which can be read only one way have."""
    votes = {".": 0, ",": 0}
    for digits in digit_strings:
        marks = re.findall("[.,]", digits.rstrip(".,"))
        if marks and marks.count(marks[-1]) == 1 and not _AMBIGUOUS.fullmatch(digits):
            votes[marks[-1]] += 1
    return max(votes, key=votes.__getitem__) if votes["."] != votes[","] else ""


def is_ambiguous(digits: str) -> bool:
    return bool(_AMBIGUOUS.fullmatch(digits))


def read_figure(text: str, decimal_mark: str = "") -> Figure | None:
    """A number, with or without a unit.

    >>> read_figure("1.250,50 kN/m", ","), read_figure("1.250", ",").value
    (Figure(value=1250.5, decimals=2, unit='kN/m'), 1250.0)
    """
    match = _split(text)
    if match is None:
        return None
    sign, digits, exponent, power, unit = match.groups()
    if unit and (not parse_unit(unit) or re.match(r"[-/*×·\d]", unit)):
        return None
    marks = re.findall("[.,]", digits)
    lone_groups = len(marks) == 1 and is_ambiguous(digits) and decimal_mark not in ("", marks[0])
    if marks and marks.count(marks[-1]) == 1 and not lone_groups:
        whole, _, fraction = digits.rpartition(marks[-1])
    else:
        whole, fraction = digits, ""
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}(?:[.,]\d{3})+", whole):
        return None
    shift = int(exponent or power or 0)
    value = float(f"{sign}0{re.sub('[.,]', '', whole)}.{fraction}e{shift}")
    is_usable = math.isfinite(value) and abs(shift) < 200
    return Figure(value, len(fraction) - shift, unit) if is_usable else None
