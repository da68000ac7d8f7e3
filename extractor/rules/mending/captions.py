"""Lines of an imprint whose caption or form says what they are, where the tagger has not."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from extractor.rules.cue import Cue
from extractor.rules.piece import overlap
from extractor.rules.transcription.number_line import is_number_line
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label, PageKind, Source, Span, Stretch

DISTRIBUTION = Cue("dates", "distribution")
EDITION = Cue("editions", "plain_edition")
ORIGINAL_CAPTION = Cue("works", "original_caption")
PRINTING = Cue("editions", "printing")
SPOKEN_OF = Cue("editions", "spoken_of")

LEAST_CONFIDENCE = 0.4  # of a span on an imprint page
CONFIDENCE = 0.6  # of one that is found by its caption
SHORT_LINE = 8  # words; in a longer line the caption is part of a sentence
SHORT_PAGE = 40  # words


def is_imprint(source: Source) -> bool:
    """A page with a few words is used like a verso, whatever it was taken for."""
    short = len(source.page.text.split()) <= SHORT_PAGE
    vague = source.kind in (PageKind.TEXT, PageKind.DEDICATION, PageKind.BLANK)
    return source.kind is PageKind.IMPRINT or (short and vague)


def with_captioned_lines(source: Source) -> Source:
    if not is_imprint(source):
        return source
    plain = [*_number_lines(source), *_quoted_original(source)]
    firm = (span for span in source.spans if span.confidence >= LEAST_CONFIDENCE)
    kept = [span for span in firm if not any(overlap(span, other) for other in plain)]
    source = replace(source, spans=(*kept, *plain))
    spans = sorted([*source.spans, *_captioned(source)], key=lambda span: span.stretches[0])
    return replace(source, spans=tuple(spans))


def _number_lines(source: Source) -> Iterator[Span]:
    """A printer's key, whose years are no dates of publication."""
    for index, line in enumerate(source.page.lines):
        if is_number_line(line.text):
            yield Span(Label.PRINTING, source.page, (Stretch(index, 0, len(line.text)),))


def _quoted_original(source: Source) -> Iterator[Span]:
    """The quotation after "unter dem Titel"."""
    lines = source.page.lines
    for index, line in enumerate(lines if not source.labelled(Label.ORIGINAL_TITLE) else ()):
        quoted = re.search(r"[„“»«\"]([^„“”»«\"]+)[“”«»\"]", line.text)
        above = lines[index - 1].text if index else ""
        if quoted and ORIGINAL_CAPTION.closes(line.text[: quoted.start()] or above):
            stretch = Stretch(index, *quoted.span(1))
            yield Span(Label.ORIGINAL_TITLE, source.page, (stretch,), CONFIDENCE)


def _captioned(source: Source) -> Iterator[Span]:
    taken = {stretch.line for span in source.spans for stretch in span.stretches}
    for index, line in enumerate(source.page.lines):
        label = _label(line.text)
        unmarked_notice = label is Label.COPYRIGHT and not source.labelled(Label.COPYRIGHT)
        if label and (index not in taken or unmarked_notice):
            end = notice.end() if (notice := _notice(line.text)) else len(line.text)
            yield Span(label, source.page, (Stretch(index, 0, end),), CONFIDENCE)


def _notice(text: str) -> re.Match[str] | None:
    return re.search(rf"(?:[©℗]|^\([cC]\)).*{YEAR}", text)


def _is_edition(text: str) -> bool:
    """Not a caption or sentence that only speaks of one: "Redaktion dieser Ausgabe"."""
    named = EDITION.closes(re.sub(rf"\W*{YEAR}$", "", text))
    return bool(named) and not (text[0].islower() or text[-1] == ":" or SPOKEN_OF.search(text))


def _label(text: str) -> Label | None:
    if _notice(text):
        return Label.COPYRIGHT
    if (caption := ORIGINAL_CAPTION.opens(text)) and re.match(r" ?: \S", text[caption.end() :]):
        return Label.ORIGINAL_TITLE
    if len(text.split()) > SHORT_LINE:
        return None
    if _is_edition(text):
        return Label.EDITION
    dated = re.search(rf"{YEAR}\.?$", text)
    return Label.PRINTING if dated and (PRINTING.search(text) or DISTRIBUTION.opens(text)) else None
