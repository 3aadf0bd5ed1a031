"""Refinement that follows a mechanism: its elements grow thin across a shear band, long along it.

Lengths are measured in position and velocity together, so a side that crosses a band is a long one.
"""

import numpy as np

from xlgeo.numeric import Floats
from xlgeo.slope.fem.mesh import Mesh, among
from xlgeo.slope.strips import Indices

# A band starts at the ground or at a corner of the outline, where it is narrowest.
_OUTER_WEIGHT, _CORNER_WEIGHT = 4, 2
_FURTHEST_OFF_CENTRE = 0.3
# A little weight on size keeps the triangles plump and small where the mechanism may yet move.
_SIZE_POWER, _SIZE_COST = 0.1, 0.02
_SWEEPS = 4
_LEAST_SHARE = 0.05
"""Of the area of two triangles, that either may have after their diagonal is swapped."""


def adapted(mesh: Mesh, velocity: Floats, shear: Floats, count: float) -> Mesh:
    """About `count` elements, from the `velocity` of each node and the `shear` in each element."""
    slip = shear * mesh.areas
    middle = np.average(mesh.centres, axis=0, weights=slip)
    spread = np.average(((mesh.centres - middle) ** 2).sum(axis=1) + mesh.areas / 6, weights=slip)
    # Scaled so that the jump across a band is about twice its length, which is √(12 · spread).
    velocity = velocity * (24 * spread / slip.sum())
    known = np.hstack([mesh.nodes, velocity])
    start, end, centre = known[mesh.edges[:, 0]], known[mesh.edges[:, 1]], known[len(mesh.points) :]
    first, second = _lengths(centre - start), _lengths(end - centre)

    lengths = (first + second)[mesh.sides]
    shares = (lengths / lengths.max(axis=1, keepdims=True)) ** 4
    need = (slip * mesh.areas**_SIZE_POWER)[:, None] * shares
    need = np.bincount(mesh.sides.ravel(), need.ravel())
    outer = np.bincount(mesh.sides.ravel()) == 1
    need *= np.where(outer, _OUTER_WEIGHT, 1)
    need *= np.where(mesh.edges[:, 0] < mesh.given, _CORNER_WEIGHT, 1)
    order = np.argsort(-need, kind="stable")
    cut = order[np.cumsum(2 - outer[order]) <= count - len(mesh)]

    # Each cut leans to the half of its side that shears more, so that new sides lie along the band.
    lean = _FURTHEST_OFF_CENTRE * ((second - first) / (first + second))[cut, None]
    start, end, centre = start[cut], end[cut], centre[cut]
    new = centre + lean * (end - start) + 2 * lean**2 * (start + end - 2 * centre)
    known = np.vstack([known[: len(mesh.points)], new])
    points = np.ascontiguousarray(known[:, :2])
    corners, segments = _bisected(mesh, points, cut)
    return Mesh(mesh.cells, points, segments, mesh.given, _swapped(corners, segments, known))


def _lengths(vectors: Floats) -> Floats:
    return np.asarray(np.sqrt(np.einsum("...i,...i", vectors, vectors)))


def _bisected(mesh: Mesh, points: Floats, cut: Indices) -> tuple[Indices, Indices]:
    """The triangles and segments, with the last of the `points` put on the edges `cut`."""
    on_edge = np.full(len(mesh.edges), -1)
    on_edge[cut] = new = np.arange(len(mesh.points), len(points))
    edges = mesh.edges[cut]
    on_outline = among(edges, mesh.segments)
    halves = [np.column_stack([end, new])[on_outline] for end in edges.T]
    segments = np.vstack([mesh.segments[~among(mesh.segments, edges)], *halves])

    corners, on_side, whole = mesh.corners, on_edge[mesh.sides], []
    while len(corners):
        lengths = _lengths(points[corners[:, [1, 2, 0]]] - points[corners]) * (on_side >= 0)
        split = lengths.any(axis=1)
        whole.append(corners[~split])
        turned = (
            np.flatnonzero(split)[:, None],
            (lengths[split].argmax(axis=1)[:, None] + (0, 1, 2)) % 3,
        )
        (a, b, c), (on_ab, on_bc, on_ca) = corners[turned].T, on_side[turned].T
        none = np.full(len(a), -1)
        corners = np.hstack([[a, on_ab, c], [on_ab, b, c]]).T
        on_side = np.hstack([[none, none, on_ca], [none, on_bc, none]]).T
    return np.vstack(whole), segments


def _swapped(corners: Indices, segments: Indices, known: Floats) -> Indices:
    """With the diagonal of two triangles swapped wherever the other suits the mechanism better."""
    fixed = np.sort(segments, axis=1) @ (len(known), 1)
    changed = np.ones(len(corners), bool)
    for _ in range(_SWEEPS):
        start, end, apex = (np.roll(corners, -turn, axis=1).ravel() for turn in range(3))
        keys = np.minimum(start, end) * len(known) + np.maximum(start, end)
        order = np.argsort(keys, kind="stable")
        shared = np.flatnonzero(np.diff(keys[order]) == 0)
        pairs = np.array([order[shared], order[shared + 1]])
        one, other = pairs[:, changed[pairs // 3].any(axis=0) & ~np.isin(keys[pairs[0]], fixed)]
        owners = np.array([one, other]) // 3
        a, b, c, d = start[one], end[one], apex[one], apex[other]
        swapped = np.array([[a, d, c], [d, b, c]]).transpose(0, 2, 1)
        costs, areas = _costs(known[swapped.reshape(-1, 3)]).reshape(2, 2, -1)
        gain = 0.999 * _costs(known[corners])[0][owners].sum(axis=0) - costs.sum(axis=0)
        wanted = np.flatnonzero((gain > 0) & (areas.min(axis=0) > _LEAST_SHARE * areas.sum(axis=0)))
        if not len(wanted):
            break
        # A triangle takes part in one swap a sweep: its best.
        wanted, best = wanted[np.argsort(gain[wanted], kind="stable")], np.full(len(corners), -1)
        np.maximum.at(best, owners[:, wanted].ravel(), np.tile(np.arange(len(wanted)), 2))
        chosen = wanted[(best[owners[:, wanted]] == np.arange(len(wanted))).all(axis=0)]
        corners[owners[:, chosen]] = swapped[:, chosen]
        changed = best >= 0
    return corners


def _costs(triangles: Floats) -> Floats:
    """Of triangles with a velocity at each corner: their shear and size as one cost; their area."""
    x, y, u, v = (triangles[:, [1, 2, 0]] - triangles).transpose(2, 1, 0).copy()

    def cross(p: Floats, q: Floats) -> Floats:
        return np.asarray(p[0] * q[1] - p[1] * q[0])

    shear = np.hypot(cross(u, y) - cross(x, v), cross(v, y) + cross(x, u))
    squares = x * x + y * y
    size = np.sqrt(squares).sum(axis=0) * np.sqrt(squares + u * u + v * v).sum(axis=0)
    return np.array([shear + _SIZE_COST * size, cross(x, y) / 2])
