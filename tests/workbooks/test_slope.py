"""The template `slope` follows its inputs, and says where no design exists."""

import pytest

from workbooks.source.results import as_shipped, recalculated
from xlgeo.slope.model import Load, Reinforcement, Slope, Soil
from xlgeo.slope.search import search
from xlgeo.slope.section import Line, Section


def test_as_shipped_it_needs_reinforcement_and_passes_with_it():
    sheet = as_shipped("slope")
    assert sheet["cases.fs"][0] < 1.5 <= sheet["fs_static"] and sheet["fs_seismic"] >= 1.1
    assert min(sheet["alternatives.fs_deep"]) >= 1.5
    assert sheet["sum_resisting"] / sheet["sum_driving"] == pytest.approx(
        sheet["fs_static"], rel=1e-4
    )
    assert sheet["design_warning"] == sheet["edge_warning"] == sheet["root_warning"] == ""


def test_it_says_where_spencers_method_has_no_root():
    stiff_fill = {"c_fill": 150, "phi_fill": 10, "reinforced_by": "none", "compare": "no"}
    assert "no solution" in recalculated("slope", method="spencer", **stiff_fill)["root_warning"]


def test_an_own_section_with_its_own_piles_in_indonesian():
    pile = {"kind": "cerucuk", "x1": 24, "y1": 4, "x2": 24, "y2": -4, "force": 80}
    sheet = recalculated(
        "slope",
        {f"own_members.{column}[0]": value for column, value in pile.items()},
        language="Indonesia",
        geometry="penampang sendiri",
        reinforced_by="tabel sendiri",
        compare="tidak",
    )
    lines = (
        Line("levee", ((24, 4), (31, 7.5), (37, 7.5), (44, 4))),
        Line("clay", ((0, 1), (12, 1), (21, 4), (60, 4))),
        Line("bedrock", ((0, -5), (60, -4))),
    )
    slope = Slope(
        Section(lines),
        (Soil("levee", 18, 10, 28, 19), Soil("clay", 16.5, 20, 0, c_gradient=1.5, c_datum=4)),
        ((0, 3), (18, 3), (30, 3.8), (60, 3.8)),
        (Load(32, 36, 10),),
        reinforcement=(Reinforcement("pile", 24, 4, 24, -4, 80),),
    )
    assert sheet["fs_static"] == pytest.approx(search(slope).critical.fs)
    assert not sheet.errors()


def test_no_design_and_a_narrow_section_are_said_in_words():
    sheet = recalculated("slope", {"profile.gained[0]": 20}, t_ult=5, margin=2, compare="no")
    assert (
        "No reinforcement design" in sheet["design_warning"] and "circle" in sheet["design_warning"]
    )
    assert "draw the section wider" in sheet["edge_warning"]
    assert sheet["fs_static_status"] == "NOT OK" and not sheet.errors()
    assert sheet["built_soils.c"][1:4] == [17, 18.5, 20]


def test_finite_elements_are_off_until_asked_for_and_then_agree_with_the_circles():
    assert as_shipped("slope")["fs_srm"] in ("", None)
    results = recalculated("slope", srm="static", elements=300, reinforced_by="none")
    assert results["fs_srm"] == pytest.approx(results["fs_static"], rel=0.05)
    assert any("less than the required factor" in text for text in results.texts())
    assert not results.errors()
