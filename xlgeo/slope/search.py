"""The search for the critical circle: a survey at every scale, then many descents side by side.

Nothing in it is random, so the same slope always gives the same circle.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from xlgeo.errors import NoDesignError
from xlgeo.guards import require_positive
from xlgeo.numeric import Floats
from xlgeo.slope.chords import Limits
from xlgeo.slope.circles import Fault, Slip, evaluate
from xlgeo.slope.descent import COARSE_SLICES, approach, descend, spread_out
from xlgeo.slope.model import Slope
from xlgeo.slope.space import Space
from xlgeo.slope.survey import seeds, survey

NO_LIMITS = Limits()

_PASSED_OVER = 0.05


@dataclass(frozen=True)
class Found:
    """The critical slip, then the other distinct ones that the search ended on, worst first."""

    slips: tuple[Slip, ...]
    circles_tried: int

    @property
    def critical(self) -> Slip:
        return self.slips[0]


def search(
    slope: Slope,
    limits: Limits = NO_LIMITS,
    *,
    target_fs: float | None = None,
    start: Iterable[Slip] = (),
    local: bool = False,
) -> Found:
    """The circle with the least factor or, given `target_fs`, the one that needs the most force.

    Where every circle reaches the target, that is the one with the least factor again. The slips
    in `start`, from this or a like slope, are followed too. With `local` only those are, which is
    several times as fast but is no proof: check what it leads to with a whole search.
    """
    require_positive(target_fs=target_fs)
    space = Space(slope, limits, target_fs)
    places, scores = space.place(list(start)), np.empty(0)
    if local and len(places):
        places, scores = descend(space, places, local=True)
    guides: tuple[Slip, ...] = ()
    if not np.isfinite(scores).any():
        if slope.method in ("spencer", "morgenstern-price"):
            guides = search(replace(slope, method="bishop"), limits, target_fs=target_fs).slips[:3]
        places, scores = descend(
            space, np.vstack([places, space.place(list(guides)), seeds(space)])
        )
    if not np.isfinite(scores).any():
        raise NoDesignError(_why_none(limits))
    slips = space.results(_distinct(places, scores)).slips(slope)
    if guides:
        _refuse_if_passed_over(slope, slips[0], guides[0], target_fs)
    return Found(tuple(slips), space.tried)


def roughly(slope: Slope) -> list[Slip]:
    """A circle near the bottom of each valley, the worst first; none where nothing can slip."""
    space = Space(slope, NO_LIMITS, None)
    places, scores = approach(space, seeds(space))
    worst = places[spread_out(places, scores, apart=0.15, most=len(places))]
    return space.results(worst, COARSE_SLICES).slips(slope)


def lowest(slope: Slope, limits: Limits = NO_LIMITS, *, count: int = 10) -> list[Slip]:
    """The critical circle and the next worst, each unlike the others by a tenth of its size."""
    space, slips = Space(slope, limits, None), list(search(slope, limits).slips)
    places, scores = survey(space)
    results = space.results(places[spread_out(places, scores, apart=0.1, most=3 * count)])
    slips += results[np.isfinite(space.score(results))].slips(slope)
    factors = np.array([slip.fs for slip in slips])
    return [slips[i] for i in spread_out(space.place(slips), factors, apart=0.1, most=count)]


def _refuse_if_passed_over(slope: Slope, found: Slip, guide: Slip, target_fs: float | None) -> None:
    """A least factor is no answer where a much weaker circle was left out for want of a root."""
    if target_fs is not None and found.fs < target_fs:
        weaker = guide.force(target_fs) - found.force(target_fs) > _PASSED_OVER * (
            guide.resisting_moment / guide.radius
        )
    else:
        weaker = found.fs > (1 + _PASSED_OVER) * guide.fs
    if weaker and evaluate(slope, guide.xc, guide.yc, guide.radius).fault[0] == Fault.NOT_VALID:
        raise NoDesignError(
            f'method "{slope.method}" finds no equilibrium on the circle with xc = {guide.xc:.2f}, '
            f"yc = {guide.yc:.2f} and radius = {guide.radius:.2f}, where Bishop's gives "
            f'{guide.fs:.3f}; give a crack_depth or a min_depth, or use "bishop".'
        )


def _distinct(places: Floats, scores: Floats) -> Floats:
    return places[spread_out(places, scores, apart=0.05, most=len(places))]


def _why_none(limits: Limits) -> str:
    given = [f"{k} = {v}" for k, v in vars(limits).items() if v != getattr(NO_LIMITS, k)]
    if given:
        return f"no circle that can slip meets the options ({', '.join(given)}); widen them."
    return "no circle in the section can slip: it needs a slope, a load or kh, above any bedrock."
