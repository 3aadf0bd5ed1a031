"""Right cells that look like a slip, each beside the slip that it must not hide."""

import math

import pytest

from tests.audit.sheets import audited, cells

WALL = [["γ", 18, "kN/m3"], ["q", 10, "kPa"], ["Ka", 0.3], []]


def osterberg(z):
    return (16 / 6 * math.atan(16 / z) - 10 / 6 * math.atan(10 / z)) / math.pi


@pytest.mark.parametrize(("is_doubled", "count"), [(True, 0), (False, 5)])
def test_half_an_embankment_will_do_only_as_a_step(tmp_path, is_doubled, count):
    rows = [["q", 70, "kPa"], ["a", 6, "m"], ["b", 10, "m"], []]
    rows += [["z (m)", "I", "Δσ (kPa)", "2Δσ (kPa)"][: 3 + is_doubled]]
    for z in (1, 4, 7, 10, 13):
        rows.append([z, *(round(n * osterberg(z), 3) for n in (1, 70, 140))][: 3 + is_doubled])
    audit = audited(tmp_path, rows)
    assert [f.cause for f in audit.findings] == [
        "only one half of the embankment is counted"
    ] * count


def test_a_surcharge_that_no_formula_reads_is_missed(tmp_path):
    rows = [*WALL, ["z (m)", "σh (kPa)"], *([r - 5, f"=$B$3*$B$1*A{r}"] for r in range(6, 10))]
    audit = audited(tmp_path, rows)
    assert {(f.cause, f.unsafe) for f in audit.findings} == {("the surcharge is left out", True)}
    assert not audited(tmp_path, [*rows, [], ["Its share", "=B2*B3"]]).findings


def test_the_thickness_does_not_pass_for_a_drainage_length_that_is_given(tmp_path):
    rows = [["cv", 2.5, "m2/year"], ["Layer thickness (H)", 14, "m"], ["Hdr", 7, "m"], []]
    rows += [["Tv", "t (years)"]]
    rows += [[tv, round(tv * 14**2 / 2.5, 2)] for tv in (0.071, 0.197, 0.403, 0.848)]
    assert cells(audited(tmp_path, rows)) == ["B6", "B7", "B8", "B9"]


def test_a_correction_factor_is_no_factor_of_safety(tmp_path):
    rows = [["Mp", 25, "kNm"], ["T", 1.6, "m"], ["Fm", 0.98], ["Fk", 1.24]]
    rows += [["Pmax", 19.77, "kN"], ["Mr", 7710, "kNm"], ["Md", 7420, "kNm"]]
    audit = audited(tmp_path, rows)
    assert (audit.checked_cells, cells(audit), audit.doubts) == (1, [], [])


def test_a_formula_that_allows_for_more_is_not_understood(tmp_path):
    rows = [["Mr", 900, "kNm"], ["Md", 600, "kNm"], ["Ponded water", 73], ["FS", "=B1/(B2-B3)"]]
    rows += [["FS target", 1.8], ["ΔMr", "=B5*B2-B1", "kNm"]]
    audit = audited(tmp_path, rows)
    assert (cells(audit), [str(doubt.area) for doubt in audit.doubts]) == ([], ["B4"])
    rows[3][1] = "=B2/B1"
    assert cells(audited(tmp_path, rows)) == ["B4"]


def test_a_copy_of_a_library_result_is_not_held_to_another_method(tmp_path):
    rows = [["φ", 30, "°"], ["Chosen", "=KA_COULOMB(B1,11,0,7)"], ["Ka", '=IFERROR(B2,"n/a")']]
    assert not audited(tmp_path, rows).findings
    rows[2][1] = 0.41
    assert cells(audited(tmp_path, rows)) == ["B3"]


def test_the_parts_of_a_soundings_capacity_may_come_after_their_factors(tmp_path):
    def sheet(shaft_factor):
        rows = [["Ap", 706.86, "cm2"], ["Keliling", 94.25, "cm"], []]
        rows += [["qc (kg/cm2)", "JHL (kg/cm)", "Q ujung (kg)", "Q selimut (kg)", "Q ijin (kg)"]]
        for qc, jhl in [(8, 36), (15, 204), (28, 388), (65, 660)]:
            parts = [round(qc * 706.86 / 3), round(jhl * 94.25 / shaft_factor)]
            rows.append([qc, jhl, *parts, sum(parts)])
        return rows

    audit = audited(tmp_path, sheet(5))
    assert (audit.checked_cells, cells(audit)) == (12, [])
    assert cells(audited(tmp_path, sheet(3))) == ["D5", "D6", "D7", "D8"]


def test_a_wrong_step_far_down_a_running_sum_is_found(tmp_path):
    rows = [["No", "H (m)", "γ' (kN/m3)", "σ'v0 (kPa)"]]
    rows += [[n, 0.5, 6.28, round(3.14 * (n - 0.5) + 2 * (n > 290), 2)] for n in range(1, 301)]
    assert cells(audited(tmp_path, rows)) == ["D292"]


def test_one_change_in_a_rule_is_named(tmp_path):
    rows = [["q", 120, "kPa"], ["B", 2, "m"], ["L", 3, "m"], [], ["z (m)", "Δσ (kPa)"]]
    rows += [[z, round(120 * 2 * 3 / ((2 + z) * (3 - z)), 1)] for z in (0.5, 1, 1.5, 2, 2.5)]
    assert {f.cause for f in audited(tmp_path, rows).findings} == {
        "a term is subtracted, not added"
    }
