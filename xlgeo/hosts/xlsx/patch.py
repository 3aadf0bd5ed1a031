"""Writes values into a worksheet's XML, and leaves every other byte as it is."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from operator import itemgetter

from xlgeo.cells.values import Cell, CellError
from xlgeo.hosts.xlsx.references import Area, Position, cell_name, parse_area
from xlgeo.hosts.xlsx.sheet import Sheet

Edit = tuple[int, int, bytes]
"""The bytes from one offset up to another, and what replaces them."""

_ATTRIBUTES = rb"""((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*"""
_ELEMENT = re.compile(rb"<([\w.-]+:|)(\w+)" + _ATTRIBUTES + rb"(?:/>|>(.*?)</\1\2\s*>)", re.DOTALL)
_VALUE = re.compile(rb"<((?:[\w.-]+:)?(?:v|is))(?:\s[^>]*?)?(?:/>|>.*?</\1\s*>)", re.DOTALL)
_FORMULA = re.compile(rb"<((?:[\w.-]+:)?f)" + _ATTRIBUTES + rb"(?:/>|>.*?</\1\s*>)", re.DOTALL)
_HOLDS_NUMBER = re.compile(rb'<c r="\w+"(?: s="\d+")?><f(?:>[^<]*</f| [^<>]*/)><v>([^<]*)</v></c>')
_TYPE = re.compile(rb"""\s+(?:t|vm)\s*=\s*["'][^"']*["']""")
_RANGE = re.compile(rb"""(\sref\s*=\s*["'])([^"']*)""")
_SPANS = re.compile(rb"""\sspans=["'][^"']*["']""")
_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_STORABLE = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}


def escape(text: str) -> bytes:
    """Any text as the content of an element."""
    text = _NOT_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").encode()


def number_text(number: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(number + 0.0).removesuffix(".0").upper()


def stored_error(code: str) -> str:
    """Like Excel, store the newer errors (`#SPILL!`, `#CALC!`) as `#VALUE!`."""
    return code if code in _STORABLE else "#VALUE!"


def apply_edits(xml: bytes, edits: Iterable[Edit]) -> bytes:
    """Insertions at one offset keep their order, and come before a replacement there."""
    pieces, done = [], 0
    for start, end, content in sorted(edits, key=itemgetter(0, 1)):
        pieces += [xml[done:start], content]
        done = end
    return b"".join([*pieces, xml[done:]])


def patch_sheet(
    sheet: Sheet,
    values: Mapping[Position, Cell],
    typed: Container[Position] = (),
    spills: Mapping[Position, Area] | None = None,
    formulas: Mapping[Position, str] | None = None,
) -> bytes:
    """The sheet's XML with these values; a cell keeps its formula and its style.

    Cells and rows that are absent are made. Of the cells in `values`, those in `typed` are inputs
    and not results; `spills` gives the new range of a spilling formula, and `formulas` a new
    formula, or none for empty text.
    """
    edits: list[Edit] = []
    absent: dict[int, dict[int, Cell]] = defaultdict(dict)
    special = {*(spills or ()), *(formulas or ())}
    for position, value in values.items():
        if isinstance(value, str) and position in typed:
            value = TypedText(value)
        offset = sheet.cell_offsets.get(position)
        if offset is not None:
            usual = None if position in special else _HOLDS_NUMBER.match(sheet.xml, offset)
            if usual and type(value) is float:
                edits.append((*usual.span(1), number_text(value).encode()))
                continue
            match = _element(sheet.xml, offset)
            prefix, _, attributes, inside = match.groups(b"")
            if formulas and position in formulas:
                text = escape(formulas[position])
                inside = text and b"<%bf>%b</%bf>" % (prefix, text, prefix)
            elif spills and position in spills:
                inside = _RANGE.sub(rb"\g<1>" + str(spills[position]).encode(), inside, count=1)
            edits.append((offset, match.end(), _cell(prefix, attributes, inside, value)))
        elif value is not None:
            absent[position[0]][position[1]] = value
    if absent:
        edits += _insertions(sheet, absent)
    return apply_edits(sheet.xml, edits)


def _element(xml: bytes, offset: int) -> re.Match[bytes]:
    match = _ELEMENT.match(xml, offset)
    assert match is not None, "the parser found an element here"
    return match


def _cell(prefix: bytes, attributes: bytes, inside: bytes, value: Cell) -> bytes:
    formula = _FORMULA.search(inside)
    split = formula.end() if formula else 0
    if isinstance(value, bool):
        kind, content = b' t="b"', b"%d" % value
    elif isinstance(value, CellError):
        kind, content = b' t="e"', stored_error(value.code).encode()
    elif isinstance(value, str):
        kind, content = b' t="str"', escape(value)
    else:
        kind, content = b"", b"" if value is None else number_text(value).encode()
    space = b' xml:space="preserve"' if content != content.strip() else b""
    if isinstance(value, TypedText):
        kind = b' t="inlineStr"'
        element = b"<%bis><%bt%b>%b</%bt></%bis>" % (prefix, prefix, space, content, prefix, prefix)
    else:
        element = b"" if value is None else b"<%bv%b>%b</%bv>" % (prefix, space, content, prefix)
    inside = inside[:split] + element + _VALUE.sub(b"", inside[split:])
    return b"<%bc%b%b>%b</%bc>" % (prefix, _TYPE.sub(b"", attributes), kind, inside, prefix)


class TypedText(str):
    """Text that someone typed into a cell, which is stored otherwise than a formula's result."""

    __slots__ = ()


def _insertions(sheet: Sheet, absent: Mapping[int, Mapping[int, Cell]]) -> list[Edit]:
    if sheet.data_offset is None:
        raise ValueError(f"sheet {sheet.name} has no place for cells")
    data = _element(sheet.xml, sheet.data_offset)
    prefix = data[1]
    columns = defaultdict(list)
    for row, column in sorted(p for p in sheet.cell_offsets if p[0] in absent):
        columns[row].append(column)
    rows = sorted(sheet.row_offsets)
    edits: list[Edit] = []
    last_rows = []
    for row in sorted(absent):
        last_cells = []
        for column, value in sorted(absent[row].items()):
            cell = _cell(prefix, b' r="%b"' % cell_name(row, column).encode(), b"", value)
            if (after := bisect(columns[row], column)) < len(columns[row]):
                offset = sheet.cell_offsets[row, columns[row][after]]
                edits.append((offset, offset, cell))
            else:
                last_cells.append(cell)
        if row in sheet.row_offsets:
            edits += _append(_element(sheet.xml, sheet.row_offsets[row]), b"".join(last_cells))
            continue
        whole = b'<%brow r="%d">%b</%brow>' % (prefix, row, b"".join(last_cells), prefix)
        if (after := bisect(rows, row)) < len(rows):
            edits.append((sheet.row_offsets[rows[after]], sheet.row_offsets[rows[after]], whole))
        else:
            last_rows.append(whole)
    return edits + _append(data, b"".join(last_rows)) + _widen_dimension(sheet, absent)


def _append(element: re.Match[bytes], children: bytes) -> list[Edit]:
    # A row's spans are a hint, and would now be a wrong one.
    edits = [(*element.span(3), _SPANS.sub(b"", element[3]))]
    if element[4] is not None:
        return [*edits, (element.end(4), element.end(4), children)]
    closed = b">%b</%b%b>" % (children, element[1], element[2])
    return [*edits, (element.end() - 2, element.end(), closed)]


def _widen_dimension(sheet: Sheet, absent: Mapping[int, Mapping[int, Cell]]) -> list[Edit]:
    """Some readers look no further than the range that the sheet declares."""
    declared = re.search(rb"""dimension\s+ref=["']([^"']*)""", sheet.xml[: sheet.data_offset])
    area = parse_area(declared[1].decode()) if declared else None
    if declared is None or area is None:
        return []
    rows = [area.top, area.bottom, *absent]
    columns = [area.left, area.right, *(column for row in absent.values() for column in row)]
    wider = Area(min(rows), min(columns), max(rows), max(columns))
    return [] if wider == area else [(*declared.span(1), str(wider).encode())]
