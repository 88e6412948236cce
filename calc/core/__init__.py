"""What every method is made of: inputs, results, working, charts and published examples."""

from calc.core.calculator import Calculator, Send
from calc.core.charts import (
    Axis,
    Chart,
    Drag,
    Edits,
    Grip,
    Line,
    Mark,
    Marker,
    Note,
    Points,
    Rule,
    Series,
    Shape,
    bar_chart,
    box,
    cut_short,
    drag_inputs,
    snapped,
    thinned,
)
from calc.core.errors import Refusal, blame
from calc.core.examples import Check, Erratum, Example
from calc.core.fields import Choice, File, Name, Number, OptionalNumber, Reference, Upload
from calc.core.form import Excuses, Form, Group, OneOf, Presets, Replaces, Stage
from calc.core.results import Category, Cell, Column, Result, Results, StageRun
from calc.core.solve import find_root, geomspace, held, interpolate, linspace
from calc.core.sources import Citation, Source
from calc.core.tables import Row, Table, for_each_row
from calc.core.text import T, Text
from calc.core.working import equation, record, section, unrecorded

__all__ = [
    "Axis", "Calculator", "Category", "Cell", "Chart", "Check", "Choice", "Citation", "Column", "Drag",
    "Edits", "Erratum", "Example", "Excuses", "File", "Form", "Grip", "Group", "Line", "Mark", "Marker", "Name",
    "Note", "Number", "OneOf", "OptionalNumber", "Points", "Presets", "Reference", "Refusal", "Replaces",
    "Result", "Results", "Row", "Rule", "Send", "Series", "Shape", "Source", "Stage", "StageRun", "T",
    "Table", "Text", "Upload", "bar_chart", "blame", "box", "cut_short", "drag_inputs", "equation",
    "find_root", "for_each_row", "geomspace", "held", "interpolate", "linspace", "record", "section", "snapped",
    "thinned", "unrecorded",
]  # fmt: skip
