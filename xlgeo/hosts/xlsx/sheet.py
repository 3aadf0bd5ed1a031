"""Reads the cells of one worksheet, and where each lies in its XML."""

import datetime
import math
import re
from dataclasses import dataclass, field
from xml.parsers import expat

from xlgeo.cells.values import Cell, CellError
from xlgeo.hosts.xlsx.references import (
    LAST_COLUMN,
    LAST_ROW,
    Area,
    Position,
    column_number,
    parse_area,
)
from xlgeo.hosts.xlsx.tokens import MovableFormula
from xlgeo.hosts.xlsx.usual_cells import UsualCells, attributes_of, text_of, usual_stretches

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_DATA = b"<sheetData>"
_TRUE = ("1", "true", "TRUE")


@dataclass(slots=True)
class Formula:
    """`text` has no `=`; a shared formula is spelt out for its own cell.

    `kind` is plain, array (of fixed size), spill or table (a what-if table). The last three fill
    `area`.
    """

    text: str
    kind: str = "plain"
    area: Area | None = None


@dataclass
class Sheet:
    name: str
    part: str
    xml: bytes = field(repr=False)
    values: dict[Position, Cell] = field(default_factory=dict, repr=False)
    """Typed and cached values alike. A blank cell is absent."""
    formulas: dict[Position, Formula] = field(default_factory=dict, repr=False)
    cell_offsets: dict[Position, int] = field(default_factory=dict, repr=False)
    row_offsets: dict[int, int] = field(default_factory=dict, repr=False)
    data_offset: int | None = None
    hidden_rows: set[int] = field(default_factory=set, repr=False)
    merged: list[Area] = field(default_factory=list, repr=False)
    is_filtered: bool = False
    is_hidden: bool = False


def unescape(text: str) -> str:
    """Undo the format's own escape of control characters, such as `_x000D_`."""
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _tidy(formula: str) -> str:
    return unescape(formula).strip().removeprefix("=")


def date_serial(moment: datetime.datetime, from_1904: bool) -> float:
    day_zero = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)
    return (moment.replace(tzinfo=None) - day_zero) / datetime.timedelta(days=1)


def read_cells(sheet: Sheet, strings: list[str], from_1904: bool = False) -> None:
    """Fill `sheet` from its XML. Raises `ValueError` where that is damaged."""
    try:
        _Reader(sheet, strings, from_1904).read()
    except (expat.ExpatError, LookupError) as error:
        raise ValueError(error) from error


class _Reader:
    """One pass with expat, which alone of the parsers tells the byte at which an element starts."""

    def __init__(self, sheet: Sheet, strings: list[str], from_1904: bool) -> None:
        self.sheet, self.strings, self.from_1904 = sheet, strings, from_1904
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.row = self.column = 0
        self.cell: dict[str, str] = {}
        self.formula: dict[str, str] = {}
        self.pieces: list[str] = []
        self.is_phonetic = False
        self.shared: dict[str, tuple[Position, MovableFormula]] = {}
        self.followers: list[tuple[Position, str]] = []

    def read(self) -> None:
        self.parser.StartElementHandler = self._outside
        xml, parse = self.sheet.xml, self.parser.Parse
        done, end = xml.find(_DATA) + len(_DATA), xml.rfind(b"</sheetData>")
        parse(xml[:done], False)
        if self.sheet.data_offset == done - len(_DATA) < end:
            self._listen(False)
            for cells, stop in usual_stretches(xml, done, end):
                parse(xml[done:stop], False)  # it still has to be well-formed
                self._take(cells)
                done = stop
            self._listen(True)
        parse(xml[done:], True)
        for (row, column), index in self.followers:
            if index not in self.shared:
                raise ValueError(f"row {row} uses a shared formula that is not there")
            (first_row, first_column), formula = self.shared[index]
            text = formula.moved(row - first_row, column - first_column)
            self.sheet.formulas[row, column].text = text

    def _listen(self, to_cells: bool) -> None:
        self.parser.StartElementHandler = self._start if to_cells else None
        self.parser.EndElementHandler = self._end if to_cells else None
        self.parser.CharacterDataHandler = self.pieces.append if to_cells else None

    def _take(self, cells: UsualCells) -> None:
        sheet, positions = self.sheet, cells.positions
        sheet.row_offsets.update(row[:2] for row in cells.rows)
        self.row = cells.rows[-1][0] if cells.rows else self.row
        hiding = {a for a in {r[2] for r in cells.rows} if attributes_of(a).get("hidden") in _TRUE}
        sheet.hidden_rows.update(row for row, _, attributes in cells.rows if attributes in hiding)
        sheet.cell_offsets.update(zip(positions, cells.offsets, strict=True))
        numeric = {a for a in set(cells.attributes) if attributes_of(a).get("t", "n") == "n"}
        values, is_finite = sheet.values, math.isfinite
        for position, attributes, text in zip(
            positions, cells.attributes, cells.values, strict=True
        ):
            if text is None:
                continue
            if attributes in numeric and text[:1] > b" " and is_finite(number := float(text)):
                values[position] = number
            else:
                self.cell = attributes_of(attributes)
                if (value := self._value(text_of(text))) is not None:
                    values[position] = value
        formulas = zip(
            positions, cells.attributes, cells.formula_attributes, cells.formulas, strict=True
        )
        for position, attributes, own, text in formulas:
            if own == b"" and text and (plain := _tidy(text_of(text))):
                sheet.formulas[position] = Formula(plain)
            elif own is not None:
                self.cell, self.formula = attributes_of(attributes), attributes_of(own)
                self._formula(position, text_of(text or b""))

    def _outside(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "sheetData" and self.sheet.data_offset is None:
            self.sheet.data_offset = self.parser.CurrentByteIndex
            self._listen(True)
        elif tag == "mergeCell" and (area := parse_area(attributes.get("ref", ""))):
            self.sheet.merged.append(area)
        elif tag == "filterColumn":
            self.sheet.is_filtered = True

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        self.pieces.clear()
        if tag == "c":
            self.cell = attributes
            if name := attributes.get("r"):
                letters = name.rstrip("0123456789")
                self.row, self.column = int(name[len(letters) :]), column_number(letters)
            else:
                self.column += 1
            if not (0 < self.row <= LAST_ROW and 0 < self.column <= LAST_COLUMN):
                raise ValueError(f"the cell {name} is outside the sheet")
            self.sheet.cell_offsets[self.row, self.column] = self.parser.CurrentByteIndex
        elif tag == "f":
            self.formula = attributes
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            self.sheet.row_offsets[self.row] = self.parser.CurrentByteIndex
            if attributes.get("hidden") in _TRUE:
                self.sheet.hidden_rows.add(self.row)
        elif tag == "rPh":
            self.is_phonetic = True

    def _end(self, tag: str) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag == "v":
            value = self._value("".join(self.pieces))
            if value is not None:
                self.sheet.values[self.row, self.column] = value
        elif tag == "f":
            self._formula((self.row, self.column), "".join(self.pieces))
        elif tag == "t" and not self.is_phonetic:
            before = self.sheet.values.get((self.row, self.column), "")
            self.sheet.values[self.row, self.column] = f"{before}{unescape(''.join(self.pieces))}"
        elif tag == "rPh":
            self.is_phonetic = False
        elif tag == "sheetData":
            self._listen(False)
            self.parser.StartElementHandler = self._outside

    def _value(self, text: str) -> Cell:
        kind = self.cell.get("t", "n")
        if kind == "str":
            return unescape(text)
        text = text.strip()
        if not text or kind == "inlineStr":
            return None
        if kind == "s":
            return self.strings[int(text)]
        if kind == "b":
            return text in _TRUE
        if kind == "e":
            return CellError(text)
        if kind == "d":
            if ":" in text[:4]:
                text = ("1904-01-01" if self.from_1904 else "1899-12-30") + f"T{text.lstrip('T')}"
            return date_serial(datetime.datetime.fromisoformat(text), self.from_1904)
        number = float(text)
        return number if math.isfinite(number) else CellError("#NUM!")

    def _formula(self, position: Position, text: str) -> None:
        kind = self.formula.get("t")
        formula = Formula(_tidy(text))
        if kind == "shared" and formula.text:
            self.shared[self.formula["si"]] = position, MovableFormula(formula.text)
        elif kind == "shared":
            self.followers.append((position, self.formula["si"]))
        elif kind == "dataTable" or (kind == "array" and formula.text):
            formula.kind = "spill" if "cm" in self.cell else "array" if formula.text else "table"
            formula.area = parse_area(self.formula.get("ref", "")) or Area(*position, *position)
            if formula.area[:2] != position:
                raise ValueError(f"the array formula {formula.area} is not in its first cell")
        elif not formula.text:
            return
        self.sheet.formulas[position] = formula
