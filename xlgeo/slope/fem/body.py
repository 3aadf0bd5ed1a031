"""A slope as stress points on a mesh: their strain, stiffness and strength, and the loads.

Stresses are effective, and are those of Mohr's circle: the mean pressure p, (σx − σy) / 2 and τ.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgeo.constants import GAMMA_WATER
from xlgeo.errors import InputError
from xlgeo.numeric import Floats
from xlgeo.slope.fem.cones import radius
from xlgeo.slope.fem.elements import (
    GAUSS_POINTS,
    MOHR_STRAINS,
    StressPoints,
    shape_values,
    strain_matrices,
)
from xlgeo.slope.fem.members import member_points
from xlgeo.slope.fem.mesh import Mesh
from xlgeo.slope.fem.stiffness import Stiffness
from xlgeo.slope.fem.strength import Strength, mohr_coulomb, tension_limit
from xlgeo.slope.model import Slope
from xlgeo.slope.strips import Indices, Mask

DEFAULT_MODULUS = 10_000.0
DEFAULT_ELASTIC_MODULUS = 20_000_000.0
DEFAULT_POISSON = 0.3
_PROBE = 1e-6


@dataclass(frozen=True)
class Material:
    """`tension_cutoff` is the most tension that soil takes; without `dilation` it shears at
    constant volume, by Davis' reduction of c and φ."""

    tension_cutoff: float | None = None
    dilation: bool = True


class Body:
    """`heading` is +1 or −1: the way along x that an earthquake pushes."""

    def __init__(self, slope: Slope, mesh: Mesh, material: Material, heading: int) -> None:
        self.mesh, self.slope, self._material, self._heading = mesh, slope, material, heading
        self._element = np.repeat(np.arange(len(mesh)), len(GAUSS_POINTS))
        self._local = np.tile(GAUSS_POINTS, (len(mesh), 1))
        x, self._y = (GAUSS_POINTS @ mesh.points[mesh.corners]).reshape(-1, 2).T
        cells, strips = mesh.cells, mesh.cells.strips
        strip, self._cell, along = strips.locate(x, self._y)
        total = cells.total
        overburden = total.level.take(self._cell) + total.gradient.take(self._cell) * along
        self._gamma = total.gamma.take(self._cell)
        overburden -= self._gamma * self._y
        head = strips.water[strip] + strips.water_gradient[strip] * along - self._y
        ponded = np.maximum(head + self._y - slope.section.ground_level(x), 0)
        self._pore = np.maximum(GAMMA_WATER * head, self._of_soil("ru") * overburden)
        vertical = overburden + cells.pressure[strip] + GAMMA_WATER * ponded - self._pore
        self.soil = self._soil_points(np.maximum(vertical, 0.05 * overburden))
        self._parts = [self.soil, *member_points(slope, mesh)]
        self.weight = np.concatenate([part.weight for part in self._parts])
        self.compliance = np.hstack([part.compliance for part in self._parts])
        self.stress_scale = np.concatenate([part.stress_scale for part in self._parts])
        offsets = np.cumsum([0, *(len(part.weight) for part in self._parts)])
        self.strength = Strength.joined([part.strength for part in self._parts], offsets)

    def _of_soil(self, field: str) -> Floats:
        """A property at each point of the soil; NaN where it was not given."""
        values = [soil and getattr(soil, field) for soil in self.slope.line_soils]
        return np.array(values, float)[self.mesh.cells.strips.line.take(self._cell)]

    def _soil_points(self, vertical_stress: Floats) -> StressPoints:
        elastic = self._of_soil("elastic") == 1
        if elastic.all():
            raise InputError("every soil is elastic, so nothing can fail; mark only walls so.")
        modulus, poisson = self._of_soil("modulus"), self._of_soil("poisson")
        default = np.where(elastic, DEFAULT_ELASTIC_MODULUS, DEFAULT_MODULUS)
        modulus = np.where(np.isnan(modulus), default, modulus)
        nu = np.nan_to_num(poisson, nan=DEFAULT_POISSON)
        compliance = 2 * (1 + nu) / modulus * (1 - np.outer([2, 0, 0], nu))
        below_datum = np.nan_to_num(np.maximum(self._of_soil("c_datum") - self._y, 0))
        c = self._of_soil("c") + self._of_soil("c_gradient") * below_datum
        tan_phi = np.tan(np.radians(self._of_soil("phi")))
        yielding = np.flatnonzero(~elastic)
        limits = [mohr_coulomb(yielding, c[yielding], tan_phi[yielding], self._material.dilation)]
        if self._material.tension_cutoff is not None:
            # An undrained strength is one of total stress, and so is its cut-off.
            tension = self._material.tension_cutoff + self._pore * (tan_phi == 0)
            limits.append(tension_limit(yielding, tension[yielding]))
        return StressPoints(
            self._element,
            MOHR_STRAINS @ strain_matrices(self.mesh, self._element, self._local),
            self.mesh.areas[self._element] / len(GAUSS_POINTS),
            compliance,
            vertical_stress + c,
            Strength.joined(limits, np.zeros(len(limits), np.intp)),
        )

    @cached_property
    def _outer(self) -> tuple[Floats, Floats, Mask, Mask]:
        """For each outer side: its outward normal times its length, a point just outside it, and
        whether it is an edge of the section or the ground. The rest lie on bedrock."""
        start, end, middle = self.mesh.nodes[self.mesh.boundary.T]
        normal = (end - start)[:, ::-1] * (1, -1)
        probe = middle + _PROBE * normal / np.linalg.norm(normal, axis=1, keepdims=True)
        section = self.slope.section
        at_edge = (probe[:, 0] < section.left) | (probe[:, 0] > section.right)
        return normal, probe, at_edge, ~at_edge & (probe[:, 1] > section.ground_level(probe[:, 0]))

    @cached_property
    def edge_nodes(self) -> Indices:
        return np.unique(self.mesh.boundary[self._outer[2]])

    @cached_property
    def stiffness(self) -> Stiffness:
        """Its strains are times the weights. Bedrock holds both ways, and the edges in x."""
        _, _, at_edge, on_ground = self._outer
        free = np.ones(self.mesh.nodes.shape, bool)
        free[self.mesh.boundary[~at_edge & ~on_ground]] = False
        free[self.edge_nodes, 0] = False
        element = np.concatenate([part.element[::3] for part in self._parts])
        strain = np.concatenate([part.strain for part in self._parts]) * self.weight[:, None, None]
        return Stiffness(self.mesh.elements[element], strain, free)

    @cached_property
    def load(self) -> Floats:
        """Weight, earthquake, pore pressure and what stands on the ground."""
        body = np.outer(self._gamma, (self._heading * self.slope.kh, -1))
        nodal = (shape_values(self._local)[:, :, None] * body[:, None]).reshape(-1, 12)
        nodal -= self.soil.strain[:, 0] * self._pore[:, None]
        load = self._surface_load().ravel()
        freedoms = 2 * self.mesh.elements[self._element][..., None] + (0, 1)
        load += np.bincount(freedoms.ravel(), (nodal * self.soil.weight[:, None]).ravel())
        return self.stiffness.of_nodes(load.reshape(-1, 2))

    def _surface_load(self) -> Floats:
        normal, probe, _, on_ground = self._outer
        sides, normal, probe = self.mesh.boundary[on_ground], normal[on_ground], probe[on_ground]
        cells, strips = self.mesh.cells, self.mesh.cells.strips
        strip = strips.locate(probe[:, 0], probe[:, 1])[0][:, None]
        x, y = self.mesh.nodes[sides].transpose(2, 0, 1)
        level = strips.water[strip] + strips.water_gradient[strip] * (x - strips.edges[strip])
        force = -GAMMA_WATER * np.maximum(level - y, 0)[..., None] * normal[:, None]
        force[..., 1] -= cells.pressure[strip] * normal[:, 1:]
        load = np.zeros(self.mesh.nodes.shape)
        np.add.at(load, sides, force * np.array([1, 1, 4])[:, None] / 6)
        return load

    def shear_strain(self, displacement: Floats) -> Floats:
        """The mean of the greatest shear strain in each element."""
        shear = radius(self.stiffness.strain(displacement))[: len(self.soil.weight)]
        return np.asarray(shear.reshape(-1, 3).sum(axis=1) / self.mesh.areas)
