"""Radial consolidation towards vertical drains (Barron, Hansbo), in days, m²/year and m."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from xlgeo.consolidation import terzaghi
from xlgeo.constants import DAYS_PER_YEAR
from xlgeo.errors import ImpossibleError, InputError, NoDesignError
from xlgeo.guards import require_not_negative, require_positive

Pattern = Literal["triangle", "square"]
Smear = float | Literal["equal"]
Form = Literal["short", "full"]

DEFAULT_DIAMETER = 0.052
"""A band drain of 100 × 4 mm, by the mean of its sides."""

CELL_RATIO: dict[Pattern, float] = {"triangle": 1.05, "square": 1.13}

# PVD_SPACING looks no closer: no rig sets drains so, and the short F(n) falls to 0 at n = 2.1.
_CLOSEST_SPACING = 0.25
_SMALLEST_N = 2.5


def cell_diameter(spacing: float, pattern: Pattern) -> float:
    """D: the diameter of the cylinder of soil that one drain serves."""
    require_positive(spacing=spacing)
    if pattern not in CELL_RATIO:
        raise InputError(f'pattern is "{pattern}"; give "triangle" or "square".')
    return CELL_RATIO[pattern] * spacing


def cell_area(spacing: float, pattern: Pattern) -> float:
    """The plan area that one drain serves. It is exact, where D is rounded by custom."""
    cell_diameter(spacing, pattern)
    return spacing**2 * (math.sqrt(3) / 2 if pattern == "triangle" else 1.0)


def spacing_factor(n: float, form: Form = "short") -> float:
    """F(n) of an ideal drain, n being D / dw: ln n − ¾, or Barron's full expression."""
    if n <= 1:
        raise ImpossibleError(
            f"drain_diameter is {1 / n:.3g} times the diameter of its cell; give it and the "
            'spacing in m, or write the unit, as in "52 mm".'
        )
    if form == "full":
        factor = n * n / (n * n - 1) * math.log(n) - (3 * n * n - 1) / (4 * n * n)
    else:
        factor = math.log(n) - 0.75
    if factor <= 0:
        raise ImpossibleError(
            f"the cell is only {n:.3g} times drain_diameter, too narrow for F(n); give a wider "
            "spacing or a thinner drain."
        )
    return factor


@dataclass(frozen=True)
class DrainLayout:
    """A grid of drains. `smear` is Fs, or "equal" for F(n); a `depth` of None is all the way."""

    spacing: float
    pattern: Pattern
    smear: Smear
    drain_diameter: float = DEFAULT_DIAMETER
    well_resistance: float = 0.0
    depth: float | None = None
    form: Form = "short"

    def __post_init__(self) -> None:
        require_positive(drain_diameter=self.drain_diameter, depth=self.depth)
        require_not_negative(smear=self.smear_factor, well_resistance=self.well_resistance)
        spacing_factor(self.n, self.form)

    @property
    def cell_diameter(self) -> float:
        return cell_diameter(self.spacing, self.pattern)

    @cached_property
    def n(self) -> float:
        return self.cell_diameter / self.drain_diameter

    @cached_property
    def spacing_factor(self) -> float:
        return spacing_factor(self.n, self.form)

    @property
    def smear_factor(self) -> float:
        return self.spacing_factor if self.smear == "equal" else self.smear

    @property
    def resistance(self) -> float:
        """F = F(n) + Fs + Fr."""
        return self.spacing_factor + self.smear_factor + self.well_resistance

    @cached_property
    def radial_rate(self) -> float:
        """8 / (D²·F) a day, for a ch of 1 m²/year: Uh = 1 − exp(−radial_rate · ch · days)."""
        return radial_rate(self.cell_diameter, self.resistance)


def radial_rate(diameter: float, resistance: float) -> float:
    require_positive(cell_diameter=diameter, resistance=resistance)
    return 8 / (diameter**2 * resistance * DAYS_PER_YEAR)


def radial_degree(time: float, rate: float) -> float:
    """Uh, where `rate` is `radial_rate` times ch."""
    require_not_negative(time=time)
    return -math.expm1(-rate * time)


def combined_degree(vertical: float, radial: float) -> float:
    """U = 1 − (1 − Uv)(1 − Uh)."""
    return 1 - (1 - vertical) * (1 - radial)


@dataclass(frozen=True)
class Flow:
    """How water leaves one uniform layer: sideways by `ch`, and upright by `cv` if it is given."""

    ch: float
    cv: float | None = None
    drainage_length: float | None = None

    def __post_init__(self) -> None:
        require_positive(ch=self.ch, cv=self.cv, drainage_length=self.drainage_length)
        if self.cv is not None and self.drainage_length is None:
            raise InputError("cv is given without drainage_length; give both, or neither.")

    def time_factor(self, time: float) -> float:
        """Tv, which is 0 where the flow is radial only."""
        require_not_negative(time=time)
        if self.cv is None or self.drainage_length is None:
            return 0.0
        return terzaghi.time_factor(time, self.cv, self.drainage_length)

    def vertical_degree(self, time: float) -> float:
        return terzaghi.degree_at(self.time_factor(time))

    def radial_degree(self, time: float, drains: DrainLayout) -> float:
        return radial_degree(time, drains.radial_rate * self.ch)

    def degree(self, time: float, drains: DrainLayout) -> float:
        """Mean degree of consolidation after a sudden load."""
        if self.cv is None:
            return self.radial_degree(time, drains)
        return combined_degree(self.vertical_degree(time), self.radial_degree(time, drains))

    def time_for(self, degree: float, drains: DrainLayout) -> float:
        """Days to a degree of consolidation."""
        terzaghi.require_reachable(degree)
        radial_only = -math.log1p(-degree) / (drains.radial_rate * self.ch)
        if self.cv is None or self.degree(radial_only, drains) <= degree:
            return radial_only
        from scipy.optimize import brentq

        return float(brentq(lambda t: self.degree(t, drains) - degree, 0, radial_only, xtol=1e-12))

    def spacing_for(self, degree: float, time: float, like: DrainLayout) -> float:
        """The widest spacing at which drains otherwise `like` these reach a degree in time."""
        terzaghi.require_reachable(degree)
        require_positive(degree=degree, time=time)
        unaided = self.vertical_degree(time)
        if unaided >= degree:
            raise NoDesignError(
                f"vertical flow alone gives a degree of {unaided:.3f} in {time:g} days, so no "
                f"drains are needed for {degree:g}."
            )

        def surplus(spacing: float) -> float:
            return self.degree(time, replace(like, spacing=spacing)) - degree

        closest = closest_spacing(like.pattern, like.drain_diameter)
        if surplus(closest) < 0:
            raise NoDesignError(
                f"even drains {closest:.2g} m apart give a degree of only "
                f"{surplus(closest) + degree:.3f} in {time:g} days; allow more time."
            )
        wide = 2 * closest
        while surplus(wide) > 0:
            wide *= 2
        from scipy.optimize import brentq

        return float(brentq(surplus, wide / 2, wide, xtol=1e-13))


def closest_spacing(pattern: Pattern, drain_diameter: float) -> float:
    return max(_CLOSEST_SPACING, _SMALLEST_N * drain_diameter / cell_diameter(1, pattern))
