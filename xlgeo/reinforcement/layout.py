"""A finished design: what to build, and what the search finds with it in place."""

from dataclasses import dataclass, replace
from functools import cached_property

from xlgeo.errors import NoDesignError
from xlgeo.reinforcement.pool import Case
from xlgeo.reinforcement.products import Geotextile, Item, Piles
from xlgeo.slope.chords import Limits
from xlgeo.slope.circles import Slip
from xlgeo.slope.model import Reinforcement, Slope
from xlgeo.slope.search import search
from xlgeo.slope.working import leaves_steeply


def reinforced(slope: Slope, items: tuple[Item, ...]) -> Slope:
    return replace(slope, reinforcement=(*slope.reinforcement, *(item.member for item in items)))


@dataclass(frozen=True)
class Layout:
    """Quantities are for a metre along the slope, both faces together.

    Every circle within `limits` reaches the target of each case, and `critical` holds the lowest
    of each. `limits.below` is `None` where that takes in the slips inside the fill.
    """

    items: tuple[Item, ...]
    cases: tuple[Case, ...]
    limits: Limits
    base_level: float
    critical: tuple[Slip, ...]
    geotextile: Geotextile | None
    piles: Piles | None

    @property
    def members(self) -> tuple[Reinforcement, ...]:
        return tuple(item.member for item in self.items)

    @property
    def below(self) -> float:
        """The level that parts the deep slips from those of the fill."""
        return self.base_level if self.limits.below is None else self.limits.below

    def count(self, kind: str) -> int:
        return sum(item.count for item in self.items if item.member.kind == kind)

    def quantity(self, kind: str) -> float:
        """m² of "geotextile", or m of "pile"."""
        return sum(item.quantity for item in self.items if item.member.kind == kind)

    @property
    def cost(self) -> float | None:
        """`None` where a product in use has no price."""
        total = 0.0
        for kind, product in (("geotextile", self.geotextile), ("pile", self.piles)):
            if product and self.count(kind):
                if product.price is None:
                    return None
                total += product.price * self.quantity(kind)
        return total

    @cached_property
    def deep(self) -> tuple[Slip | None, ...]:
        """The lowest deep slip of each case; `None` where no circle can reach so far."""
        deep = replace(self.limits, below=self.below, above=None)
        return tuple(
            slip if slip.bottom < self.below else self._lowest(case, deep)
            for case, slip in zip(self.cases, self.critical, strict=True)
        )

    @cached_property
    def in_fill(self) -> tuple[Slip | None, ...]:
        """The lowest slip of each case that stays above `below`: a check of its own."""
        shallow = replace(self.limits, below=None, above=self.below)
        return tuple(
            slip if slip.bottom >= self.below else self._lowest(case, shallow)
            for case, slip in zip(self.cases, self.critical, strict=True)
        )

    @cached_property
    def steep_exit(self) -> bool:
        """Whether weaker circles than the lowest deep ones may have been rejected."""
        return any(
            slip and leaves_steeply(reinforced(case.slope, self.items), slip)
            for case, slip in zip(self.cases, self.deep, strict=True)
        )

    def _lowest(self, case: Case, limits: Limits) -> Slip | None:
        try:
            return search(reinforced(case.slope, self.items), limits).critical
        except NoDesignError:
            return None
