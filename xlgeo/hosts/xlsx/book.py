"""A workbook's sheets, defined names, tables and settings of calculation."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from xml.etree.ElementTree import Element

from xlgeo.errors import CommandError
from xlgeo.hosts.xlsx.package import Package
from xlgeo.hosts.xlsx.references import Area, Place, parse_area, unquote_sheet
from xlgeo.hosts.xlsx.sheet import Sheet, read_cells, unescape

MAX_CELLS = 3_000_000


@dataclass(frozen=True)
class Table:
    """`area` holds the header and the totals too."""

    name: str
    sheet: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    total_rows: int


@dataclass(frozen=True)
class Iteration:
    """Excel's setting for circular references."""

    passes: int
    tolerance: float


class Book:
    """What a package holds, read once."""

    def __init__(self, package: Package) -> None:
        self.package = package
        main = (r.target for r in package.relationships() if r.kind == "officeDocument")
        self.part = next(main, "")
        root = package.xml(self.part) if self.part else Element("none")
        if root.tag.rpartition("}")[2] != "workbook":
            raise CommandError(f"{package.path} is not a workbook; give an .xlsx or .xlsm file.")
        self.sheets: dict[str, Sheet] = {}
        self.names: dict[tuple[str | None, str], str] = {}
        """What each name stands for, by its sheet (`None` for all) and its name in lower case."""
        self._spellings: dict[str, str] = {}
        self.tables: dict[str, Table] = {}
        self._related = {r.id: r for r in package.relationships(self.part)}
        self.macros = next((r.target for r in self._related.values() if r.kind == "vbaProject"), "")
        try:
            self._read_settings(root)
            self._read_sheets(root)
            self._read_names(root)
            self.links = list(self._links(root))
            """The file behind `[1]`, `[2]` and so on."""
        except CommandError:
            raise
        except (ValueError, LookupError) as error:
            raise package.damaged(f"its list of sheets, names and tables ({error})") from error
        self._by_folded_name = {name.lower(): sheet for name, sheet in self.sheets.items()}

    def sheet(self, name: str) -> Sheet | None:
        return self._by_folded_name.get(name.lower())

    def add_sheet(self, sheet: Sheet) -> None:
        """For calculation only: the package does not get it."""
        self.sheets[sheet.name] = self._by_folded_name[sheet.name.lower()] = sheet

    def cell_names(self) -> dict[Place, str]:
        """The defined name of each single cell that has one."""
        found: dict[Place, str] = {}
        for key, definition in self.names.items():
            sheet_name, _, body = definition.rpartition("!")
            sheet, area = self.sheet(unquote_sheet(sheet_name)), parse_area(body)
            if sheet and area and area.size == 1 and not key[1].startswith("_"):
                found.setdefault(Place(sheet.name, area.top, area.left), self._spellings[key[1]])
        return found

    def definition(self, name: str, sheet: str | None) -> str | None:
        """What a defined name stands for on a sheet, whose own names come first."""
        return self.names.get((sheet, name.lower()), self.names.get((None, name.lower())))

    def locate(self, reference: str) -> tuple[Sheet, Area]:
        """Where `Sheet!B4`, `Sheet!B4:C9` or a defined name is. Quotes round a sheet are optional,
        and so is the sheet where there is only one.
        """
        seen: list[str] = []
        while reference not in seen:
            seen.append(reference)
            sheet_name, mark, body = reference.strip().rpartition("!")
            sheet = self.sheet(unquote_sheet(sheet_name)) if mark else None
            if len(seen) > 1 and ((mark and sheet is None) or re.search(r"[-+*/(,\"#]", body)):
                break
            if mark and sheet is None:
                raise CommandError(
                    f"{self.package.path} has no sheet {sheet_name}; "
                    f"its sheets are {', '.join(self.sheets)}."
                )
            if area := parse_area(body):
                if sheet is None and len(self.sheets) > 1:
                    raise CommandError(f"{body} names no sheet; write it as Sheet!{body}.")
                return sheet or next(iter(self.sheets.values())), area
            if len(seen) > 1 and not any(name == body.lower() for _, name in self.names):
                break
            reference = self._named(body, sheet)
        raise CommandError(f"{seen[0]} stands for ={reference}, which is not a cell or a range.")

    def _named(self, name: str, sheet: Sheet | None) -> str:
        if found := self.definition(name, sheet.name if sheet else None):
            return found
        scopes = [scope for scope, known in self.names if known == name.lower()]
        if len(scopes) == 1 and sheet is None:
            return self.names[scopes[0], name.lower()]
        if scopes:
            raise CommandError(f"{name} is local to a sheet; write it as {scopes[0]}!{name}.")
        close = get_close_matches(name.lower(), sorted({known for _, known in self.names}))
        advice = f"did you mean {' or '.join(close)}?" if close else "give Sheet!B4 or a name."
        raise CommandError(f"{self.package.path} has no cell or defined name {name}; {advice}")

    def _read_settings(self, root: Element) -> None:
        settings = {
            name: value
            for tag in ("workbookPr", "calcPr")
            for element in root.iterfind(f"{{*}}{tag}")
            for name, value in element.items()
        }
        self.from_1904 = settings.get("date1904") in ("1", "true")
        self.rounds_as_shown = settings.get("fullPrecision") in ("0", "false")
        self.iteration: Iteration | None = None
        if settings.get("iterate") in ("1", "true"):
            passes, tolerance = settings.get("iterateCount", 100), settings.get("iterateDelta")
            self.iteration = Iteration(int(passes), float(tolerance or 0.001))

    def _read_sheets(self, root: Element) -> None:
        for entry in root.iterfind("{*}sheets/{*}sheet"):
            related = self._related.get(_relationship_id(entry))
            if related and related.kind == "worksheet":
                name = unescape(entry.attrib["name"])
                xml = self.package.xml_bytes(related.target)
                self.sheets[name] = Sheet(name, related.target, xml)
                self.sheets[name].is_hidden = entry.get("state", "visible") != "visible"
        if not self.sheets:
            raise CommandError(f"{self.package.path} has no worksheet.")
        if sum(sheet.xml.count(b"<") for sheet in self.sheets.values()) > MAX_CELLS:
            self._require_few(sum(_count_cells(sheet.xml) for sheet in self.sheets.values()))
        strings = self._shared_strings()
        for sheet in self.sheets.values():
            try:
                read_cells(sheet, strings, self.from_1904)
            except ValueError as error:
                raise self.package.damaged(f"sheet {sheet.name} is unreadable ({error})") from error
            for related in self.package.relationships(sheet.part):
                if related.kind == "table":
                    self._read_table(sheet, self.package.xml(related.target))
        formulas = (f for sheet in self.sheets.values() for f in sheet.formulas.values())
        self._require_few(sum(formula.area.size for formula in formulas if formula.area))

    def _require_few(self, cells: int) -> None:
        if cells > MAX_CELLS:
            raise CommandError(
                f"{self.package.path} has {cells:,} cells, over the limit of {MAX_CELLS:,}."
            )

    def _shared_strings(self) -> list[str]:
        parts = (r.target for r in self._related.values() if r.kind == "sharedStrings")
        return [
            unescape("".join(t.text or "" for p in ("{*}t", "{*}r/{*}t") for t in item.iterfind(p)))
            for part in parts
            if part in self.package.parts
            for item in self.package.xml(part).iterfind("{*}si")
        ]

    def _read_table(self, sheet: Sheet, root: Element) -> None:
        name, area = root.get("displayName") or root.attrib["name"], parse_area(root.attrib["ref"])
        if area is None:
            raise ValueError(f"the table {name} has no range")
        columns = (unescape(c.attrib["name"]) for c in root.iterfind("{*}tableColumns/*"))
        header, totals = int(root.get("headerRowCount", 1)), int(root.get("totalsRowCount", 0))
        self.tables[name.lower()] = Table(name, sheet.name, area, tuple(columns), header, totals)
        sheet.is_filtered |= root.find("{*}autoFilter/{*}filterColumn/*") is not None

    def _read_names(self, root: Element) -> None:
        order = [unescape(entry.attrib["name"]) for entry in root.iterfind("{*}sheets/{*}sheet")]
        for entry in root.iterfind("{*}definedNames/{*}definedName"):
            index = entry.get("localSheetId")
            scope = None if index is None else order[int(index)]
            if entry.text:
                name = entry.attrib["name"]
                self.names[scope, name.lower()] = entry.text.removeprefix("=")
                self._spellings[name.lower()] = name

    def _links(self, root: Element) -> Iterator[str]:
        for entry in root.iterfind("{*}externalReferences/*"):
            related = self._related.get(_relationship_id(entry))
            files = self.package.relationships(related.target) if related else []
            yield files[0].target if files else "another file"


def _relationship_id(element: Element) -> str:
    return next((value for name, value in element.items() if name.endswith("}id")), "")


def _count_cells(xml: bytes) -> int:
    """From the bytes alone, so that a file over the limit is refused before it is parsed."""
    data = re.search(rb"<([\w.-]+:)?sheetData", xml)
    tag = b"<" + ((data[1] or b"") if data else b"") + b"c"
    return sum(xml.count(tag + after) for after in (b" ", b">", b"/", b"\n", b"\r", b"\t"))
