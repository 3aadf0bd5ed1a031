"""Tells the formulas that pass on what a function of the library gives."""

import re
from functools import lru_cache

from xlgeo.functions.frame.registry import all_functions
from xlgeo.hosts.xlsx.tokens import tokenize

_PASSING = frozenset({"", "IF", "IFS", "IFERROR", "IFNA", "CHOOSE", "INDEX", "ROUND"})
_LOOKING = re.compile(r"MATCH|[VHX]?LOOKUP|COUNT[A-Z]*|IS[A-Z]+|AND|OR|NOT|N|NA|ROWS|MAX|MIN")
_CONVERSION = re.compile(
    r"(?<![\w.])10+\*|\*10+(?![\w.])|(?<=\))/(?:10+|9\.8\d*|[a-z_]+)\b(?![.(])"
)


@lru_cache(maxsize=256)
def only_repeats(formula: str) -> bool:
    """Whether it picks one of the values that it reads, and computes nothing.

    >>> only_repeats('IF(COUNT(A1)<1,"n/a",INDEX(B1:B9,A1))'), only_repeats("IF(A1>0,2*B1)")
    (True, False)
    """
    for kind, _, body in tokenize(formula.lstrip("+")):
        name = body.upper().rpartition(".")[2]
        if kind == "function" and name not in _PASSING and not _LOOKING.fullmatch(name):
            return False
        if kind == "operator" and body in "+-*/^":
            return False
    return True


@lru_cache(maxsize=256)
def is_library_call(formula: str) -> bool:
    """Whether its value may be an xlgeo function's, changed in nothing but its unit.

    >>> is_library_call('IF(A1="","",PVD_SMEAR(A1,2*B1))'), is_library_call("2*PVD_SMEAR(A1,B1)")
    (True, False)
    """
    if "(" not in formula:
        return False
    tokens = [token for token in tokenize(_CONVERSION.sub("", formula)) if token.kind != "space"]
    # For each open bracket: its function, whether an operator precedes, whether it holds a call.
    names, operated, holds = [""], [False], [False]
    for index, token in enumerate(tokens):
        if token.kind == "mark" and token.body == "(":
            is_call = index > 0 and tokens[index - 1].kind == "function"
            before = index - 1 - is_call
            names.append(tokens[index - 1].body.upper().rpartition(".")[2] if is_call else "")
            operated.append(before >= 0 and tokens[before].kind == "operator")
            holds.append(False)
        elif token.kind == "mark" and token.body == ")" and len(names) > 1:
            name, is_operand, inner = names.pop(), operated.pop(), holds.pop()
            is_operand |= any(after.kind == "operator" for after in tokens[index + 1 : index + 2])
            passes = name in _PASSING or name.startswith("XLGEO_")
            holds[-1] |= (inner if passes else name in all_functions()) and not is_operand
    return holds[0]
