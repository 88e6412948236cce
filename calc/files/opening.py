"""Opening a file by its content, never by its name."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from calc.core import Refusal, T, Text, Upload
from calc.core.fields import MOST_FILE_BYTES, check_file_size
from calc.files.decoding import decode, unsupported
from calc.files.delimited import readings
from calc.files.sheet import Line, Sheet


def open_sheets(
    upload: Upload, most_unpacked: int = MOST_FILE_BYTES, *, is_weather: bool = False
) -> tuple[list[Sheet], list[Text]]:
    """Where a table may be: a workbook's sheets, or a text's readings. Remarks come with them.

    Weather may also come in a ZIP, and in columns that only spaces separate.
    """
    check_file_size(len(upload.content))
    if not upload.content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        text, remarks = decode(upload.content)
        return readings(text, is_weather), remarks
    # zipfile is slow to import, and most files are text.
    from calc.files.xlsx import members, worksheets

    if (sheets := worksheets(upload.content, most_unpacked)) is not None:
        return sheets, []
    sheets = []
    for name, content in members(upload.content, MOST_FILE_BYTES).items() if is_weather else ():
        with suppress(Refusal):
            sheets += [sheet._replace(name=name) for sheet in readings(decode(content)[0], is_weather)]
    if not sheets:
        raise unsupported(T("a ZIP archive; unpack it first", "archiv ZIP; nejprve jej rozbalte"))
    return sheets, []


def tops(sheets: list[Sheet], count: int) -> Iterator[tuple[Sheet, list[Line]]]:
    """Each sheet with its first rows, in which to look for a header."""
    faults = []
    for sheet in sheets:
        lines: list[Line] = []
        try:
            lines.extend(islice(sheet.lines(), count))
        except Refusal as fault:
            # This may be a sheet that is not used, or a wrong separator. If not, the full reading meets it again.
            if not lines:
                faults.append(fault)
        yield sheet, lines
    if faults and len(faults) == len(sheets):
        raise faults[0]
