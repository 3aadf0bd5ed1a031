"""The checks, and the sentences that a design is told in."""

from collections.abc import Mapping
from dataclasses import dataclass

PATTERNS = {
    "triangle": "triangle | segitiga",
    "square": "square | segiempat",
    "none": "none | tanpa",
}
KINDS = ("Unreinforced | Tanpa perkuatan", "Geotextile | Geotekstil", "Cerucuk", "Both | Keduanya")
OUTCOMES = {
    "chosen": "chosen | dipilih",
    "dearer": "dearer | lebih mahal",
    "fails": "fails | gagal",
    "not needed": "no gain | tidak perlu",
    "not tried": "not tried | tidak dicoba",
}


@dataclass(frozen=True)
class Limit:
    label: str
    relation: str
    required: str
    remedy: str
    unit: str = ""
    fmt: int | str = 2


_MORE_TIME = (
    "Allow more time, or closer or deeper drains. | Tambah waktu, atau rapatkan atau perdalam PVD."
)
_LOOSER = (
    "Allow more time, closer or deeper drains, or more settlement: creep goes on whatever the "
    "drains. | Tambah waktu, rapatkan atau perdalam PVD, atau longgarkan batasnya: rangkak tetap "
    "berlangsung."
)
_STRONGER = (
    "Allow more time, stronger reinforcement, a flatter slope or a lower fill. | Tambah waktu, "
    "perkuat perkuatan, landaikan lereng, atau rendahkan timbunan."
)
_FLATTER = (
    "Allow stronger or longer reinforcement, a flatter slope or a lower fill. | Perkuat atau "
    "perpanjang perkuatan, landaikan lereng, atau rendahkan timbunan."
)
_FACE = "Flatten the slope, or use a better fill. | Landaikan lereng, atau perbaiki timbunan."

# fmt: off
CHECKS = {
    "fs_final": Limit("Deep slip, as built | Longsor dalam, selesai ditimbun", ">=", "target_fs",
                      _STRONGER),
    "fs_stages": Limit("Deep slip, worst lift | Longsor dalam, tahap terburuk", ">=", "target_fs",
                       _STRONGER),
    "fs_service": Limit("Deep slip, in service | Longsor dalam, saat layan", ">=", "service_fs",
                        _FLATTER),
    "fs_seismic": Limit("Deep slip, earthquake | Longsor dalam, saat gempa", ">=", "seismic_fs",
                        _FLATTER),
    "fs_face": Limit("Face of the fill | Lereng timbunan", ">=", "face_fs", _FACE),
    "fs_face_seismic": Limit("Face, earthquake | Lereng timbunan, saat gempa", ">=", "seismic_fs",
                             _FACE),
    "fs_bearing": Limit("Bearing and squeeze | Daya dukung dan desakan lateral", ">=", "bearing_fs",
                        _STRONGER),
    "filling_time": Limit("Time to fill | Lama penimbunan", "<=", "time_allowed",
                          "Allow more time, or fill faster. | Tambah waktu, atau percepat "
                          "penimbunan.", "days", 0),
    "degree": Limit("Consolidation at the opening | Konsolidasi saat dibuka", ">=", "target_degree",
                    _MORE_TIME, "", "0.0%"),
    "first_year": Limit("Settlement in the first year | Penurunan tahun pertama", "<=",
                        "rate_limit", _LOOSER, "m", 3),
    "in_service": Limit("Settlement in service | Penurunan selama layan", "<=", "settlement_limit",
                        _LOOSER, "m", 3),
}
# fmt: on


def said(value: str, words: Mapping[str, str]) -> str:
    """A formula that gives the text for a word which a function returns."""
    formula = '""'
    for word, text in reversed(list(words.items())):
        formula = f'IF({value}="{word}","{text}",{formula})'
    return formula


_PARTS = "&".join(
    [
        'FIXED(initial_height,2)&" m of fill,  |  m timbunan, "',
        'IF(drain_pattern="none","no drains | tanpa PVD","drains at  | PVD berjarak "'
        f'&FIXED(?drain_spacing,2)&" m ("&{said("drain_pattern", PATTERNS)}'
        '&") to  | ) sedalam "&ROUND(?drain_depth,1)&" m")',
        'IF(sheets>0,", "&sheets&IF(sheets=1," sheet |  lembar"," sheets |  lembar")'
        '&" of geotextile |  geotekstil","")',
        'IF(piles>0,", "&piles&" × "&?pile_length'
        '&" m cerucuk a row on each side |  m cerucuk per baris di tiap sisi","")',
        'IF(sheets+piles=0,", no reinforcement | , tanpa perkuatan","")',
        'IF(waits>0,", and  | , dan jeda "&waits&" days of waiting. |  hari.",".")',
    ]
)
_BINDS = "&".join(
    [
        '" The limit that binds:  |  Batas yang menentukan: "',
        said("binding", {name: limit.label for name, limit in CHECKS.items()}),
        '", "&ROUND(?binding_value,3)&" against  |  terhadap "&?binding_required&". "',
        said("binding", {name: limit.remedy for name, limit in CHECKS.items()}),
    ]
)
_PASSES = (
    'IF(overridden=1,"Your choices pass every check:  | Pilihan Anda memenuhi semua syarat: ",'
    '"The cheapest design that passes:  | Desain termurah yang memenuhi syarat: ")'
)
_FAILS = (
    'IF(overridden=1,"YOUR CHOICES FAIL. | PILIHAN ANDA GAGAL.",'
    '"NO DESIGN PASSES; the nearest trial is shown. | TIDAK ADA DESAIN YANG MEMENUHI; yang '
    'ditampilkan percobaan terdekat.")'
)
_CAUTIONS = {
    "water_depth<0": '"The fill stands in  | Timbunan terendam air "&-water_depth&" m of water, '
    "which holds it up: check the lowest water too.  |  m, yang ikut menahannya: periksa juga "
    'saat air terendah. "',
    "-water_depth>=final_height": '"The crest is UNDER WATER.  | Puncak timbunan TENGGELAM. "',
    "creep=0": '"No layer has a Cα, so creep is NOT counted.  | Tidak ada lapisan dengan Cα, '
    'sehingga rangkak TIDAK dihitung. "',
    "AND(passes=1,N(?drain_depth)>0,N(?chosen_spacing)+N(?chosen_depth)=0,target_degree>0,"
    "total_settlement+creep<MIN(settlement_limit,rate_limit))": '"Even the whole settlement is '
    "within its limits: with the consolidation required at 0, drains may be spared.  | Seluruh "
    'penurunan pun masih dalam batas: bila syarat konsolidasi 0, PVD mungkin tidak perlu. "',
    "N(?pile_length)>SUM(?profile.thickness)": '"The piles go  | Tiang menembus "'
    '&ROUND(?pile_length-SUM(?profile.thickness),1)&" m below the last layer: see that they can '
    'be driven.  |  m di bawah lapisan terakhir: pastikan dapat dipancang. "',
    "SUMPRODUCT((?profile.phi[:-1]>0)*ISNUMBER(?profile.cc[1:])*(?profile.cc[1:]>0))>0": '"Sand '
    "lies on clay, which circles overrate: check with SLOPE_SRM.  | Pasir di atas lempung membuat "
    'faktor lingkaran terlalu tinggi: periksa dengan SLOPE_SRM. "',
    "piles>0": "\"A pile's force follows from f on Inputs, not from cu.  | Gaya tiang mengikuti f "
    'pada Inputs, bukan cu. "',
    "OR(N(?chosen_depth)>max_depth,N(?chosen_pile_length)>max_length,"
    "AND(N(?chosen_spacing)>0,N(?chosen_spacing)<min_spacing))": '"Your choices go beyond the '
    "rig's reach, the closest spacing or the longest pile. | Pilihan Anda melampaui jangkauan "
    'alat, jarak terapat, atau tiang terpanjang."',
}
CAUTIONS = "&".join(f'IF({test},{text},"")' for test, text in _CAUTIONS.items())
"""What a design rests on that none of its checks shows."""
VERDICT = f"IF(passes=1,{_PASSES}&{_PARTS},{_FAILS}&{_BINDS})"
