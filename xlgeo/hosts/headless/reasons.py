"""Says why each cell in error is so, following an error back to the cell where it arose."""

from xlgeo.cells.values import CellError
from xlgeo.hosts.headless.calculation import Calculation
from xlgeo.hosts.headless.exchange import element, to_cell
from xlgeo.hosts.headless.indexes import PlaceIndex
from xlgeo.hosts.xlsx.references import Place

_USUAL = {
    "#DIV/0!": "it divides by zero or by a blank cell.",
    "#VALUE!": "it has text where a number is needed, or a range where one value is.",
    "#REF!": "it refers to a cell or a sheet that does not exist.",
    "#NAME?": "it uses a name that is not defined.",
    "#NUM!": "a number is outside what a function accepts, or the result is too large.",
    "#N/A": "a lookup found nothing.",
    "#NULL!": "its ranges have no cell in common.",
    "#CALC!": "its result is an empty array.",
}
_PASSED_ON = "mend the cell that it comes from"


class Reasons:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.program = calculation, calculation.program
        self.codes = {
            Place(name, *position): value.code
            for name, sheet in self.program.book.sheets.items()
            for position, value in sheet.values.items()
            if type(value) is CellError and Place(name, *position) not in calculation.values
        }
        self.codes |= {p: v.code for p, v in calculation.values.items() if type(v) is CellError}
        self.index = PlaceIndex(self.codes)
        self.anchors = {
            cell: anchor
            for anchor in calculation.record.arrays
            for cell in self.index.within(anchor.sheet, self.program.area_of(anchor))
        }
        self.origins: dict[Place, tuple[Place, str]] = {}

    def of(self, place: Place) -> str:
        chain: dict[Place, None] = {}
        step = place
        while step not in self.origins:
            chain[step] = None
            cause = self._cause(step)
            if isinstance(cause, str) or cause in chain:
                self.origins[step] = step, cause if isinstance(cause, str) else "it is circular."
            else:
                step = cause
        origin, reason = self.origins[step]
        self.origins |= dict.fromkeys(chain, (origin, reason))
        return reason if origin == place else f"from {origin}: {reason}"

    def _cause(self, place: Place) -> Place | str:
        """The cell that the error comes from, or else its reason."""
        code, anchor = self.codes[place], self.anchors.get(place, place)
        template = self.program.templates.get(anchor)
        if template is None:
            return f"{code} is typed in the cell."
        if obstacle := self.calculation.kept.get(anchor):
            return f"it {obstacle}."
        reason = self._in_array(place, anchor) or self.calculation.record.refusals.get(
            anchor, {}
        ).get(code)
        if reason and _PASSED_ON not in reason:
            return reason
        if code == "#NAME?" and template.unknown_names:
            return f"it uses the name {template.unknown_names[0]}, which is not defined."
        for sheet, area in self.program.precedents(anchor):
            for cell in self.index.within(sheet, area):
                if self.codes[cell] == code and cell != place:
                    return cell
        return self._text_operand(anchor, code) or reason or _USUAL.get(code, "it has no value.")

    def _in_array(self, place: Place, anchor: Place) -> str:
        rows = self.calculation.record.arrays.get(anchor)
        cell = rows and to_cell(element(rows, place.row - anchor.row, place.column - anchor.column))
        return cell.reason if isinstance(cell, CellError) else ""

    def _text_operand(self, place: Place, code: str) -> str:
        """The usual cause of #VALUE! after a change: a unit typed where plain arithmetic reads."""
        for sheet, area in self.program.precedents(place):
            cell = Place(sheet, area.top, area.left)
            text = self.calculation.inputs.get(cell)
            if code == "#VALUE!" and area.size == 1 and isinstance(text, str):
                return f"{cell} was set to text, which only xlgeo's functions read as a quantity."
        return ""
