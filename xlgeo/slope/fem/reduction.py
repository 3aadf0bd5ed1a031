"""The factor of safety by strength reduction, on a mesh that is refined where the soil shears."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from xlgeo import progress
from xlgeo.errors import ImpossibleError, NoDesignError
from xlgeo.guards import require_between
from xlgeo.numeric import Floats
from xlgeo.slope.circles import Slip
from xlgeo.slope.fem.adaptation import adapted
from xlgeo.slope.fem.body import Body, Material
from xlgeo.slope.fem.mesh import MAX_ELEMENTS, Mesh, coarsest_mesh
from xlgeo.slope.fem.solver import Collapse, collapse, equilibrium
from xlgeo.slope.model import Slope
from xlgeo.slope.search import roughly
from xlgeo.slope.strips import cells_of

DEFAULT_ELEMENTS = 1500
FEWEST_ELEMENTS, MOST_ELEMENTS = 100, MAX_ELEMENTS // 2
_GROWTH = 1.6
# Refinement goes on until the factor falls by less than this, up to so many times the elements.
_SETTLED, _MOST_EXTRA = 0.01, 4
_BRACKET, _ROUGH_BRACKET = 0.002, 0.01
_TRIALS = (0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.995)


@dataclass(frozen=True)
class Pass:
    elements: int
    fs: float
    factorisations: int


@dataclass(frozen=True, eq=False)
class Reduction:
    """The failure on the finest mesh, and the `passes` that led to it."""

    body: Body
    failure: Collapse
    passes: tuple[Pass, ...]

    @property
    def fs(self) -> float:
        return self.failure.stands_at

    @property
    def mesh_change(self) -> float:
        """The share by which the last refinement lowered the factor."""
        return self.passes[-2].fs / self.fs - 1

    @property
    def shear_strain(self) -> Floats:
        """In each element at failure, as a share of the greatest."""
        strain = self.body.shear_strain(self.failure.mechanism)
        return np.asarray(strain / strain.max())

    @property
    def at_edge(self) -> bool:
        """Whether the soil at an edge of the section takes part in the failure."""
        speed = np.linalg.norm(self.body.stiffness.at_nodes(self.failure.mechanism), axis=1)
        return bool(speed[self.body.edge_nodes].max(initial=0.0) > 0.05 * speed.max())

    @cached_property
    def displacements(self) -> list[tuple[float, ...]]:
        """Trial factors, each with the greatest displacement in all and since the first."""
        factors = [share * self.fs for share in _TRIALS]
        moved = []
        for factor in factors:
            progress.report(f"strength reduction: displacements at a factor of {factor:.3f}")
            moved.append(self.body.stiffness.at_nodes(equilibrium(self.body, factor)))
        return [
            (factor, *(float(np.linalg.norm(u, axis=1).max()) for u in (at, at - moved[0])))
            for factor, at in zip(factors, moved, strict=True)
        ]


@lru_cache(maxsize=8)
def reduce_strength(
    slope: Slope, material: Material, elements: int = DEFAULT_ELEMENTS
) -> Reduction:
    """Divide c, tan φ and passive reinforcement by F until no stresses can carry the loads."""
    require_between(FEWEST_ELEMENTS, MOST_ELEMENTS, elements=elements)
    if slope.crack_depth:
        raise ImpossibleError("finite elements take no crack_depth; give a tension_cutoff of 0.")
    coarsest = coarsest_mesh(cells_of(slope))
    slips = roughly(for_circles(slope))[:4]  # they only say where the first mesh should be fine
    slips = [slip for slip in slips if slip.fs <= 1.25 * slips[0].fs]
    mesh = _first_mesh(coarsest, slope, slips, elements / _GROWTH**3)
    guess = min(max(slips[0].fs, 0.2), 5.0) if slips else 1.5
    found = [_adapt(slope, mesh, material, way, guess, elements) for way in _headings(slope)]
    return min(found, key=lambda reduction: reduction.fs)


def _headings(slope: Slope) -> list[int]:
    """The ways in which an earthquake could push the soil out of a slope."""
    rises = np.diff(slope.section.ground[:, 1])
    ways = [way for way in (1, -1) if (way * rises < 0).any()] or [1, -1]
    return ways if slope.kh else [1]


def for_circles(slope: Slope) -> Slope:
    """The slope for Bishop's method, with its elastic regions too strong for a circle to cut."""
    soils = tuple(replace(soil, c=1e4) if soil.elastic else soil for soil in slope.soils)
    return replace(slope, soils=soils, method="bishop")


def _first_mesh(mesh: Mesh, slope: Slope, slips: list[Slip], count: float) -> Mesh:
    """Graded away from the faces, the edges of loads and the circles."""
    from scipy.spatial import KDTree

    ground = slope.section.ground
    faces = [np.linspace(a, b, 20) for a, b in pairwise(ground) if a[1] != b[1]]
    edges = np.array([x for load in slope.loads for x in (load.x1, load.x2)])
    features = np.vstack([*faces, np.column_stack([edges, slope.section.ground_level(edges)])])
    relief = float(np.ptp(ground[:, 1])) or math.sqrt(mesh.areas.sum()) / 4
    centres = [(KDTree(features if len(features) else ground), relief)]
    for slip in slips:
        size = min(max(abs(slip.x_exit - slip.x_entry) / 2, relief / 30), relief)
        centres.append((KDTree(slip.points(40)), size))
    # A section of many lines is not coarse by its own choice, and still needs its grading.
    count = max(count, len(mesh) + count / 2)
    while len(mesh) < count:
        reach = np.min([size + tree.query(mesh.centres)[0] for tree, size in centres], axis=0)
        coarseness = mesh.side_lengths.max(axis=1) / reach
        most = max(int(min(len(mesh), count - len(mesh))) // 4, 4)
        marked = coarseness >= 0.7 * coarseness.max()
        marked[np.argsort(-coarseness, kind="stable")[most:]] = False
        mesh = mesh.refined(marked)
    return mesh


def _adapt(
    slope: Slope, mesh: Mesh, material: Material, heading: int, guess: float, elements: int
) -> Reduction:
    passes: list[Pass] = []
    most = min(_MOST_EXTRA * elements, MOST_ELEMENTS)
    while True:
        fine = len(mesh) > 0.85 * elements and len(passes) >= 2
        body = Body(slope, mesh, material, heading)
        failure = collapse(body, guess, _BRACKET if fine else _ROUGH_BRACKET)
        guess = failure.stands_at
        passes.append(Pass(len(mesh), guess, failure.factorisations))
        progress.report(f"strength reduction: {guess:.3f} on {len(mesh):,} elements")
        found = Reduction(body, failure, tuple(passes))
        if fine and found.mesh_change < _SETTLED:
            return found
        if fine and len(mesh) >= most:
            raise NoDesignError(
                f"the factor still fell from {passes[-2].fs:.3f} to {guess:.3f} at {len(mesh):,} "
                "elements, so it has not converged; ask for more elements."
            )
        count = _GROWTH * len(mesh)
        if len(mesh) < 0.85 * elements:
            count = min(count, max(elements, 1.4 * len(mesh)))
        velocity = body.stiffness.at_nodes(failure.mechanism)
        mesh = adapted(mesh, velocity, body.shear_strain(failure.mechanism), count)
