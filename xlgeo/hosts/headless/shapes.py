"""Takes the cells, words and lists of numbers out of a formula, which leaves its shape.

Most formulas of a sheet have the shape of another, and a shape is translated once.
"""

import re

from xlgeo.hosts.xlsx.tokens import BRACKETS, LETTER, Token, tokenize

Blanks = tuple[str, ...]
"""What was taken out of a formula. Those that its shape does not name are `None`."""

BLANK = "\ud800"
"""Stands on each side of the number of a blank. No file can hold this character."""
_BLANKS = re.compile(f"{BLANK}(\\d+){BLANK}")

# Other texts may be quoted again, or be read, in translation.
_WORDS = r'(?<=")[^"{}#\x00\x01]+(?="(?!"))'
_NUMBERS = r"(?<=\{)[-\d.E+,;]+(?=\})"
# A range that reaches the foot of the sheet may be a whole column.
_CELL = (
    rf"(?<!{LETTER})(?<!\$)(\$?+[A-W]?[A-Z]{{1,2}}+\$?+[1-9][0-9]{{0,5}}+)"
    rf"(?!{LETTER}|[(\[!]|:\$?[A-Z]+\$?\d{{7}})"
)
_KEPT = rf""""[^"]*"(?:"[^"]*")*|'[^']*'|{BRACKETS}"""
_PIECES = re.compile(
    rf"""(?=["'\[{{$A-Z])(?:(["{{])({_WORDS}|{_NUMBERS})["}}]|{_CELL}|({_KEPT}))""", re.DOTALL
)


def split_shape(formula: str) -> tuple[tuple[str, ...], Blanks]:
    """The shape, which is only for comparing, and what fills its blanks."""
    parts = _PIECES.split(formula)
    return (*parts[::5], *parts[1::5], *parts[4::5]), (*parts[2::5], *parts[3::5])


def shape_tokens(formula: str) -> list[Token] | None:
    """The tokens, with blanks in them; `None` if what looks like a cell turns out to be none."""
    parts = _PIECES.split(formula)
    count, text = len(parts) // 5, parts[0]
    cell_at: dict[int, str] = {}
    for index in range(count):
        opener, _, cell, kept, after = parts[5 * index + 1 : 5 * index + 6]
        if cell:
            cell_at[len(text)] = blank(count + index)
        text += (cell or kept or opener + blank(index) + opener.replace("{", "}")) + after
    tokens, offset = tokenize(text), 0
    for index, (kind, prefix, body) in enumerate(tokens):
        if kind == "reference":
            start = offset + len(prefix)
            starts = start, start + body.find(":") + 1
            ends = map(cell_at.pop, starts, body.split(":"))
            tokens[index] = Token(kind, prefix, ":".join(ends))
        offset += len(prefix) + len(body)
    return None if cell_at else tokens


def blank(number: int) -> str:
    return f"{BLANK}{number}{BLANK}"


def with_fields(text: str) -> str:
    """Each blank as a field for `str.format`."""
    return _BLANKS.sub(lambda match: f"{{{match[1]}}}", text)
