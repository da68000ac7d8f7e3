"""Where words begin and end on a line: "G e s c h i c h t e" is one word."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, pairwise
from statistics import median_low

from extractor.lexicon.words import frequency
from extractor.page import Box, Word, enclosing
from extractor.reading.plausibility import DOUBTFUL

_UNSPACED = ("ch", "ck", "tz", "st", "ss", "ff", "fi", "fl", "si")  # cast as one sort
_COMMON = 5.0  # Zipf frequency, as of "von" and "the"


def width_in_ems(text: str) -> float:
    """Roughly, in a book face."""
    return sum(0.68 if c.isupper() else 0.28 if c in " .,:;il" else 0.5 for c in text)


def set_words(text: str, box: Box, size: float) -> list[Word]:
    """Spread a text over a box, where the places of its words are not known."""
    left, top, right, bottom = box
    em = (right - left) / (width_in_ems(text) or 1)
    words = []
    for word in text.split(" "):
        right = min(left + em * width_in_ems(word), box[2])
        if word:
            sure = DOUBTFUL if "\ufffd" in word else 1.0
            words.append(Word(word, (left, top, right, bottom), size, confidence=sure))
        left = min(right + em * width_in_ems(" "), box[2])
    return words


def join(words: Sequence[Word]) -> Word:
    """One word from its pieces."""
    longest = max(words, key=lambda word: len(word.text))
    return Word(
        "".join(word.text for word in words),
        enclosing(word.box for word in words),
        median_low(word.size for word in words),
        longest.bold,
        longest.italic,
        min(word.confidence for word in words),
    )


def rejoin_spaced(words: Sequence[Word]) -> list[Word]:
    """The words of one line, with each run of single letters closed up to words."""
    result: list[Word] = []
    for spaced, group in groupby(words, key=_is_letter):
        run = list(group)
        if spaced and len(run) > 2 and _is_spaced_out([word.text for word in run]):
            result += map(join, _split_into_words(run))
        else:
            result += run
    return result


def _is_letter(word: Word) -> bool:
    return len(word.text.rstrip(".,:;")) <= 1 or word.text in _UNSPACED


def _is_spaced_out(texts: list[str]) -> bool:
    """Not so initials, lists ("1 / 2 / 3", "A B C") or a few short words that happen to meet."""
    neighbours = sum(a.isalnum() and b[0].isalnum() for a, b in pairwise(texts))
    word = "".join(texts)
    return neighbours >= 3 or (neighbours == 2 and word.isalpha() and frequency(word) >= _COMMON)


def _split_into_words(run: Sequence[Word]) -> list[list[Word]]:
    """At the wider gaps; where all are alike, after a comma and before a capital."""
    gaps = [after.box[0] - before.box[2] for before, after in pairwise(run)]
    limit = 1.5 * median_low(gaps) + 0.1 * run[0].size
    words = [[run[0]]]
    for gap, (before, letter) in zip(gaps, pairwise(run), strict=True):
        starts = before.text[-1] in ",;:" or (before.text.islower() and letter.text.isupper())
        if gap > limit or starts:
            words.append([])
        words[-1].append(letter)
    return words
