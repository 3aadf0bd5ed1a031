"""Whether a result that does not agree was meant to follow the rule that its name suggests."""

from xlgeo.audit.checking.fit import Fit
from xlgeo.audit.checking.plan import Plan
from xlgeo.audit.checking.scope import distance
from xlgeo.audit.formulas.patterns import shape_of
from xlgeo.audit.reading.series import Series

_SAME_BLOCK = 12


def is_about_its_inputs(fit: Fit) -> bool:
    """A formula that reads quite other cells is about something else of the same name."""
    plan, series = fit.plan, fit.plan.result.series
    if len(series.cells) > 1 and not series.is_uniform and not _uses_rows(plan):
        return False
    read = _reads(fit)
    return read is None or 2 * sum(read) >= len(read)


def is_arguable(fit: Fit) -> bool:
    """Whether the author may have allowed for more than the rule does, or for another case."""
    plan, series = fit.plan, fit.plan.result.series
    read = _reads(fit)
    if read is None:
        return len(series.cells) == 1 and _has_rival_inputs(plan)
    if fit.evidence and not _is_copied(fit):
        return False
    links, known = series.page.links, {p for s in _inputs(plan) for p in s.places}
    known |= {place for s in _inputs(plan) for place in links.sources(s.place(fit.wrong[0]))}
    pages = {layout.page.name: layout.page for layout in plan.scope.layouts}
    return all(read) and any(
        place.sheet in pages and pages[place.sheet].numbers.get(place[1:])
        for place in links.beyond(series.place(fit.wrong[0]), known)
    )


def _is_copied(fit: Fit) -> bool:
    """Whether the wrong rows have the formula of those that agree, or the names are guessed."""
    series = fit.plan.result.series

    def shapes(rows: list[int]) -> set[str]:
        cells = (series.cells[row] for row in rows[:40])
        return {shape_of(series.page.formulas.get(cell, ""), *cell) for cell in cells}

    is_guess = any(leaf.series.is_identified for leaf in fit.plan.inputs.values())
    return shapes(fit.wrong) <= shapes(fit.right) or (is_guess and fit.wrong == [0])


def _uses_rows(plan: Plan) -> bool:
    return plan.rule.is_bound or any(len(leaf.series.cells) > 1 for leaf in plan.inputs.values())


def _inputs(plan: Plan) -> list[Series]:
    return [leaf.series for leaf in plan.inputs.values() if leaf.series.written is None]


def _reads(fit: Fit) -> list[bool] | None:
    """For each input, whether the cell's formula reads it; `None` for a typed cell."""
    row, series = fit.wrong[0], fit.plan.result.series
    links = series.page.links
    if not (behind := links.sources(series.place(row))):
        return None
    inputs = _inputs(fit.plan)
    return [not behind.isdisjoint({*s.places, *links.sources(s.place(row))}) for s in inputs]


def _has_rival_inputs(plan: Plan) -> bool:
    """Whether an input stands apart, and the file has other values under its name."""
    result = plan.result.series
    for term, leaf in plan.inputs.items():
        series = leaf.series
        if series.page is not result.page or distance(result.area, series.area) > _SAME_BLOCK:
            named = (s for layout in plan.scope.layouts for s in layout.by_term.get(term, ()))
            if len({other.present[0] for other in named if not other.heading.is_loose}) > 1:
                return True
    return False
