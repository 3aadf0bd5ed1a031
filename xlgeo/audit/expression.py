"""A sheet formula over named terms, which can be both computed and written out with references.

One text serves for the check and for the formula that is offered in place of a wrong cell, so the
two cannot drift apart. Only the project's own declarations are compiled, never a file's text.
"""

import ast
import math
import re
from collections.abc import Callable, Hashable
from functools import cache, cached_property, lru_cache
from typing import Any

from xlgeo.functions.frame import registry

_NAME = re.compile(r'"[^"]*"|(?<![\w.])([a-z]\w*)')
_PLAIN: dict[str, Callable[..., Any]] = {
    "ABS": abs, "MIN": min, "MAX": max, "SQRT": math.sqrt, "EXP": math.exp, "LN": math.log,
    "LOG10": math.log10, "SIN": math.sin, "COS": math.cos, "TAN": math.tan, "ATAN": math.atan,
    "ASIN": math.asin,
    "RADIANS": math.radians, "DEGREES": math.degrees, "PI": lambda: math.pi,
    "AND": lambda *tests: all(tests), "AVERAGE": lambda values: sum(values) / len(values),
    "XLGEO_GET": getattr,
}  # fmt: skip


class Expression:
    """Names in lower case are terms; those in capitals are the sheet's functions or xlgeo's.

    >>> expression = Expression("IF(a>0,a^2,b)")
    >>> expression.compute({"a": 3.0}.__getitem__), expression.written(str.upper)
    (9.0, 'IF(A>0,A^2,B)')
    """

    def __init__(self, text: str) -> None:
        self.text = text
        self.names = tuple(dict.fromkeys(name for name in _NAME.findall(text) if name))

    def written(self, reference: Callable[[str], str]) -> str:
        return _NAME.sub(lambda match: reference(match[1]) if match[1] else match[0], self.text)

    @cached_property
    def compute(self) -> Callable[[Callable[[str], Any]], float]:
        """Takes the function that gives each term's value."""
        source = self.written(lambda name: f"term({name!r})").replace("^", "**")
        tree = _LazyIf().visit(ast.parse(f"lambda term: {source}", mode="eval"))
        code = compile(ast.fix_missing_locations(tree), self.text, "eval")
        function: Callable[[Callable[[str], Any]], float] = eval(code, _functions())
        return function


class _LazyIf(ast.NodeTransformer):
    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        is_if = isinstance(node.func, ast.Name) and node.func.id == "IF"
        return ast.IfExp(node.args[0], node.args[1], node.args[2]) if is_if else node


def _remembering(function: Callable[..., Any]) -> Callable[..., Any]:
    """Rival plans make many of the same calls. A whole column cannot be a key."""
    cached = lru_cache(maxsize=4096)(function)
    return lambda *given: (cached if isinstance(given[0], Hashable) else function)(*given)


@cache
def _functions() -> dict[str, Any]:
    library = {name: _remembering(f.body) for name, f in registry.all_functions().items()}
    return {"__builtins__": {}, **library, **_PLAIN}
