"""Finds a typed number that breaks the plain arithmetic of its column, whatever the names.

Nothing here says that the arithmetic is the right one, so a column that passes is not counted as
checked.
"""

import math
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations, product

import numpy as np

from xlgeo.audit.checking.planes import off_plane, rounded
from xlgeo.audit.reading.layout import Layout
from xlgeo.audit.reading.series import Series, Table
from xlgeo.audit.result import Finding, figure
from xlgeo.constants import GRAVITY
from xlgeo.hosts.xlsx.references import Place
from xlgeo.numeric import Floats

_MOST_INPUTS = 10
_MOST_ROWS = 400
_MOST_FITTED = 60
_MOST_COLUMNS_A_PAGE = 150
_LEAST_DIGITS = 6.0
"""How many digits in all the rows that agree must share, so that it is not by chance."""
_FORMS: Sequence[tuple[str, Callable[..., Floats], bool]] = (
    # The formula, its value, and whether the order of its inputs matters.
    ("{0}", lambda a: a, False),
    ("{0}^2", lambda a: a**2, False),
    ("SQRT({0})", np.sqrt, False),
    ("LOG10({0})", np.log10, False),
    ("LN({0})", np.log, False),
    ("1/{0}", lambda a: 1 / a, False),
    ("SIN(RADIANS({0}))", lambda a: np.sin(np.radians(a)), False),
    ("COS(RADIANS({0}))", lambda a: np.cos(np.radians(a)), False),
    ("TAN(RADIANS({0}))", lambda a: np.tan(np.radians(a)), False),
    ("(1+{0})", lambda a: 1 + a, False),
    ("(1-{0})", lambda a: 1 - a, False),
    ("{0}*{1}", lambda a, b: a * b, False),
    ("({0}+{1})", lambda a, b: a + b, False),
    ("({0}-{1})", lambda a, b: a - b, True),
    ("{0}/{1}", lambda a, b: a / b, True),
    ("{0}/SQRT({1})", lambda a, b: a / np.sqrt(b), True),
    ("{0}/(1+{1})", lambda a, b: a / (1 + b), True),
    ("LOG10({0}/{1})", lambda a, b: np.log10(a / b), True),
    ("{0}*{1}*{2}", lambda a, b, c: a * b * c, False),
    ("({0}+{1}+{2})", lambda a, b, c: a + b + c, False),
)
_FACTORS = (0.5, 2.0, GRAVITY, 1 / GRAVITY, *(10.0**power for power in range(-4, 5)))
# A triangle among rectangles, a force that acts the other way.
_MEANT = (0.5, 2.0, 1 / 3, 2 / 3, -1.0)


@dataclass(frozen=True)
class _Relation:
    text: str
    inputs: tuple[Series, ...]
    factor: float
    expected: Floats
    wrong: list[int]


def broken_relations(
    layout: Layout, judged: Container[Place], flagged: Container[Place]
) -> Iterator[Finding]:
    """`judged` are the cells that a design rule has reached, and `flagged` those found wrong."""
    constants = [series.present[0] for series in layout.labelled[:30] if series.present[0]]
    factors = np.array([*_FACTORS, *constants, *(1 / constant for constant in constants)])
    tables = [t for t in (*layout.tables, *layout.unnamed) if 3 < t.length <= _MOST_ROWS]
    columns = [
        (table, column)
        for table in tables
        for column in table.columns[1:]
        if _is_whole(column, table) and column.may_be_result and not column.is_computed
        if not any(place in judged or place in flagged for place in column.places)
    ]
    told: set[Place] = set()
    for table, column in columns[:_MOST_COLUMNS_A_PAGE]:
        relation = _best(table, column, factors)
        for row in relation.wrong if relation else ():
            assert relation is not None
            inputs = [series.place(row) for series in relation.inputs]
            if not any(place in flagged or place in told for place in inputs):
                yield _finding(column, relation, row)
            told.add(column.place(row))


def _is_whole(column: Series, table: Table) -> bool:
    return len(column.cells) == table.length and len(set(column.present)) > 1


def _best(table: Table, column: Series, factors: Floats) -> _Relation | None:
    """`None` too where some relation holds in every row. Results stand right of their inputs."""
    before = table.columns[: table.columns.index(column)]
    inputs = [c for c in before if len(c.cells) == table.length and not c.is_numbering]
    arrays = {series: rounded(series) for series in (*inputs[-_MOST_INPUTS:], column)}
    inputs, best = inputs[-_MOST_INPUTS:], None
    with np.errstate(all="ignore"):
        for text, form, is_ordered in _FORMS:
            count = text.count("{")
            for chosen in (permutations if is_ordered else combinations)(inputs, count):
                fit = _fit(form, [arrays[series] for series in chosen], arrays[column], factors)
                if fit is None:
                    continue
                # An adopted value may depart from the one beside it.
                if not fit[2] or (text == "{0}" and fit[0] == 1):
                    return None
                if best is None or len(fit[2]) < len(best.wrong):
                    best = _Relation(text, chosen, *fit)
        return best or _straight(inputs, arrays, column)


def _straight(
    inputs: list[Series], arrays: dict[Series, tuple[Floats, Floats]], column: Series
) -> _Relation | None:
    """One row off a line or a plane whose constants the sheet does not show."""
    found, rounding = arrays[column]
    best = None
    for count, has_constant in product((1, 2), (False, True)) if len(found) <= _MOST_FITTED else ():
        for chosen in combinations(inputs, count):
            given = [arrays[series] for series in chosen]
            if (fit := off_plane(given, found, rounding, has_constant)) is None:
                continue
            weights, expected, row = fit
            if row is None:
                return None
            parts = (f"{w:.5g}" + f"*{{{at}}}" * (at < count) for at, w in enumerate(weights))
            text = "+".join(parts).replace("+-", "-")
            best = best or _Relation(text, chosen, 1.0, expected, [row])
    return best


def _fit(
    form: Callable[..., Floats],
    inputs: list[tuple[Floats, Floats]],
    result: tuple[Floats, Floats],
    factors: Floats,
) -> tuple[float, Floats, list[int]] | None:
    """The factor, the values and the wrong rows, if nearly all rows agree."""
    (found, rounding), plain = result, form(*(numbers for numbers, _ in inputs))
    ratios = found / plain
    rows = np.isfinite(ratios) & (found != 0)
    if rows.sum() < 4:
        return None
    usual = np.sort(ratios[rows])[rows.sum() // 2]
    factor = float(factors[np.argmin(abs(factors / usual - 1))])
    if abs(factor / usual - 1) > 0.03 or np.sum(abs(ratios / factor - 1) < 0.05) < 0.6 * rows.sum():
        return None
    expected, allowed = factor * plain, 2 * rounding + 0.001 * abs(found)
    near = allowed.copy()
    for at, (numbers, doubt) in enumerate(inputs):
        moved = [numbers + doubt if index == at else n for index, (n, _) in enumerate(inputs)]
        allowed += np.nan_to_num(abs(factor * form(*moved) - expected))
    gaps = abs(found - expected)
    right, wrong = rows & (gaps <= near), rows & (gaps > 2 * allowed + 0.01 * abs(expected))
    _, distinct = np.unique(found[right], return_index=True)
    # Digits that all rows have in common tell nothing.
    spread = np.minimum(abs(found[right]), np.ptp(found[right]) if right.any() else 0)
    blur = np.maximum(near[right], _round_step(found[rows]))
    digits = np.log10(np.maximum(spread / blur, 1))[distinct].sum()
    if len(distinct) < 3 or digits < _LEAST_DIGITS or wrong.sum() > max(1, 0.15 * rows.sum()):
        return None
    if right.sum() < 0.7 * rows.sum():
        return None
    odd = [int(row) for row in np.flatnonzero(wrong)]
    is_meant = [any(math.isclose(ratios[r] / factor, m, rel_tol=0.01) for m in _MEANT) for r in odd]
    # A floor or a cap, such as "at least 1 m".
    is_limit = [
        found[r] in (found[rows].min(), found[rows].max()) and found[r] % 0.5 == 0 for r in odd
    ]
    return (
        factor,
        expected,
        [r for r, *why in zip(odd, is_meant, is_limit, strict=True) if not any(why)],
    )


def _round_step(numbers: Floats) -> float:
    """The zeros that end every number, as in a table of classes, are no digits."""
    return next((step for step in (1000, 100, 10) if not np.any(numbers % step)), 0.0)


def _finding(column: Series, relation: _Relation, row: int) -> Finding:
    def written(names: list[str]) -> str:
        text = relation.text.format(*names)
        if relation.factor != 1:
            return f"{relation.factor:.6g}*{text}"
        return text[1:-1] if text.startswith("(") else text

    found, expected = column.numbers[row], float(relation.expected[row])
    references = [series.reference(row) for series in relation.inputs]
    names = [f"[{series.heading.text or series.area}]" for series in relation.inputs]
    statement = (
        f"{column.heading.text or 'The cell'} is {figure(found)}; the other rows are "
        f"{written(names)}, which gives {figure(expected)} here."
    )
    place, formula = column.place(row), f"={written(references)}"
    return Finding(place, found, expected, "arithmetic", statement, formula=formula)
