"""What an audit found, what it checked, and what it did not."""

from dataclasses import dataclass, field
from pathlib import Path

from xlgeo.cells.values import Cell
from xlgeo.hosts.xlsx.references import Area, Place


@dataclass(frozen=True)
class Finding:
    """`found` and `expected` are in the cell's own unit."""

    place: Place
    found: Cell
    expected: Cell
    check: str
    """design, total, arithmetic, typed-over, out-of-step, short-sum, text-number or stale."""
    statement: str
    cause: str = ""
    unsafe: bool | None = None
    """`None` where the side cannot be told."""
    formula: str = ""
    """What would replace the cell, with its `=`."""

    @property
    def side(self) -> str:
        return {True: "unsafe", False: "safe", None: "side not known"}[self.unsafe]

    @property
    def message(self) -> str:
        side = "" if self.unsafe is None else f" It errs on the {self.side} side."
        return self.statement + (f" Likely cause: {self.cause}." if self.cause else "") + side


@dataclass(frozen=True)
class CheckedColumn:
    area: Area
    heading: str
    method: str
    cells: int
    skipped: tuple[str, ...] = ()
    """Its cells that could not be recomputed, for want of a readable input."""

    @property
    def account(self) -> str:
        skipped = ", ".join(self.skipped[:8]) + (", ..." if len(self.skipped) > 8 else "")
        rest = f". Not checked, for want of inputs: {skipped}" if skipped else ""
        return f"{self.area} {self.heading}: {self.method}{rest}"


@dataclass
class CheckedTable:
    sheet: str
    area: Area
    kinds: list[str]
    """The one with the most cells comes first."""
    columns: list[CheckedColumn] = field(default_factory=list)
    given: list[str] = field(default_factory=list)
    """Headings of the columns that were used, but taken on trust."""
    unchecked: list[str] = field(default_factory=list)
    """Headings of those neither checked nor used."""

    @property
    def cells(self) -> int:
        return sum(column.cells for column in self.columns)


@dataclass(frozen=True)
class Unchecked:
    sheet: str
    area: Area
    reason: str


@dataclass
class Audit:
    source: Path
    tables: list[CheckedTable] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    doubts: list[Unchecked] = field(default_factory=list)
    """Columns whose names are known, but whose numbers follow no known method."""
    not_recognised: list[Unchecked] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    numbers: int = 0
    formulas: int = 0
    target: Path | None = None

    @property
    def checked_cells(self) -> int:
        return sum(table.cells for table in self.tables)


def figure(value: Cell) -> str:
    """A value as a message shows it."""
    if isinstance(value, float):
        return f"{value:.0f}" if 1e5 <= abs(value) < 1e15 else f"{value:.5g}"
    return "blank" if value is None else str(value)
