"""A page that holds nothing but a calculator, for an iframe."""

import json
import re
from typing import Any

from calc.core import Calculator
from calc.core.numbers import Language
from calc.frontends.markup import attribute, words
from site_scripts.pages.calculator import calculator_html
from site_scripts.pages.labels import SITE_NAME, labels
from site_scripts.paths import DOCS

_EARLY_START = (DOCS / "overrides" / "partials" / "early-start.js").read_text("utf-8").removesuffix("\n")
_ADMONITION = re.compile(r'<div class="admonition.*?</div>', re.DOTALL)
_LINK = re.compile(r"</?a\b[^>]*>")


def embed_page(calculator: Calculator[Any, Any], language: Language, release: str, own_page: str) -> str:
    """`own_page` is the method's built page, whose warnings above the calculator are kept."""
    warnings = "".join(_ADMONITION.findall(own_page.partition('<section class="hv-calculator"')[0]))
    assets = "../" * (2 if language == "en" else 3) + f"assets/{release}"
    return f"""<!doctype html>
<html lang="{language}"><head><meta charset="utf-8">
<script data-assets="{assets}" data-starts="{calculator.id}">{_EARLY_START}</script>
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="robots" content="noindex"><meta name="release" content="{release}">
<title>{attribute(calculator.title, language)}</title>
<link rel="icon" href="{assets}/icon.svg"><link rel="stylesheet" href="{assets}/site.css">
<script type="application/json" id="hv-labels">{json.dumps(labels(language), ensure_ascii=False)}</script>
<script type="module" src="{assets}/main.js"></script>
</head><body class="hv-embed"><main>
<h1><a href="../../methods/{calculator.id}/" target="_blank" data-role="own-page">\
{words(calculator.title, language)} · {SITE_NAME.raw(language)}</a></h1>
{_LINK.sub("", warnings)}{calculator_html(calculator, language)}
</main></body></html>
"""
