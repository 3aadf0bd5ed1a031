"""Parses a formula into a tree, with Excel's precedence."""

from typing import NamedTuple, TypeAlias

from xlgeo.hosts.xlsx.tokens import Token


class UncomputableError(Exception):
    """The formula cannot be computed here. The message completes "This cell ..."."""


class Call(NamedTuple):
    function: Token
    arguments: tuple["Node", ...]


class Operation(NamedTuple):
    """Also `()` round one operand, `,` for a union, a space for an intersection, and `call` for
    a LAMBDA that is called where it is written.
    """

    operator: str
    operands: tuple["Node", ...]


Node: TypeAlias = Token | Call | Operation

OMITTED = Token("omitted", "", "")
COMPARISONS = ("=", "<>", "<", ">", "<=", ">=")

_BINDING = dict.fromkeys(COMPARISONS, 1) | {"&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_BINDING |= {"%": 6, " ": 8, ":": 9}
_SIGN_BINDING = 7
_END = Token("end", "", "")
_REFERRING = ("reference", "name", "table", "function")


def parse(tokens: list[Token]) -> Node:
    parser = _Parser(tokens)
    tree = parser.union()
    parser.expect("")
    return tree


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.pending = [_END]
        for index in reversed(range(len(tokens))):
            token = tokens[index]
            if token.kind != "space":
                self.pending.append(token)
            elif index and _intersects(tokens[index - 1], self.pending[-1]):
                self.pending.append(Token("operator", "", " "))

    def accept(self, mark: str) -> bool:
        found = self.pending[-1].body == mark
        if found and mark:
            self.pending.pop()
        return found

    def expect(self, mark: str) -> None:
        if not self.accept(mark):
            raise _unreadable(self.pending[-1])

    def union(self) -> Node:
        parts = [self.expression()]
        while self.accept(","):
            parts.append(self.expression())
        return Operation(",", tuple(parts)) if len(parts) > 1 else parts[0]

    def expression(self, weakest: int = 0) -> Node:
        node = self.operand()
        while _BINDING.get(self.pending[-1].body, 0) > weakest:
            operator = self.pending.pop().body
            right = () if operator == "%" else (self.expression(_BINDING[operator]),)
            node = Operation(operator, (node, *right))
        return node

    def operand(self) -> Node:
        token = self.pending.pop()
        node: Node = token
        if token.body in ("+", "-", "@"):
            return Operation(token.body, (self.expression(_SIGN_BINDING),))
        if token.kind == "function":
            self.expect("(")
            node = Call(token, self.arguments())
            while self.accept("("):
                node = Operation("call", (node, *self.arguments()))
        elif token.body == "(":
            node = Operation("()", (self.union(),))
            self.expect(")")
        elif token.body == "{":
            node = self.array()
        elif token.kind in ("mark", "operator", "other", "end"):
            raise _unreadable(token)
        return node

    def arguments(self) -> tuple[Node, ...]:
        if self.accept(")"):
            return ()
        found = []
        while True:
            found.append(OMITTED if self.pending[-1].body in (",", ")") else self.expression())
            if not self.accept(","):
                self.expect(")")
                return tuple(found)

    def array(self) -> Token:
        pieces = []
        while not self.accept("}"):
            token = self.pending.pop()
            if token is _END or token.kind in ("reference", "function", "table"):
                raise _unreadable(token)
            pieces.append(token.body)
        return Token("array", "", "{" + "".join(pieces) + "}")


def _intersects(before: Token, after: Token) -> bool:
    return (before.kind in _REFERRING or before.body == ")") and after.kind in _REFERRING


def _unreadable(token: Token) -> UncomputableError:
    if token.body == ";":
        return UncomputableError("has a formula with ; where a file needs a comma")
    where = "its end" if token is _END else token.text
    return UncomputableError(f"has a formula that cannot be read at {where}")
