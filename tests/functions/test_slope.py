"""The slope functions, as a sheet calls them."""

from itertools import pairwise

import numpy as np
import pytest

from xlgeo.functions.frame.registry import call

SECTION = [
    ["soil", "x", "y"],
    *(["fill", x, y] for x, y in [(20, 25), (30, 25), (50, 35), (70, 35)]),
]
SOILS = [["name", "gamma", "c", "phi"], ["fill", 20, 3, 19.6]]
PROFILE = [
    ["name", "thickness", "gamma", "cu", "c", "phi"],
    ["clay", 3, 15, 10, None, None],
    ["clay", 4, 16, 20, 2, 22],
    ["sand", 2, 19, None, 0, 33],
]


CIRCLE = ("xc", "yc", "radius")
SHEETS = [["t_allow", 200], ["spacing", 0.5]]


def fs(*arguments):
    return call("SLOPE_FS", arguments)


def test_indonesian_tables_with_units_and_merged_names():
    section = [["Tanah", "Jarak (m)", "Elevasi (m)"], ["Timbunan", 20, 25]]
    section += [[None, x, y] for _, x, y in SECTION[2:]]
    section += [["Batuan dasar", 20, 20], [None, 70, 20]]
    soils = [["Nama", "γ (t/m³)", "kohesi", "sudut geser"], ["TIMBUNAN", "2,0394", "3 kPa", "19,6"]]
    soils.append(["bedrock", None, None, None])
    assert fs(section, soils, "kering") == pytest.approx(0.987, rel=0.005)


def test_a_row_of_kh_gives_a_row_of_falling_factors():
    [row] = fs(SECTION, SOILS, "dry", None, [[0, 0.1, 0.2]])
    assert row[0] == fs(SECTION, SOILS, "dry") > row[1] > row[2]


def test_a_water_level_is_a_level_line():
    assert fs(SECTION, SOILS, 28) == pytest.approx(
        fs(SECTION, SOILS, [["x", "y"], [35, 28], [40, 28]])
    )


def test_a_full_crack():
    dry, two, full, flag = (
        fs(SECTION, SOILS, "dry", None, 0, None, None, [["crack_depth", 2], ["crack_water", water]])
        for water in (None, 2, "full", True)
    )
    assert two == full == flag < dry


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (
            ([*SECTION, ["fill", 60, 36]], SOILS, "dry"),
            "#NUM!",
            "doubles back from x = 70 to x = 60",
        ),
        (
            ([*SECTION, ["peat", 20, 9], ["peat", 70, 9]], SOILS, "dry"),
            "#VALUE!",
            'unknown soil "peat"',
        ),
        (([*SECTION, ["bedrock", 20, 9]], SOILS, "dry"), "#VALUE!", "two or more points"),
        (
            ([*SECTION, ["bedrock", 80, 9], ["bedrock", 90, 9]], SOILS, "dry"),
            "#NUM!",
            "no line between",
        ),
        ((SECTION, [*SOILS, ["Fill", 18, 1, 30]], "dry"), "#VALUE!", "two rows"),
        ((SECTION, [SOILS[0], ["fill", 20, None, 30]], "dry"), "#VALUE!", "row 2, c is blank"),
        ((SECTION, [SOILS[0], ["fill", 1.8, 3, 30]], "dry"), "#NUM!", "t/m³"),
        ((SECTION, [SOILS[0], ["fill", 8, 3, 30]], 30), "#NUM!", "buoyant"),
        ((SECTION, [[*SOILS[0], "c_gradient"], [*SOILS[1], 1]], "dry"), "#VALUE!", "c_datum"),
        ((SECTION, SOILS, None), "#VALUE!", "water is blank"),
        (
            (SECTION, SOILS, [["x", "y"], [20, 1], [50, 2], [40, 3]]),
            "#NUM!",
            "water: the line doubles",
        ),
        ((SECTION, SOILS, 0, [["x1", "x2", "pressure"], [0, 10, 5]]), "#NUM!", "off the section"),
        ((SECTION, SOILS, 0, None, 0, "janbu"), "#VALUE!", "morgenstern-price"),
        ((SECTION, SOILS, 0, None, 0, None, None, [["depth", 2]]), "#VALUE!", "min_depth"),
        ((SECTION, SOILS, 0, None, 0, None, None, [["crack_water", 2]]), "#NUM!", "crack_depth"),
        (
            (SECTION, SOILS, 30, None, 0, None, None, [["drawdown_from", 26]]),
            "#NUM!",
            "higher level",
        ),
    ],
)
def test_bad_input_is_named(arguments, code, words):
    error = fs(*arguments)
    assert (error.code, words in error.reason) == (code, True), error.reason


def test_the_deficit_is_made_up_by_its_force_along_the_arc():
    clay = [SOILS[0], ["fill", 20, 30, 0]]
    worst = call("SLOPE_DEFICIT", [SECTION, clay, "dry", 1.5])
    assert worst["moment_deficit"] == pytest.approx(
        1.5 * worst["driving_moment"] - worst["resisting_moment"]
    )
    pile = [["kind", "x1", "y1", "x2", "y2", "force", "direction"]]
    pile.append(["cerucuk", 40, 30, 40, -20, worst["force"], "tangent"])
    circle = (worst["xc"], worst["yc"], worst["radius"])
    held = call("SLOPE_CIRCLE", [SECTION, clay, "dry", *circle, None, 0, None, pile])
    assert held["fs"] == pytest.approx(1.5, rel=1e-5)


def test_the_slices_give_bishops_formula_by_hand():
    given = [SECTION, SOILS, 27, 32, 50, 27, [["x1", "x2", "q"], [50, 60, 20]]]
    t, block = call("SLOPE_SLICES_TABLE", given), call("SLOPE_CIRCLE", given)
    c, b, w, phi, m, alpha = (
        np.array(t[n]) for n in ("c", "width", "effective_weight", "phi", "m_alpha", "alpha")
    )
    resisting = ((c * b + w * np.tan(np.radians(phi))) / m).sum()
    assert resisting / (w * np.sin(np.radians(alpha))).sum() == pytest.approx(block["fs"], rel=2e-3)
    assert sum(t["load"]) == pytest.approx(20 * (block["x_entry"] - 50))


def test_an_embankment_with_a_berm_and_zones():
    berms = [["height", "width", "side_slope"], [1.5, 4, "1V:3H"]]
    section = call("EMBANKMENT_SECTION_TABLE", [PROFILE, 4, 10, "1V:2H", berms, "ya"])
    assert [row[1:] for row in section if row[0] == "fill"][4:] == [
        [5, 4],
        [10, 1.5],
        [14, 1.5],
        [18.5, 0],
    ]
    soils = call("EMBANKMENT_SOILS_TABLE", [PROFILE, 18, 5, 30, [[16], [None], [None], [None]]])
    strength = dict(zip(soils["name"], soils["c"], strict=True))
    assert [strength[f"clay (1){zone}"] for zone in ("", " B", " C")] == [10, 13, 16]
    assert strength["clay (2) C"] == 20
    circle = call("SLOPE_SLICES_TABLE", [section, soils, 0, 12, 10, 12.5])
    crossed = list(dict.fromkeys(circle["soil"]))
    assert crossed == ["fill", "clay (1) C", "clay (1) B", "clay (1)"]


def test_drained_strengths_are_taken_on_request():
    soils = call("EMBANKMENT_SOILS_TABLE", [[PROFILE[0], *PROFILE[2:]], 18, 5, 30, None, 0, "yes"])
    assert (soils["c"], soils["phi"]) == ([5, 2, 0], [30, 22, 33])
    error = call("EMBANKMENT_SOILS_TABLE", [PROFILE, 18, 5, 30, None, 0, "yes"])
    assert "layer 1 (clay): there is no strength" in error.reason


def test_the_stroke_of_the_soils_follows_only_their_boundaries():
    section = call("EMBANKMENT_SECTION_TABLE", [PROFILE, 4, 10, 2, None, "yes", 10])
    stroke = call("SLOPE_DRAWING_TABLE", [section, "soils"])
    points = list(zip(stroke["x"], stroke["y"], strict=True))
    for (x1, y1), (x2, y2) in pairwise(points):
        on_face = abs(x2 - x1) == 8 and abs(y2 - y1) == 4
        assert on_face or y1 == y2 or (x1 == x2 and abs(x1) in (5, 13, 23))
    assert {y for _, y in points} >= {4, 0, -3, -7, -9}
    assert {x for x, _ in points} >= {-23, -13, -5, 5, 13, 23}


def test_the_arc_lies_on_its_circle():
    arc = call("SLOPE_ARC_TABLE", [3, 10, 12, 14, -2, 9])
    assert np.hypot(np.array(arc["x"]) - 3, np.array(arc["y"]) - 10) == pytest.approx([12] * 9)
    assert (arc["x"][0], arc["x"][-1]) == pytest.approx((14, -2))
    assert "off the circle" in call("SLOPE_ARC_TABLE", [3, 10, 12, 16, -2]).reason


@pytest.mark.parametrize(("crust_phi", "warned"), [(38, 1), (0, 0)])
def test_a_steep_exit_through_a_crust_of_sand_is_flagged(crust_phi, warned):
    lines = {"fill": [(-40, 4), (10, 4), (18, 0)], "crust": [(-40, 0), (60, 0)]}
    lines |= {"clay": [(-40, -1), (60, -1)], "bedrock": [(-40, -14), (60, -14)]}
    section = [["soil", "x", "y"], *([s, *p] for s, points in lines.items() for p in points)]
    crust = ["crust", 18, 0 if crust_phi else 10, crust_phi]
    soils = [["name", "gamma", "c", "phi"], ["fill", 18, 5, 32], crust, ["clay", 15, 10, 0]]
    critical = call("SLOPE_CRITICAL", [section, soils, 0])
    circle = call("SLOPE_CIRCLE", [section, soils, 0, *map(critical.__getitem__, CIRCLE)])
    assert critical["steep_exit"] == circle["steep_exit"] == warned
    design = call("REINFORCEMENT_DESIGN", [section, soils, 0, 1.0, 0, SHEETS])
    assert design["steep_exit"] == ("SLOPE_SRM" in design["verdict"]) == warned


@pytest.mark.parametrize(
    ("method", "forces"),
    [
        ("ordinary", "none"),
        ("bishop", "horizontal"),
        ("spencer", "parallel"),
        ("morgenstern-price", "half sine"),
    ],
)
def test_a_plain_slope_has_the_side_forces_of_its_method(method, forces):
    section = [["soil", "x", "y"], *(["a", *p] for p in [(0, 0), (10, 0), (30, 10), (50, 10)])]
    soils = [["name", "gamma", "c", "phi"], ["a", 20, 3, 19.6]]
    assert call("SLOPE_CRITICAL", [section, soils, "dry", 0, 0, method])["side_forces"] == forces
