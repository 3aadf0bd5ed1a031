import math

import pytest

from tests.audit.sheets import LAYERS, audited, cells, settlement, typed_rows
from xlgeo.audit import report
from xlgeo.audit.catalogue import catalogue
from xlgeo.audit.checking.plan import split_name
from xlgeo.functions.frame.registry import all_functions
from xlgeo.hosts.xlsx.tokens import tokenize


def test_a_right_table_is_recognised_and_has_no_finding(tmp_path):
    audit = audited(tmp_path, typed_rows())
    assert [(t.kinds, str(t.area), t.cells) for t in audit.tables] == [(["settlement"], "A1:G6", 5)]
    assert not audit.findings


@pytest.mark.parametrize(
    ("wrong", "cause", "unsafe"),
    [
        (settlement(*LAYERS[2]) * math.log(10), "ln in place of log10", False),
        (settlement(*LAYERS[2][:4], 74 / 9.81), "tonnes for kilonewtons in Δσ", True),
        (settlement(*LAYERS[3]), "Sc is taken from the next row", False),
    ],
)
def test_a_finding_has_both_values_the_side_and_the_cause(tmp_path, wrong, cause, unsafe):
    rows = typed_rows()
    rows[3][6] = round(wrong, 3)
    (finding,) = audited(tmp_path, rows).findings
    assert (finding.place.cell, finding.found, finding.unsafe) == ("G4", round(wrong, 3), unsafe)
    assert finding.expected == pytest.approx(settlement(*LAYERS[2]))
    assert cause in finding.message


def test_one_slip_down_a_column_is_told_once(tmp_path):
    rows = typed_rows()
    for row in rows[1:]:
        row[6] = round(row[6] * math.log(10), 3)
    audit = audited(tmp_path, rows)
    assert cells(audit) == ["G2", "G3", "G4", "G5", "G6"]
    assert sum("ln in place" in line for line in report.listing(audit)) == 1


def test_a_layer_across_the_water_table_is_found_and_not_what_follows(tmp_path):
    rows = [["Muka air tanah", 1.5, "m"], [], ["Tebal", "γ", "γsat", "Po'"]]
    rows += [["m", "t/m3", "t/m3", "t/m2"], [1, 1.7, 1.8, 0.85], [3, 1.7, 1.8, 2.9]]
    rows += [[2, 1.5, 1.6, 4.7], [2, 1.5, 1.6, 5.9]]
    (finding,) = audited(tmp_path, rows).findings
    assert finding.place.cell == "D6"
    assert finding.expected == pytest.approx(1.5 * 1.7 + 0.8)
    assert "all submerged" in finding.cause


def drain_rows(note, resistance):
    """Two groups of columns, each with its spacing in the header."""

    def uh(weeks, spacing):
        d = 1.05 * spacing
        return round(100 - 100 * math.exp(-8 * 2 * weeks * 7 / 365 / d**2 / resistance(d)), 2)

    rows = [["PVD pola segitiga"], [note], ["ch =", 2, "m2/tahun"], ["dw =", 5.2, "cm"], []]
    rows += [["t", "S = 1,0 m", "S = 1,4 m"], ["(minggu)", "Uh (%)", "Uh (%)"]]
    return rows + [[weeks, uh(weeks, 1.0), uh(weeks, 1.4)] for weeks in (2, 4, 8, 12, 16)]


def fn(d):
    return math.log(d / 0.052) - 0.75


@pytest.mark.parametrize(("share", "method"), [(1, "without smear"), (2, "Fs = F(n)")])
def test_an_accepted_variant_is_named(tmp_path, share, method):
    audit = audited(tmp_path, drain_rows(None, lambda d: share * fn(d)))
    assert not audit.findings
    (column,) = audit.tables[0].columns
    assert (str(column.area), method in column.method) == ("B8:C12", True)


def test_smear_that_is_stated_must_be_there(tmp_path):
    audit = audited(tmp_path, drain_rows("dengan smear, Fs = F(n)", fn))
    assert {(f.cause, f.unsafe) for f in audit.findings} == {("the smear term is missing", True)}


def test_the_factor_of_another_spacing_is_named(tmp_path):
    audit = audited(tmp_path, drain_rows("tanpa smear", lambda d: fn(1.05)))
    assert {(cell[0], f.cause) for cell, f in zip(cells(audit), audit.findings, strict=True)} == {
        ("C", "F(n) of another spacing, about 1 m")
    }


def test_a_block_of_labels_and_values_is_checked(tmp_path):
    rows = [["SF =", 0.9], ["Mr =", 5400, "kNm"], ["Md =", 6000, "kNm"], ["SF rencana", 1.5]]
    (finding,) = audited(tmp_path, [*rows, ["ΔMr =", 3240, "kNm"]]).findings
    assert (finding.place.cell, finding.expected) == ("B5", pytest.approx(3600))
    assert (finding.cause, finding.unsafe) == ("Mr in place of Md", True)


def test_merged_headers_percentages_and_the_symbol_font_are_read(tmp_path):
    def prepare(book, sheet):
        sheet.merge_range("A1:A2", "f", book.add_format({"font_name": "Symbol"}))
        sheet.merge_range("B1:C1", "Koefisien")
        for row, value in enumerate((0.197 / 0.394, 0.9), 8):
            sheet.write(row, 0, value, book.add_format({"num_format": "0%"}))

    rows = [[], [None, "Ka", "Kp"], [30, 0.333, 3], [20, 0.49, 2.04], [25, 0.406, 2.64], [], []]
    rows += [["U (%)", "Tv"], [None, 0.197], [None, 0.848]]
    audit = audited(tmp_path, rows, prepare)
    assert (cells(audit), audit.checked_cells) == (["C5"], 8)


def test_stacked_boreholes_begin_anew(tmp_path):
    rows = [["No", "H (m)", "γ' (kN/m3)", "σ'v0 (kPa)"]]
    rows += [[1, 2, 6, 6], [2, 2, 7, 19], [3, 4, 8, 42], [1, 3, 5, 7.5], [2, 2, 6, 21]]
    audit = audited(tmp_path, rows)
    assert (cells(audit), audit.checked_cells) == ([], 5)


def test_what_was_not_understood_is_never_passed_in_silence(tmp_path):
    rows = [["Item", "Quantity", "Rate"], ["sand", 12, 150], ["stone", 4, 310], ["clay", 9, 80]]
    audit = audited(tmp_path, rows)
    assert [str(item.area) for item in audit.not_recognised] == ["B2:C4"]
    assert "no engineering was checked" in report.summary(audit)


def test_a_row_with_an_unreadable_input_is_named(tmp_path):
    rows = typed_rows()
    rows[2][2] = "see note"
    audit = audited(tmp_path, rows)
    assert audit.tables[0].columns[0].skipped == ("G3",)
    assert "Skipped, for want of inputs: 1 cell." in report.summary(audit)


def test_degrees_that_are_added_do_not_pass_as_small_percentages(tmp_path):
    pairs = [(0.091, 0.247), (0.129, 0.433), (0.158, 0.573)]
    audit = audited(tmp_path, [["Uv", "Uh", "U"], *([v, h, v + h] for v, h in pairs)])
    assert [finding.cause for finding in audit.findings] == ["Uv and Uh are added"] * 3


def test_every_declaration_uses_known_terms_and_functions():
    known = catalogue()
    for formula in [*known.kind_of, *known.slips]:
        names = {split_name(name)[0] for name in formula.expression.names} - {"k", "first"}
        names |= {formula.term, *getattr(formula, "needs", "").split()}
        assert names | set(getattr(formula, "unless", "").split()) <= set(known.terms), formula
        called = {token.body for token in tokenize(formula.text) if token.kind == "function"}
        assert called - {"IF"} <= {*formula.expression.compute.__globals__, *all_functions()}


def test_an_empty_cell_under_a_doubtful_first_depth_is_passed_over(tmp_path):
    rows = [["H (m)", "z (m)", "e0"], [2, 7, 1.5], [2, None, 1.4], [3, 11.5, 1.3], [1, 13.5, 1.2]]
    audit = audited(tmp_path, [*rows, [2, 15, 1.1]])
    assert (audit.checked_cells, cells(audit)) == (2, [])
