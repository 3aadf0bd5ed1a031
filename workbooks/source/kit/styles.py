"""The one look of every workbook."""

from typing import Any

from workbooks.source.kit.grid import TEXT, Format, number_format

FONT = "Arial"
NAVY = "#1F3A5F"
INPUT_COLOUR = "#FFF6CC"

GOOD = {"bg_color": "#D5EED9", "font_color": "#14632B"}
BAD = {"bg_color": "#F9D3D0", "font_color": "#A61C13"}
NOTED = {"bg_color": "#FDE3C4", "font_color": "#8A4500"}

_RULED = {"bottom": 1, "bottom_color": "#E3E6EA"}
_BOXED = {"border": 1, "border_color": "#D9CF9A", "align": "right"}
_GREY = {"font_color": "#5F6B78", "font_size": 9}

STYLES: dict[str, dict[str, Any]] = {
    "plain": {"text_wrap": False},
    "title": {"font_size": 15, "bold": True, "font_color": NAVY},
    "heading": {"font_size": 11, "bold": True, "font_color": "#FFFFFF", "bg_color": NAVY},
    "small": _GREY,
    "aside": _GREY | {"align": "right", "indent": 1},
    "note": {"valign": "top"},
    "warning": NOTED,
    "unsafe": NOTED | {"bold": True},
    "erratum": {"bold": True, "font_color": NAVY, "bg_color": "#DFE7F1"},
    "alarm": {"font_size": 9, "font_color": BAD["font_color"], "valign": "top"},
    "verdict_text": {"bold": True, "font_color": NAVY},
    "header": {
        "font_size": 9,
        "bold": True,
        "font_color": NAVY,
        "bg_color": "#DFE7F1",
        "align": "center",
        "border": 1,
        "border_color": "#FFFFFF",
    },
    "label": _RULED,
    "link": _RULED | {"font_color": "#1155CC", "underline": 1},
    "unit": _RULED | _GREY | {"indent": 1},
    "remark": _RULED | _GREY,
    "centred": _RULED | {"align": "center"},
    "value": _RULED | {"align": "right"},
    "key": _RULED | {"align": "right", "bold": True, "bg_color": "#E8F0FA"},
    "total": {"align": "right", "bold": True, "top": 1, "top_color": "#9AA3AD"},
    "input": _BOXED | {"bg_color": INPUT_COLOUR, "font_color": "#0B3FA8"},
    "external": _BOXED | {"bg_color": "#EADFF5", "font_color": "#0B3FA8", "italic": True},
    "printed": _RULED | {"align": "right", "font_color": "#5F6B78", "bg_color": "#F3F4F6"},
}
_NUMBERS = {"value", "key", "total", "input", "external", "printed"}


def properties(style: str, fmt: Format) -> dict[str, Any]:
    base = {"font_name": FONT, "font_size": 10, "valign": "vcenter", "text_wrap": True}
    if fmt == TEXT:
        return base | STYLES[style] | {"align": "left"}
    # "_)" keeps a number off the cell's edge. Calc draws an indent on the right unevenly.
    code = ";".join(part and f"{part}_)" for part in number_format(fmt).split(";"))
    if fmt == "General":  # padded, it would show ### in Calc instead of dropping digits
        code = fmt
    return base | STYLES[style] | ({"num_format": code} if style in _NUMBERS else {})
