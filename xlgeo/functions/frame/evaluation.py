"""Reads a call's arguments, runs its body, and spreads it over arrays."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from xlgeo.cells.readers import CellReader, Number, Raw, Reader, Word
from xlgeo.cells.results import Result, Rows, Value
from xlgeo.cells.tables import RangeReader, Series, drop_blanks
from xlgeo.cells.values import Cell, CellError, Grid, is_blank
from xlgeo.errors import ImpossibleError, InputError, XlgeoError
from xlgeo.numeric import np

MAX_ARRAY_CELLS = 2_000_000


@dataclass(frozen=True)
class Parameter:
    name: str
    reader: Reader
    required: bool
    default: Any = None

    @cached_property
    def together(self) -> bool:
        return isinstance(self.reader, Number) and self.reader.together

    @cached_property
    def read(self) -> Callable[[Cell | Grid], Any]:
        """The typed value. Down a column of calls, most cells of an argument repeat."""
        if not isinstance(self.reader, CellReader):
            return self._read
        return lru_cache(maxsize=256, typed=True)(self._read)

    def _read(self, value: Cell | Grid) -> Any:
        if value == 0 and not self.required and self._zero_is_blank():
            return self.default
        if type(value) is float or isinstance(self.reader, Raw):
            return self.reader.read(value, self.name)
        if isinstance(value, tuple):
            blank = all(is_blank(cell) for row in value for cell in row)
        else:
            blank = is_blank(value)
        if not blank:
            return self.reader.read(value, self.name)
        if self.required:
            help = self.reader.help.partition(". ")[0].rstrip(".")
            raise InputError(f"{self.name} is blank, but required: {help}.")
        return self.default

    def _zero_is_blank(self) -> bool:
        """Calc hands a blank cell over as 0, which no table is, and few words are."""
        reader = self.reader
        return isinstance(reader, RangeReader) or (isinstance(reader, Word) and not reader.has("0"))


def evaluate(
    body: Callable[..., Any],
    parameters: Sequence[Parameter],
    returns: Result,
    values: Sequence[Cell | Grid],
) -> Cell | Rows:
    """The result of one call, with a value for each parameter. Raises `XlgeoError`."""
    spread: dict[int, Grid] = {}
    arguments: list[Any] = []
    has_series = has_together = False
    for index, (parameter, value) in enumerate(zip(parameters, values, strict=True)):
        reader = parameter.reader
        has_series |= type(reader) is Series
        has_together |= parameter.together
        if (
            isinstance(value, tuple)
            and isinstance(returns, Value)
            and isinstance(reader, CellReader)
        ):
            spread[index] = value
            arguments.append(None)
        else:
            arguments.append(parameter.read(value))
    if has_series:
        _pair_series(parameters, arguments)
    if spread:
        return _Spread(body, parameters, returns, arguments, spread).results()
    if not has_together:
        return returns.cells(_run(body, arguments))
    for index, parameter in enumerate(parameters):
        if parameter.together:
            arguments[index] = np.array([arguments[index]], float)
    return returns.cells(_run(body, arguments)[0])


def cell_evaluator(
    body: Callable[..., Any], parameters: Sequence[Parameter], returns: Result
) -> Callable[[Sequence[Cell]], Cell | Rows]:
    """`evaluate`, where no value is a range and no parameter is a series or taken together.

    The values may stop after the last required one.
    """
    readers = [parameter.read for parameter in parameters]
    omitted = [None if parameter.required else parameter.read(None) for parameter in parameters]

    def evaluate_cells(values: Sequence[Cell]) -> Cell | Rows:
        arguments = (*map(operator.call, readers, values), *omitted[len(values) :])
        return returns.cells(_run(body, arguments))

    return evaluate_cells


def _run(body: Callable[..., Any], arguments: Sequence[Any]) -> Any:
    try:
        return body(*arguments)
    except ArithmeticError as error:
        raise ImpossibleError(
            f"the arguments are too large or too small to compute with ({error})."
        ) from error


def _pair_series(parameters: Sequence[Parameter], arguments: list[Any]) -> None:
    groups: dict[str, dict[str, int]] = {}
    for index, parameter in enumerate(parameters):
        if isinstance(parameter.reader, Series) and isinstance(arguments[index], np.ndarray):
            group = "" if parameter.reader.paired else parameter.name
            groups.setdefault(group, {})[parameter.name] = index
    for members in groups.values():
        cleaned = drop_blanks({name: arguments[index] for name, index in members.items()})
        for name, index in members.items():
            arguments[index] = cleaned[name]


class _Spread:
    """A call with ranges in place of numbers: one result for each element."""

    def __init__(
        self,
        body: Callable[..., Any],
        parameters: Sequence[Parameter],
        returns: Result,
        arguments: list[Any],
        ranges: dict[int, Grid],
    ) -> None:
        self.body, self.returns, self.arguments = body, returns, arguments
        self.together = [index for index, parameter in enumerate(parameters) if parameter.together]
        self.height, self.width = _shape({parameters[i].name: grid for i, grid in ranges.items()})
        self.elements = {
            index: [[_read_element(parameters[index], cell) for cell in row] for row in grid]
            for index, grid in ranges.items()
        }

    def results(self) -> Rows:
        rows = Rows([None] * self.width for _ in range(self.height))
        batches: dict[tuple[Any, ...], list[tuple[int, int]]] = {}
        for row in range(self.height):
            for column in range(self.width):
                own = self._elements_at(row, column)
                if error := next((e for e in own.values() if isinstance(e, CellError)), None):
                    rows[row][column] = error
                elif self.together:
                    shared = tuple(e for index, e in own.items() if index not in self.together)
                    batches.setdefault(shared, []).append((row, column))
                else:
                    rows[row][column] = self._compute([(row, column)])[0]
        for places in batches.values():
            for (row, column), cell in zip(places, self._compute(places), strict=True):
                rows[row][column] = cell
        return rows

    def _elements_at(self, row: int, column: int) -> dict[int, Any]:
        return {
            i: grid[row % len(grid)][column % len(grid[0])] for i, grid in self.elements.items()
        }

    def _compute(self, places: list[tuple[int, int]]) -> list[Any]:
        calls = [dict(enumerate(self.arguments)) | self._elements_at(*place) for place in places]
        arguments = list(calls[0].values())
        for index in self.together:
            arguments[index] = np.array([call[index] for call in calls], float)
        try:
            returned = _run(self.body, arguments)
            return [self.returns.cells(v) for v in (returned if self.together else [returned])]
        except XlgeoError as error:
            if len(places) == 1:
                return [CellError.of(error)]
            return [self._compute([place])[0] for place in places]


def _read_element(parameter: Parameter, cell: Cell) -> Any:
    try:
        return parameter.read(cell)
    except XlgeoError as error:
        return CellError.of(error)


def _shape(ranges: dict[str, Grid]) -> tuple[int, int]:
    height = max(len(grid) for grid in ranges.values())
    width = max(len(grid[0]) for grid in ranges.values())
    if any(len(g) not in (1, height) or len(g[0]) not in (1, width) for g in ranges.values()):
        sizes = " and ".join(f"{name} is {len(g)} × {len(g[0])}" for name, g in ranges.items())
        raise InputError(f"{sizes}; give ranges of one shape, or a row against a column.")
    if height * width > MAX_ARRAY_CELLS:
        raise InputError(
            f"the result would be {height} × {width}; give ranges for at most "
            f"{MAX_ARRAY_CELLS:,} cells."
        )
    return height, width
