"""The slices of one circle, as an engineer would check them by hand."""

from dataclasses import dataclass

import numpy as np

from xlgeo.constants import GAMMA_WATER
from xlgeo.slope.arcs import Arcs, cracked
from xlgeo.slope.circles import Slip, solve, spanning
from xlgeo.slope.methods import LEAST_M_ALPHA, Balance, Solution, too_steep
from xlgeo.slope.model import Slope
from xlgeo.slope.strips import cells_of


@dataclass(frozen=True)
class SliceRow:
    """The two moments sum to the circle's: that of a sheet or pile stands with the slice it cuts.

    `weight` is the soil's total weight, and `effective_weight` is that with the surface load and
    any standing water, less the pore pressure times the width.
    """

    slice: int
    soil: str
    x_left: float
    x_right: float
    width: float
    y_base: float
    alpha: float
    length: float
    weight: float
    load: float
    u: float
    effective_weight: float
    horizontal: float
    c: float
    phi: float
    m_alpha: float
    strength: float
    reinforcement_moment: float
    resisting_moment: float
    driving_moment: float


def _solved(slope: Slope, slip: Slip) -> tuple[Slope, Balance, Solution]:
    """The slope too, which is wider where the slip runs past its edge."""
    if slip.left < slope.section.left or slip.right > slope.section.right:
        slope = spanning(slope, slip.xc, slip.radius)
    arcs = Arcs(*np.array([[slip.xc, slip.yc, slip.radius, slip.left, slip.right]]).T)
    if slope.crack_depth:
        arcs = cracked(arcs, slope.section.ground, slope.crack_depth, slip.direction)
    return slope, *solve(slope, cells_of(slope), arcs, slope.slices, slip.direction)


def slice_rows(slope: Slope, slip: Slip) -> list[SliceRow]:
    """The slices of a slip from left to right."""
    slope, balance, solution = _solved(slope, slip)
    cells, s, cuts = cells_of(slope), balance.slices, balance.cuts
    passive, active = np.zeros((2, *s.width.shape))
    if cuts is not None:
        passive, active = cuts.on_slices(s, cuts.moment * ~cuts.active, cuts.moment * cuts.active)

    edges = slip.xc + s.edges[0]
    middle = (edges[:-1] + edges[1:]) / 2
    load = cells.pressure[s.cell // cells.strips.depth] * s.width
    head = np.zeros_like(s.base)
    if slope.water_line is not None:
        head = np.maximum(np.interp(middle, *slope.water_line.T) - s.base, 0)
    weight = s.weigh(cells.total)
    strength = np.nan_to_num(solution.strength) * (s.length > 0)
    columns = [
        *(edges[:-1], edges[1:], s.width, s.base, np.degrees(np.arctan2(s.sin, s.cos)), s.length),
        *(weight, load, GAMMA_WATER * head + s.excess_pressure),
        *(s.vertical - s.excess_pressure * s.width, s.horizontal),
        *(s.c, np.degrees(np.arctan(s.tan_phi)), s.cos + s.sin * s.tan_phi / max(slip.fs, 1e-9)),
        *(strength, passive + active, strength * slip.radius + passive, s.moment - active),
    ]
    real = s.length[0] > 0
    lines = cells.strips.line.take(s.cell[0])[real]
    values = np.array([np.ravel(column)[real] for column in columns]).T.tolist()
    return [
        SliceRow(number, slope.section.lines[line].soil, *row)
        for number, (line, row) in enumerate(zip(lines, values, strict=True), 1)
    ]


def leaves_steeply(slope: Slope, slip: Slip) -> bool:
    """Whether a slip is near the limit on m_alpha, so that weaker ones may have been rejected."""
    if slope.method == "ordinary":
        return False
    slices = _solved(slope, slip)[1].slices
    return bool(too_steep(slices, np.array([slip.fs]), 1.5 * LEAST_M_ALPHA)[0])


def side_forces(slope: Slope, slip: Slip) -> str:
    """What was assumed between the slices: the method's own way, unless that has no root."""
    if slope.method in ("ordinary", "bishop"):
        return "none" if slope.method == "ordinary" else "horizontal"
    sides = _solved(slope, slip)[2].sides
    assert sides is not None
    return str(sides[0])
