"""The factor of safety of many sliced arcs, by each method. It is NaN where one is not valid.

With C = c·l − u·l·tanφ, the base of a slice gives S = (C + N·tanφ) / F. Moments about the centre
ask for R·ΣS + passive / F = driving. The methods differ in how they find N.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from xlgeo.numeric import Floats, row_dots
from xlgeo.slope.slices import Slices
from xlgeo.slope.strips import Mask
from xlgeo.slope.support import Cuts

LEAST_M_ALPHA = 0.2
"""Whitman and Bailey's limit: below it, the normal force on a rising base is not credible."""

_LEAST_FS = 1e-9


@dataclass(frozen=True, eq=False)
class Balance:
    """What each arc has to balance. The moments are divided by the radius."""

    slices: Slices
    driving: Floats
    passive: Floats
    cuts: Cuts | None


@dataclass(frozen=True, eq=False)
class Solution:
    fs: Floats
    strength: Floats
    """F·S on each slice."""
    sides: NDArray[np.object_] | None = None
    """What was assumed between the slices of each arc, where the method has more than one way."""


def row_sums(values: Floats) -> Floats:
    return np.asarray(np.einsum("ij->i", values))


def ordinary(balance: Balance) -> Solution:
    """Fellenius: N' = W·cosα − kh·W·sinα − u·l, and never a tension."""
    s = balance.slices
    weight = s.vertical + s.water_pressure * s.width
    pore = (s.water_pressure + s.excess_pressure) * s.length
    normal = weight * s.cos - s.shaking * s.sin - pore
    strength = s.c * s.length + np.maximum(normal, 0) * s.tan_phi
    return Solution((row_sums(strength) + balance.passive) / balance.driving, strength)


def bishop(balance: Balance, *, checked: bool = True) -> Solution:
    """Bishop's simplified method: vertical equilibrium of each slice, with no shear on its sides.

    Newton's method runs on 1 / ΣS, which is concave and nearly straight in F.
    """
    s, cuts = balance.slices, balance.cuts
    vertical, pulled = s.vertical - s.excess_pressure * s.width, None
    if cuts is not None and (down := cuts.down * ~cuts.tangent).any():
        fixed, pulled = cuts.on_slices(s, down * cuts.active, down * ~cuts.active)
        vertical, pulled = vertical + fixed, pulled * s.tan_phi
    capacity = s.c * s.length * s.cos + np.maximum(vertical, 0) * s.tan_phi
    lean = s.sin * s.tan_phi
    pole = np.maximum((-lean / s.cos).max(axis=1), 0)
    fs = (row_dots(capacity, 1 / (s.cos + np.maximum(lean, 0))) + balance.passive) / balance.driving
    fs = np.maximum(fs, 1.2 * pole + _LEAST_FS)
    for _ in range(40):
        inverse = 1 / (fs[:, None] * s.cos + lean)
        shear = (capacity if pulled is None else capacity + pulled / fs[:, None]) * inverse
        total = row_sums(shear) + balance.passive / fs
        fall = row_dots(shear, inverse * s.cos) + balance.passive / fs**2
        step = total * (total / balance.driving - 1) / np.maximum(fall, 1e-300)
        last, fs = fs, np.maximum(fs + step, pole + (fs - pole) / 10)
        # The error left is about the square of the step. An arc at its pole is rejected anyway.
        if not ((abs(fs - last) > 1e-4 * fs + _LEAST_FS) & (fs > 1.02 * pole)).any():
            break
    m_alpha = s.cos + lean / fs[:, None]
    strength = (capacity if pulled is None else capacity + pulled / fs[:, None]) / m_alpha
    if checked:
        fs[too_steep(s, fs)] = np.nan
    return Solution(fs, strength)


def too_steep(s: Slices, fs: Floats, limit: float = LEAST_M_ALPHA) -> Mask:
    """Whether a base with friction rises so steeply that m_alpha is below its limit."""
    lean = s.sin * s.tan_phi
    return np.asarray(((lean < 0) & (lean < (limit - s.cos) * fs[:, None])).any(axis=1))
