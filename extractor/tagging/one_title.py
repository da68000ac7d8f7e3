"""A title page has one title proper, in one place. The chain alone cannot know that."""

from __future__ import annotations

from itertools import combinations_with_replacement

import numpy as np

from extractor.sources import Label
from extractor.tagging.arrays import Flags, Floats, Ints
from extractor.tagging.decoding import best_path
from extractor.tagging.pieces import CLASSES, Pieces

TITLE = CLASSES.index(Label.TITLE)
_FAINTEST = 0.005  # where the best path has no title, the likeliest is taken if it reaches this
_MOST_RUNS = 5


def with_one_title(pieces: Pieces, odds: Floats, edges: Floats, path: Ints, title: Floats) -> Ints:
    """The best path with a single title. `title` is each piece's probability of being in it."""
    titled = np.flatnonzero(path == TITLE)
    if len(titled):
        runs = np.split(titled, np.flatnonzero(np.diff(titled) > 1) + 1)
    else:  # try each likely piece by itself; the chain adds what belongs to it
        runs = list(np.flatnonzero(title >= _FAINTEST)[:, None])
    if not runs or (len(runs) == 1 and len(titled)):
        return path
    runs = sorted(sorted(runs, key=lambda run: -title[run].sum())[:_MOST_RUNS], key=min)
    paths = []
    for first, last in combinations_with_replacement(runs, 2):
        inside = _in_line(pieces, first[0], last[-1])
        narrowed = odds.copy()
        narrowed[titled, TITLE] = 0
        narrowed[inside] = 0
        narrowed[inside, TITLE] = odds[inside, TITLE] + 1e-9
        paths.append(best_path(narrowed, edges))
    return max(paths, key=lambda found: found[1])[0]


def _in_line(pieces: Pieces, first: int, last: int) -> Flags:
    """The pieces from one to another, less specks and what stands aside, as a stamp does."""
    left, _, right, _ = pieces.parsed.layout.box[pieces.row].T
    start, end = left[[first, last]].min(), right[[first, last]].max()
    overlap = (np.minimum(right, end) - np.maximum(left, start)) / np.maximum(right - left, 1e-3)
    legible = pieces.mean(np.array([word.confidence for word in pieces.parsed.tokens.words])) > 0.5
    order = np.arange(len(pieces))
    between = (first < order) & (order < last) & (overlap > 0.5) & legible
    inside: Flags = between | (order == first) | (order == last)
    return inside
