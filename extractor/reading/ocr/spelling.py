"""How surprising a string is as a printed word, as the negative logarithm of its probability."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from extractor.lexicon import LANGUAGES
from extractor.lexicon.words import frequency, usage
from extractor.reading.ocr import letters

UNLISTED = 2.5  # for a word that only its letters speak for
LONG = 1.5  # for each letter of a long word
OTHER_LANGUAGE = 2.0  # for a word of another language than the page's
ODD = 5.0  # for what print seldom has: mixed case, digits among letters, a stray sign
MARK = 1.5  # for ordinary punctuation
# Every word costs something, so without these a doubtful letter or word would be left out.
WORD_BONUS, LETTER_BONUS = 2.0, 1.4
ALONE = 1.0  # for a dash or an ampersand between words
_RUNS = re.compile(r"[^\W\d_]+|\d+|.")
_ROMAN = re.compile(r"M{0,3}(CM|CD|D?C{0,4})(XC|XL|L?X{0,4})(IX|IV|V?I{0,4})")
_NUMBER_ENDINGS = re.compile(r"s?te[nrms]?|st|nd|rd|th|[eè]?me|e|er|re|[a-dsxX]")
_OPENING, _CLOSING, _JOINING = "([„“”\",‚‘'«»©§*", ".,:;!?)]“”\"’'«»-/†*…%", "-.'’/–"
_ALONE = {*"-–—&/·•|†*©§=+:;,!?«»…", "..."}


class Style(NamedTuple):
    language: str
    fraktur: bool


def main_language(text: str) -> str:
    words = [run for run in _RUNS.findall(text.lower()) if run.isalpha() and len(run) > 1][:150]
    return max(LANGUAGES, key=lambda language: sum(frequency(word, language) for word in words))


def bare(word: str) -> str:
    return word.strip(_OPENING + _CLOSING).lower()


def rarest_part(word: str) -> float:
    """Its Zipf frequency. Numbers and initials count as neither rare nor common."""
    parts = [run for run in _RUNS.findall(word) if run.isalpha() and len(run) > 1]
    return min((frequency(part.lower()) for part in parts), default=2.5)


@lru_cache(maxsize=1 << 15)
def running_cost(start: str) -> float:
    """A cheap stand-in for `cost` while a word is unfinished."""
    if not start:
        return 0.0
    if not start[-1].isalpha():
        return running_cost(start[:-1]) + 2.0
    odd = start[-1].isupper() and start[-2:-1].islower()
    return running_cost(start[:-1]) + 0.7 * letters.last_cost(start) + ODD * odd - LETTER_BONUS


@lru_cache(maxsize=1 << 14)
def cost(word: str, style: Style) -> float:
    if not word:
        return 0.0
    if word in _ALONE:
        return ALONE
    core = word.lstrip(_OPENING).rstrip(_CLOSING)
    if not core:
        return ODD * len(word)
    marks = len(word) - len(core)
    total = MARK * marks + 2 * MARK * (word[0] in _OPENING) + 2 * MARK * max(0, marks - 1)
    before = ""
    for run in _RUNS.findall(core):
        if run.isdecimal():
            total += _number_cost(run) + ODD * before.isalpha()
        elif not run.isalpha():
            total += MARK if run in _JOINING and before.isalnum() else ODD
        elif before.isdecimal():
            total += (
                3.0 if _NUMBER_ENDINGS.fullmatch(run) else ODD + _letters_cost(run, style.language)
            )
        else:
            total += _letters_cost(run, style.language) + _case_cost(run, style.fraktur)
            total -= WORD_BONUS * (before == "-")
        before = run
    return total - WORD_BONUS - LETTER_BONUS * len(core)


def _number_cost(digits: str) -> float:
    is_year = len(digits) == 4 and "1450" < digits < "2100"
    return 8.5 if is_year else 4.0 + 2.3 * len(digits)


def _case_cost(run: str, fraktur: bool) -> float:
    if fraktur and run.islower() and (known := usage(run, "ger")):
        return min(max(known.capital - 1, 0), 3)  # a noun without its capital
    if run.islower() or run.istitle():
        return 0.0
    if run.replace("ß", "").isupper():
        return 3.0 if fraktur and not _ROMAN.fullmatch(run) else 0.0
    return ODD


def _letters_cost(run: str, language: str) -> float:
    if len(run) == 1 and run.isupper() and run.isascii():
        return 7.5  # an initial: one is as likely as another
    if _ROMAN.fullmatch(run):
        return min(8.0 + 0.7 * len(run), _listed_cost(run, language))
    # Any two words make a compound, so the lists vouch for long strings too readily.
    return min(
        _listed_cost(run, language) + LONG * max(0, len(run) - 12),
        UNLISTED + letters.word_cost(run),
    )


@lru_cache(maxsize=1 << 15)
def _listed_cost(run: str, language: str) -> float:
    return min(
        (
            (9 - zipf) * math.log(10) + OTHER_LANGUAGE * (each != language)
            for each in LANGUAGES
            if (each != "lat" or run.isascii()) and (zipf := frequency(run.lower(), each))
        ),  # the Latin list ignores accents, and so would vouch for any
        default=math.inf,
    )
