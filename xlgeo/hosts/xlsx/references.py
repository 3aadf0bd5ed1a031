"""Cells and ranges: their positions, and their names in A1 form."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

Position = tuple[int, int]
"""Row and column, from 1."""

_COLUMN = r"\$?(?:[A-W][A-Z]{2}|X[A-E][A-Z]|XF[A-D]|[A-Z]{1,2})"
_ROW = r"\$?(?:10[0-4]\d{4}|[1-9]\d{0,5})"
CELL_PATTERN = _COLUMN + _ROW
AREA_PATTERN = rf"(?:{CELL_PATTERN}(?::{CELL_PATTERN})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})"
_AREA = re.compile(AREA_PATTERN, re.IGNORECASE)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)(\d+))?")


@cache
def column_letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(65 + last)


@cache
def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**i for i, letter in enumerate(reversed(letters.upper())))


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


@cache
def quote_sheet(name: str) -> str:
    """A sheet's name as a formula must spell it."""
    plain = re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII)
    if plain and not re.fullmatch(r"(?i)[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE", name):
        return name
    return "'" + name.replace("'", "''") + "'"


def unquote_sheet(text: str) -> str:
    return text[1:-1].replace("''", "'") if len(text) > 1 and text[0] == text[-1] == "'" else text


class Place(NamedTuple):
    """One cell of a workbook."""

    sheet: str
    row: int
    column: int

    @property
    def cell(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{quote_sheet(self.sheet)}!{self.cell}"


class Area(NamedTuple):
    """A rectangle of cells, its edges included."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def positions(self) -> Iterator[Position]:
        return product(range(self.top, self.bottom + 1), range(self.left, self.right + 1))

    def places(self, sheet: str) -> list[Place]:
        rows, columns = range(self.top, self.bottom + 1), range(self.left, self.right + 1)
        return list(map(Place._make, product([sheet], rows, columns)))

    def overlap(self, other: "Area") -> "Area | None":
        top, left = max(self.top, other.top), max(self.left, other.left)
        bottom, right = min(self.bottom, other.bottom), min(self.right, other.right)
        return Area(top, left, bottom, right) if top <= bottom and left <= right else None

    def __str__(self) -> str:
        top, left, bottom, right = self
        if top == bottom and left == right:
            return f"{column_letters(left)}{top}"
        if top == 1 and bottom == LAST_ROW:
            return f"{column_letters(left)}:{column_letters(right)}"
        if left == 1 and right == LAST_COLUMN:
            return f"{top}:{bottom}"
        return f"{column_letters(left)}{top}:{column_letters(right)}{bottom}"


class Corner(NamedTuple):
    """One end of a reference. A whole column has row 0, and a whole row has column 0."""

    row: int
    column: int
    row_fixed: bool
    column_fixed: bool

    def moved(self, down: int, across: int) -> Position:
        """Where it points from a cell that far away. Like Excel, it wraps at the sheet's edge."""
        row, column, row_fixed, column_fixed = self
        return (
            row if row_fixed else (row + down - 1) % LAST_ROW + 1,
            column if column_fixed else (column + across - 1) % LAST_COLUMN + 1,
        )

    def text(self, down: int, across: int) -> str:
        row, column, row_fixed, column_fixed = self
        if column_fixed:
            letters = f"${column_letters(column)}" if column else ""
        else:
            letters = column_letters((column + across - 1) % LAST_COLUMN + 1)
        if row_fixed:
            return f"{letters}${row}" if row else letters
        return f"{letters}{(row + down - 1) % LAST_ROW + 1}"


@lru_cache(maxsize=4096)
def parse_corners(text: str) -> tuple[Corner, ...]:
    """The one or two ends of text that matches `AREA_PATTERN`."""
    corners = []
    for end in text.split(":"):
        match = _CORNER.match(end)
        assert match is not None
        column_mark, letters, row_mark, digits = match.groups()
        row, column = int(digits or 0), column_number(letters or "")
        corners.append(Corner(row, column, row_mark != "", column_mark != ""))
    return tuple(corners)


def area_between(corners: Sequence[Corner], down: int = 0, across: int = 0) -> Area:
    top, left = corners[0].moved(down, across)
    if len(corners) == 1:
        return Area(top, left, top, left)
    bottom, right = corners[1].moved(down, across)
    return Area(
        min(top, bottom) or 1,
        min(left, right) or 1,
        max(top, bottom) or LAST_ROW,
        max(left, right) or LAST_COLUMN,
    )


def parse_area(text: str) -> Area | None:
    """`B4`, `$B$4:C9`, `B:C` or `4:9`; `None` for anything else."""
    area = area_between(parse_corners(text)) if _AREA.fullmatch(text) else None
    return area if area and area.bottom <= LAST_ROW else None
