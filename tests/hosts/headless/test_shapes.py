"""Formulas that share one translation still give each its own answer."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.hosts.books import build, column
from xlgeo.hosts.headless.program import Program
from xlgeo.hosts.headless.recalc import recalculate
from xlgeo.hosts.headless.shapes import shape_tokens, split_shape, with_fields

WORDS = ["clay", "a{0}b", 'say "x"', "it's [m]", "", "100%s", "#1", "B7", "γ\\1"]


def quoted(word):
    return '"' + word.replace('"', '""') + '"'


def test_each_copy_keeps_its_own_words(tmp_path):
    forms = {
        "A": '={0}&"|"',
        "B": '=INDEX(_xlfn.MAP({{1,2}},_xlfn.LAMBDA(_xlpm.x,{0}&"|")),1)',
        "C": '=INDEX({{{0},"z"}},1)&"|"',
        "D": """='a"b"c'!$A$1&{0}&"|\"""",
    }
    cells = {'a"b"c!B1': 1}
    for letter, form in forms.items():
        cells |= column(letter, [form.format(quoted(word)) for word in WORDS])
    result = recalculate(build(tmp_path / "a.xlsx", cells))
    assert result[f"S!A1:D{len(WORDS)}"] == [[f"{word}|"] * 4 for word in WORDS]


def test_formulas_of_one_shape_are_translated_once_and_read_their_own_cells(tmp_path):
    cells = column("A", [1, 2, 4, 8, 16]) | {
        "C1": '=A1+$A$1&"m"',
        "C2": "=0",
        "C3": '=A3+$A$1&"cm"',
        "C4": '=A4+$A$2&"m"',
        "C5": '=A4+A$1&"m"',
    }
    result = recalculate(build(tmp_path / "a.xlsx", cells))
    assert result["C1:C5"] == [["2m"], [0], ["5cm"], ["10m"], ["9m"]]
    assert len(set(map(id, Program(result.book).templates.values()))) == 2


LOOK_ALIKES = {
    "SUM(A1:A3)": 7,
    "SUM(A3:A1)": 7,
    "SUM(A2:A2)": 2,
    "SUM($A$4:A$2)": 14,
    "SUM(a1:a2)": 3,
    "SUM(A2:A1048576)": 30,
    "SUMPRODUCT(A1:A1048576*A:A)": 341,
    "SUMPRODUCT(A1:A2*{1;2})": 5,
    "SUMPRODUCT(A2:A3*{-1;2.5E+1})": 98,
    "LOG10(A1)+A2": 2,
    "'A1 {0}'!A1+A2": 102,
    "'A1 {0}'!A2+A3": 204,
    "A1_b+A2": 18,
    'LEN("A1#")+A3': 7,
    "ROWS(A1:A3)": 3,
    "ROWS(A2:A5)": 4,
}


def test_what_only_looks_like_a_cell_or_like_another_formula(tmp_path):
    cells = column("A", [1, 2, 4, 8, 16]) | {"A1 {0}!A1": 100, "A1 {0}!A2": 200}
    cells |= column("C", [f"={formula}" for formula in LOOK_ALIKES])
    result = recalculate(build(tmp_path / "a.xlsx", cells, {"A1_b": "=S!$A$5"}))
    found = {formula: result[f"S!C{row}"] for row, formula in enumerate(LOOK_ALIKES, 1)}
    assert found == LOOK_ALIKES


def test_a_changed_input_is_followed_through_each_formula_of_a_shape(tmp_path):
    cells = column("A", [1, 2]) | {"B1": ("=NOSUCH(A1)", 5), "B2": ("=NOSUCH(A2)", 6)}
    result = recalculate(build(tmp_path / "a.xlsx", cells), changes={"A2": 3})
    assert ["changed input" in problem.reason for problem in result.not_computed] == [False, True]


@given(st.text("AB1$:!'\"[]{}()#,.; +é", max_size=14))
@settings(max_examples=500)
def test_a_shape_and_its_blanks_give_the_formula_again(formula):
    if (tokens := shape_tokens(formula)) is not None:
        text = "".join(token.text for token in tokens).replace("{", "{{").replace("}", "}}")
        assert with_fields(text).format(*split_shape(formula)[1]) == formula


def test_an_unreadable_formula_is_quoted_with_its_own_words(tmp_path):
    result = recalculate(build(tmp_path / "a.xlsx", {"A1": '=1"x"', "A2": '=1"y"'}))
    assert [problem.reason[-4:] for problem in result.not_computed] == ['"x".', '"y".']
