"""Reads a grid with numbers for headers, such as U by time and spacing, as one long table.

Every cell of its body becomes a row, with the numbers to its left and those over it as inputs.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from xlgeo.audit.catalogue import catalogue
from xlgeo.audit.reading.constants import statements
from xlgeo.audit.reading.headings import Heading, is_unit, read_heading, read_title
from xlgeo.audit.reading.page import Page
from xlgeo.audit.reading.series import Series, Table
from xlgeo.hosts.xlsx.references import Area

_MOST_CELLS = 5000
_REACH = 6
_CORNER = re.compile(r"\\|\s/\s|\n\s*(?![(\[])|[→↓]|\s{3,}")
# What a grid over these two holds, if nothing says so.
_USUAL = {frozenset({"time", "spacing"}): frozenset({"u", "uh"})}


@dataclass(frozen=True)
class _Shape:
    page: Page
    axis: int
    """The row of the numbers that serve as headers."""
    rows: list[int]
    sides: list[int]
    """The columns to the left of the body."""
    columns: list[int]

    def text(self, row: int, column: int) -> str:
        return self.page.texts.get(self.page.origins.get((row, column), (row, column)), "")

    def texts(self, row: int, columns: list[int]) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.text(row, column) for column in columns))))


def find_matrices(page: Page) -> Iterator[list[Table]]:
    """The long table last; before it, those of its sides and of the rows over it."""
    stated = (cell for cell, text in page.texts.items() if "=" in text and len(text) < 30)
    values = page.numbers | {
        cell: found[0][1]
        for cell in stated
        if len(found := statements(page.texts[cell], page.decimal_mark)) == 1
    }
    done = 0
    for row, column in sorted(cell for cell in values if (cell[0], cell[1] - 1) not in values):
        below = (r for r in range(row + 1, row + _REACH) if (r, column - 1) in page.numbers)
        if row <= done or (first := next(below, None)) is None:
            continue
        columns = list(takewhile(lambda c: (row, c) in values, range(column, column + 60)))  # noqa: B023
        steps = {(b > a) - (b < a) for a, b in pairwise(values[row, c] for c in columns)}
        shape = _shape(page, row, first, columns) if steps in ({1}, {-1}) else None
        if shape and (tables := _tables(shape)):
            done = shape.rows[-1]
            yield tables


def _shape(page: Page, axis: int, first: int, columns: list[int]) -> _Shape | None:
    def is_data(row: int) -> bool:
        return (row, columns[0] - 1) in page.numbers and any(
            (row, c) in page.numbers for c in columns
        )

    rows = list(takewhile(is_data, range(first, first + _MOST_CELLS // len(columns))))
    sides = takewhile(lambda c: (first, c) in page.numbers, range(columns[0] - 1, 0, -1))
    shape = _Shape(page, axis, rows, sorted(sides), columns)
    # Under names of their own, the numbers are a first row of data.
    return shape if len(rows) > 2 and len(shape.texts(axis - 1, columns)) < 2 else None


def _tables(shape: _Shape) -> list[Table]:
    page, rows, columns = shape.page, shape.rows, shape.columns
    found = _axis(shape)
    if found is None:
        return []
    axis, used = found
    tops = [axis]
    for row in range(shape.axis + 1, rows[0]):
        if all((row, column) in page.numbers for column in columns):
            labels = shape.texts(row, shape.sides)
            used += labels
            tops.append(Series.of(page, read_heading(tuple(labels)), [(row, c) for c in columns]))
    sides = [
        Series.of(page, _side_heading(shape, column, used), [(row, column) for row in rows])
        for column in shape.sides
    ]
    if not any(side.terms and not side.terms & axis.terms for side in sides):
        return []
    known = frozenset(term for series in (axis, *sides) for term in series.terms)
    body = Series.of(page, _title(shape, used, known), [(r, c) for c in columns for r in rows])
    inputs = [_repeated(side, [*range(len(rows))] * len(columns)) for side in sides]
    inputs += [_repeated(top, sorted([*range(len(columns))] * len(rows))) for top in tops]
    area = Area(shape.axis, shape.sides[0], rows[-1], columns[-1])
    starts = frozenset(range(0, len(body.cells), len(rows)))
    small = [
        Table(page, area._replace(bottom=rows[0] - 1), tops, len(columns)),
        Table(page, area._replace(right=shape.sides[-1]), sides, len(rows)),
    ]
    long = Table(page, area, [*inputs, body], len(body.cells), starts)
    return [*(table for table in small if len(table.columns) > 1), long]


def _axis(shape: _Shape) -> tuple[Series, list[str]] | None:
    """The headers' numbers, and the texts that name them."""
    page, cells = shape.page, [(shape.axis, column) for column in shape.columns]
    if all(cell in page.texts for cell in cells):
        headings, values, decimals = zip(
            *(statements(page.texts[cell], page.decimal_mark)[0] for cell in cells), strict=True
        )
        axis = Series(page, headings[0], cells, [*values], headings[0].unit, [*decimals])
        return (axis, []) if len({(h.terms, h.unit) for h in headings}) == 1 else None
    corner = _CORNER.split(shape.text(shape.axis, shape.sides[-1]))
    terms = catalogue().terms
    for text in (*shape.texts(shape.axis - 1, shape.columns), *reversed(corner)):
        for part in (text, *re.split(r"(?i)\s(?:untuk|for|pada|at|dengan)\s", text)[1:]):
            heading = read_heading((part,))
            if any(terms[term].given or terms[term].quantity.unit == "-" for term in heading.terms):
                is_result = not any(terms[term].given for term in heading.terms)
                if not is_result or len(corner) > 1 or text in corner:
                    return Series.of(page, replace(heading, is_loose=False), cells), [part]
    return None


def _side_heading(shape: _Shape, column: int, used: list[str]) -> Heading:
    texts = dict.fromkeys(shape.text(row, column) for row in range(shape.axis - 1, shape.rows[0]))
    parts = [part for text in texts for part in _CORNER.split(text) if part.strip()]
    parts = [part for part in parts if part not in used]
    # The line over the corner may be a caption.
    readings = [read_heading(tuple(parts[start:])) for start in reversed(range(len(parts)))]
    named = sorted((heading for heading in readings if heading.terms), key=lambda h: not h.unit)
    return named[0] if named else Heading(" ".join(parts))


def _title(shape: _Shape, used: list[str], known: frozenset[str]) -> Heading:
    """What the body holds: the nearest text that names a result."""
    under = [t for r in range(shape.axis + 1, shape.rows[0]) for t in shape.texts(r, shape.columns)]
    rows = range(shape.axis - 1, shape.axis - _REACH, -1)
    rows_above = takewhile(lambda row: (row, shape.columns[0]) not in shape.page.numbers, rows)
    over = [text for row in rows_above for text in shape.texts(row, shape.sides + shape.columns)]
    unit = next((text.strip("()[] ") for text in under if is_unit(text)), "")
    usual = next((terms for pair, terms in _USUAL.items() if pair <= known), frozenset())
    texts = [text for text in (*under, *over) if text not in used and not is_unit(text)]
    for text in texts:
        heading = read_title(text, known)
        if heading.terms:
            terms = (usual if "uv" in heading.terms else heading.terms & usual) or heading.terms
            return replace(heading, terms=terms, unit=unit or heading.unit)
    return Heading(texts[0] if texts else "the grid", usual, unit)


def _repeated(series: Series, order: list[int]) -> Series:
    written = series.written and [series.written[index] for index in order]
    cells, numbers = [series.cells[i] for i in order], [series.numbers[i] for i in order]
    return replace(series, cells=cells, numbers=numbers, written=written, is_repeated=True)
