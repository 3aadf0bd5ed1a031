"""Compares a finished calculation with the saved values, and lists what a user must know."""

from collections.abc import Iterable
from typing import TypeVar

from xlgeo.cells.values import CellError
from xlgeo.hosts.headless.calculation import Calculation
from xlgeo.hosts.headless.callbacks import MEANT
from xlgeo.hosts.headless.indexes import PlaceIndex
from xlgeo.hosts.headless.program import Program
from xlgeo.hosts.headless.reasons import Reasons
from xlgeo.hosts.headless.result import NOISE, Change, Problem, Recalculation, agree
from xlgeo.hosts.xlsx.references import Place

_Located = TypeVar("_Located", Place, Change)


def gather(calculation: Calculation, unchanged: Calculation | None) -> Recalculation:
    """`unchanged` is a run with the saved inputs, where there was one."""
    program, saved, inputs = calculation.program, calculation.saved, calculation.inputs
    result = Recalculation(program.book, {**calculation.values, **inputs})
    result.inputs = [Change(place, saved(place), new) for place, new in inputs.items()]
    result.unconverged = calculation.unconverged
    altered = [c.place for c in result.inputs if type(c.old) is not type(c.new) or c.old != c.new]
    reached = program.dependants(altered, guess=True)
    _list_cells(calculation, reached, result)
    _list_not_reached(calculation, reached, result)
    result.stale = _stale(calculation, unchanged, reached, result)
    result.warnings += _on_inputs(program, result.inputs)
    return result


def _in_order(program: Program, items: Iterable[_Located]) -> list[_Located]:
    by_sheet: dict[str, list[_Located]] = {name: [] for name in program.book.sheets}
    for item in sorted(items):
        by_sheet[(item.place if isinstance(item, Change) else item).sheet].append(item)
    return [item for items in by_sheet.values() for item in items]


def _cells(program: Program, formulas: Iterable[Place]) -> set[Place]:
    return {cell for place in formulas for cell in program.cells_of(place)}


def _list_cells(calculation: Calculation, reached: set[Place], result: Recalculation) -> None:
    program, reasons = calculation.program, Reasons(calculation)
    kept = {cell: anchor for anchor in calculation.kept for cell in program.cells_of(anchor)}
    sheets = program.book.sheets
    notable = []
    for place, new in calculation.values.items():
        old = sheets[place[0]].values.get(place[1:])
        if type(old) is not type(new) or old != new or type(new) is CellError or place in kept:
            notable.append(Change(place, old, new))
    for change in _in_order(program, notable):
        place, old, new = change
        if place in kept:
            ending = ", so it does not follow the changed input." if kept[place] in reached else "."
            reason = f"it {calculation.kept[kept[place]]}{ending}"
            result.not_computed.append(Problem(place, new, reason))
            continue
        is_same = agree(old, new)
        if not is_same:
            result.changed.append(change)
        if type(new) is CellError:
            reason = reasons.of(place)
            result.values[place] = new = CellError(new.code, reason)
            is_new = not (is_same or reason.endswith(MEANT))
            result.errors.append(Problem(place, new, reason, is_new))


def _list_not_reached(calculation: Calculation, reached: set[Place], result: Recalculation) -> None:
    program = calculation.program
    sources = program.sources(_cells(program, reached & calculation.kept.keys()), guess=True)
    through = {
        cell: source
        for place, source in sources.items()
        if place not in calculation.kept
        for cell in program.cells_of(place)
    }
    for place in _in_order(program, through):
        reason = f"it depends on {through[place]}, which was not computed."
        result.not_reached.append(Problem(place, result.value(place), reason))


def _stale(
    calculation: Calculation,
    unchanged: Calculation | None,
    reached: set[Place],
    result: Recalculation,
) -> list[Change]:
    program = calculation.program
    if unchanged:
        places, explained = _in_order(program, unchanged.values), set()
        changes = [Change(p, unchanged.saved(p), unchanged.values[p]) for p in places]
    else:
        changes, explained = result.changed, _cells(program, reached)
    changes = [c for c in changes if c.old is not None and not agree(c.old, c.new, *NOISE)]
    volatile = {place for place, template in program.templates.items() if template.is_volatile}
    if changes and volatile:
        explained |= _cells(program, volatile | program.dependants(_cells(program, volatile)))
        result.warnings.append(
            f"{min(volatile)} uses a function such as NOW or RAND, whose value changes by itself."
        )
    return [change for change in changes if change.place not in explained]


def _on_inputs(program: Program, inputs: list[Change]) -> list[str]:
    """SUM skips text and a comparison ranks it above every number, and neither says so."""
    texts = [c.place for c in inputs if isinstance(c.new, str) and isinstance(c.old, float)]
    index = PlaceIndex(texts)
    readers: dict[Place, Place] = {}
    for place, template in program.templates.items() if texts else ():
        if not template.calls_xlgeo:
            for sheet, area in program.precedents(place):
                for cell in index.within(sheet, area):
                    readers.setdefault(cell, place)
    return [
        f"{cell} held a number and now holds text. Only xlgeo's functions read a unit; "
        f"the plain formula in {reader} does not."
        for cell, reader in readers.items()
    ]
