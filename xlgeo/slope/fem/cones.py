"""The algebra of the cone s0 ≥ √(s1² + s2²), on arrays of three rows with a column for each cone.

Mohr-Coulomb in plane strain is such a cone: the strength against the radius of Mohr's circle.
"""

import numpy as np

from xlgeo.numeric import Floats

AXIS = np.array([[1.0], [0.0], [0.0]])
_MIRROR = np.array([[1.0], [-1.0], [-1.0]])


def dots(a: Floats, b: Floats) -> Floats:
    return np.asarray(np.einsum("in,in->n", a, b))


def radius(a: Floats) -> Floats:
    return np.asarray(np.sqrt(a[1] * a[1] + a[2] * a[2]))


def _norm(a: Floats) -> Floats:
    across = radius(a)
    return np.asarray(np.sqrt((a[0] - across) * (a[0] + across)))


def product(a: Floats, b: Floats) -> Floats:
    result = a[0] * b + b[0] * a
    result[0] = dots(a, b)
    return np.asarray(result)


class Scaling:
    """Nesterov and Todd's symmetric W, for which W⁻¹·slack = W·flow, their common `point`."""

    def __init__(self, slack: Floats, flow: Floats) -> None:
        slack_norm, flow_norm = _norm(slack), _norm(flow)
        slack, flow = slack / slack_norm, flow / flow_norm
        self._middle = (slack * _MIRROR + flow) / np.sqrt(2 + 2 * dots(slack, flow))
        self._half = (self._middle + AXIS) / np.sqrt(self._middle[0] + 1)
        self._size = np.sqrt(flow_norm / slack_norm)
        self._norm = np.sqrt(slack_norm * flow_norm)
        self.point = self.divide(slack) * slack_norm
        self._unit = self.point / self._norm * _MIRROR

    def divide(self, a: Floats) -> Floats:
        """W⁻¹·a."""
        return np.asarray((self._half * dots(self._half, a) - _MIRROR * a) * self._size)

    def inverse_square(self) -> Floats:
        """W⁻², by row, column and cone."""
        square = 2 * self._middle[:, None] * self._middle - np.eye(3)[..., None] * _MIRROR
        return np.asarray(square * self._size**2)

    def quotient(self, b: Floats) -> Floats:
        """The x whose `product` with the point is `b`."""
        first = dots(self._unit, b) / self._norm
        result = (b - first * self.point) / self.point[0]
        result[0] = first
        return np.asarray(result)

    def longest_step(self, step: Floats) -> float:
        """How far the point can go along a step before it leaves one of the cones."""
        along = dots(self._unit, step)
        across = step + (along + step[0]) / (self._unit[0] + 1) * self._unit
        worst = float(((radius(across) - along) / self._norm).max())
        return 1 / worst if worst > 0 else np.inf
