"""What a function gives back: one value, a block of named values, or a table of working."""

import dataclasses
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from xlgeo.cells.quantities import Quantity
from xlgeo.cells.values import Cell, CellError
from xlgeo.errors import ImpossibleError, XlgeoError
from xlgeo.numeric import np

if TYPE_CHECKING:
    import pandas as pd


class Rows(list[list[Any]]):
    """A result of several cells, as a list of rows."""

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame(list(self))


class BlockRows(Rows):
    """Rows of name, value and unit. `block["fs"]` is one value."""

    def __getitem__(self, key: Any) -> Any:
        return self.to_dict()[key] if isinstance(key, str) else super().__getitem__(key)

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value, _ in self}

    def to_frame(self) -> "pd.DataFrame":
        return super().to_frame().set_axis(["name", "value", "unit"], axis=1)


class TableRows(Rows):
    """A header row, then the working. `table["p0"]` is one column, without its header."""

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, str):
            return super().__getitem__(key)
        names = [str(header).partition(" (")[0] for header in self[0]]
        if key not in names:
            raise KeyError(key)
        return [row[names.index(key)] for row in self[1:]]

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame(self[1:], columns=self[0])


def as_rows(value: Any) -> list[list[Any]]:
    """A list of rows as it is, and one value as a row of one."""
    return value if isinstance(value, list) else [[value]]


def to_cell(value: Any, name: str = "the result") -> Cell:
    """A plain cell value. `None` shows as empty text, and a refusal as its error value."""
    if type(value) is float and math.isfinite(value):
        return value + 0.0
    if type(value) is str:
        return value
    if isinstance(value, np.generic) or (isinstance(value, np.ndarray) and value.ndim == 0):
        value = value.item()
    if isinstance(value, float):
        if not math.isfinite(value):
            raise ImpossibleError(
                f"{name} is not a finite number; check the size of the arguments."
            )
        return value + 0.0
    if isinstance(value, XlgeoError):
        return CellError.of(value)
    if value is None:
        return ""
    if isinstance(value, int | str | CellError):
        return value
    raise TypeError(f"{name} is a {type(value).__name__}, which no cell can hold")


class Result(ABC):
    """How a function's return value becomes cells."""

    @abstractmethod
    def cells(self, returned: Any) -> Cell | Rows: ...


@dataclasses.dataclass(frozen=True)
class Value(Result):
    """One value, or one field of a block or table. Text has no quantity."""

    quantity: Quantity | None
    help: str

    @property
    def unit(self) -> str:
        return self.quantity.unit if self.quantity else ""

    def cells(self, returned: Any) -> Cell:
        return to_cell(returned)


def _field(source: Any, name: str) -> Any:
    return source[name] if isinstance(source, Mapping) else getattr(source, name)


class Block(Result):
    """Rows of name, value and unit, from a dataclass or a mapping that has these fields.

    A field may hold `None` (empty), or an `XlgeoError`, which spoils that row alone.
    """

    def __init__(self, **fields: Value) -> None:
        self.fields = fields

    def cells(self, returned: Any) -> Rows:
        rows = []
        for name, field in self.fields.items():
            value = to_cell(_field(returned, name), name)
            # Calc has no boolean to hand back, so a yes or no is 1 or 0 in every host.
            rows.append([name, int(value) if isinstance(value, bool) else value, field.unit])
        return BlockRows(rows)


class Working(Result):
    """A table with a header row, such as `p0 (kPa)`, which another function can read as it is.

    The function returns a list with a dataclass or mapping for each row, or one whose fields are
    whole columns.
    """

    def __init__(self, **fields: Value) -> None:
        self.fields = fields

    def cells(self, returned: Any) -> Rows:
        header = [
            name if field.unit in ("", "-") else f"{name} ({field.unit})"
            for name, field in self.fields.items()
        ]
        lines: Iterable[Iterable[Any]]
        if isinstance(returned, list | tuple):
            lines = ([_field(row, name) for name in self.fields] for row in returned)
        else:
            lines = zip(*(_field(returned, name) for name in self.fields), strict=True)
        return TableRows([header, *(list(map(to_cell, line, self.fields)) for line in lines)])


class Array(Result):
    """Any one value or list of rows, where the arguments decide its shape."""

    def __init__(self, help: str) -> None:
        self.help = help

    def cells(self, returned: Any) -> Cell | Rows:
        if isinstance(returned, Rows):
            return returned
        if isinstance(returned, list | tuple) or np.ndim(returned) == 2:
            return Rows([to_cell(value) for value in row] for row in returned)
        return to_cell(returned)
