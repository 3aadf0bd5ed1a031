"""What a recalculation found."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from xlgeo.cells.values import Cell, CellError
from xlgeo.hosts.xlsx.book import Book
from xlgeo.hosts.xlsx.references import Place

NOISE = 1e-12, 1e-8
"""Sums that cancel differ between programs by this much, absolute or relative."""


class Change(NamedTuple):
    place: Place
    old: Cell
    new: Cell

    def __str__(self) -> str:
        return f"{self.place}: {self.old!r} -> {self.new!r}"


@dataclass(frozen=True)
class Problem:
    """A cell, its value, and one sentence on what is the matter with it."""

    place: Place
    value: Cell
    reason: str
    is_new: bool = True
    """False for an error that the file held already, or that its formula asks for with NA()."""

    def __str__(self) -> str:
        return f"{self.place}: {self.value} {self.reason}"


@dataclass
class Recalculation:
    """`result["Sheet!B4"]` is a value; a range, or the name of one, gives a list of rows."""

    book: Book = field(repr=False)
    values: dict[Place, Cell] = field(repr=False)
    """The cells that were set or that formulas fill."""
    target: Path | None = None
    inputs: list[Change] = field(default_factory=list)
    changed: list[Change] = field(default_factory=list, repr=False)
    """Results that differ from their saved values, or had none."""
    errors: list[Problem] = field(default_factory=list)
    not_computed: list[Problem] = field(default_factory=list)
    """Formulas that keep their saved values."""
    not_reached: list[Problem] = field(default_factory=list)
    """Results that a changed input would reach only through a cell that was not computed."""
    stale: list[Change] = field(default_factory=list, repr=False)
    """Results that differ from their saved values although no input of theirs was changed."""
    disagreements: list[Change] = field(default_factory=list)
    """From our value to LibreOffice's, where it was asked."""
    unconverged: str = ""
    warnings: list[str] = field(default_factory=list)

    @property
    def unrounded(self) -> str:
        if not self.book.rounds_as_shown:
            return ""
        return 'The workbook has "precision as displayed" on; xlgeo computes with all digits.'

    @property
    def is_clean(self) -> bool:
        has_new_error = any(error.is_new for error in self.errors)
        doubts = (self.not_computed, self.disagreements, self.unconverged, self.unrounded)
        return not (has_new_error or any(doubts))

    def value(self, place: Place) -> Cell:
        if place in self.values:
            return self.values[place]
        return self.book.sheets[place.sheet].values.get((place.row, place.column))

    def __getitem__(self, reference: str) -> Any:
        sheet, area = self.book.locate(reference)
        if area.size == 1:
            return self.value(Place(sheet.name, area.top, area.left))
        last_row = max([area.top, *sheet.row_offsets, *(p.row for p in self.values)])
        bottom = min(area.bottom, last_row) if area.height > 100_000 else area.bottom
        return [
            [self.value(Place(sheet.name, row, c)) for c in range(area.left, area.right + 1)]
            for row in range(area.top, bottom + 1)
        ]


def agree(old: Cell, new: Cell, floor: float = 0.0, relative: float = 1e-9) -> bool:
    """Whether two values are the same, but for the last digits of a number."""
    if type(old) is float and type(new) is float:
        return math.isclose(old, new, rel_tol=relative, abs_tol=floor)
    if isinstance(old, CellError) and isinstance(new, CellError):
        return old.code == new.code or (old.code, new.code) in _STORED_AS
    return type(old) is type(new) and old == new


_STORED_AS = {("#VALUE!", "#SPILL!"), ("#VALUE!", "#CALC!")}
