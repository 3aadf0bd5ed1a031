"""Cuts up a sheet's rows with one pattern, where they are written as Excel and its kin write them.

It is about twice as fast as a parser's callbacks. Anything else is left to the parser.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

from xlgeo.hosts.xlsx.references import LAST_COLUMN, LAST_ROW, Position, column_number

STRETCH = 1 << 15
"""Bytes at a time: so few that their pieces stay in the processor's cache."""

_ROW_END = b"</row>"
_ATTRIBUTES = rb'(?: [\w:]+="[\w:.$ -]*+")*+'
_CELL = re.compile(
    rb'(<c r="([A-Z]{1,3}+)([1-9]\d{0,6}+)"(%b)(?:/>|>'
    rb"(?:<f(%b)(?:/>|>([^<\r]*+)</f>))?"
    rb'(?:<v(?: xml:space="preserve")?>([^<\r]*+)</v>)?</c>))' % (_ATTRIBUTES, _ATTRIBUTES)
)
_ROW = re.compile(rb'<row r="(\d+)"(%b)/?>' % _ATTRIBUTES)
_ROW_TAGS = re.compile(rb'(?:</row>|<row r="\d+"%b/?>)*+' % _ATTRIBUTES)
_BY_NUMBER = re.compile(rb"&#(?!10;)")
_ENTITIES = {"&#10;": "\n", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&"}


class UsualCells(NamedTuple):
    """An item a cell in each list but `rows`. What a cell lacks is `None`."""

    rows: list[tuple[int, int, bytes]]
    """Number, offset and attributes."""
    positions: list[Position]
    offsets: list[int]
    attributes: list[bytes]
    formula_attributes: list[bytes | None]
    formulas: list[bytes | None]
    values: list[bytes | None]


def usual_stretches(xml: bytes, start: int, end: int) -> Iterator[tuple[UsualCells, int]]:
    """Some rows at a time, and the offset after them, up to the first that are unusual."""
    while start < end:
        stop = xml.find(_ROW_END, start + STRETCH, end)
        stop = end if stop < 0 else stop + len(_ROW_END)
        if (cells := cut_up(xml, start, stop)) is None:
            return
        yield cells, stop
        start = stop


def cut_up(xml: bytes, start: int, end: int) -> UsualCells | None:
    """The rows between two offsets, or `None` if anything there is unusual."""
    parts = _CELL.split(xml[start:end])
    gaps, cells, letters, digits = (parts[index::8] for index in range(4))
    if _BY_NUMBER.search(xml, start, end) or not _ROW_TAGS.fullmatch(b"".join(gaps)):
        return None
    columns = {name: column_number(name.decode()) for name in set(letters)}
    rows = {name: int(name) for name in set(digits)}
    if cells and (max(columns.values()) > LAST_COLUMN or max(rows.values()) > LAST_ROW):
        return None
    ends = accumulate(map(len, chain.from_iterable(zip(gaps, cells, strict=False))), initial=start)
    return UsualCells(
        [(int(row[1]), row.start(), row[2]) for row in _ROW.finditer(xml, start, end)],
        list(zip(map(rows.__getitem__, digits), map(columns.__getitem__, letters), strict=True)),
        list(ends)[1::2],
        *(parts[index::8] for index in range(4, 8)),
    )


@lru_cache(maxsize=4096)
def attributes_of(text: bytes) -> dict[str, str]:
    return dict(re.findall(r' ([\w:]+)="([^"]*)"', text.decode()))


def text_of(content: bytes) -> str:
    text = content.decode()
    if "&" in text:
        for entity, character in _ENTITIES.items():
            text = text.replace(entity, character)
    return text
