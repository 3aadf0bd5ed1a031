"""Grids with numbers for headers. The degrees are Barron's and Terzaghi's, worked here."""

import math

import pytest

from tests.audit.sheets import audited, cells

CONSTANTS = [["cv", 2, "m2/tahun"], ["ch", 4, "m2/tahun"], ["Hdr", 8, "m"], ["dw", 0.05, "m"]]
CONSTANTS += [["Pola segitiga, Fs = F(n)"], []]
SPACINGS, WEEKS = [0.8, 1.0, 1.2, 1.5], [2, 4, 8, 12, 16]


def factor(spacing):
    return math.log(1.05 * spacing / 0.05) - 0.75


def degree(weeks, spacing, factor_of=None):
    years = weeks * 7 / 365
    uv = 2 * math.sqrt(2 * years / 64 / math.pi)
    left = math.exp(-8 * 4 * years / (1.05 * spacing) ** 2 / (2 * factor(factor_of or spacing)))
    return round(100 * (1 - (1 - uv) * left), 2)


def body(factor_of=None):
    return [[week, *(degree(week, s, factor_of) for s in SPACINGS)] for week in WEEKS]


HEADS = {
    "title over the numbers": [
        ["Tabel 5.3 Derajat konsolidasi (%) untuk variasi jarak PVD"],
        ["t", "Jarak PVD, S (m)"],
        ["(minggu)", *SPACINGS],
    ],
    "split corner": [[], ["U (%)"], ["t (minggu) \\ S (m)", *SPACINGS]],
    "statements": [[], ["Ugab (%)"], ["t (minggu)", *(f"S = {s} m" for s in SPACINGS)]],
    "factors over it": [
        ["S (m)", *SPACINGS],
        ["F(n)", *(round(factor(s), 3) for s in SPACINGS)],
        ["t (minggu)", *["U (%)"] * 4],
    ],
}


@pytest.mark.parametrize("head", HEADS)
def test_each_cell_of_a_grid_is_recomputed(tmp_path, head):
    rows = [*CONSTANTS, *HEADS[head], *body()]
    audit = audited(tmp_path, rows)
    assert "B10:E14" in {str(column.area) for table in audit.tables for column in table.columns}
    assert not audit.findings
    rows[11][3] += 5
    (finding,) = audited(tmp_path, rows).findings
    assert (finding.place.cell, finding.unsafe) == ("D12", True)


def test_one_spacing_factor_for_a_whole_grid_is_named(tmp_path):
    audit = audited(tmp_path, [*CONSTANTS, *HEADS["split corner"], *body(factor_of=0.8)])
    assert {cell[0] for cell in cells(audit)} == {"C", "D", "E"}
    assert "of another spacing" in audit.findings[0].cause


def test_times_may_run_across(tmp_path):
    grid = [[s, *(degree(week, s) for week in WEEKS)] for s in SPACINGS]
    grid[2][1] += 4
    rows = [*CONSTANTS, ["S (m)", "Waktu (minggu)"], [None, *WEEKS], *grid]
    assert cells(audited(tmp_path, rows)) == ["B11"]


def test_a_grid_without_its_constants_is_checked_against_itself(tmp_path):
    def radial(week, s):
        return round(100 * (1 - math.exp(-0.3 * week / (1.05 * s) ** 2 / factor(s))), 2)

    grid = [[week, *(radial(week, s) for s in SPACINGS)] for week in WEEKS]
    grid[1][2] += 6
    rows = [["dw", 5, "cm"], [], ["Uh (%)"], ["t (minggu) \\ S (m)", *SPACINGS], *grid]
    assert cells(audited(tmp_path, rows)) == ["C6"]
