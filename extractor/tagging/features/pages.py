"""What tells one kind of page from another, by itself and among the pages around it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from extractor.sources import Label
from extractor.tagging.arrays import Floats, shifted, table
from extractor.tagging.features.piece import prominent_words
from extractor.tagging.pieces import CLASSES, Pieces

_TELLING = [
    CLASSES.index(label)
    for label in (
        Label.TITLE,
        Label.SUBTITLE,
        Label.RESPONSIBILITY,
        Label.PUBLISHER,
        Label.PLACE,
        Label.DATE,
        Label.SERIES,
        Label.NUMBERING,
        Label.THESIS,
        Label.COPYRIGHT,
        Label.IDENTIFIER,
    )
]


def page_features(pages: Sequence[Pieces], guesses: Sequence[Floats]) -> Floats:
    """One row for each page that has text. `guesses` are the wording model's."""
    alone = np.array([_alone(pieces, guess) for pieces, guess in zip(pages, guesses, strict=True)])
    brief = table(
        [guess.max(0)[_TELLING] for guess in guesses],
        [pieces.parsed.layout.page[2:] for pieces in pages],
    )
    # How much of a page's largest type comes again on each other page, and is largest there.
    large = [{key for key in prominent_words(p.parsed) if len(key) > 2} for p in pages]
    words = [set(p.parsed.tokens.keys) for p in pages]
    again = np.array([[len(a & b) / max(len(a), 1) for b in words] for a in large])
    as_large = np.array([[len(a & b) / max(len(a | b), 1) for b in large] for a in large])
    later = np.triu(np.ones_like(again), 1)
    twins = [(again * side)[:, :, None] for side in (later.T, later)]
    number = np.array([p.parsed.page.number for p in pages])
    order = np.arange(len(pages))
    return table(
        alone,
        shifted(brief, -1),
        shifted(brief, 1),
        shifted(np.maximum.accumulate(brief), -1),
        shifted(np.maximum.accumulate(brief[::-1])[::-1], 1),
        *((twin * brief[None]).max(1) for twin in twins),
        *(twin.max(1) for twin in twins),
        (as_large * later).max(1),
        (as_large * later.T).max(1),
        order == 0,
        np.log1p(np.minimum(order, 6)),
        order == len(pages) - 1,
        number % 2,
    )


def _alone(pieces: Pieces, guess: Floats) -> Floats:
    layout, tokens = pieces.parsed.layout, pieces.parsed.tokens
    size = layout.size[pieces.row]
    large = size >= min(size.max(), 0) - 0.12
    left, top, right, _ = layout.box.T
    typeset = pieces.parsed.page.origin != "text"
    geometry = [
        top.min(),
        top[pieces.row[large]].mean(),
        np.mean(np.abs(left + right - np.median(left + right)) < 0.04),
        np.mean(right - left),
        np.std(layout.size),
    ]
    row: Floats = np.concatenate(
        [
            guess.max(0),
            np.average(guess, axis=0, weights=pieces.length),
            np.average(guess[large], axis=0, weights=pieces.length[large]),
            tokens.cues.max(0),
            tokens.cues[pieces.first[0] : pieces.last[0] + 1].max(0),
            tokens.traits.mean(0),
            tokens.traits[pieces.last].mean(0),
            layout.page,
            np.multiply(geometry, typeset),
            [np.log1p(layout.block[-1]) / 2, large.mean()],
        ]
    )
    return row
