"""Find the title page and the other sources among the first pages (RDA 2.2), and label them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from extractor.errors import InputError
from extractor.options import Options
from extractor.page import Page
from extractor.reading.publication import Publication
from extractor.sources import FrontMatter, PageKind, Source
from extractor.tagging.arrays import Floats, shifted
from extractor.tagging.labelling import label_page
from extractor.tagging.model import Model
from extractor.tagging.parsed import KINDS, Parsed
from extractor.tagging.scores import Scores, score_pages

_TITLE, _IMPRINT, _COVER = map(KINDS.index, (PageKind.TITLE, PageKind.IMPRINT, PageKind.COVER))
_PRELIMINARIES = [KINDS.index(PageKind.HALF_TITLE), KINDS.index(PageKind.SERIES)]
_FAINTEST_TITLE_PAGE = 0.02
_CLEAR_TITLE_PAGE = 0.8  # below this, the network reads again and is told which page was chosen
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
    parsed = {n: Parsed.of(page) for n, page in sorted(pages.items()) if page.lines}
    scores = score_pages(model, [*parsed.values()], options.mode, named)
    kinds = choose_kinds(scores, named)
    title_page, again = None, False
    for number, (kind, confidence) in kinds.items():
        if kind is PageKind.TITLE:
            title_page, again = number, again or confidence < _CLEAR_TITLE_PAGE
        if kind in _READ_WITH_CARE:
            page = publication.read(number, title=kind is PageKind.TITLE)
            if page.lines and page != pages[number]:
                pages[number], parsed[number], again = page, Parsed.of(page), True
    if again:
        scores = score_pages(model, [*parsed.values()], options.mode, title_page)

    sources = []
    for number, page in sorted(pages.items()):
        kind, confidence = kinds.get(number, (PageKind.BLANK, 1.0))
        source = Source(page, kind)
        running_text = kind is PageKind.TEXT and len(page.lines) > _FEW_LINES
        if kind not in _NEVER_A_SOURCE and not running_text:
            source = label_page(scores[number], kind)
        sources.append(replace(source, confidence=confidence))
    return FrontMatter(tuple(sources), tuple(dict.fromkeys(publication.warnings)))


def choose_kinds(scores: dict[int, Scores], named: int | None) -> dict[int, tuple[PageKind, float]]:
    """The kind of each page that has text, and how sure it is. One at most is the title page."""
    if not scores:
        return {}
    odds = _in_order(np.array([page.kinds for page in scores.values()]))
    kinds = {number: _other_kind(row) for number, row in zip(scores, odds, strict=True)}
    title = odds[:, _TITLE]
    if named in kinds:
        kinds[named] = PageKind.TITLE, 1.0
    elif named is None and (title.max() >= _FAINTEST_TITLE_PAGE or _typed_in(scores)):
        best = list(scores)[title.argmax()]
        kinds[best] = PageKind.TITLE, float(title.max() / max(title.sum(), 1))
    return kinds


def _in_order(odds: Floats) -> Floats:
    """What looks like a cover behind a half title or a series page is the title page."""
    inside = shifted(np.maximum.accumulate(odds[:, _PRELIMINARIES].sum(1)), -1)
    moved = odds[:, _COVER] * inside
    odds[:, _TITLE] += moved
    odds[:, _COVER] -= moved
    return odds


def _typed_in(scores: dict[int, Scores]) -> bool:
    """A few lines of plain text were given as a title page, however little they look like one."""
    pages = [page.parsed.page for page in scores.values()]
    return all(page.origin == "text" for page in pages) and len(pages[0].lines) <= _TYPED_LINES


def _other_kind(odds: Floats) -> tuple[PageKind, float]:
    rest = np.where(np.arange(len(KINDS)) == _TITLE, 0, odds + 1e-9)
    rest /= rest.sum()
    best = _IMPRINT if rest[_IMPRINT] > _LIKELY_IMPRINT else int(rest.argmax())
    return KINDS[best], float(rest[best])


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
