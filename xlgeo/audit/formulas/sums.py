"""Finds the sums that miss rows, and the numbers that a sum skips because they are text."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from xlgeo.audit.formulas.patterns import shape_of
from xlgeo.audit.reading.grids import MEAN, TOTAL, Grid
from xlgeo.audit.reading.layout import Layout
from xlgeo.audit.reading.page import Page
from xlgeo.audit.reading.series import area_round
from xlgeo.audit.result import Finding, figure
from xlgeo.hosts.xlsx.references import Area, Place, Position, cell_name, parse_area, unquote_sheet

_AREA = r"\$?[A-Z]{1,3}(?:\$?\d+)?(?::\$?[A-Z]{1,3}(?:\$?\d+)?)?"
_SHEET = r"(?:('(?:[^']|'')+'|[\w.]+)!)?"
_CALL = re.compile(rf"(?<![\w.])(SUM|AVERAGE)\({_SHEET}({_AREA}(?:, ?{_AREA})*)\)", re.IGNORECASE)
_CHAIN = re.compile(r"\+?(\$?[A-Z]{1,3}\$?\d+(?:\+\$?[A-Z]{1,3}\$?\d+){2,})")
_LONGEST = 20_000


@dataclass(frozen=True)
class Sum:
    place: Place
    function: str
    sheet: str
    areas: tuple[Area, ...]
    text: str
    """The part of the formula that it is."""
    is_copied: bool
    """It is one of a run down its column or along its row, such as a running sum."""

    def holds(self, cell: Position) -> bool:
        return any(area.holds(*cell) for area in self.areas)


def sums_of(page: Page) -> Iterator[Sum]:
    for (row, column), formula in page.formulas.items():
        calls = [(m[1].upper(), m[2], m[3].split(","), m[0]) for m in _CALL.finditer(formula)]
        if chain := _CHAIN.fullmatch(formula):
            calls.append(("+", None, chain[1].split("+"), formula))
        for function, sheet, parts, text in {call[3]: call for call in calls}.values():
            areas = tuple(filter(None, (parse_area(part.strip()) for part in parts)))
            if len(areas) == len(parts):
                is_down = len({edge for area in areas for edge in (area.left, area.right)}) == 1
                shape = shape_of(formula, row, column)
                beside = [(row + n * is_down, column + n * (not is_down)) for n in (1, -1)]
                copied = any(shape_of(page.formulas.get(c, ""), *c) == shape for c in beside)
                name = unquote_sheet(sheet) if sheet else page.name
                yield Sum(Place(page.name, row, column), function, name, areas, text, copied)


def text_numbers(page: Page, sums: list[Sum]) -> Iterator[tuple[Finding, set[Place]]]:
    """Each with the sums that it spoils."""
    ranges: dict[Area, list[Sum]] = defaultdict(list)
    for total in sums:
        for area in total.areas if total.sheet == page.name and total.function != "+" else ():
            ranges[area].append(total)
    for cell, number in list(page.figures.items())[:2000]:
        readers = [total for area, found in ranges.items() if area.holds(*cell) for total in found]
        is_heading = number.unit and all(
            total.areas[0][:2] in (cell, (1, cell[1])) for total in readers
        )
        if readers and number.value and not is_heading:
            reader = readers[0]
            where = reader.place.cell if reader.place.sheet == page.name else str(reader.place)
            statement = (
                f'"{page.values[cell]}" is text, not a number, so {reader.text} in {where} '
                "leaves it out."
            )
            place = Place(page.name, *cell)
            finding = Finding(
                place, page.values[cell], number.value, "text-number", statement,
                formula=f"={number.value:.15g}",
            )  # fmt: skip
            yield finding, {total.place for total in readers}


def short_sums(layout: Layout, sums: list[Sum], pages: dict[str, Page]) -> Iterator[Finding]:
    """The sums over this page's cells that stop short of their table."""
    page = layout.page
    own = [total for total in sums if total.sheet == page.name and not total.is_copied]
    for total in own:
        whole = area_round([corner for area in total.areas for corner in (area[:2], area[2:])])
        if min(whole.height, whole.width) > 1 or not 1 < whole.size <= _LONGEST:
            continue
        missed = [
            cell
            for cell in sorted(
                {*_in_table(layout, total, whole), *_before_total(page, total, whole)}
            )
            if type(page.values.get(cell)) is float and page.values[cell]
            if not total.holds(cell) and not _is_total(page, cell, whole.width == 1)
        ]
        # Rows left out at both ends were left out by choice.
        if missed and missed[0] < whole[:2] and missed[-1] > whole[2:]:
            continue
        # Another sum may take the rest, as where a column is split between two layers, or
        # where one formula sums down to each layer in turn.
        if missed and not any(
            other.holds(missed[0])
            and (other.place == total.place or not other.holds(whole[:2]))
            and _is_parallel(other, whole)
            for other in own
        ):
            yield _finding(page, pages[total.place.sheet], total, whole, missed)


def _is_parallel(total: Sum, whole: Area) -> bool:
    return all((a.width if whole.width == 1 else a.height) == 1 for a in total.areas)


def _in_table(layout: Layout, total: Sum, whole: Area) -> Iterator[Position]:
    for grid in layout.grids:
        first, slot = grid.view.position(whole.top, whole.left)
        last, last_slot = grid.view.position(whole.bottom, whole.right)
        if slot == last_slot and slot in grid.slots and first in grid.lines:
            lines = _stretch(grid, first)
            own_line = grid.view.position(*total.place[1:])[0]
            is_beside = total.place.sheet == layout.page.name and own_line in lines[1:]
            is_most = sum(first <= line <= last for line in lines) >= 0.6 * len(lines)
            is_named = any(table.area.holds(*whole[:2]) for table in layout.tables)
            if is_most and not is_beside and (is_named or not grid.view.is_turned):
                # A header of numbers is common above a mean, and looks like a row of data.
                starts_late = total.function == "AVERAGE" and not is_named
                kept = (line for line in lines if line >= first or not starts_late)
                yield from (grid.view.position(line, slot) for line in kept)


def _stretch(grid: Grid, line: int) -> list[int]:
    """The lines of data between the totals before and after a line."""
    start = max((total for total in grid.summaries if total < line), default=0)
    end = min((total for total in grid.summaries if total > line), default=grid.lines[-1] + 1)
    return [other for other in grid.lines if start < other < end]


def _before_total(page: Page, total: Sum, whole: Area) -> Iterator[Position]:
    """The cells from the range on to a total that stands in line with it, as far as they run."""
    _, row, column = total.place
    is_down = whole.width == 1 and column == whole.left and 0 < row - whole.bottom < 50
    if total.place.sheet == page.name and is_down and total.text == page.formulas[row, column]:
        for below in range(whole.top, row):
            if below > whole.bottom and (below, column) not in page.values:
                break
            yield below, column


def _is_total(page: Page, cell: Position, is_down: bool) -> bool:
    row, column = cell
    before = [(row, column - n) if is_down else (row - n, column) for n in range(1, 12)]
    labels = filter(None, map(page.texts.get, before))
    formula = page.formulas.get(cell, "")
    along = re.match(r"(?i)\+?(SUM|AVERAGE)\(\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)\)$", formula)
    is_sum = along is not None and (along[2] == along[4] if is_down else along[3] == along[5])
    return is_sum or any(TOTAL.match(label) or MEAN.match(label) for label in labels)


def _finding(page: Page, home: Page, total: Sum, whole: Area, missed: list[Position]) -> Finding:
    cell, full = total.place[1:], area_round([whole[:2], whole[2:], *missed])
    formula, found = home.formulas[cell], home.values.get(cell)
    numbers = [v for c in full.positions() if isinstance(v := page.values.get(c), float)]
    is_mean = total.function == "AVERAGE"
    expected = sum(numbers) / (len(numbers) if is_mean else 1) if formula == total.text else None
    prefix = total.text.partition("(")[2].rpartition("!")[0]
    mended = f"{'AVERAGE' if is_mean else 'SUM'}({prefix + '!' if prefix else ''}{full})"
    names = ", ".join(cell_name(*c) for c in missed[:4]) + (", ..." if len(missed) > 4 else "")
    gives = "" if expected is None else f"; {mended} gives {figure(expected)}, not {figure(found)}"
    statement = f"The total {total.text[:80]} misses {names}{gives}."
    replacement = "=" + formula.replace(total.text, mended)
    return Finding(total.place, found, expected, "short-sum", statement, formula=replacement)
