"""A workbook with real numbers. Text is stored as text, so no cell can be a formula."""

import io
import re
import zipfile
from collections.abc import Collection, Sequence
from typing import NamedTuple

from calc.core import Cell, Text
from calc.core.numbers import Language, without_noise
from calc.core.text import plain

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_STYLES = (
    f'<styleSheet {_MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/>'
    '</fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>'
    '<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf/><xf quotePrefix="1"/>'
    '<xf fontId="1" applyFont="1" quotePrefix="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_SHEET_NAME, _LONGEST_CELL, _WIDEST_COLUMN = 31, 32_767, 50


class Worksheet(NamedTuple):
    """`headings` are the indices of the rows to set in bold."""

    name: str | Text
    rows: Sequence[Sequence[Cell]]
    headings: Collection[int] = (0,)


def workbook(sheets: Sequence[Worksheet], language: Language) -> bytes:
    numbers = range(1, len(sheets) + 1)
    listed = "".join(
        f'<sheet name="{_escaped(name)}" sheetId="{number}" r:id="r{number}"/>'
        for number, name in zip(numbers, _sheet_names(sheets, language), strict=True)
    )
    kinds = {"workbook": "sheet.main", "styles": "styles"} | {
        f"worksheets/sheet{n}": "worksheet" for n in numbers
    }
    overrides = "".join(
        f'<Override PartName="/xl/{part}.xml" ContentType="{_TYPE}.{kind}+xml"/>'
        for part, kind in kinds.items()
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": _relationships([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relationships(
            [
                *(("worksheet", f"worksheets/sheet{number}.xml") for number in numbers),
                ("styles", "styles.xml"),
            ]
        ),
        "xl/styles.xml": _STYLES,
    }
    parts |= {f"xl/worksheets/sheet{n}.xml": _sheet_xml(sheet, language) for n, sheet in enumerate(sheets, 1)}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, xml in parts.items():
            text = f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}'
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _relationships(targets: Sequence[tuple[str, str]]) -> str:
    items = "".join(
        f'<Relationship Id="r{number}" Type="{_RELATION}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{items}</Relationships>'


def _sheet_names(sheets: Sequence[Worksheet], language: Language) -> list[str]:
    names: dict[str, str] = {}
    for number, sheet in enumerate(sheets, 1):
        name = re.sub(r"[][:*?/\\']", " ", plain(sheet.name, language))[:_LONGEST_SHEET_NAME].strip()
        if not name or name.casefold() in names:
            name = f"{name[: _LONGEST_SHEET_NAME - 4]} {number}"
        names[name.casefold()] = name
    return list(names.values())


def _sheet_xml(sheet: Worksheet, language: Language) -> str:
    widths: dict[int, int] = {}
    rows = []
    for index, row in enumerate(sheet.rows):
        cells = []
        for column, cell in enumerate(row):
            place = f"{_letters(column)}{index + 1}"
            if isinstance(cell, float | int):
                cells.append(f'<c r="{place}"><v>{without_noise(cell)!r}</v></c>')
            elif cell and (text := plain(cell, language)[:_LONGEST_CELL]):
                style = 2 if index in sheet.headings else 1
                cells.append(
                    f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{_escaped(text)}</t></is></c>'
                )
                widths[column] = max(widths.get(column, 12), min(len(text) + 2, _WIDEST_COLUMN))
        rows.append(f'<row r="{index + 1}">{"".join(cells)}</row>')
    columns = "".join(
        f'<col min="{column + 1}" max="{column + 1}" width="{width}" customWidth="1"/>'
        for column, width in sorted(widths.items())
    )
    return f"<worksheet {_MAIN}>{columns and f'<cols>{columns}</cols>'}<sheetData>{''.join(rows)}</sheetData></worksheet>"


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def _escaped(text: str) -> str:
    return (
        _NOT_IN_XML.sub(" ", text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace('"', "&quot;")
    )
