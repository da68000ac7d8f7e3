"""Widen a span that stops short of the phrase it is part of."""

from __future__ import annotations

import re
from dataclasses import replace

from extractor.page import Line
from extractor.rules.cue import Cue
from extractor.rules.mending.parting import SURE
from extractor.rules.piece import is_gap, overlap
from extractor.rules.transcription.lines import CONJUNCTION, DASHES, LINK
from extractor.rules.transcription.names import ROLE
from extractor.sources import Label, Source, Span, Stretch

ON_BEHALF = Cue("statements", "on_behalf")

WEAK = 0.45  # a span below this confidence gives way to a stronger neighbour
SAME_TYPE = 0.9  # ratio of two type sizes that count as one

_TITLES = (Label.TITLE, Label.SUBTITLE, Label.PART_TITLE)
_PHRASES = (*_TITLES, Label.RESPONSIBILITY, Label.EDITION, Label.SERIES, Label.PUBLISHER)


def widened(source: Source) -> Source:
    spans = list(source.spans)
    for span in source.spans:
        if span not in spans:
            continue
        others = [other for other in spans if other is not span]
        wider = _widen(span, others)
        if wider != span:
            kept = [other for other in others if not overlap(other, wider)]
            spans = sorted([*kept, wider], key=lambda kept_span: kept_span.stretches[0])
    return replace(source, spans=tuple(spans))


def _widen(span: Span, others: list[Span]) -> Span:
    if span.label in _PHRASES:
        span = _from_line_above(_with_inner_marks(span), others)
    if span.label is Label.TITLE and WEAK <= span.confidence < SURE:
        span = _whole_block(span, others)
    return span


def _with_inner_marks(span: Span) -> Span:
    """The marks between two stretches of one line, and those at the end of an inner line."""
    marks = (",", "•", "·", *(DASHES if span.label in _TITLES else ()))
    stretches = list(span.stretches[:1])
    for following in span.stretches[1:]:
        line, start, end = stretches[-1]
        text = span.page.lines[line].text
        if following.line == line and not re.search(r"\w", text[end : following.start]):
            stretches[-1] = Stretch(line, start, following.end)
            continue
        if following.line != line and text[end:].strip() in marks:
            stretches[-1] = Stretch(line, start, len(text))
        stretches.append(following)
    return replace(span, stretches=tuple(stretches))


def _from_line_above(span: Span, others: list[Span]) -> Span:
    """An unmarked line that breaks off in mid-phrase, where the span takes it up."""
    line, start, _ = span.stretches[0]
    claimed = {stretch.line for other in others for stretch in other.stretches}
    if start or not line or line - 1 in claimed:
        return span
    above = span.page.lines[line - 1].text
    breaks_off = {
        Label.EDITION: span.printed[0].islower() and above[0].isupper(),
        Label.RESPONSIBILITY: LINK.closes(above) and (ROLE.search(above) or ON_BEHALF.opens(above)),
        Label.SUBTITLE: CONJUNCTION.closes(above) and " " in above,
    }
    if not (breaks_off.get(span.label) and above[-1].isalpha() and len(above.split()) <= 8):
        return span
    return replace(span, stretches=(Stretch(line - 1, 0, len(above)), *span.stretches))


def _whole_block(span: Span, others: list[Span]) -> Span:
    """Lines set close to the title and in its very type, which nothing else firmly claims."""
    lines = span.page.lines
    claimed = {s.line for other in others if other.confidence >= WEAK for s in other.stretches}
    stretches = list(span.stretches)
    for step, edge in ((-1, 0), (1, -1)):
        while 0 <= (index := stretches[edge].line + step) < len(lines) and index not in claimed:
            above, below = sorted((index, stretches[edge].line))
            if not _set_alike(lines[above], lines[below], span.page.origin == "text"):
                break
            stretches = sorted([*stretches, Stretch(index, 0, len(lines[index].text))])
    return replace(span, stretches=tuple(stretches))


def _set_alike(above: Line, below: Line, plain_text: bool) -> bool:
    stacked = below.box[1] > above.box[1] and max(above.box[0], below.box[0]) < min(
        above.box[2], below.box[2]
    )
    legible = all(re.search(r"[^\W\d]{3}", line.text) for line in (above, below))
    if not (stacked and legible) or is_gap(above.box, below.box):
        return False
    capitals = (above.text.isupper(), below.text.isupper())
    if plain_text:  # capitals are all that it shows of the type
        return all(capitals)
    return len(set(capitals)) == 1 and SAME_TYPE < above.size / below.size < 1 / SAME_TYPE
