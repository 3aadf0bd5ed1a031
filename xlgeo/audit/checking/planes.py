"""Fits a column to a line or a plane through others, leaving out one row at a time."""

import numpy as np

from xlgeo.audit.reading.series import Series
from xlgeo.numeric import Floats

_SPARE_ROWS = 2
_LEAST_DIGITS = 6.0
_LEAST_MISS = 0.02
_LARGEST = 1e100


def rounded(series: Series) -> tuple[Floats, Floats]:
    """The numbers, and by how much each may have been rounded."""
    rows = range(len(series.cells))
    doubt = [max(series.last_digit(row) / 2, series.shown_rounding(row)) for row in rows]
    return np.array(series.numbers, dtype=float), np.array(doubt)


def off_plane(
    inputs: list[tuple[Floats, Floats]], found: Floats, rounding: Floats, has_constant: bool
) -> tuple[Floats, Floats, int | None] | None:
    """The weights with any constant last, the values, and the one row that departs, if any.

    Each input comes with its rounding. `None` where no plane holds beyond chance.
    """
    matrix = np.column_stack(
        [numbers for numbers, _ in inputs] + [np.ones(len(found))] * has_constant
    )
    rows, free = matrix.shape
    # The comparison also fails for an empty cell.
    if rows <= free + _SPARE_ROWS or not np.all(abs(np.column_stack([matrix, found])) < _LARGEST):
        return None
    inverse = np.linalg.pinv(matrix)
    misses = found - matrix @ inverse @ found
    leverage = np.einsum("ij,ji->i", matrix, inverse)
    worst = int(np.argmax(misses**2 / np.maximum(1 - leverage, 1e-9)))
    for odd in (None, worst):
        kept = np.arange(rows) != odd
        weights = np.linalg.lstsq(matrix[kept], found[kept])[0]
        expected, near = matrix @ weights, 1.5 * rounding + 0.0005 * abs(found)
        if np.all(abs(found - expected)[kept] <= near[kept]):
            # The free constants use up the rows that would tell most.
            values, first = np.unique(found[kept], return_index=True)
            digits = np.sort(np.log10(np.maximum(np.ptp(values) / near[kept][first], 1)))
            if len(values) < free + _SPARE_ROWS or digits[:-free].sum() < _LEAST_DIGITS:
                return None
            doubt = sum(abs(w) * r for w, (_, r) in zip(weights, inputs, strict=False)) + near
            is_slip = odd is not None and _is_slip(matrix, found, expected, doubt, odd)
            return weights, expected, odd if is_slip else None
    return None


def _is_slip(matrix: Floats, found: Floats, expected: Floats, doubt: Floats, row: int) -> bool:
    """Not at an end of the range, where another law may hold, as above a water table."""
    ends = (matrix[:, 0], expected)
    is_inside = 0 < row < len(found) - 1 and all(n.min() < n[row] < n.max() for n in ends)
    miss = abs(found[row] - expected[row])
    return bool(is_inside and found[row] and miss > 3 * doubt[row] + _LEAST_MISS * abs(found[row]))
