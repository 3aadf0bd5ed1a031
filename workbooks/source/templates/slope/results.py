"""The first page: the drawing and the checks."""

from workbooks.source.kit import TEXT, Column, Drawing, Series, Sheet
from workbooks.source.templates.slope import drawing
from xlgeo.functions.slope import SLOPE_CRITICAL

_CASES = [
    {"key": "bare", "case": "Unreinforced | Tanpa perkuatan"},
    {"key": "bare_quake", "case": "Unreinforced, earthquake | Tanpa perkuatan, gempa"},
    {"key": "static", "case": "As chosen | Sesuai pilihan"},
    {"key": "quake", "case": "As chosen, earthquake | Sesuai pilihan, gempa"},
]


def add(sheet: Sheet, points: Sheet) -> None:
    critical = "SLOPE_CRITICAL(section, soils, water, loads, {}, method, {}, options)"
    for prefix, members in (("bare", '""'), ("static", "members")):
        sheet.book.call(prefix, critical.format(0, members))
    for prefix, members in (("bare_quake", '""'), ("quake", "members")):
        sheet.book.call(prefix, critical.format("kh", members))
    blocks = {
        case["key"]: drawing.keep_block(points, f"{case['key']}_slip", case["key"], SLOPE_CRITICAL)
        for case in _CASES
    }
    for key in ("bare", "static", "quake"):
        drawing.arc(points, f"{key}_arc", blocks[key])
    _drawing(sheet, points)
    sheet.heading("Least factor of safety | Faktor keamanan terkecil")
    sheet.check("fs_static", "Static | Statis", "static.fs", ">=", "target_fs", fmt=3)
    sheet.check("fs_seismic", "Earthquake | Gempa", "quake.fs", ">=", "seismic_fs", fmt=3)
    sheet.note(
        "These are circles only. Under many sheets the clay can squeeze out at a lower factor: "
        "check that on the sheet Finite elements. | Ini hanya bidang lingkaran. Di bawah banyak "
        "lembar, lempung dapat terperas keluar pada faktor lebih rendah: periksa pada lembar "
        "Finite elements."
    )
    sheet.say(
        "design_warning",
        'IF(?no_design="","","No reinforcement design: | Tidak ada desain perkuatan:"&" '
        '"&?no_design)',
        warning=True,
        lines=2,
    )
    sheet.say(
        "edge_warning",
        'IF(SUM(?cases.at_edge)>0,"A critical circle ends at the edge of the section, so the true '
        "factor may be lower: draw the section wider. | Lingkaran kritis berakhir di tepi "
        'penampang, sehingga faktor sebenarnya bisa lebih rendah: perlebar penampang.","")',
        warning=True,
    )
    steep = ",".join(blocks[case["key"]]["steep_exit"] for case in _CASES[2:])
    sheet.say(
        "steep_warning",
        f'IF(SUM({steep})>0,"A critical circle leaves frictional soil steeply, so its factor may '
        "be too high: check with the sheet Finite elements. | Lingkaran kritis keluar dari tanah "
        "berfriksi dengan curam, sehingga faktornya bisa terlalu tinggi: periksa dengan lembar "
        'Finite elements.","")',
        warning=True,
        lines=2,
    )
    rootless = ",".join(
        f'?{blocks[case["key"]]["side_forces"]}="{forces}"'
        for case in _CASES
        for forces in ("horizontal", "sine shear")
    )
    sheet.say(
        "root_warning",
        f'IF(AND(?method<>"bishop",OR({rootless})),"The chosen method has no solution on a '
        "critical circle, so a factor no higher than Bishop's is given: try a tension crack. | "
        "Metode terpilih tidak memiliki solusi pada lingkaran kritis, sehingga faktor yang "
        'diberikan tidak melebihi faktor Bishop: coba retak tarik.","")',
        warning=True,
        lines=2,
    )

    def column(name: str, label: str, unit: str, fmt: int) -> Column:
        return Column(name, label, unit, fmt, formula=lambda row: blocks[row["key"]][name])

    sheet.table(
        "cases",
        [
            Column("case", "Case | Kasus", fixed=True, span=3),
            column("fs", "FS | FK", "", 3),
            column("xc", "xc", "m", 2),
            column("yc", "yc", "m", 2),
            column("radius", "R", "m", 2),
            column("resisting_moment", "Resisting | Penahan", "kN·m/m", 0),
            column("driving_moment", "Driving | Pendorong", "kN·m/m", 0),
            column("at_edge", "At the edge | Di tepi", "", 0),
        ],
        _CASES,
    )


def _drawing(sheet: Sheet, points: Sheet) -> None:
    part = 'SLOPE_DRAWING_TABLE(section, "{}", water, loads)'
    for name, what, rows in (
        ("ground", "ground", 50),
        ("soil_lines", "soils", 260),
        ("water_points", "water", 12),
        ("load_points", "loads", 50),
    ):
        drawing.points_of(points, name, part.format(what), rows)
    names = Column("soil", "soil", fmt=TEXT, array="labels_call.soil")
    drawing.points_of(points, "labels", part.format("labels"), 26, names)
    own = [
        Series(
            "",
            [f'IF(own_chosen,own_members.x{end}[{row}],"")' for end in (1, 2)],
            [f'IF(own_chosen,own_members.y{end}[{row}],"")' for end in (1, 2)],
            colour="green",
            width=1.25,
        )
        for row in range(drawing.OWN_MEMBERS)
    ]
    labels = [
        Series(
            f"=labels.soil[{row}]",
            f"labels.x[{row}:{row + 1}]",
            f"labels.y[{row}:{row + 1}]",
            "none",
            colour="brown",
            tag="center",
        )
        for row in range(drawing.LABELS)
    ]
    series = [
        *drawing.members(points, "drawn", 'IF(designed,?layout,"")', ("geotextile", "piles")),
        *own,
        drawing.soils(),
        Series("Load | Beban", "load_points.x", "load_points.y", colour="orange", width=1),
        drawing.ground(),
        Series("Water | Air", "water_points.x", "water_points.y", "dashed", colour="blue", width=1),
        Series(
            "Unreinforced | Tanpa perkuatan",
            "bare_arc.x",
            "bare_arc.y",
            "dashed",
            colour="grey",
            width=1,
        ),
        Series(
            "Earthquake | Gempa", "quake_arc.x", "quake_arc.y", "dashed", colour="red", width=1.25
        ),
        Series("Static | Statis", "static_arc.x", "static_arc.y", colour="red"),
        *labels,
    ]
    title = (
        "Section and critical circles, to scale (m) | Penampang dan lingkaran kritis, berskala (m)"
    )
    sheet.chart(Drawing(title, series), height=350)
