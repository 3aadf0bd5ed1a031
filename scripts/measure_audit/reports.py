"""Lays the reports' printed tables out under their own Indonesian headers, and audits them."""

# ruff: noqa: E501
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

import xlsxwriter

from workbooks.source.reports import printed_text
from xlgeo.audit.result import Audit
from xlgeo.audit.review import audit_file


@dataclass(frozen=True)
class Printed:
    """`headers` pairs each data column with its header; `parts` names those that part the tables.

    `above` holds lines from the report's text. `faults` says what is wrong in the table itself.
    """

    report: str
    table: str
    headers: str
    parts: str = ""
    above: str = ""
    faults: str = ""
    is_turned: bool = False


_BS, _KT, _KP, _TE = "balikpapan-samarinda", "kuala-tanjung", "kulon-progo", "tanjung-emas"
_SOLO = "bengawan-solo"
_CANS = "can_g: Berat Cawan (gr); can_wet_g: Berat Cawan + Tanah Basah (gr); can_dry_g: Berat Cawan + Tanah Kering (gr); water_g: Berat Air (gr); dry_soil_g: Berat Tanah Kering (gr); w_pct: Kadar Air (%)"
_LOADS = "load: Nama Beban; force_kn_m: Beban; arm_m: Lengan Momen; mo_knm_m: Mo; mr_knm_m: MR"

# fmt: off
TABLES = [
    Printed(_BS, "t03_overburden", "layer: Lapisan; gamma_t_m3: γ (t/m³); gamma_sat_t_m3: γsat (t/m³); gamma_eff_t_m3: γ' (t/m³); h_m: H (m); po_t_m2: Po (t/m²)"),
    Printed(_BS, "t04_stress_increase", "layer: Lapisan; influence_i: I; q0_t_m2: q0 (t/m²); dp_t_m2: ΔP = 2·q0·I (t/m²)"),
    Printed(_BS, "t05_settlement", "layer: Lapisan; h_m: H (m); po_t_m2: Po (t/m²); dp_t_m2: ΔP (t/m²); cc: Cc; e0: e0; sc_m: Sc (m)"),
    Printed(_BS, "t06_active_force", "layer: Lapisan; h_m: H; ka: Ka; pq_t_m: Pq; pc_t_m: Pc; pa_t_m: Pa; pw_t_m: Pw", faults="a Kp in the column of Ka"),
    Printed(_BS, "t07_passive_force", "layer: Lapisan; h_m: H; kp: Kp; pq_t_m: Pq; pc_t_m: Pc; pp_t_m: Pp; pw_t_m: Pw", faults="Ka in the column of Kp"),
    Printed(_BS, "t08_geoslope", "trial: Percobaan; sf: SF; xc_m: X; yc_m: Y; radius_m: Radius (m); mr_tm_m: MR (t/m); md_tm_m: MD (t/m); theta_deg: Φ"),
    Printed(_BS, "t10_pvd_summary", "pattern: Pola; spacing_m: Jarak (m); sc_m: Besar penurunan (m); time_day: Waktu penurunan (hari)",
            above="cv = 6.031 m2/tahun; ch = 12.062 m2/tahun; Hdr = 7.5 m; dw = 0.0525 m; Sc total = 0.325 m", faults="F(n) of 1.2 m for every spacing"),
    Printed(_SOLO, "bearing_factors", "phi_deg: φ; nc: Nc; ngamma: Nγ; nq: Nq"),
    Printed(_SOLO, "geotextile_layers", "layer: n; h_m: Hi (m); ti_m: Ti (m); tau1_kpa: τ1 (kN/m²); tau2_kpa: τ2 (kN/m²); m_knm: Mgeotex (kNm); sum_m_knm: ΣMgeotex (kNm); le_m: Le (m); le_used_m: Le pakai (m); lo_m: Lo (m); lr_m: Lr (m); sv_m: Sv (m); l_total_m: Ltot (m)",
            "case", faults="the overburden of the base for every layer"),
    Printed(_SOLO, "wall_centroid", "part: Bagian; area_m2: A (m²); x_m: x (m); ax_m3: A.x", "case"),
    Printed(_KT, "t2_3_tv_u", "u_pct: U(%); tv: Tv", is_turned=True),
    Printed(_KT, "l2_settlement", "h_m: Hi (m); cc: Cc; cs: Cs; e0: eo; sigma0_t_m2: σ'o (t/m²); dsigma_t_m2: Δσ' (t/m²); sigma1_t_m2: Δσ' + σ'o (t/m²); p_fluct_t_m2: Pfluktuasi (t/m²); sigma_c_t_m2: σ'c (t/m²); ocr: OCR; sc_m: SC (m)", "alternative q_t_m2"),
    Printed(_KT, "t5_2_fill_height", "q_t_m2: Beban q(t/m²); sc_m: Sc akibat timbunan+peti kemas(m); h_initial_m: Hinitial timbunan; h_surcharge_m: H surcharge(m); paving_m: Tebal paving(m); h_final_m: Hfinal (m)", "table alternative", "γ timbunan = 1.85 t/m3"),
    Printed(_KT, "l3_natural_consolidation", "t_year: t(tahun); t_s: t(detik); tv: Tv; a: a; u_pct: U"),
    Printed(_KT, "l5_pvd", "t_month: t (month); tv: Tv; uv_pct: Uv (%); x: x; uh_pct: Uh (%); u_pct: Ur (%)", "offer alternative pattern spacing_m", faults="one row with 2F among rows with F; two values of x from another table"),
    Printed(_KT, "l6_staged_fill", "layer: No; h_m: H (m); z_m: z (m); b2_m: B2 (m); b1_m: B1 (m); alpha1_deg: α1; alpha2_deg: α2; dsigma_half_t_m2: Δσ; dsigma_t_m2: 2Δσ; cc: Cc; cs: Cs; e0: eo; sigma0_t_m2: σ'o; sigma_after_t_m2: ΣΔσ'; sigma_c_t_m2: σ'c; ocr: OCR; sc_m: Sc",
            "alternative stage", faults="settlements that are cumulative in some stages and not in others"),
    Printed(_KT, "t5_17_cu_gain", "depth_bottom_m: Kedalaman m; sigma_kg_cm2: Σσ' kg/cm2; pi_pct: PI %; cu_zone_a_kg_cm2: Cu Lama Zona A kg/cm2; cu_zone_b_kg_cm2: Cu Transisi Zona B kg/cm2; cu_zone_c_kg_cm2: Cu Baru Zona C kg/cm2", "table"),
    Printed(_KT, "t5_19_geotextile", "level: Jumlah(n); hi_m: Hi m; ti_m: Ti m; tan_phi: tan θ; c_kpa: Cu kN/m²; sigma_v_kpa: σv kN/m²; ka: Ka; sigma_h_kpa: σh kN/m²; tau1_kpa: τ1 kN/m²; tau2_kpa: τ2 kN/m²; le_m: Le m; lo_m: Lo m; lr_m: Lr m; l_total_m: L total m; sheets: Jumlah lapis; dmr_knm: ΔMR kNm; dmr_cum_knm: ΔMR komulatif",
            "table alternative", faults="tan φ in the column of Ka, so that σh repeats τ1"),
    Printed(_KT, "t5_20_earth_pressure", "point: titik; thickness_c0_m: Depth(m); gamma_kn_m3: γ(Kn/m3); gamma_eff_kn_m3: γ'(Kn/m3); c_kpa: C(Kn/M2); phi_deg: φ(°); k: K; q_kpa: q(Kn/M2); sigma_v_c0_kpa: σ'V(Kn/m2); sigma_h_c0_kpa: σ'H(Kn/m2)", "side"),
    Printed(_KT, "t5_27_cerucuk", "piles_assumed: Jumlah tiang; mp_tm: Bending moment capacity (tf.m) Crack; t_m: T (m); fm: Fm; fkg: Fkg; p_t: P (ton); piles_needed: n (buah)"),
    Printed(_KT, "t5_6_overlays", "overlay_no: Banyak Overlay; t_year: Overlay Tahun ke-; tv: Tv; u_pct: U(%); sc_m: Sc(m); overlay_m: Tinggi Pelapisan yang dilakukan (m)", "table alternative"),
    Printed(_KP, "t5_01_water_content", f"test: No. Pengujian; {_CANS}", is_turned=True),
    Printed(_KP, "t5_08_liquid_limit", f"can: No Cawan; {_CANS}; w_mean_pct: Kadar Air Rata-rata (%); blows: Jumlah Pukulan", is_turned=True),
    Printed(_KP, "t5_09_plastic_limit", f"test: No Cawan; {_CANS}", is_turned=True),
    Printed(_KP, "t5_12_triaxial_water", f"position: Bagian; {_CANS}", "sample", is_turned=True),
    Printed(_KP, "t5_13_triaxial_failure", "sigma3_kg_cm2: Tekanan Utama Minor (σ3); deviator_kg_cm2: Tekanan Deviator (Δσ); sigma1_kg_cm2: Tekanan Utama Mayor (σ1)", "sample", is_turned=True),
    Printed(_KP, "t5_19_wall_static", _LOADS),
    Printed(_KP, "t5_20_wall_seismic", _LOADS),
    Printed(_TE, "tv_table", "u_pct: Derajat konsolidasi U%; tv: Faktor waktu Tv"),
    Printed(_TE, "terzaghi_factors", "phi_deg: ϕ; nc: Nc; nq: Nq; ngamma: Nγ; nc_local: Nc'; nq_local: Nq'; ngamma_local: Nγ'", faults="Nγ' at 48°"),
    Printed(_TE, "settlement_watertank", "layer: No; thickness_m: Tebal (m); z_m: z (m); cc: Cc; cs: Cs; e0: e0; gamma_sat_t_m3: γsat (t/m3); gamma_eff_t_m3: γ' (t/m3); p0_t_m2: Po' (t/m2); pc_t_m2: Pc' (t/m2); half_width_m: B1 (m); influence: I; dp_t_m2: ΔP (t/m2); p0_plus_dp_t_m2: Po'+ΔP (t/m2); sc_m: Sc (m); sc_cum_m: Sc kum (m)",
            "hr_m", faults="γ'·z for the overburden; the sine term dropped; a running sum that gains"),
    Printed(_TE, "time_no_pvd", "t_year: Waktu (t) tahun; cv_m2_year: Cv gab m2/tahun; tv: F.waktu Tv; uv_low_formula_pct: Uv 0 - 60%; uv_high_formula_pct: Uv > 60%; sc_m: Sc m", "table", faults="another drainage length in the last rows"),
    Printed(_TE, "rate_of_settlement", "uv_pct: Uv (%); tv: Tv; t_year: Tahun; sc_m: Sc (m)", "table case"),
    Printed(_TE, "cu_gain", "top_m: Dari (m); bottom_m: Sampai (m); pi_pct: PI (%); cu_old_kg_cm2: Cu lama (kg/cm2); cu_new_kg_cm2: Cu baru (kg/cm2); cu_transition_kg_cm2: Cu transisi (kg/cm2)", "table method"),
    Printed(_TE, "slip_circles", "circle: Parameter; sf: SF; mr_knm: Mr (kNm); md_knm: Md (kNm); xo_m: X; yo_m: Y; radius_m: R (m)", "table", faults="two factors of safety that are not Mr / Md"),
    Printed(_TE, "geotextile_layers", "layer: Lapis; t_allow_kn_m: Tallow (kN/m); arm_m: Ti (m); fill_above_m: Hi (m); moment_knm: Mgeotextile (kNm); moment_cum_knm: ΣMgeotextile (kNm)", "table"),
    Printed(_TE, "cerucuk_iteration", "xn: Xn; yn: Yn; fkg: Fkg; p_max_t: Pmax (ton); n_required: n hitung", "table case"),
    Printed(_TE, "gabion_forces", "item: Area; force_t_m: P; arm_m: Jarak Momen; moment_tm_m: Momen", "table"),
    Printed(_TE, "gabion_weights", "item: No; area_m2: Luas; weight_t_m: Berat; arm_m: Jarak ke A; moment_tm_m: Momen", "table", faults="a total of moments without its last row"),
    Printed(_TE, "pile_capacity", "row: No; depth_m: Kedalaman (m); soil: Lapisan tanah; n_corrected: N (koreksi); tip_area_m2: Au (m2); tip_stress_t_m2: Cn ujung (ton/m2); tip_t: Cn (ton); shaft_stress_t_m2: Cl lekatan (ton/m2); shaft_layer_t: Cli*hi*Oi (ton); shaft_cum_t: ΣCli (ton); q_ult_t: Pultimate (ton); q_allow_t: Pijin (ton)",
            faults="no factor of safety"),
]
# fmt: on


def audit_printed(printed: Printed, folder: Path) -> Audit:
    """The parts of a table stand one below the other on one sheet."""
    path = folder / f"{printed.report}-{printed.table}.xlsx"
    with xlsxwriter.Workbook(path, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Tabel")
        for row, cells in enumerate(_rows(printed)):
            for column, text in enumerate(cells):
                _write(book, sheet, (row, column), text)
    return audit_file(path)


def _rows(printed: Printed) -> Iterator[list[str]]:
    headers = dict(pair.split(": ", 1) for pair in printed.headers.split("; "))
    yield from ([line] for line in printed.above.split("; "))
    rows = printed_text(printed.report, printed.table)
    for _, part in groupby(rows, lambda row: [row[name] for name in printed.parts.split()]):
        table = [list(headers.values()), *([row[name] for name in headers] for row in part)]
        yield from ([], [])
        yield from map(list, zip(*table, strict=True)) if printed.is_turned else table


def _write(book: Any, sheet: Any, cell: tuple[int, int], text: str) -> None:
    try:
        number = float(text)
    except ValueError:
        sheet.write_string(*cell, text) if text else None
        return
    decimals = 0 if "e" in text.lower() else len(text.partition(".")[2])
    look = book.add_format({"num_format": "0." + "0" * decimals}) if decimals else None
    sheet.write_number(*cell, number, look)
