"""Earth pressure, the checks of a gravity wall, and bearing capacity."""

from typing import get_args

from xlgeo.audit.declaration import Kind, Rule, Slip, Term, names_of, step
from xlgeo.audit.kinds import AREA, FORCE, MOMENT
from xlgeo.cells import quantities as q
from xlgeo.functions.profile import PROFILE
from xlgeo.walls.bearing_factors import Method

_RESULTANTS = (
    ("holding", "mr"),
    ("turning", "md"),
    ("down", "weight"),
    ("push", "thrust"),
    ("push", "force"),
)
_FRICTIONS = (
    ("tan_phi", "tan φ"),
    ("TAN(RADIANS(2*phi/3))", "tan ⅔φ"),
    ("2*tan_phi/3", "⅔·tan φ"),
)


def _safety(name: str, symbol: str, words: str) -> Term:
    forms = ["FS {}", "SF {}", "FK {}", "F {}", "FoS {}", "{}", "{} FS", "faktor keamanan {}"]
    forms += [
        "keamanan {}",
        "stabilitas {}",
        "kontrol {}",
        "factor of safety {}",
        "safety factor {}",
    ]
    spellings = ", ".join(form.format(word) for word in words.split(", ") for form in forms)
    return Term(name, q.RATIO, f"{spellings}, {symbol}", "high")


def _factor(name: str, method: str) -> Rule:
    text = f'XLGEO_GET(BEARING_FACTORS(phi,"{method}"),"{name}")'
    return Rule(name, text, method.title(), firm=name != "ngamma", slack=0.012, floor=0.03)


# fmt: off
EARTH_PRESSURE = Kind(
    "earth pressure",
    [
        Term("phi", q.ANGLE, f"φ, {names_of(PROFILE, 'phi')}, φ timbunan, φ fill, "
             "angle of shearing resistance, internal friction", given=True),
        Term("tan_phi", q.RATIO, "tan φ, tg φ", "high"),
        Term("c", q.STRESS, names_of(PROFILE, "c"), given=True, blank=0.0),
        Term("delta", q.ANGLE, "δ, δb, δ base, sudut gesek dasar, wall friction, "
             "sudut gesek dinding, base friction, base friction angle", given=True),
        Term("beta", q.ANGLE, "β, i, backfill slope, kemiringan timbunan", given=True),
        Term("kh", q.RATIO, "kh, seismic coefficient, koefisien gempa", given=True),
        Term("kv", q.RATIO, "kv", given=True, assumed=(0.0,)),
        Term("ka", q.RATIO, "Ka, Kae, K, active coefficient, koefisien aktif, "
             "active earth pressure coefficient, coefficient of active earth pressure, "
             "koefisien tekanan tanah aktif", "low"),
        Term("kp", q.RATIO, "Kp, Kpe, K, passive coefficient, koefisien pasif, "
             "passive earth pressure coefficient, coefficient of passive earth pressure, "
             "koefisien tekanan tanah pasif", "high"),
        Term("k0", q.RATIO, "K0, at rest coefficient, koefisien diam", "low"),
        Term("vertical", q.STRESS, ""),
        Term("active", q.STRESS, "σa, σh, σha, pa, σ'h, ea, active pressure, tekanan aktif, "
             "active earth pressure, tekanan tanah aktif, horizontal stress, tegangan horizontal, "
             "lateral pressure, tekanan lateral, σh aktif, σh active, effective horizontal stress",
             "low"),
        Term("passive", q.STRESS, "σp, σh, σhp, pp, σ'h, ep, passive pressure, tekanan pasif, "
             "passive earth pressure, tekanan tanah pasif, σh pasif, σh passive", "high"),
        Term("thrust", FORCE, "Pa, Ea, active thrust, active force, gaya aktif, thrust, "
             "total active force, gaya tekan aktif, gaya dorong tanah, earth thrust, "
             "tekanan tanah aktif", "low",
             adds_up=True),
        Term("loaded_thrust", FORCE, ""),
        Term("pp", FORCE, "Pp, Ep, passive force, passive resistance, gaya pasif", "high",
             assumed=(0.0,), adds_up=True),
        Term("lateral", q.STRESS, "σh total, σa total, total lateral pressure, total pressure, "
             "total horizontal stress, tekanan total, tekanan lateral total, σh + u, σa + u",
             "low"),
        Term("crack", q.LENGTH, "zc, hc, crack depth, tension crack depth, kedalaman retak", "low"),
        Term("pq", FORCE, "Pq, surcharge thrust", "low", adds_up=True),
        Term("pw", FORCE, "Pw, water thrust, gaya air", "low", adds_up=True),
    ],
    [
        Rule("tan_phi", "TAN(RADIANS(phi))", "tan φ", firm=True),
        step("phi", "DEGREES(ATAN(tan_phi))", needs="tan_phi"),
        step("c", "cu", needs="cu"),
        step("c", "0", unless="cu"),
        Rule("ka", "KA_RANKINE(phi)", "Rankine", firm=True, by_row=True, unless="kh"),
        Rule("ka", "KA_RANKINE(phi)", "Rankine", by_row=True, needs="kh"),
        Rule("ka", "KA_RANKINE(phi,beta)", "Rankine, sloping ground"),
        Rule("ka", "KA_COULOMB(phi,delta)", "Coulomb"),
        Rule("ka", "KA_COULOMB(phi,delta,0,beta)", "Coulomb, sloping ground"),
        Rule("ka", "KA_COULOMB(phi,2*phi/3)", "Coulomb, δ = ⅔φ", unless="delta", derives=False),
        Rule("ka", "KA_COULOMB(phi,phi/2)", "Coulomb, δ = ½φ", unless="delta", derives=False),
        Rule("ka", "KA_SEISMIC(phi,kh,kv)", "Mononobe-Okabe"),
        Rule("ka", "KA_SEISMIC(phi,kh,kv,delta)", "Mononobe-Okabe"),
        Rule("ka", "MIN(ka_own,1/ka_own)", "Ka is at most 1", is_bound=True, derives=False),
        Rule("kp", "KP_RANKINE(phi)", "Rankine", firm=True, by_row=True, unless="kh"),
        Rule("kp", "KP_RANKINE(phi)", "Rankine", by_row=True, needs="kh"),
        Rule("kp", "KP_RANKINE(phi,beta)", "Rankine, sloping ground"),
        Rule("kp", "KP_COULOMB(phi,delta)", "Coulomb"),
        Rule("kp", "KP_SEISMIC(phi,kh,kv)", "Mononobe-Okabe"),
        Rule("kp", "KP_SEISMIC(phi,kh,kv,delta)", "Mononobe-Okabe"),
        Rule("kp", "MAX(kp_own,1/kp_own)", "Kp is at least 1", is_bound=True, derives=False),
        Rule("k0", "K_AT_REST(phi)", "Jaky"),
        Rule("k0", "K_AT_REST(phi,ocr)", "with OCR"),
        step("vertical", "p0", needs="p0"),
        step("vertical", "sigma_v", needs="sigma_v"),
        Rule("vertical", "gamma*depth", firm=True, needs="depth", unless="p0 sigma_v",
             omits="load", checks=False),
        step("vertical", "gamma*depth+load", needs="depth load", unless="p0 sigma_v"),
        Rule("active", "ka*vertical-2*c*SQRT(ka)", "Ka·σv − 2c√Ka", firm=True, by_row=True),
        Rule("active", "MAX(0,ka*vertical-2*c*SQRT(ka))", "Ka·σv − 2c√Ka, without tension",
             firm=True, by_row=True),
        Rule("active", "MAX(0,ka*vertical-2*c*SQRT(ka))+pore", "with the water's pressure"),
        Rule("active", "ka*(vertical+load)-2*c*SQRT(ka)", "Ka·(σv + q) − 2c√Ka"),
        Rule("active", "k0*vertical", "at rest", needs="k0"),
        Rule("lateral", "active+pore", "σ'h + u", needs="active pore", derives=False),
        Rule("crack", "2*c/(gamma*SQRT(ka))", "2c / (γ·√Ka)", needs="c", derives=False),
        Rule("passive", "kp*vertical+2*c*SQRT(kp)", "Kp·σv + 2c√Kp", firm=True),
        Rule("passive", "kp*vertical+2*c*SQRT(kp)+pore", "with the water's pressure"),
        Rule("thrust", "gamma*height^2*ka/2", "½·γ·H²·Ka", omits="load"),
        Rule("thrust", "gamma_fill*height^2*ka/2", "½·γ·H²·Ka", needs="gamma_fill",
             omits="load"),
        Rule("thrust", "(gamma*height/2+load)*height*ka", "(½·γ·H + q)·H·Ka",
             proves="loaded_thrust"),
        Rule("thrust", "gamma*height^2*ka/2-2*c*SQRT(ka)*height", "with cohesion", needs="c"),
        Rule("pp", "gamma*height^2*kp/2", "½·γ·H²·Kp", derives=False),
        Rule("pq", "load*ka*height", "q·Ka·H"),
        Rule("pw", "gamma_w*height^2/2", "½·γw·H²"),
    ],
    [
        Slip("ka", "1/ka", "Kp in place of Ka"),
        Slip("kp", "1/kp", "Ka in place of Kp"),
        Slip("ka", "SQRT(ka)", "the tangent is not squared"),
        Slip("kp", "SQRT(kp)", "the tangent is not squared"),
        Slip("ka", "TAN(45-phi/2)^2", "degrees are given to TAN, which takes radians"),
        Slip("kp", "TAN(45+phi/2)^2", "degrees are given to TAN, which takes radians"),
        Slip("tan_phi", "TAN(phi)", "degrees are given to TAN, which takes radians"),
        Slip("ka", "1-SIN(RADIANS(phi))", "K0 in place of Ka"),
        Slip("load", "0", "the surcharge is left out"),
        Slip("c", "-c", "the cohesion term has the wrong sign"),
        Slip("active", "ka*vertical-2*c*ka", "Ka in place of √Ka in the cohesion term"),
        Slip("thrust", "2*thrust", "the ½ is left out"),
        Slip("thrust", "thrust/height", "H is not squared"),
        Slip("lateral", "active+ka*pore", "the water's pressure is multiplied by Ka"),
        Slip("crack", "crack*ka", "√Ka multiplies, where it should divide"),
        Slip("pq", "pq/2", "the surcharge's pressure is taken as a triangle"),
        Slip("pw", "pw*ka", "the water's pressure is multiplied by Ka"),
    ],
)

WALL_CHECKS = Kind(
    "wall checks",
    [
        Term("area", AREA, "A, area, luas, luas irisan, luas pias, volume", adds_up=True),
        Term("weight", FORCE, "W, Wi, Wn, weight, berat, V, berat sendiri, berat irisan, "
             "berat pias, slice weight, vertical force, gaya vertikal, vertical load",
             adds_up=True),
        Term("force", FORCE, "the force, force, gaya, P, F, beban, load, besar gaya, H, Ph, "
             "horizontal force, gaya horizontal", adds_up=True),
        Term("arm", q.LENGTH, "the arm, arm, lever arm, moment arm, lengan, lengan momen, jarak, "
             "x, y, jarak momen, distance, jarak ke A, jarak ke O, titik berat, "
             "lever arm about toe, distance from toe, jarak dari titik guling"),
        Term("moment", MOMENT, "M, moment, momen", adds_up=True),
        Term("area_moment", q.VOLUME, "A·x, A·y, Ai·xi, Ai·yi, first moment of area, momen statis, "
             "statis momen", adds_up=True),
        Term("centroid", q.LENGTH, "the centroid, centroid, titik berat, xc, yc"),
        Term("mu", q.RATIO, "μ, tan δ, f, friction coefficient, koefisien gesek, "
             "koefisien gesek dasar, base friction coefficient", given=True),
        Term("resultant", q.LENGTH, "the resultant's place, xR, resultant from toe, "
             "position of resultant, letak resultan, jarak resultan", "high"),
        Term("eccentricity", q.LENGTH, "e, eccentricity, eksentrisitas", "low"),
        Term("q_max", q.STRESS, "q max, σ max, q maks, σ maks, q toe, toe pressure, "
             "max bearing pressure, max base pressure, tegangan maksimum, tekanan maksimum, p max",
             "low"),
        Term("q_min", q.STRESS, "q min, σ min, q heel, heel pressure, min bearing pressure, "
             "minimum base pressure, tegangan minimum, p min", "high"),
        _safety("fs_overturning", "Fgl", "overturning, guling, penggulingan, gl"),
        Term("effective_width", q.LENGTH, "B', B eff, effective width, lebar efektif", "high",
             never="B b"),
        _safety("fs_bearing", "FS dd", "bearing, daya dukung, dukung, bearing capacity"),
        _safety("fs_sliding", "Fgs", "sliding, geser, penggeseran"),
        *(Term(name, FORCE, "") for name in ("push", "down")),
        *(Term(name, MOMENT, "") for name in ("holding", "turning")),
    ],
    [
        Rule("weight", "area*gamma", "area × γ"),
        *(Rule(moment, f"ABS({force})*arm" if moment != "moment" else f"{force}*arm", "force × arm",
               firm=moment == "moment", derives=False, needs=force, by_row=True)
          for moment in ("moment", "mr", "md") for force in ("force", "weight", "thrust")),
        Rule("md", "thrust*height/3", "Pa·H/3", needs="thrust", unless="loaded_thrust",
             derives=False),
        Rule("md", "thrust*height/3+ka*load*height^2/6", "the soil at H/3, the surcharge at H/2",
             needs="loaded_thrust", derives=False),
        Rule("md", "thrust*height/3+pq*height/2", "Pa·H/3 + Pq·H/2", needs="pq", derives=False),
        Rule("area_moment", "area*arm", "area × arm", firm=True, derives=False),
        Rule("centroid", "area_moment_total/area_total", "ΣA·x / ΣA", needs="area_moment",
             derives=False),
        Rule("mu", "TAN(RADIANS(delta))", "tan δ"),
        *(step(name, text, needs=text) for name, base in _RESULTANTS
          for text in (f"{base}_total", base)),
        Rule("fs_overturning", "holding/turning", "ΣMr / ΣMo", firm=True),
        Rule("fs_overturning", "mr_total/md_total", "ΣMr / ΣMo", firm=True),
        Rule("fs", "mr_total/md_total", "ΣMr / ΣMo", derives=False),
        Rule("fs_sliding", "(down*mu+pp)/push", "(V·tan δ + Pp) / H"),
        Rule("fs_sliding", "(down*mu+c*width+pp)/push", "(V·tan δ + c·B + Pp) / H", needs="c"),
        *(Rule("fs_sliding", f"(down*{friction}+pp)/push", f"(V·{shown} + Pp) / H",
               unless="mu delta") for friction, shown in _FRICTIONS),
        Rule("resisting", "down*mu", "V·tan δ", needs="mu", unless="alpha", derives=False),
        Rule("fs_sliding", "resisting/push", "resistance / H", needs="resisting"),
        Rule("resultant", "(holding-turning)/down", "(ΣMr − ΣMo) / V", derives=False),
        Rule("eccentricity", "width/2-resultant", "B/2 − x", derives=False),
        Rule("eccentricity", "width/2-(holding-turning)/down", "B/2 − (ΣMr − ΣMo) / V"),
        Rule("eccentricity", "(holding-turning)/down-width/2", "(ΣMr − ΣMo) / V − B/2",
             derives=False),
        Rule("effective_width", "width-2*ABS(eccentricity)", "B − 2e", needs="eccentricity",
             derives=False),
        Rule("fs_bearing", "q_ult/q_max", "q ult / q max", needs="q_ult q_max"),
        Rule("q_max", "down/width*(1+6*ABS(eccentricity)/width)", "V/B·(1 + 6e/B)", firm=True),
        Rule("q_max", "down/(width-2*ABS(eccentricity))", "V / (B − 2e)"),
        Rule("q_max", "2*down/(3*(width/2-ABS(eccentricity)))", "a base that lifts"),
        Rule("q_min", "down/width*(1-6*ABS(eccentricity)/width)", "V/B·(1 − 6e/B)"),
    ],
    [
        Slip("fs_overturning", "1/fs_overturning", "Mr and Md are swapped"),
        Slip("fs_sliding", "down/push", "the coefficient of friction is left out"),
        Slip("mu", "tan_phi", "the soil's φ in place of the base's angle of friction"),
        Slip("md", "thrust*height/2", "the thrust is put at H/2, not at H/3"),
        Slip("md", "thrust*height/3", "the surcharge's thrust is put at H/3, not at H/2"),
        Slip("resultant", "holding/down", "the overturning moment is left out"),
        Slip("eccentricity", "width/2-holding/down", "the overturning moment is left out"),
        Slip("eccentricity", "0", "the eccentricity is left out"),
    ],
)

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
_WEIGHTS = (("gamma", "γ·B·Nγ"), ("gamma_eff", "γ'·B·Nγ"))
_FACTORS = ("nc", "nq", "ngamma")

BEARING = Kind(
    "bearing factors",
    [
        Term("nc", q.RATIO, "Nc, Nc local", "high"),
        Term("nq", q.RATIO, "Nq, Nq local", "high"),
        Term("ngamma", q.RATIO, "Nγ, Ng, Ny, Nγ local", "high"),
        *(Term(f"{kind}_{part}", q.RATIO, f"{kind}{sign}, F{sign}{kind}, "
               f"{word} factor {kind}{sign}", assumed=(1.0,),
               wording={1.0: ""})
          for kind, word in (("s", "shape"), ("d", "depth"))
          for part, sign in (("c", "c"), ("q", "q"), ("gamma", "γ"))),
        Term("df", q.LENGTH, "Df, D, embedment, foundation depth, kedalaman pondasi, "
             "kedalaman fondasi, founding depth, footing depth", given=True),
        Term("q_ult", q.STRESS, "q ult, qu, ultimate bearing capacity, daya dukung ultimit, "
             "kapasitas dukung ultimit, daya dukung batas, ultimate bearing pressure, "
             "ultimate pressure, gross ultimate capacity, kapasitas daya dukung", "high"),
        Term("part_c", q.STRESS, "c·Nc, cohesion term, suku kohesi", "high"),
        Term("part_q", q.STRESS, "q·Nq, p0·Nq, γ·Df·Nq, surcharge term, overburden term", "high"),
        Term("part_gamma", q.STRESS, "0.5·γ·B·Nγ, ½·γ·B·Nγ, self-weight term, weight term, "
             "width term", "high"),
        Term("q_net", q.STRESS, "q ult net, qu net, qu netto, qun, net ultimate bearing capacity, "
             "daya dukung ultimit netto", "high"),
        Term("footing_load", FORCE, "Qall, P allow, allowable load, allowable column load, "
             "beban ijin", "high"),
        Term("applied", q.STRESS, "the applied pressure, applied pressure, working pressure, "
             "beban kerja, tegangan kerja, q kerja", "low"),
        Term("q_allow", q.STRESS, "q all, qa, q allow, q ijin, q izin, allowable bearing capacity, "
             "allowable bearing pressure, daya dukung ijin, daya dukung izin, "
             "allowable pressure, tegangan ijin, σ ijin", "high"),
    ],
    [
        *(_factor(name, method) for name in _FACTORS for method in get_args(Method)),
        Rule("nc", "(nq-1)/tan_phi", "(Nq − 1)·cot φ", needs="nq", ordered=True, derives=False),
        Rule("ngamma", "2*(nq+1)*tan_phi", "Vesic", needs="nq", ordered=True, derives=False),
        Rule("ngamma", f"2*({_NQ.format('vesic')}-1)*tan_phi", "2(Nq − 1)·tan φ", slack=0.012),
        Rule("ngamma", f"({_NQ.format('terzaghi')}-1)*TAN(RADIANS(1.4*phi))",
             "Terzaghi, near (Nq − 1)·tan 1.4φ", slack=0.07, floor=0.25),
        Rule("ngamma", f"2*({_NQ.format('terzaghi')}+1)*tan_phi/(1+0.4*SIN(RADIANS(4*phi)))",
             "Terzaghi, by a fitted curve", slack=0.012),
        *(Rule("q_ult", f"{sc}*c*nc+gamma*df*nq+{sg}*gamma*width*ngamma", f"Terzaghi, {shape}",
               needs="nc", unless="s_c") for shape, sc, sg in _SHAPES),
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
        Slip("s_c", "1+(s_c-1)*(length/width)^2", "L/B in place of B/L"),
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
