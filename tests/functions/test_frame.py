"""Arrays, blocks, the XLGEO_ functions and the cache."""

import subprocess
import sys
from importlib import import_module
from pkgutil import iter_modules

import pytest

from xlgeo import functions
from xlgeo.cells.values import CellError
from xlgeo.errors import ImpossibleError
from xlgeo.functions import CONSOL_U, XLGEO_FIT, XLGEO_GET, XLGEO_WHY
from xlgeo.functions.frame import registry
from xlgeo.functions.frame.registry import call

BLOCK = [["fs", 1.31, "-"], ["radius", 22.3, "m"]]
TABLE = [["depth (m)", "p0 (kPa)"], [1, 6.0], [2, 12.0]]


def test_a_row_against_a_column_is_a_grid():
    grid = CONSOL_U([[10], [20], [30]], [[2, 4]], 5)
    assert grid == [[CONSOL_U(time, cv, 5) for cv in (2, 4)] for time in (10, 20, 30)]


def test_one_bad_element_spoils_only_its_own_result():
    (good,), (bad,), (passed,) = call("CONSOL_U", [[10, -1, CellError("#REF!")], 2, 5])
    assert (good, bad.code, passed.code) == (CONSOL_U(10, 2, 5), "#NUM!", "#REF!")


def test_ranges_of_two_shapes_are_refused():
    assert "of one shape" in call("CONSOL_U", [[1, 2, 3], [1, 2], 5]).reason


def test_python_gets_an_exception_and_may_name_arguments():
    with pytest.raises(ImpossibleError, match="cv is -2"):
        CONSOL_U(10, drainage_length=5, cv=-2)


def test_an_optional_word_that_calc_hands_over_as_zero_is_omitted():
    assert CONSOL_U(10, 2, 5, 0) == CONSOL_U(10, 2, 5)


def test_get_picks_a_row_or_a_column_through_padding():
    assert XLGEO_GET(XLGEO_FIT(BLOCK, 5, 4), "Radius") == 22.3
    assert XLGEO_GET(XLGEO_FIT(TABLE, 6), "p0") == [[6], [12]]
    assert '"fs" or "radius"' in call("XLGEO_GET", [BLOCK, "xc"]).reason


def test_fit_pads_and_never_cuts():
    assert XLGEO_FIT([[1, 2]], 2, 3) == [[1, 2, ""], ["", "", ""]]
    assert call("XLGEO_FIT", [TABLE, 2]).code == "#NUM!"


def test_why_gives_the_reason_or_nothing():
    assert XLGEO_WHY("consol_u", 10, 2, 5) == ""
    assert "drainage_length is blank" in XLGEO_WHY("CONSOL_U", 10, 2)


def test_a_repeated_call_is_not_computed_again_and_the_cache_is_bounded(monkeypatch):
    computed, compute = [], registry._compute
    monkeypatch.setattr(registry, "_compute", lambda *a: computed.append(a) or compute(*a))
    monkeypatch.setattr(registry, "CACHE_CELLS", 50)
    registry.clear_cache()
    for time in (1, 1, 1, *range(2, 30), 1):
        call("CONSOL_U", [time, 2, 5])
    assert len(computed) == 30


def test_a_call_with_single_cells_is_cached_and_checked_like_any_other(monkeypatch):
    computed, compute = [], registry._compute
    monkeypatch.setattr(registry, "_compute", lambda *a: computed.append(a) or compute(*a))
    registry.clear_cache()
    assert call("CONSOL_U", [1.0, 2.0, 5.0]) == call("CONSOL_U", [1.0, 2.0, 5.0])
    assert len(computed) == 1
    assert "drainage_length is blank" in call("CONSOL_U", [1.0, 2.0]).reason
    assert "too many" in call("CONSOL_U", [1.0] * 9).reason
    assert "NaN" in call("CONSOL_U", [float("nan"), 2.0, 5.0]).reason


def test_a_simple_call_does_not_wait_for_numpy():
    formula = 'PVD_U(30, 1.2, "triangle", 2, 0, 1, 5)'
    script = (
        "import sys; from xlgeo.hosts.headless.formula import evaluate_formula; "
        f"print(0 < evaluate_formula({formula!r})[0][0] < 1, 'numpy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script]).split() == [b"True", b"False"]


def test_true_is_not_served_from_the_cache_of_one():
    assert isinstance(call("CONSOL_U", [1, 2, 5]), float)
    assert call("CONSOL_U", [True, 2, 5]).code == "#VALUE!"


def test_the_registry_finds_every_declaration_without_importing_it():
    modules = (import_module(f"xlgeo.functions.{m.name}") for m in iter_modules(functions.__path__))
    values = [value for module in modules for value in vars(module).values()]
    declared = {value.name for value in values if isinstance(value, registry.SheetFunction)}
    assert declared == set(registry.all_functions())
