"""A calculator's inputs as form controls."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from calc.core import Choice, File, Form, Group, Name, OptionalNumber, Presets, Reference, T, Table, Text
from calc.core.fields import Condition, Field, Numeric
from calc.core.numbers import Language
from calc.core.text import join, shown_unit
from calc.frontends.html.tables import MOST_SHOWN_ROWS, heading_html
from calc.frontends.markup import attribute, escape, symbol_html, words
from calc.frontends.typed import typed_cell
from site_scripts.pages.widgets import button, file_button, options_html

MOST_SLIDERS = 4
_EITHER = T("Give one of the next two.", "Zadejte jednu z následujících dvou hodnot.")
_SOME = T(
    "Give {count} of the next {total}. A further one replaces the one typed earliest.",
    "Zadejte {count} z následujících {total} hodnot. Další nahradí tu nejdříve zadanou.",
)


def references_of(table: Table[Any]) -> dict[str, Reference]:
    columns = table.row.columns.items()
    return {key: column.reference for key, column in columns if isinstance(column, Name) and column.reference}


def listed_column(table: Table[Any]) -> str:
    """The column in which the table's presets have their names, if they fill one."""
    names = (
        key for key, column in table.row.columns.items() if isinstance(column, Name) and not column.reference
    )
    return next((key for key in names if any(key in row for row in table.presets.values())), "")


def main_inputs(form: type[Form], defaults: Form) -> list[str]:
    """The first few of the example's own numbers that are in sight when the page opens."""
    found, is_folded = [], False
    for item in form.layout:
        if isinstance(item, Group):
            is_folded = item.collapsed
        elif isinstance(item, Numeric) and not is_folded and vars(defaults).get(item.key) is not None:
            found += [item.key] * (item.default_is == "fact")
    return found[:MOST_SLIDERS]


class FieldRenderer:
    """Renders the controls of one form, filled with its defaults."""

    def __init__(self, form: type[Form], defaults: Form, language: Language) -> None:
        self.form = form
        self.defaults = defaults
        self.language: Language = language
        self.with_sliders = main_inputs(form, defaults)

    def html(self, item: Field[Any] | Presets) -> str:
        if isinstance(item, Presets):
            return self._presets(item)
        if isinstance(item, Table):
            return self._table(item)
        if isinstance(item, File):
            return self._file(item)
        return self._alternatives_note(item) + self._scalar(item)

    def _when(self, condition: Condition | None) -> str:
        if condition is None:
            return ""
        rule = escape(json.dumps([condition.choice.key, condition.options]))
        return f' data-when="{rule}"' + " hidden" * (not self.defaults.applies(condition))

    def _notes(self, field: Field[Any]) -> str:
        help_text = words(field.help, self.language) if field.help else ""
        return (
            f'<div class="hv-help" id="help-{field.key}">{help_text}</div>'
            f'<div class="hv-error" id="error-{field.key}"></div>'
        )

    def _alternatives_note(self, field: Field[Any]) -> str:
        for alternative in self.form.alternatives:
            if alternative.fields[0] is field:
                note = _EITHER if len(alternative.fields) == 2 else _SOME
                note = note.format(count=alternative.count, total=len(alternative.fields))
                return f'<p class="hv-note"{self._when(field.when)}>{words(note, self.language)}</p>'
        return ""

    def _scalar(self, field: Field[Any]) -> str:
        language, key = self.language, field.key
        identity = (
            f'disabled id="input-{key}" name="{key}" aria-describedby="unit-{key} help-{key} error-{key}"'
        )
        presets = ""
        if isinstance(field, Numeric) and field.presets:
            label = T("Typical values: {label}", "Obvyklé hodnoty: {label}").format(label=field.label)
            options = {name: {key: value} for name, value in field.presets.items()}
            presets = self._preset_menu(f'aria-label="{attribute(label, language)}"', options)
        slider = ""
        if key in self.with_sliders:
            name = attribute(T("Slider: {label}", "Posuvník: {label}").format(label=field.label), language)
            # The field itself takes the arrow keys.
            slider = f'<input disabled type="range" data-slides="{key}" tabindex="-1" aria-label="{name}">'
        is_wide = not isinstance(field, Numeric)
        return (
            f'<div class="hv-field{" hv-wide" * is_wide}" data-field="{key}"{self._when(field.when)}>'
            f'<label for="input-{key}">{words(field.label, language)} {symbol_html(field.symbol)}</label>'
            f"{self._control(field, identity, field.default)}"
            f'<span class="hv-unit" id="unit-{key}">{words(shown_unit(field.unit), language)}</span>'
            f"{slider}{presets}{self._notes(field)}</div>"
        )

    def _control(self, field: Field[Any], identity: str, value: object) -> str:
        if isinstance(field, Choice):
            return f"<select {identity}>{options_html(field.options, self.language, str(value))}</select>"
        extra = ""
        if isinstance(field, Numeric):
            extra = f' class="hv-number" title="{attribute(field.limits, self.language)}"'
        if isinstance(field, OptionalNumber):
            extra += ' placeholder="–"'
        typed = escape(typed_cell(value, self.language))
        return f'<input type="text" {identity} value="{typed}" autocomplete="off" spellcheck="false"{extra}>'

    def _preset_options(self, options: Mapping[Text, Mapping[str, object]], first: Text) -> str:
        def option(name: Text, values: Mapping[str, object]) -> str:
            typed = json.dumps({key: typed_cell(value, self.language) for key, value in values.items()})
            return f'<option data-values="{escape(typed)}">{attribute(name, self.language)}</option>'

        listed = "".join(option(*item) for item in options.items())
        return f'<option value="">{first.raw(self.language)}</option>{listed}'

    def _preset_menu(self, identity: str, options: Mapping[Text, Mapping[str, object]]) -> str:
        listed = self._preset_options(options, T("Own value, or pick…", "Vlastní hodnota, nebo vyberte…"))
        return f'<select disabled class="hv-presets" {identity}>{listed}</select>'

    def _presets(self, presets: Presets) -> str:
        identity = f"presets-{self.form.layout.index(presets)}"
        menu = self._preset_menu(f'id="{identity}"', presets.options)
        return (
            f'<div class="hv-field hv-wide"{self._when(presets.when)}>'
            f'<label for="{identity}">{words(presets.label, self.language)}</label>{menu}</div>'
        )

    def _file(self, field: File) -> str:
        language, key = self.language, field.key
        opener = file_button(
            T("Open file…", "Otevřít soubor…"),
            language,
            f'disabled name="{key}" aria-describedby="error-{key}"',
        )
        return (
            f'<div class="hv-field hv-file" data-field="{key}" role="group" aria-labelledby="label-{key}"'
            f'{self._when(field.when)}><span id="label-{key}">{words(field.label, language)}</span>'
            f'<div class="hv-buttons">{opener}<span data-role="file-name"></span>'
            f"{button('reuse-file', T('Use', 'Použít'), language, 'hidden')}"
            f"{button('remove-file', T('Remove', 'Odebrat'), language, 'hidden')}</div>{self._notes(field)}</div>"
        )

    def _table(self, table: Table[Any]) -> str:
        language, key = self.language, table.key
        columns = table.row.columns
        default: Any = table.default
        head = "".join(map(self._column_heading, columns.values()))
        static_rows = "".join(self._static_row(columns.values(), row) for row in default[:MOST_SHOWN_ROWS])
        offering = [name for name in columns if name in references_of(table) or name == listed_column(table)]
        lists = "".join(f'<datalist id="names-{key}-{name}"></datalist>' for name in offering)
        select_all = attribute(T("Select all rows", "Vybrat všechny řádky"), language)
        template = "".join(
            "<td>"
            + self._control(
                column,
                f'data-column="{name}" data-label="{attribute(column.label, language)}"'
                + f' list="names-{key}-{name}"' * (name in offering),
                "",
            )
            + "</td>"
            for name, column in columns.items()
        )
        presets = ""
        if table.presets:
            label = T("Add from the list…", "Přidat ze seznamu…")
            listed = self._preset_options(table.presets, label)
            presets = f'<select data-role="row-presets" aria-label="{label.raw(language)}">{listed}</select>'
        tools = [
            button("add-row", T("Add row", "Přidat řádek"), language),
            presets,
            button("duplicate-row", T("Duplicate", "Duplikovat"), language),
            button("delete-row", T("Delete", "Smazat"), language),
            button("clear-table", T("Clear all", "Vymazat vše"), language),
            button("row-up", T("Move up", "Výš"), language),
            button("row-down", T("Move down", "Níž"), language),
            button("undo", T("Undo", "Zpět"), language),
            button("redo", T("Redo", "Znovu"), language),
            file_button(T("Open CSV or XLSX…", "Otevřít CSV či XLSX…"), language, f'name="{key}"'),
            button("copy-grid", T("Copy", "Kopírovat"), language),
            button("download-grid", T("Download CSV", "Stáhnout CSV"), language),
        ]
        pager = (
            button("previous-page", T("Previous", "Předchozí"), language) + '<span data-role="page"></span>'
        )
        pager += button("next-page", T("Next", "Další"), language)
        return (
            f'<div class="hv-grid" data-field="{key}" role="group" aria-labelledby="label-{key}"{self._when(table.when)}>'
            f'<p class="hv-legend" id="label-{key}">{words(table.label, language)}</p>'
            f'<div class="hv-scroll"><table class="hv-table"><thead><tr><th scope="col"><label>'
            f'<input disabled type="checkbox" data-role="select-all" aria-label="{select_all}">#</label></th>'
            f"{head}</tr></thead>"
            f"<tbody>{static_rows}</tbody></table></div>"
            f'<template><tr><th scope="row"><label><input type="checkbox"><span></span></label></th>{template}</tr>'
            f"</template>{lists}"
            f'<div class="hv-buttons hv-scripted">{"".join(tools)}<span data-role="pager" hidden>{pager}</span></div>'
            f"{self._notes(table)}{self._column_help(columns.values())}</div>"
        )

    def _column_heading(self, column: Field[Any]) -> str:
        symbol = Text(f"${column.symbol}$", f"${column.symbol}$") if column.symbol else ""
        label = join(filter(None, (column.label, symbol)), " ")
        return (
            f'<th scope="col" class="hv-{column.kind}">{heading_html(label, column.unit, self.language)}</th>'
        )

    def _column_help(self, columns: Iterable[Field[Any]]) -> str:
        language = self.language
        items = [
            f"<li><strong>{words(column.label, language)}:</strong> {words(column.help, language)}</li>"
            for column in columns
            if column.help
        ]
        keys = T(
            "Arrow keys and Enter move; Alt+↑ and Alt+↓ move the row; Ctrl+Z undoes. A block copied from a "
            "spreadsheet can be pasted into any cell.",
            "Šipky a Enter přesouvají kurzor, Alt+↑ a Alt+↓ řádek, Ctrl+Z vrací změnu. Do kterékoli buňky lze "
            "vložit blok zkopírovaný z tabulkového procesoru.",
        )
        summary = T("Keys and pasting", "Klávesy a vkládání").raw(language)
        return (
            f'<ul class="hv-help hv-column-help">{"".join(items)}</ul>' * bool(items)
            + f'<details class="hv-help"><summary>{summary}</summary>{keys.raw(language)}</details>'
        )

    def _static_row(self, columns: Iterable[Field[Any]], row: Mapping[str, object]) -> str:
        def cell(column: Field[Any]) -> str:
            value = row.get(column.key)
            shown = typed_cell(column.default if value is None else value, self.language)
            label = column.options.get(shown, shown) if isinstance(column, Choice) else shown
            return f'<td class="hv-{column.kind}">{words(label, self.language)}</td>'

        return f"<tr><td></td>{''.join(map(cell, columns))}</tr>"
