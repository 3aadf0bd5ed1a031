"""Layers, overburden and added stress, with the terms that most other kinds use too."""

from xlgeo.audit.declaration import Kind, Rule, Slip, Term, names_of, step
from xlgeo.cells import quantities as q
from xlgeo.constants import GRAVITY
from xlgeo.functions.profile import PROFILE

_DRY = 1e6
_LEVELS = (0.0, _DRY, *(step / 2 for step in range(1, 17)))
_RECTANGLE = (
    (1, 1, "under the centre of a rectangle"),
    (1, 4, "a quarter of a rectangle, under its centre"),
    (2, 4, "under the corner of a rectangle"),
)

# fmt: off
OVERBURDEN = Kind(
    "overburden",
    [
        Term("number", q.COUNT, "No, nomor, number, #, layer, lapisan, lapis, lapis ke, "
             "lapisan ke, layer no, no lapisan, sublayer, slice, slice no, irisan, pias, level"),
        Term("thickness", q.LENGTH, f"H, {names_of(PROFILE, 'thickness')}, Ho, Hc, ΔL, Δh, "
             "tebal sublapisan, sublayer thickness, length in layer, thk, tebal segmen, "
             "segment length", given=True, adds_up=True),
        Term("depth", q.LENGTH, "z, depth, kedalaman, zi, z mid, mid depth, mid layer depth, "
             "z tengah, kedalaman tengah, titik tengah, depth to middle, midpoint, "
             "kedalaman tinjauan, kedalaman titik tinjau, depth bgl, z rata-rata, tengah lapis",
             given=True),
        Term("top", q.LENGTH, "top, from, dari, batas atas, z top, z atas, depth from, top depth, "
             "kedalaman atas, kedalaman dari, depth top, top of layer", given=True),
        Term("bottom", q.LENGTH, "bottom, to, sampai, s/d, batas bawah, z bottom, z bawah, "
             "depth to, bottom depth, kedalaman bawah, kedalaman sampai, depth bottom, "
             "base depth, depth to base, kedalaman dasar lapisan, base of layer, dasar lapisan",
             given=True),
        Term("gamma", q.UNIT_WEIGHT, f"γ, {names_of(PROFILE, 'gamma')}, γ tanah, γ total, γn, "
             "density, soil unit weight", given=True),
        Term("gamma_sat", q.UNIT_WEIGHT, f"γsat, {names_of(PROFILE, 'gamma_sat')}, "
             "unit weight below water, berat isi di bawah muka air", given=True),
        Term("gamma_eff", q.UNIT_WEIGHT, "γ', γ eff, γ efektif, γ sub, effective unit weight, "
             "buoyant unit weight, submerged unit weight, berat volume efektif, berat isi efektif, "
             "berat volume terendam", "high", given=True),
        Term("gamma_w", q.UNIT_WEIGHT, "γw, γ air, γ water, unit weight of water, berat isi air, "
             "water unit weight, berat volume air", given=True, assumed=(GRAVITY, 10.0),
             wording={GRAVITY: ""}),
        Term("water_depth", q.LENGTH, "the water depth, water depth, water table, GWT, GWL, MAT, "
             "muka air tanah, muka air, kedalaman muka air, kedalaman muka air tanah, zw, Dw, "
             "kedalaman MAT, groundwater level, groundwater depth, groundwater table, groundwater, "
             "water table depth, depth to water table, depth of water table, depth to water, "
             "water level, depth to groundwater, kedalaman air tanah, posisi muka air tanah",
             given=True, assumed=_LEVELS, never="dw",
             wording={_DRY: "dry ground"}, hints={
            r"(muka air( tanah)?|\bMAT|water table|\bGW[LT])( \w+)? (di|pada|at( the)?) "
            r"(permukaan|muka tanah|ground (level|surface)|surface)": 0.0}),
        Term("p0", q.STRESS, f"σ'0, {names_of(PROFILE, 'p0')}, σv', σ'z, σ', effective stress, "
             "tegangan efektif, effective vertical stress, vertical effective stress, "
             "initial effective stress, initial stress, overburden stress, overburden pressure, "
             "tegangan overburden efektif, tegangan vertikal efektif, σv eff, σ'Va, σ'Vp", "high"),
        Term("sigma_v", q.STRESS, "σv, σv0, σ, σ total, total stress, total vertical stress, "
             "vertical stress, tegangan total, tegangan vertikal, total overburden, "
             "overburden stress"),
        Term("pore", q.STRESS, "u, u0, uw, pore pressure, pore water pressure, water pressure, "
             "tekanan air pori, tekanan pori, tegangan air pori, tekanan air, "
             "hydrostatic pressure", "low", never="U", blank=0.0),
        Term("layer_stress", q.STRESS, "γ'·h, γ·h, γ'·Δz, γ·Δz, γ'i·hi, tegangan lapisan, "
             "tegangan efektif lapisan, layer stress, stress of layer"),
        *(Term(name, q.LENGTH, "") for name in ("roof", "dry")),
        *(Term(name, q.STRESS, "") for name in ("half", "whole", "half_wet", "whole_wet")),
        Term("upper", q.UNIT_WEIGHT, ""),
    ],
    [
        Rule("thickness", "bottom-top", "bottom − top", ordered=True),
        step("thickness", "depth-depth_above"),
        step("thickness", "bottom-bottom_above", needs="bottom", unless="top"),
        Rule("depth", "depth_above+(thickness_above+thickness)/2", "the middle of each layer",
             needs="thickness", derives=False),
        Rule("depth", "depth_above+thickness", "the bottom of each layer", needs="thickness",
             derives=False),
        step("depth", "roof+thickness/2", needs="thickness"),
        step("depth", "(top+bottom)/2", needs="top bottom", unless="thickness"),
        Rule("gamma_eff", "gamma_sat-gamma_w", "γsat − γw", firm=True, by_row=True),
        Rule("gamma_eff", "gamma", "γ, above the water", by_row=True, derives=False),
        Rule("gamma_eff", "(gamma*dry+(gamma_sat-gamma_w)*(thickness-dry))/thickness",
             "the mean across the water table", needs="water_depth", by_row=True, derives=False),
        step("gamma", "gamma_sat"),
        step("gamma_sat", "gamma", needs="gamma"),
        step("gamma_sat", "gamma_eff+gamma_w", needs="gamma_eff", unless="gamma"),
        step("roof", "top"),
        step("roof", "thickness_before", unless="top"),
        step("roof", "depth-thickness/2", needs="depth thickness", unless="top"),
        step("dry", "MAX(0,MIN(thickness,water_depth-roof))"),
        step("upper", "gamma", needs="gamma"),
        step("upper", "gamma", unless="gamma gamma_eff"),
        step("upper", "gamma_eff", needs="gamma_eff", unless="gamma water_depth"),
        # A column of γ' holds γ in a dry layer, and may hold the mean in one across the water.
        *(step("upper", "IF(AND(dry<thickness,gamma_eff<gamma_sat-9),gamma,gamma_eff)",
               f"gamma_eff {shown}") for shown in ("gamma", "water_depth")),
        step("half", "upper*MIN(dry,thickness/2)+gamma_eff*MAX(0,thickness/2-dry)"),
        step("whole", "upper*dry+gamma_eff*(thickness-dry)"),
        step("half_wet", "gamma*MIN(dry,thickness/2)+gamma_sat*MAX(0,thickness/2-dry)"),
        step("whole_wet", "gamma*dry+gamma_sat*(thickness-dry)"),
        Rule("layer_stress", "whole", "γ'·h", derives=False),
        Rule("layer_stress", "whole_wet", "γ·h", derives=False),
        Rule("p0", "sigma_v-pore", "σv − u", firm=True, needs="sigma_v pore"),
        Rule("p0", "p0_above+whole_above-half_above+half", "Σγ'h to the middle of each layer",
             firm=True, derives=False),
        Rule("p0", "p0_above+layer_stress", "the sum of the layers' stresses", derives=False),
        Rule("p0", "p0_above+whole", "Σγ'h to the bottom of each layer", unless="cc mv",
             derives=False),
        Rule("p0", "p0_above+whole_above-half_above+half+first*load",
             "q + Σγ'h to the middle of each layer", unless="cc mv", derives=False),
        Rule("p0", "p0_above+whole+first*load", "q + Σγ'h to the bottom of each layer",
             unless="cc mv", derives=False),
        step("p0", "whole_before+half", needs="thickness"),
        Rule("sigma_v", "sigma_v_above+whole_wet_above-half_wet_above+half_wet",
             "Σγh to the middle of each layer", derives=False),
        Rule("sigma_v", "sigma_v_above+whole_wet", "Σγh to the bottom of each layer",
             derives=False),
        Rule("sigma_v", "sigma_v_above+whole_wet+first*load",
             "q + Σγh to the bottom of each layer", derives=False),
        Rule("pore", "gamma_w*MAX(0,depth-water_depth)", "hydrostatic", derives=False),
        Rule("pore", "gamma_w*MAX(0,roof+thickness-water_depth)",
             "hydrostatic, at the bottom of each layer", needs="thickness", derives=False),
        Rule("pore", "gamma_w*MAX(0,bottom-water_depth)",
             "hydrostatic, at the bottom of each layer", derives=False),
    ],
    [
        Slip("dry", "IF(dry<thickness,0,dry)",
             "a layer across the water table taken as all submerged"),
        Slip("dry", "IF(dry>0,thickness,0)", "a layer across the water table taken as all dry"),
        Slip("dry", "0", "soil above the water table taken as submerged"),
        Slip("gamma_eff", "gamma_sat", "the water's weight is not subtracted"),
        Slip("p0", "gamma_eff*(roof+thickness/2)",
             "the layer's own γ' times the depth, in place of the sum over the layers above"),
        Slip("half", "whole", "the stress at the bottom of the layer, in place of its middle"),
    ],
)

ADDED_STRESS = Kind(
    "added stress",
    [
        Term("load", q.STRESS, "q, q0, load, beban, surcharge, beban timbunan, beban merata, "
             "embankment load, fill load, applied load, applied pressure, q timbunan, q total, "
             "uniform load, surface load, total load, beban total, net pressure, q net, "
             "contact pressure, tekanan kontak, bearing pressure, net bearing pressure, "
             "fill pressure, preload, beban preloading, foundation pressure, net applied pressure",
             "low",
             given=True),
        Term("dp", q.STRESS, f"Δσ, {names_of(PROFILE, 'dp')}, 2Δσ, dσ, stress increment, "
             "increase in stress, additional stress, pertambahan tegangan, kenaikan tegangan, "
             "tegangan tambahan, distribusi tegangan, Δq, induced stress, "
             "vertical stress increase, tegangan akibat beban, tegangan akibat timbunan, "
             "Δσ timbunan, load increment, tambahan beban", "low"),
        Term("influence", q.RATIO, "I, Iz, IB, influence, influence factor, faktor pengaruh, "
             "2I, koefisien pengaruh", "low"),
        Term("half_influence", q.RATIO, ""),
        Term("traffic", q.STRESS, "the traffic load, traffic load, traffic, beban lalu lintas, "
             "q traffic, q lalu lintas, live load, beban hidup", given=True),
        Term("spread", q.RATIO, "", given=True, assumed=(0.5, 1.0),
             wording={0.5: "2:1 spread", 1.0: "1:1 spread"},
             hints={rf"\b{n} ?V? ?: ?1 ?H?\b(?![.,:]\d| ?V)": 1 / n for n in (1, 2)}),
        Term("spread_width", q.LENGTH, "the spread width, spread width, lebar sebaran, "
             "lebar penyebaran", "high"),
        Term("half_crest", q.LENGTH, "B1, b, half crest, half crest width, half width, "
             "setengah lebar, setengah lebar timbunan, setengah lebar puncak", given=True),
        Term("crest", q.LENGTH, "the crest width, crest width, crest, lebar puncak, lebar atas, "
             "top width", given=True),
        Term("run", q.LENGTH, "B2, a, slope width, slope run, lebar lereng, lebar kemiringan, "
             "side slope width", given=True),
        Term("width", q.LENGTH, "B, width, lebar, Δx, dx, bi, lebar dasar, base width, lebar pias, "
             "slice width, lebar irisan, footing width, lebar pondasi, lebar fondasi, "
             "footing size", given=True),
        Term("length", q.LENGTH, "L, length, panjang", given=True),
        Term("height", q.LENGTH, "H, Hi, height, tinggi, tinggi timbunan, H timbunan, fill height, "
             "embankment height, wall height, tinggi dinding, average height, tinggi rata-rata, "
             "tinggi irisan, tinggi pias, slice height, fill above", given=True),
        Term("gamma_fill", q.UNIT_WEIGHT, "γ fill, γ timbunan, γ tim, γ timb, γf, γ embankment, "
             "fill unit weight, unit weight of fill, berat volume timbunan, berat isi timbunan",
             given=True),
        Term("point_load", q.FORCE, "Q, P, point load, beban titik, beban terpusat, column load, "
             "beban kolom", given=True, never="q"),
        Term("offset", q.LENGTH, "r, x, radial distance, jarak radial, jarak horizontal, offset, "
             "jarak r", given=True, assumed=(0.0,), never="R", wording={0.0: ""}),
        Term("alpha1", q.ANGLE, "α1"),
        Term("alpha2", q.ANGLE, "α2"),
    ],
    [
        Rule("load", "gamma_fill*height", "γ·H"),
        Rule("load", "gamma_fill*height+traffic", "γ·H + traffic"),
        step("load", "traffic", needs="traffic"),
        Rule("load", "point_load/(width*length)", "Q / (B·L)", ordered=True, derives=False),
        Rule("spread_width", "width+2*spread*depth", "B + the spread", derives=False),
        step("radius", "diameter/2", needs="diameter influence"),
        step("half_crest", "crest/2"),
        Rule("alpha2", "DEGREES(ATAN(half_crest/depth))", "Osterberg's angle", firm=True),
        Rule("alpha1", "DEGREES(ATAN((half_crest+run)/depth)-ATAN(half_crest/depth))",
             "Osterberg's angle", firm=True),
        Rule("influence", "OSTERBERG_I(depth,half_crest,run)", "Osterberg, one half", slack=0.02,
             derives=False, proves="half_influence"),
        Rule("influence", "2*OSTERBERG_I(depth,half_crest,run)", "Osterberg, both halves",
             slack=0.02, derives=False),
        Rule("dp", "2*load*influence", "2·I·q", firm=True),
        Rule("dp", "load*influence", "I·q", firm=True, unless="half_influence"),
        Rule("dp", "load*influence", "I·q, for one half", needs="half_influence", is_part=True),
        Rule("dp", "STRESS_EMBANKMENT(load,depth,2*half_crest,run)", "Osterberg", firm=True,
             unless="influence"),
        Rule("dp", "load*OSTERBERG_I(depth,half_crest,run)", "Osterberg, one half of the fill",
             unless="influence", derives=False, is_part=True),
        Rule("dp", "load*width/spread_width", "q·B over the spread width", derives=False),
        Rule("dp", "STRESS_STRIP(load,depth,width)", "a strip load", unless="influence run"),
        Rule("dp", "load*width/(width+depth)", "2:1 spread of a strip", unless="influence run"),
        Rule("dp", "load*width*length/((width+depth)*(length+depth))", "2:1 spread",
             unless="influence run"),
        Rule("dp", "point_load/((width+depth)*(length+depth))", "2:1 spread", derives=False),
        Rule("dp", "3*point_load*depth^3/(2*PI()*(offset^2+depth^2)^2.5)",
             "Boussinesq, a point load", unless="width", derives=False),
        Rule("dp", "STRESS_RECTANGLE(load,depth,width,length)", "under the centre of a rectangle",
             unless="influence run", derives=False),
        Rule("dp", "STRESS_RECTANGLE(load,depth,2*width,2*length)/4",
             "under the corner of a rectangle", unless="influence run", derives=False),
        Rule("dp", "4*load*influence", "4·I·q", needs="influence", unless="run half_influence",
             derives=False),
        Rule("dp", "4*load*influence", "4·I·q", needs="half_influence length", derives=False),
        Rule("dp", "point_load*influence/depth^2", "I·Q / z²", unless="width", derives=False),
        Rule("influence", "3/(2*PI())/(1+(offset/depth)^2)^2.5", "Boussinesq, a point load",
             needs="point_load", unless="width", derives=False),
        Rule("dp", "load*(1-(1+(radius/depth)^2)^-1.5)", "under the centre of a circle",
             unless="influence run", derives=False),
        Rule("influence", "1-(1+(radius/depth)^2)^-1.5", "under the centre of a circle",
             derives=False),
        *(Rule("influence", f"STRESS_RECTANGLE(1,depth,{n}*width,{n}*length)/{parts}", where,
               slack=0.02, unless="run", derives=False, proves="half_influence" * (n < parts / 2))
          for n, parts, where in _RECTANGLE),
        Rule("dp", "load", "a wide load", uniform=True, unless="influence"),
        Rule("influence", "2*ATAN(half_crest/depth)/PI()+SIN(2*ATAN(half_crest/depth))/PI()",
             "a strip load", unless="run", derives=False),
    ],
    [
        Slip("influence", "2*ATAN(half_crest/depth)/PI()", "the sine term of a strip is left out"),
        Slip("dp", "load*width^2/((width+depth)*(length+depth))", "B in place of L in the load"),
        Slip("dp", "load*width*length/(width+depth)^2", "B + z in place of L + z"),
        Slip("influence", "1-(1+(2*radius/depth)^2)^-1.5", "the diameter in place of the radius"),
        Slip("pore", "gamma_w*bottom", "the depth below the ground in place of the head"),
        Slip("pore", "gamma_w*depth", "the depth below the ground in place of the head"),
        Slip("dp", "dp/4", "only one quarter of the rectangle is counted"),
        Slip("spread", "2*spread", "a spread of 1:1 in place of 2:1"),
        Slip("dp", "dp/2", "only one half of the embankment is counted"),
    ],
)
# fmt: on
