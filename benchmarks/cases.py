"""Each case workbook beside one search by pyslope: `python -m benchmarks.cases`.

Times are the processor time of the whole command, less that of the same command on a workbook
of one cell, which is start-up. pyslope is optional. Needs Linux or macOS.
"""

import importlib.util
import resource
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import xlsxwriter

from benchmarks.slope import with_pyslope
from benchmarks.timing import compile_as_installed, print_ratio, timed
from workbooks.source.kit.reading import tally

CASES = Path(__file__).parent.parent / "workbooks" / "cases"
# Solving for a root loads scipy, as every case does.
ONE_CELL = "=CONSOL_TIME(0.9,2,5)"


def recalc_seconds(path, target):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "xlgeo", "recalc", path, "-o", target]
    subprocess.run(command, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main():
    compile_as_installed()
    cases, times = sorted(CASES.glob("*.xlsx")), defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        smallest, target = Path(folder) / "one.xlsx", Path(folder) / "out.xlsx"
        with xlsxwriter.Workbook(smallest) as book:
            book.add_worksheet().write_formula("A1", ONE_CELL)
        for _ in range(5):  # by turns, so that a busy spell slows all alike
            for path in (smallest, *cases):
                times[path].append(recalc_seconds(path, target))
            if importlib.util.find_spec("pyslope"):
                times["pyslope"].append(timed(with_pyslope, 1)[1])
    start_up = min(times[smallest])
    print(f"Start-up: {start_up:.2f} s")
    for path in cases:
        print(f"{path.stem}: {tally(path)}")
        seconds = min(times[path]) - start_up
        if times["pyslope"]:
            print_ratio("  beyond start-up", seconds, "pyslope", min(times["pyslope"]))
        else:
            print(f"  beyond start-up: {seconds:.2f} s")


if __name__ == "__main__":
    main()
