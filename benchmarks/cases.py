"""Each case workbook beside one search by pyslope: `python -m benchmarks.cases`.

Times are processor time, each in a new process, from opening the file to writing it. Start-up,
which is the loading of Python, xlgeo and scipy, is timed apart. pyslope is optional.
"""

import importlib.util
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from benchmarks.slope import with_pyslope
from benchmarks.timing import compile_as_installed, print_ratio, timed
from workbooks.source.kit.reading import tally

CASES = Path(__file__).parent.parent / "workbooks" / "cases"
RECALC = """
import atexit, time
import scipy.interpolate, scipy.optimize
import xlgeo.cli.main, xlgeo.functions, xlgeo.hosts.headless.batch
dir(xlgeo.functions)
start_up = time.process_time()
atexit.register(lambda: print(start_up, time.process_time() - start_up))
xlgeo.cli.main.main()
"""


def recalc_seconds(path, target, *options):
    """Of start-up, and of the rest."""
    command = [sys.executable, "-c", RECALC, "recalc", path, "-o", target, *options]
    printed = subprocess.run(command, check=True, capture_output=True).stdout
    return [float(word) for word in printed.split()[-2:]]


def main():
    compile_as_installed()
    cases, times = sorted(CASES.glob("*.xlsx")), defaultdict(list)
    runs = [(path,) for path in cases] + [(CASES / "kulon-progo.xlsx", "--set", "fem=none")]
    with tempfile.TemporaryDirectory() as folder:
        for _ in range(5):  # by turns, so that a busy spell slows all alike
            for path, *options in runs:
                start_up, rest = recalc_seconds(path, Path(folder) / "out.xlsx", *options)
                times["start-up"].append(start_up)
                times[" ".join([path.stem, *options])].append(rest)
            if importlib.util.find_spec("pyslope"):
                times["pyslope"].append(timed(with_pyslope, 1)[1])
    for path in cases:
        print(f"{path.stem}: {tally(path)}")
    print(f"Start-up: {min(times.pop('start-up')):.2f} s; beyond it:")
    peer = times.pop("pyslope", None)
    for name, seconds in times.items():
        if peer:
            print_ratio(name, min(seconds), "pyslope", min(peer))
        else:
            print(f"{name}: {min(seconds):.2f} s")


if __name__ == "__main__":
    main()
