"""The slips of the pen that a rule's own text allows: each changes one thing in it."""

import re
from collections.abc import Iterator
from functools import cache

from xlgeo.audit.catalogue import catalogue
from xlgeo.audit.declaration import Rule, Slip

_SWAPS = (
    (r"(?<=[\w)])(?<!\de)\+", "-", "a term is subtracted, not added"),
    (r"(?<=[\w)])(?<!\de)-", "+", "a term is added, not subtracted"),
    (r"/", "*", "a product in place of a quotient"),
    (r"\*", "/", "a quotient in place of a product"),
    (r"\bSIN\(", "COS(", "cos in place of sin"),
    (r"\bCOS\(", "SIN(", "sin in place of cos"),
    (r"\bTAN\(", "SIN(", "sin in place of tan"),
    (r"\bLOG10\(", "LN(", "ln in place of log10"),
    (r"\bLN\(", "LOG10(", "log10 in place of ln"),
    (r"\bSQRT\(", "(", "a root is left out"),
    (r"\bRADIANS\(", "(", "degrees are taken as radians"),
    (r"\^2\b(?!\.)", "", "a square is left out"),
    (r"\bPI\(\)\*|[*/]PI\(\)", "", "π is left out"),
)


@cache
def rewritten(rule: Rule) -> list[Slip]:
    return [Slip(rule.term, text, cause) for text, cause in _changes(rule) if text != rule.text]


def _changes(rule: Rule) -> Iterator[tuple[str, str]]:
    text, terms = rule.text, catalogue().terms
    if '"' in text or f"{rule.term}_" in text or "k" in rule.expression.names:
        return
    for pattern, other, cause in _SWAPS:
        for match in re.finditer(pattern, text):
            yield text[: match.start()] + other + text[match.end() :], cause
    for match in re.finditer(r"(?<![\w.^/])\d+(?:\.\d+)?\*", text):
        yield text[: match.start()] + text[match.end() :], f"the factor {match[0][:-1]} is left out"
    yield from _mistaken_names(rule)
    # The whole of a product is not left out: that may be meant as one part of the result.
    for match in re.finditer(r"(?<=\*)[a-z]\w*(?=\*)", text):
        if match[0] in terms and re.search("[-+]", text):
            cause = f"{terms[match[0]].label} is left out of one term"
            yield f"{text[: match.start()]}1{text[match.end() :]}", cause


def _mistaken_names(rule: Rule) -> Iterator[tuple[str, str]]:
    """One name for another of its kind, in just one of the places where it stands."""
    text, terms = rule.text, catalogue().terms
    names = [name for name in rule.expression.names if name in terms and terms[name].aliases]
    for match in re.finditer(r"(?<![\w.])[a-z]\w*", text):
        name = match[0]
        if name in names and len(re.findall(rf"\b{name}\b", text)) > 1:
            for other in names:
                if other != name and terms[other].quantity is terms[name].quantity:
                    cause = f"{terms[other].label} in place of {terms[name].label} in one term"
                    yield text[: match.start()] + other + text[match.end() :], cause
