"""Whether a number agrees with a plan, given the rounding of everything that went into it."""

import math

from xlgeo.audit.catalogue import catalogue
from xlgeo.audit.checking.plan import Cells, Leaf, Plan
from xlgeo.audit.declaration import Slip

NOISE = 0.003
"""Covers 3.14 for π, 9.8 for g, and steps that were rounded but are not shown."""
_STEPS_OF_NOISE = 10
_MOST_GAIN = 25
"""No rule magnifies the rounding of its inputs more, so a greater miss needs no closer look."""


def agrees(plan: Plan, row: int, slip: Slip | None = None, k: float = 0.0) -> bool | None:
    """`None` where the row cannot be computed.

    A row agrees with its inputs as they stand, or as they should be: either way the fault is not
    in it.
    """
    if plan.result.series.numbers[row] is None:
        return None
    used: Cells = {}
    expected = plan.value(row, used=used, slip=slip, slip_k=k)
    if expected is not None and _is_within(plan, row, expected, used, slip, k):
        return True
    mended = {
        (name, at): series.corrections[at]
        for name, at in used
        if at in (series := _leaf(plan, name).series).corrections
    }
    for changed in [mended, *({key: value} for key, value in mended.items())] if mended else ():
        other = plan.value(row, changed, slip=slip, slip_k=k)
        if other is not None and _is_within(plan, row, other, used | changed, slip, k):
            return True
    return None if expected is None else False


def excess(plan: Plan, row: int, expected: float) -> float:
    """By how much the cell misses, beyond its own rounding and the method's tolerance."""
    series, rule = plan.result.series, plan.rule
    found = series.numbers[row]
    assert found is not None
    if catalogue().terms[rule.term].is_count and found.is_integer():
        gap = max(expected - found, found - max(expected, 0) - 1) if expected > 0 else found
        return gap - NOISE * abs(expected)
    digit = series.last_digit(row)
    # Some cut a number short, where others round it.
    is_cut = 20 * digit < abs(found) < abs(expected)
    rounding = max(digit if is_cut else digit / 2, series.shown_rounding(row))
    slack = NOISE + max(step.slack for step in plan.steps)
    size = abs(expected)
    if plan.is_running and not plan.is_first(row) and (above := series.numbers[row - 1]):
        # Far down a long sum, any step at all would pass within a share of the whole.
        size = min(size, _STEPS_OF_NOISE * max(abs(expected - above), abs(found - above)))
    allowed = rounding + slack * size + rule.floor / abs(plan.result.reading.factor)
    return abs(found - expected) - allowed - 1e-9 * series.largest


def _is_within(
    plan: Plan, row: int, expected: float, used: Cells, slip: Slip | None, k: float
) -> bool:
    left = excess(plan, row, expected)
    if left <= 0:
        return True
    doubts = {key: _doubt(plan, *key) for key in used}
    shares = (doubt / (abs(used[key]) or 1e-12) for key, doubt in doubts.items())
    if left > _MOST_GAIN * sum(shares) * max(abs(expected), plan.result.series.largest):
        return False
    for (name, at), number in used.items():
        if left <= 0:
            break
        doubt = doubts[name, at]
        moves = (
            plan.value(row, used | {(name, at): number + sign * doubt}, slip=slip, slip_k=k)
            for sign in ((1, -1) if doubt > 1e-5 * abs(number) and len(used) < 200 else ())
        )
        left -= max((abs(moved - expected) for moved in moves if moved is not None), default=0.0)
    return left <= 0


def _doubt(plan: Plan, name: str, row: int) -> float:
    series = _leaf(plan, name).series
    if name == plan.rule.term:
        return series.last_digit(row) / 2
    return series.uncertainty(row, catalogue().terms[name])


def _leaf(plan: Plan, name: str) -> Leaf:
    leaf = plan.bindings[name]
    assert isinstance(leaf, Leaf)
    return leaf


def remoteness(found: float, expected: float) -> float:
    """How far apart two numbers are in ratio, up to a limit."""
    if found * expected <= 0:
        return 0.0 if found == expected else 9.0
    return min(abs(math.log(found / expected)), 9.0)
