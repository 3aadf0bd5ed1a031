"""A formula in the engine's language, with blanks, so that all of one shape can share it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from xlgeo.hosts.headless.shapes import with_fields
from xlgeo.hosts.headless.targets import Site, Target
from xlgeo.hosts.xlsx.references import Area, quote_sheet

SLOT, VARIABLE = "\x00", "\x01"
"""In translated text, one of these stands on each side of the number of a slot or a variable."""
MARKER = re.compile(f"[{SLOT}{VARIABLE}]\\d+[{SLOT}{VARIABLE}]")


@dataclass
class Template:
    pattern: str = ""
    slots: list[Callable[[Site], str] | str] = field(default_factory=list)
    """Each gives a piece of one cell's formula, or is one, with blanks in it."""
    reads: list[Target] = field(default_factory=list)
    is_volatile: bool = False
    finds_its_cells: bool = False
    """Through INDIRECT or OFFSET it may read cells that are not in `reads`."""
    calls_xlgeo: bool = False
    unknown_names: list[str] = field(default_factory=list)
    obstacle: str = ""
    """Why the formula cannot be computed, if it cannot."""
    _fills: list[Callable[[Site], str]] = field(default_factory=list)

    def slot(self, fill: Callable[[Site], str] | str) -> str:
        self.slots.append(fill)
        return f"{SLOT}{len(self.slots) - 1}{SLOT}"

    def reference(self, target: Target, otherwise: str = "#REF!") -> str:
        self.reads.append(target)
        prefix, locate, written = quote_sheet(target.sheet) + "!", target.area, target.written
        if isinstance(written, str):
            return self.slot(prefix + written)
        if written:
            return self.slot(lambda site: prefix + written(site))
        return self.slot(lambda site: f"{prefix}{area}" if (area := locate(site)) else otherwise)

    def finish(self, text: str, blanks: int) -> None:
        """The pattern's fields are the formula's blanks, and then what the slots give."""
        fields: dict[Callable[[Site], str], str] = {}

        def field_for(marker: str) -> str | None:
            if marker[0] != SLOT:
                return None
            fill = self.slots[int(marker[1:-1])]
            if isinstance(fill, str):
                return _escaped(fill)
            return fields.setdefault(fill, f"{{{blanks + len(fields)}}}")

        self.pattern = with_fields(as_pattern(text, field_for))
        self._fills = list(fields)

    def formula(self, site: Site) -> str:
        fields = site.blanks
        for fill in self._fills:
            fields += (fill(site),)
        return self.pattern.format(*fields)

    def precedents(self, site: Site) -> Iterator[tuple[str, Area]]:
        for target in self.reads:
            if area := target.area(site):
                yield target.sheet, area


def as_pattern(text: str, field_for: Callable[[str], str | None]) -> str:
    """Translated text for `str.format`. A marker without a field is a variable of a LET."""
    return MARKER.sub(lambda match: field_for(match[0]) or f"var_{match[0][1:-1]}", _escaped(text))


def _escaped(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")
