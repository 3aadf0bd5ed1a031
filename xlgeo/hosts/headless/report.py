"""A recalculation as plain data, which `--json` prints, and as lines of text."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from pathlib import Path
from typing import Any

from xlgeo.cells.values import CellError
from xlgeo.hosts.headless.callbacks import MEANT
from xlgeo.hosts.headless.result import Change, Problem, Recalculation
from xlgeo.hosts.xlsx.references import Place, column_letters, quote_sheet

Report = dict[str, Any]

_TITLES = {
    "set": "Set",
    "changed": "Changed",
    "stale": "Changed although no input did (the saved value was stale, or xlgeo differs)",
    "disagreements": "The engines disagree (xlgeo -> LibreOffice)",
    "errors": "In error",
    "not_computed": "Not computed (the saved value is kept)",
    "not_reached": "Not reached by the changed input (may be out of date)",
}
_NEVER_CUT = ("set", "errors", "not_computed", "not_reached")


def plain(value: Any) -> Any:
    """A value for JSON: an error becomes its code, and a range a list of rows."""
    if isinstance(value, list):
        return [plain(item) for item in value]
    return value.code if isinstance(value, CellError) else value


def report_of(result: Recalculation, shown: Sequence[str] = ()) -> Report:
    names = result.book.cell_names()

    def where(place: Place) -> Report:
        sheet, row, column = place
        found = {"sheet": sheet, "cell": f"{column_letters(column)}{row}"}
        if place in names:
            found["name"] = names[place]
        return found

    def changes(entries: list[Change], old: str = "old", new: str = "new") -> list[Report]:
        found = []
        for place, before, after in entries:
            found.append(entry := where(place))
            entry[old] = before.code if type(before) is CellError else before
            entry[new] = after.code if type(after) is CellError else after
        return found

    def problems(entries: list[Problem]) -> list[Report]:
        return [{**where(p.place), "value": plain(p.value), "reason": p.reason} for p in entries]

    changed = changes(result.changed)
    errors = zip(problems(result.errors), result.errors, strict=True)
    return {
        "file": str(result.book.package.path),
        "output": result.target and str(result.target),
        "status": 0 if result.is_clean else 1,
        "formulas": sum(len(sheet.formulas) for sheet in result.book.sheets.values()),
        "hidden_sheets": [name for name, sheet in result.book.sheets.items() if sheet.is_hidden],
        "set": changes(result.inputs),
        "changed": changed,
        "stale": changed if result.stale == result.changed else changes(result.stale),
        "disagreements": changes(result.disagreements, "xlgeo", "libreoffice"),
        "errors": [{**entry, "is_new": error.is_new} for entry, error in errors],
        "not_computed": problems(result.not_computed),
        "not_reached": problems(result.not_reached),
        "converged": not result.unconverged,
        "warnings": [*filter(None, [result.unconverged, result.unrounded]), *result.warnings],
        "values": {reference: plain(result[reference]) for reference in shown},
    }


def refusal_report(source: Path, reason: str) -> Report:
    return {"file": str(source), "output": None, "status": 2, "error": " ".join(reason.split())}


def value_text(value: Any, digits: int = 7) -> str:
    if isinstance(value, list):
        return "; ".join(", ".join(value_text(cell, digits) for cell in row) for row in value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str):
        text = "".join(letter if letter.isprintable() else " " for letter in value)
        return text if text.startswith("#") else f'"{text}"'
    if value is None:
        return "blank"
    # A cost in rupiah reads better in full than with an exponent.
    return f"{value:.0f}" if 10**digits <= abs(value) < 1e15 else f"{value:.{digits}g}"


def listing(report: Report, limit: int | None) -> Iterator[str]:
    """`limit` shortens the lists of changes, named cells first, and never one of problems."""
    for key, title in _TITLES.items():
        entries = _without(report[key], report["stale"]) if key == "changed" else report[key]
        if key == "errors" and limit is not None:
            entries = [e for e in entries if e["is_new"] or not e["reason"].endswith(MEANT)]
        if not entries:
            continue
        yield f"{title}: {len(entries):,}"
        shown = entries
        if limit is not None and key not in _NEVER_CUT:
            shown = [entry for entry in entries if entry["sheet"] not in report["hidden_sheets"]]
            if len(shown) > limit:
                shown = sorted(shown, key=lambda entry: "name" not in entry)[:limit]
        yield from map(_line, shown)
        if rest := len(entries) - len(shown):
            is_hidden = limit is not None and len(shown) < limit
            yield f"  and {rest:,} {'on hidden sheets' if is_hidden else 'more'} (--all lists them)"
    for reference, value in report["values"].items():
        yield f"{reference} = {value_text(value, 10)}"


def _without(changes: list[Report], others: list[Report]) -> list[Report]:
    if changes == others:
        return []
    key = itemgetter("sheet", "cell", "new")
    known = set(map(key, others))
    return [change for change in changes if key(change) not in known]


def _line(entry: Report) -> str:
    name = f" ({entry['name']})" if "name" in entry else ""
    place = f"  {quote_sheet(entry['sheet'])}!{entry['cell']}{name}"
    if "reason" in entry:
        age = "" if entry.get("is_new", True) else " (not new)"
        return f"{place}  {value_text(entry['value'])}{age}  {entry['reason']}"
    old, new = list(entry.values())[-2:]
    digits = 15 if value_text(old) == value_text(new) else 7
    return f"{place}  {value_text(old, digits)} -> {value_text(new, digits)}"


def summary(report: Report) -> str:
    counts = {
        "cells changed": len(report["changed"]),
        "newly in error": sum(error["is_new"] for error in report["errors"]),
        "not computed": len(report["not_computed"]),
    }
    found = ", ".join(f"{count:,} {word}" for word, count in counts.items())
    return f"{report['file']}: {found}; wrote {report['output']}"
