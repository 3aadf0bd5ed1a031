"""A wall's table of forces, in which each row has a formula of its own."""

from xlgeo.audit.declaration import Kind, Rule, Slip, Term, step
from xlgeo.audit.kinds import FORCE
from xlgeo.cells import quantities as q

_SPANS = "H1, H2, H3, Hw, height above water, height below water, tinggi air, tinggi muka air"
_HEIGHTS = ("height", "span")
_WEIGHTS = ("gamma", "gamma_fill", "gamma_eff")

# fmt: off
THRUSTS = Kind(
    "wall forces",
    [
        Term("span", q.LENGTH, _SPANS, given=True),
        Term("other_span", q.LENGTH, _SPANS, given=True),
        Term("pressing", q.STRESS, ""),
        # A row's label says which of these it is.
        Term("row_soil", FORCE, "the soil's thrust", "low"),
        Term("row_load", FORCE, "the surcharge's thrust", "low"),
        Term("row_water", FORCE, "the water's thrust", "low"),
        Term("row_passive", FORCE, "the passive thrust", "high"),
        Term("arm_soil", q.LENGTH, "the arm of the soil's thrust", "low"),
        Term("arm_load", q.LENGTH, "the arm of the surcharge's thrust", "low"),
    ],
    [
        *(step("pressing", name, needs=name) for name in ("load", "traffic")),
        *(Rule("row_soil", f"ka*{weight}*{h}^2/2", "½·γ·H²·Ka", needs=h)
          for h in _HEIGHTS for weight in _WEIGHTS),
        *(Rule("row_soil", f"ka*{weight}*span*other_span", "Ka·γ·H1·H2, from the soil above")
          for weight in _WEIGHTS),
        Rule("row_soil", "ka*(gamma*span+pressing)*other_span", "Ka·(γ·H1 + q)·H2"),
        *(Rule("row_soil", f"ka*pressing*{h}", "q·Ka·H", says=r"^[PE]a ?\d,")
          for h in (*_HEIGHTS, "(span+other_span)")),
        *(Rule("row_load", f"ka*pressing*{h}", "q·Ka·H", needs=h) for h in _HEIGHTS),
        Rule("row_load", "ka*pressing*(span+other_span)", "q·Ka·H"),
        *(Rule("row_water", f"gamma_w*{h}^2/2", "½·γw·H²", needs=h) for h in reversed(_HEIGHTS)),
        Rule("row_water", "gamma_w*(height-water_depth)^2/2", "½·γw·H²", needs="water_depth"),
        *(Rule("row_passive", f"kp*{weight}*{h}^2/2", "½·γ·D²·Kp", needs=h)
          for h in ("df", "span") for weight in _WEIGHTS),
        Rule("arm_soil", "height/3", "H/3", unless="span water_depth"),
        Rule("arm_load", "height/2", "H/2", unless="span"),
    ],
    [
        Slip("row_soil", "2*row_soil", "the ½ is left out"),
        Slip("row_soil", "row_soil*gamma_sat/gamma", "γsat in place of γ'"),
        Slip("row_water", "2*row_water", "the ½ is left out"),
        Slip("row_passive", "2*row_passive", "the ½ is left out"),
        Slip("row_load", "row_load/2", "the surcharge's pressure is taken as a triangle"),
        Slip("row_load", "row_load/ka", "Ka is left out"),
        Slip("row_water", "row_water*ka", "the water's pressure is multiplied by Ka"),
        Slip("row_passive", "row_passive/kp^2", "Ka in place of Kp"),
        Slip("arm_soil", "height/2", "the thrust is put at H/2, not at H/3"),
        Slip("arm_load", "height/3", "the surcharge's thrust is put at H/3, not at H/2"),
    ],
)
# fmt: on
