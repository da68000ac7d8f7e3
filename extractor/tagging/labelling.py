"""Label one page: cut it into pieces, score them, decode the sequence and join the spans."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from extractor.sources import Label, PageKind, Source, Span, Stretch
from extractor.tagging.arrays import Flags, Floats, Ints, table
from extractor.tagging.decoding import best_path, edge_odds, marginals
from extractor.tagging.features.neighbours import (
    context_features,
    link_features,
    pair_features,
    previous_of_class,
)
from extractor.tagging.features.piece import own_features, setting_features
from extractor.tagging.features.wording import gap_features
from extractor.tagging.model import Model
from extractor.tagging.one_title import TITLE, with_one_title
from extractor.tagging.pieces import CLASSES, Parsed, Pieces


@dataclass(frozen=True)
class Guess:
    """A page's pieces with what their wording alone suggests."""

    pieces: Pieces
    odds: Floats

    @classmethod
    def of(cls, model: Model, parsed: Parsed, known_cuts: Flags | None = None) -> Guess:
        cuts = model.cuts.predict(gap_features(parsed.tokens))[:, 0]
        pieces = Pieces.of(parsed, cuts, known_cuts)
        return cls(pieces, model.wording.predict(pieces.hashed()))


def label_features(
    guess: Guess, own: Floats, others: Sequence[Parsed], kind: PageKind, mode: str | None
) -> Floats:
    setting = setting_features(guess.pieces, others, kind is PageKind.TITLE, mode)
    return table(own, setting, context_features(guess.pieces, guess.odds))


def label_page(
    model: Model,
    guess: Guess,
    others: Sequence[Parsed],
    kind: PageKind,
    mode: str | None,
    allowed: Flags | None = None,
) -> Source:
    """`allowed` rules out classes for pieces, where a corrected record says what they are."""
    pieces = guess.pieces
    own = own_features(pieces)
    odds = model.labels.predict(label_features(guess, own, others, kind, mode))
    if allowed is not None:
        odds = (odds + 1e-6) * allowed
    before = np.arange(len(pieces) - 1)
    bonds = model.bonds.predict(pair_features(pieces, own, guess.odds, before, before + 1))
    edges = edge_odds(bonds[:, 0], model.transitions)
    likelihood = marginals(odds, edges)
    classes = best_path(odds, edges)[0]
    if kind is PageKind.TITLE and allowed is None:
        classes = with_one_title(pieces, odds, edges, classes, likelihood[:, TITLE])

    earlier, later = previous_of_class(classes)
    pairs = pair_features(pieces, own, guess.odds, earlier, later)
    links = np.zeros(len(pieces))
    links[later] = model.links.predict(link_features(pairs, classes[later]))[:, 0]
    if kind is PageKind.TITLE:
        links[later[classes[later] == TITLE]] = 1
    spans = _spans(pieces, classes, links, likelihood)
    return Source(pieces.parsed.page, kind, spans, rivals=_rivals(classes, links, likelihood))


def _spans(pieces: Pieces, classes: Ints, links: Floats, likelihood: Floats) -> tuple[Span, ...]:
    groups: list[tuple[Label, list[int]]] = []
    latest: dict[Label, list[int]] = {}
    for index, number in enumerate(classes.tolist()):
        if label := CLASSES[number]:
            if links[index] < 0.5:
                latest[label] = []
                groups.append((label, latest[label]))
            latest[label].append(index)
    spans = []
    for label, members in groups:
        sure = np.average(likelihood[members, classes[members]], weights=pieces.length[members])
        spans.append(Span(label, pieces.parsed.page, _stretches(pieces, members), float(sure)))
    return tuple(spans)


def _stretches(pieces: Pieces, members: list[int]) -> tuple[Stretch, ...]:
    stretches: list[Stretch] = []
    for index in members:
        stretch = pieces.stretch(index)
        if index - 1 in members and stretches[-1].line == stretch.line:
            stretch = stretch._replace(start=stretches.pop().start)
        stretches.append(stretch)
    return tuple(stretches)


def _rivals(classes: Ints, links: Floats, likelihood: Floats) -> dict[Label, float]:
    chosen = np.eye(len(CLASSES), dtype=bool)[classes]
    other_link = np.minimum(links, 1 - links)[:, None]
    rival = np.where(chosen, np.maximum(1 - likelihood, other_link), likelihood).max(0)
    return {
        label: round(float(odds), 4) for label, odds in zip(CLASSES, rival, strict=True) if label
    }
