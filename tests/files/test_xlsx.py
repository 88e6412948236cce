from datetime import date

import pytest

from calc.core import Refusal
from calc.core.fields import MOST_FILE_BYTES
from tests.files.samples import CELLS, CLEAN, HEADER, parts_of, read, workbook, zipped

SHEET = "xl/worksheets/sheet1.xml"


def with_sheet(rows, prologue=""):
    cells = "".join(f'<x:c t="inlineStr"><x:is><x:t>{name}</x:t></x:is></x:c>' for name in HEADER)
    xml = f'{prologue}<x:worksheet xmlns:x="x"><x:sheetData><x:row>{cells}</x:row>{rows}</x:sheetData></x:worksheet>'
    return zipped(parts_of(workbook(Data=[["a"]])) | {SHEET: xml})


def test_the_sheet_with_the_table_is_found_and_named():
    shifted = [["Wall"], [], *([None, *row] for row in (HEADER, *CELLS))]
    rows, remarks = read(workbook(Notes=[["name", "Jan"]], Wall=shifted, More=[["x"]]))
    assert rows == CLEAN
    assert "“Wall”" in remarks


def test_inline_rich_text_and_cached_formulas():
    row = (
        '<x:row><x:c t="inlineStr"><x:is><x:r><x:t>Br</x:t></x:r><x:r><x:t>ick</x:t></x:r>'
        "<x:rPh><x:t>hint</x:t></x:rPh></x:is></x:c>"
        "<x:c><x:f>0.1+0.2</x:f><x:v>0.30000000000000004</x:v></x:c>"
        '<x:c t="e"><x:v>#DIV/0!</x:v></x:c><x:c t="str"><x:f>""</x:f><x:v/></x:c></x:row>'
    )
    assert read(with_sheet(row))[0] == [
        {"name": "Brick", "thickness": "0.3", "conductivity": "#DIV/0!", "density": ""}
    ]


def test_formats_that_change_a_numbers_meaning():
    rows = [[*HEADER, "share"], [106, 1.234, date(2024, 5, 1), "=2*2", 0.07], ["B", "0,5", 1, None, 7]]
    first, second = read(workbook({"E2": "0.0%", "E3": '0" %"'}, Data=rows))[0]
    assert list(first.values()) == ["106", "1.234", "2024-05-01", "=2*2", "7"]
    assert (second["thickness"], second["share"]) == ("0.5", "7")


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: with_sheet(" " * MOST_FILE_BYTES), "Unpacked"),
        (lambda: with_sheet("", '<!DOCTYPE a [<!ENTITY b "c">]>'), "damaged"),
        (lambda: with_sheet('<x:row><x:c t="s"><x:v>7</x:v></x:c></x:row>'), "damaged"),
        (lambda: with_sheet('<x:row><x:c r="XFD2"><x:v>7</x:v></x:c></x:row>'), "columns"),
        (lambda: with_sheet(f'<x:row r="{10**30}"/>'), "damaged"),
        (lambda: workbook(Data=[HEADER, *CELLS])[:-40], "damaged"),
        (lambda: zipped({"content.xml": ""}), r"\.ods"),
        (lambda: zipped({"weather.epw": ""}), "unpack it"),
    ],
)
def test_refusals(make, cause):
    with pytest.raises(Refusal, match=cause):
        read(make())
