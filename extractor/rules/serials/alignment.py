"""Line up two titles word by word, so that as little as possible stays unexplained."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from extractor.rules.serials.variants import same_phrase, same_word
from extractor.rules.serials.words import Word

_LONGEST_PHRASE = 8  # words that one compound or acronym may stand for
# Of two explanations the cheaper wins: the creator's name is what moves, if anything does.
_COSTS = {"": 0, "c": 1, None: 1000}
_MINOR_COST = 10


@dataclass(frozen=True)
class Difference:
    """The positions of the words in each title, and the minor group that explains them."""

    earlier: range
    later: range
    group: str | None


def differences(
    earlier: Sequence[Word],
    later: Sequence[Word],
    excuses: tuple[Mapping[int, str], Mapping[int, str]] = ({}, {}),
) -> list[Difference]:
    """`excuses` has for each title the words that may come and go, with their minor group."""
    best: dict[tuple[int, int], tuple[int, tuple[Difference, ...]]] = {(0, 0): (0, ())}
    for i in range(len(earlier) + 1):
        for j in range(len(later) + 1):
            cost, found = best[i, j]
            for step in _steps(earlier, later, i, j, excuses):
                end = (step.earlier.stop, step.later.stop)
                total = cost + _COSTS.get(step.group, _MINOR_COST)
                if end not in best or total < best[end][0]:
                    best[end] = (total, found if step.group == "" else (*found, step))
    return list(best[len(earlier), len(later)][1])


def equivalent(one: Sequence[Word], other: Sequence[Word]) -> bool:
    """The same but for the form of words and for articles, prepositions and conjunctions."""
    return all(difference.group for difference in differences(one, other))


def _steps(
    earlier: Sequence[Word],
    later: Sequence[Word],
    i: int,
    j: int,
    excuses: tuple[Mapping[int, str], Mapping[int, str]],
) -> Iterator[Difference]:
    """Every way to go on from word `i` and word `j`. The group "" means no difference."""

    def step(taken: int, given: int, group: str | None) -> Difference:
        return Difference(range(i, i + taken), range(j, j + given), group)

    if i < len(earlier) and j < len(later):
        of_body = "c" in (excuses[0].get(i), excuses[1].get(j))
        variant = "c" if of_body else "a"
        if earlier[i].text.lower() == later[j].text.lower():
            yield step(1, 1, "")
        elif earlier[i].key == later[j].key and earlier[i].acronym:
            yield step(1, 1, "d")
        elif same_word(earlier[i], later[j]):
            yield step(1, 1, variant)
        for length in range(2, _LONGEST_PHRASE + 1):
            if j + length <= len(later) and same_phrase(earlier[i], later[j : j + length]):
                yield step(1, length, variant)
            if i + length <= len(earlier) and same_phrase(later[j], earlier[i : i + length]):
                yield step(length, 1, variant)
    if i < len(earlier):
        yield step(1, 0, excuses[0].get(i) or ("b" if earlier[i].linking else None))
    if j < len(later):
        yield step(0, 1, excuses[1].get(j) or ("b" if later[j].linking else None))
