"""Timing that every benchmark shares."""

import compileall
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")


def timed(
    work: Callable[[], T], repeats: int, clock: Callable[[], float] = time.process_time
) -> tuple[T, float]:
    """The result, and the shortest of several runs: the one that others disturbed least."""
    times = []
    for _ in range(repeats):
        start = clock()
        result = work()
        times.append(clock() - start)
    return result, min(times)


def best_time(work: Callable[[], object], repeats: int = 5) -> float:
    """The same in seconds on the wall clock, which counts child processes too."""
    return timed(work, repeats, time.perf_counter)[1]


def compile_as_installed() -> None:
    """pip compiles an installed package. A checkout may have to do so at every start."""
    compileall.compile_dir(Path(__file__).parent.parent / "xlgeo", quiet=1)


def print_ratio(task: str, ours: float, peer: str, theirs: float) -> None:
    print(f"{task}: xlgeo {ours:.4g} s, {peer} {theirs:.4g} s, {theirs / ours:.3g} times as fast")
