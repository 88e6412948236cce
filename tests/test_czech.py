"""No English is left in the Czech pages, nor in what the calculators say about their examples."""

import re
from html import unescape

import pytest

from calc import calculator_ids, load
from calc.frontends.html.results import verdicts_html
from calc.frontends.html.tables import table_html
from site_scripts.paths import SITE

# These quote English on purpose: terms, titles of publications and the package's own names.
BILINGUAL = {"glossary", "bibliography", "api"}
PAGES = [path for path in sorted((SITE / "cs").rglob("index.html")) if path.parent.name not in BILINGUAL]
QUOTED = re.compile(
    r'<(script|style|code|math|template)\b.*?</\1>|<div class="hv-references">.*?</div>'
    # Keys in the table of symbols, a heading that files may have, and the name of a certificate.
    r"|<td>[a-z_]+</td></tr>|<em>Temperature</em>|Heat Pump KEYMARK",
    re.DOTALL,
)
COMMON = """the and of with for from are not or this that room rooms wall walls floor roof window windows door air
    water heat heating pump boiler boilers pipe layer total outer inner kitchen bedroom bathroom living hall supply
    return output loss area flow temperature brick plaster insulation gas pellet pellets house year day north south"""
ENGLISH = re.compile(rf"(?<![\w/=.-])(?:{'|'.join(COMMON.split())})(?![\w/=-])", re.IGNORECASE)


def english_in(html):
    text = QUOTED.sub(" ", html)
    shown = re.findall(r'\s(?:title|placeholder|aria-label|alt)="([^"]*)"', text)
    pieces = [unescape(piece).strip() for piece in (*re.split(r"<[^>]*>", text), *shown)]
    return sorted({piece[:90] for piece in pieces if ENGLISH.search(piece)})


def test_the_search_finds_english():
    assert english_in("<td>Pellet boilers</td><td>Kotle na pelety</td><code>room</code>") == [
        "Pellet boilers"
    ]


def test_the_pages():
    assert len(PAGES) > len(calculator_ids())
    found = {str(page.parent.relative_to(SITE)): english_in(page.read_text("utf-8")) for page in PAGES}
    assert {page: pieces for page, pieces in found.items() if pieces} == {}


@pytest.mark.parametrize("name", calculator_ids())
def test_the_examples_tables_and_verdicts(name):
    calculator = load(name)
    for example in calculator.examples:
        results = calculator.run(example.inputs, "cs")
        for run in (results, *(stage.results for stage in results.stages)):
            tables = "".join(table_html(table, "cs", None) for table in run.tables.values())
            assert english_in(tables + verdicts_html(run.verdicts, "cs")) == [], example.id
