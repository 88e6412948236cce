"""Publications and places in them."""

from typing import Literal, NamedTuple

from calc.core.text import T, Text


class Source(NamedTuple):
    """A publication. `via` says where its figures were read when the original was not opened.

    Its `kind` tells printed values from a program's output and from a calculation of our own.
    """

    short: str | Text
    reference: str | Text
    url: str = ""
    via: Text | None = None
    kind: Literal["publication", "program", "own"] = "publication"

    def eq(self, number: int | str) -> "Citation":
        return Citation(self, T("eq. ({n})", "rov. ({n})").format(n=str(number)))

    def table(self, number: int | str) -> "Citation":
        return Citation(self, T("table {n}", "tab. {n}").format(n=str(number)))

    def at(self, place: Text | None = None) -> "Citation":
        return Citation(self, place)


class Citation(NamedTuple):
    """A place in a publication, or all of it."""

    source: Source
    place: Text | None = None

    @property
    def text(self) -> Text:
        template = "{source}, {place}" if self.place else "{source}"
        return T(template, template).format(source=self.source.short, place=self.place or "")
