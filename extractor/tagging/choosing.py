"""Find the title page and the other sources among the first pages (RDA 2.2), and label them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from extractor.errors import InputError
from extractor.options import Options
from extractor.page import Page
from extractor.reading.publication import Publication
from extractor.sources import FrontMatter, Label, PageKind, Source
from extractor.tagging.arrays import Floats
from extractor.tagging.features.pages import page_features
from extractor.tagging.labelling import Guess, label_page
from extractor.tagging.model import Model
from extractor.tagging.pieces import Parsed

KINDS = tuple(PageKind)
_TITLE, _IMPRINT = KINDS.index(PageKind.TITLE), KINDS.index(PageKind.IMPRINT)
_FAINTEST_TITLE_PAGE = 0.02
_RIVAL = 0.3  # a page this likely beside the likeliest is tried as title page too
_LIKELY_IMPRINT = 0.25  # a missed imprint costs more than a page that is labelled in vain
_READ_WITH_CARE = (PageKind.TITLE, PageKind.IMPRINT, PageKind.SERIES)
_NEVER_A_SOURCE = (PageKind.COVER_SHEET, PageKind.CONTENTS, PageKind.BLANK)
_FEW_LINES = 12
_TYPED_LINES = 5


def tag_front_matter(model: Model, publication: Publication, options: Options) -> FrontMatter:
    pages = {page.number: page for page in publication.skim()}
    named = options.title_page or publication.title_page
    if named:
        pages |= _around_named(publication, named, pages)
    guesses = _guesses(model, [pages[number] for number in sorted(pages)])
    kinds = choose_kinds(model, guesses, named)
    for number, (kind, _) in kinds.items():
        if kind in _READ_WITH_CARE:
            page = publication.read(number, title=kind is PageKind.TITLE)
            if page.lines and page != pages[number]:
                pages[number] = page
                guesses |= _guesses(model, [page])

    sources = []
    for number, page in sorted(pages.items()):
        kind, confidence = kinds.get(number, (PageKind.BLANK, 1.0))
        source = Source(page, kind)
        running_text = kind is PageKind.TEXT and len(page.lines) > _FEW_LINES
        if kind not in _NEVER_A_SOURCE and not running_text:
            source = _labelled(model, guesses, number, kind, options.mode)
        sources.append(replace(source, confidence=confidence))
    return FrontMatter(tuple(sources), tuple(dict.fromkeys(publication.warnings)))


def choose_kinds(
    model: Model, guesses: dict[int, Guess], named: int | None
) -> dict[int, tuple[PageKind, float]]:
    """The kind of each page that has text, and how sure it is. One at most is the title page."""
    if not guesses:
        return {}
    odds = model.pages.predict(
        page_features([g.pieces for g in guesses.values()], [g.odds for g in guesses.values()])
    )
    kinds = {number: _other_kind(row) for number, row in zip(guesses, odds, strict=True)}
    title = odds[:, _TITLE]
    if named in kinds:
        kinds[named] = PageKind.TITLE, 1.0
    elif named is None and (title.max() >= _FAINTEST_TITLE_PAGE or _typed_in(guesses)):
        rivals = np.flatnonzero(title >= _RIVAL * title.max())
        merit = title[rivals]
        if len(rivals) > 1:  # in doubt, the page on which the tagger finds a title
            merit = merit * [_title_odds(model, guesses, list(guesses)[i]) for i in rivals]
        best = int(rivals[merit.argmax()])
        kinds[list(guesses)[best]] = PageKind.TITLE, float(title[best] / max(title.sum(), 1))
    return kinds


def _typed_in(guesses: dict[int, Guess]) -> bool:
    """A few lines of plain text were given as a title page, however little they look like one."""
    pages = [guess.pieces.parsed.page for guess in guesses.values()]
    return all(page.origin == "text" for page in pages) and len(pages[0].lines) <= _TYPED_LINES


def _title_odds(model: Model, guesses: dict[int, Guess], number: int) -> float:
    source = _labelled(model, guesses, number, PageKind.TITLE, None)
    return max((span.confidence for span in source.labelled(Label.TITLE)), default=0.01)


def _labelled(
    model: Model, guesses: dict[int, Guess], number: int, kind: PageKind, mode: str | None
) -> Source:
    others = [guess.pieces.parsed for n, guess in guesses.items() if n != number]
    return label_page(model, guesses[number], others, kind, mode)


def _other_kind(odds: Floats) -> tuple[PageKind, float]:
    rest = np.where(np.arange(len(KINDS)) == _TITLE, 0, odds + 1e-9)
    rest /= rest.sum()
    best = _IMPRINT if rest[_IMPRINT] > _LIKELY_IMPRINT else int(rest.argmax())
    return KINDS[best], float(rest[best])


def _guesses(model: Model, pages: Sequence[Page]) -> dict[int, Guess]:
    return {page.number: Guess.of(model, Parsed.of(page)) for page in pages if page.lines}


def _around_named(
    publication: Publication, named: int, skimmed: dict[int, Page]
) -> dict[int, Page]:
    """The page that was named as the title page and its verso, even beyond the first pages."""
    count = publication.page_count
    if named > count:
        raise InputError(
            "no-such-page", f"page {named} is named as title page, but there are only {count}"
        )
    pages = {named: publication.read(named, title=True)}
    if named < count and named + 1 not in skimmed:
        pages[named + 1] = publication.read(named + 1)
    return pages
