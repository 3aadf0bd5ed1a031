"""Finite elements against closed solutions, and against limit equilibrium."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import run_xlgeo
from tests.verification.slope import published_slope
from xlgeo.errors import InputError, NoDesignError
from xlgeo.functions import SLOPE_SRM
from xlgeo.functions.frame.help import example_formula
from xlgeo.slope.fem import reduction, solver
from xlgeo.slope.fem.body import Body, Material
from xlgeo.slope.fem.mesh import coarsest_mesh
from xlgeo.slope.fem.reduction import reduce_strength
from xlgeo.slope.model import Load, Reinforcement, Slope, Soil
from xlgeo.slope.search import search
from xlgeo.slope.section import Line, Section
from xlgeo.slope.strips import cells_of


def section(**lines):
    return Section(tuple(Line(name, tuple(points)) for name, points in lines.items()))


BANK = section(soil=[(0, 5), (15, 5), (25, 0), (40, 0)], bedrock=[(0, -5), (40, -5)])
LEVEL = section(soil=[(0, 0), (40, 0)], bedrock=[(0, -12), (40, -12)])
LOAM = (Soil("soil", 18, 8, 20),)


def factor(slope, elements=500, **material):
    return reduce_strength(slope, Material(**material), elements).fs


def test_prandtls_footing():
    footing = Slope(LEVEL, (Soil("soil", 18, 20, 0),), loads=(Load(18, 22, 100),))
    assert factor(footing) == pytest.approx((2 + math.pi) * 20 / 100, rel=0.02)


def test_a_face_of_sand_with_and_without_dilation():
    sand = Slope(BANK, (Soil("soil", 18, 0, 35),))
    tan_phi = math.tan(math.radians(35))
    assert factor(sand) == pytest.approx(2 * tan_phi, rel=0.02)
    # Without dilation it fails when sin φ' is the gradient: tan φ' = 1/√3.
    assert factor(sand, dilation=False) == pytest.approx(math.sqrt(3) * tan_phi, rel=0.02)


def test_a_drowned_slope_is_a_dry_one_of_buoyant_weight():
    drowned = Slope(BANK, (Soil("soil", 19.80665, 5, 20),), 9.0)
    assert factor(drowned) == pytest.approx(factor(Slope(BANK, (Soil("soil", 10, 5, 20),))), 3e-3)


def test_a_cut_without_tension_stands_to_half_its_height():
    cut = section(soil=[(0, 5), (15, 5), (15, 0), (30, 0)], bedrock=[(0, -5), (30, -5)])
    found = factor(Slope(cut, (Soil("soil", 18, 25, 0),)), 800, tension_cutoff=0.0)
    assert 2 * 25 / 90 <= found < 1.1 * 2 * 25 / 90  # Drucker's 2c / γ, approached from above


def test_a_mirrored_slope_has_the_same_factor_in_an_earthquake():
    mirrored = section(**{line.soil: [(-x, y) for x, y in line.points] for line in BANK.lines})
    one, other = (factor(Slope(shape, LOAM, 1.0, kh=0.15)) for shape in (BANK, mirrored))
    assert one == pytest.approx(other, rel=0.01)


def test_an_elastic_block_slides_on_clay():
    block = section(
        soil=[(0, 0), (40, 0)],
        wall=[(15, 0), (15, 0.4), (25, 0.4), (25, 0)],
        bedrock=[(0, -0.1), (40, -0.1)],
    )
    soils = (Soil("soil", 1e-3, 6, 0), Soil("wall", 25, 0, 0, elastic=True))
    # The base holds 6 × 10 against 0.4 × 100; the film of clay adds a little at its ends.
    assert factor(Slope(block, soils, kh=0.4)) == pytest.approx(1.5, rel=0.05)


@pytest.mark.parametrize(
    "members",
    [
        [Reinforcement("geotextile", 0, y, 25 - 2 * y, y, 25) for y in (0.5, 1.5)],
        [Reinforcement("pile", x, (25 - x) / 2, x, -5, 25) for x in (19, 21, 23)],
        [Reinforcement("pile", 21, -5, 21, 2, 40, acts="active")],
    ],
    ids=["sheets", "piles", "an active pile"],
)
def test_reinforcement_adds_what_it_adds_in_limit_equilibrium(members):
    bare = Slope(BANK, (Soil("soil", 18, 20, 0),))
    held = replace(bare, reinforcement=tuple(members))
    added = search(held).critical.fs - search(bare).critical.fs
    assert added > 0.03
    assert factor(held) - factor(bare) == pytest.approx(added, rel=0.25)


@pytest.mark.parametrize("run", [0, 1])
@pytest.mark.parametrize("case", ["fredlund-krahn-1977", "yamagami-2000"])
def test_near_spencer_where_only_one_circle_is_published(case, run):
    slope = published_slope(case, run, "spencer")
    assert factor(slope) == pytest.approx(search(slope).critical.fs, rel=0.05)


def test_the_bracket_and_the_displacements():
    found = reduce_strength(Slope(BANK, LOAM), Material(), 100)
    assert 0 < found.failure.fails_at - found.fs < 0.01
    added = [row[2] for row in found.displacements]
    assert added == sorted(added)
    with pytest.raises(NoDesignError, match="did not converge"):
        solver.equilibrium(found.body, 1.01 * found.failure.fails_at)


def test_level_ground_settles_as_in_an_oedometer():
    slope = Slope(LEVEL, (Soil("soil", 18, 500, 0, modulus=5000, poisson=0.25),))
    body = Body(slope, coarsest_mesh(cells_of(slope)), Material(), 1)
    top = body.stiffness.at_nodes(solver.equilibrium(body, 1.0))[:, 1].min()
    assert top == pytest.approx(-18 * 12**2 / 2 / (5000 * 1.2), rel=1e-3)


@settings(max_examples=15)
@given(st.lists(st.floats(-4, 6), min_size=6, max_size=6), st.floats(-3, 7))
def test_the_mesh_fills_any_section_and_follows_its_layers(levels, water):
    shape = section(
        soil=[(0, 5), (15, 5), (15, 3), (25, 0), (40, 0)],
        lens=zip((0, 18, 40), levels[:3], strict=True),
        clay=zip((5, 22, 31), levels[3:], strict=True),
        bedrock=[(0, -5), (40, -5)],
    )
    soils = tuple(Soil(name, 18, 8, 20) for name in ("soil", "lens", "clay"))
    mesh = coarsest_mesh(cells_of(Slope(shape, soils, water)))
    mesh = mesh.refined(np.ones(len(mesh), bool))
    x, y = shape.ground.T
    assert mesh.areas.sum() == pytest.approx(np.trapezoid(y + 5, x), rel=1e-5)
    inner = (0.9 * mesh.points[mesh.corners] + 0.1 * mesh.centres[:, None])[mesh.areas > 1e-3]
    strips = mesh.cells.strips
    lines = strips.line.take(strips.locate(*inner.reshape(-1, 2).T)[1]).reshape(-1, 3)
    assert (lines == lines[:, :1]).all()


def test_no_number_without_convergence(monkeypatch):
    monkeypatch.setattr(reduction, "_SETTLED", -1)
    with pytest.raises(NoDesignError, match="has not converged"):
        factor(Slope(BANK, LOAM, kh=0.01), 100)
    monkeypatch.setattr(solver, "_MOST_ITERATIONS", 3)
    with pytest.raises(NoDesignError, match="did not converge"):
        factor(Slope(BANK, LOAM, kh=0.02), 100)


def test_refusals_name_the_cause():
    with pytest.raises(InputError, match="no bedrock"):
        factor(Slope(Section(BANK.lines[:1]), LOAM))
    with pytest.raises(NoDesignError, match="still stands"):
        factor(Slope(LEVEL, LOAM), 100)
    with pytest.raises(InputError, match="crack_depth, which this function cannot use"):
        SLOPE_SRM(*SLOPE_SRM.example.arguments[:3], options=[["crack_depth", 1]])


def test_the_command_line_shows_progress():
    done = run_xlgeo("eval", example_formula(SLOPE_SRM))
    assert float(done.stdout) == pytest.approx(3.83 * 25 / 90, rel=0.02)
    assert done.stderr.count("elements") >= 3
