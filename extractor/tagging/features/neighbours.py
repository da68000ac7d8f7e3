"""What an earlier model makes of the pieces around each piece, and how two pieces relate."""

from __future__ import annotations

import numpy as np

from extractor.tagging.arrays import Floats, Ints, shifted, table
from extractor.tagging.pieces import CLASSES, Pieces


def context_features(pieces: Pieces, guess: Floats) -> Floats:
    """`guess` holds a probability for each piece and class."""
    block_starts = np.flatnonzero(np.diff(pieces.block, prepend=-1))
    weight = pieces.length[:, None]
    blocks = np.add.reduceat(guess * weight, block_starts) / np.add.reduceat(weight, block_starts)
    size = pieces.parsed.layout.size[pieces.row]
    larger = (size[None, :] > size[:, None] + 0.1)[:, :, None]
    tokens = pieces.parsed.tokens
    ends = table(tokens.traits[pieces.last][:, -6:], tokens.cues[pieces.last, :8])
    starts = table(tokens.traits[pieces.first][:, :4], tokens.cues[pieces.first, :8])
    return table(
        np.sqrt(guess),
        shifted(guess, -1),
        shifted(guess, 1),
        blocks[pieces.block],
        shifted(blocks, -1)[pieces.block],
        shifted(blocks, 1)[pieces.block],
        shifted(np.maximum.accumulate(guess), -1),
        shifted(np.maximum.accumulate(guess[::-1])[::-1], 1),
        (larger * guess[None, :, :8]).max(1),
        shifted(ends, -1),
        shifted(starts, 1),
    )


def pair_features(pieces: Pieces, own: Floats, guess: Floats, a: Ints, b: Ints) -> Floats:
    """One row for each pair of an earlier piece in `a` and a later one in `b`."""
    layout = pieces.parsed.layout
    one, two = layout.box[pieces.row[a]], layout.box[pieces.row[b]]
    size = layout.size[pieces.row[a]] - layout.size[pieces.row[b]]
    style = pieces.style
    height = np.maximum(one[:, 3] - one[:, 1] + two[:, 3] - two[:, 1], 1e-3) / 2
    return table(
        own[a],
        own[b],
        np.sqrt(guess[a]),
        np.sqrt(guess[b]),
        (guess[a] * guess[b]).sum(1),
        np.log(b - a),
        pieces.row[a] == pieces.row[b],
        pieces.block[a] == pieces.block[b],
        np.abs(size),
        np.log1p(np.clip((two[:, 1] - one[:, 1]) / height, 0, 30)),
        np.minimum(np.abs(size) * 8, 1),
        np.abs(style[a] - style[b]),
        np.abs(own[a] - own[b])[:, :3],
        np.tile(layout.page, (len(a), 1)),
    )


def link_features(pairs: Floats, classes: Ints) -> Floats:
    """Pairs that are known to share a class: do they share a value too?"""
    return table(pairs, 2 * np.eye(len(CLASSES))[classes])


def previous_of_class(classes: Ints) -> tuple[Ints, Ints]:
    """Each labelled piece that has an earlier one of its class: (the earlier, the piece)."""
    latest: dict[int, int] = {}
    pairs = []
    for index, kind in enumerate(classes.tolist()):
        if kind and kind in latest:
            pairs.append((latest[kind], index))
        latest[kind] = index
    earlier, later = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    return earlier, later
