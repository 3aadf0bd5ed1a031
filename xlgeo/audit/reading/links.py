"""Which cells a formula is computed from."""

import re
from collections.abc import Callable, Container, Iterator, Mapping
from functools import cache, cached_property

from xlgeo.audit.reading.calls import is_library_call, only_repeats
from xlgeo.functions.frame.registry import all_functions
from xlgeo.hosts.xlsx.references import Area, Place, Position, parse_area, unquote_sheet
from xlgeo.hosts.xlsx.tokens import tokenize

_MOST_CELLS = 400
_LONGEST_RANGE = 40
_MOST_COPIES = 5
_MOST_FORMULAS = 2000


class Links:
    def __init__(
        self,
        formulas: Mapping[str, Mapping[Position, str]],
        definition: Callable[[str, str], str | None] = lambda name, sheet: None,
    ) -> None:
        """`formulas` are by sheet; `definition` gives what a name stands for on a sheet."""
        self._formulas, self._definition = formulas, definition
        self._sheets = {name.lower(): name for name in formulas}
        self.direct = cache(self._read)

    def formula(self, place: Place) -> str:
        return self._formulas.get(place.sheet, {}).get(place[1:], "")

    def sources(self, place: Place, avoided: Container[Place] = ()) -> set[Place]:
        """The cells behind one, the nearest first, as far as they are worth following."""
        found: set[Place] = set()
        pending = [place]
        for cell in pending:
            if len(found) < _MOST_CELLS:
                new = {source for source in self.direct(cell) - found if source not in avoided}
                found |= new
                pending += sorted(new)
        return found

    def is_from_library(self, place: Place) -> bool:
        """Whether it holds an xlgeo function's result, or repeats a cell that does."""
        cells = {place}
        for _ in range(_MOST_COPIES if self._calls_library else 0):
            formulas = {cell: text for cell in cells if (text := self.formula(cell))}
            if any(map(is_library_call, formulas.values())):
                return True
            copies = sorted(cell for cell, text in formulas.items() if only_repeats(text))
            cells = {source for cell in copies[:_LONGEST_RANGE] for source in self.direct(cell)}
        return False

    @cached_property
    def _calls_library(self) -> bool:
        texts = " ".join(text for sheet in self._formulas.values() for text in sheet.values())
        return not all_functions().keys().isdisjoint(re.findall(r"(\w+)\(", texts.upper()))

    def is_read(self, place: Place) -> bool:
        """Whether some formula refers to it, which is taken for granted in a large file."""
        if sum(map(len, self._formulas.values())) > _MOST_FORMULAS:
            return True
        readers = (Place(name, *cell) for name, sheet in self._formulas.items() for cell in sheet)
        return any(place in self.direct(reader) for reader in readers)

    def beyond(self, place: Place, known: Container[Place]) -> set[Place]:
        """The inputs that a cell reaches by some way that avoids the known cells."""
        return {cell for cell in self.sources(place, known) if not self.direct(cell)}

    def _read(self, place: Place) -> frozenset[Place]:
        return frozenset(
            Place(sheet, row, column)
            for sheet, area in self._areas(self.formula(place), place.sheet, 3)
            for row in range(area.top, min(area.bottom, area.top + _LONGEST_RANGE) + 1)
            for column in range(area.left, min(area.right, area.left + _LONGEST_RANGE) + 1)
        )

    def _areas(self, formula: str, home: str, depth: int) -> Iterator[tuple[str, Area]]:
        for kind, prefix, body in tokenize(formula) if depth else ():
            sheet = self._sheets.get(unquote_sheet(prefix[:-1]).lower(), "") if prefix else home
            if kind == "reference" and (area := parse_area(body)):
                yield sheet, area
            elif kind == "name":
                yield from self._areas(self._definition(body, sheet) or "", sheet, depth - 1)
