"""Arcs named by their two ends on the ground and by half the angle between them.

The arcs on one chord lie inside one another. So each limit on depth (bedrock, `below`, `min_depth`)
is a limit on the angle, and each layer or tip of a pile is first touched at one angle, in closed
form. Critical circles mostly lie at just those angles, where the factor has a kink or a jump.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from xlgeo.errors import ImpossibleError
from xlgeo.guards import require_not_negative
from xlgeo.numeric import Floats
from xlgeo.slope.arcs import Arcs, lengthwise
from xlgeo.slope.strips import Indices

FLATTEST = 0.01
"""The least half angle, in radians. Such an arc is within 0.01 % of a plane slip."""


@dataclass(frozen=True)
class Limits:
    """Which circles a search may take. A circle enters at its head and leaves at its toe.

    `below` keeps those that reach under a level, and `above` those that stay over one. `side` is
    the way that they slip. `min_depth` is measured vertically; where it is `None`, only a circle
    that carries a surface load has a least depth.
    """

    min_depth: float | None = None
    below: float | None = None
    above: float | None = None
    entry_from: float | None = None
    entry_to: float | None = None
    exit_from: float | None = None
    exit_to: float | None = None
    side: Literal["left", "right", "both"] = "both"

    def __post_init__(self) -> None:
        require_not_negative(min_depth=self.min_depth)
        for low, high in (("entry_from", "entry_to"), ("exit_from", "exit_to"), ("above", "below")):
            first, second = getattr(self, low), getattr(self, high)
            if first is not None and second is not None and first > second:
                raise ImpossibleError(
                    f"{low} is {first:g} and {high} is {second:g}, which leaves no circle; "
                    f"{low} must be the smaller."
                )


class Chords:
    """Chords from (x1, y1) to (x2, y2), with x2 to the right of x1."""

    def __init__(self, x1: Floats, y1: Floats, x2: Floats, y2: Floats) -> None:
        self.x1, self.y1, self.x2, self.y2 = x1, y1, x2, y2
        self.x, self.y = (x1 + x2) / 2, (y1 + y2) / 2
        self.half = np.maximum(np.hypot(x2 - x1, y2 - y1) / 2, 1e-9)
        self.cos, self.sin = (x2 - x1) / (2 * self.half), (y2 - y1) / (2 * self.half)

    @property
    def steepest(self) -> Floats:
        """The angle at which the higher end is vertical."""
        return np.asarray(np.arctan2(self.cos, abs(self.sin)) - 1e-6)

    def arcs(self, which: Indices, angle: Floats) -> Arcs:
        half = self.half[which]
        offset = half / np.tan(angle)
        xc, yc = self.x[which] - offset * self.sin[which], self.y[which] + offset * self.cos[which]
        return Arcs(xc, yc, np.hypot(half, offset), self.x1[which], self.x2[which])

    def touching(self, pieces: Floats) -> Floats:
        """The angle at which an arc first touches each piece, which may be a point.

        Chords by pieces; π where the piece is not below the chord.
        """
        x1, y1, length, along_x, along_y = lengthwise(pieces)
        half, cos, sin = self.half, self.cos, self.sin
        x, y = x1 - self.x, y1 - self.y
        height, climb = y * cos - x * sin, along_y * cos - along_x * sin
        lead, power = x * along_x + y * along_y, x * x + y * y - half * half
        # The arc through a point has tan(angle) = 2·half·depth / −power; this is its least.
        term = 2 * lead * height - climb * power
        root = np.sqrt(np.maximum(height * height - climb * term, 0))
        with np.errstate(all="ignore"):
            distance = np.where(height < 0, term / (root - height), -(root + height) / climb)
        distance = np.fmin(np.fmax(distance, 0), length)
        depth = -(height + climb * distance)
        angle = np.arctan2(2 * half * depth, -(power + distance * (2 * lead + distance)))
        return np.where(depth > 1e-9, angle, np.pi).T
