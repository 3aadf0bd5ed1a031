"""The cells of a checked column that hold no number, and those that only carry an error on."""

import math
from collections.abc import Iterator, Mapping

from xlgeo.audit.catalogue import catalogue
from xlgeo.audit.checking.fit import is_firm
from xlgeo.audit.checking.plan import Plan
from xlgeo.audit.checking.verdict import Verdict, method_of
from xlgeo.audit.result import Finding, figure
from xlgeo.cells.values import CellError
from xlgeo.hosts.xlsx.references import Place


def follows(finding: Finding, plan: Plan, earlier: Mapping[Place, Finding]) -> bool:
    """Whether it comes from a wrong cell that the plan went round, such as one in other units."""
    series = plan.result.series
    read = {place for leaf in plan.inputs.values() for place in leaf.series.places}
    behind = series.page.links.sources(finding.place) if earlier else set()
    if any(place in earlier and place not in read for place in behind):
        return True
    if behind:
        return False
    if plan.scope.is_column and plan.scope.table:
        row = series.places.index(finding.place)
        beside = [column.place(row) for column in plan.scope.table.columns]
    else:
        beside = [finding.place._replace(row=finding.place.row - up) for up in (1, 2, 3)]
    return any(
        is_carried_on(earlier[place], finding)
        for place in beside
        if place in earlier and place not in read
    )


def is_carried_on(first: Finding, second: Finding) -> bool:
    """Whether both are off by the same factor, or by its inverse."""
    before, after = _excess(first), _excess(second)
    inverse = -before / (1 + before) if before != -1 else math.nan
    return math.isclose(before, after, rel_tol=0.1) or math.isclose(inverse, after, rel_tol=0.01)


def _excess(finding: Finding) -> float:
    found, expected = finding.found, finding.expected
    if isinstance(found, float) and isinstance(expected, float) and expected:
        return found / expected - 1
    return math.nan


def without_numbers(verdict: Verdict) -> Iterator[Finding]:
    """Error values, and gaps above a total, in rows whose inputs are sound."""
    plan, series = verdict.plan, verdict.plan.result.series
    for row, cell in enumerate(series.cells):
        found = series.page.values.get(cell)
        is_error = isinstance(found, CellError) and found.code != "#N/A"
        if (is_error or (found is None and _is_gap(plan, row))) and (value := plan.value(row)):
            what = found.code if isinstance(found, CellError) else "empty, and the total lacks it"
            statement = (
                f"{series.heading.text} is {what}; expected {figure(value)} ({method_of(plan)})."
            )
            side = catalogue().terms[plan.rule.term].unsafe
            unsafe = None if is_error or side is None else (value > 0) == (side == "low")
            yield Finding(
                series.place(row), found, value, "design", statement, "", unsafe, plan.formula(row)
            )


def _is_gap(plan: Plan, row: int) -> bool:
    """Not where each row has its value in one of two columns, as moments that turn or hold do."""
    series, table = plan.result.series, plan.scope.table
    if table is None or not is_firm(plan) or len(series.present) < 0.75 * len(series.cells):
        return False
    filled = [at for at, number in enumerate(series.numbers) if number is not None]
    has_twin = any(
        other.numbers[other.index(row)] is not None
        and all(other.numbers[other.index(at)] is None for at in filled)
        for other in table.columns
    )
    totals = (total for total in table.summaries if total.column is series and row in total.rows)
    return not has_twin and any(
        math.isclose(
            total.cell.present[0], sum(series.numbers[r] or 0 for r in total.rows), rel_tol=0.01
        )
        for total in totals
    )
