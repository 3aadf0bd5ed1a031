"""Cuts a stored formula into tokens, whose texts add up to the formula again."""

import re
from typing import NamedTuple

from xlgeo.hosts.xlsx.references import AREA_PATTERN, CELL_PATTERN, Corner, parse_corners

# Any character beyond ASCII may be in a name. Saying what may not keeps these quick to compile.
_NOT_IN_SHEET = r"\x00-\x2d/:-@\[\]^`{-\xa0"
LETTER = rf"(?:[^{_NOT_IN_SHEET}]|\?)"
_NAME = rf"(?![\d.?]){LETTER}+"
_SHEET = rf"[^{_NOT_IN_SHEET}]+"
_PREFIX = (
    rf"(?:'(?:[^']|'')+'|\[[^\[\]]+\](?:{_SHEET}(?::{_SHEET})?)?"
    rf"|(?!{CELL_PATTERN}:){_SHEET}(?::{_SHEET})?|\#REF)!"
)
BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\]"
_TOKEN = re.compile(
    r"(?P<mark>[(),;{}])|(?P<operator><>|<=|>=|[-+*/^&=<>%:@])|(?P<space>\s+)"
    r'|(?P<text>"(?:[^"]|"")*")'
    rf"|(?P<prefix>{_PREFIX})?(?:"
    rf"(?P<function>{_NAME})(?=\()"
    rf"|(?P<reference>{AREA_PATTERN})(?!{LETTER}|[(\[!])"
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)"
    r"|(?P<error>\#(?:N/A|GETTING_DATA|[A-Z/0]+[!?]))"
    rf"|(?P<table>(?:{_NAME})?{BRACKETS})"
    rf"|(?P<name>{_NAME}))"
    r"|(?P<other>.)",
    re.IGNORECASE | re.DOTALL,
)


class Token(NamedTuple):
    """`kind` is mark, operator, space, text, function, reference, number, error, table, name or
    other. `prefix` is the sheet or file before it, with its `!`. A function's `(` is a mark.
    """

    kind: str
    prefix: str
    body: str

    @property
    def text(self) -> str:
        return self.prefix + self.body


_SIGNS = {
    **{sign: Token("mark", "", sign) for sign in "(),"},
    **{sign: Token("operator", "", sign) for sign in "-+*/^&=<>"},
}


def tokenize(formula: str) -> list[Token]:
    """The tokens of a formula. It never fails: what is not understood is of the kind `other`.

    >>> [token.text for token in tokenize("SUM('a b'!A1:B2)*2")]
    ['SUM', '(', "'a b'!A1:B2", ')', '*', '2']
    """
    return [
        _SIGNS.get(match[0])
        or Token(kind := match.lastgroup or "other", match["prefix"] or "", match[kind])
        for match in _TOKEN.finditer(formula)
    ]


class MovableFormula:
    """A formula that can be copied to another cell, as filling down does.

    >>> MovableFormula('A1*$B$1&"A1"').moved(2, 1)
    'B3*$B$1&"A1"'
    """

    def __init__(self, formula: str) -> None:
        self.tokens = tokenize(formula)
        self._corners: list[Corner] = []
        pieces = []
        for kind, prefix, body in self.tokens:
            if kind == "reference" and body.count("$") < 2 * (1 + body.count(":")):
                corners = parse_corners(body)
                self._corners += corners
                pieces.append(prefix.replace("%", "%%") + ":".join(["%s"] * len(corners)))
            else:
                pieces.append((prefix + body).replace("%", "%%"))
        self._pattern = "".join(pieces)

    def moved(self, down: int, across: int) -> str:
        return self._pattern % tuple([corner.text(down, across) for corner in self._corners])
