"""The width of the white between two letters, as a further witness to where words end."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

import numpy as np

from extractor.reading.ocr.lattice import Choice
from extractor.reading.ocr.networks import Pixels
from extractor.reading.ocr.strips import Strip

WORD_GAP = 0.18  # in letter heights, beyond the gap between letters: as likely a space as not
COST_PER_HEIGHT = 22.0
MOST_FOR, MOST_AGAINST = 7.0, 2.0  # a slanted or swashed letter can hide a space, but fake none
UNSEEN = 5.0  # the cost of a space that no engine saw
NEIGHBOURS = 3


def with_gaps(choices: Sequence[Choice], strip: Strip) -> list[Choice]:
    """One choice for or against a space between any two signs, where either is conceivable."""
    signs = [at for at, choice in enumerate(choices) if choice.best.strip()]
    if len(signs) < 2:
        return list(choices)
    widths = _white_between([choices[at].x for at in signs], strip)
    result = list(choices[: signs[0] + 1])
    for index, (before, after) in enumerate(pairwise(signs)):
        around = np.concatenate(
            [widths[max(0, index - NEIGHBOURS) : index], widths[index + 1 :][:NEIGHBOURS]]
        )
        usual = median(around) if len(around) else 0.1
        lead = np.clip(
            COST_PER_HEIGHT * (widths[index] - usual - WORD_GAP), -MOST_AGAINST, MOST_FOR
        )
        between = list(choices[before + 1 : after])
        offers = [choice for choice in between if " " in choice.costs]
        if not offers and lead > 0:
            offers = [Choice({"": 0.0, " ": UNSEEN}, choices[after].x)]
            between += offers
        offer = min(offers, key=lambda choice: choice.costs[" "], default=None)
        result += [_swayed(choice, lead) if choice is offer else choice for choice in between]
        result.append(choices[after])
    return result + list(choices[signs[-1] + 1 :])


def _swayed(choice: Choice, lead: float) -> Choice:
    costs = {"": UNSEEN} | choice.costs | {" ": choice.costs[" "] - lead}
    least = min(costs.values())
    return Choice({sign: cost - least for sign, cost in costs.items()}, choice.x)


def _white_between(xs: Sequence[float], strip: Strip) -> Pixels:
    """Each gap belongs to the two signs on either side of its middle."""
    widths = np.zeros(len(xs) + 1)
    gaps = strip.gaps()
    np.maximum.at(widths, np.searchsorted(xs, gaps.mean(axis=1)), gaps[:, 1] - gaps[:, 0])
    return widths[1:-1] / strip.letter_height
