"""The likeliest words among the signs that the engines saw."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from extractor.reading.ocr import spelling
from extractor.reading.ocr.lattice import Choice
from extractor.reading.ocr.spelling import Style

BEAM = 24
MAX_COST = 9.0  # of a sign, or of a reading beyond the best
SPELLING_WEIGHT = 0.55


@dataclass(frozen=True)
class Token:
    text: str
    xs: tuple[float, ...]  # where its signs stand in the strip
    share: float  # of the belief in all readings of this stretch
    correction: float  # how much worse than other signs the engines found these


class _Path(NamedTuple):
    cost: float
    signs: tuple[str, ...]  # one for each choice so far
    word: str  # unfinished


def decode(choices: Sequence[Choice], style: Style) -> list[Token]:
    return [token for stretch in _stretches(choices) for token in _tokens(stretch, style)]


def _stretches(choices: Sequence[Choice]) -> Iterator[list[Choice]]:
    """Parts between spaces that are beyond doubt."""
    stretch: list[Choice] = []
    for choice in choices:
        if all(sign == " " or cost > MAX_COST for sign, cost in choice.costs.items()):
            yield stretch
            stretch = []
        else:
            stretch.append(choice)
    yield stretch


def _tokens(stretch: list[Choice], style: Style) -> Iterator[Token]:
    paths = _search(stretch, style)
    belief: dict[str, float] = defaultdict(float)
    for path in paths:
        for word in {spelling.bare(word) for word in "".join(path.signs).split()}:
            belief[word] += math.exp(paths[0].cost - path.cost)
    total = sum(math.exp(paths[0].cost - path.cost) for path in paths)
    words: list[list[tuple[str, Choice]]] = [[]]
    for sign, choice in zip(paths[0].signs, stretch, strict=True):
        if sign == " ":
            words.append([])
        else:
            words[-1].append((sign, choice))
    for signs in words:
        if text := "".join(sign for sign, _ in signs):
            xs = tuple(choice.x for sign, choice in signs for _ in sign)
            correction = sum(choice.costs[sign] for sign, choice in signs)
            yield Token(text, xs, belief[spelling.bare(text)] / total, correction)


def _search(stretch: list[Choice], style: Style) -> list[_Path]:
    """A beam search. A word pays for its letters as it grows, and is repriced when it ends."""

    def ended(word: str) -> float:
        return SPELLING_WEIGHT * (spelling.cost(word, style) - spelling.running_cost(word))

    paths = [_Path(0.0, (), "")]
    for choice in stretch:
        options = sorted((cost, sign) for sign, cost in choice.costs.items() if cost < MAX_COST)
        longer = []
        for path in paths:
            for cost, sign in options[:6]:
                word = "" if sign == " " else path.word + sign
                if sign == " ":
                    cost += ended(path.word)
                elif sign:
                    grown = spelling.running_cost(word) - spelling.running_cost(path.word)
                    cost += SPELLING_WEIGHT * grown
                longer.append(_Path(path.cost + cost, (*path.signs, sign), word))
        paths = _best(longer)
    return _best([path._replace(cost=path.cost + ended(path.word)) for path in paths])


def _best(paths: list[_Path]) -> list[_Path]:
    paths.sort()
    distinct: dict[str, _Path] = {}
    for path in paths:
        if len(distinct) == BEAM or path.cost > paths[0].cost + MAX_COST:
            break
        distinct.setdefault("".join(path.signs), path)
    return list(distinct.values())
