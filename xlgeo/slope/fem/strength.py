"""Limits on stress, as cones that depend on the share of the strength in use, 1 / F."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from xlgeo.numeric import Floats
from xlgeo.slope.strips import Indices


@dataclass(frozen=True, eq=False)
class Strength:
    """Each limit keeps Mohr's circle at its `point` within a radius of friction · p + cohesion.

    The circle is drawn about (shift, 0). The rows of `fixed` + share · `reduced` are friction,
    cohesion and shift. The share is 1 / √(F² + bend): c / F and tan φ / F have a bend of tan² φ.
    """

    point: Indices
    fixed: Floats
    reduced: Floats
    bend: Floats

    @classmethod
    def joined(cls, parts: Sequence["Strength"], offsets: Indices) -> "Strength":
        """The limits of several groups of points, each counted from its offset."""
        points = [part.point + offset for part, offset in zip(parts, offsets, strict=False)]
        rest = (np.hstack([getattr(p, f.name) for p in parts]) for f in fields(cls)[1:])
        return cls(np.concatenate(points), *rest)

    def at(self, inverse_factor: float, stress: Floats) -> tuple[Floats, Floats, Floats]:
        """Of each limit: the vector that must lie in the cone, and its rates of change with the
        three stresses, one each, and with 1 / F."""
        root = 1 / np.sqrt(1 + inverse_factor**2 * self.bend)
        friction, cohesion, shift = self.fixed + inverse_factor * root * self.reduced
        rates = self.reduced * (root * root * root)
        vector = stress.take(self.point, axis=1)
        by_stress, by_share = np.ones_like(vector), np.zeros_like(vector)
        by_stress[0] = friction
        by_share[0], by_share[1] = rates[0] * vector[0] + rates[1], -rates[2]
        vector[0] = friction * vector[0] + cohesion
        vector[1] -= shift
        return vector, by_stress, by_share


def _blank(point: Indices) -> Strength:
    count = len(point)
    return Strength(point, np.zeros((3, count)), np.zeros((3, count)), np.zeros(count))


def mohr_coulomb(point: Indices, c: Floats, tan_phi: Floats, dilation: bool) -> Strength:
    limits = _blank(point)
    limits.reduced[:2] = tan_phi, c
    # Without dilation, Davis takes sin φ for tan φ and c·cos φ for c, after the reduction.
    limits.bend[:] = tan_phi**2 * (1 if dilation else 2)
    return limits


def tension_limit(point: Indices, tension: Floats) -> Strength:
    limits = _blank(point)
    limits.fixed[0], limits.fixed[1] = 1, tension
    return limits


def force_limit(capacity: Floats, *, reduced: bool) -> Strength:
    """The second stress is a member's force, within half the capacity of half the capacity."""
    limits = _blank(np.arange(len(capacity)))
    (limits.reduced if reduced else limits.fixed)[1:] = capacity / 2
    return limits
