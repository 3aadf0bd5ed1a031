"""`xlgeo recalc` against headless LibreOffice, and against itself on ten times the cells.

    python -m benchmarks.recalc

Each time is of a whole command, from its start to the written file. LibreOffice computes the same
table in plain formulas, with a used profile and a new one. Needs Linux or macOS, for memory.
"""

import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import xlsxwriter

from benchmarks.timing import best_time, compile_as_installed, print_ratio
from xlgeo.hosts.libreoffice import find_soffice, write_profile
from xlgeo.hosts.xlsx.book import Book
from xlgeo.hosts.xlsx.package import Package

CELLS = 10_000
CALL = '=PVD_U(A{0},B{0},"triangle",$E$1,"equal")'
PLAIN = "=1-EXP(-8*$E$1*A{0}/365/((1.05*B{0})^2*2*(LN(1.05*B{0}/0.052)-0.75)))"


def write_table(path: Path, formula: str, rows: int) -> None:
    """Every row has its own time and spacing, so that no call is answered from the cache."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("U")
        sheet.write("E1", 2.5)
        for row in range(rows):
            sheet.write_row(row, 0, [1 + row // 100 * 0.5, 0.8 + row % 100 / 80])
            sheet.write_formula(row, 2, formula.format(row + 1))


def run(*command: object) -> float:
    """Run a command, and give the most memory that it held, in MB."""
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([*map(str, command)], stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        sys.exit(f"{command} failed")
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def time_libreoffice(soffice: Path, profile: Path, workbook: Path) -> float:
    if not profile.exists():
        write_profile(profile, recalculate=True)
    options = ["--headless", "--convert-to", "xlsx", "--outdir", workbook.parent / "out", workbook]
    return best_time(lambda: run(soffice, f"-env:UserInstallation={profile.as_uri()}", *options), 1)


def degrees(path: Path) -> list[float]:
    values = Book(Package(path)).sheets["U"].values
    return [values[row, 3] for row in range(1, CELLS + 1)]


def main() -> None:
    compile_as_installed()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        small, large, plain = (folder / f"{name}.xlsx" for name in ("small", "large", "plain"))
        write_table(small, CALL, CELLS)
        write_table(plain, PLAIN, CELLS)
        write_table(large, CALL, 10 * CELLS)
        recalc = (sys.executable, "-m", "xlgeo", "recalc")
        soffice = find_soffice()
        times: dict[str, list[float]] = defaultdict(list)
        memory: list[float] = []
        for turn in range(7):  # by turns, so that a busy spell slows all alike
            times["xlgeo"].append(best_time(lambda: run(*recalc, small), 1))
            times["tenfold"].append(best_time(lambda: memory.append(run(*recalc, large)), 1))
            for label, profile in (("a used", "used"), ("a new", f"new{turn}")) if soffice else ():
                times[label].append(time_libreoffice(soffice, folder / profile, plain))
        ours, tenfold = min(times.pop("xlgeo")), min(times.pop("tenfold"))
        for label, theirs in times.items():
            peer = f"LibreOffice with {label} profile"
            print_ratio(f"{CELLS:,} PVD_U cells", ours, peer, min(theirs))
        if soffice:
            results = map(degrees, (folder / "small.recalc.xlsx", folder / "out/plain.xlsx"))
            gap = max(abs(a - b) for a, b in zip(*results, strict=True))
            print(f"The largest difference in U is {gap:.1e}")
        print(
            f"{10 * CELLS:,} cells: {tenfold:.3g} s, {tenfold / ours:.2g} times as long as "
            f"{CELLS:,}, in {max(memory):.0f} MB"
        )


if __name__ == "__main__":
    main()
