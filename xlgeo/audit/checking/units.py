"""The ways in which a series' numbers may be read into the library's units."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from xlgeo.audit.declaration import Term
from xlgeo.audit.reading.series import Series
from xlgeo.cells import quantities as q
from xlgeo.cells.units import parse_unit
from xlgeo.constants import GRAVITY

# Days in a unit of time, by the library and by other calendars that sheets keep.
_CALENDARS = {7.0: (365 / 52, 7.5, 365 / 48), 30.0: (365 / 12, 28.0), 365.0: (360.0,)}


@dataclass(frozen=True)
class Reading:
    factor: float
    habits: tuple[tuple[str, object], ...] = ()
    """What the reading takes the author's habits to be. One calculation keeps to one of each."""
    note: str = ""


def readings(series: Series, term: Term) -> list[Reading]:
    """The likeliest comes first."""
    families = [list(_with_customs(reading, unit, term)) for reading, unit in _plain(series, term)]
    found = [family[0] for family in families] + [r for family in families for r in family[1:]]
    if term.is_downward and max(series.present, default=0) <= 0 < series.largest:
        return [*(replace(reading, factor=-reading.factor) for reading in found), *found]
    is_level = re.search(r"(?i)\b(elev|RL\b)", series.heading.text) and len(series.present) > 1
    # Levels fall down the table, and are no depths.
    return [] if term.is_downward and is_level and series.present[0] > series.present[-1] else found


def _plain(series: Series, term: Term) -> Iterator[tuple[Reading, str]]:
    def taken_in(unit: str, *habits: tuple[str, object]) -> tuple[Reading, str]:
        factor = q.conversion(term.quantity, unit) or 1.0
        is_news = unit not in (series.unit, "1", "%") and factor != 1
        return Reading(factor, habits, f"{term.label} in {unit}" if is_news else ""), unit

    quantity, size = term.quantity, series.largest
    named = next((w for w in re.findall(r"\w{3,}", series.heading.text) if parse_unit(w)), "")
    if quantity is q.DEGREE or quantity is q.PERCENT:
        if (
            series.unit == "1"
            or size <= (1.0 if quantity is q.DEGREE else 1.5)
            or (not series.unit and size < 2)
        ):
            yield taken_in("1")
        # Read as per cent, small degrees would add up, and Uv + Uh would pass for U.
        if series.unit != "1" and (series.unit or size > 1 or quantity is q.PERCENT):
            yield taken_in("%")
    elif series.unit:
        yield taken_in(series.unit)
    elif quantity is q.TIME and named and q.conversion(quantity, named):
        yield taken_in(named)
    elif term.units:
        yield from map(taken_in, term.units)
    elif quantity is q.UNIT_WEIGHT:
        yield taken_in(
            "t/m3" if size < 3 else "kN/m3" if size < 40 else "pcf" if size < 500 else "kg/m3"
        )
    elif quantity is q.ANGLE:
        yield from map(taken_in, ("°", "rad") if size < math.pi / 2 else ("°",))
    elif holds_force(quantity.unit):
        yield taken_in(quantity.unit, ("force", "kN"))
        yield taken_in(quantity.unit.replace("kPa", "kN/m2").replace("kN", "t"), ("force", "t"))
        if quantity.unit == "kPa":
            yield taken_in("kg/cm2", ("force", "kg"))
        # Bare feet are read as metres, which does no harm if pounds are scaled to match.
        pound = q.conversion(q.UNIT_WEIGHT, "pcf") or 1.0
        yield Reading(pound, (("force", "lb"),), "pounds and feet"), "lb"
    else:
        yield taken_in(quantity.unit)


def holds_force(unit: str) -> bool:
    """Grams are a force to the unit reader, but a balance knows no tonnes."""
    parsed = parse_unit(unit)
    return parsed is not None and parsed.powers[1] != 0 and unit != "g"


def _with_customs(reading: Reading, unit: str, term: Term) -> Iterator[Reading]:
    """The reading, and the same unit with 10 kN to the tonne or with another calendar."""
    is_rate = term.quantity is q.CONSOLIDATION_RATE
    period = parse_unit(unit.rpartition("/")[2]) if is_rate or term.quantity is q.TIME else None
    if term.quantity.unit != "g" and is_metric_weight(reading.factor):
        customs = {GRAVITY: "", 10.0: "10 kN to the tonne"}
    elif period and period.size in _CALENDARS:
        others = _CALENDARS[period.size]
        customs = {period.size: ""} | {n: f"{n:.4g} days for {period.size:g}" for n in others}
    else:
        yield reading
        return
    usual = next(iter(customs))
    for size, note in customs.items():
        factor = reading.factor * (size / usual) ** (-1 if is_rate else 1)
        notes = ", ".join(filter(None, [reading.note, note]))
        yield Reading(factor, (*reading.habits, (str(usual), size)), notes)


def is_metric_weight(factor: float) -> bool:
    """Whether it turns tonnes or kilograms into kilonewtons."""
    return abs(math.remainder(math.log10(factor / GRAVITY), 1)) < 1e-6
