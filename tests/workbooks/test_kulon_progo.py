import pytest

from workbooks.source.build import builders
from workbooks.source.cases.kulon_progo.data import WORDS
from workbooks.source.kit.reading import Tally, tally
from workbooks.source.reports import DATA, report_inputs
from workbooks.source.results import as_shipped, recalculated

NAME = "kulon-progo"


@pytest.fixture(scope="module")
def results():
    return recalculated(NAME)


def changed(changes=None, **named):
    return recalculated(NAME, changes, fem="none", **named)


def test_the_index_lists_every_table_and_worked_calculation(results):
    tables = {path.stem for path in (DATA / NAME).glob("*.csv")}
    worked = {key for key in report_inputs(NAME) if key.startswith("c_")} | {"s4_7_acceleration"}
    listed = {
        value
        for (sheet, _, column), value in results.values.items()
        if sheet == "Index" and not column
    }
    assert len(tables | worked) == 37
    assert tables | worked <= listed


def test_every_cell_agrees_with_print_or_has_its_erratum(results):
    assert tally(builders()[NAME].path) == Tally(1560, 1397, 163, 0)
    assert (results["cells_agreeing"], results["cells_unexplained"]) == (1397, 0)
    assert not results.errors()


# From a recalculation of the report's errors that was made without xlgeo.
@pytest.mark.parametrize(
    ("name", "expected", "tolerance"),
    [
        ("gs", 2.573, 0.001),
        ("k_mean", 3.608e-7, 1e-10),
        ("c_table", 25.11, 0.01),
        ("gamma_sat_tested", 17.41, 0.01),
        ("static_net", 168.2, 0.2),
        ("static_overturning", 5.19, 0.01),
        ("rough_sliding", 3.24, 0.01),
        ("static_sliding", 1.71, 0.01),
        # Uplift is 9.81 × 6 × 5 / 2 = 147.1: (123.1 + 584.1 tan 12.67° + 74.9) / 243.2.
        ("sliding", 1.354, 0.005),
        ("kh_limit", 0.184, 0.001),
        ("inertia_1", 446, 1),
        ("mended_overturning", 1.58, 0.01),
        ("mended_sliding", 1.73, 0.01),
        ("once_sliding", 1.89, 0.01),
        ("mended_kpe", 2.829, 0.001),
        ("q_allow", 251.2, 0.1),
        ("piled_bearing", 2.98, 0.01),
        ("loads.slight[0]", 285.8, 0.2),
        ("spaced_load", 413, 1),
        ("h_ultimate", 183, 1),
        ("h_sway", 19.8, 0.1),
        ("dry.bishop[0]", 1.23, 0.01),
        ("dry.bishop[1]", 0.82, 0.01),
        ("dry.bishop[2]", 1.48, 0.015),
        ("likely.own[0]", 0.22, 0.01),
    ],
)
def test_result(results, name, expected, tolerance):
    assert results[name] == pytest.approx(expected, abs=tolerance)


def test_the_four_sections_have_a_factor_by_finite_elements(results):
    natural, cut, wall, piled = results["dry.srm"]
    assert natural == pytest.approx(results["dry.bishop[0]"], rel=0.05)
    # A plane wedge through the toe, which gives 0.92, is an upper bound for the cut.
    assert 0.82 < cut < 0.92
    assert natural < wall < results["dry.bishop[2]"] < piled < results["dry.bishop[3]"]
    assert results["dry.edge"] == [0] * 4


def test_the_note_quotes_the_factors_that_a_soil_without_tension_gives():
    *others, last = (f"{fs:.2f}" for fs in recalculated(NAME, cutoff=0)["dry.srm"])
    assert f"{', '.join(others)} and {last}" in WORDS["notes"]["reading"]


def test_the_design_is_said_not_to_exist(results):
    assert results["design_earthquake"].startswith("No design exists")
    assert "does not meet" in results["design_says"]
    assert set(results["factors.seismic"]) == {"n/a"}
    for check in ("sliding", "bearing", "pile_load", "rows_apart", "held", "held_quake"):
        assert results[f"{check}_status"] == "NOT OK"


def test_a_reading_of_the_ring_reaches_the_last_table():
    before = as_shipped(NAME)
    stronger = changed({"test_0.ring[30]": 70}, soil_source="laboratory")
    assert before["cohesion_tested"] == pytest.approx((0.2353 + 0.2807) / 2 * 98.0665, abs=0.01)
    assert stronger["cohesion"] > before["cohesion_tested"] + 3
    for name in ("q_allow", "factors.static[5]", "runs.bishop[6]"):
        assert stronger[name] > 1.1 * before[name]
    assert not stronger.errors()


def test_another_site_gets_a_design_that_passes():
    soil = {"cohesion_typed": 60, "phi_typed": 30, "water_depth": 12, "pga_surface": 0.1}
    after = changed(**soil, base_width=8, pile_count=6, row_spacing=1.4, pile_modulus=35000)
    assert all(isinstance(factor, float) for factor in after["factors.seismic"])
    assert after["factors.static[2]"] > as_shipped(NAME)["factors.static[2]"]
    assert sum(after["loads.static"]) == pytest.approx(1.4 * 25 * 9 * (8 + 1.5) / 2)
    assert "reaches the required" in after["design_earthquake"]
    assert "passes" in after["design_says"]
    assert not after.errors()
