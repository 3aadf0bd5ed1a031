"""The quick way through a sheet's rows reads what the parser reads, or stands aside."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xlgeo.hosts.xlsx import usual_cells
from xlgeo.hosts.xlsx.sheet import Sheet, read_cells
from xlgeo.hosts.xlsx.usual_cells import cut_up

USUAL = [
    "/>",
    ' s="2"><v>1.5E-3</v></c>',
    "><v> 2 </v></c>",
    "><v>1E999</v></c>",
    "><v></v></c>",
    ' t="s"><v>0</v></c>',
    ' t="b"><v>1</v></c>',
    ' t="e"><f>1/0</f><v>#DIV/0!</v></c>',
    ' t="str"><f>"γ&amp;lt;"&amp;A1</f><v xml:space="preserve"> γ&amp;lt;&#10;_x000D_</v></c>',
    ' t="str"><f> =""</f><v></v></c>',
    '><f t="shared" si="0"/><v>3</v></c>',
    '><f ca="1">A1&lt;B2</f></c>',
    "><f></f><v>4</v></c>",
]
UNUSUAL = [
    ' t="inlineStr"><is><t>a</t></is></c>',
    ' t="str"><v>&#947;</v></c>',
    ' t="str"><v>a\r\nb</v></c>',
    "><v><![CDATA[5]]></v></c>",
    '/><!-- <c r="Z9"><v>1</v></c> -->',
]
FIRST = '<row r="1"><c r="A1"><f t="shared" si="0" ref="A1:C9">D1+$D$1</f></c></row>'


def rows_of(rows):
    return FIRST + "".join(
        f'<row r="{number}" hidden="{number % 2}">'
        + "".join(
            f'<c r="{letter}{number}"{cell}' for letter, cell in zip("ABC", row, strict=False)
        )
        + "</row>"
        for number, row in enumerate(rows, 2)
    )


def read(rows, closing=""):
    merged = '<mergeCells><mergeCell ref="A1:B1"/></mergeCells>'
    xml = f"<worksheet><sheetData>{rows}{closing}</sheetData>{merged}</worksheet>"
    sheet = Sheet("S", "", xml.encode())
    read_cells(sheet, ["clay"])
    sheet.xml = b""
    return sheet


@given(st.lists(st.lists(st.sampled_from(USUAL + UNUSUAL), max_size=3), max_size=3))
@settings(max_examples=300)
def test_both_ways_read_the_same(rows):
    xml = rows_of(rows).encode()
    is_usual = all(cell in USUAL for row in rows for cell in row)
    assert (cut_up(xml, 0, len(xml)) is not None) == is_usual
    assert read(rows_of(rows)) == read(rows_of(rows), "<!-- for the parser -->")


@pytest.mark.parametrize(
    "rest",
    [
        "<row><c><v>7</v></c></row>",
        '<!-- </row><row r="9"><c r="A9"><v>1</v></c></row> --><row><c><v>7</v></c></row>',
    ],
)
def test_the_parser_takes_over_where_a_long_sheet_turns_unusual(rest, monkeypatch):
    monkeypatch.setattr(usual_cells, "STRETCH", 1)
    sheet = read(rows_of([["><v>5</v></c>"], ["><v>6</v></c>"]]) + rest)
    assert sheet.values == {(2, 1): 5, (3, 1): 6, (4, 1): 7}


@pytest.mark.parametrize(
    "rows",
    [
        '<row r="1"><c r="A1"><v>1</v></c>',
        '<row r="1"><c r="A1" t="str"><v>&nbsp;</v></c></row>',
        '<row r="1"><c r="A1"><v>one</v></c></row>',
        '<row r="1"><c r="XFE1"><v>1</v></c></row>',
        '<row r="1"><c r="A1" t="s"><v>7</v></c></row>',
    ],
)
def test_damage_is_still_refused(rows):
    with pytest.raises(ValueError, match=r"tag|entity|float|outside|range"):
        read(rows)
