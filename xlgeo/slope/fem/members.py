"""Sheets and pile rows, as lines of stress points that strain with the soil around them.

A sheet takes tension up to its force. A pile row takes shear up to its force wherever the soil
moves further downhill than the soil below it: a slip meets that force, as in limit equilibrium.
"""

import numpy as np

from xlgeo.numeric import Floats
from xlgeo.slope.fem.elements import StressPoints, coordinate_gradients, strain_matrices
from xlgeo.slope.fem.mesh import Mesh
from xlgeo.slope.fem.strength import force_limit
from xlgeo.slope.model import Reinforcement, Slope
from xlgeo.slope.section import Section, distinct
from xlgeo.slope.strips import Indices

# The strain at which a member carries its force. It sets displacements, and not the factor.
_WORKING_STRAIN = {"geotextile": 0.05, "pile": 0.02}
_ALONG = (1 + np.array([-1, 0, 1]) * np.sqrt(0.6)) / 2
_WEIGHTS = np.array([5, 8, 5]) / 18


def member_points(slope: Slope, mesh: Mesh) -> list[StressPoints]:
    members = (_points_of(m, slope.section, mesh) for m in slope.reinforcement if m.force)
    return [points for points in members if points.weight.any()]


def _points_of(member: Reinforcement, section: Section, mesh: Mesh) -> StressPoints:
    start, run = np.array([member.x1, member.y1]), np.array([member.x2, member.y2])
    run = run - start
    element, local, place, share = _path(mesh, start, run)
    dx, dy = run / member.length
    force = member.force * _anchored(member, place * member.length)
    of_soil = strain_matrices(mesh, element, local)
    strain = np.zeros_like(of_soil)
    if member.kind == "geotextile":
        strain[:, 1] = np.array([dx * dx, dy * dy, dx * dy]) @ of_soil
    else:
        way = _downhill(section, start[0] + run[0] / 2, member.length) * np.sign(dy)
        strain[:, 1, ::2] = way * (dx * of_soil[:, 0, ::2] + dy * of_soil[:, 2, ::2])
    return StressPoints(
        element,
        strain,
        share * member.length,
        np.full((3, len(element)), _WORKING_STRAIN[member.kind] / member.force),
        np.full(len(element), member.force),
        force_limit(force, reduced=member.acts == "passive"),
    )


def _anchored(member: Reinforcement, distance: Floats) -> Floats:
    """The share of the force that the member can carry at a distance from its first end."""
    first, last = np.maximum(member.tapers, 1e-9)
    held = np.minimum(distance / first, (member.length - distance) / last)
    return np.asarray(np.clip(held, 1e-6, 1))


def _downhill(section: Section, x: float, reach: float) -> int:
    """+1 where the ground around x falls to the right."""
    for width in reach * 2.0 ** np.arange(8):
        offsets = np.linspace(0, width, 20)
        fall = np.mean(section.ground_level(x - offsets) - section.ground_level(x + offsets))
        if abs(fall) > 1e-6:
            return 1 if fall > 0 else -1
    return 1


def _path(mesh: Mesh, start: Floats, run: Floats) -> tuple[Indices, Floats, Floats, Floats]:
    """Three points in each element on a line: element, coordinates, place and share of the line."""
    gradients = coordinate_gradients(mesh)
    at_start = 1 / 3 + np.einsum("eij,ej->ei", gradients, start - mesh.centres)
    change = gradients @ run
    change = np.where(np.abs(change) < 1e-12, 1e-12, change)
    crossing = -(at_start + 1e-9) / change
    enters = np.where(change > 0, crossing, 0).max(axis=1).clip(0, 1)
    leaves = np.where(change < 0, crossing, 1).min(axis=1).clip(0, 1)
    met = np.flatnonzero(leaves > enters + 1e-7)
    cuts = distinct(np.r_[0, 1, enters[met], leaves[met]])
    middles = (cuts[:-1, None] + cuts[1:, None]) / 2
    # A line along a side lies in two elements, and counts in the first.
    inside = (enters[met] < middles) & (middles < leaves[met])
    kept = inside.any(axis=1)
    element = np.repeat(met[inside[kept].argmax(axis=1)] if kept.any() else met, 3)
    lengths = np.diff(cuts)[kept]
    place = (cuts[:-1][kept, None] + np.outer(lengths, _ALONG)).ravel()
    local = at_start[element] + change[element] * place[:, None]
    return element, local, place, np.outer(lengths, _WEIGHTS).ravel()
