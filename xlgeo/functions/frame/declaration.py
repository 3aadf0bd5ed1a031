"""One declaration a function: its signature, docstring, result, source and example."""

import inspect
import types
import typing
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Annotated, Any

from xlgeo.cells.python import to_cells
from xlgeo.cells.readers import Reader
from xlgeo.cells.results import Result, Rows
from xlgeo.cells.tables import Series
from xlgeo.cells.values import Cell
from xlgeo.errors import InputError
from xlgeo.functions.frame.evaluation import Parameter, cell_evaluator, evaluate

MAX_ARGUMENTS = 20
"""The most that a function takes, and so the most that XLGEO_WHY passes on."""


class Category(Enum):
    """Where a function is listed, in the wizard and in the reference."""

    LABORATORY = "Laboratory"
    SITE = "Site data"
    SETTLEMENT = "Stress and settlement"
    DRAINS = "Time and drains"
    PRELOADING = "Preloading"
    SLOPES = "Slopes"
    REINFORCEMENT = "Reinforcement"
    WALLS = "Earth pressure and walls"
    FOUNDATIONS = "Footings and piles"
    BANKS = "River banks"
    EMBANKMENT = "Embankment design"
    TOOLS = "Tools"


@dataclass(frozen=True)
class Example:
    """Arguments as a sheet would give them, and the answer that `basis` gives for them.

    `expected` is one value, or a mapping of some of a block's rows or a table's columns; for a
    column it gives the first row. `tolerance` is relative.
    """

    arguments: tuple[Any, ...]
    expected: float | str | Mapping[str, float | str]
    basis: str
    tolerance: float = 1e-3


@dataclass(frozen=True, eq=False)
class SheetFunction:
    name: str
    category: Category
    summary: str
    notes: str
    parameters: tuple[Parameter, ...]
    returns: Result
    source: str
    example: Example
    body: Callable[..., Any] = field(repr=False)

    @property
    def signature(self) -> str:
        names = (p.name if p.required else f"[{p.name}]" for p in self.parameters)
        return f"{self.name}({', '.join(names)})"

    @cached_property
    def of_cells(self) -> Callable[[Sequence[Cell]], Cell | Rows] | None:
        """The quick way for single cells, unless arguments are paired or handed over as arrays."""
        if any(p.together or type(p.reader) is Series for p in self.parameters):
            return None
        return cell_evaluator(self.body, self.parameters, self.returns)

    @cached_property
    def argument_counts(self) -> range:
        fewest = max((n for n, p in enumerate(self.parameters, 1) if p.required), default=0)
        return range(fewest, len(self.parameters) + 1)

    def __repr__(self) -> str:
        return self.signature

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        """Call from Python. A refusal is raised; in an array it is a `CellError` in its place."""
        if len(arguments) > len(self.parameters):
            raise InputError(f"{len(arguments)} arguments are too many for {self.signature}.")
        given = dict(zip((p.name for p in self.parameters), arguments, strict=False))
        for name in named:
            if name in given or all(p.name != name for p in self.parameters):
                raise InputError(
                    f"{name} is given twice or is not an argument of {self.signature}."
                )
        given |= named
        values = [to_cells(given.get(p.name), p.name) for p in self.parameters]
        return evaluate(self.body, self.parameters, self.returns, values)


def sheet_function(
    category: Category, *, returns: Result, source: str, example: Example
) -> Callable[[Callable[..., Any]], SheetFunction]:
    """Declare a function. Parameters are `Annotated` with readers; a default makes one optional.

    The first paragraph of the docstring is the wizard's text, and the rest goes to the reference.
    """

    def declare(body: Callable[..., Any]) -> SheetFunction:
        summary, _, notes = (inspect.getdoc(body) or "").partition("\n\n")
        parameters = tuple(_parameters(body))
        summary = " ".join(summary.split())
        return SheetFunction(
            body.__name__, category, summary, notes, parameters, returns, source, example, body
        )

    return declare


def _parameters(body: Callable[..., Any]) -> typing.Iterator[Parameter]:
    for name, declared in inspect.signature(body).parameters.items():
        reader = _reader(declared.annotation)
        if reader is None:
            raise TypeError(f"{body.__name__}: {name} is not annotated with a reader")
        if declared.kind is declared.VAR_POSITIONAL:
            for number in range(1, MAX_ARGUMENTS + 1):
                yield Parameter(f"{name}_{number}", reader, required=False)
        elif declared.default is declared.empty:
            yield Parameter(name, reader, required=True)
        else:
            yield Parameter(name, reader, required=False, default=declared.default)


def _reader(annotation: Any) -> Reader | None:
    """The reader in `Annotated[float, reader]`, or in `Annotated[float, reader] | None`."""
    origin, parts = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is Annotated:
        return next((part for part in reversed(parts) if isinstance(part, Reader)), None)
    if origin in (typing.Union, types.UnionType):
        return next(filter(None, map(_reader, parts)), None)
    return None
