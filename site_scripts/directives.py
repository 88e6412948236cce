"""A Python-Markdown extension: a line `::: name arguments` becomes generated content.

It uses nothing of MkDocs, so any generator that runs Python-Markdown can use it.
"""

import re
from typing import Any

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor

from calc.calculators import load
from calc.core import Calculator
from calc.core.numbers import Language
from site_scripts.figures import with_figures
from site_scripts.licensing import licences_html
from site_scripts.pages import api, catalogue, method, verification
from site_scripts.pages.calculator import calculator_html
from site_scripts.typography import Typography

_DIRECTIVE = re.compile(r"::: *([\w-]+) *(.*)")
_ABOUT_THE_CALCULATOR = {
    "symbols": method.symbols_html,
    "validity": method.validity_html,
    "examples": verification.examples_html,
    "errata": verification.errata_html,
    "references": method.references_html,
}
_WITH_AN_ARGUMENT = {
    "equations": method.equations_html,
    "formula": method.tex_formula_html,
    "showcase": catalogue.showcase_html,
    "licences": licences_html,
    "evidence": verification.evidence_html,
    "sketch": method.sketch_html,
    "comparison": verification.comparison_html,
}
# These give Markdown, so that their headings enter the table of contents and their links are checked.
_MARKDOWN = {
    "api": api.api_markdown,
    "catalogue": catalogue.catalogue_markdown,
    "bibliography": catalogue.bibliography_markdown,
    "verification": verification.verification_markdown,
}


class Directives(Preprocessor):
    def __init__(self, md: Markdown, language: Language) -> None:
        super().__init__(md)
        self.language: Language = language
        self.calculator: Calculator[Any, Any] | None = None

    def run(self, lines: list[str]) -> list[str]:
        return [expanded for line in lines for expanded in self._expand(line)]

    def _expand(self, line: str) -> list[str]:
        directive = _DIRECTIVE.fullmatch(line)
        if directive is None:
            return [with_figures(line, self.calculator.id if self.calculator else "", self.language)]
        name, argument = directive[1], directive[2].strip()
        if name in _MARKDOWN:
            return self.run(_MARKDOWN[name](self.language).splitlines())
        return ["", self.md.htmlStash.store(self._html(name, argument)), ""]

    def _html(self, name: str, argument: str) -> str:
        if name in _WITH_AN_ARGUMENT:
            return _WITH_AN_ARGUMENT[name](argument, self.language)
        if name != "calculator" and name not in _ABOUT_THE_CALCULATOR:
            raise ValueError(f"there is no directive '::: {name}'")
        if argument:
            self.calculator = load(argument)
        if self.calculator is None:
            raise ValueError(f"'::: {name}' needs a calculator's id, or '::: calculator' above it")
        return _ABOUT_THE_CALCULATOR.get(name, calculator_html)(self.calculator, self.language)


class DirectivesExtension(Extension):
    def __init__(self, **kwargs: Any) -> None:
        self.config = {"language": ["en", "The pages' language"]}
        super().__init__(**kwargs)

    def extendMarkdown(self, md: Markdown) -> None:
        # After fenced code (25), so that a directive can be quoted; before raw HTML (20).
        md.preprocessors.register(Directives(md, self.getConfig("language")), "directives", 22)
        md.treeprocessors.register(Typography(md, self.getConfig("language")), "typography", 1)


def makeExtension(**kwargs: Any) -> DirectivesExtension:
    return DirectivesExtension(**kwargs)
