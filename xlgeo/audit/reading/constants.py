"""Finds the numbers that stand outside tables: beside a label, or inside a title or a note."""

import re
from collections.abc import Container, Iterator
from functools import lru_cache

from xlgeo.audit.catalogue import catalogue
from xlgeo.audit.reading.headings import Heading, is_unit, read_heading
from xlgeo.audit.reading.page import Page, read_figure
from xlgeo.audit.reading.series import Series
from xlgeo.functions.frame.registry import all_functions
from xlgeo.hosts.xlsx.references import Position

_STATEMENT = re.compile(
    r"(?P<name>[^=:;,\d\s][^=:;,]*?)(?P<link>\s*[=:]\s*|\s+)"
    r"(?P<number>-?\d+(?:[.,]\d+)*(?:[eE][-+]?\d+)?)(?:\s*(?P<unit>[^\s,;()]+))?(?=(?P<rest>.?.?))"
)
_REACH = 6

Statement = tuple[Heading, float, int]
"""What a text gives, its value, and the decimals that it is written with."""


def labelled_numbers(page: Page, taken: Container[Position]) -> Iterator[Series]:
    """Each number with a label to its left: `Width | B = | 2.5 | m`."""
    for row, column in sorted(page.numbers):
        if (row, column) in taken or not (labels := _labels(page, row, column, taken)):
            continue
        # An example of a library function has arguments of its own.
        if "_" in labels[0] and labels[0] in all_functions():
            continue
        after = _text(page, row, column + 1) or ""
        is_next_label = (row, column + 2) in page.numbers or _text(page, row, column + 2) == "="
        unit = [after] if is_unit(after) and not (is_next_label and len(after) == 1) else []
        heading = read_heading((*labels, *(f"({text.strip('()[]')})" for text in unit)))
        yield Series.of(page, heading, [(row, column)])


def _text(page: Page, row: int, column: int) -> str | None:
    return page.texts.get(page.origins.get((row, column), (row, column)))


def _labels(page: Page, row: int, column: int, taken: Container[Position]) -> list[str]:
    labels: list[str] = []
    for left in range(column - 1, max(column - _REACH, 0), -1):
        text = _text(page, row, left)
        ends_a_block = text and (row, left - 1) in page.numbers and is_unit(text) and labels
        if (row, left) in page.numbers or (row, left) in taken or ends_a_block:
            break
        if text and text not in labels and text not in "=:":
            labels.insert(0, text)
    return labels


def stated_numbers(page: Page, cell: Position, text: str) -> list[Series]:
    return [
        Series(page, heading, [cell], [value], heading.unit, [decimals])
        for heading, value, decimals in statements(text, page.decimal_mark)
    ]


@lru_cache(maxsize=4096)
def statements(text: str, decimal_mark: str) -> tuple[Statement, ...]:
    """What a text such as "Triangular grid, spacing 1.2 m" gives."""
    text = text[:400]
    found = list(_hints(text))
    for match in _STATEMENT.finditer(text):
        unit, is_equation = (match["unit"] or "").rstrip("."), bool(match["link"].strip())
        figure = read_figure(match["number"], decimal_mark)
        goes_on = re.match(r"\s*[-+*/x×·^]|\(", match["rest"]) and not unit
        if (
            figure is None
            or goes_on
            or not (is_unit(unit) and unit[:1] not in "-–" if unit else is_equation)
        ):
            continue
        words = match["name"].replace("-", " ").split()
        for start in range(max(0, len(words) - 5), len(words)):
            name = " ".join(words[start:])
            heading = read_heading((name, f"({unit})"))
            if heading.terms and not heading.is_loose and (is_equation or len(name) > 2):
                found.append((heading, figure.value, figure.decimals))
                break
    return tuple(found)


def _hints(text: str) -> Iterator[Statement]:
    for term in catalogue().terms.values():
        values = {
            float(match[1].replace(",", ".")) if value is None else value
            for pattern, value in term.hints.items()
            if (match := re.search(pattern, text, re.IGNORECASE))
        }
        if len(values) == 1:
            unit = term.quantity.unit
            yield Heading(term.label, frozenset({term.name}), unit), values.pop(), 9
