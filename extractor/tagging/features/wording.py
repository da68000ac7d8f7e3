"""The words in and around a gap or a piece, hashed for the two linear models."""

from __future__ import annotations

import numpy as np

from extractor.tagging.arrays import Hashed, Ints, hashed, shifted
from extractor.tagging.tokens import Tokens


def gap_features(tokens: Tokens) -> Hashed:
    """One row per token, for the gap before it: does a new element start here?"""
    word, shape, _, suffix, ending, closing, kind, cluster = tokens.codes.T
    cue, place = _cue_code(tokens), tokens.place
    line_start = np.searchsorted(tokens.line, tokens.line)
    line_end = np.searchsorted(tokens.line, tokens.line, side="right") - 1
    position = np.arange(len(word))
    to_end, from_start = np.minimum(line_end - position, 4), np.minimum(position - line_start, 4)

    def at(codes: Ints, by: int) -> Ints:
        return np.where(shifted(tokens.line + 1, by) == tokens.line + 1, shifted(codes, by), 0)

    mark, last_cue, last_kind = at(closing, -1), at(cue, -1), at(kind, -1)
    cue_so_far = _latest(cue * (cue > _FUNCTION_WORDS), line_start)
    buckets = hashed(
        *((at(word, by),) for by in (-2, -1, 1)),
        (word,),
        (word, mark),
        (at(word, -1), mark),
        (at(word, -1), word),
        (word, at(word, 1)),
        (at(word, -2), at(word, -1)),
        (at(word, -1), shape),
        (at(shape, -1), word),
        (at(ending, -1), kind),
        (ending, last_kind),
        (cluster, mark),
        (at(cluster, -1), mark),
        (at(kind, -2), last_kind, kind),
        (last_cue, at(kind, -2), mark),
        (cue_so_far, mark, to_end),
        (at(suffix, -1), mark),
        (at(shape, -1), shape),
        (at(shape, -1), shape, at(shape, 1)),
        (at(shape, -2), at(shape, -1), shape),
        (last_kind, mark, kind),
        (mark, kind, at(kind, 1)),
        (at(kind, -2), last_kind, mark),
        (last_cue, mark, cue),
        (last_cue, kind),
        (last_kind, cue),
        (mark, cue, at(cue, 1)),
        (mark, at(cue, 1), shape),
        (mark, at(cue, 2)),
        (cue, at(kind, 1), at(kind, 2)),
        (at(place, -1), mark, place),
        (at(place, -1), place, to_end),
        (at(place, -1), from_start, kind),
        (at(place, -1), cue),
        (last_cue, place),
        (place, at(shape, 1), mark),
        (cue_so_far, mark, kind),
        (cue_so_far, mark, place),
        (cue_so_far, cue),
        (word[line_start], mark),
        (cue[line_start], mark, place),
        (shape[line_end], to_end, place),
        (kind, to_end, mark),
        (np.minimum(line_end - line_start, 12), mark),
        (_type_change(tokens), mark),
    )
    starts = np.arange(len(word) + 1) * buckets.shape[1]
    return Hashed(np.ones(buckets.size, dtype=np.float32), buckets.ravel(), starts)


def piece_features(tokens: Tokens, first: Ints, block: Ints) -> Hashed:
    """One row per piece. `first` holds each piece's first token, `block` its block of lines."""
    word, shape, prefix, suffix, ending, closing, kind, cluster = tokens.codes.T
    cue = _cue_code(tokens)
    length = np.diff(first, append=len(word))
    last = first + length - 1
    inside = np.ones(len(word), dtype=np.int64)
    inside[last] = 0
    per_token = hashed(
        (word,),
        (prefix,),
        (suffix,),
        (ending,),
        (shape,),
        (cue,),
        (cluster,),
        (kind, tokens.place),
        (word, shifted(word, 1) * inside),
        (kind, shifted(kind, 1) * inside, closing),
        (cue, shifted(cue, 1) * inside),
    )
    count = np.minimum(length, 8)
    close = (block == shifted(block, -1)).astype(np.int64)
    opening = first[np.searchsorted(block, block)]
    per_piece = hashed(
        (word[first],),
        (word[last],),
        (ending[last],),
        (word[first], word[np.minimum(first + 1, last)]),
        (shape[first], shape[last], count),
        (kind[first], kind[last], count),
        (cue[first], cue[last]),
        (cue[first], kind[last]),
        (tokens.place[first], tokens.place[last], count),
        (closing[last], count),
        (shifted(word[last], -1), close),
        (shifted(word[first], -1), close),
        (shifted(cue[last], -1), kind[first]),
        (shifted(word[first], 1),),
        (shifted(cue[first], 1), kind[last]),
        (word[opening],),
        (cluster[first],),
        (cluster[last],),
    )
    owner = np.repeat(np.arange(len(first)), length)
    rows = np.concatenate(
        [np.repeat(owner, per_token.shape[1]), np.repeat(np.arange(len(first)), per_piece.shape[1])]
    )
    weight = np.repeat(length[owner] ** -0.5, per_token.shape[1])
    values = np.concatenate([weight, np.full(per_piece.size, 0.7)]).astype(np.float32)
    order = np.argsort(rows, kind="stable")
    buckets = np.concatenate([per_token.ravel(), per_piece.ravel()])
    starts = np.searchsorted(rows[order], np.arange(len(first) + 1))
    return Hashed(values[order], buckets[order], starts)


_FUNCTION_WORDS = 7  # the cue classes up to "with"; they open the cue file


def _cue_code(tokens: Tokens) -> Ints:
    """Each token's most specific cue class, counted from 1."""
    codes: Ints = (tokens.cues * np.arange(1, tokens.cues.shape[1] + 1)).max(1).astype(np.int64)
    return codes


def _latest(codes: Ints, line_start: Ints) -> Ints:
    """The last code before each token in its line."""
    index = shifted(np.maximum.accumulate(np.where(codes > 0, np.arange(len(codes)), 0)), -1)
    return np.where(index >= line_start, codes[index], 0)


def _type_change(tokens: Tokens) -> Ints:
    """Whether space, size or weight sets a token off from the one before."""
    changes = [0]
    for a, b in zip(tokens.words, tokens.words[1:], strict=False):
        wide = b.box[0] - a.box[2] > 1.3 * b.size
        other_type = abs(a.size - b.size) > 0.2 * b.size or (a.bold, a.italic) != (b.bold, b.italic)
        changes.append(wide + 2 * other_type)
    return np.array(changes)
