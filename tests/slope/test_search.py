"""The search, against charts, closed forms and a very dense search."""

import math
from dataclasses import replace
from itertools import combinations

import pytest

from tests.slope.dense import dense_search, random_slope, rolling_slope
from tests.verification.slope import published_slope
from xlgeo.errors import InputError, NoDesignError
from xlgeo.slope.chords import Limits
from xlgeo.slope.model import Load, Slope, Soil
from xlgeo.slope.search import lowest, search
from xlgeo.slope.section import Line, Section
from xlgeo.slope.working import side_forces, slice_rows

QUICK = {"thrown": 12_000, "herds": 4, "generations": 35}
ACADS = published_slope("acads-1c-1d")


def uniform(ground, c, phi, **more):
    return Slope(Section((Line("soil", ground),)), (Soil("soil", 20, c, phi),), **more)


# Each of the last three once defeated the search: a far valley, a valley between the ends of two
# sheets, and a deep slip behind the many equal slips of a cohesionless face.
@pytest.mark.parametrize("seed", [*range(12), 196, 214, 862])
def test_no_denser_search_finds_a_lower_factor(seed):
    slope = random_slope(seed)
    assert search(slope).critical.fs <= dense_search(slope, **QUICK)[0] * 1.003


@pytest.mark.parametrize("seed", [0, 8])
def test_nor_in_the_hollow_of_an_undulating_seam(seed):
    slope = rolling_slope(seed)
    assert search(slope).critical.fs <= dense_search(slope, **QUICK)[0] * 1.003


@pytest.mark.parametrize("seed", [302, 304])
def test_no_denser_search_finds_a_greater_force(seed):
    slope = random_slope(seed)
    force = search(slope, target_fs=2.5).critical.force(2.5)
    assert force >= -dense_search(slope, target=2.5, **QUICK)[0] * 0.997 > 0
    assert force > search(slope).critical.force(2.5)


@pytest.mark.parametrize("limits", [Limits(below=-0.5), Limits(min_depth=2), Limits(above=0)])
def test_nor_under_limits(limits):
    slope = random_slope(8)
    best = dense_search(slope, limits, **QUICK)[0]
    assert search(slope, limits).critical.fs == pytest.approx(best, rel=0.005)


@pytest.mark.parametrize(("angle", "number"), [(90, 0.261), (75, 0.219), (60, 0.191)])
def test_taylors_stability_numbers(angle, number):
    run = 10 / math.tan(math.radians(angle))
    slope = uniform(((-30, 0), (0, 0), (run, 10), (40, 10)), 50, 0)
    assert search(slope).critical.fs == pytest.approx(50 / (number * 20 * 10), rel=0.005)


@pytest.mark.parametrize("method", ["ordinary", "bishop", "spencer", "morgenstern-price"])
def test_a_cohesionless_face_fails_as_an_infinite_slope(method):
    slope = uniform(((-900, 0), (0, 0), (6, 3), (900, 3)), 0, 32, method=method)
    assert search(slope).critical.fs == pytest.approx(2 * math.tan(math.radians(32)), rel=1e-3)


def test_a_small_steep_step_far_from_the_main_slope_is_found():
    ground = ((-300, 0), (-200, 0), (-200, 1.5), (0, 1.5), (120, 21.5), (300, 21.5))
    slip = search(uniform(ground, 3, 30)).critical
    assert (slip.x_exit, slip.y_exit) == pytest.approx((-200, 0), abs=0.01)


def test_a_load_on_level_ground_is_found():
    slope = uniform(((-100, 0), (100, 0)), 20, 0, loads=(Load(31, 35, 100),))
    assert search(slope).critical.fs == pytest.approx(5.52 * 20 / 100, rel=2e-3)


def test_surveyed_ground_gives_the_factor_of_its_plain_form():
    plain = uniform(((0, 0), (20, 0), (40, 10), (70, 10)), 8, 22)
    xs = [x / 4 for x in range(281)]
    rough = [(x, float(plain.section.ground_level(x)) + 0.01 * math.sin(7 * x)) for x in xs]
    fs = search(uniform(tuple(rough), 8, 22)).critical.fs
    assert fs == pytest.approx(search(plain).critical.fs, rel=0.003)


def test_deep_clay_without_bedrock_runs_into_the_edge():
    assert search(uniform(((-20, 0), (0, 0), (15, 5), (35, 5)), 20, 0)).critical.at_edge
    assert not search(ACADS).critical.at_edge


def test_limits_on_the_ends_and_the_side_hold():
    slip = search(ACADS, Limits(entry_from=60, entry_to=60.5, exit_from=20, exit_to=21)).critical
    assert 60 - 1e-6 <= slip.x_entry <= 60.5 and 20 <= slip.x_exit <= 21 + 1e-6
    levee = random_slope(5)
    sides = [search(levee, Limits(side=side)).critical for side in ("left", "right")]
    assert [slip.direction for slip in sides] == [-1, 1]
    assert search(levee).critical.fs == pytest.approx(min(slip.fs for slip in sides), rel=1e-3)


@pytest.mark.parametrize(
    ("slope", "limits", "words"),
    [
        (uniform(((0, 0), (50, 0)), 10, 20), Limits(), "needs a slope"),
        (ACADS, Limits(below=15), "below = 15"),
        (ACADS, Limits(min_depth=40), "min_depth = 40"),
    ],
)
def test_where_no_circle_exists_it_says_so(slope, limits, words):
    with pytest.raises(NoDesignError, match=words):
        search(slope, limits)


@pytest.mark.parametrize("method", ["spencer", "morgenstern-price"])
def test_a_strong_fill_in_tension_still_has_its_critical_circle(method):
    """Low (1989) gives 1.14. The circles on which the shear can follow the thrust give 3.1."""
    slope = published_slope("low-1989-rising-strength", method=method)
    slip = search(slope).critical
    assert slip.fs == pytest.approx(1.14, rel=0.005)
    assert side_forces(slope, slip) == "horizontal"
    rows = slice_rows(slope, slip)
    assert sum(row.resisting_moment for row in rows) == pytest.approx(slip.resisting_moment)
    cracked = replace(slope, crack_depth=8)
    bishop = search(replace(cracked, method="bishop")).critical.fs
    assert search(cracked).critical.fs == pytest.approx(bishop, rel=0.01)


def test_circles_without_a_root_do_not_raise_the_factor_quietly(monkeypatch):
    monkeypatch.setattr("xlgeo.slope.rigorous._IN_TURN", ("parallel", "half sine"))
    with pytest.raises(NoDesignError, match=r"Bishop's gives 1\.140; give a crack_depth"):
        search(published_slope("low-1989-rising-strength", method="spencer"))


@pytest.mark.parametrize("way", [1, -1])
def test_a_water_line_that_stops_on_the_face_is_not_carried_on_as_a_pond(way):
    def line(*points):
        return tuple((way * x, y) for x, y in points)

    ground = line((-25, 0), (0, 0), (10, 5), (40, 5))
    with pytest.raises(InputError, match=f"ends at x = {6 * way}, .* 3 m lower; .* {-25 * way},"):
        uniform(ground, 10, 30, water=line((6, 3), (40, 4)))
    for level in (-1, 3):  # one that stays in the soil, and one that starts in open water
        short = uniform(ground, 10, 30, water=line((-2, level), (20, level)))
        whole = replace(short, water=level)
        assert search(short).critical.fs == pytest.approx(search(whole).critical.fs, rel=1e-6)


def test_a_search_from_the_last_circles_is_cheap_and_agrees():
    first, shaken = search(ACADS), replace(ACADS, kh=0.1)
    whole, quick = search(shaken), search(shaken, start=first.slips, local=True)
    assert quick.critical.fs == pytest.approx(whole.critical.fs, rel=1e-3)
    assert quick.circles_tried < whole.circles_tried / 3
    assert search(ACADS) == first


def test_the_lowest_circles_are_in_order_and_distinct():
    slips = lowest(ACADS, count=8)
    assert len(slips) == 8 and [s.fs for s in slips] == sorted(s.fs for s in slips)
    assert slips[0].fs == pytest.approx(search(ACADS).critical.fs, rel=1e-6)
    for a, b in combinations(slips, 2):
        assert max(abs(a.left - b.left), abs(a.right - b.right), abs(a.bottom - b.bottom)) > 0.3
