"""Pack exercises into rows of one size, and blur them so that no single cue decides."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from extractor.tagging.arrays import Floats, Ints
from extractor.tagging.features.relations import relations
from extractor.tagging.layers import Array
from extractor.tagging.network import TOKEN_WIDTH, Inputs
from extractor.tagging.scores import embedding_rows, token_weights
from extractor.training.lessons import (
    MOST_LINES,
    MOST_PAGES,
    MOST_TOKENS,
    TOKEN_STEP,
    UNKNOWN,
    Exercise,
)

DROPOUT = 0.12
UNSEEN_WORDS = 0.25  # the share of words that are shown as if they had no embedding
_SPELLING = 3  # the first embeddings of a token, which give its word away
_OPEN_ROWS = 6


class Row(NamedTuple):
    inputs: Inputs
    classes: Array
    starts: Array
    kinds: Array
    weights: Array  # of the tokens
    noise: Array  # factors for dropout; each layer takes another stretch of them


def packed(exercises: Iterable[Exercise]) -> Iterator[list[Exercise]]:
    """Each exercise goes into the first of a few open rows that has room for it."""
    rows: list[tuple[Ints, list[Exercise]]] = []
    for exercise in exercises:
        size = np.array([len(exercise.classes), len(exercise.features.lines), len(exercise.kinds)])
        row = next((row for row in rows if (size <= row[0]).all()), None)
        if row is None:
            rows.append(row := (np.array([MOST_TOKENS, MOST_LINES, MOST_PAGES]), []))
        row[0][:] -= size
        row[1].append(exercise)
        if len(rows) > _OPEN_ROWS:
            yield rows.pop(0)[1]
    yield from (members for _, members in rows)


def row_of(exercises: Sequence[Exercise], vocabulary: Ints, rng: np.random.Generator) -> Row:
    features = [exercise.features for exercise in exercises]
    first_line = np.cumsum([0, *(len(each.lines) for each in features)])
    first_page = np.cumsum([0, *(len(exercise.kinds) for exercise in exercises)])
    related = list(map(relations, features))
    among = np.zeros((MOST_LINES, MOST_LINES, related[0].shape[-1]), dtype=np.float32)
    for start, block in zip(first_line, related, strict=False):
        among[start : start + len(block), start : start + len(block)] = block

    def spared(shape: tuple[int, ...], dropped: float) -> NDArray[np.bool_]:
        return rng.integers(256, size=shape, dtype=np.uint8) >= 256 * dropped

    def blurred(rows: Floats) -> Floats:
        return (rows * spared(rows.shape, DROPOUT / 2)).astype(np.float32)

    embeddings = _padded([embedding_rows(vocabulary, f.codes) for f in features], MOST_TOKENS, 0)
    embeddings *= spared(embeddings.shape, DROPOUT)
    embeddings[:, :_SPELLING] *= spared((MOST_TOKENS, 1), UNSEEN_WORDS)
    inputs = Inputs(
        embeddings,
        blurred(_padded([f.tokens for f in features], MOST_TOKENS, 0)) * np.float32(TOKEN_STEP),
        blurred(_padded([f.lines for f in features], MOST_LINES, 0)),
        among,
        _padded([f.line_of + n for f, n in zip(features, first_line, strict=False)], MOST_TOKENS),
        _padded([f.page_of + n for f, n in zip(features, first_page, strict=False)], MOST_LINES),
        _padded([np.full(len(f.lines), n) for n, f in enumerate(features)], MOST_LINES),
        np.arange(MOST_PAGES),
    )
    return Row(
        inputs,
        _padded([exercise.classes for exercise in exercises], MOST_TOKENS),
        _padded([exercise.starts for exercise in exercises], MOST_TOKENS),
        _padded([exercise.kinds for exercise in exercises], MOST_PAGES),
        _padded([token_weights(f.line_of) for f in features], MOST_TOKENS, 0),
        spared((MOST_TOKENS + 32, TOKEN_WIDTH), DROPOUT) / np.float32(1 - DROPOUT),
    )


def _padded(parts: list[NDArray[Any]], length: int, filling: int = UNKNOWN) -> NDArray[Any]:
    rows = np.full((length, *parts[0].shape[1:]), filling, dtype=parts[0].dtype)
    rows[: sum(map(len, parts))] = np.concatenate(parts)
    return rows
