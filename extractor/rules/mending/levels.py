"""The levels of a serial's section, which their designations show (RDA 2.3.1.7)."""

from __future__ import annotations

from dataclasses import replace
from itertools import takewhile

from extractor.rules.piece import overlap
from extractor.rules.transcription.sections import is_designated, is_titled_level
from extractor.sources import Label, Source, Span, Stretch

CONFIDENCE = 0.8


def with_levels(source: Source) -> Source:
    """Designated lines straight below the title, down to the last one that has a title too."""
    titles = source.labelled(Label.TITLE)
    if not titles:
        return source
    first = titles[0].stretches[-1].line + 1
    lines = list(takewhile(is_designated, (line.text for line in source.page.lines[first:])))
    while lines and not is_titled_level(lines[-1]):
        lines.pop()
    levels = [
        Span(Label.PART_TITLE, source.page, (Stretch(index, 0, len(text)),), CONFIDENCE)
        for index, text in enumerate(lines, first)
    ]
    for span in source.labelled(Label.PART_TITLE):  # the tagger knows where a level's title ends
        levels = [v for v in levels if span.stretches[0].start or not overlap(span, v)]
    kept = [span for span in source.spans if not any(overlap(span, level) for level in levels)]
    return replace(source, spans=tuple(sorted([*kept, *levels], key=lambda s: s.stretches[0])))
