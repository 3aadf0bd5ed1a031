"""Consolidation by vertical flow in one layer (Terzaghi), in days, m²/year and m."""

import math
from collections.abc import Sequence
from typing import Literal

from xlgeo.constants import DAYS_PER_YEAR
from xlgeo.errors import ImpossibleError, InputError, NoDesignError
from xlgeo.guards import require_between, require_not_negative, require_positive
from xlgeo.numeric import Floats, np

Method = Literal["series", "approximate"]

# Below this time factor the series equals 2·√(Tv/π) to 1e-15, and converges slowly.
_EARLY = 0.03
_ROOTS = [math.pi * (term + 0.5) for term in range(12)]


def time_factor(time: float, cv: float, drainage_length: float) -> float:
    require_not_negative(time=time)
    require_positive(cv=cv, drainage_length=drainage_length)
    return cv * time / DAYS_PER_YEAR / drainage_length**2


def degree_at(tv: float, method: Method = "series") -> float:
    """Mean degree of consolidation at a time factor.

    `"approximate"` is the pair of textbook formulas, which meet at 60 %.

    >>> round(degree_at(0.848), 4)
    0.9
    """
    require_not_negative(tv=tv)
    early = 2 * math.sqrt(tv / math.pi)
    if method == "approximate":
        return early if early <= 0.6 else 1 - 10 ** ((1.781 - tv) / 0.933) / 100
    if tv < _EARLY:
        return early
    left = 0.0
    for term in range(math.ceil(2 / math.sqrt(tv))):
        root = (math.pi * (term + 0.5)) ** 2
        left += 2 / root * math.exp(-root * tv)
    return 1 - left


def degrees_at(tv: Floats) -> Floats:
    """`degree_at` by the series, for an array."""
    squares = np.square(_ROOTS)
    left = (2 / squares * np.exp(-tv[..., None] * squares)).sum(axis=-1)
    return np.where(tv < _EARLY, 2 * np.sqrt(tv / math.pi), 1 - left)


def local_degrees(tv: Floats, position: Floats) -> Floats:
    """Degree of consolidation at a distance from the draining face ÷ the drainage length."""
    from scipy.special import erfc

    reach = 2 * np.sqrt(np.maximum(tv, 1e-300))
    early = erfc(position / reach) + erfc((2 - position) / reach)
    roots = np.array(_ROOTS)
    modes = 2 / roots * np.sin(position[..., None] * roots)
    left = np.einsum("...m,...m->...", modes, np.exp(-tv[..., None] * roots**2))
    return np.asarray(np.where(tv < _EARLY, early, 1 - left))


def time_factor_for(degree: float, method: Method = "series") -> float:
    """The inverse of `degree_at`."""
    require_reachable(degree)
    early = math.pi / 4 * degree**2
    if method == "approximate":
        return early if degree <= 0.6 else 1.781 - 0.933 * math.log10(100 * (1 - degree))
    if early < _EARLY:
        return early
    from scipy.optimize import brentq

    return float(brentq(lambda tv: degree_at(tv) - degree, early / 2, 20, xtol=1e-14))


def require_reachable(degree: float) -> None:
    require_between(0, 1, degree=degree)
    if degree > 1 - 1e-12:
        raise NoDesignError("degree is 1, which is never reached; give less, such as 0.9.")


def time_for(degree: float, cv: float, drainage_length: float, method: Method = "series") -> float:
    """Days to a degree of consolidation."""
    return time_factor_for(degree, method) / time_factor(1, cv, drainage_length)


def combined_cv(thicknesses: Sequence[float], cvs: Sequence[float]) -> float:
    """One cv for several layers: (Σh)² / (Σ h/√cv)² (Absi, 1965)."""
    if len(thicknesses) != len(cvs):
        raise InputError(f"thickness has {len(thicknesses)} values and cv {len(cvs)}; match them.")
    for thickness, cv in zip(thicknesses, cvs, strict=True):
        require_not_negative(thickness=thickness)
        require_positive(cv=cv)
    if not sum(thicknesses):
        raise ImpossibleError("thickness adds up to 0; give at least one layer.")
    resistance = sum(h / math.sqrt(cv) for h, cv in zip(thicknesses, cvs, strict=True))
    return (sum(thicknesses) / resistance) ** 2
