"""Signs that an author allowed for something which the nearest rule does not know."""

from collections import Counter
from collections.abc import Container

from xlgeo.audit.checking.fit import Fit
from xlgeo.audit.checking.scope import distance
from xlgeo.audit.reading.series import Series

_NEAR = 15


def has_idle_constant(fit: Fit, explained: Container[Series]) -> bool:
    """Whether a typed result stands after a number that no check has a use for.

    A formula shows what it reads; a typed result may well have had that number in it.
    """
    result, scope = fit.plan.result.series, fit.plan.scope
    here = scope.table.area if scope.table and scope.is_column else result.area
    layout = next(layout for layout in scope.layouts if layout.page is result.page)
    return not result.is_computed and any(
        series not in explained and series.area.top < here.top and series.present[0]
        for series in layout.labelled
        if not series.is_computed and distance(here, series.area) <= _NEAR
    )


def is_another_case(fit: Fit) -> bool:
    """Whether a column of words sets just the wrong rows apart, as "sand" among "clay" does."""
    plan, table = fit.plan, fit.plan.scope.table
    result = plan.result.series
    if table is None or min(len(fit.wrong), len(fit.right)) < 2:
        return False
    read = {cell for leaf in plan.inputs.values() for cell in leaf.series.cells}
    is_upright, area = result.area.width == 1, table.area
    slots = range(area.left, area.right + 1) if is_upright else range(area.top, area.bottom + 1)
    for slot in slots:
        cells = [(r, slot) if is_upright else (slot, c) for r, c in result.cells]
        words = [result.page.texts.get(result.page.origins.get(cell, cell)) for cell in cells]
        wrong, right = (Counter(words[row] for row in rows) for rows in (fit.wrong, fit.right))
        is_parted = all(words) and read.isdisjoint(cells) and wrong.keys().isdisjoint(right)
        if is_parted and len(wrong) == 1 and len(right) < right.total():
            return True
    return False
