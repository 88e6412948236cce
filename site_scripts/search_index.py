"""The text of the built pages, section by section, for the browser's search."""

from collections.abc import Iterable
from html.parser import HTMLParser

from calc import load
from calc.core.numbers import Language
from site_scripts.staging import language_root

Entry = dict[str, str]

_UNREAD_TAGS = {"script", "style", "svg", "math", "template", "select", "button"}
_UNREAD_CLASSES = {"hv-calculator", "headerlink", "hv-unsearched"}
_INLINE_TAGS = {"i", "em", "strong", "sub", "sup", "span", "a", "code"}


class _Sections(HTMLParser):
    def __init__(self, address: str) -> None:
        super().__init__()
        self.address = address
        self.entries: list[Entry] = []
        self.field = "text"
        self.unread_tag = ""
        self.unread_depth = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        if self.unread_depth:
            self.unread_depth += tag == self.unread_tag
        elif tag in _UNREAD_TAGS or _UNREAD_CLASSES.intersection((attributes.get("class") or "").split()):
            self.unread_tag, self.unread_depth = tag, 1
        elif tag in ("h1", "h2"):
            anchor = f"#{attributes.get('id')}" if tag == "h2" else ""
            self.entries.append({"address": self.address + anchor, "title": "", "text": ""})
            self.field = "title"
        elif tag not in _INLINE_TAGS:
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if self.unread_depth:
            self.unread_depth -= tag == self.unread_tag
        elif tag in ("h1", "h2"):
            self.field = "text"

    def handle_data(self, data: str) -> None:
        if self.entries and not self.unread_depth:
            self.entries[-1][self.field] += data


def search_entries(pages: Iterable[tuple[str, str]]) -> list[Entry]:
    """One entry for each section of the (address, HTML) pages."""
    entries: list[Entry] = []
    for address, html in pages:
        parser = _Sections(address)
        parser.feed(html.partition("<article")[2].partition("</article>")[0])
        sections = [{key: " ".join(text.split()) for key, text in entry.items()} for entry in parser.entries]
        for section in sections:
            is_look_up = address.endswith(("api/", "bibliography/")) or section["address"].endswith(
                ("#symbols", "#znacky")
            )
            entries.append(section | {"page": sections[0]["title"]} | ({"last": "yes"} if is_look_up else {}))
    return entries


def search_terms(ids: Iterable[str], language: Language) -> list[dict[str, object]]:
    """Each calculator with the phrases that lead to it, in both languages."""
    return [
        {
            "address": f"{language_root(language)}methods/{calculator.id}/",
            "page": calculator.title.plain(language),
            "text": calculator.summary.plain(language),
            "phrases": [
                *calculator.title,
                *(phrase for terms in calculator.search_terms or () for phrase in terms.split(", ")),
            ],
        }
        for calculator in map(load, ids)
    ]
