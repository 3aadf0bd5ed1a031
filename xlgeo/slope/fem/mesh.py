"""Six-node triangles that follow an outline, on scipy's Delaunay."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgeo.errors import ImpossibleError
from xlgeo.numeric import Floats
from xlgeo.slope.fem.outline import outline_of, soil_mask
from xlgeo.slope.strips import Cells, Indices, Mask

MAX_ELEMENTS = 20_000
SIDES = np.array([[0, 1], [1, 2], [2, 0]])


@dataclass(frozen=True, eq=False)
class Mesh:
    """`corners` are anticlockwise triples of `points`, whose first `given` are the outline's."""

    cells: Cells
    points: Floats
    segments: Indices
    given: int
    corners: Indices

    def __len__(self) -> int:
        return len(self.corners)

    @cached_property
    def _edges(self) -> tuple[Indices, Indices]:
        pairs = np.sort(self.corners[:, SIDES].reshape(-1, 2), axis=1)
        keys, of_element = np.unique(pairs @ (len(self.points), 1), return_inverse=True)
        return np.column_stack(np.divmod(keys, len(self.points))), of_element.reshape(-1, 3)

    @property
    def edges(self) -> Indices:
        """Pairs of points, the lower first."""
        return self._edges[0]

    @property
    def sides(self) -> Indices:
        """The edge that follows each corner."""
        return self._edges[1]

    @cached_property
    def nodes(self) -> Floats:
        """The points, then the middle of every edge."""
        return np.vstack([self.points, self.points[self.edges].mean(axis=1)])

    @cached_property
    def elements(self) -> Indices:
        """Three corners, then the middles of the sides that follow them."""
        return np.hstack([self.corners, len(self.points) + self.sides])

    @cached_property
    def boundary(self) -> Indices:
        """Start, end and middle node of each outer side, with the soil on its left."""
        of_element = self.sides.ravel()
        sides = np.column_stack(
            [self.corners[:, SIDES].reshape(-1, 2), self.elements[:, 3:].ravel()]
        )
        return np.asarray(sides[np.bincount(of_element)[of_element] == 1])

    @cached_property
    def areas(self) -> Floats:
        return _areas(self.points[self.corners])

    @cached_property
    def centres(self) -> Floats:
        return np.asarray(self.points[self.corners].mean(axis=1))

    @cached_property
    def side_lengths(self) -> Floats:
        ends = self.points[self.corners[:, SIDES]]
        return np.asarray(np.linalg.norm(ends[:, :, 1] - ends[:, :, 0], axis=2))

    def refined(self, marked: Mask) -> "Mesh":
        """With the sides of the marked elements halved, but for their much shorter ones."""
        lengths = self.side_lengths
        chosen = marked[:, None] & (lengths > 0.55 * lengths.max(axis=1, keepdims=True))
        edges = self.edges[np.unique(self.sides[chosen])]
        on_outline = among(self.segments, edges)
        inner = self.points[edges[~among(edges, self.segments)]].mean(axis=1)
        points, segments = _split(self.points, self.segments, on_outline, self.given)
        return _conforming(self.cells, np.vstack([points, inner]), segments, self.given)


def coarsest_mesh(cells: Cells) -> Mesh:
    outline = outline_of(cells)
    return _conforming(cells, outline.points, outline.segments, len(outline.points))


def _areas(triangles: Floats) -> Floats:
    (ax, ay), (bx, by) = (triangles[:, 1:] - triangles[:, :1]).transpose(1, 2, 0)
    return np.asarray((ax * by - ay * bx) / 2)


def among(pairs: Indices, others: Indices) -> Mask:
    keys = [np.sort(p, axis=1).astype(np.int64) @ (1 << 32, 1) for p in (pairs, others)]
    return np.isin(keys[0], keys[1])


def _split(points: Floats, segments: Indices, marked: Mask, given: int) -> tuple[Floats, Indices]:
    """Halve segments; next to a corner of the outline, at a power of two from it.

    Lines that meet at a sharp angle are then cut at like distances, and stop crowding each other.
    """
    ends = np.sort(segments[marked], axis=1)
    start, run = points[ends[:, 0]], points[ends[:, 1]] - points[ends[:, 0]]
    length = np.linalg.norm(run, axis=1)
    at_corner = (ends[:, 0] < given) & (ends[:, 1] >= given)
    share = np.where(at_corner, 2 ** np.round(np.log2(length / 2)) / length, 0.5)
    new = len(points) + np.arange(len(ends))
    halves = [np.column_stack([end, new]) for end in ends.T]
    return np.vstack([points, start + share[:, None] * run]), np.vstack(
        [segments[~marked], *halves]
    )


def _conforming(cells: Cells, points: Floats, segments: Indices, given: int) -> Mesh:
    """Triangulate, splitting each segment until it is made of the sides of triangles."""
    from scipy.spatial import Delaunay

    centre, reach = points[:given].mean(axis=0), 3 * float(np.ptp(points[:given], axis=0).max())
    # Far corners keep the outline off the hull, where points in line make flat triangles.
    frame = reach * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    for _ in range(60):
        corners = Delaunay(np.vstack([points - centre, frame])).simplices.astype(np.intp)
        missing = ~among(segments, corners[:, SIDES].reshape(-1, 2))
        if not missing.any() or len(points) > MAX_ELEMENTS:
            break
        points, segments = _split(points, segments, missing, given)
    corners = corners[(corners < len(points)).all(axis=1)]
    if not missing.any():
        corners = corners[_in_soil(cells, points[corners].mean(axis=1))]
    if missing.any() or len(corners) > MAX_ELEMENTS:
        raise ImpossibleError(
            f"the section needs more than {MAX_ELEMENTS:,} elements; ask for fewer, or merge its "
            "thinnest layers and closest points."
        )
    areas = _areas(points[corners])
    corners = np.where(areas[:, None] > 0, corners, corners[:, ::-1])
    return Mesh(cells, points, segments, given, corners)


def _in_soil(cells: Cells, points: Floats) -> Mask:
    strips, (x, y) = cells.strips, points.T
    strip, cell, along = strips.locate(x, y)
    ground = strips.top[strip, 0] + strips.top_gradient[strip, 0] * along
    within = (x > strips.edges[0]) & (x < strips.edges[-1]) & (y < ground)
    return np.asarray(within & soil_mask(cells).take(cell))
