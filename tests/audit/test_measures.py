"""A small part of what `python -m scripts.measure_audit` measures."""

import pytest

from scripts.measure_audit import planted, reports
from scripts.measure_audit.designs import DESIGNS

_SLOW = ("l6_staged_fill", "settlement_watertank", "l5_pvd")


def test_planted_slips_are_found_without_false_alarms(tmp_path):
    tally = planted.measure(range(4 * len(DESIGNS)), False, tmp_path)
    assert tally.counts["cells"] > 1000
    assert tally.counts["false_alarms"] == 0, tally.remarks
    assert tally.found["all"] >= 0.95 * tally.planted["all"], tally.remarks


@pytest.mark.parametrize(
    "printed", [p for p in reports.TABLES if p.table not in _SLOW], ids=lambda p: p.table
)
def test_a_printed_table_has_findings_only_where_it_is_wrong(tmp_path, printed):
    audit = reports.audit_printed(printed, tmp_path)
    assert audit.checked_cells
    assert bool(audit.findings) == bool(printed.faults)
