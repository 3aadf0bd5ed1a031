"""Recalculates a workbook file: reads it, changes inputs, computes, and writes the new values."""

import gc
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from xlgeo.cells.values import Cell, CellError
from xlgeo.errors import CommandError
from xlgeo.hosts import libreoffice
from xlgeo.hosts.headless.calculation import Calculation
from xlgeo.hosts.headless.findings import gather
from xlgeo.hosts.headless.inputs import resolve_inputs
from xlgeo.hosts.headless.program import Program
from xlgeo.hosts.headless.result import Recalculation, agree
from xlgeo.hosts.headless.second_opinion import ask_libreoffice
from xlgeo.hosts.xlsx.book import Book
from xlgeo.hosts.xlsx.charts import refreshed_charts
from xlgeo.hosts.xlsx.package import OtherFormatError, Package, require_writable
from xlgeo.hosts.xlsx.patch import patch_sheet
from xlgeo.hosts.xlsx.references import Place, Position


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """A workbook is millions of small objects that all stay alive: searching them for garbage as
    often as Python would takes a fifth of the time.
    """
    thresholds = gc.get_threshold()
    gc.set_threshold(max(thresholds[0], 200_000), 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@seldom_collecting()
def recalculate(
    source: Path | str,
    target: Path | str | None = None,
    changes: Mapping[str, Any] | None = None,
    *,
    charts: bool = False,
    second_opinion: bool = False,
    require: Iterable[str] = (),
) -> Recalculation:
    """Compute every formula of `source`, and write the result to `target` if there is one.

    `changes` maps `Sheet!B4` or a defined name to a number, text, a date or `None`, and a range to
    a list of rows. `target` may be `source`. `charts` also refreshes the data that charts carry
    for previewers. With `second_opinion` the values are LibreOffice's, and the result lists where
    ours differ. A file that cannot be used, or lacks a reference in `require`, raises
    `CommandError`.
    """
    source, target = Path(source), None if target is None else Path(target)
    if target:
        require_writable(target)
    book, converted_from = open_book(source)
    if target and converted_from and target.suffix.lower() != ".xlsx":
        raise CommandError(f"{source} is an {converted_from} file; give -o a name in .xlsx.")
    for reference in require:
        book.locate(reference)
    result = compute(book, changes or {}, second_opinion=second_opinion)
    if converted_from:
        result.warnings.append(
            f"LibreOffice converted it from {converted_from}: macros are left out, and the "
            "layout may differ."
        )
    if target:
        parts = patched_parts(result) | (refreshed_charts(book, result.value) if charts else {})
        book.package.write(target, parts)
        result.target = target
    return result


def open_book(path: Path) -> tuple[Book, str]:
    """A workbook in any format, and the suffix of the one it was converted from, if it was."""
    try:
        return Book(Package(path)), ""
    except OtherFormatError as other:
        if libreoffice.find_soffice() is None:
            raise CommandError(
                f"{path} is an {other.suffix} file; save it as .xlsx, or install LibreOffice, "
                "through which xlgeo reads that format."
            ) from other
        name = str(path.with_suffix(other.suffix))
        content = libreoffice.convert(path.read_bytes(), name, ".xlsx", recalculate=False)
        return Book(Package(path, content)), other.suffix


def compute(
    book: Book, changes: Mapping[str, Any], *, second_opinion: bool = False
) -> Recalculation:
    inputs = resolve_inputs(book, changes)
    program = Program(book)
    unchanged = None
    # A run with the saved inputs tests every formula against Excel. With xlgeo's calls in the
    # workbook it could double a long search, and the saved values are our own anyway.
    if inputs and not any(template.calls_xlgeo for template in program.templates.values()):
        unchanged = Calculation(program, {})
        unchanged.run()
    calculation = Calculation(program, inputs)
    calculation.run()
    if not second_opinion:
        return gather(calculation, unchanged)
    disagreements, remarks = ask_libreoffice(calculation)
    result = gather(calculation, unchanged)
    result.disagreements = disagreements
    result.warnings += remarks
    return result


def patched_parts(result: Recalculation) -> dict[str, bytes]:
    """The worksheets in which a value is not what the file holds."""
    values: dict[str, dict[Position, Cell]] = defaultdict(dict)
    sheets = result.book.sheets
    for (name, row, column), new in result.values.items():
        old = sheets[name].values.get((row, column))
        is_same = agree(old, new) if isinstance(new, CellError) else old == new
        if not is_same or isinstance(old, bool) != isinstance(new, bool):
            values[name][row, column] = new
    parts = {}
    for name, changed in values.items():
        formulas = sheets[name].formulas
        spills = {p: f.area for p, f in formulas.items() if f.kind == "spill" and f.area}
        anchors = {position: result.value(Place(name, *position)) for position in spills}
        typed = {change.place[1:] for change in result.inputs if change.place.sheet == name}
        changed.update(anchors)
        parts[sheets[name].part] = patch_sheet(sheets[name], changed, typed, spills)
    return parts
