"""Holds a value that is given again in another unit to its first statement."""

import math
from collections.abc import Container, Iterator
from itertools import pairwise

from xlgeo.audit.reading.headings import without_unit
from xlgeo.audit.reading.layout import Layout
from xlgeo.audit.reading.series import Series
from xlgeo.audit.reading.wording import key_of
from xlgeo.audit.result import Finding, figure
from xlgeo.cells.units import parse_unit
from xlgeo.hosts.xlsx.references import Place

_MOST_ROWS = 400
_LEEWAY = 0.025
"""Lets a tonne be 10 kN."""
_CALENDAR_LEEWAY = 0.09
"""Lets a month be four weeks."""


def broken_conversions(layout: Layout, judged: Container[Place]) -> Iterator[Finding]:
    """`judged` are the cells that a design rule has reached."""
    pairs = [pair for t in (*layout.tables, *layout.unnamed) for pair in pairwise(t.columns)]
    pairs += [(a, b) for a, b in pairwise(layout.labelled) if _is_restated(a, b)]
    for first, second in pairs:
        factor = _factor(first, second)
        if factor is None or not len(first.cells) == len(second.cells) <= _MOST_ROWS:
            continue
        for row in _wrong_rows(first, second, factor):
            if second.place(row) not in judged and row not in first.corrections:
                yield _finding(first, second, row, factor)


def _is_restated(first: Series, second: Series) -> bool:
    """Two labels alike may be two things, unless one cell is computed from the other alone."""
    return second.page.links.direct(second.place(0)) == {first.place(0)}


def _factor(first: Series, second: Series) -> float | None:
    """From the first's unit to the second's, if both bear one name."""
    names = {key_of(without_unit(series.heading)) for series in (first, second)}
    given, wanted = parse_unit(first.unit), parse_unit(second.unit)
    if len(names) > 1 or not (all(names) and given and wanted and second.written is None):
        return None
    is_alike = given.powers == wanted.powers and any(given.powers) and given.size != wanted.size
    return given.size / wanted.size if is_alike else None


def _wrong_rows(first: Series, second: Series, factor: float) -> list[int]:
    """None, unless most rows agree or all are out by one factor."""
    unit = parse_unit(first.unit)
    leeway = _CALENDAR_LEEWAY if unit and unit.powers[2] else _LEEWAY
    pairs = enumerate(zip(first.numbers, second.numbers, strict=True))
    rows = {row: (a, b) for row, (a, b) in pairs if a and b}

    def is_off(row: int, by: float, share: float) -> bool:
        given, found = rows[row]
        rounding = second.last_digit(row) + abs(by) * first.last_digit(row) / 2
        return abs(found - by * given) > rounding + share * abs(found)

    wrong = [row for row in rows if is_off(row, factor, leeway)]
    if len(wrong) <= len(rows) / 3:
        return wrong
    given, found = max(rows.values())
    is_scaled = not any(is_off(row, found / given, 0.003) for row in rows)
    is_telling = len(set(rows.values())) > 2 or len(first.cells) == 1
    return wrong if is_scaled and is_telling else []


def _finding(first: Series, second: Series, row: int, factor: float) -> Finding:
    given, found = first.numbers[row] or 0.0, second.numbers[row] or 0.0
    statement = (
        f"{second.heading.text} is {figure(found)}; {figure(given)} {first.unit} "
        f"is {figure(given * factor)} {second.unit}."
    )
    cause = "it is not converted" if math.isclose(found, given) else ""
    formula = f"={first.place(row).cell}*{factor:.9g}"
    return Finding(
        second.place(row), found, given * factor, "arithmetic", statement, cause, None, formula
    )
