"""The item in hand: its sources in their order of preference (RDA 2.2), and how it is written."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache

from extractor.options import Options
from extractor.rules.capitalisation import Context, Kind, Recased, recase
from extractor.rules.cue import Cue
from extractor.rules.entry import Entry
from extractor.rules.language import identify
from extractor.rules.mending import LEAST_CONFIDENCE, is_imprint, pieces_of
from extractor.rules.phrases import phrase
from extractor.rules.piece import Piece, labelled
from extractor.rules.transcription.punctuation import punctuated
from extractor.rules.transcription.years import years
from extractor.sources import FrontMatter, Label, PageKind, Source, Span, Stretch

COLOPHON = Cue("imprints", "colophon")

# The kinds of page that are sources, best first, each with the confidence that a span needs there.
SOURCES = {
    PageKind.TITLE: 0.35,
    PageKind.IMPRINT: LEAST_CONFIDENCE,
    PageKind.COVER: 0.5,
    PageKind.SERIES: 0.5,
    PageKind.ADDED_TITLE: 0.5,
    PageKind.HALF_TITLE: 0.5,
    PageKind.PREFACE: 0.5,
    PageKind.TEXT: 0.7,
    PageKind.CONTENTS: 0.7,
    PageKind.DEDICATION: 0.7,
    PageKind.BLANK: 0.7,
}
UNMARKED = 0.6  # the confidence in a value that only its wording shows
FIRST_MODERN_YEAR = 1830
SAMPLE_WORDS = 60  # enough running text to tell its language

_NO_IMPRINT = (PageKind.PREFACE, PageKind.CONTENTS, PageKind.DEDICATION)
_identify = lru_cache(maxsize=64)(identify)  # a value is often written more than once


class Item:
    def __init__(self, front_matter: FrontMatter, options: Options) -> None:
        self.options = options
        self.year = options.year or datetime.date.today().year
        self.latest_year = self.year + 1  # a book may bear next year's date
        self.title_source = front_matter.title_source
        self.sources = [s for kind in SOURCES for s in front_matter.sources if s.kind is kind]
        self._pages = [_trusted(pieces_of(source, options.mode)) for source in self.sources]

    def on_title_page(self, *labels: Label) -> list[Piece]:
        return labelled(self._pages[0], *labels) if self.title_source else []

    def by_source(self, *labels: Label) -> Iterator[list[Piece]]:
        """The pieces of each page that has any, the best source first."""
        return filter(None, (labelled(page, *labels) for page in self._pages))

    def preferred(self, *labels: Label) -> list[Piece]:
        return next(self.by_source(*labels), [])

    def anywhere(self, *labels: Label) -> list[Piece]:
        return [piece for page in self.by_source(*labels) for piece in page]

    def beside(self, piece: Piece, *labels: Label) -> list[Piece]:
        """The pieces on the same page as this one."""
        return [other for other in self.anywhere(*labels) if other.page == piece.page]

    def lines(self, source: Source, label: Label) -> list[Piece]:
        """Every line of a page as a piece, whatever the tagger made of it."""
        return list(self.matching("(.+)", label, [source]))

    def matching(self, pattern: str, label: Label, sources: Iterable[Source]) -> Iterator[Piece]:
        """What the pattern's first group finds in the lines of these pages."""
        search = re.compile(pattern).search
        for source in sources:
            for index, line in enumerate(source.page.lines):
                if match := search(line.text):
                    stretch = Stretch(index, *match.span(1))
                    yield Piece.of(Span(label, source.page, (stretch,), UNMARKED), source)

    @cached_property
    def imprints(self) -> list[Source]:
        """The pages that may say who published the item: the title page last, as it seldom does."""
        others = [source for source in self.sources if source is not self.title_source]
        versos = [source for source in others if is_imprint(source) or impressum_line(source)]
        return [*versos, *filter(None, [self.title_source])]

    def has_impressum(self, source: Source) -> bool:
        return any(other.page is source.page for other in self.imprints)

    def may_have_imprint(self, source: Source) -> bool:
        addressed = source.kind is not PageKind.DEDICATION and source.labelled(Label.ADDRESS)
        return source.kind not in _NO_IMPRINT or bool(addressed) or self.has_impressum(source)

    def years(self, piece: Piece) -> list[int]:
        return years(piece.text, self.latest_year)

    def phrase(self, key: str, **values: object) -> str:
        return phrase(key, self.options.language, **values)

    @cached_property
    def language(self) -> str | None:
        """Of the title."""
        title = " ".join(piece.text for piece in self.preferred(Label.TITLE))
        rest = self.on_title_page(Label.SUBTITLE, Label.PART_TITLE, Label.FURTHER_TITLE)
        titles = " ".join([title, *(piece.text for piece in rest)])
        page = " ".join(self.sources[0].page.text.split()[:SAMPLE_WORDS]) if self.sources else ""
        if len(titles.split()) < 4:
            return identify(f"{titles} {titles} {page}")
        return identify(titles) or identify(page)

    @cached_property
    def old_print(self) -> bool:
        if self.options.mode == "old-print" or not self.title_source:
            return self.options.mode == "old-print"
        dates = self.on_title_page(Label.DATE) or self.on_title_page(Label.PRINTING, Label.PRINTER)
        if found := [year for piece in dates for year in self.years(piece)]:
            return max(found) < FIRST_MODERN_YEAR
        # Undated: the slash as a comma and the small e above a vowel went out of use by then.
        page = self.title_source.page
        virgules = len(re.findall(r"[a-zß]/(?:\s|$)", page.text))
        return virgules > (0 if page.fraktur else 2) or "\u0364" in page.text

    @cached_property
    def is_thesis(self) -> bool:
        """Issued as a thesis, unlike a publisher's edition whose verso only notes the degree."""
        if self.on_title_page(Label.THESIS):
            return True
        signs = {
            piece.label for piece in self.anywhere(Label.THESIS, Label.INSTITUTION, Label.EXAMINER)
        }
        return (
            len(signs) > 1
            and not self.on_title_page(Label.PUBLISHER)
            and not any("ISBN" in source.page.text for source in self.sources)
        )

    @cached_property
    def context(self) -> Context:
        return Context.of(source.page.text for source in self.sources)

    def write(self, text: str, kind: Kind) -> str:
        """With the punctuation (RDA 1.7) and capitals (appendix A) of a record."""
        return self._recased(punctuated(text, self.old_print), kind).text

    def transcribed(
        self,
        element: str,
        text: str,
        kind: Kind,
        pieces: Sequence[Piece],
        rules: Sequence[str],
        doubt: str | None = None,
        language: str | None = None,
    ) -> Entry:
        """An entry for `write(text, kind)` that also names the rules which changed the text."""
        clean = punctuated(text, self.old_print)
        cased = self._recased(clean, kind, language)
        rules = [*rules, *["1.7.3"] * (clean != text), *[_APPENDIX[kind]] * (cased.text != clean)]
        if cased.doubtful:
            doubt = doubt or "Check the capitals, which had to be restored."
        return Entry(element, cased.text, pieces, rules, doubt)

    def _recased(self, text: str, kind: Kind, language: str | None = None) -> Recased:
        language = language or self.language_of(text)
        return recase(text, language, kind=kind, context=self.context, old_print=self.old_print)

    def language_of(self, text: str, least_words: int = 4) -> str | None:
        """A few words are taken to be in the language of the title."""
        return (len(text.split()) >= least_words and _identify(text)) or self.language


def impressum_line(source: Source) -> int:
    """Where an Impressum starts on a page that it shares with other text; else 0."""
    lines = enumerate(source.page.lines)
    return next((index for index, line in lines if COLOPHON.opens(line.text)), 0)


def _trusted(pieces: list[Piece]) -> list[Piece]:
    """A weak value is better left out, but a title page's title is needed however weak."""
    return [
        piece
        for piece in pieces
        if max(span.confidence for span in piece.spans) >= _least_confidence(piece.source)
        or (piece.on_title_page and piece.label is Label.TITLE)
    ]


def _least_confidence(source: Source) -> float:
    return SOURCES[PageKind.IMPRINT if is_imprint(source) else source.kind]


_APPENDIX = {
    Kind.TITLE: "A.4",
    Kind.CONTINUATION: "A.4",
    Kind.RESPONSIBILITY: "A.2",
    Kind.NAME: "A.2",
    Kind.DESIGNATION: "A.5",
}


def text_of(pieces: Sequence[Piece]) -> str:
    return " ".join(piece.text for piece in pieces)
