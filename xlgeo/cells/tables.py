"""Readers of a range: a table, a list of names and values, a series of numbers."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

from xlgeo.cells.columns import Column, Columns, names_and_units
from xlgeo.cells.layout import Layout, find_layout
from xlgeo.cells.names import listed, name_key
from xlgeo.cells.numbers import unit_factor
from xlgeo.cells.readers import CellReader, Number, Reader, holds_number, is_dash
from xlgeo.cells.units import parse_unit
from xlgeo.cells.values import Cell, CellError, Grid, PassedError, as_grid, is_blank, shown
from xlgeo.errors import InputError, located
from xlgeo.numeric import Floats, np

T = TypeVar("T")

_LIST_HEADERS = {"name", "nama", "option", "options", "opsi", "parameter", "item", "uraian"}
_VALUE_HEADERS = {"value", "nilai", "besaran", "harga"}


@dataclass(frozen=True)
class Table:
    """The rows of a table, read and in default units. A row lacks the keys of its blank cells."""

    columns: frozenset[str]
    rows: tuple[dict[str, Any], ...]
    places: tuple[str, ...]

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def floats(self, column: str) -> Floats:
        """A required column of numbers."""
        return np.array([row[column] for row in self.rows], float)

    def each(self, make: Callable[..., T]) -> tuple[T, ...]:
        """`make(**row)` for each row; a refusal names the row."""
        made = []
        for row, place in zip(self.rows, self.places, strict=True):
            with located(place):
                made.append(make(**row))
        return tuple(made)


class RangeReader(Reader):
    """Reads the columns, or names, in `required` and `optional`; the default is all of them.

    Other known ones are passed over unread, so one table serves many functions. `build` turns
    what was read into the function's own type.
    """

    def __init__(
        self,
        columns: Columns,
        help: str,
        *,
        required: Iterable[str] = (),
        optional: Iterable[str] | None = None,
        build: Callable[[Any], Any] | None = None,
    ) -> None:
        super().__init__(help)
        self.columns, self.build = columns, build
        self.required = tuple(required)
        chosen = columns.by_name if optional is None else optional
        self.optional = tuple(name for name in chosen if name not in self.required)
        self.used = {name: columns.by_name[name] for name in (*self.required, *self.optional)}


class TableOf(RangeReader):
    """A table with a header. The function gets a `Table`, or what `build` makes of it."""

    def read(self, value: Cell | Grid, name: str) -> Any:
        layout = find_layout(as_grid(value), self.columns, name)
        used = self._positions(layout, name)
        rows, places = [], []
        for number, line in layout.lines.items():
            if all(is_blank(line[position]) for position in used):
                continue
            place = f"{name}, {layout.line_word} {number}"
            row = {}
            for position, (column, unit) in used.items():
                cell = line[position]
                if not _is_empty(cell, column.reader):
                    row[column.name] = column.reader.read(cell, f"{place}, {column.name}", unit)
                elif column.name in self.required:
                    raise InputError(f"{place}, {column.name} is {shown(cell)}; give a value.")
            rows.append(row)
            places.append(place)
        names = frozenset(column.name for column, _ in used.values())
        table = Table(names, tuple(rows), tuple(places))
        return self.build(table) if self.build else table

    def _positions(self, layout: Layout, name: str) -> dict[int, tuple[Column, str]]:
        """The column and unit at each position that is read, once the header is found sound."""
        used: dict[int, tuple[Column, str]] = {}
        found: set[str] = set()
        for position, heading in layout.headings.items():
            column = heading.column
            if column.name not in self.used:
                continue
            if column.name in found:
                raise InputError(f"{name} has two columns for {column.name}; keep one.")
            if isinstance(column.reader, Number):
                _check_unit(column.reader, heading.unit, layout, position, f"{name}, {column.name}")
            found.add(column.name)
            used[position] = (column, heading.unit)
        absent = self.used.keys() - found - {"name"}
        for text in layout.strangers.values():
            if meant := sorted(self.columns.lookalikes(text) & absent):
                raise InputError(
                    f"{name} has a column {shown(text)} that looks like {meant[0]}; "
                    f"call it {meant[0]}, or something unlike it if it is another quantity."
                )
        for column_name in self.required:
            if column_name not in found:
                spellings = listed(self.used[column_name].names[:4])
                raise InputError(f"{name} has no column {column_name}; add one headed {spellings}.")
        return used


def _is_empty(cell: Cell, reader: CellReader) -> bool:
    return is_blank(cell) or (is_dash(cell) and not reader.takes_dash())


def _check_unit(reader: Number, unit: str, layout: Layout, position: int, name: str) -> None:
    if unit_factor(unit, reader.quantity, name) != 0.01 or reader.unit != "-":
        return
    numbers = [line[position] for line in layout.lines.values()]
    largest = max((cell for cell in numbers if isinstance(cell, float)), default=0)
    if 0 < largest <= 1:
        raise InputError(
            f"{name} is headed % but holds nothing above 1, as cells formatted as per cent do; "
            "take the % out of the header and give fractions."
        )


class Options(RangeReader):
    """Names down one column and values down the next, or the same across two rows.

    A third column may hold units. The function gets a dict of the values that are not blank, or
    what `build` makes of it.
    """

    def read(self, value: Cell | Grid, name: str) -> Any:
        values: dict[str, Any] = {}
        seen: set[str] = set()
        for label, cell, *rest in self._pairs(as_grid(value), name):
            heading = self.columns.heading(label) if isinstance(label, str) else None
            if heading is None:
                raise InputError(f"{name} has the name {shown(label)}; use {listed(self.used)}.")
            column = heading.column
            if column.name in seen:
                raise InputError(f"{name} gives {column.name} twice; keep one.")
            seen.add(column.name)
            if _is_empty(cell, column.reader):
                continue
            if column.name not in self.used:
                raise InputError(f"{name} gives {column.name}, which this function cannot use.")
            beside = rest[0] if rest and isinstance(rest[0], str) and parse_unit(rest[0]) else ""
            unit = heading.unit or beside
            values[column.name] = column.reader.read(cell, f"{name}, {column.name}", unit)
        for missing in self.required:
            if missing not in values:
                raise InputError(f"{name} gives no {missing}; add a row for it.")
        if self.build is None:
            return values
        with located(name):
            return self.build(values)

    def _pairs(self, grid: Grid, name: str) -> list[tuple[Cell, ...]]:
        for line in grid:
            if isinstance(line[0], CellError):
                raise PassedError(name, line[0])
        turned = tuple(zip(*grid, strict=True))
        if self._names_in(turned) > self._names_in(grid):
            grid = turned
        if len(grid[0]) < 2:
            raise InputError(f"{name} has one column; give two, of names and values.")
        lines = [line for line in grid if not all(map(is_blank, line[:2]))]
        if len(lines) > 1 and is_blank(lines[0][1]) and not self._may_be_name(lines[0][0]):
            del lines[0]  # a title
        if lines:
            first, second = (name_key(str(cell)) for cell in lines[0][:2])
            if first in _LIST_HEADERS and second in _VALUE_HEADERS:
                del lines[0]
        return lines

    def _names_in(self, grid: Grid) -> int:
        return sum(isinstance(c, str) and bool(self.columns.heading(c)) for c, *_ in grid)

    def _may_be_name(self, cell: Cell) -> bool:
        return isinstance(cell, str) and bool(self.columns.heading(cell))


class Series(Reader):
    """A row or a column of numbers, with or without its header. The function gets an array.

    The series of one call are of one length unless `paired` is false: a position that is blank
    in all of them is dropped, and one that is blank in only some is an error.
    """

    def __init__(self, element: Number, *, paired: bool = True) -> None:
        super().__init__(element.help)
        self.element, self.unit, self.paired = element, element.unit, paired

    def read(self, value: Cell | Grid, name: str) -> Floats:
        """The numbers, with NaN for each blank until `drop_blanks` has paired them."""
        grid = as_grid(value)
        if self.paired and len(grid) > 1 and len(grid[0]) > 1:
            raise InputError(f"{name} is {len(grid)} × {len(grid[0])}; give one row or column.")
        cells = [cell for line in grid for cell in line]
        unit = ""
        if len(cells) > 1 and self._is_header(cells[0]):
            unit = self._header_unit(str(cells.pop(0)), name)
            if len(cells) > 1 and isinstance(cells[0], str) and _is_unit(cells[0]):
                unit = str(cells.pop(0))
        return np.array(
            [
                np.nan
                if _is_empty(cell, self.element)
                else self.element.read(cell, f"{name}, value {number}", unit)
                for number, cell in enumerate(cells, 1)
            ],
            float,
        )

    def _is_header(self, cell: Cell) -> bool:
        if not isinstance(cell, str) or not cell.strip()[:1].isalpha():
            return False
        return not any(name_key(cell) in map(name_key, w.split(",")) for w in self.element.words)

    @staticmethod
    def _header_unit(header: str, name: str) -> str:
        unit = next((unit for _, unit in reversed(list(names_and_units(header))) if unit), "")
        if not unit and "/" in header:
            raise InputError(f"{name} is headed {shown(header)}, whose unit is not known.")
        return unit


def _is_unit(text: str) -> bool:
    return (
        not is_blank(text)
        and not is_dash(text)
        and not holds_number(text)
        and bool(parse_unit(text))
    )


def drop_blanks(series: dict[str, Floats]) -> dict[str, Floats]:
    """Series that belong together, without the positions that are blank in all of them."""
    if len({len(values) for values in series.values()}) > 1:
        lengths = listed((f"{name} has {len(values)}" for name, values in series.items()), "and")
        raise InputError(f"{lengths} cells; give ranges of one length.")
    blank = np.isnan(np.array(list(series.values())))
    kept = ~blank.all(axis=0)
    for name, gaps in zip(series, blank & kept, strict=True):
        if gaps.any():
            raise InputError(f"{name}, value {gaps.argmax() + 1} is blank; give a number.")
    if not kept.any():
        raise InputError(f"{next(iter(series))} holds no number; give at least one.")
    return {name: values[kept] for name, values in series.items()}


class CellOrRange(Reader):
    """An argument that is one value or else a table, such as a water level or a water line."""

    def __init__(self, cell: CellReader, table: Reader, help: str) -> None:
        super().__init__(help)
        self.cell, self.table, self.unit = cell, table, cell.unit

    def read(self, value: Cell | Grid, name: str) -> Any:
        return (self.table if isinstance(value, tuple) else self.cell).read(value, name)
