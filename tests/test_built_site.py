"""The built pages: both languages complete, links whole, formulas typeset."""

import ast
import re
from functools import cache
from html import unescape
from urllib.parse import unquote, urljoin, urlsplit

import pytest

from calc import calculator_ids, load
from site_scripts.paths import DOCS, ROOT, SITE

PAGES = sorted(SITE.rglob("index.html"))


@cache
def text_of(path):
    return path.read_text("utf-8")


@cache
def anchors_of(path):
    return re.findall(r'\sid="([^"]*)"', text_of(path))


def test_every_page_has_its_czech_twin():
    english, czech = (
        {path.relative_to(DOCS / name) for path in (DOCS / name).rglob("*.md")} for name in ("en", "cs")
    )
    assert english == czech
    for page in english:
        texts = [(DOCS / name / page).read_text("utf-8") for name in ("en", "cs")]
        assert texts[0] != texts[1], page
        assert len({len(re.findall(r"^##+ ", text, re.MULTILINE)) for text in texts}) == 1, page
    assert len(PAGES) == 2 * (len(english) + len(calculator_ids()))


def bilingual_literals():
    for folder in ("calc", "site_scripts"):
        for path in (ROOT / folder).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_bytes())):
                is_text = isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("T", "Text")
                if (
                    is_text
                    and len(node.args) == 2
                    and all(isinstance(item, ast.Constant) for item in node.args)
                ):
                    yield node.args[0].value, node.args[1].value


def test_every_label_has_czech_words_and_the_same_placeholders():
    def is_faulty(english, czech):
        same_names = set(re.findall(r"\{(\w+)", english)) == set(re.findall(r"\{(\w+)", czech))
        is_copied = (
            english == czech
            and len(re.findall(r"\b[a-z]{3,}\b", re.sub(r"\{.*?\}|\$.*?\$", "", english))) > 1
        )
        return bool(english) != bool(czech) or not same_names or is_copied

    literals = list(bilingual_literals())
    assert len(literals) > 1000
    assert [pair for pair in literals if is_faulty(*pair)] == []


def test_every_link_leads_somewhere_and_nothing_loads_from_another_host():
    broken = []
    for page in PAGES:
        for tag, target in set(re.findall(r'<(\w+)\s[^>]*?(?:href|src)="([^"]*)"', text_of(page))):
            if urlsplit(target).scheme:
                broken += [(page, target)] * (tag != "a")
                continue
            url = urlsplit(urljoin(f"/base/{page.relative_to(SITE).as_posix()}", unescape(target)))
            path = SITE / unquote(url.path).removeprefix("/base/")
            path = path / "index.html" if path.is_dir() else path
            is_anchor = url.fragment and "=" not in url.fragment
            if (
                not url.path.startswith("/base/")
                or not path.is_file()
                or (is_anchor and url.fragment not in anchors_of(path))
            ):
                broken.append((page, target))
    assert broken == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.parent.relative_to(SITE).as_posix())
def test_formulas_are_typeset_and_anchors_unique(page):
    visible = re.sub(r"<(script|annotation|code)\b.*?</\1>|<[^>]*>", "", text_of(page), flags=re.DOTALL)
    assert re.findall(r".{0,30}(?:\$|\\[a-z(\[]|:::).{0,30}", visible) == []
    anchors = anchors_of(page)
    assert {anchor for anchor in anchors if anchors.count(anchor) > 1} == set()


def test_the_verification_page_has_a_row_for_every_check():
    checks = sum(len(example.checks) for name in calculator_ids() for example in load(name).examples)
    page = text_of(SITE / "verification" / "index.html")
    assert len(re.findall(r"<td>(?:agrees|erratum: )", page)) == checks
    assert "FAILS" not in page
