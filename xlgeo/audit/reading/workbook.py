"""Reads a workbook as pages, with every formula computed afresh."""

from dataclasses import dataclass, field, replace

from xlgeo.audit.reading.links import Links
from xlgeo.audit.reading.page import Page
from xlgeo.audit.reading.styles import Styles
from xlgeo.cells.values import Cell
from xlgeo.hosts.headless.recalc import compute
from xlgeo.hosts.headless.result import Recalculation
from xlgeo.hosts.xlsx.book import Book
from xlgeo.hosts.xlsx.references import Place, Position, quote_sheet
from xlgeo.hosts.xlsx.sheet import Formula, Sheet
from xlgeo.hosts.xlsx.tokens import tokenize

_TRIALS = "xlgeo trials*"  # No workbook can have a sheet of this name.


@dataclass
class Computed:
    result: Recalculation
    trials: dict[Place, Cell] = field(default_factory=dict)


def saved_pages(book: Book) -> list[Page]:
    """The cells as the file holds them."""
    styles, pages = Styles(book), []
    texts: dict[str, dict[Position, str]] = {s.name: {} for s in book.sheets.values()}
    links = Links(texts, book.definition)
    for sheet in book.sheets.values():
        # The cells that an array formula fills have no formula of their own, but are not typed.
        formulas = {
            cell: "" if formula.area else formula.text
            for anchor, formula in sheet.formulas.items()
            for cell in (formula.area.positions() if formula.area else [anchor])
        }
        page = Page(sheet.name, dict(sheet.values), formulas, sheet.merged, links=links)
        texts[sheet.name] = dict(formulas)
        for formula in sheet.formulas.values():
            if formula.area:
                texts[sheet.name] |= dict.fromkeys(formula.area.positions(), formula.text)
        for cell in sheet.cell_offsets:
            value = sheet.values.get(cell)
            if isinstance(value, str) and cell not in formulas:
                page.values[cell] = styles.as_seen(sheet, cell, value)
            elif value is not None or cell in formulas:
                page.formats[cell] = styles.number_format(sheet, cell)
        pages.append(page)
    return pages


def compute_with_trials(book: Book, trials: dict[Place, str]) -> Computed:
    """Also computes, for some cells, a formula that they do not hold."""
    formulas = {
        (row, 1): Formula(_from_afar(book, place.sheet, text))
        for row, (place, text) in enumerate(trials.items(), 1)
    }
    book.add_sheet(Sheet(_TRIALS, "", b"", formulas=formulas))
    try:
        result = compute(book, {})
    finally:
        del book.sheets[_TRIALS]
    values = {
        place: result.values.get(Place(_TRIALS, row, 1))
        for row, (place, text) in enumerate(trials.items(), 1)
        if not any(word in text.upper() for word in ("ROW(", "COLUMN(", "INDIRECT(", "["))
    }
    result.not_computed = [p for p in result.not_computed if p.place.sheet != _TRIALS]
    return Computed(result, values)


def _from_afar(book: Book, sheet: str, formula: str) -> str:
    """The formula as another sheet must write it."""
    pieces = []
    for token in tokenize(formula):
        is_local = token.kind == "name" and (sheet, token.body.lower()) in book.names
        needs_sheet = not token.prefix and (token.kind == "reference" or is_local)
        pieces.append(f"{quote_sheet(sheet)}!{token.body}" if needs_sheet else token.text)
    return "".join(pieces)


def with_results(page: Page, result: Recalculation) -> Page:
    computed = {cell: result.value(Place(page.name, *cell)) for cell in page.formulas}
    both = page.values | computed
    return replace(page, values={cell: both[cell] for cell in both if both[cell] is not None})
