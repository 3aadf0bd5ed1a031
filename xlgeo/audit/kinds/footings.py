"""Bearing factors and the capacity of footings."""

from dataclasses import replace
from typing import get_args

from xlgeo.audit.declaration import Kind, Rule, Slip, Term, step
from xlgeo.audit.kinds import FORCE
from xlgeo.cells import quantities as q
from xlgeo.walls.bearing_factors import Method


def _factor(name: str, method: str) -> Rule:
    text = f'XLGEO_GET(BEARING_FACTORS(phi,"{method}"),"{name}")'
    rule = Rule(name, text, method.title(), firm=name != "ngamma", slack=0.012, floor=0.03)
    author = method.partition("-")[0]
    others = rf"^(?!.*{author}).*(meyerhof|hansen|vesi[cć])"
    return replace(rule, denies=others) if name == "ngamma" else rule


def _named(author: str) -> Rule:
    """Terzaghi's Nγ has many tables; these authors' have one formula each."""
    return replace(_factor("ngamma", author), firm=True, says=author, derives=False)


# fmt: off
_SHAPES = (("a strip", 1, 0.5), ("a square", 1.3, 0.4), ("a circle", 1.3, 0.3))
_NQ = 'XLGEO_GET(BEARING_FACTORS(phi,"{}"),"nq")'
_AREAS = (("a square", "width^2"), ("a circle", "PI()*width^2/4"))
_SHAPE_FACTORS = (
    ("s_c", "1+0.2*width/length", "1 + 0.2·B/L"),
    ("s_c", "1+0.3*width/length", "1 + 0.3·B/L"),
    ("s_c", "1+nq/nc*width/length", "1 + Nq/Nc·B/L"),
    ("s_c", "(s_q*nq-1)/(nq-1)", "Eurocode 7"),
    ("s_c", "1+0.2*KP_RANKINE(phi)*width/length", "Meyerhof"),
    ("s_q", "1+tan_phi*width/length", "1 + tan φ·B/L"),
    ("s_q", "1+SIN(RADIANS(phi))*width/length", "1 + sin φ·B/L"),
    *((name, "1+0.1*KP_RANKINE(phi)*width/length", "Meyerhof") for name in ("s_q", "s_gamma")),
    *(("s_gamma", f"1-{n}*width/length", f"1 − {n}·B/L") for n in (0.4, 0.3, 0.2)),
)
_EMBEDDED = "IF(df>width,ATAN(df/width),df/width)"
_DEPTH_FACTORS = (
    ("d_c", f"1+0.4*{_EMBEDDED}", "1 + 0.4·D/B"),
    ("d_c", "1+0.2*SQRT(KP_RANKINE(phi))*df/width", "Meyerhof"),
    ("d_c", "d_q-(1-d_q)/(nc*tan_phi)", "Vesic"),
    ("d_q", f"1+2*tan_phi*(1-SIN(RADIANS(phi)))^2*{_EMBEDDED}", "Hansen"),
    *((name, "1+0.1*SQRT(KP_RANKINE(phi))*df/width", "Meyerhof") for name in ("d_q", "d_gamma")),
)
# The overburden, the weight below the base, and what the sheet must show for them.
_GROUNDS = (
    ("p0", "gamma", "p0"),
    ("gamma*df", "gamma_eff", "gamma_eff"),
    ("gamma_eff*df", "gamma_eff", "gamma_eff"),
)
_WEIGHTS = (("gamma", "γ·B·Nγ"), ("gamma_eff", "γ'·B·Nγ"))
_FACTORS = ("nc", "nq", "ngamma")

BEARING = Kind(
    "bearing factors",
    [
        Term("nc", q.RATIO, "Nc, Nc local", "high", is_tabulated=True),
        Term("nq", q.RATIO, "Nq, Nq local", "high", is_tabulated=True),
        Term("ngamma", q.RATIO, "Nγ, Ng, Ny, Nγ local", "high"),
        *(Term(f"{kind}_{part}", q.RATIO, f"{kind}{sign}, F{sign}{kind}, "
               f"{word} factor {kind}{sign}", assumed=(1.0,),
               wording={1.0: ""})
          for kind, word in (("s", "shape"), ("d", "depth"))
          for part, sign in (("c", "c"), ("q", "q"), ("gamma", "γ"))),
        Term("df", q.LENGTH, "Df, D, embedment, foundation depth, kedalaman pondasi, "
             "kedalaman fondasi, founding depth, footing depth, embedment depth, "
             "kedalaman tertanam, dalam pondasi", given=True),
        Term("q_ult", q.STRESS, "q ult, qu, ultimate bearing capacity, daya dukung ultimit, "
             "kapasitas dukung ultimit, daya dukung batas, ultimate bearing pressure, "
             "ultimate pressure, gross ultimate capacity, kapasitas daya dukung", "high"),
        Term("part_c", q.STRESS, "c·Nc, cohesion term, suku kohesi", "high"),
        Term("part_q", q.STRESS, "q·Nq, p0·Nq, γ·Df·Nq, surcharge term, overburden term, "
             "suku kedalaman, suku beban, suku overburden", "high"),
        Term("part_gamma", q.STRESS, "0.5·γ·B·Nγ, ½·γ·B·Nγ, self-weight term, weight term, "
             "width term, suku lebar, suku berat", "high"),
        Term("q_net", q.STRESS, "q ult net, qu net, qu netto, qun, net ultimate bearing capacity, "
             "daya dukung ultimit netto, net ultimate, q net ult", "high"),
        Term("footing_load", FORCE, "Qall, P allow, allowable load, allowable column load, "
             "beban ijin", "high"),
        Term("applied", q.STRESS, "the applied pressure, applied pressure, working pressure, "
             "beban kerja, tegangan kerja, q kerja", "low"),
        Term("q_allow", q.STRESS, "q all, qa, q allow, q ijin, q izin, allowable bearing capacity, "
             "allowable bearing pressure, daya dukung ijin, daya dukung izin, "
             "allowable pressure, tegangan ijin, σ ijin, net allowable", "high"),
    ],
    [
        *(_factor(name, method) for name in _FACTORS for method in get_args(Method)),
        *map(_named, ("meyerhof", "hansen", "vesic")),
        Rule("ngamma", f"1.8*({_NQ.format('vesic')}-1)*tan_phi", "Hansen, 1961", slack=0.012,
             derives=False),
        *(Rule("nc", f"5*(1+0.2*{ratio})*(1+0.2*MIN(df/width,2.5))", "Skempton", needs="cu df",
               unless="phi", quorum=0.7, derives=False) for ratio in ("width/length", "0", "1")),
        step("width", "diameter", needs="diameter ngamma", unless="width"),
        step("df", "bottom", needs="bottom ngamma", unless="df"),
        step("df", "depth", needs="depth ngamma", unless="df"),
        Rule("q_net", "cu*nc", "cu·Nc", needs="cu nc", unless="ngamma q_ult"),
        Rule("q_net", "c*nc+gamma*df*(nq-1)+0.5*gamma*width*ngamma", "Terzaghi, a strip",
             needs="nc", unless="q_ult s_c", derives=False),
        *(Rule("q_allow", f"{name}/fs_pile", f"{shown} / FS", needs=name, unless="fs",
               derives=False) for name, shown in (("q_ult", "q ult"), ("q_net", "the net q ult"))),
        Rule("nc", "(nq-1)/tan_phi", "(Nq − 1)·cot φ", needs="nq", ordered=True, derives=False),
        Rule("ngamma", "2*(nq+1)*tan_phi", "Vesic", needs="nq", ordered=True, derives=False),
        Rule("ngamma", f"2*({_NQ.format('vesic')}-1)*tan_phi", "2(Nq − 1)·tan φ", slack=0.012),
        Rule("ngamma", f"({_NQ.format('terzaghi')}-1)*TAN(RADIANS(1.4*phi))",
             "Terzaghi, near (Nq − 1)·tan 1.4φ", denies="meyerhof|hansen|vesic", slack=0.07,
             floor=0.25),
        Rule("ngamma", f"2*({_NQ.format('terzaghi')}+1)*tan_phi/(1+0.4*SIN(RADIANS(4*phi)))",
             "Terzaghi, by a fitted curve", slack=0.012),
        *(Rule("q_ult", f"{sc}*c*nc+gamma*df*nq+{sg}*gamma*width*ngamma", f"Terzaghi, {shape}",
               needs="nc", unless="s_c") for shape, sc, sg in _SHAPES),
        *(Rule("q_ult", f"{sc}*c*nc+{over}*nq+{sg}*{under}*width*ngamma", f"Terzaghi, {shape}",
               needs=f"nc {shown}", unless="s_c", derives=False)
          for shape, sc, sg in _SHAPES for over, under, shown in _GROUNDS),
        Rule("q_ult", "(1+0.3*width/length)*c*nc+gamma*df*nq"
             "+0.5*(1-0.2*width/length)*gamma*width*ngamma", "Terzaghi, a rectangle",
             needs="nc length", unless="s_c", derives=False),
        Rule("q_ult", "c*nc*s_c*d_c+gamma*df*nq*s_q*d_q+gamma*width*ngamma*s_gamma*d_gamma/2",
             "with its factors of shape and depth", needs="nc s_c"),
        *(Rule("part_c", f"{sc}*c*nc*s_c*d_c", f"c·Nc, {shape}") for shape, sc, _ in _SHAPES[:2]),
        Rule("part_q", "gamma*df*nq*s_q*d_q", "γ·Df·Nq"),
        *(Rule("part_gamma", f"{sg}*{weight}*width*ngamma*s_gamma*d_gamma", f"{shown}, {shape}",
               needs=weight) for shape, _, sg in _SHAPES for weight, shown in _WEIGHTS),
        Rule("q_ult", "part_c+part_q+part_gamma", "the sum of its three terms", firm=True,
             needs="part_c part_q part_gamma"),
        *(Rule(name, text, shown, needs="nc length", slack=0.005, derives=False)
          for name, text, shown in _SHAPE_FACTORS),
        *(Rule(name, text, shown, needs="nc df", slack=0.005, derives=False)
          for name, text, shown in _DEPTH_FACTORS),
        Rule("footing_load", "q_allow*width*length", "q all·B·L", needs="q_allow", derives=False),
        *(Rule("footing_load", f"q_allow*{area}", f"q all × the area of {shape}", needs="q_allow",
               unless="length", derives=False) for shape, area in _AREAS),
        Rule("q_ult", "cu*nc*s_c*d_c+gamma*df", "undrained, with its factors", needs="cu nc s_c",
             unless="ngamma"),
        Rule("q_net", "q_ult-gamma*df", "q ult − γ·Df", needs="q_ult"),
        Rule("q_allow", "q_net/fs", "the net q ult / FS", needs="q_net"),
        Rule("q_allow", "(q_ult-gamma*df)/fs+gamma*df", "the net q ult / FS + γ·Df",
             needs="q_ult df"),
        Rule("applied", "gamma_fill*height+load", "γ·H + q", needs="q_ult load", derives=False),
        Rule("applied", "gamma_fill*height+traffic", "γ·H + traffic", derives=False),
        Rule("applied", "gamma_fill*height", "γ·H", needs="q_ult", unless="traffic", derives=False),
        Rule("applied", "point_load/(width*length)", "Q / (B·L)", derives=False),
        Rule("fs", "q_ult/applied", "q ult / the applied pressure", needs="q_ult applied",
             ordered=True, derives=False),
        Rule("q_ult", "cu*nc+gamma*df", "undrained", needs="cu nc", unless="ngamma"),
        Rule("q_ult", "cu*nc", "undrained, at the surface", needs="cu nc", unless="ngamma df"),
        Rule("q_allow", "(q_ult-gamma*df)/fs", "the net q ult / FS", needs="q_ult df"),
        Rule("q_allow", "q_ult/fs", "q ult / FS", needs="q_ult"),
    ],
    [
        Slip("nq", 'XLGEO_GET(BEARING_FACTORS(phi,"caquot-kerisel"),"ngamma")',
             "Nγ in place of Nq"),
        Slip("ngamma", _NQ.format("vesic"), "Nq in place of Nγ"),
        Slip("ngamma", _NQ.format("terzaghi"), "Nq in place of Nγ"),
        *(Slip("nq", f'XLGEO_GET(BEARING_FACTORS(phi,"{method}"),"ngamma")', "Nγ in place of Nq")
          for method in ("terzaghi", "meyerhof", "hansen", "vesic")),
        *(Slip(name, f'XLGEO_GET(BEARING_FACTORS(phi,"{method}"),"{name}")',
               f"{method.title()}'s factor among those of another author")
          for name in _FACTORS for method in ("terzaghi", "vesic")),
        Slip("s_c", "1+(s_c-1)*(length/width)^2", "L/B in place of B/L", is_telling=True),
        Slip("part_gamma", "part_gamma*gamma_sat/gamma_eff", "γsat in place of γ'"),
        Slip("part_q", "part_q*nc/nq", "Nc in place of Nq"),
        Slip("part_c", "part_c*nq/nc", "Nq in place of Nc"),
        Slip("part_gamma", "part_gamma*nq/ngamma", "Nq in place of Nγ"),
        Slip("q_ult", "q_ult-gamma*(df-1)*nq", "the depth is left out of the overburden"),
        Slip("part_gamma", "2*part_gamma", "the ½ is left out"),
        Slip("q_allow", "q_ult", "the ultimate capacity, with no factor of safety"),
        Slip("q_ult", "c*nc+gamma*df*ngamma+0.5*gamma*width*nq", "Nq and Nγ are swapped"),
        Slip("q_ult", "c*nc+gamma*df*nq+gamma*width*ngamma", "the ½ is left out"),
        *(Slip("q_ult", f"{sc}*c*nc+gamma*df*nq+{sg}*gamma*width*ngamma",
               "the shape factors are those of two different footings")
          for sc, sg in ((1, 0.4), (1, 0.3), (1.3, 0.5))),
    ],
)
# fmt: on
