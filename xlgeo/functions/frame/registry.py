"""All the sheet functions, and the one entry through which every host calls them."""

import importlib
import logging
import operator
import re
from collections import OrderedDict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from xlgeo.cells.python import to_cells
from xlgeo.cells.results import Rows, Value
from xlgeo.cells.values import Cell, CellError, Grid
from xlgeo.errors import InputError, XlgeoError
from xlgeo.functions.frame.declaration import MAX_ARGUMENTS, Category, SheetFunction
from xlgeo.functions.frame.evaluation import evaluate

CACHE_CELLS = 1_000_000
"""The most cells, of arguments and results together, that the cache of calls holds."""

_PLAIN = frozenset({float, str, type(None)})
_DECLARED = re.compile(r"^(?:def |(?=\w+ = steps_table\())([A-Z][A-Z0-9_]+)\b", re.MULTILINE)


class _Registry(Mapping[str, SheetFunction]):
    """Imports a function's module when it is first asked for, so that the first cell is quick."""

    def __init__(self) -> None:
        self._modules: dict[str, str] = {}
        self._loaded: dict[str, SheetFunction] = {}
        for path in sorted(Path(__file__).parent.parent.glob("*.py")):
            for name in _DECLARED.findall(path.read_text("utf-8")):
                if self._modules.setdefault(name, path.stem) != path.stem:
                    raise TypeError(f"{name} is declared twice")

    def __getitem__(self, name: str) -> SheetFunction:
        if name not in self._loaded:
            module = importlib.import_module(f"xlgeo.functions.{self._modules[name]}")
            self._loaded[name] = getattr(module, name)
        return self._loaded[name]

    def __contains__(self, name: object) -> bool:
        return name in self._modules

    def __iter__(self) -> Iterator[str]:
        order = list(Category)
        return iter(sorted(self._modules, key=lambda name: order.index(self[name].category)))

    def __len__(self) -> int:
        return len(self._modules)


@cache
def all_functions() -> Mapping[str, SheetFunction]:
    """Every declaration in the modules of `xlgeo.functions`, by category and then as written."""
    return _Registry()


class _Cache:
    """The latest results, bounded by their size."""

    def __init__(self) -> None:
        self.entries: OrderedDict[Hashable, tuple[Cell | Rows, int]] = OrderedDict()
        self.cells = 0

    def get(self, key: Hashable) -> Cell | Rows:
        entry = self.entries.get(key)
        if entry is None:
            return None
        self.entries.move_to_end(key)
        return entry[0]

    def put(self, key: Hashable, result: Cell | Rows, size: int) -> None:
        self.entries[key] = (result, size)
        self.cells += size
        while self.cells > CACHE_CELLS:
            self.cells -= self.entries.popitem(last=False)[1][1]


_cache = _Cache()


def clear_cache() -> None:
    _one_value.cache_clear()
    _cache.entries.clear()
    _cache.cells = 0


def call(name: str, arguments: Sequence[Any]) -> Cell | Rows:
    """Evaluate a function for a host. It never raises: a refusal is a `CellError` with its reason.

    An argument is a cell value or a list of rows, and `None` where it is blank or omitted. The
    result is a cell value or a list of rows, which is shared with the cache: do not change it.
    """
    function = _named(name)
    if function is None:
        return CellError("#NAME?", f"{name} is not an xlgeo function.")
    if (
        type(function.returns) is Value
        and len(arguments) in function.argument_counts
        and _PLAIN.issuperset(map(type, arguments))
        and all(map(operator.eq, arguments, arguments))
    ):
        return _one_value(function, *arguments)
    try:
        values = _values(function, arguments)
    except XlgeoError as error:
        return CellError.of(error)
    key = (function, *map(_key, values))
    result = _cache.get(key)
    if result is None:
        result = _compute(function, values)
        _cache.put(key, result, sum(map(_size, values)) + _size(result))
    return result


@lru_cache(maxsize=1024)
def _named(name: str) -> SheetFunction | None:
    return all_functions().get(name.upper())


@lru_cache(maxsize=CACHE_CELLS // MAX_ARGUMENTS)
def _one_value(function: SheetFunction, *cells: Cell) -> Cell | Rows:
    """Most calls are of this kind, and so quick that the other cache would double their time."""
    return _compute(function, cells)


def reason(result: Cell | Rows) -> str:
    """Why a result, or the first bad element of one, is an error; empty where none is."""
    cells = (cell for row in result for cell in row) if isinstance(result, list) else (result,)
    return next((cell.reason or cell.code for cell in cells if isinstance(cell, CellError)), "")


def _values(function: SheetFunction, arguments: Sequence[Any]) -> list[Cell | Grid]:
    parameters = function.parameters
    if len(arguments) > len(parameters) and any(
        a is not None for a in arguments[len(parameters) :]
    ):
        raise InputError(f"there are too many arguments for {function.signature}.")
    values = [
        a if type(a) in _PLAIN and a == a else to_cells(a, p.name)
        for a, p in zip(arguments, parameters, strict=False)
    ]
    return values + [None] * (len(parameters) - len(values))


def _compute(function: SheetFunction, values: Sequence[Any]) -> Cell | Rows:
    try:
        if function.of_cells and tuple not in map(type, values):
            return function.of_cells(values)
        omitted = [None] * (len(function.parameters) - len(values))
        return evaluate(function.body, function.parameters, function.returns, [*values, *omitted])
    except XlgeoError as error:
        return CellError.of(error)
    except Exception as error:  # a fault of ours must not take the host down
        logging.getLogger("xlgeo").debug("%s failed", function.name, exc_info=True)
        fault = f"{type(error).__name__}: {error}"
        return CellError("#VALUE!", f"{function.name} met a fault in xlgeo itself ({fault}).")


def _key(value: Cell | Grid) -> Hashable:
    """TRUE equals 1.0 in Python, but is not the same argument."""
    if isinstance(value, tuple):
        return value, tuple(map(type, chain.from_iterable(value)))
    return (value,) if type(value) is bool else value


def _size(value: Cell | Grid | Rows) -> int:
    return len(value) * len(value[0]) if isinstance(value, tuple | list) and value else 1
