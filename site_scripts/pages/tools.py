"""The panels of the tools that every calculator has."""

from collections.abc import Iterable
from typing import Any

from calc.core import Calculator, Result, T, Text
from calc.core.fields import Field, Numeric
from calc.core.numbers import Language
from calc.core.text import plain
from calc.frontends.markup import words
from site_scripts.pages.widgets import button, file_button, options_html

_PRACTICE = T(
    "This is for practice, not for exams: the answers are computed in the student's own browser.",
    "Slouží k procvičení, ne ke zkoušení: odpovědi se počítají přímo v prohlížeči studenta.",
)
_OUTPUT = '<div data-role="output" aria-live="polite"></div>'


def _labelled(label: Text, control: str, language: Language) -> str:
    return f"<label><span>{words(label, language)}</span>{control}</label>"


def _entry(role: str, label: Text, language: Language, value: str = "") -> str:
    control = f'<input type="text" class="hv-number" data-role="{role}" value="{value}" autocomplete="off">'
    return _labelled(label, control, language)


def _menu(role: str, label: Text, items: Iterable[Numeric[Any] | Result], language: Language) -> str:
    options = {
        item.key: item.label.plain(language) + (f" [{plain(item.unit, language)}]" if item.unit else "")
        for item in items
    }
    return _labelled(
        label, f'<select data-role="{role}">{options_html(options, language)}</select>', language
    )


def _row(*controls: str) -> str:
    return f'<div class="hv-controls">{"".join(controls)}</div>'


def _note(text: Text, language: Language) -> str:
    return f'<p class="hv-note">{words(text, language)}</p>'


def _quantity_menus(calculator: Calculator[Any, Any], language: Language) -> tuple[str, str]:
    results = [item for item in calculator.results.declared.values() if isinstance(item, Result)]
    inputs = [field for field in calculator.inputs.fields.values() if isinstance(field, Numeric)]
    return (
        _menu("result", T("Result", "Výsledek"), sorted(results, key=lambda item: not item.main), language),
        _menu("input", T("Input to vary", "Měněný vstup"), inputs, language),
    )


def _solve(calculator: Calculator[Any, Any], language: Language) -> str:
    result, varied = _quantity_menus(calculator, language)
    target = _entry("target", T("Target", "Cílová hodnota"), language)
    return _row(result, target, varied, button("solve", T("Solve", "Vyřešit"), language)) + _OUTPUT


def _what_if(calculator: Calculator[Any, Any], language: Language) -> str:
    limits = _entry("from", T("From", "Od"), language) + _entry("to", T("To", "Do"), language)
    return (
        _row(*_quantity_menus(calculator, language), limits, button("plot", T("Plot", "Vykreslit"), language))
        + _OUTPUT
        + _row(
            button("pin", T("Pin this case to compare", "Připnout tento případ k porovnání"), language),
            button("unpin", T("Unpin", "Odepnout"), language, "hidden"),
        )
        + '<div data-role="comparison"></div>'
    )


def _batch(calculator: Calculator[Any, Any], language: Language) -> str:
    advice = T(
        "Open a CSV or XLSX table with one case in each row and inputs as columns. "
        "What the table leaves out is taken from the form above.",
        "Otevřete tabulku CSV či XLSX: každý řádek je jeden případ, sloupce jsou vstupy. "
        "Co v tabulce chybí, převezme se z formuláře výše.",
    )
    progress = f'<progress max="1" aria-label="{T("Progress", "Průběh").raw(language)}" hidden></progress>'
    controls = _row(
        button("batch-template", T("Download a template", "Stáhnout šablonu"), language),
        file_button(T("Open cases…", "Otevřít případy…"), language, 'data-role="cases"'),
        progress,
        button("batch-cancel", T("Cancel", "Zrušit"), language, "hidden"),
        button("batch-download", T("Download results", "Stáhnout výsledky"), language, "hidden"),
    )
    return _note(advice, language) + controls + _OUTPUT


def _ticks(role: str, title: Text, items: Iterable[Field[Any] | Result], language: Language) -> str:
    boxes = "".join(
        f'<label><input type="checkbox" value="{item.key}"> {words(item.label, language)}</label>'
        for item in items
    )
    return f'<details class="hv-fold hv-ticks" data-role="{role}"><summary>{title.raw(language)}</summary>{boxes}</details>'


def _exercise(calculator: Calculator[Any, Any], language: Language) -> str:
    inputs = [field for field in calculator.inputs.fields.values() if field.kind in ("number", "table")]
    results = [item for item in calculator.results.declared.values() if isinstance(item, Result)]
    advice = T(
        "Each student who opens the link gets different inputs, varied around those in the form.",
        "Každý student, který odkaz otevře, dostane jiné zadání, obměněné podle hodnot ve formuláři.",
    )
    return (
        _note(advice, language)
        + _note(_PRACTICE, language)
        + _row(
            _labelled(
                T("Your own text", "Vlastní text zadání"),
                '<textarea rows="2" maxlength="1000" data-role="text"></textarea>',
                language,
            )
        )
        + _ticks(
            "vary",
            T("Inputs that vary (none ticked: the usual ones)", "Obměňované vstupy (bez výběru obvyklé)"),
            inputs,
            language,
        )
        + _ticks(
            "ask",
            T("Results to ask for (none ticked: the main ones)", "Požadované výsledky (bez výběru hlavní)"),
            results,
            language,
        )
        + _row(
            _entry("seed", T("Seed", "Kód zadání"), language),
            _entry("tolerance", T("Tolerance [%]", "Tolerance [%]"), language, "2"),
            button("exercise-link", T("Make the link", "Vytvořit odkaz"), language),
            _entry("count", T("Variants", "Počet variant"), language, "10"),
            button("print-variants", T("Print with answer key", "Tisk s klíčem"), language),
        )
        + _OUTPUT
    )


def _share(calculator: Calculator[Any, Any], language: Language) -> str:
    def copyable(role: str, label: Text) -> str:
        area = _labelled(label, f'<textarea readonly rows="3" data-role="{role}"></textarea>', language)
        return _row(area, button("copy", T("Copy", "Kopírovat"), language, f'data-copies="{role}"'))

    return (
        '<div class="hv-share"><div>'
        + copyable("link", T("Link with these inputs", "Odkaz s tímto zadáním"))
        + copyable("embed", T("Embed in another page", "Vložení do jiné stránky"))
        + copyable(
            "compact",
            T(
                "Or a compact view, which fits any frame",
                "Nebo kompaktní zobrazení, které se vejde do každého rámu",
            ),
        )
        + copyable("citation", T("Cite this page", "Citace této stránky"))
        + _row(
            button(
                "download-results",
                T("Download inputs and results as CSV", "Stáhnout zadání a výsledky (CSV)"),
                language,
            )
        )
        + '</div><div><div data-role="qr"></div>'
        + button("download-qr", T("Download the QR code", "Stáhnout QR kód"), language)
        + f"</div></div>{_OUTPUT}"
    )


_TOOLS = {
    "solve": (T("Solve backwards", "Zpětný výpočet"), _solve),
    "what-if": (T("What if", "Co kdyby"), _what_if),
    "batch": (T("Batch", "Hromadný výpočet"), _batch),
    "exercise": (T("Exercise", "Cvičení"), _exercise),
    "share": (T("Share, embed, cite", "Sdílet, vložit, citovat"), _share),
}


def tools_html(calculator: Calculator[Any, Any], language: Language) -> str:
    tabs = "".join(
        button("tool", title, language, f'aria-expanded="false" aria-controls="tool-{name}"')
        for name, (title, _) in _TOOLS.items()
    )
    panels = "".join(
        f'<div class="hv-panel" id="tool-{name}" data-tool="{name}" hidden>{panel(calculator, language)}</div>'
        for name, (_, panel) in _TOOLS.items()
    )
    return f'<div class="hv-tools hv-scripted hv-computed"><div class="hv-buttons">{tabs}</div>{panels}</div>'


def exercise_html(language: Language) -> str:
    """What a student sees on following an exercise link."""
    title = T("Exercise", "Cvičení")
    return (
        '<div class="hv-panel hv-exercise" data-role="exercise" hidden>'
        f'<p class="hv-legend">{title.raw(language)}</p>'
        + _row(_entry("variant", T("Your variant", "Vaše varianta"), language))
        + '<div data-role="questions"></div>'
        + _row(
            button("check-answers", T("Check my answers", "Zkontrolovat"), language),
            button("reveal", T("Show the working", "Ukázat postup"), language, "disabled"),
        )
        + _OUTPUT
        + _note(_PRACTICE, language)
        + "</div>"
    )
