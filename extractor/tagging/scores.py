"""Run a model over a publication's pages, and hand back what it makes of each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from extractor.tagging.arrays import Floats, Ints, sigmoid, softmax
from extractor.tagging.features.publication import publication_features
from extractor.tagging.features.relations import relations
from extractor.tagging.layers import Layers
from extractor.tagging.model import Model
from extractor.tagging.network import Inputs, Outputs, run
from extractor.tagging.parsed import Parsed


@dataclass(frozen=True)
class Scores:
    parsed: Parsed
    kinds: Floats  # a probability for each kind of page
    odds: Floats  # token x class
    starts: Floats  # token x class: how likely it starts another value of that class
    bonds: Floats  # between neighbours; this and the next as `edge_odds` takes them
    transitions: Floats


def score_pages(
    model: Model, pages: Sequence[Parsed], mode: str | None, title_page: int | None
) -> dict[int, Scores]:
    """By page number. `title_page` is one too, if it is known."""
    if not pages:
        return {}
    features = publication_features(pages, mode, title_page)
    given = Inputs(
        embedding_rows(model.vocabulary, features.codes),
        features.tokens,
        features.lines,
        relations(features),
        features.line_of,
        features.page_of,
        np.zeros_like(features.page_of),
        np.arange(len(pages)),
    )
    opinions = [run(Layers(weights), given) for weights in model.networks]
    mean = Outputs(*(np.mean(parts, 0) for parts in zip(*opinions, strict=True)))
    odds = softmax(mean.classes) ** token_weights(features.line_of)[:, None]
    scores, start = {}, 0
    for parsed, kinds in zip(pages, softmax(mean.kinds), strict=True):
        own = slice(start, start := start + len(parsed))
        scores[parsed.page.number] = Scores(
            parsed,
            kinds,
            odds[own],
            sigmoid(mean.starts[own]),
            mean.bonds[own][1:],
            mean.transitions,
        )
    return scores


def embedding_rows(vocabulary: Ints, codes: Ints) -> Ints:
    """Each code's place in the sorted vocabulary, from 1; 0 if it has none."""
    places = np.minimum(np.searchsorted(vocabulary, codes), len(vocabulary) - 1)
    return np.where(vocabulary[places] == codes, places + 1, 0)


def token_weights(line_of: Ints) -> Floats:
    """The words of one line are no independent witnesses, so each counts for less."""
    weights: Floats = np.bincount(line_of)[line_of].astype(np.float32) ** -0.5
    return weights
