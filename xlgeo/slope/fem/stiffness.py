"""The sparse matrices of a mesh. Their order and pattern are found once, for every iteration."""

from typing import Any

import numpy as np

from xlgeo.numeric import Floats
from xlgeo.slope.strips import Indices, Mask


class Stiffness:
    """Of points that come in threes, each three within one element.

    `nodes` are the six of each such element, `strain` is by point, strain and freedom, and `free`
    by node and direction. Vectors of freedoms are in the order of elimination.
    """

    def __init__(self, nodes: Indices, strain: Floats, free: Mask) -> None:
        from scipy.sparse import bsr_array, csr_array

        count = len(free)
        pairs, of_entry = np.unique(nodes[:, :, None] * count + nodes[:, None], return_inverse=True)
        row, column = np.divmod(pairs, count)
        self._rank = rank = _elimination_ranks(row, column, count)
        order = np.argsort(rank[row] * count + rank[column])
        starts = np.r_[0, np.cumsum(np.bincount(rank[row], minlength=count))]
        numbers = (4 * order[:, None] + np.arange(4)).reshape(-1, 2, 2)
        shape = (2 * count, 2 * count)
        pattern = bsr_array((numbers, rank[column[order]], starts), shape).tocsr()
        place = np.empty(pattern.nnz, np.intp)
        place[pattern.data] = np.arange(pattern.nnz)
        blocks = 4 * of_entry.reshape(-1, 6, 1, 6, 1) + np.arange(4).reshape(2, 1, 2)
        self._places = place.take(blocks.ravel())
        self._held = place.reshape(-1, 4)[row == column][:, ::3][~free]
        indices, starts = pattern.indices.astype(np.intc), pattern.indptr.astype(np.intc)
        self._matrix = csr_array((np.empty(pattern.nnz), indices, starts), shape).T

        self._free = free
        self._local = strain * np.repeat(free[nodes].reshape(-1, 1, 12), 3, axis=0)
        freedoms = (2 * rank[nodes][..., None] + (0, 1)).reshape(-1, 12).astype(np.intc)
        columns = np.tile(np.repeat(freedoms, 3, axis=0).ravel(), 3)
        values = self._local.transpose(1, 0, 2).ravel()
        starts = np.arange(0, len(values) + 1, 12, dtype=np.intc)
        self._to_strain = csr_array((values, columns, starts), (len(starts) - 1, 2 * count))
        self._to_force = self._to_strain.T

    def strain(self, displacement: Floats) -> Floats:
        return np.asarray(self._to_strain @ displacement).reshape(3, -1)

    def force(self, stress: Floats) -> Floats:
        return np.asarray(self._to_force @ stress.ravel())

    def at_nodes(self, vector: Floats) -> Floats:
        return np.asarray(vector.reshape(-1, 2)[self._rank])

    def of_nodes(self, values: Floats) -> Floats:
        vector = np.empty_like(values)
        vector[self._rank] = values * self._free
        return vector.ravel()

    def factorised(self, roots: Floats) -> Any:
        """For a stiffness of rootᵀ·root at each point; `roots` is by row, column and point."""
        scaled = (np.ascontiguousarray(roots.transpose(2, 0, 1)) @ self._local).reshape(-1, 9, 12)
        # With a copy numpy multiplies outright, which for small matrices beats its symmetric way.
        entries = scaled.transpose(0, 2, 1) @ scaled.copy()
        self._matrix.data = np.bincount(self._places, entries.ravel())
        self._matrix.data[self._held] = 1
        return _factorised(self._matrix, "NATURAL")


def _elimination_ranks(row: Indices, column: Indices, count: int) -> Indices:
    """The place of each node in an order of minimum degree, which scipy gives only with factors."""
    from scipy.sparse import csc_array

    starts = np.searchsorted(row, np.arange(count + 1)).astype(np.intc)
    graph = csc_array((np.where(row == column, count, 1.0), column.astype(np.intc), starts))
    return np.asarray(_factorised(graph, "MMD_AT_PLUS_A").perm_c, np.intp)


def _factorised(matrix: Any, order: str) -> Any:
    from scipy.sparse.linalg import splu

    # Panels and padded supernodes pay only on far denser matrices: here they double the time.
    options = {"SymmetricMode": True, "Equil": False}
    return splu(matrix, order, 0.0, relax=1, panel_size=1, options=options)
