"""A title page has one title proper, in one place. The chain alone cannot know that."""

from __future__ import annotations

from itertools import combinations_with_replacement

import numpy as np

from extractor.sources import Label
from extractor.tagging.arrays import Flags, Floats, Ints
from extractor.tagging.decoding import best_path
from extractor.tagging.parsed import CLASSES, Parsed

TITLE = CLASSES.index(Label.TITLE)
_FAINTEST = 0.005  # where the best path has no title, the likeliest is taken if it reaches this
_MOST_RUNS = 4


def with_one_title(parsed: Parsed, odds: Floats, edges: Floats, path: Ints, title: Floats) -> Ints:
    """The best path with a single title. `title` is each token's probability of being in it."""
    titled = np.flatnonzero(path == TITLE)
    if len(titled):
        runs = np.split(titled, np.flatnonzero(np.diff(titled) > 1) + 1)
        if len(runs) == 1:
            return path
    else:  # try the likeliest word of each line; the chain adds what belongs to it
        lines = np.split(np.arange(len(path)), np.flatnonzero(parsed.line_starts)[1:])
        runs = [line[[title[line].argmax()]] for line in lines if title[line].max() >= _FAINTEST]
    runs = sorted(sorted(runs, key=lambda run: -title[run].sum())[:_MOST_RUNS], key=min)
    paths = [(path, -np.inf)]
    for first, last in combinations_with_replacement(runs, 2):
        inside = _in_line(parsed, first[0], last[-1])
        narrowed = odds.copy()
        narrowed[titled, TITLE] = 0
        narrowed[inside] = 0
        narrowed[inside, TITLE] = odds[inside, TITLE] + 1e-9
        paths.append(best_path(narrowed, edges))
    return max(paths, key=lambda found: found[1])[0]


def _in_line(parsed: Parsed, first: int, last: int) -> Flags:
    """The tokens from one to another, less specks and what stands aside, as a stamp does."""
    left, _, right, _ = parsed.layout.box.T
    ends = parsed.row[[first, last]]
    start, end = left[ends].min(), right[ends].max()
    overlap = (np.minimum(right, end) - np.maximum(left, start)) / np.maximum(right - left, 1e-3)
    legible = parsed.line_means(np.array([word.confidence for word in parsed.tokens.words])) > 0.5
    lines = (overlap > 0.5) & legible
    lines[ends] = True
    order = np.arange(len(parsed))
    inside: Flags = (first <= order) & (order <= last) & lines[parsed.row]
    return inside
