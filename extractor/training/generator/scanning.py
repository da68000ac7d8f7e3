"""Make a sample look as it does after OCR: misread letters, specks, uneven sizes, other margins."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from random import Random

from extractor.lexicon import cue_file
from extractor.page import Line, Word
from extractor.sources import FrontMatter, Source
from extractor.training.generator.crowding import with_specks
from extractor.training.generator.rows import reworded, text_of
from extractor.training.markup import Sample
from extractor.training.typesetting import typeset


def scanned(sample: Sample, rng: Random) -> FrontMatter:
    fraktur = sample.language == "ger" and rng.random() < (
        0.8 if sample.group == "old-print" else 0.15
    )
    confusions = cue_file("generator")["misreadings"]["fraktur" if fraktur else "antiqua"]
    rate = rng.random() * (0.35 if fraktur else 0.12)
    printed = {
        word for sheet in sample.sheets for row in sheet.rows for word in text_of(row).split()
    }

    def misread(match: re.Match[str]) -> str:
        word = match[0]
        if rng.random() > rate:
            return word
        if rng.random() < 0.15 and len(word) > 4:
            cut = rng.randrange(1, len(word))
            return f"{word[:cut]} {word[cut:]}"
        possible = [pair for pair in confusions if pair[0] in word]
        right, wrong = rng.choice(possible) if possible else ("", "")
        return word.replace(right, wrong, 1)

    sheets = []
    for sheet in sample.sheets:
        rows = [reworded(row, lambda run: re.sub(r"\S+", misread, run.text)) for row in sheet.rows]
        # A tiny line between two large ones, such as "von", is often lost.
        rows = [row for row in rows if len(text_of(row)) > 3 or rng.random() > 0.15]
        sheets.append(
            with_specks(replace(sheet, rows=rows), rng.choice((0, 0, 0, 1, 1, 2, 4)), rng)
        )
    clean = typeset(replace(sample, sheets=sheets), "ocr")
    return FrontMatter(tuple(_measured(source, printed, rng) for source in clean.sources))


def _measured(source: Source, printed: set[str], rng: Random) -> Source:
    """OCR knows no weight, and measures each line's size by itself."""
    zoom, shift = rng.uniform(0.8, 1.1), rng.uniform(-0.04, 0.06)
    lines = []
    for line in source.page.lines:
        size = line.size * zoom * math.exp(rng.gauss(0, 0.07))
        words = []
        for word in line.words:
            left, top, right, bottom = (0.5 + (edge - 0.5) * zoom for edge in word.box)
            doubt = rng.betavariate(1, 14) if word.text in printed else rng.betavariate(2, 2.5)
            words.append(
                Word(
                    word.text,
                    (left + shift, top, right + shift, bottom),
                    size,
                    confidence=1 - doubt,
                )
            )
        lines.append(Line(tuple(words)))
    page = replace(source.page, lines=tuple(lines))
    return replace(
        source, page=page, spans=tuple(replace(span, page=page) for span in source.spans)
    )
