"""Reads the rows of a wall's table of forces as labelled numbers, each of its own kind."""

import re
from collections.abc import Iterator

from xlgeo.audit.reading.headings import Heading, suited
from xlgeo.audit.reading.series import Series, Table

_MOST_ROWS = 20
_WEIGHT = re.compile(r"(?i)berat|weight|heel|tumit|verti[ck]al|uplift|angkat|gempa|seism|\bW\d")
_KINDS = {
    "passive": r"passive|pasif|\b[PE]p",
    "load": r"surcharge|beban (merata|luar|lalu)|traffic|\bP?q\b",
    "water": r"^(ground|pore )?water|^air|(tekanan|gaya|akibat) air|h[iy]drostat|\bPw|"
    r"water (pressure|thrust)|\((air|water)\)",
    "soil": r"soil|tanah|earth|backfill|urug|active|aktif|\b[PE]a",
}


def components(table: Table) -> Iterator[Series]:
    """The force and the arm of each row whose label tells what pushes."""
    upright = [c for c in table.columns if c.area.width == 1 and len(c.cells) == table.length]
    forces = [
        column
        for column in upright
        if column.terms & {"force", "thrust"} or (column.unit and not column.terms)
        if suited(["force"], column.unit)
    ]
    arms = [column for column in upright if "arm" in column.terms]
    if not forces or not 1 < table.length <= _MOST_ROWS or not (arms or table.summaries):
        return
    for row, (line, _) in enumerate(forces[0].cells):
        slots = range(table.area.left, forces[0].area.left)
        label = " ".join(filter(None, (table.page.texts.get((line, slot)) for slot in slots)))
        kind = next((k for k, words in _KINDS.items() if re.search(words, label, re.I)), None)
        if kind is None or _WEIGHT.search(label):
            continue
        named = [(column, f"row_{kind}") for column in forces]
        named += [(column, f"arm_{kind}") for column in arms if kind in ("soil", "load")]
        for column, term in named:
            if column.numbers[row]:
                heading = Heading(f"{label}, {column.heading.text}", frozenset({term}), column.unit)
                yield Series.of(table.page, heading, [column.cells[row]])
