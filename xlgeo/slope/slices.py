"""The slices of many arcs at once, with the forces on them. Arrays are arcs by slices.

Water is taken as buoyancy and a seepage force. That is the same as total weights with the water's
pressure on every face, but deep standing water costs it no accuracy.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from xlgeo.constants import GAMMA_WATER
from xlgeo.numeric import Floats
from xlgeo.slope.arcs import Arcs, crossings
from xlgeo.slope.model import Slope
from xlgeo.slope.strips import Cells, Indices, Mask, Overburden

GRAZE = 0.01
"""How far, in m, a circle may dip into the bedrock: the rounding of a typed centre and radius."""

_SLIVER = 1e-6


@dataclass(eq=False)
class Slices:
    """α is positive where the base dips the way the slip moves, and so is a horizontal force.

    Rows are padded with slices of no width.
    """

    direction: Floats
    """+1 for an arc that slips to the right, −1 to the left."""
    edges: Floats
    """x from the centre."""
    width: Floats
    length: Floats
    sin: Floats
    cos: Floats
    base: Floats
    """The level of the middle of the base."""
    cell: Indices
    c: Floats
    tan_phi: Floats
    vertical: Floats
    """Buoyant weight and surface load."""
    horizontal: Floats
    """Earthquake, seepage and the water in a crack."""
    shaking: Floats
    """The earthquake's part of that."""
    moment: Floats
    """Of those forces about the centre, positive where it drives."""
    excess_pressure: Floats
    """The pore pressure that ru adds to the water line's."""
    water_pressure: Floats
    """Of the water line at the base, less that of any water standing on the slice."""
    in_air: Mask
    in_rock: Mask
    weigh: Callable[[Overburden], Floats]
    """The weight of each slice under an overburden."""


def cut(slope: Slope, cells: Cells, arcs: Arcs, count: int, direction: int = 0) -> Slices:
    """`count` slices of nearly equal angle, cut again at every layer and corner.

    Without a `direction`, each arc slips the way that its weight turns it.
    """
    # Worked as slices by arcs, and left so in memory: numpy is quicker along the longer axis.
    strips = cells.strips
    xc, yc, radius = arcs.xc, arcs.yc, arcs.radius
    half_angle = _edges(cells, arcs, count)
    scale = 2 * radius / (1 + half_angle * half_angle)
    across, down = half_angle * scale, scale - radius
    width, rise = across[1:] - across[:-1], down[:-1] - down[1:]
    chord_squared = width * width + rise * rise
    chord = np.sqrt(chord_squared)
    real = chord > _SLIVER
    arm, drop = (across[1:] + across[:-1]) / 2, (down[1:] + down[:-1]) / 2
    to_chord = np.sqrt(radius * radius - chord_squared / 4)
    sin, cos = arm / to_chord, drop / to_chord
    base = yc - radius * cos
    strip, cell, along = strips.locate(xc + radius * sin, base)
    ground_gradient = strips.top_gradient[:, 0].take(strip)
    ground = strips.top[:, 0].take(strip) + ground_gradient * along
    in_air = np.asarray(((base > ground + _SLIVER) & real).any(axis=0))
    in_rock = _in_rock(cells, cell, along, base, real)

    # A slice is a trapezium over its chord, and the segment of the circle below that.
    shift = arm - radius * sin
    along += shift
    ground += ground_gradient * shift
    floor = yc - drop
    bulge = chord_squared * chord / 12

    def weigh(overburden: Overburden) -> tuple[Floats, Floats]:
        """The weight of each slice, and that times its x from the centre."""
        gradient, gamma = overburden.gradient.take(cell), overburden.gamma.take(cell)
        block = width * (overburden.level.take(cell) + gradient * along - gamma * floor)
        taper = width * width * (gradient * width - gamma * rise) / 12
        segment = gamma * bulge
        return block + segment / radius, block * arm + taper + segment * sin

    vertical, turning = weigh(cells.effective)
    horizontal, moment = np.zeros_like(width), -turning
    water_pressure = standing = excess = shaking = np.zeros(())
    if slope.water_line is not None:
        water_gradient = strips.water_gradient.take(strip)
        water = strips.water.take(strip) + water_gradient * along
        wet_height = np.maximum(np.minimum(water, ground) - floor, 0)
        water_pressure = GAMMA_WATER * wet_height
        standing = GAMMA_WATER * np.maximum(water - ground, 0)
        if strips.water_gradient.any():
            horizontal = -water_gradient * width * water_pressure
            moment += horizontal * (drop - wet_height / 2)
    sign = np.full(len(arcs), float(direction)) if direction else np.copysign(1, moment.sum(axis=0))
    moment *= sign
    horizontal *= sign

    if slope.kh or cells.ru is not None:
        weight = weigh(cells.total)[0]
        if cells.ru is not None:
            overburden = weight / np.maximum(width, 1e-12) + standing
            excess = np.maximum(cells.ru.take(cell) * overburden - water_pressure - standing, 0)
        if slope.kh:
            constant, linear, square = (term.take(cell) for term in cells.first_moment)
            gamma = cells.total.gamma.take(cell)
            mean = constant + along * (linear + along * square) + square * width * width / 12
            mean -= gamma * (floor * floor + rise * rise / 12) / 2
            shaking = slope.kh * weight
            horizontal += shaking
            about_datum = width * mean + gamma * bulge / radius * floor
            moment += slope.kh * (weight * yc - about_datum)

    c = cells.c.take(cell)
    if cells.c_gradient is not None:
        below_datum = cells.c_datum.take(cell) - (floor + 2 * base) / 3
        c += cells.c_gradient.take(cell) * np.maximum(below_datum, 0)
    length = (chord + bulge / (2 * radius * radius)) * real
    sin *= real * -sign
    cos[~real] = 1
    tan_phi = cells.tan_phi.take(cell) * real
    return Slices(
        sign, across.T, width.T, length.T, sin.T, cos.T, base.T, cell.T, c.T, tan_phi.T,
        vertical.T, horizontal.T, shaking.T, moment.T, excess.T, water_pressure.T,
        in_air, in_rock, lambda overburden: weigh(overburden)[0].T,
    )  # fmt: skip


def _edges(cells: Cells, arcs: Arcs, count: int) -> Floats:
    """The edges, as tan(θ/2) of their angle from straight down, which needs no sine."""
    strips, radius = cells.strips, arcs.radius
    x, y, distance = (v.T for v in crossings(arcs.xc, arcs.yc, radius, strips.boundaries))
    ends = np.array([arcs.left, arcs.right]) - arcs.xc
    x = np.concatenate(
        [np.where((distance > -1) & (y <= 0), x, 1e30), strips.edges[1:-1, None] - arcs.xc]
    )
    x = np.concatenate([ends, x[((x > ends[0]) & (x < ends[1])).any(axis=1)]])
    half_angle = x / (radius + np.sqrt(np.maximum(radius**2 - x**2, 0)))
    first, last, cuts = half_angle[0], half_angle[1], half_angle[2:]
    inside = (cuts > first + 1e-10) & (cuts < last - 1e-10)
    even = first + (last - first) * (np.arange(count + 1) / count)[:, None]
    edges = np.concatenate([even, np.where(inside, cuts, last)])
    edges.sort(axis=0)
    return edges[: count + 1 + inside.sum(axis=0).max()]


def _in_rock(cells: Cells, cell: Indices, along: Floats, base: Floats, real: Mask) -> Mask:
    rock = cells.rock.take(cell) & real
    if rock.any():
        top = cells.strips.top.take(cell) + cells.strips.top_gradient.take(cell) * along
        rock &= (top - base > GRAZE) | (cell % cells.strips.depth == 0)
    return np.asarray(rock.any(axis=0))


def side_water(slope: Slope, slices: Slices, arcs: Arcs) -> Floats | None:
    """The water's thrust on each side of a slice, beyond that of still water at its lowest level.

    Spencer inclines the total thrust. Inclining the effective one alone is over 3 % high after a
    drawdown; leaving out the still water keeps a drowned slope the same at any depth.
    """
    line = slope.water_line
    if line is None or not np.ptp(line[:, 1]):
        return None
    x = slices.edges + arcs.xc[:, None]
    water, base = np.interp(x, *line.T), arcs.level(x)
    still = water.min(axis=1, keepdims=True)
    ground = np.maximum(slope.section.ground_level(x), base)
    seeping, standing = (
        np.maximum(level - base, 0) ** 2 - np.maximum(level - ground, 0) ** 2
        for level in (water, still)
    )
    inside = (x > x[:, :1]) & (x < x[:, -1:])
    return np.asarray(GAMMA_WATER / 2 * (seeping - standing) * inside)


def add_crack_water(slope: Slope, slices: Slices, arcs: Arcs, direction: int) -> None:
    """Put the thrust on the face of the crack in place of the water line's, which buoyancy holds.

    A crack under standing water is full, and so keeps the water line's thrust.
    """
    head = arcs.left if direction > 0 else arcs.right
    foot = arcs.level(head)
    behind, ahead = (slope.section.ground_level(head + side) for side in (-_SLIVER, _SLIVER))
    top = np.minimum(behind, ahead)
    filled = np.clip(top - foot, 0, slope.crack_water)
    seeping = np.zeros_like(filled)
    if slope.water_line is not None:
        water = np.interp(head, *slope.water_line.T)
        open_air = water <= top + _SLIVER
        filled, seeping = filled * open_air, np.maximum(water - foot, 0) * open_air
    first = (slices.length[:, ::direction] > 0).argmax(axis=1)
    at_head = np.arange(len(arcs)), first if direction > 0 else -1 - first
    for height, sense in ((filled, 1), (seeping, -1)):
        thrust = sense * GAMMA_WATER * height**2 / 2
        slices.horizontal[at_head] += thrust
        slices.moment[at_head] += thrust * (arcs.yc - foot - height / 3)
