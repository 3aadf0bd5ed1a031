"""The factor of safety and the moments of given circles, many at once."""

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from xlgeo.errors import ImpossibleError, NoDesignError
from xlgeo.guards import require_finite, require_positive
from xlgeo.numeric import Floats
from xlgeo.slope import methods
from xlgeo.slope.arcs import Arcs, arc_points, arcs_of, cracked
from xlgeo.slope.model import Slope
from xlgeo.slope.rigorous import rigorous
from xlgeo.slope.slices import add_crack_water, cut, side_water
from xlgeo.slope.strips import Cells, cells_of
from xlgeo.slope.support import cuts_of

_CHUNK = 12_000
"""Slices handled in one go: few enough to stay in the processor's cache."""

# Once it has freed a large block, glibc stops handing its heap back to the system after each chunk,
# which costs a search a sixth of its time. The block is never touched.
np.empty(1 << 21)


class Fault(IntEnum):
    """Why a circle has no factor of safety."""

    NONE = 0
    NOT_VALID = 1
    NOT_DRIVEN = 2
    IN_BEDROCK = 3
    MISSES_GROUND = 4


@dataclass(frozen=True)
class Slip:
    """One circle with its result. It enters at its head and leaves at its toe."""

    fs: float
    xc: float
    yc: float
    radius: float
    resisting_moment: float
    driving_moment: float
    x_entry: float
    y_entry: float
    x_exit: float
    y_exit: float
    bottom: float
    """The lowest level that it reaches."""
    at_edge: bool
    left: float
    right: float
    """Where the circle meets the ground; a crack lies between them."""

    @property
    def direction(self) -> int:
        """+1 where it slips to the right, −1 to the left."""
        return 1 if self.x_exit > self.x_entry else -1

    def moment_deficit(self, target_fs: float) -> float:
        return target_fs * self.driving_moment - self.resisting_moment

    def force(self, target_fs: float) -> float:
        """The force along the arc, kN/m, that would make up the deficit."""
        return self.moment_deficit(target_fs) / self.radius

    def points(self, count: int = 41) -> Floats:
        """Rows of x and y along the arc, from its entry to its exit."""
        return arc_points(self.xc, self.yc, self.radius, self.x_entry, self.x_exit, count)


@dataclass(frozen=True, eq=False)
class Results:
    """An entry for each circle. Where `fault` is not 0, `fs` is infinite and the rest is void."""

    fs: Floats
    driving_moment: Floats
    x_entry: Floats
    x_exit: Floats
    fault: Floats
    arcs: Arcs

    def __len__(self) -> int:
        return len(self.fs)

    def __getitem__(self, which: Any) -> "Results":
        return Results(*(values[which] for values in vars(self).values()))

    @property
    def resisting_moment(self) -> Floats:
        return np.where(self.fault == 0, self.fs, np.nan) * self.driving_moment

    @property
    def direction(self) -> Floats:
        return np.asarray(np.sign(self.x_exit - self.x_entry))

    @property
    def y_entry(self) -> Floats:
        return self.arcs.level(self.x_entry)

    @property
    def y_exit(self) -> Floats:
        return self.arcs.level(self.x_exit)

    def slips(self, slope: Slope) -> list[Slip]:
        arcs, section = self.arcs, slope.section
        near = 1e-3 * (arcs.right - arcs.left)
        at_edge = (arcs.left <= section.left + near) | (arcs.right >= section.right - near)
        columns = (
            self.fs, arcs.xc, arcs.yc, arcs.radius, self.resisting_moment, self.driving_moment,
            self.x_entry, self.y_entry, self.x_exit, self.y_exit, arcs.bottom, at_edge,
            arcs.left, arcs.right,
        )  # fmt: skip
        return [Slip(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]


def solve(
    slope: Slope, cells: Cells, arcs: Arcs, count: int, direction: int
) -> tuple[methods.Balance, methods.Solution]:
    """The slices of arcs already cut off at any crack, and the method's answer for them."""
    slices = cut(slope, cells, arcs, count, direction)
    if slope.crack_depth:
        add_crack_water(slope, slices, arcs, direction)
    driving, passive, cuts = slices.moment.sum(axis=1), np.zeros(len(arcs)), None
    if slope.reinforcement:
        cuts = cuts_of(slope.reinforcement, arcs, slices.direction)
        passive, active = cuts.moments(len(arcs))
        driving -= active
    driven = driving > 1e-7 * arcs.radius * slices.vertical.sum(axis=1)
    driving[~driven | slices.in_air | slices.in_rock] = np.nan
    balance = methods.Balance(slices, driving / arcs.radius, passive / arcs.radius, cuts)
    with np.errstate(all="ignore"):
        if slope.method == "ordinary":
            return balance, methods.ordinary(balance)
        if slope.method == "bishop":
            return balance, methods.bishop(balance)
        water = side_water(slope, slices, arcs)
        return balance, rigorous(balance, water, half_sine=slope.method != "spencer")


def _one_way(slope: Slope, cells: Cells, arcs: Arcs, count: int, direction: int) -> Floats:
    if direction:
        arcs = cracked(arcs, slope.section.ground, slope.crack_depth, direction)
    balance, solution = solve(slope, cells, arcs, count, direction)
    slices = balance.slices
    fault = np.where(solution.fs >= 0, Fault.NONE.value, Fault.NOT_VALID.value)
    fault[np.isnan(balance.driving)] = Fault.NOT_DRIVEN
    fault[slices.in_rock] = Fault.IN_BEDROCK
    fault[slices.in_air] = Fault.MISSES_GROUND
    ends = np.where(slices.direction > 0, [arcs.left, arcs.right], [arcs.right, arcs.left])
    fs = np.where(fault, np.inf, solution.fs)
    return np.array([fs, balance.driving * arcs.radius, ends[0], ends[1], fault])


def evaluate_arcs(slope: Slope, arcs: Arcs, slices: int | None = None) -> Results:
    """The results of arcs whose ends are known. `slices` overrides the slope's number."""
    cells, count = cells_of(slope), slices or slope.slices
    cuts = len(cells.strips.edges) + len(cells.strips.boundaries) + len(slope.reinforcement)
    size = max(_CHUNK // (count + cuts), 64)
    parts = [np.empty((5, 0))]
    for start in range(0, len(arcs), size):
        chunk = arcs[start : start + size]
        if slope.crack_depth:
            right, left = (_one_way(slope, cells, chunk, count, way) for way in (1, -1))
            leftwards = (left[0] < right[0]) | (left[4] < right[4])
            parts.append(np.where(leftwards, left, right))
        else:
            parts.append(_one_way(slope, cells, chunk, count, 0))
    fs, driving, entry, exit_, fault = np.concatenate(parts, axis=1)
    return Results(fs, driving, entry, exit_, fault, arcs)


def evaluate(slope: Slope, xc: ArrayLike, yc: ArrayLike, radius: ArrayLike) -> Results:
    """The results of circles that meet the ground twice inside the section, below their centres.

    A circle that dips under the ground more than once gets the result of its weakest stretch.
    """
    x, y, r = (np.ravel(v).astype(float) for v in np.broadcast_arrays(xc, yc, radius))
    arcs, owner = arcs_of(slope.section, x, y, r)
    found = evaluate_arcs(slope, arcs)
    order = np.lexsort((found.fault, found.fs, owner))
    best = order[np.diff(owner[order], prepend=-1) > 0]
    table = np.full((7, len(x)), np.nan)
    table[0], table[4] = np.inf, Fault.MISSES_GROUND
    columns = (found.fs, found.driving_moment, found.x_entry, found.x_exit, found.fault)
    table[:, owner[best]] = np.array([*columns, arcs.left, arcs.right])[:, best]
    fs, driving, entry, exit_, fault, left, right = table
    return Results(fs, driving, entry, exit_, fault, Arcs(x, y, r, left, right))


def spanning(slope: Slope, xc: float, radius: float) -> Slope:
    """The slope, carried on level beyond its edges as far as a circle reaches."""
    section = slope.section
    if section.left < xc - radius and xc + radius < section.right:
        return slope
    return replace(slope, section=section.widened(xc - radius - 1, xc + radius + 1))


def slip_on(slope: Slope, xc: float, yc: float, radius: float) -> Slip:
    """One circle's result, or an error that says why it has none."""
    require_positive(radius=radius)
    require_finite(xc=xc, yc=yc, radius=radius)
    section = slope.section
    result = evaluate(slope, xc, yc, radius)
    sides = np.clip([xc - radius, xc + radius], section.left, section.right)
    buried = result.arcs.level(sides[None, :])[0] < section.ground_level(sides) - 1e-6
    if buried.any() and sides[0] < sides[1]:
        wider = evaluate(spanning(slope, xc, radius), xc, yc, radius)
        if (wider.fs[0], wider.fault[0]) < (result.fs[0], result.fault[0]):
            result = wider
    circle = f"the circle with xc = {xc:g}, yc = {yc:g} and radius = {radius:g}"
    fault = result.fault[0]
    if fault and (section.ground_level([xc - radius, xc + radius]) > yc).any() and buried.any():
        raise ImpossibleError(
            f"{circle} is still under the ground at the level of its centre, so it would "
            "overhang or miss the ground; raise the centre."
        )
    if fault == Fault.MISSES_GROUND:
        raise ImpossibleError(f"{circle} misses the ground; it must cut the ground twice.")
    if fault == Fault.IN_BEDROCK:
        raise ImpossibleError(f"{circle} enters the bedrock; give a smaller radius.")
    if fault == Fault.NOT_DRIVEN:
        raise NoDesignError(f"nothing drives a slip on {circle}, so it has no factor of safety.")
    if fault == Fault.NOT_VALID:
        raise NoDesignError(
            f'the method "{slope.method}" is not valid on {circle}: it leaves the ground too '
            f"steeply (m_alpha is below {methods.LEAST_M_ALPHA:g}) or has no equilibrium."
        )
    return result.slips(slope)[0]
