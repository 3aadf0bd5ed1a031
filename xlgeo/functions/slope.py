"""Slope stability by limit equilibrium on circles."""

from dataclasses import asdict
from typing import Annotated, Any

from xlgeo.cells import quantities as q
from xlgeo.cells.readers import Number
from xlgeo.cells.results import Block, Value, Working
from xlgeo.functions.frame.declaration import Category, Example, sheet_function
from xlgeo.functions.slope_inputs import (
    Kh,
    Loads,
    Members,
    MethodWord,
    SectionTable,
    SlopeOptions,
    Soils,
    Water,
    problem,
)
from xlgeo.slope.circles import Slip, slip_on
from xlgeo.slope.model import Slope
from xlgeo.slope.search import lowest, search
from xlgeo.slope.working import SliceRow, leaves_steeply, side_forces, slice_rows

Xc = Annotated[float, Number(q.LENGTH, "x of the centre")]
Yc = Annotated[float, Number(q.LENGTH, "Level of the centre")]
Radius = Annotated[float, Number(q.LENGTH, "Radius of the circle", above=0)]
TargetFs = Annotated[float, Number(q.RATIO, "The factor of safety required", above=0)]

_CIRCLE_FIELDS = {
    "fs": Value(q.RATIO, "Factor of safety: the resisting moment over the driving one"),
    "xc": Value(q.LENGTH, "x of the centre"),
    "yc": Value(q.LENGTH, "Level of the centre"),
    "radius": Value(q.LENGTH, "Radius"),
    "resisting_moment": Value(q.LINE_MOMENT, "Of the soil and of passive reinforcement"),
    "driving_moment": Value(q.LINE_MOMENT, "Of weight, loads and water, less active reinforcement"),
    "at_edge": Value(q.COUNT, "1 where the circle ends at the edge of the section: draw it wider"),
}
_END_FIELDS = {
    "x_entry": Value(q.LENGTH, "x of the head of the slip"),
    "y_entry": Value(q.LENGTH, "Level of the head, or of the foot of the crack"),
    "x_exit": Value(q.LENGTH, "x of the toe of the slip"),
    "y_exit": Value(q.LENGTH, "Level of the toe"),
    "bottom": Value(q.LENGTH, "The lowest level that the slip reaches"),
}
_DEFICIT_FIELDS = {
    "moment_deficit": Value(q.LINE_MOMENT, "target × driving − resisting"),
    "force": Value(q.LINE_FORCE, "The deficit over the radius"),
}
SLIP_FIELDS = _CIRCLE_FIELDS | _END_FIELDS
STEEP_EXIT = Value(
    q.COUNT, "1 where it leaves frictional soil so steeply that the factor may be too high"
)
_CAUTION_FIELDS = {
    "steep_exit": STEEP_EXIT,
    "side_forces": Value(
        None,
        "Between slices: none, horizontal, parallel, half sine or sine shear. Not the method's own "
        "where that has no root",
    ),
}

_SOURCE = (
    "Fellenius (1936), Bishop (1955), Morgenstern and Price (1965) and Spencer (1967), not opened; "
    "checked against published problems"
)
_ACADS = (
    [["soil", "x", "y"], ["fill", 20, 25], ["fill", 30, 25], ["fill", 50, 35], ["fill", 70, 35]],
    [["name", "gamma", "c", "phi"], ["fill", 20, 3, 19.6]],
    "dry",
)
_ACADS_BASIS = "ACADS problem 1(a), for which Slide2 gives 0.987"
_YAMAGAMI = (
    [["soil", "x", "y"], ["clay", -6, 0], ["clay", 0, 0], ["clay", 8, 4], ["clay", 12, 4]],
    [["name", "gamma", "c", "phi"], ["clay", 15.68, 4.9, 10]],
    "dry",
    *(2.674, 7.573, 8.031),
)


def _cautions(slope: Slope, slip: Slip) -> dict[str, Any]:
    return {"steep_exit": leaves_steeply(slope, slip), "side_forces": side_forces(slope, slip)}


def _with_deficit(slip: Slip, target_fs: float | None) -> dict[str, Any]:
    deficit = None if target_fs is None else slip.moment_deficit(target_fs)
    force = None if target_fs is None else slip.force(target_fs)
    return asdict(slip) | {"at_edge": int(slip.at_edge), "moment_deficit": deficit, "force": force}


@sheet_function(
    Category.SLOPES,
    returns=Value(q.RATIO, "The least factor of safety"),
    source=_SOURCE,
    example=Example(_ACADS, 0.987, _ACADS_BASIS, 0.005),
)
def SLOPE_FS(
    section: SectionTable,
    soils: Soils,
    water: Water,
    loads: Loads = (),
    kh: Kh = 0.0,
    method: MethodWord = "bishop",
    reinforcement: Members = (),
    options: SlopeOptions = None,
) -> float:
    """The least factor of safety of a slope, over all circles.

    The search needs no hints and always gives the same answer. It covers both faces, and passes
    over circles on which the method is not valid. SLOPE_CRITICAL gives the circle too, and says
    whether the section is wide enough, and whether rejected circles may matter. Where a strong fill
    in tension leaves Spencer's or Morgenstern and Price's equations without a root, a circle gets
    at most Bishop's factor; SLOPE_CRITICAL shows that in `side_forces`.
    """
    given = problem(section, soils, water, loads, kh, method, reinforcement, options)
    return search(*given).critical.fs


@sheet_function(
    Category.SLOPES,
    returns=Block(**SLIP_FIELDS, **_CAUTION_FIELDS),
    source=_SOURCE,
    example=Example(_ACADS, {"fs": 0.987, "x_exit": 30, "at_edge": 0}, _ACADS_BASIS, 0.005),
)
def SLOPE_CRITICAL(
    section: SectionTable,
    soils: Soils,
    water: Water,
    loads: Loads = (),
    kh: Kh = 0.0,
    method: MethodWord = "bishop",
    reinforcement: Members = (),
    options: SlopeOptions = None,
) -> dict[str, Any]:
    """The circle with the least factor of safety, with its moments and its ends.

    Where `steep_exit` is 1, as under a crust of sand on soft clay, steeper circles were rejected
    and the true factor may be well below this one: check with SLOPE_SRM.
    """
    slope, limits = problem(section, soils, water, loads, kh, method, reinforcement, options)
    slip = search(slope, limits).critical
    return asdict(slip) | _cautions(slope, slip)


@sheet_function(
    Category.SLOPES,
    returns=Block(**SLIP_FIELDS, **_CAUTION_FIELDS),
    source=_SOURCE,
    example=Example(_YAMAGAMI, {"fs": 1.102}, "Yamagami (2000), as Slide2 solves it", 0.005),
)
def SLOPE_CIRCLE(
    section: SectionTable,
    soils: Soils,
    water: Water,
    xc: Xc,
    yc: Yc,
    radius: Radius,
    loads: Loads = (),
    kh: Kh = 0.0,
    method: MethodWord = "bishop",
    reinforcement: Members = (),
    options: SlopeOptions = None,
) -> dict[str, Any]:
    """The factor of safety and the moments of one given circle.

    A circle that dips under the ground twice gets the result of its weaker stretch. Where it runs
    past the edge of the section, the lines are carried on level and `at_edge` is 1. The options
    that limit a search have no effect here.
    """
    slope, _ = problem(section, soils, water, loads, kh, method, reinforcement, options)
    slip = slip_on(slope, xc, yc, radius)
    return asdict(slip) | _cautions(slope, slip)


@sheet_function(
    Category.SLOPES,
    returns=Block(**_CIRCLE_FIELDS, **_DEFICIT_FIELDS, **_END_FIELDS, **_CAUTION_FIELDS),
    source=_SOURCE,
    example=Example((*_ACADS, 0.9), {"fs": 0.987}, f"{_ACADS_BASIS}: no circle lacks force", 0.005),
)
def SLOPE_DEFICIT(
    section: SectionTable,
    soils: Soils,
    water: Water,
    target_fs: TargetFs,
    loads: Loads = (),
    kh: Kh = 0.0,
    method: MethodWord = "bishop",
    reinforcement: Members = (),
    options: SlopeOptions = None,
) -> dict[str, Any]:
    """The circle that needs the most force to reach a target: seldom that with the least factor.

    moment_deficit = target × driving − resisting, and force = moment_deficit / radius. Where every
    circle reaches the target, this is the critical circle, and both are negative.
    """
    slope, limits = problem(section, soils, water, loads, kh, method, reinforcement, options)
    slip = search(slope, limits, target_fs=target_fs).critical
    return _with_deficit(slip, target_fs) | _cautions(slope, slip)


@sheet_function(
    Category.SLOPES,
    returns=Working(**SLIP_FIELDS, **_DEFICIT_FIELDS),
    source=_SOURCE,
    example=Example(_ACADS, {"fs": 0.987}, _ACADS_BASIS, 0.005),
)
def SLOPE_CIRCLES_TABLE(
    section: SectionTable,
    soils: Soils,
    water: Water,
    loads: Loads = (),
    kh: Kh = 0.0,
    method: MethodWord = "bishop",
    reinforcement: Members = (),
    options: SlopeOptions = None,
    count: Annotated[
        int, Number(q.COUNT, "How many circles, at most", at_least=1, at_most=200, whole=True)
    ] = 10,
    target_fs: TargetFs | None = None,
) -> list[dict[str, Any]]:
    """The lowest distinct circles, the critical one first.

    Each differs from the others by a tenth of its chord at one end, or by 9° in half its angle.
    With `target_fs`, the last two columns give what each lacks.
    """
    given = problem(section, soils, water, loads, kh, method, reinforcement, options)
    return [_with_deficit(slip, target_fs) for slip in lowest(*given, count=count)]


@sheet_function(
    Category.SLOPES,
    returns=Working(
        slice=Value(q.COUNT, "Its number, from the left"),
        soil=Value(None, "The soil at its base"),
        x_left=Value(q.LENGTH, "Its left side"),
        x_right=Value(q.LENGTH, "Its right side"),
        width=Value(q.LENGTH, "b"),
        y_base=Value(q.LENGTH, "Level of the middle of its base"),
        alpha=Value(q.ANGLE, "Dip of the base, positive the way that the slip moves"),
        length=Value(q.LENGTH, "Length of the base, l"),
        weight=Value(q.LINE_FORCE, "Total weight of its soil"),
        load=Value(q.LINE_FORCE, "Surface load on it"),
        u=Value(q.STRESS, "Pore pressure on its base"),
        effective_weight=Value(q.LINE_FORCE, "Weight, load and standing water, less u·b"),
        horizontal=Value(q.LINE_FORCE, "Earthquake, seepage and water in the crack"),
        c=Value(q.STRESS, "Cohesion at its base"),
        phi=Value(q.ANGLE, "Angle of friction at its base"),
        m_alpha=Value(q.RATIO, "cos α + sin α · tan φ / F"),
        strength=Value(q.LINE_FORCE, "c·l + N'·tan φ"),
        reinforcement_moment=Value(q.LINE_MOMENT, "Of the sheets and piles that its base cuts"),
        resisting_moment=Value(q.LINE_MOMENT, "strength × radius, and passive reinforcement"),
        driving_moment=Value(q.LINE_MOMENT, "Of its forces, less active reinforcement"),
    ),
    source=_SOURCE,
    example=Example(
        _YAMAGAMI, {"c": 4.9, "phi": 10}, "the one soil under the circle of Yamagami (2000)"
    ),
)
def SLOPE_SLICES_TABLE(
    section: SectionTable,
    soils: Soils,
    water: Water,
    xc: Xc,
    yc: Yc,
    radius: Radius,
    loads: Loads = (),
    kh: Kh = 0.0,
    method: MethodWord = "bishop",
    reinforcement: Members = (),
    options: SlopeOptions = None,
) -> list[SliceRow]:
    """The slices of one circle. The last two columns sum to the moments of SLOPE_CIRCLE.

    Slices are of nearly equal angle, and are cut again at each corner of a line and wherever the
    arc passes into another soil or under the water.
    """
    slope, _ = problem(section, soils, water, loads, kh, method, reinforcement, options)
    return slice_rows(slope, slip_on(slope, xc, yc, radius))
