"""Geotextile and cerucuk designed against every circle."""

from dataclasses import asdict, replace
from functools import lru_cache
from typing import Annotated, Any

from xlgeo.cells import quantities as q
from xlgeo.cells.readers import Number
from xlgeo.cells.results import Block, Value, Working
from xlgeo.functions import slope_inputs as s
from xlgeo.functions.frame.declaration import Category, Example, sheet_function
from xlgeo.functions.reinforcement_arguments import TargetFs
from xlgeo.functions.reinforcement_products import GeotextileProduct, PileProduct
from xlgeo.functions.slope import STEEP_EXIT
from xlgeo.reinforcement.design import design
from xlgeo.reinforcement.layout import Layout
from xlgeo.reinforcement.pool import Case
from xlgeo.reinforcement.products import Geotextile, Piles
from xlgeo.slope.chords import Limits
from xlgeo.slope.model import Slope

BaseLevel = Annotated[
    float,
    Number(q.LENGTH, "Level of the top of the subsoil, where the lowest sheet and pile heads lie"),
]
SeismicFs = Annotated[
    float,
    Number(
        q.RATIO, "Factor to reach with kh; target_fs is then for the slope without it", at_least=1
    ),
]

_SOURCE = "The hand methods of GEOTEXTILE_N and CERUCUK_N, applied to every circle of SLOPE_FS"
_EXAMPLE = (
    [
        ["soil", "x", "y"],
        *(["fill", x, y] for x, y in ((0, 4), (20, 4), (28, 0))),
        *(["clay", x, 0] for x in (0, 45)),
        *(["bedrock", x, -5] for x in (0, 45)),
    ],
    [["name", "gamma", "c", "phi"], ["fill", 18, 5, 32], ["clay", 16, 15, 0]],
    *("dry", 1.4, 0),
    [["t_allow", 100], ["spacing", 0.5]],
)


@lru_cache(maxsize=16)
def _layout(
    slope: Slope,
    limits: Limits,
    target_fs: float,
    base_level: float,
    geotextile: Geotextile | None,
    cerucuk: Piles | None,
    seismic_fs: float | None,
) -> Layout:
    """Shared by the block and the table, which a sheet shows side by side."""
    cases = [Case(slope, target_fs)]
    if seismic_fs is not None and slope.kh:
        cases = [Case(replace(slope, kh=0.0), target_fs), Case(slope, seismic_fs)]
    return design(cases, base_level, geotextile, cerucuk, limits)


@sheet_function(
    Category.REINFORCEMENT,
    returns=Block(
        fs_deep=Value(q.RATIO, "Least factor of the slips that reach under `below`, as reinforced"),
        fs_fill=Value(q.RATIO, "Least factor of those that stay above it: a check of its own"),
        fs_seismic=Value(q.RATIO, "fs_deep with kh, where both it and seismic_fs are given"),
        fs_fill_seismic=Value(q.RATIO, "fs_fill with kh, where both it and seismic_fs are given"),
        fill_ok=Value(q.COUNT, "1 where the slips of the fill reach their targets too"),
        below=Value(q.LENGTH, "The level that parts the two kinds of slip"),
        xc=Value(q.LENGTH, "Centre of the circle of fs_deep"),
        yc=Value(q.LENGTH, "Level of that centre"),
        radius=Value(q.LENGTH, "Its radius"),
        x_entry=Value(q.LENGTH, "x of its head"),
        x_exit=Value(q.LENGTH, "x of its toe"),
        at_edge=Value(
            q.COUNT, "1 where a critical circle ends at the edge: draw the section wider"
        ),
        sheets=Value(q.COUNT, "Sheets in the section"),
        sheet_area=Value(q.AREA, "Geotextile for a metre along the slope, with folds"),
        piles=Value(q.COUNT, "Piles in one row across the section"),
        pile_length=Value(q.LENGTH, "Length of pile for a metre along the slope"),
        cost=Value(q.MONEY, "Of the material for a metre along the slope, where prices are given"),
        verdict=Value(None, "The outcome in words"),
        steep_exit=STEEP_EXIT,
    ),
    source=_SOURCE,
    example=Example(_EXAMPLE, {"fs_deep": 1.4, "piles": 0}, "the target, just reached", 0.03),
)
def REINFORCEMENT_DESIGN(
    section: s.SectionTable,
    soils: s.Soils,
    water: s.Water,
    target_fs: TargetFs,
    base_level: BaseLevel,
    geotextile: GeotextileProduct | None = None,
    cerucuk: PileProduct | None = None,
    loads: s.Loads = (),
    kh: s.Kh = 0.0,
    method: s.MethodWord = "bishop",
    options: s.SlopeOptions = None,
    seismic_fs: SeismicFs | None = None,
) -> dict[str, Any]:
    """Geotextile, cerucuk or both, with which every slip circle reaches a target factor.

    This gives the factors and quantities, and REINFORCEMENT_TABLE the layout. The search is run
    again with the layout in place; #N/A names the circle that no layout holds. Slips inside the
    fill are mended where the products can mend them; a face that is too steep shows in `fs_fill`
    and does not block the design. With both products the cheapest mix is taken, or without both
    prices, the one with the least pile. A circle does not check bearing: see BASAL_BEARING.
    """
    slope, limits = s.problem(section, soils, water, loads, kh, method, (), options)
    layout = _layout(slope, limits, target_fs, base_level, geotextile, cerucuk, seismic_fs)
    deep, fill = (
        [slip.fs if slip else None for slip in (*slips, None)]
        for slips in (layout.deep, layout.in_fill)
    )
    short = [
        f"{fs:.3f} against {case.target_fs:g}" + (" with kh" if case.slope.kh else "")
        for fs, case in zip(fill, layout.cases, strict=False)
        if fs is not None and fs < case.target_fs
    ]
    circle = layout.deep[0] or layout.critical[0]
    at_edge = any(slip.at_edge for slip in (circle, *layout.critical))
    return asdict(circle) | {
        "fs_deep": deep[0],
        "fs_fill": fill[0],
        "fs_seismic": deep[1],
        "fs_fill_seismic": fill[1],
        "fill_ok": not short,
        "below": layout.below,
        "at_edge": at_edge,
        "sheets": layout.count("geotextile"),
        "sheet_area": layout.quantity("geotextile"),
        "piles": layout.count("pile"),
        "pile_length": layout.quantity("pile"),
        "cost": layout.cost,
        "verdict": _verdict(layout, short, at_edge),
        "steep_exit": layout.steep_exit,
    }


def _verdict(layout: Layout, short: list[str], at_edge: bool) -> str:
    words = "Every deep slip passes" if short else "Every circle passes"
    words += "." if layout.items else " without reinforcement."
    if short:
        words += (
            f" Slips above level {layout.below:g} do NOT ({', '.join(short)}): flatten or protect "
            "the face."
        )
    if layout.steep_exit:
        words += (
            " A deep circle exits steeply, so its factor may be too high: check with SLOPE_SRM."
        )
    return words + (" A critical circle ends at the edge: draw the section wider." * at_edge)


@sheet_function(
    Category.REINFORCEMENT,
    returns=Working(
        kind=Value(None, '"geotextile" or "pile"'),
        x1=Value(q.LENGTH, "x of a sheet's end at the face, or of a pile"),
        y1=Value(q.LENGTH, "Level of the sheet, or of the pile's head"),
        x2=Value(q.LENGTH, "x of the other end"),
        y2=Value(q.LENGTH, "Its level; with Fkg, 5 diameters above the tip, which hold nothing"),
        force=Value(q.LINE_FORCE, "Allowable force for a metre along the slope"),
        end_length=Value(q.LENGTH, "Anchorage at (x2, y2), over which the force grows"),
        start_length=Value(q.LENGTH, "The same at (x1, y1)"),
        direction=Value(None, '"own", or "tangent" for the arm R'),
        count=Value(q.COUNT, "Sheets or piles that the row stands for"),
        length=Value(q.LENGTH, "Length to order of each: a sheet with its folds, or a pile"),
        quantity=Value(q.RATIO, "For a metre along the slope: m² of sheet, or m of pile"),
    ),
    source=_SOURCE,
    example=Example(_EXAMPLE, {"kind": "geotextile", "x1": 28, "y1": 0}, "a sheet from the toe"),
)
def REINFORCEMENT_TABLE(
    section: s.SectionTable,
    soils: s.Soils,
    water: s.Water,
    target_fs: TargetFs,
    base_level: BaseLevel,
    geotextile: GeotextileProduct | None = None,
    cerucuk: PileProduct | None = None,
    loads: s.Loads = (),
    kh: s.Kh = 0.0,
    method: s.MethodWord = "bishop",
    options: s.SlopeOptions = None,
    seismic_fs: SeismicFs | None = None,
) -> list[dict[str, Any]]:
    """The layout of REINFORCEMENT_DESIGN, as a `reinforcement` table that SLOPE_FS takes.

    Sheets come first, from the bottom up, and then piles from left to right. Where nothing is
    needed there is only the header. It holds the deep slips: see `fill_ok` there for the face.
    """
    slope, limits = s.problem(section, soils, water, loads, kh, method, (), options)
    layout = _layout(slope, limits, target_fs, base_level, geotextile, cerucuk, seismic_fs)
    return [asdict(item.member) | vars(item) for item in layout.items]
