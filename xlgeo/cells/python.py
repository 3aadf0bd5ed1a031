"""Turns what a Python caller or a host passes into cell values."""

import datetime
import numbers
import operator
from collections.abc import Mapping
from decimal import Decimal
from itertools import chain
from typing import Any

from xlgeo.cells.dates import DAY_ZERO
from xlgeo.cells.values import Cell, CellError, Grid
from xlgeo.errors import InputError
from xlgeo.numeric import np

_PLAIN = frozenset({str, bool, CellError, type(None)})


def to_cells(value: Any, name: str) -> Cell | Grid:
    """One cell, or a rectangle of them. A flat list is a column; a range of one cell is that cell.

    A DataFrame, a list of dicts and a dict of columns are tables; any other dict is a list of
    names and values.
    """
    if (type(value) is float and value == value) or type(value) is str or value is None:
        return value
    if type(value) is list and (rectangle := _plain_rectangle(value)):
        return rectangle[0][0] if len(rectangle) == len(rectangle[0]) == 1 else rectangle
    if hasattr(value, "to_numpy"):
        value = _from_pandas(value)
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if isinstance(value, Mapping):
        value = _from_mapping(value, name)
    if isinstance(value, range):
        value = list(value)
    if not isinstance(value, list | tuple):
        return _cell(value, name)
    if value and all(isinstance(row, Mapping) for row in value):
        header = list(dict.fromkeys(key for row in value for key in row))
        value = [header, *([row.get(key) for key in header] for row in value)]
    rows = [row if isinstance(row, list | tuple | np.ndarray) else (row,) for row in value]
    width = max(map(len, rows), default=0)
    if not width:
        return None
    grid = tuple((*[_cell(c, name) for c in row], *[None] * (width - len(row))) for row in rows)
    return grid[0][0] if width == len(grid) == 1 else grid


def _plain_rectangle(rows: list[Any]) -> Grid | None:
    """A range as hosts give it, in which no cell needs converting."""
    if set(map(type, rows)) != {list} or len(set(map(len, rows))) != 1 or not rows[0]:
        return None
    cells = list(chain.from_iterable(rows))
    is_plain = set(map(type, cells)) - _PLAIN <= {float} and all(map(operator.eq, cells, cells))
    return tuple(map(tuple, rows)) if is_plain else None


def _from_pandas(value: Any) -> list[Any]:
    cells: list[Any] = value.astype(object).where(value.notna(), None).to_numpy().tolist()
    if not hasattr(value, "columns"):
        return cells
    if value.index.name is not None:
        return _from_pandas(value.reset_index())
    if value.columns.nlevels > 1:
        return [*zip(*value.columns, strict=True), *cells]
    has_header = any(isinstance(column, str) for column in value.columns)
    return [list(value.columns), *cells] if has_header else cells


def _from_mapping(value: Mapping[Any, Any], name: str) -> list[Any]:
    if not value or not all(isinstance(v, list | tuple | np.ndarray) for v in value.values()):
        return list(value.items())
    if len({len(column) for column in value.values()}) > 1:
        raise InputError(f"{name} has columns of different lengths; make them equal.")
    return [list(value), *zip(*value.values(), strict=True)]


def _cell(value: Any, name: str) -> Cell:
    cell: Cell = value
    if type(value) in _PLAIN:
        return cell
    if isinstance(value, np.bool_):
        return bool(value)
    if isinstance(value, float | int | numbers.Real | Decimal):
        # NaN may be a failed calculation as well as a gap, so it must not pass for a blank.
        return float(value) if value == value else CellError("#NUM!", "it is NaN; give a number.")
    if isinstance(value, str):
        return str(value)
    if isinstance(value, datetime.timedelta):
        return value / datetime.timedelta(days=1)
    if isinstance(value, datetime.datetime):
        return _cell(value.replace(tzinfo=None) - DAY_ZERO, name)
    if isinstance(value, datetime.date):
        return float((value - DAY_ZERO.date()).days)
    raise InputError(f"{name} holds a {type(value).__name__}; give numbers, text or rows of them.")
