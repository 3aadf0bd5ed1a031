"""Many arcs at once, and where they meet straight lines."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from xlgeo.numeric import Floats
from xlgeo.slope.section import SAME, Section, segments
from xlgeo.slope.strips import Indices

_IN_AND_OUT = np.array([-1.0, 1.0])[:, None, None]


@dataclass(frozen=True, eq=False)
class Arcs:
    """The lower half of each circle, between two x at which it meets the ground."""

    xc: Floats
    yc: Floats
    radius: Floats
    left: Floats
    right: Floats

    def __len__(self) -> int:
        return len(self.xc)

    def __getitem__(self, which: Any) -> "Arcs":
        return Arcs(*(values[which] for values in vars(self).values()))

    def level(self, x: Floats) -> Floats:
        """The level of each arc at one x of its own, or at a row of them."""
        xc, yc, radius = (v if x.ndim == 1 else v[:, None] for v in (self.xc, self.yc, self.radius))
        return np.asarray(yc - np.sqrt(np.maximum(radius**2 - (x - xc) ** 2, 0)))

    @property
    def bottom(self) -> Floats:
        return self.level(np.clip(self.xc, self.left, self.right))

    def depth_below(self, line: Floats) -> Floats:
        """The greatest vertical depth of each arc below a line that spans it."""
        x1, y1, x2, y2 = segments(line)[np.diff(line[:, 0]) > 0].T
        gradient = (y2 - y1) / (x2 - x1)
        start, end = np.maximum(x1, self.left[:, None]), np.minimum(x2, self.right[:, None])
        parallel = self.xc[:, None] + self.radius[:, None] * (gradient / np.hypot(1, gradient))
        x = np.minimum(np.maximum(parallel, start), end)
        return np.asarray(np.where(end > start, y1 + gradient * (x - x1) - self.level(x), 0).max(1))


def arc_points(xc: float, yc: float, radius: float, start: float, end: float, count: int) -> Floats:
    """Rows of x and y at equal angles along the lower half of a circle, from one x to another."""
    first, last = np.arcsin(np.clip((np.array([start, end]) - xc) / radius, -1, 1))
    angle = np.linspace(first, last, count)
    return np.column_stack([xc + radius * np.sin(angle), yc - radius * np.cos(angle)])


def crossings(
    xc: Floats, yc: Floats, radius: Floats, pieces: Floats
) -> tuple[Floats, Floats, Floats]:
    """Where circles cut straight pieces: x and y from the centre, and distance along the piece.

    Each is circles by twice the pieces: first where the piece goes in, then where it comes out.
    The distance is NaN where there is no crossing.
    """
    x1, y1, length, along_x, along_y = lengthwise(pieces)
    x, y = x1 - xc, y1 - yc
    half_squared = radius**2 - (x * along_y - y * along_x) ** 2
    distance = _IN_AND_OUT * np.sqrt(np.maximum(half_squared, 0)) - (x * along_x + y * along_y)
    x, y = x + distance * along_x, y + distance * along_y
    distance[(half_squared <= 0) | (distance < -SAME) | (distance > length + SAME)] = np.nan
    shape = 2 * len(pieces), len(xc)
    return x.reshape(shape).T, y.reshape(shape).T, distance.reshape(shape).T


def lengthwise(pieces: Floats) -> tuple[Floats, ...]:
    """Columns of x1, y1, length, and the cosine and sine of the direction, of straight pieces."""
    return _lengthwise(pieces.astype(float, copy=False).tobytes())


@lru_cache(maxsize=64)
def _lengthwise(pieces: bytes) -> tuple[Floats, ...]:
    x1, y1, x2, y2 = np.frombuffer(pieces).reshape(-1, 4).T[..., None]
    length = np.hypot(x2 - x1, y2 - y1)
    return x1, y1, length, *(np.array([x2 - x1, y2 - y1]) / np.maximum(length, 1e-12))


def arcs_of(section: Section, xc: Floats, yc: Floats, radius: Floats) -> tuple[Arcs, Indices]:
    """Each stretch over which a circle runs under the ground, and the circle that it belongs to."""
    x, y, distance = crossings(xc, yc, radius, segments(section.ground))
    x = np.sort(np.where(np.isnan(distance) | (y > 1e3 * SAME), np.nan, x + xc[:, None]), axis=1)
    x[:, 1:][np.diff(x, axis=1) < 10 * SAME] = np.nan
    x = np.sort(x, axis=1)
    middle = (x[:, :-1] + x[:, 1:]) / 2
    buried = Arcs(xc, yc, radius, xc, xc).level(middle) < section.ground_level(middle)
    owner, first = np.nonzero(buried)
    # An arc that only touches the toe may end there or run on, so both are tried.
    joined, start = np.nonzero(buried[:, :-1] & buried[:, 1:])
    left, right = np.r_[x[owner, first], x[joined, start]], np.r_[first + 1, start + 2]
    owner = np.r_[owner, joined]
    return Arcs(xc[owner], yc[owner], radius[owner], left, x[owner, right]), owner


def cracked(arcs: Arcs, ground: Floats, depth: float, direction: int) -> Arcs:
    """The arcs cut off at their head, where they first lie `depth` below the ground.

    `direction` is +1 for slips that move to the right. An arc that is never so deep stays whole.
    """
    x, y, distance = crossings(arcs.xc, arcs.yc, arcs.radius, segments(ground - [0, depth]))
    x += arcs.xc[:, None]
    found = ~np.isnan(distance) & (y <= 0) & (x > arcs.left[:, None]) & (x < arcs.right[:, None])
    head = direction * np.where(found, direction * x, np.inf).min(axis=1)
    if direction > 0:
        return replace(arcs, left=np.where(np.isfinite(head), head, arcs.left))
    return replace(arcs, right=np.where(np.isfinite(head), head, arcs.right))
