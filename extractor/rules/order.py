"""The rules in the order in which they apply. Each sees the record as the earlier ones left it."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from extractor.options import Options
from extractor.record import Draft, Record
from extractor.rules.elements import (
    agents,
    copyright_date,
    date,
    edition,
    further_titles,
    identifiers,
    issuance,
    languages,
    notes,
    numbering,
    other_title,
    outside_knowledge,
    places,
    publishers,
    responsibility,
    series,
    thesis,
    title_proper,
    variant_titles,
    work_title,
)
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.sources import FrontMatter

Rule = Callable[[Item, Record], Iterable[Entry]]

RULES: tuple[Rule, ...] = (
    issuance.mode_of_issuance,
    title_proper.title_proper,
    title_proper.part_title,
    other_title.other_title_information,
    other_title.parallel_titles,
    further_titles.further_titles,
    responsibility.responsibility,
    agents.agents,
    edition.edition,
    numbering.numbering,
    publishers.publishers,
    places.places,
    date.date,
    copyright_date.copyright_date,
    series.series,
    identifiers.identifiers,
    languages.languages,
    thesis.thesis,
    variant_titles.variant_titles,
    work_title.work_title,
    notes.notes,
    outside_knowledge.flags,
)


def apply_rules(front_matter: FrontMatter, source: str, options: Options) -> Draft:
    item = Item(front_matter, options)
    record = Record()
    draft = Draft(source, record, warnings=list(front_matter.warnings))
    for rule in RULES:
        for entry in list(rule(item, record)):
            if entry.enter(record):
                draft.evidence.append(entry.evidence())
    draft.review = list(dict.fromkeys(e.element for e in draft.evidence if e.doubt))
    if item.title_source:
        draft.title_page = item.title_source.page.number
    if not record.title_proper:
        draft.warnings.append(
            "the title page shows no title" if item.title_source else "no title page was found"
        )
    return draft
