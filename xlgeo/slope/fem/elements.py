"""The six-node triangle. A place in one is given by its three area coordinates."""

from dataclasses import dataclass

import numpy as np

from xlgeo.numeric import Floats
from xlgeo.slope.fem.mesh import Mesh
from xlgeo.slope.fem.strength import Strength
from xlgeo.slope.strips import Indices

GAUSS_POINTS = (3 * np.eye(3) + 1) / 6
MOHR_STRAINS = np.array([[-1.0, -1, 0], [1, -1, 0], [0, 0, 1]])
"""From εx, εy and γ to the strains that work with the stresses p, (σx − σy) / 2 and τ."""
_NEXT, _LAST = [1, 2, 0], [2, 0, 1]


@dataclass(frozen=True, eq=False)
class StressPoints:
    """Points with three stresses each, in threes that share an element.

    `strain` acts on the 12 freedoms of the point's element; `compliance` is by stress and point.
    """

    element: Indices
    strain: Floats
    weight: Floats
    compliance: Floats
    stress_scale: Floats
    strength: Strength


def shape_values(local: Floats) -> Floats:
    return np.hstack([local * (2 * local - 1), 4 * local * local[:, _NEXT]])


def coordinate_gradients(mesh: Mesh) -> Floats:
    """By element, area coordinate and direction."""
    corners = mesh.points[mesh.corners]
    opposite = corners[:, _LAST] - corners[:, _NEXT]
    return np.asarray(opposite[..., ::-1] * (-1, 1) / (2 * mesh.areas[:, None, None]))


def strain_matrices(mesh: Mesh, element: Indices, local: Floats) -> Floats:
    """εx, εy and γ at each place, from the displacements of its element."""
    slopes, at = coordinate_gradients(mesh)[element], local[..., None]
    middles = 4 * (at * slopes[:, _NEXT] + at[:, _NEXT] * slopes)
    dx, dy = np.concatenate([(4 * at - 1) * slopes, middles], axis=1).transpose(2, 0, 1)
    matrices = np.zeros((len(element), 3, 12))
    matrices[:, 0, ::2] = matrices[:, 2, 1::2] = dx
    matrices[:, 1, 1::2] = matrices[:, 2, ::2] = dy
    return matrices
