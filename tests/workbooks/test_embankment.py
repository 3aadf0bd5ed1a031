import pytest

from workbooks.source.results import as_shipped, recalculated
from workbooks.source.templates.embankment.words import CHECKS
from xlgeo import functions as f


def statuses(results):
    return {name: results[f"{name}_status"] for name in CHECKS}


def test_the_example_passes_at_the_height_of_fill_height():
    results = as_shipped("embankment")
    profile = [row for row in results["profile"] if row[1]]
    by_itself = f.FILL_HEIGHT(profile, results["final_height"], 18, 12 + 0.4 * 22, 0.5, 20, 2, 0.4)
    assert set(statuses(results).values()) == {"OK"}
    assert results["initial_height"] == pytest.approx(by_itself["initial_height"])
    assert results["fs_final"] >= results["target_fs"]
    assert sum(results["bill.cost"]) * 1e6 == pytest.approx(results["total_cost"])
    assert results["ranking.cost"][0] * 1e6 == pytest.approx(results["total_cost"])


def test_a_metre_higher_has_a_dearer_design_which_the_general_search_confirms():
    shipped = as_shipped("embankment")
    higher = recalculated("embankment", final_height=shipped["final_height"] + 1, recheck="yes")
    assert set(statuses(higher).values()) == {"OK"}
    assert higher["initial_height"] > shipped["initial_height"] + 1
    assert higher["total_cost"] > shipped["total_cost"]
    assert higher["rechecked.again"] == pytest.approx(higher["rechecked.own"], rel=0.003)


def test_where_nothing_passes_it_says_why_and_shows_no_ok():
    results = recalculated("embankment", settlement_limit=0.03)
    assert "NO DESIGN PASSES" in results["verdict"]
    assert "Settlement in service" in results["verdict"]
    assert results["in_service_status"] == "NOT OK"
    assert "OK" not in results.texts()
    assert results["total_cost"] == "n/a"
    assert set(results["bill.cost"]) == {"–"}
    assert not results.errors()


def test_an_override_shows_what_fails_in_indonesian_too():
    results = recalculated(
        "embankment", chosen_reinforcement="tanpa", chosen_waits="tidak", language="Indonesia"
    )
    assert "PILIHAN ANDA GAGAL" in results["verdict"]
    assert results["fs_final_status"] == "TIDAK OK"
    assert results["in_service_status"] == "OK"
    assert results["pattern_shown"] in ("segitiga", "segiempat")
    assert not results.errors()


def test_a_wrong_input_is_named():
    results = recalculated("embankment", {"profile.cu[1]": None})
    assert "cu is missing" in results["verdict"]
    assert "OK" not in results.texts()
    assert not results.errors()


def test_a_blank_input_is_named_by_its_label():
    results = recalculated("embankment", rf_creep=None)
    assert "blank or unreadable" in results["verdict"]
    assert any(text.startswith("Reduction for creep: enter") for text in results.texts())


def test_the_note_says_what_no_check_shows():
    no_creep = {f"profile.c_alpha[{row}]": None for row in range(4)}
    results = recalculated(
        "embankment", no_creep, water_depth=-4, chosen_piles=1, chosen_pile_length=22
    )
    assert not as_shipped("embankment")["caution"]
    for words in ("4 m of water", "UNDER WATER", "NOT counted", "6 m below", "longest pile"):
        assert words in results["caution"]


@pytest.mark.parametrize(("row", "warned"), [(0, True), (3, False)])
def test_sand_on_clay_gets_a_caution_and_sand_beneath_it_none(row, warned):
    sand = dict.fromkeys(("cs", "c_alpha", "cu")) | {"cc": 0, "phi": 32}
    results = recalculated("embankment", {f"profile.{k}[{row}]": v for k, v in sand.items()})
    assert results["passes"] == 1
    assert ("SLOPE_SRM" in results["caution"]) == warned


def test_a_table_that_overflows_says_so():
    results = recalculated("embankment", trigger=0.002, chosen_spacing=1, chosen_depth=16)
    assert results["overlay_count"] > 25
    assert "Over 25 rows" in results["overlay_note"]
    assert not results["layout_note"]
