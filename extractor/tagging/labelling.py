"""Label one page: decode its scores and join the tokens into spans."""

from __future__ import annotations

import numpy as np

from extractor.sources import Label, PageKind, Source, Span, Stretch
from extractor.tagging.arrays import Flags, Floats, Ints
from extractor.tagging.decoding import best_path, edge_odds, extents, marginals
from extractor.tagging.one_title import TITLE, with_one_title
from extractor.tagging.parsed import CLASSES, Parsed
from extractor.tagging.scores import Scores


def label_page(scores: Scores, kind: PageKind, allowed: Flags | None = None) -> Source:
    """`allowed` rules out classes for tokens, where a corrected record says what they are."""
    parsed = scores.parsed
    odds = scores.odds if allowed is None else (scores.odds + 1e-6) * allowed
    edges = edge_odds(scores.bonds, scores.transitions)
    likelihood = marginals(odds, edges)
    classes = best_path(odds, edges)[0]
    if kind is PageKind.TITLE and allowed is None:
        classes = with_one_title(parsed, odds, edges, classes, likelihood[:, TITLE])

    each = np.arange(len(parsed))
    starts = scores.starts[each, classes]
    if kind is PageKind.TITLE:
        starts[classes == TITLE] = 0
    starts[np.unique(classes, return_index=True)[1]] = 1
    spans = _spans(parsed, classes, starts > 0.5, likelihood[each, classes])

    worded = np.array([any(map(str.isalnum, key)) for key in parsed.tokens.keys])
    right = extents(odds, edges, classes, worded)
    np.multiply.at(right, classes, np.maximum(starts, 1 - starts))
    rivals = {
        label: round(1 - float(p), 4) for label, p in zip(CLASSES, right, strict=True) if label
    }
    return Source(parsed.page, kind, spans, rivals=rivals)


def _spans(parsed: Parsed, classes: Ints, starts: Flags, sure: Floats) -> tuple[Span, ...]:
    groups: list[tuple[Label, list[int]]] = []
    latest: dict[Label, list[int]] = {}
    for index, number in enumerate(classes.tolist()):
        if label := CLASSES[number]:
            if starts[index]:
                latest[label] = []
                groups.append((label, latest[label]))
            latest[label].append(index)
    return tuple(
        Span(label, parsed.page, _stretches(parsed, members), float(sure[members].mean()))
        for label, members in groups
    )


def _stretches(parsed: Parsed, members: list[int]) -> tuple[Stretch, ...]:
    tokens = parsed.tokens
    stretches: list[Stretch] = []
    for before, index in zip([-2, *members], members, strict=False):
        runs_on = before == index - 1 and not parsed.line_starts[index]
        start = stretches.pop().start if runs_on else int(tokens.start[index])
        stretches.append(Stretch(int(tokens.line[index]), start, int(tokens.end[index])))
    return tuple(stretches)
