"""Rewrites LET, LAMBDA and its helpers, and functions that are spread over arrays."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

from xlgeo.hosts.headless.exchange import site_number
from xlgeo.hosts.headless.syntax import OMITTED, Call, Node, UncomputableError
from xlgeo.hosts.headless.targets import Site, Target
from xlgeo.hosts.headless.template import MARKER, SLOT, as_pattern
from xlgeo.hosts.headless.translate import Code, Mode, Scope, Translator
from xlgeo.hosts.xlsx.references import Area
from xlgeo.hosts.xlsx.tokens import Token

_PREFIXES = re.compile(r"^(?:_XLFN\.|_XLWS\.|_XLUDF\.|_XLL\.)+")
_MAX_LAMBDA_CALLS = 500
_MANY_PARAMETERS: dict[str, tuple[bool, ...]] = {
    "REDUCE": (True, False),
    "SCAN": (False, False),
    "MAKEARRAY": (False, False),
    "BYROW": (True,),
    "BYCOL": (True,),
}
"""For each helper, which parameters of its LAMBDA may be arrays."""


@lru_cache(maxsize=1024)
def function_name(token: Token) -> str:
    return _PREFIXES.sub("", token.body.upper())


@cache
def _numbering(sheet: int) -> Callable[[Site], str]:
    """With ROW() the cells of a column share one text, which the engine parses only once."""
    step, first = site_number(0, 1, 0), site_number(sheet, 0, 0)
    of_column = cache(lambda column: f"ROW()*{step}+{first + column}")
    return lambda site: of_column(site.column)


class LambdaTranslator(Translator):
    lambda_calls = 0

    def site(self) -> str:
        """The formula's cell, as one number for a callback."""
        return self.template.slot(_numbering(list(self.book.sheets).index(self.sheet)))

    def own_cells(self) -> Target:
        formulas = self.book.sheets[self.sheet].formulas

        def area(site: Site) -> Area:
            row, column, _ = site
            formula = formulas.get((row, column))
            return (formula and formula.area) or Area(row, column, row, column)

        return Target(self.sheet, area, True)

    def is_lambda(self, node: Node, scope: Scope) -> bool:
        meaning, _ = self.meaning(node, scope)
        return isinstance(meaning, Call) and function_name(meaning.function) == "LAMBDA"

    def with_lambdas(
        self, name: str, nodes: tuple[Node, ...], mode: Mode, scope: Scope
    ) -> Code | None:
        if name == "LET" and len(nodes) % 2 and len(nodes) > 1:
            pairs = list(zip(nodes[:-1:2], nodes[1::2], strict=True))
            return self._bind(pairs, nodes[-1], mode, scope, None)
        if name == "LAMBDA":
            raise UncomputableError("has a LAMBDA in a place that is not supported")
        if (name == "MAP" or name in _MANY_PARAMETERS) and len(nodes) > 1:
            return self._repeat(name, nodes, scope)
        return None

    def apply(self, function: Node, arguments: tuple[Node, ...], mode: Mode, scope: Scope) -> Code:
        parameters, body, inner = self._lambda(function, len(arguments), scope)
        return self._bind(list(zip(parameters, arguments, strict=True)), body, mode, inner, scope)

    def for_each(
        self, codes: Sequence[Code], spread: Sequence[bool], write: Callable[[list[str]], str]
    ) -> Code:
        """One call for each element: left to itself, the engine often takes only the first."""
        markers = [code.text and self.new_variable() for code in codes]
        order = sorted((i for i in range(len(codes)) if markers[i]), key=lambda i: not spread[i])
        fields = {markers[index]: f"{{{field}}}" for field, index in enumerate(order)}
        program = as_pattern(write(markers), fields.get).replace('"', '""')
        texts = ",".join(codes[index].text for index in order)
        return Code(f'XG.MAP("{program}",{sum(spread)},{texts})', True)

    def _lambda(self, node: Node, count: int, scope: Scope) -> tuple[Sequence[Node], Node, Scope]:
        self.lambda_calls += 1
        meaning, inner = self.meaning(node, scope)
        if self.lambda_calls > _MAX_LAMBDA_CALLS:
            raise UncomputableError("calls a LAMBDA too many times")
        if not (isinstance(meaning, Call) and self.is_lambda(meaning, inner)):
            raise UncomputableError("calls something that is not a LAMBDA")
        if len(meaning.arguments) != count + 1:
            raise UncomputableError("calls a LAMBDA with another number of arguments than it has")
        return meaning.arguments[:-1], meaning.arguments[-1], inner

    def _bind(
        self,
        pairs: Sequence[tuple[Node, Node]],
        body: Node,
        mode: Mode,
        scope: Scope,
        caller: Scope | None,
    ) -> Code:
        """A LET, whose values see the names before them, or a call from the scope `caller`."""
        texts = []
        for name, node in pairs:
            outer = caller or scope
            if self.is_lambda(node, outer) or self.target(node, outer):
                scope = scope.with_variable(name, (node, outer))
                continue
            inner = Mode.ARRAY if mode is Mode.ARRAY else Mode.PLAIN
            value = Code("XG.BLANK()") if node is OMITTED else self.code(node, inner, outer)
            variable = self.new_variable()
            texts += [variable, value.text]
            scope = scope.with_variable(name, Code(variable, value.many))
        result = self.code(body, mode, scope)
        return Code(f"LET({','.join(texts)},{result.text})", result.many) if texts else result

    def _repeat(self, name: str, nodes: tuple[Node, ...], scope: Scope) -> Code:
        """MAP, REDUCE and their kin. The body goes to a callback as text, with what it reads."""
        shapes = _MANY_PARAMETERS.get(name, (False,) * (len(nodes) - 1))
        parameters, body, inner = self._lambda(nodes[-1], len(shapes), scope)
        given = [self.operand(node, Mode.ARRAY, scope).text or "XG.BLANK()" for node in nodes[:-1]]
        outer_variables = self.variables
        markers = [self.new_variable() for _ in shapes]
        for parameter, marker, many in zip(parameters, markers, shapes, strict=True):
            inner = inner.with_variable(parameter, Code(marker, many))
        text = self.code(body, Mode.ARRAY, inner._replace(is_array=True)).text
        if re.search(r"\b(OFFSET|INDIRECT|SUBTOTAL|AGGREGATE)\(", text):
            raise UncomputableError(f"needs the position of a range inside {name}")
        read = [
            marker
            for marker in dict.fromkeys(MARKER.findall(text))
            if marker[0] == SLOT or int(marker[1:-1]) <= outer_variables
        ]
        fields = {marker: f"{{{index}}}" for index, marker in enumerate(markers + read)}
        program = as_pattern(text, fields.get).replace('"', '""')
        return Code(f'XG.{name}("{program}",{len(given)},{",".join(given + read)})', True)
