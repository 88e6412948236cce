"""What every method is made of: inputs, results, working, charts and published examples."""

from calc.core.calculator import Calculator
from calc.core.charts import (
    Axis,
    Chart,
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
    thinned,
)
from calc.core.errors import Refusal, blame
from calc.core.examples import Check, Erratum, Example
from calc.core.fields import Choice, File, Name, Number, OptionalNumber, Upload
from calc.core.form import Form, Group, OneOf, Presets, Replaces, Stage
from calc.core.results import Category, Cell, Column, Result, Results, StageRun
from calc.core.solve import find_root, geomspace, interpolate, linspace
from calc.core.sources import Citation, Source
from calc.core.tables import Row, Table
from calc.core.text import T, Text
from calc.core.working import equation, record, section, unrecorded

__all__ = [
    "Axis", "Calculator", "Category", "Cell", "Chart", "Check", "Choice", "Citation", "Column", "Erratum",
    "Example", "File", "Form", "Group", "Line", "Mark", "Marker", "Name", "Note", "Number", "OneOf",
    "OptionalNumber", "Points", "Presets", "Refusal", "Replaces", "Result", "Results", "Row", "Rule", "Series", "Shape",
    "Source", "Stage", "StageRun",
    "T", "Table", "Text", "Upload", "bar_chart", "blame", "box", "cut_short", "equation", "find_root",
    "geomspace", "interpolate", "linspace", "record", "section", "thinned", "unrecorded",
]  # fmt: skip
