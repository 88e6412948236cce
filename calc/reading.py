"""Reading a table input from a file, as the site and the command line do."""

from calc.calculators import load
from calc.core import Refusal, T, Table, Text, Upload
from calc.files import tables


def read_table(calculator_id: str, key: str, upload: Upload) -> tuple[list[dict[str, str]], list[Text]]:
    """The rows for a calculator's table input, and remarks on how the file was read."""
    table = load(calculator_id).inputs.fields.get(key)
    if not isinstance(table, Table):
        raise Refusal(T("This input is not a table.", "Tento vstup není tabulka."), key)
    return tables.read_table(upload, table)
