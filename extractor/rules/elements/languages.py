"""The language of the content, and that of a translation's original (RDA 6.11)."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.cue import term_for
from extractor.rules.elements.title_choice import main_text
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.language import identify, likelihood
from extractor.sources import Label, PageKind

_WORDED = (Label.RESPONSIBILITY, Label.EDITION, Label.NUMBERING, Label.PUBLISHER)


def languages(item: Item, record: Record) -> Iterator[Entry]:
    if not record.title_proper:
        return
    # A thesis opens with a declaration and abstracts, which need not be in its language.
    of_text = None if item.is_thesis else identify(main_text(item))
    language = of_text or item.language
    if language is None:
        return
    differs = item.language not in (None, language)
    doubt = "The title and the text seem to differ in language." if differs else None
    titles = item.on_title_page(Label.TITLE, Label.SUBTITLE, Label.PART_TITLE)
    sample = main_text(item) if of_text else text_of(titles)
    with_page = f"{sample} {sample} {text_of(item.on_title_page(*_WORDED))}"
    sure = max(likelihood(sample, language), likelihood(with_page, language))
    yield Entry("language", language, titles[:1], ["6.11.1.3"], doubt, sure)
    pages = (s.page.text for s in item.sources if s.kind in (PageKind.TITLE, PageKind.IMPRINT))
    original_titles = item.preferred(Label.ORIGINAL_TITLE)
    stated = term_for("statements", "translated_from", " ".join(pages))
    original = stated or (identify(original_titles[0].text) if original_titles else None)
    if original and original != language:
        doubt = None if stated else "The language is inferred from the original title."
        yield Entry("original_language", original, original_titles, ["6.11.1.3"], doubt)
