"""Give words on a page another label, and let the rules transcribe them anew."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace

from extractor.errors import InputError
from extractor.options import Options
from extractor.page import Line, Page
from extractor.record import Draft
from extractor.review.correction import ELEMENTS, Correction
from extractor.review.edits import tidy, with_agents_in_step
from extractor.review.overruling import with_entry, without_entries
from extractor.sources import FrontMatter, Label, PageKind, Source, Span, Stretch

# The labels whose words become an element as they stand.
TARGETS = {
    Label.TITLE: "title_proper",
    Label.SUBTITLE: "other_title_information",
    Label.PARALLEL: "parallel_titles",
    Label.FURTHER_TITLE: "further_titles",
    Label.ORIGINAL_TITLE: "work_title",
    Label.RESPONSIBILITY: "responsibility",
    Label.EDITION: "edition",
    Label.NUMBERING: "numbering",
    Label.PART_TITLE: "part_title",
    Label.SERIES: "series",
    Label.PLACE: "places",
    Label.PUBLISHER: "publishers",
    Label.DATE: "date",
    Label.COPYRIGHT: "copyright_date",
}
# A record has one value of these, so new words take the place of the old ones.
_SINGLE = (Label.TITLE, Label.EDITION, Label.NUMBERING, Label.PART_TITLE, Label.DATE)


@dataclass(frozen=True)
class Selection:
    page: Page
    words: Collection[tuple[int, int]]  # the line, and the word in it, from 0
    label: Label | None  # None: the words belong to no element
    extend: bool = False  # join the nearest value with that label


def relabel(
    correction: Correction, front_matter: FrontMatter, selection: Selection, options: Options
) -> tuple[Correction, FrontMatter]:
    from extractor.pipeline import draft_record

    changed, span = with_label(front_matter, selection)
    target = TARGETS.get(span.label) if span else None
    before, after = (draft_record(matter, "", options) for matter in (front_matter, changed))
    overruled = span and target and not _stands_on(after, target, span)
    if overruled:  # the rules read the words as something else, or prefer another source
        changed, _ = with_label(changed, replace(selection, label=None))
        after = draft_record(changed, "", options)
    elements = [e for e in ELEMENTS if e == target or _element(before, e) != _element(after, e)]
    words = [selection.page.lines[line].words[word] for line, word in selection.words]
    result = without_entries(correction, selection.page.number, words)
    result = result.with_proposal(after, elements, overrule=target)
    if span and target and overruled:
        result = with_entry(result, target, span, changed, options)
    return with_agents_in_step(correction, replace(result, record=tidy(result.record))), changed


def with_label(front_matter: FrontMatter, selection: Selection) -> tuple[FrontMatter, Span | None]:
    """The front matter in which the selected words are one span, and that span."""
    page, label = selection.page, selection.label
    sources = {source.page.number: source for source in front_matter.sources}
    source = sources.get(page.number) or Source(page, PageKind.IMPRINT)
    chosen = _stretches(page, selection.words)
    spans = [rest for span in source.spans for rest in _without(span, chosen)]
    new = None
    if label:
        alike = [span for span in spans if span.label is label]
        if selection.extend and alike:
            nearest = min(alike, key=lambda span: _distance(span.stretches, chosen))
            spans = [span for span in spans if span is not nearest]
            chosen = _joined(page, [*nearest.stretches, *chosen])
        elif label in _SINGLE:
            spans = [span for span in spans if span.label is not label]
        new = Span(label, page, tuple(chosen))
        spans = sorted([*spans, new], key=lambda span: span.stretches[0])
    # What the cataloguer takes words from is a source, whatever the page was taken for.
    kind = PageKind.IMPRINT if source.kind is PageKind.COVER_SHEET and label else source.kind
    rivals = {other: odds for other, odds in source.rivals.items() if other is not label}
    sources[page.number] = Source(page, kind, tuple(spans), source.confidence, rivals)
    return replace(front_matter, sources=tuple(sources[n] for n in sorted(sources))), new


def _stretches(page: Page, words: Iterable[tuple[int, int]]) -> list[Stretch]:
    found = []
    for line, word in words:
        if not (0 <= line < len(page.lines) and 0 <= word < len(page.lines[line].words)):
            raise InputError("no-such-word", f"line {line} of the page has no word {word}")
        start = sum(len(earlier.text) + 1 for earlier in page.lines[line].words[:word])
        found.append(Stretch(line, start, start + len(page.lines[line].words[word].text)))
    return _joined(page, found)


def _joined(page: Page, stretches: Iterable[Stretch]) -> list[Stretch]:
    """Neighbours on a line become one stretch."""
    joined: list[Stretch] = []
    for stretch in sorted(stretches):
        last = joined[-1] if joined else None
        text = page.lines[stretch.line].text
        if last and last.line == stretch.line and not _has_words(text[last.end : stretch.start]):
            joined[-1] = last._replace(end=max(last.end, stretch.end))
        else:
            joined.append(stretch)
    return joined


def _without(span: Span, taken: list[Stretch]) -> Iterator[Span]:
    """What is left of a span stays one value."""
    left = [
        part
        for stretch in span.stretches
        for part in _outside(span.page.lines[stretch.line], stretch, taken)
    ]
    if left:
        yield replace(span, stretches=tuple(left))


def _outside(line: Line, stretch: Stretch, taken: list[Stretch]) -> Iterator[Stretch]:
    index, start, end = stretch
    cuts = [cut for cut in taken if cut.line == index and cut.start < end and cut.end > start]
    if not cuts:
        yield stretch
        return
    starts = [start, *(cut.end + 1 for cut in cuts)]
    ends = [*(max(cut.start - 1, 0) for cut in cuts), end]
    for first, last in zip(starts, ends, strict=True):
        if _has_words(line.text[first:last]):
            yield Stretch(index, first, last)


def _has_words(text: str) -> bool:
    return any(character.isalnum() for character in text)


def _distance(some: Iterable[Stretch], others: Collection[Stretch]) -> tuple[int, int]:
    return min((abs(a.line - b.line), abs(a.start - b.start)) for a in some for b in others)


def _element(draft: Draft, element: str) -> object:
    places = [(e.page, e.boxes) for e in draft.evidence if e.element == element]
    return getattr(draft.record, element), places


def _stands_on(draft: Draft, element: str, span: Span) -> bool:
    """Whether a value of the element is made of the span's words."""
    return any(
        e.element == element
        and e.value
        and e.page == span.page.number
        and {*e.boxes} & {*span.boxes}
        for e in draft.evidence
    )
