"""The XLGEO_ functions, which work on the results of the others."""

from functools import lru_cache
from typing import Annotated, Any

from xlgeo import __version__
from xlgeo.cells.columns import names_and_units
from xlgeo.cells.names import listed, name_key
from xlgeo.cells.quantities import COUNT
from xlgeo.cells.readers import Number, Raw, Text
from xlgeo.cells.results import Array, Value
from xlgeo.cells.values import Cell, CellError, Grid, PassedError, as_grid, is_blank, shown
from xlgeo.errors import ImpossibleError, InputError
from xlgeo.functions.frame import registry
from xlgeo.functions.frame.declaration import Category, Example, sheet_function
from xlgeo.functions.frame.evaluation import MAX_ARRAY_CELLS

_OWN = "xlgeo"
_BLOCK = [["fs", 1.31, "-"], ["radius", 22.3, "m"]]


@sheet_function(
    Category.TOOLS,
    returns=Array("The value of a block's row, or a table's column without its header"),
    source=_OWN,
    example=Example((_BLOCK, "radius"), 22.3, "the block's second row"),
)
def XLGEO_GET(
    block: Annotated[Cell | Grid, Raw("A block or a table that an xlgeo function gave")],
    name: Annotated[str, Text("The name of a row of the block, or of a column of the table")],
) -> Any:
    """Picks one value from a block, or one column from a table, by its name."""
    grid = _without_padding(_grid_or_error(block, "block"))
    key = name_key(name)
    headers = [_names_of(cell) for cell in grid[0]]
    if _is_block(grid):
        names = [shown(row[0]) for row in grid]
        for row in grid:
            if key in _names_of(row[0]):
                return _value_or_error(row[1], name)
    else:
        names = [shown(cell) for cell in grid[0]]
        for position, spellings in enumerate(headers):
            if key in spellings:
                return [[row[position]] for row in grid[1:]] or ""
    raise InputError(f"name is {shown(name)}, which is not there; give {listed(names)}.")


def _grid_or_error(value: Cell | Grid, name: str) -> Grid:
    grid = as_grid(value)
    if isinstance(grid[0][0], CellError):
        raise PassedError(name, grid[0][0])
    return grid


def _value_or_error(cell: Cell, name: str) -> Cell:
    if isinstance(cell, CellError):
        raise PassedError(name, cell)
    return cell


def _without_padding(grid: Grid) -> Grid:
    rows = [row for row in grid if not all(map(is_blank, row))]
    if not rows:
        raise InputError("block is blank; give the result of an xlgeo function.")
    width = len(rows[0])
    while width > 2 and all(is_blank(row[width - 1]) for row in rows):
        width -= 1
    return tuple(row[:width] for row in rows)


def _is_block(grid: Grid) -> bool:
    """A table's first row is all names. A block's has a value, or else the unit of text: none."""
    first = grid[0]
    if len(first) not in (2, 3) or not all(isinstance(row[0], str) for row in grid):
        return False
    if not isinstance(first[1], str) or is_blank(first[-1]):
        return True
    return not first[1].partition(" (")[0].isidentifier() or first[-1] == "-"


@lru_cache(maxsize=1024)
def _names_of(cell: Cell) -> set[str]:
    if not isinstance(cell, str):
        return set()
    bare = (name for name, _ in names_and_units(cell) if "(" in cell or "[" in cell)
    return {name_key(name) for name in (cell, cell.partition(" (")[0], *bare)}


@sheet_function(
    Category.TOOLS,
    returns=Array("The array, with empty text in the spare cells"),
    source=_OWN,
    example=Example(("only", 1), "only", "an array that fills its space"),
)
def XLGEO_FIT(
    array: Annotated[Cell | Grid, Raw("A result of several cells")],
    rows: Annotated[int, Number(COUNT, "Rows of the array formula", at_least=1, whole=True)],
    columns: Annotated[
        int, Number(COUNT, "Its columns; 0 for as many as the result has", at_least=0, whole=True)
    ] = 0,
) -> Any:
    """Pads a result with empty text to fill a fixed-size array formula. A result that would be
    cut off is an error.
    """
    grid = as_grid(_value_or_error(array, "array") if not isinstance(array, tuple) else array)
    height, width = len(grid), len(grid[0])
    columns = columns or width
    if height > rows or width > columns:
        raise ImpossibleError(
            f"array is {height} × {width}, more than the {rows} × {columns} that rows and columns "
            "allow; enlarge the array formula."
        )
    if rows * columns > MAX_ARRAY_CELLS:
        raise ImpossibleError(
            f"rows × columns is {rows * columns}; give at most {MAX_ARRAY_CELLS}."
        )
    padded = [[*row, *[""] * (columns - width)] for row in grid]
    padded += [[""] * columns for _ in range(rows - height)]
    return padded if rows * columns > 1 else padded[0][0]


@sheet_function(
    Category.TOOLS,
    returns=Array("The reason, or empty text where the call gives no error"),
    source=_OWN,
    example=Example(
        ("CONSOL_U", -1, 2, 5), "time is -1; it must be 0 or more.", "a negative time is refused"
    ),
)
def XLGEO_WHY(
    name: Annotated[str, Text("The name of an xlgeo function")],
    *arg: Annotated[Cell | Grid, Raw("That function's arguments, in their order")],
) -> str:
    """Gives the reason why a call of an xlgeo function is an error, or empty text if it is not."""
    if name.upper() not in registry.all_functions():
        raise InputError(f"name is {shown(name)}; give the name of an xlgeo function.")
    return registry.reason(registry.call(name, arg))


@sheet_function(
    Category.TOOLS,
    returns=Value(None, "The version"),
    source=_OWN,
    example=Example((), __version__, "the installed package"),
)
def XLGEO_VERSION() -> str:
    """Gives the version of xlgeo that computes this workbook."""
    return __version__
