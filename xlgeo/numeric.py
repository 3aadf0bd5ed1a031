"""Small numerical pieces that several subjects share."""

import importlib
import math
import os
from typing import TYPE_CHECKING, Any, TypeAlias

__all__ = ["Floats", "np", "row_dots", "use_one_thread", "whole_count"]


class _Numpy:
    """numpy from its first use on, for modules that every call loads and few need it in."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):  # as doctest and inspect ask
            raise AttributeError(name)
        found = self.__dict__[name] = getattr(importlib.import_module("numpy"), name)
        return found


if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Floats: TypeAlias = NDArray[np.float64]
else:
    np, Floats = _Numpy(), Any


def use_one_thread() -> None:
    """For a process of our own, before numpy loads.

    Our matrices are small: more threads gain nothing, keep other cores busy, and crawl beside
    other work.
    """
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def whole_count(needed: float) -> int:
    """The least whole number that covers `needed`, not misled by floating-point noise.

    >>> whole_count(2.1 / 0.3), whole_count(7.001)
    (7, 8)
    """
    return math.ceil(needed - 1e-12 * abs(needed))


def row_dots(first: Floats, second: Floats) -> Floats:
    """The dot product of each pair of rows."""
    return np.asarray(np.einsum("ij,ij->i", first, second))
