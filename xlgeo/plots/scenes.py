"""Finds the slopes that a workbook computes, by watching its calls as it is recalculated."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from xlgeo.cells.python import to_cells
from xlgeo.cells.results import BlockRows, TableRows
from xlgeo.cells.values import CellError
from xlgeo.errors import XlgeoError
from xlgeo.functions.frame import registry
from xlgeo.functions.slope_inputs import problem
from xlgeo.functions.strength_reduction import reduction_of
from xlgeo.hosts.headless.calculation import Calculation
from xlgeo.hosts.headless.inputs import resolve_inputs
from xlgeo.hosts.headless.program import Program
from xlgeo.hosts.headless.recalc import open_book
from xlgeo.hosts.xlsx.references import Place
from xlgeo.slope.circles import Slip, slip_on
from xlgeo.slope.fem.reduction import Reduction, for_circles
from xlgeo.slope.model import Slope
from xlgeo.slope.search import lowest, search

_SEARCHES = ("SLOPE_FS", "SLOPE_CRITICAL", "SLOPE_DEFICIT", "SLOPE_CIRCLES_TABLE")
_GIVEN_CIRCLES = ("SLOPE_CIRCLE", "SLOPE_SLICES_TABLE")
_DESIGNS = ("REINFORCEMENT_DESIGN", "REINFORCEMENT_TABLE")
_REDUCTIONS = ("SLOPE_SRM", "SLOPE_SRM_RESULT", "SLOPE_SRM_TABLE")
_PROBLEM = ("section", "soils", "water", "loads", "kh", "method", "reinforcement", "options")


@dataclass(frozen=True)
class Scene:
    """A slope with its slip, and any runners-up, as the cell at `place` computes them."""

    place: Place
    function: str
    slope: Slope
    slip: Slip
    others: tuple[Slip, ...] = ()
    reduction: Reduction | None = None


@dataclass(frozen=True)
class Call:
    place: Place
    function: str
    arguments: list[Any]


def find_calls(path: Path, changes: Mapping[str, Any]) -> list[Call]:
    """Each different call of a slope function, in the order of the sheets and of their rows."""
    book, _ = open_book(path)
    calculation = Calculation(
        Program(book),
        resolve_inputs(book, changes),
        (*_SEARCHES, *_GIVEN_CIRCLES, *_DESIGNS, *_REDUCTIONS),
    )
    calculation.run()
    sheets = list(book.sheets)
    calls: dict[str, Call] = {}
    for call in sorted(
        (Call(*made) for made in calculation.record.calls),
        key=lambda c: (sheets.index(c.place.sheet), c.place[1:]),
    ):
        calls.setdefault(repr((call.function, call.arguments)), call)
    return list(calls.values())


def find_scenes(path: Path, changes: Mapping[str, Any]) -> tuple[list[Scene], list[str]]:
    """One scene for each slope and slip, and why each call that gives none does not."""
    scenes: list[Scene] = []
    refusals = []
    for call in find_calls(path, changes):
        try:
            for scene in _scenes(call):
                _add(scenes, scene)
        except XlgeoError as error:
            refusals.append(f"{call.place}: {call.function}: {error}")
    return scenes, refusals


def _add(scenes: list[Scene], new: Scene) -> None:
    """A block, its factor and its tables are one picture."""
    for index, old in enumerate(scenes):
        gaps = (getattr(old.slip, n) - getattr(new.slip, n) for n in ("xc", "yc", "radius"))
        if (old.slope, old.reduction) == (new.slope, new.reduction) and max(map(abs, gaps)) < 1e-3:
            scenes[index] = replace(old, others=old.others or new.others)
            return
    scenes.append(new)


def _read(call: Call) -> list[dict[str, Any]]:
    """The typed arguments: several sets where a range stands in place of a number."""
    sets: list[dict[str, Any]] = [{}]
    parameters = registry.all_functions()[call.function].parameters
    for parameter, given in zip(parameters, [*call.arguments, *[None] * 20], strict=False):
        value = to_cells(given, parameter.name)
        spread = parameter.name in ("kh", "method") and isinstance(value, tuple)
        cells = (
            [cell for row in value for cell in row]
            if spread and isinstance(value, tuple)
            else [value]
        )
        sets = [known | {parameter.name: parameter.read(cell)} for known in sets for cell in cells]
    return sets


def _scenes(call: Call) -> list[Scene]:
    if call.function in _DESIGNS:
        return [_designed(call)]
    if call.function in _REDUCTIONS:
        return [_reduced(call, given) for given in _read(call)]
    scenes = []
    for given in _read(call):
        slope, limits = problem(*(given[name] for name in _PROBLEM))
        if call.function in _GIVEN_CIRCLES:
            slips = [slip_on(slope, given["xc"], given["yc"], given["radius"])]
        elif call.function == "SLOPE_CIRCLES_TABLE":
            slips = lowest(slope, limits, count=given["count"])
        else:
            slips = [search(slope, limits, target_fs=given.get("target_fs")).critical]
        scenes.append(Scene(call.place, call.function, slope, slips[0], tuple(slips[1:])))
    return scenes


def _reduced(call: Call, given: dict[str, Any]) -> Scene:
    """The failure by finite elements, over the critical circle of the same slope."""
    reduction = reduction_of(*given.values())
    slope = reduction.body.slope
    slip = search(for_circles(slope)).critical
    return Scene(call.place, call.function, slope, slip, reduction=reduction)


def _designed(call: Call) -> Scene:
    """The slope with the designed layout in place, and its critical deep slip."""
    block, table = (registry.call(name, call.arguments) for name in _DESIGNS)
    if isinstance(block, CellError):
        raise XlgeoError(block.reason)
    assert isinstance(block, BlockRows) and isinstance(table, TableRows)
    given = _read(call)[0]
    reader = next(
        p for p in registry.all_functions()["SLOPE_FS"].parameters if p.name == _PROBLEM[6]
    )
    given["reinforcement"] = reader.read(to_cells(table, reader.name))
    if given["seismic_fs"] is not None:
        given["kh"] = 0.0
    slope, _ = problem(*(given[name] for name in _PROBLEM))
    slip = slip_on(slope, block["xc"], block["yc"], block["radius"])
    return Scene(call.place, call.function, slope, slip)
