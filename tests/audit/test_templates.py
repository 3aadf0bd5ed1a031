from pathlib import Path

import pytest

from xlgeo.audit.review import audit_file

TEMPLATES = Path(__file__).parents[2] / "workbooks" / "templates"


@pytest.mark.parametrize("name", ["quickstart", "borehole", "pile", "laboratory"])
def test_a_correct_template_has_no_finding(name):
    audit = audit_file(TEMPLATES / f"{name}.xlsx")
    assert audit.formulas
    assert [f"{finding.place}: {finding.message}" for finding in audit.findings] == []
